// The text of a draft, in CodeMirror. Tab is left to move the focus, except among completions.

import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, insertNewlineKeepIndent } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { completions } from "./completion.js";
import { colours, marksOf, messages } from "./marks.js";
import { rowsOf, tableAt } from "./pasting.js";

// Word's soft line breaks end a line for `check`, so they must here, or the numbers would differ.
export const withPlainLineEnds = (text) => text.replace(/\r\n?|[\f\v\x85\u2028\u2029]/g, "\n");

export class Editor {
  #extensions;
  #view;

  constructor(parent, vocabulary, outline, { onEdit, onRun, say }) {
    function paste(event, view) {
      const rows = rowsOf(event.clipboardData.getData("text/plain"), outline);
      if (!rows) return false;
      const cleared = view.state.update(view.state.replaceSelection(""));
      const { changes, cursor, said } = tableAt(cleared.state, rows, outline);
      view.dispatch(
        { changes: cleared.changes },
        { changes, selection: { anchor: cursor }, sequential: true, scrollIntoView: true, userEvent: "input.paste" },
      );
      say(said);
      return true;
    }
    this.#extensions = [
      lineNumbers(),
      history(),
      colours(outline),
      messages,
      autocompletion({ override: [completions(vocabulary, outline)], icons: false }),
      keymap.of([
        { key: "Mod-Enter", run: () => (onRun(), true) },
        { key: "Enter", run: insertNewlineKeepIndent },
        { key: "Tab", run: acceptCompletion },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.domEventHandlers({ paste }),
      EditorView.clipboardInputFilter.of(withPlainLineEnds),
      EditorView.contentAttributes.of({ "aria-label": "The draft", "aria-describedby": "write-keys", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ];
    this.#view = new EditorView({ parent });
  }

  get doc() {
    return this.#view.state.doc;
  }

  // With a history of its own, so that Undo cannot bring another draft's text into this one.
  open(text) {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  mark(report) {
    this.#view.dispatch({ effects: marksOf(this.doc, report) });
  }

  goToLine(number) {
    this.#select({ anchor: this.doc.line(Math.min(number, this.doc.lines)).to });
  }

  // To the first value that is still to be written, or else to the start.
  enter() {
    const place = this.doc.toString().indexOf("…");
    this.#select(place < 0 ? { anchor: 0 } : { anchor: place, head: place + 1 });
  }

  #select(selection) {
    this.#view.focus();
    this.#view.dispatch({ selection, scrollIntoView: true });
  }
}
