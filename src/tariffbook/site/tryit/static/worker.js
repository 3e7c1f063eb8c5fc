// Runs Python away from the page, so that typing never waits for it.

const MOST_SECONDS_TO_START = 120;

// `runtime` holds the address and SHA-256 of each file, the calculator's archive first.
async function load(runtime, page) {
  // Pyodide waits for ever for a file that is missing or cut short, so each is checked here first.
  const [archive] = await Promise.all(runtime.map(download));
  const { loadPyodide } = await import("./pyodide/pyodide.mjs");
  const pyodide = await new Promise((resolve, reject) => {
    loadPyodide().then(resolve, reject);
    setTimeout(() => reject(new Error("Python did not start")), MOST_SECONDS_TO_START * 1000);
  });
  pyodide.unpackArchive(archive, "zip");
  // Named in full, so that a project's tariff is still found when Python changes its folder.
  pyodide.runPython("import os, sys; sys.path.insert(0, os.getcwd())");
  return pyodide.pyimport(`tariffbook.site.${page}.answer`).answer_json;
}

async function download([file, hash]) {
  const bytes = hash.match(/../g).map((pair) => parseInt(pair, 16));
  const integrity = `sha256-${btoa(String.fromCharCode(...bytes))}`;
  const get = (cache) => fetch(new URL(file, import.meta.url), { integrity, cache });
  try {
    // The damaged copy may be the browser's own.
    return await (await get("default").catch(() => get("reload"))).arrayBuffer();
  } catch {
    throw new Error(`${file.split("?")[0]} is missing or damaged`);
  }
}

let loading;

onmessage = async ({ data: { id, runtime, page, request } }) => {
  try {
    const answerJson = await (loading ??= load(runtime, page));
    postMessage({ id, reply: request && answerJson(request) });
  } catch (error) {
    postMessage({ id, failure: String(error.message).trim().split("\n").at(-1) });
  }
};
