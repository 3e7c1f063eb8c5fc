// One reviewer's decisions, kept in this browser until a build has them on record.
// An entry is { format: 1, decisions, typed, saved }. `decisions` are as in the saved file.
{
  const build = window.tariffbookReview;
  const FORMAT = 1;

  // As `tariffbook review` keeps a name or a note, and tells one reviewer from another.
  const oneLine = (text) => text.replace(/[\s\p{Cc}\p{Cs}]+/gu, " ").trim();
  const folded = (name) => oneLine(name).normalize("NFC").toLowerCase();

  class Draft {
    // False once the browser has refused to keep it. It then lasts until the page is left.
    isKept = true;
    #entry = { format: FORMAT, decisions: [], typed: {}, saved: [] };

    constructor(by, root) {
      this.by = by;
      this.key = `tariffbook review ${root.pathname} ${folded(by)}`;
      this.read();
    }

    read() {
      try {
        const stored = this.isKept && JSON.parse(localStorage.getItem(this.key));
        if (stored?.format === FORMAT) this.#entry = stored;
        else if (stored) this.isKept = false; // Of a later release, so it is left alone.
      } catch {
        this.isKept = false;
      }
    }

    // Read first, as another tab may have added to it.
    #change(how) {
      this.read();
      how(this.#entry);
      try {
        if (this.isKept) localStorage.setItem(this.key, JSON.stringify(this.#entry));
      } catch {
        this.isKept = false;
      }
    }

    // Those that this build does not have on record.
    get decisions() {
      const recorded = (of) => build.items.find((item) => item.of === of)?.recorded ?? [];
      return this.#entry.decisions.filter(({ of, at }) => !recorded(of).some((then) => Date.parse(then) === Date.parse(at)));
    }

    on(item) {
      return this.#entry.decisions.some(({ of }) => of === item.of) ? this.decisions.filter(({ of }) => of === item.of) : [];
    }

    isCurrent(decision, item) {
      return build.parts.map((part) => decision.fingerprints[part]).join(" ") === item.seen;
    }

    inForceOn(item) {
      return item.inForce.filter(({ by }) => folded(by) === folded(this.by));
    }

    // Approved or objected to as it is now, in this draft or on record.
    isDecided(item) {
      const last = this.on(item).findLast((each) => each.kind !== "comment" && this.isCurrent(each, item));
      return last ? last.kind !== "withdrawal" : this.inForceOn(item).some(({ isCurrent }) => isCurrent);
    }

    add(item, kind, note) {
      const now = new Date();
      const on = new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
      const fingerprints = Object.fromEntries(item.seen.split(" ").map((mark, place) => [build.parts[place], mark]));
      // A change of mind replaces what had no words. Words go only when their author removes them.
      const isReplaced = (each) => each.of === item.of && kind !== "comment" && !each.note && each.kind === "approval";
      this.#change((entry) => {
        entry.decisions = entry.decisions.filter((each) => !isReplaced(each));
        entry.decisions.push({ kind, of: item.of, on, at: now.toISOString(), note, fingerprints });
        delete entry.typed[item.of];
      });
    }

    remove({ of, at }) {
      this.#change((entry) => (entry.decisions = entry.decisions.filter((each) => each.of !== of || each.at !== at)));
    }

    typed(item) {
      return this.#entry.typed[item.of] ?? "";
    }

    type(item, text) {
      this.#change((entry) => (entry.typed[item.of] = text));
    }

    get unsaved() {
      return this.decisions.filter(({ at }) => !this.#entry.saved.includes(at)).length;
    }

    // The text of the file.
    save() {
      this.#change((entry) => (entry.saved = entry.decisions.map(({ at }) => at)));
      return `${JSON.stringify({ format: build.format, by: this.by, decisions: this.decisions }, null, 1)}\n`;
    }
  }

  Object.assign(build, { Draft, oneLine });
}
