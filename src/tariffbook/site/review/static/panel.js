// Under one clause or reading: the reviewer's draft on it, and the controls that add to that.
{
  const build = window.tariffbookReview;
  const SAID = { approval: "you approve", objection: "you object", comment: "you comment", withdrawal: "you withdraw" };

  // Children that are strings become text, never markup.
  function element(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children.filter(Boolean));
    return made;
  }

  const button = (text, onclick) => element("button", { type: "button", onclick }, text);

  class Panel {
    constructor(entry, item, desk) {
      Object.assign(this, { item, desk, draft: desk.draft, heading: entry.previousElementSibling });
      this.list = element("ul", { ariaLive: "polite" });
      this.hint = element("p", { className: "tb-review-hint", role: "alert" });
      this.words = element("textarea", { rows: 1, value: this.draft.typed(item) });
      this.words.oninput = () => this.draft.type(item, this.words.value);
      const deciding = (text, kind) => button(text, () => this.decide(kind));
      this.node = element(
        "div",
        { className: "tb-review", role: "group", ariaLabel: `Your review of ${this.heading.firstChild.textContent}` },
        this.list,
        element("label", {}, "Your words, needed to object or comment", this.words),
        element(
          "div",
          { className: "tb-review-buttons" },
          item.passes && deciding("Approve", "approval"),
          deciding("Object", "objection"),
          deciding("Comment", "comment"),
          this.draft.inForceOn(item).length && deciding("Withdraw", "withdrawal"),
          button("Next open item", () => desk.next(item)),
        ),
        !item.passes && element("p", {}, "This cannot be approved until it and its readings pass every check."),
        this.hint,
      );
      entry.append(this.node);
    }

    decide(kind) {
      const note = build.oneLine(this.words.value);
      this.hint.textContent = "";
      if (!note && ["objection", "comment"].includes(kind)) return this.refuse(`Write your ${kind} first.`);
      if (note.length > build.longestNote) return this.refuse(`That is ${note.length} characters, and the limit is ${build.longestNote}.`);
      const last = this.draft.on(this.item).at(-1);
      const isRepeated = !note && last?.kind === kind && this.draft.isCurrent(last, this.item);
      if (!isRepeated) this.draft.add(this.item, kind, note);
      this.words.value = "";
      this.desk.show();
    }

    refuse(why) {
      this.hint.textContent = why;
      this.words.focus();
    }

    show() {
      const decisions = this.draft.on(this.item);
      // Left alone if it is the same, so that neither focus nor a screen reader is disturbed.
      const shown = decisions.map(({ at }) => at).join();
      if (shown !== this.shown) this.list.replaceChildren(...decisions.map((each, place) => this.line(each, decisions.slice(place + 1))));
      this.shown = shown;
    }

    line(decision, later) {
      const isVerdict = ({ kind }) => kind !== "comment";
      const isOverruled = isVerdict(decision) && later.some((each) => isVerdict(each) && each.kind !== decision.kind);
      const caveat = this.draft.isCurrent(decision, this.item)
        ? isOverruled && "Your later decision replaces this."
        : "The item has changed since, so this would be turned away. Read it and decide again.";
      const remove = () => {
        this.draft.remove(decision);
        this.desk.show();
        this.words.focus();
      };
      return element(
        "li",
        {},
        element("b", {}, `Your draft: ${SAID[decision.kind]}. `),
        decision.note && element("bdi", {}, decision.note),
        caveat && element("em", {}, ` ${caveat}`),
        " ",
        button("Remove", remove),
      );
    }
  }

  Object.assign(build, { Panel, element, button });
}
