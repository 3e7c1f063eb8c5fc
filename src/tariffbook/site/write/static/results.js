// The results of a run, as a list beside the text.

import { button, element } from "./dom.js";

const AT_ONCE = 100;

// `explain` gives a promise of a row's explanation, as HTML in which all that was typed is text.
export function resultsOf({ faults, remarks, passed }, { goToLine, explain }) {
  const place = (line) => button(`Line ${line}`, () => goToLine(line));

  function explanation(row, title, open = false) {
    const body = element("div", { className: "write-explanation" }, "Calculating…");
    const ontoggle = () =>
      explain(row).then(
        (html) => (body.innerHTML = html),
        ({ message }) => (body.textContent = `The calculator could not run (${message}).`),
      );
    return element("details", { ontoggle, open }, element("summary", {}, title), body);
  }

  const told = (className) => ({ line, message, row, isExplained }, index) =>
    element(
      "li",
      { className },
      element("p", { className: "write-message" }, place(line), " ", message),
      isExplained && explanation(row, "The calculator's explanation", index === 0),
    );
  const passing = ({ row, name, cells }) =>
    element("li", {}, explanation(row, `Line ${row}: ${name}${cells.length ? ` (${cells.join(" | ")})` : ""}`));

  return [
    ...listed("To mend", faults, told("write-fault")),
    ...listed("Remarks", remarks, told("write-remark")),
    ...listed("Passed in this draft", passed, passing),
  ];
}

function listed(title, entries, itemOf) {
  const list = element("ul", { ariaLabel: title });
  const more = button("", () => extend().querySelector("button, summary").focus());
  function extend() {
    const shown = list.children.length;
    list.append(...entries.slice(shown, shown + AT_ONCE).map(itemOf));
    more.textContent = `Show more (${entries.length - list.children.length} left)`;
    more.hidden = list.children.length === entries.length;
    return list.children[shown];
  }
  return extend() ? [element("h3", {}, title), list, more] : [];
}
