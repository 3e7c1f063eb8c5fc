// The form for the tariff's figures. The page has one, which goes with the calculation shown.

import * as inputs from "./form.js";

export class Figures {
  constructor(node) {
    this.node = node;
    this.fields = node.querySelector("[data-kind=record]");
    node.addEventListener("toggle", () => this.#build());
  }

  // Most readers never open it, so its many fields are made only then.
  #build() {
    const template = this.fields.querySelector(":scope > template");
    template?.replaceWith(template.content);
  }

  get #isBuilt() {
    return !this.fields.querySelector(":scope > template");
  }

  read() {
    const values = this.#isBuilt ? inputs.read(this.fields) : undefined;
    this.node.classList.toggle("try-has-changes", Boolean(values?.parameters));
    return values;
  }

  // Throws if the form cannot hold them.
  fill(values) {
    if (values === undefined && !this.#isBuilt) return;
    this.#build();
    inputs.fill(this.fields, values, "the figures");
    if (values !== undefined) this.node.open = true;
  }

  moveTo(form) {
    if (!form.contains(this.node)) form.querySelector(".try-figures-place").append(this.node);
  }
}
