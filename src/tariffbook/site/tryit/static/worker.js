// Runs Python away from the page, so that typing never waits for it.

async function load(modules) {
  const { loadPyodide } = await import("./pyodide/pyodide.mjs");
  // Pyodide waits for ever for a file that did not come, so each is asked for here first.
  const files = [modules, "pyodide/pyodide.asm.wasm", "pyodide/python_stdlib.zip"];
  const [archive] = await Promise.all(files.map(download));
  const pyodide = await loadPyodide();
  pyodide.unpackArchive(archive, "zip");
  return pyodide.pyimport("tariffbook.site.tryit.answer").answer_json;
}

async function download(file) {
  const response = await fetch(new URL(file, import.meta.url));
  if (!response.ok) throw new Error(`${file}: ${response.status} ${response.statusText}`);
  return response.arrayBuffer();
}

let loading;

onmessage = async ({ data: { id, modules, request } }) => {
  try {
    const answerJson = await (loading ??= load(modules));
    postMessage({ id, reply: request && answerJson(request) });
  } catch (error) {
    postMessage({ id, failure: String(error.message).trim().split("\n").at(-1) });
  }
};
