// Taking a case away: as a scenario, an amendment or a link.

const REMINDER = "Confirm the expected values against the clause.";

function report(answer, text) {
  answer.querySelector(".try-copied").textContent = text;
}

function openScenario(answer) {
  answer.querySelector(".try-scenario").open = true;
  return answer.querySelector(".try-scenario pre");
}

// A site served over plain HTTP has no clipboard, and a reader may deny it.
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copyScenario(answer) {
  const scenario = openScenario(answer);
  if (await copy(scenario.textContent)) return report(answer, `Scenario copied. ${REMINDER}`);
  getSelection().selectAllChildren(scenario);
  report(answer, `The scenario is selected: copy it with Ctrl+C or ⌘C. ${REMINDER}`);
}

export function download(name, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function saveScenario(answer, name) {
  download(name, openScenario(answer).textContent);
  report(answer, `Downloading ${name}. ${REMINDER}`);
}

export function saveAmendment(answer, name) {
  const file = answer.querySelector(".try-amendment");
  file.open = true;
  download(name, file.querySelector("pre").textContent);
}

export async function copyLink(answer) {
  const isCopied = await copy(location.href);
  const done = isCopied ? "Link copied." : "Copy the link from the address bar.";
  report(answer, `${done} It holds every value in the form.`);
}
