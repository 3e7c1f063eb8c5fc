// Rows copied from a spreadsheet become a table.

import { cellsOf } from "./outline.js";

// A cell is in quotes if it holds a tab, a line end or a quote.
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy;

// Undefined unless the text is a block of cells. Gherkin that is indented by tabs is not.
export function rowsOf(pasted, outline) {
  const rows = [[]];
  for (const [, quoted, plain, end] of `${pasted.replace(/\r\n?/g, "\n")}\n`.matchAll(CELL)) {
    const cell = quoted?.replaceAll('""', '"') ?? plain;
    rows.at(-1).push(cell.replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
  }
  const filled = rows.filter((row) => row.some(Boolean));
  const lines = filled.map((row) => outline.read(row.join(" ")));
  const isGherkin = ({ kind, isStep }) => !isStep && !["prose", "comment", "tags"].includes(kind);
  if (lines.some(isGherkin) || lines.every(({ kind }) => kind !== "prose")) return undefined;
  if (!filled.some((row) => row.filter(Boolean).length > 1)) return undefined;
  return filled.map((row) => row.map((cell) => cell.replace(/[\\|]/g, "\\$&")));
}

// The change that puts the rows at the cursor, and a sentence that says what was done. They join a
// table that is there or awaited, unless their first line names the scenario's placeholders.
export function tableAt({ doc, selection }, pasted, outline) {
  const texts = doc.toJSON();
  const lines = texts.map((text) => outline.read(text));
  const here = doc.lineAt(selection.main.head).number - 1;
  const before = (place, ...kinds) => lines.findLastIndex(({ kind }, index) => index <= place && !kinds.includes(kind));
  const endOf = (place, test) => [...lines, {}].findIndex((line, index) => index > place && !test(line)) - 1;
  const last = before(here, "blank");
  const owner = lines[before(last, "row", "blank", "comment")] ?? { from: 0 };
  const first = before(last, "row") + 1;
  const above = texts.slice(first, last + 1).map(cellsOf);

  const { scenario } = outline.at(doc, here + 1);
  const isPlaceholder = (cell) => scenario.some(({ words }) => words.toLowerCase().includes(`<${cell.toLowerCase()}>`));
  const repeatsHeading = `${above[0]}`.toLowerCase() === `${pasted[0]}`.toLowerCase();
  const awaitsHeading = owner.kind === "examples" && !above.length;
  const hasTable = above.length > 0 || (owner.isStep && /:\s*$/.test(owner.words));
  const isNew = !awaitsHeading && !repeatsHeading && (!hasTable || pasted[0].some(isPlaceholder));
  const rows = pasted.slice(repeatsHeading ? 1 : 0);

  const end = endOf(last, ({ kind, isStep }) => kind === "row" || (isNew && isStep));
  // A row that is not closed by its | holds more than its cells, so it is not laid out anew.
  const isRedone = !isNew && texts.slice(first, end + 1).every((text) => /(?<!\\)\|\s*$/.test(text));
  const table = isRedone ? [...above, ...rows, ...texts.slice(last + 1, end + 1).map(cellsOf)] : rows;
  const indent = " ".repeat(owner.from);
  const written = [...(isNew ? ["", `${indent}Examples:`] : []), ...laidOut(table).map((row) => `${indent}  ${row}`)];
  const endOfLine = (place) => (place < 0 ? 0 : doc.line(place + 1).to);
  const [from, insert] = [endOfLine(isRedone ? first - 1 : end), `\n${written.join("\n")}`];

  const hasHeading = isNew || awaitsHeading;
  const count = rows.length - hasHeading;
  const isUnused = (cell) => !isPlaceholder(cell) && !outline.headsNotes(cell);
  const unused = hasHeading ? pasted[0].filter(isUnused).map((cell) => `<${cell}>`) : [];
  return {
    changes: { from, to: endOfLine(end), insert },
    cursor: from + insert.length,
    said:
      `Pasted ${count} row${count === 1 ? "" : "s"} ${hasHeading ? "as an Examples table" : "into the table"}.` +
      (unused.length ? ` Its first line is the heading: write ${unused.join(", ")} in the steps, in place of values.` : ""),
  };
}

function laidOut(rows) {
  const widths = [];
  for (const row of rows) row.forEach((cell, place) => (widths[place] = Math.max(widths[place] ?? 0, cell.length)));
  return rows.map((row) => `| ${row.map((cell, place) => cell.padEnd(Math.min(widths[place], 60))).join(" | ")} |`);
}
