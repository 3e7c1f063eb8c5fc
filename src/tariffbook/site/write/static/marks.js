// What is drawn over the text: colours, and the last run's messages at their lines.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { element } from "./dom.js";

export function colours(outline) {
  function coloured({ state: { doc }, viewport }) {
    const ranges = [];
    const mark = (kind, from, to) => ranges.push(Decoration.mark({ class: `write-${kind}` }).range(from, to));
    for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
      const line = doc.line(number);
      const { kind, from, to, isStep } = outline.read(line.text);
      if (to > from) mark(isStep ? "keyword" : "title", line.from + from, line.from + to);
      if (kind === "comment" || kind === "tags") mark(kind, line.from + from, line.to);
      for (const { 0: found, index } of isStep || kind === "row" ? line.text.matchAll(/<[^<>]*>|…/g) : []) {
        mark("placeholder", line.from + index, line.from + index + found.length);
      }
    }
    return Decoration.set(ranges, true);
  }
  return EditorView.decorations.of(coloured);
}

class Message extends WidgetType {
  constructor(kind, text) {
    super();
    Object.assign(this, { kind, text });
  }

  // Screen readers have the same messages in the results, where they do not break up the text.
  toDOM() {
    const text = element("p", {}, this.text);
    return element("div", { className: `write-note write-${this.kind}`, ariaHidden: "true" }, text);
  }
}

const replaced = StateEffect.define();

export const messages = StateField.define({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(replaced))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

// A row's failure is told under the row, and its step is marked too.
export function marksOf(doc, { faults = [], remarks = [], passed = [] }) {
  const line = (number) => doc.line(Math.min(number, doc.lines));
  const ground = (kind, number) => Decoration.line({ class: `write-${kind}` }).range(line(number).from);
  const note = (kind, number, text) =>
    Decoration.widget({ widget: new Message(kind, text), block: true, side: 1 }).range(line(number).to);
  const ranges = [
    ...passed.map(({ row }) => ground("passed", row)),
    ...remarks.map(({ line, message }) => note("remark", line, `Remark: ${message}`)),
    ...[...new Set(faults.map(({ line }) => line))].map((number) => ground("fault", number)),
    ...faults.flatMap(({ line, message, cause, row, inTable }) =>
      inTable ? [ground("fault", row), note("fault", row, `Line ${line}: ${cause}`)] : [note("fault", line, cause ?? message)],
    ),
  ];
  return replaced.of(Decoration.set(ranges, true));
}
