// Enough of Gherkin to colour, complete and paste by. Only Python judges a draft.

const STEPS = ["given", "when", "then", "and"];

export class Outline {
  #keywords;
  #patterns;

  constructor({ keywords, patterns }) {
    this.#keywords = Object.entries(keywords).sort(([a], [b]) => b.length - a.length);
    this.#patterns = patterns;
  }

  // A line's kind, where its keyword starts and ends, and the words after it.
  read(line) {
    const text = line.replace(/\s/g, " ").trimStart();
    const from = line.length - text.length;
    const [keyword, kind] = this.#keywords.find(([word]) => text.startsWith(word)) ?? [
      "",
      text ? ({ "|": "row", "@": "tags", "#": "comment" }[text[0]] ?? "prose") : "blank",
    ];
    const words = text.slice(keyword.length).trimStart();
    return { kind, from, to: from + keyword.length, words, isStep: STEPS.includes(kind) };
  }

  // What holds at a line: the tariff that was named before it, its kind of step, and the lines of
  // its scenario, to the end. Tags belong to the scenario under them.
  at(doc, number) {
    const lines = doc.toJSON().map((line) => this.read(line));
    const isTitle = ({ kind }) => ["feature", "rule", "background", "scenario"].includes(kind);
    const after = (place, test) => {
      const found = lines.findIndex((line, index) => index > place && test(line));
      return found < 0 ? lines.length : found;
    };
    let place = number - 1;
    if (lines[place].kind === "tags") place = after(after(place, (line) => line.isStep), isTitle);

    const named = {};
    let [holder, part, kind] = ["feature", "feature", "given"];
    for (const line of lines.slice(0, place)) {
      if (line.kind === "rule") [holder, named.rule] = ["rule", undefined];
      if (isTitle(line)) [part, kind, named.scenario] = [line.kind, "given", undefined];
      if (!line.isStep) continue;
      if (line.kind !== "and") kind = line.kind;
      named[part === "background" ? holder : "scenario"] ??= this.#value("tariff", line)?.replace(/["'‘’]/g, "").toLowerCase();
    }
    const own = lines[number - 1];
    const start = lines.findLastIndex((line, index) => index < number && isTitle(line));
    return {
      tariff: named.feature ?? named.rule ?? named.scenario,
      kind: own.isStep && own.kind !== "and" ? own.kind : kind,
      scenario: lines.slice(start + 1, after(number - 1, isTitle)),
    };
  }

  // The names of the amendment files that steps give, or that a column gives for a placeholder.
  amendments(doc) {
    const lines = doc.toJSON().map((line) => this.read(line));
    const names = new Set(lines.map((line) => this.#value("amendment", line)).filter(Boolean));
    let heading;
    for (const { kind, words } of lines) {
      if (kind === "examples") heading = null;
      if (kind === "scenario") heading = undefined;
      if (kind !== "row" || heading === undefined) continue;
      const cells = cellsOf(words);
      for (const name of heading ? [...names].filter((name) => name.includes("<")) : []) {
        names.add(name.replace(/<(.*?)>/g, (whole, column) => cells[placeOf(column, heading)] ?? whole));
      }
      heading ??= cells;
    }
    return [...names].filter((name) => name && !/[<…]/.test(name));
  }

  headsNotes(heading) {
    return new RegExp(`^(?:${this.#patterns.notes})$`, "i").test(heading);
  }

  #value(phrase, { isStep, words }) {
    return isStep ? matched(this.#patterns[phrase], words)?.[1] : undefined;
  }
}

// The heading that is spelt just so or, failing that, in another letter case.
function placeOf(placeholder, headings) {
  const alike = headings.findIndex((heading) => heading.toLowerCase() === placeholder.toLowerCase());
  return headings.includes(placeholder) ? headings.indexOf(placeholder) : alike;
}

// `pattern` is a phrase's own, from Python.
export function matched(pattern, words) {
  const plain = words.replace(/[“”„‟«»]/g, '"').replace(/\s+/g, " ").trim().replace(/\.$/, "");
  return new RegExp(`^(?:${pattern})$`, "i").exec(` ${plain}`);
}

// As they are written, with their escapes.
export function cellsOf(row) {
  return [...row.trim().slice(1).matchAll(/((?:\\.|[^\\|])*)\|/gy)].map(([, cell]) => cell.trim());
}
