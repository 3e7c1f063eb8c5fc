// Brings the page to life, and opens the case that its address holds.

import { Calculator } from "./calculator.js";
import { Figures } from "./figures.js";
import { parseFragment } from "./link.js";
import { Panel } from "./panel.js";

export function start(root) {
  const { tariff, runtime, links } = root.dataset;
  const calculator = new Calculator(JSON.parse(runtime));
  const context = { tariff, links: JSON.parse(links) };
  const sections = [...root.querySelectorAll(".try-calculation")];
  const figuresNode = root.querySelector(".try-figures");
  const figures = figuresNode && new Figures(figuresNode);
  const panels = sections.map((section) => new Panel(section, calculator, context, figures));
  const panelOf = (name) => panels.find(({ calculation }) => calculation === name);
  const picker = root.querySelector("#try-calculation");
  const notice = root.querySelector("[data-notice=link]");

  function show(panel) {
    picker.value = panel.calculation;
    for (const other of panels) other.section.hidden = other !== panel;
    figures?.moveTo(panel.form);
  }

  function openLink() {
    let panel = panelOf(picker.value);
    try {
      const shared = parseFragment(location.hash);
      if (!shared) return;
      if (!panelOf(shared.calculation)) throw new Error("this tariff has no such calculation");
      panel = panelOf(shared.calculation);
      panel.load(shared.case === undefined ? panel.example : shared);
      notice.hidden = true;
    } catch ({ message }) {
      panel.load(panel.example);
      notice.textContent =
        `The case in this link cannot be opened: ${message}. ` +
        "What you see is the worked example. Ask the sender for the link again.";
      notice.hidden = false;
    }
    show(panel);
  }

  picker.addEventListener("change", () => {
    const panel = panelOf(picker.value);
    show(panel);
    panel.remember();
    panel.catchUp();
  });
  root.addEventListener("try-changed", () => (notice.hidden = true));
  addEventListener("hashchange", openLink);
  show(panelOf(picker.value));
  openLink();
  root.classList.add("try-live");
}
