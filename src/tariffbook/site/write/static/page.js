// Brings the page to life: the open draft, its files, and its runs.

import { Calculator } from "../try/calculator.js";
import { download } from "../try/sharing.js";
import { button, element } from "./dom.js";
import { Drafts } from "./drafts.js";
import { Editor, withPlainLineEnds } from "./editor.js";
import { Outline } from "./outline.js";
import { resultsOf } from "./results.js";
import { fetched, skeletonOf, startIn } from "./starts.js";

const AMENDMENT = /\.(toml|json)$/i;
const EMPTY = { name: "my", text: "Feature: My scenarios\n\n  Scenario: My first case\n    Given " };

export async function start(root) {
  const page = new Page(root, await fetched(root.dataset.vocabulary));
  await page.followLink();
}

class Page {
  #drafts = new Drafts();
  #draft;
  // The text and files that the results are of, and those results.
  #ran;
  // What is being run, if its results are still wanted.
  #running;

  constructor(root, vocabulary) {
    Object.assign(this, { root, vocabulary, outline: new Outline(vocabulary) });
    this.calculator = root.dataset.runtime ? new Calculator(JSON.parse(root.dataset.runtime), "write") : undefined;
    root.querySelector(".write-desk").hidden = false;
    this.editor = new Editor(this.part("editor"), vocabulary, this.outline, {
      onEdit: () => this.change({ text: this.editor.doc.toString() }),
      onRun: () => this.run(),
      say: (text) => this.say(text),
    });
    const on = (name, event, listener) => this.part(name).addEventListener(event, listener);
    on("run", "click", () => this.run());
    on("save", "click", () => this.save());
    on("delete", "click", () => this.remove());
    on("open", "click", () => this.choose((file) => this.openFile(file)));
    on("new", "click", () => {
      const key = this.part("start").value;
      this.begin(key ? skeletonOf(key, vocabulary) : EMPTY);
      if (!key) this.editor.goToLine(Infinity);
    });
    on("name", "change", ({ target }) => this.rename(target.value));
    on("drafts", "change", ({ target }) => (this.say(""), this.show(this.find(target.value))));
    on("editor", "focusin", () => this.calculator?.warmUp());
    root.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
    root.addEventListener("drop", (event) => this.dropped(event), { capture: true });
    addEventListener("hashchange", () => this.followLink());
    addEventListener("beforeunload", (event) => this.#drafts.unkept.size && event.preventDefault());
    addEventListener("pageshow", ({ persisted }) => persisted && this.catchUp());
    this.#drafts.onChangeInAnotherTab(() => this.catchUp());
  }

  part(name) {
    return this.root.querySelector(`#write-${name}`);
  }

  say(text, isFault = false) {
    Object.assign(this.part("said"), { textContent: text, className: isFault ? "try-refused" : "" });
  }

  find(id) {
    const drafts = this.#drafts.all();
    return drafts.find((draft) => draft.id === id) ?? drafts[0] ?? this.#drafts.add(EMPTY.name, EMPTY.text);
  }

  async followLink() {
    try {
      const linked = await startIn(location.hash, this.vocabulary, this.root.dataset.scenarios);
      if (linked) this.begin(linked);
    } catch ({ message }) {
      this.say(`The scenario in this link cannot be opened: ${message}.`, true);
    }
    if (!this.#draft) this.show(this.find(history.state?.draft));
  }

  // A start never replaces a draft: it stands beside the others.
  begin({ name, text }) {
    for (const draft of this.#drafts.all()) {
      if (draft.text === EMPTY.text && draft.name === `${EMPTY.name}.feature`) this.#drafts.remove(draft);
    }
    this.show(this.#drafts.add(name, withPlainLineEnds(text)));
    const kept = this.#drafts.all().length > 1 ? " Your earlier work is kept under Draft." : "";
    this.say(`Started ${this.#draft.name}.${kept}`);
    this.editor.enter();
  }

  show(draft) {
    [this.#draft, this.#ran, this.#running] = [draft, undefined, undefined];
    // A reload then returns to this draft, and does not follow the link again.
    history.replaceState({ draft: draft.id }, "", location.pathname);
    this.editor.open(draft.text);
    this.part("report").replaceChildren();
    this.refresh();
  }

  catchUp() {
    const stored = this.#drafts.all().find(({ id }) => id === this.#draft.id);
    if (stored && stored.text !== this.#draft.text) {
      this.show(stored);
      this.say("This draft was edited in another tab, and is shown as it is now.");
    } else {
      // If it was deleted there, the next edit here brings it back.
      this.#draft = stored ?? this.#draft;
      this.refresh();
    }
  }

  change(news) {
    this.#drafts.keep(Object.assign(this.#draft, news));
    this.refresh();
  }

  rename(typed) {
    const stem = typed.trim().replace(/\.feature(\.txt)?$/i, "").replace(/[\\/:*?"<>|]/g, "-");
    this.change({ name: stem ? `${stem}.feature` : this.#draft.name });
    this.part("name").value = this.#draft.name;
  }

  remove() {
    const { name } = this.#draft;
    if (!confirm(`Delete the draft ${name} from this browser? A file that you saved stays.`)) return;
    this.#drafts.remove(this.#draft);
    this.show(this.find());
    this.say(`Deleted ${name}.`);
  }

  get content() {
    return { text: this.#draft.text, files: this.#draft.files };
  }

  get isFresh() {
    return JSON.stringify(this.#ran?.content) === JSON.stringify(this.content);
  }

  refresh() {
    const { id, name } = this.#draft;
    const drafts = [this.#draft, ...this.#drafts.all().filter((draft) => draft.id !== id)];
    drafts.sort((a, b) => a.name.localeCompare(b.name));
    this.part("drafts").replaceChildren(...drafts.map((draft) => new Option(draft.name, draft.id, false, draft.id === id)));
    if (document.activeElement !== this.part("name")) this.part("name").value = name;
    this.root.querySelector("[data-notice=storage]").hidden = !this.#drafts.unkept.size;
    this.listFiles();
    const wait = this.calculator?.isReady ? "Running…" : "Loading the calculator (14 MB)…";
    if (this.#running) return this.tell("running", wait);
    if (!this.#ran) return this.tell("new", "Not run yet.");
    if (!this.isFresh) return this.tell("stale", "Out of date: the draft has changed. Run it again.");
    const { report } = this.#ran;
    this.editor.mark(report);
    this.tell(report.hasPassed ? "passed" : "failed", `This draft: ${report.summary}`);
  }

  tell(state, text) {
    this.root.dataset.state = state;
    if (this.part("verdict").textContent !== text) this.part("verdict").textContent = text;
  }

  async ask(question, request) {
    if (!this.calculator) throw new Error("this site was built without Pyodide");
    return this.calculator.answer({ question, ...request });
  }

  async run() {
    const content = (this.#running = this.content);
    const request = { ...content, tags: this.vocabulary.knownTags };
    this.say("");
    this.refresh();
    try {
      const report = await this.ask("check", request);
      if (content !== this.#running) return;
      [this.#ran, this.#running] = [{ content, report }, undefined];
      const explain = (row) => this.ask("explain", { ...request, row, links: this.vocabulary.links });
      const goToLine = (line) => this.editor.goToLine(line);
      this.part("report").replaceChildren(...resultsOf(report, { explain, goToLine }));
      this.editor.mark({});
      this.refresh();
    } catch ({ message }) {
      if (content !== this.#running) return;
      this.#running = undefined;
      this.tell("broken", "Not run: the calculator could not start.");
      this.say(cannotRun(message), true);
    }
  }

  save() {
    const { name, text } = this.#draft;
    download(name, text.endsWith("\n") ? text : `${text}\n`);
    const verdict = !this.isFresh ? "It has not been run as it is now." : this.#ran.report.hasPassed ? "It passed here." : "It does not pass yet.";
    const files = this.outline.amendments(this.editor.doc);
    this.say(`Downloading ${name}. ${verdict}${files.length ? ` Keep it with ${files.join(", ")}.` : ""}`);
  }

  choose(use) {
    const input = this.part("file");
    input.value = "";
    input.onchange = () => input.files[0] && this.read(input.files[0], use);
    input.click();
  }

  // The editor would read a dropped file itself, and only as UTF-8.
  async dropped(event) {
    const files = [...event.dataTransfer.files];
    if (!files.length) return;
    event.preventDefault();
    event.stopPropagation();
    files.sort((a, b) => AMENDMENT.test(a.name) - AMENDMENT.test(b.name));
    for (const file of files) await this.read(file, (read) => this.openFile(read));
  }

  // Python decodes the file, as it does for `check`.
  async read(file, use) {
    this.say(`Opening ${file.name}…`);
    try {
      const content = await base64Of(file.slice(0, this.vocabulary.mostBytes + 1));
      const { text, fault } = await this.ask("read", { name: file.name, content });
      if (fault) this.say(fault, true);
      else use({ name: file.name, text });
    } catch ({ message }) {
      this.say(`${file.name} was not opened. ${cannotRun(message)}`, true);
    }
  }

  openFile(file) {
    if (AMENDMENT.test(file.name)) this.attach(file.name, file);
    else this.begin(file);
  }

  attach(name, file) {
    this.change({ files: { ...this.#draft.files, [name]: file.text } });
    const step = `Given the amendment "${name}" is in force`;
    this.say(`${file.name} is open beside the draft, for the step: ${step}`);
  }

  listFiles() {
    const named = this.outline.amendments(this.editor.doc);
    const list = this.part("files");
    if (list.children.length !== named.length) list.replaceChildren(...named.map(() => element("li", {}, element("span", {}), " ", button(""))));
    named.forEach((name, index) => {
      const [text, open] = list.children[index].children;
      const isOpen = Object.hasOwn(this.#draft.files, name);
      text.textContent = isOpen
        ? `The amendment ${name} is used as it was when you opened it.`
        : `The draft names the amendment ${name}. A page cannot look in your folders, so open it here.`;
      open.textContent = `Open ${name}${isOpen ? " again" : ""}`;
      open.onclick = () => this.choose((file) => this.attach(name, file));
    });
  }
}

const cannotRun = (cause) =>
  `The calculator could not run (${cause}). You can still write and save the draft. Try again; if it ` +
  "still fails, use an up-to-date browser, or tell whoever publishes this site.";

function base64Of(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
