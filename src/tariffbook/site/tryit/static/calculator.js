// The page's side of the worker. Nothing is downloaded until it is first asked.

export class Calculator {
  isReady = false;
  #runtime;
  #page;
  #worker;
  #waiting = new Map();
  #lastId = 0;

  // `page` names the folder whose answer.py is asked.
  constructor(runtime, page = "tryit") {
    this.#runtime = runtime;
    this.#page = page;
  }

  warmUp() {
    // A failure is reported when an answer is needed.
    if (!this.#worker) this.#send().catch(() => {});
  }

  async answer(request) {
    return JSON.parse(await this.#send(JSON.stringify(request)));
  }

  #send(request) {
    return new Promise((resolve, reject) => {
      this.#worker ??= this.#start();
      this.#waiting.set(++this.#lastId, { resolve, reject });
      this.#worker.postMessage({ id: this.#lastId, runtime: this.#runtime, page: this.#page, request });
    });
  }

  #start() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onerror = (event) => this.#fail(event.message || "its script did not load");
    worker.onmessage = ({ data: { id, reply, failure } }) => {
      if (failure !== undefined) return this.#fail(failure);
      this.isReady = true;
      this.#waiting.get(id)?.resolve(reply);
      this.#waiting.delete(id);
    };
    return worker;
  }

  // The next question starts afresh.
  #fail(cause) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.isReady = false;
    for (const { reject } of this.#waiting.values()) reject(new Error(cause));
    this.#waiting.clear();
  }
}
