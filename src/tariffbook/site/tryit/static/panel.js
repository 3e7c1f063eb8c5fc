// One calculation: its form, and the result that belongs to just what the form holds.

import * as inputs from "./form.js";
import { fragmentOf } from "./link.js";
import { copyLink, copyScenario, saveAmendment, saveScenario } from "./sharing.js";

const TYPING_PAUSE_MS = 300;

export class Panel {
  #edition = 0;
  #timer;
  #figuresAsked;

  constructor(section, calculator, context, figures) {
    const part = (selector) => section.querySelector(selector);
    this.calculation = section.dataset.calculation;
    this.calculator = calculator;
    this.context = context;
    this.figures = figures;
    this.section = section;
    this.form = part("form");
    this.fields = part("[data-case]");
    this.status = part(".try-bar [role=status]");
    this.waiting = part(".try-waiting");
    this.answer = part(".try-answer");

    // A browser may have put back what was typed before a reload.
    this.form.reset();
    this.example = this.state;
    this.exampleReply = { headline: this.status.textContent, html: this.answer.innerHTML };

    this.form.addEventListener("focusin", () => calculator.warmUp());
    this.form.addEventListener("input", () => this.changed(TYPING_PAUSE_MS));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.changed();
    });
    section.addEventListener("click", ({ target }) => {
      const button = target.closest("[data-action]");
      if (button) this.#act(button);
    });
    part(".try-inputs").disabled = false;
  }

  get state() {
    const readings = inputs.readReadings(this.form);
    const amendments = inputs.readAmendments(this.form);
    const [figures, values] = [this.figures?.read(), inputs.read(this.fields) ?? {}];
    return { calculation: this.calculation, readings, amendments, figures, case: values };
  }

  get isExample() {
    return fragmentOf(this.state) === fragmentOf(this.example);
  }

  // Throws if the form cannot hold the case, and then leaves the form half filled.
  load({ readings, amendments, figures, case: values }) {
    if (figures !== undefined && !this.figures) throw new Error("this tariff has no figures");
    this.figures?.fill(figures);
    inputs.fillAmendments(this.form, amendments);
    inputs.fillReadings(this.form, readings);
    inputs.fill(this.fields, values);
    this.refresh();
  }

  // The address follows the form, so that Back from a clause returns to the same case.
  remember(state = this.isExample ? { calculation: this.calculation } : this.state) {
    if (!this.section.hidden) history.replaceState(null, "", fragmentOf(state));
  }

  changed(pause = 0) {
    this.section.dispatchEvent(new Event("try-changed", { bubbles: true }));
    this.refresh(pause, () => this.remember());
  }

  // The figures may have been changed while another calculation was shown.
  catchUp() {
    if (this.state.figures || this.#figuresAsked) this.refresh();
  }

  refresh(pause = 0, onSettled = () => {}) {
    const edition = ++this.#edition;
    this.#figuresAsked = Boolean(this.state.figures);
    this.#wait(this.calculator.isReady ? "Calculating…" : "Loading the calculator (14 MB)…");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      onSettled();
      this.#calculate(edition);
    }, pause);
  }

  async #calculate(edition) {
    if (this.isExample && !this.calculator.isReady) return this.#show(this.exampleReply);
    try {
      const offered = await inputs.offeredAmendments(this.form);
      if (edition !== this.#edition) return;
      const reply = await this.calculator.answer({ ...this.context, ...this.state, offered });
      if (edition === this.#edition) this.#show(reply);
    } catch ({ message }) {
      if (edition !== this.#edition) return;
      this.#wait(
        `The calculator could not run (${message}). Press Calculate to try again. If it still ` +
          "fails, use an up-to-date browser, or see that the site's assets/try folder is " +
          "served whole, with .mjs files as JavaScript.",
        "The calculator could not run",
      );
      this.section.dataset.state = "failed";
    }
  }

  #wait(text, headline = text) {
    this.section.dataset.state = "waiting";
    this.answer.style.visibility = "hidden";
    this.waiting.textContent = text;
    this.waiting.hidden = false;
    if (this.status.textContent !== headline) this.status.textContent = headline;
    inputs.clearErrors(this.form);
  }

  #show({ headline, html, field, figure, message }) {
    // Python built this from a tree, in which all that a reader or a link gave is text.
    this.answer.innerHTML = html;
    this.answer.style.visibility = "";
    this.status.textContent = headline;
    this.waiting.hidden = true;
    this.section.dataset.state = "answered";
    if (field) inputs.showError(this.fields, field, message);
    if (figure) inputs.showError(this.figures.fields, figure, message);
  }

  #act(button) {
    const list = button.closest("[data-kind=list]");
    const result = this.section.querySelector(".try-result");
    const { action, reading, choice } = button.dataset;
    switch (action) {
      case "copy":
        return copyScenario(this.answer);
      case "save":
        return saveScenario(this.answer, `${this.context.tariff}.feature`);
      case "amendment":
        return saveAmendment(this.answer, button.dataset.name);
      case "link":
        this.remember(this.state);
        return copyLink(this.answer);
      case "mend":
        return inputs.focusError(this.form, this.fields);
      case "result":
        result.scrollIntoView();
        return result.focus({ preventScroll: true });
      case "add":
        inputs.addRow(list).querySelector("summary, input, select").focus();
        break;
      case "remove":
        inputs.removeRow(button.closest(".try-row"));
        list.querySelector("[data-action=add]").focus();
        break;
      case "switch":
        inputs.fillReadings(this.form, { ...this.state.readings, [reading]: choice });
        result.focus({ preventScroll: true });
        break;
      case "example":
        this.load({ ...this.example, figures: this.state.figures });
        break;
      case "printed":
        this.figures.fill(undefined);
        break;
      case "clear":
        this.load({ ...this.state, readings: {}, case: {} });
    }
    this.changed();
  }
}
