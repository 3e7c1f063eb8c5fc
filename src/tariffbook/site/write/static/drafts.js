// The drafts that this browser keeps: one entry each, so that no start or tab overwrites another.
// An entry is { format: 1, name, text, files, edited }. `files` has amendments by their names.

const FORMAT = 1;
const PREFIX = `tariffbook draft ${new URL("../..", import.meta.url).pathname} `;

export class Drafts {
  // What the browser refused to keep lasts until the page is left.
  unkept = new Map();

  all() {
    const drafts = new Map();
    try {
      for (const key of Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) {
        const draft = parsed(key, localStorage.getItem(key));
        if (draft) drafts.set(draft.id, draft);
      }
    } catch {
      // Storage is turned off, which `keep` reports.
    }
    return [...new Map([...drafts, ...this.unkept]).values()].sort((a, b) => b.edited - a.edited);
  }

  // A start that is already there, untouched, is not made twice.
  add(name, text) {
    const drafts = this.all();
    const [, stem] = name.match(/^(.*?)(\.feature)?(\.txt)?$/is);
    const numbered = (number) => `${stem}${number > 1 ? `-${number}` : ""}.feature`;
    for (let number = 1; ; number++) {
      const namesake = drafts.find((draft) => draft.name === numbered(number));
      if (namesake?.text === text) return namesake;
      if (namesake) continue;
      const id = Date.now().toString(36) + Math.random().toString(36).slice(2);
      return this.keep({ id, name: numbered(number), text, files: {} });
    }
  }

  keep(draft) {
    const { id, ...entry } = Object.assign(draft, { format: FORMAT, edited: Date.now() });
    try {
      localStorage.setItem(PREFIX + id, JSON.stringify(entry));
      this.unkept.delete(id);
    } catch {
      this.unkept.set(id, draft);
    }
    return draft;
  }

  remove({ id }) {
    this.unkept.delete(id);
    try {
      localStorage.removeItem(PREFIX + id);
    } catch {
      // It was never stored.
    }
  }

  onChangeInAnotherTab(listener) {
    addEventListener("storage", ({ key }) => (key ?? PREFIX).startsWith(PREFIX) && listener());
  }
}

// An entry of another format is left alone.
function parsed(key, json) {
  try {
    const entry = JSON.parse(json);
    return entry.format === FORMAT ? { ...entry, id: key.slice(PREFIX.length) } : undefined;
  } catch {
    return undefined;
  }
}
