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
  if (!filled.some((row) => row.length > 1)) return undefined;
  // One row may well start with an empty cell. Several that all do are merely indented.
  if (filled.length > 1 && filled.every((row) => !row[0] && row.filter(Boolean).length < 2)) return undefined;
  return filled.map((row) => row.map((cell) => cell.replace(/[\\|]/g, "\\$&")));
}

// The change that puts the rows at the cursor, and a sentence that says what was done.
export function tableAt(state, pasted, outline) {
  const { doc } = state;
  const here = doc.lineAt(state.selection.main.head);
  const read = (number) => (number >= 1 && number <= doc.lines ? outline.read(doc.line(number).text) : {});
  let last = here.number;
  while (read(last).kind === "blank") last--;
  let [first, end] = [last + 1, last];
  while (read(first - 1).kind === "row") first--;
  while (end >= here.number - 1 && read(end + 1 + (end < here.number)).kind === "row") end += 1 + (end < here.number);
  const cells = (from, to) => doc.toJSON().slice(from - 1, to).filter((line) => line.trim()).map(cellsOf);
  let [above, below] = [cells(first, last), cells(last + 1, end)];
  let owner = first - 1;
  while (["blank", "comment"].includes(read(owner).kind)) owner--;

  const steps = outline.at(doc, here.number).scenario.filter(({ isStep, kind }) => isStep || kind === "row");
  const isPlaceholder = (cell) => steps.some(({ words }) => words.includes(`<${cell}>`));
  const hasHeading = above.length > 0 && above[0].join("|").toLowerCase() === pasted[0].join("|").toLowerCase();
  const isUnderExamples = read(owner).kind === "examples";
  const takesTable = isUnderExamples || above.length > 0 || (read(owner).isStep && /:\s*$/.test(read(owner).words));
  const isNewHeading = !hasHeading && pasted[0].some(isPlaceholder) && !(isUnderExamples && !above.length);
  const isNew = !takesTable || isNewHeading;
  const rows = hasHeading ? pasted.slice(1) : pasted;
  const indent = " ".repeat(read(owner).from ?? 0) + (isNew && read(owner).kind === "scenario" ? "  " : "");

  // A row that is not closed by its | holds more than its cells, so it is not laid out anew.
  const isWhole = doc.toJSON().slice(first - 1, end).every((line) => /^\s*$|(?<!\\)\|\s*$/.test(line));
  if (isNew || !isWhole) [above, below, first, end] = [[], [], last + 1, last];
  const lines = laidOut([...above, ...rows, ...below]).map((row) => `${indent}  ${row}`);
  if (isNew) lines.unshift("", `${indent}Examples:`);
  const from = first > 1 ? doc.line(first - 1).to : 0;
  const to = doc.line(Math.max(end, here.number)).to;
  const insert = lines.map((line) => `\n${line}`).join("");

  const count = rows.length - (isNew || (isUnderExamples && first > last && read(last).kind !== "row"));
  const done = `Pasted ${count} row${count === 1 ? "" : "s"} ${isNew ? "as an Examples table" : "into the table"}.`;
  const unused = isNew ? pasted[0].filter((cell) => !isPlaceholder(cell)).map((cell) => `<${cell}>`) : [];
  const hint = ` The first line is its heading: write ${unused.join(", ")} in the steps, in place of values.`;
  return { changes: { from, to, insert }, cursor: from + insert.length, said: done + (unused.length ? hint : "") };
}

function laidOut(rows) {
  const widths = [];
  for (const row of rows) row.forEach((cell, place) => (widths[place] = Math.max(widths[place] ?? 0, cell.length)));
  return rows.map((row) => `| ${row.map((cell, place) => cell.padEnd(Math.min(widths[place], 60))).join(" | ")} |`);
}
