// The bar at the foot of the page: who reviews, how far they are, what is next, and saving.
{
  const build = window.tariffbookReview;
  const { Draft, Panel, element, button, oneLine } = build;
  const NO_SIGNATURE = "A name is not a signature: anyone can type any name.";

  build.Desk = class {
    panels = new Map();

    constructor(opener, root, key) {
      Object.assign(this, { opener, root, key });
      this.items = build.items.filter(({ tariff }) => tariff === opener.dataset.tariff);
      this.entries = new Map([...document.querySelectorAll("[data-review]")].map((entry) => [entry.dataset.review, entry]));
      // What counts is the version on this page, even if the site was built again since.
      for (const item of this.items) item.seen = this.entries.get(item.of)?.dataset.seen ?? item.seen;
      this.bar = element("section", { className: "tb-review-bar", ariaLabel: "Your review", hidden: true });
      opener.closest("article").append(this.bar);
      const refresh = () => this.draft && (this.draft.read(), this.show());
      addEventListener("storage", refresh);
      addEventListener("pageshow", refresh);
      addEventListener("beforeunload", (event) => this.draft?.isKept === false && this.draft.unsaved && event.preventDefault());
    }

    open(isAsked) {
      this.bar.hidden = false;
      this.opener.hidden = true;
      const name = this.draft?.by ?? this.remembered();
      if (!name) return this.askName();
      this.begin(name);
      if (isAsked) return this.bar.querySelector("button").focus();
      // The panels have moved what the address points at.
      const arrived = [...this.panels.values()].find(({ heading }) => heading.matches(":target"));
      if (arrived && performance.getEntriesByType("navigation")[0]?.type === "navigate") this.goTo(arrived);
    }

    remembered() {
      try {
        return JSON.parse(localStorage.getItem(this.key)).name;
      } catch {
        return "";
      }
    }

    remember(isOpen) {
      try {
        if (this.draft) localStorage.setItem(this.key, JSON.stringify({ name: this.draft.by, isOpen }));
      } catch {
        // The draft says that nothing is kept.
      }
    }

    askName() {
      this.clear();
      const name = element("input", { required: true, maxLength: build.longestName, autocomplete: "name", value: this.draft?.by ?? "" });
      const onsubmit = (event) => {
        event.preventDefault();
        if (!(name.value = oneLine(name.value))) return name.reportValidity();
        this.begin(name.value);
        this.bar.querySelector("button").focus();
      };
      this.bar.replaceChildren(
        element("form", { onsubmit }, element("label", {}, "Your name ", name), element("button", {}, "Start"), button("Close", () => this.close())),
        element("p", {}, `${NO_SIGNATURE} Each name has its own draft, which stays in this browser until you save it as a file and hand that in.`),
      );
      name.focus();
    }

    begin(name) {
      this.clear();
      if (name !== this.draft?.by) this.draft = new Draft(name, this.root);
      this.remember(true);
      for (const item of this.items.filter(({ of }) => this.entries.has(of))) {
        this.panels.set(item, new Panel(this.entries.get(item.of), item, this));
      }
      this.count = element("span", { role: "status" });
      this.progress = element("progress", { max: this.items.length, ariaLabel: "Items decided" });
      this.message = element("p", { role: "status" });
      this.bar.replaceChildren(
        element("div", {}, element("b", {}, "Draft of ", element("bdi", {}, name)), this.progress, this.count),
        element(
          "div",
          { className: "tb-review-buttons" },
          button("Next open item", () => this.next()),
          button("Save file", () => this.save()),
          button("Change name", () => this.askName()),
          button("Close", () => this.close()),
        ),
        this.message,
      );
      this.show();
    }

    clear() {
      for (const { node } of this.panels.values()) node.remove();
      this.panels.clear();
    }

    close() {
      this.clear();
      this.remember(false);
      this.bar.hidden = true;
      this.opener.hidden = false;
      this.opener.focus({ preventScroll: true });
    }

    show() {
      if (!this.panels.size) return;
      for (const panel of this.panels.values()) panel.show();
      const { unsaved, isKept } = this.draft;
      this.progress.value = this.items.filter((item) => this.draft.isDecided(item)).length;
      this.count.textContent = `${this.progress.value} of ${this.items.length} decided${unsaved ? `, ${unsaved} to save` : ""}`;
      this.message.textContent = isKept ? "" : "This browser is not keeping your draft. Save the file before you leave the page.";
    }

    // After the given item or, from the bar, after the last one that was gone to or scrolled past.
    next(from) {
      const top = (panel) => panel.heading.getBoundingClientRect().top;
      const inSight = (panel) => top(panel) >= 0 && top(panel) < innerHeight;
      const panels = [...this.panels.values()];
      from ??= (this.last && inSight(this.last) ? this.last : panels.findLast((panel) => top(panel) < 0))?.item;
      const start = from ? this.items.indexOf(from) + 1 : this.items.indexOf(panels[0].item);
      const item = [...this.items.slice(start), ...this.items.slice(0, start)].find((each) => !this.draft.isDecided(each));
      if (!item) this.message.textContent = `No item is open.${this.draft.decisions.length ? " Save the file and hand it in." : ""}`;
      else if (this.panels.has(item)) this.goTo(this.panels.get(item));
      else location.href = new URL(item.url, this.root);
    }

    goTo(panel) {
      this.last = panel;
      panel.heading.tabIndex = -1;
      panel.heading.focus({ preventScroll: true });
      panel.heading.scrollIntoView();
    }

    save() {
      if (!this.draft.decisions.length) return (this.message.textContent = "Your draft has nothing to save.");
      const download = `review-${this.draft.by.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 40)}.json`;
      const href = URL.createObjectURL(new Blob([this.draft.save()], { type: "application/json" }));
      element("a", { href, download }).click();
      this.show();
      const command = element("code", {}, `tariffbook review --import ${download}`);
      this.message.append(" Hand in the file. It counts once it is added with ", command, `. ${NO_SIGNATURE}`);
    }
  };
}
