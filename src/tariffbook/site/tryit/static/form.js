// From the form to a case and back. Values stay text: only Python reads them.

const MOST_ROWS = 500;
let copies = 0;

const control = (node) => node.querySelector("input, select");
const boxes = (node) => [...node.querySelectorAll("input")];
const rows = (list) => [...list.querySelector(".try-rows").children];
const members = (node) => [...(node.querySelector(":scope > .try-fields") ?? node).children];
const member = (node, name) => members(node).find((child) => child.dataset.name === name);
const unlessEmpty = (value) => (Object.keys(value).length ? value : undefined);
const unlessDefault = (node, text) => (text === node.dataset.default ? undefined : text);
const cut = (text) => JSON.stringify(text).slice(0, 60);

function need(holds, path, value) {
  if (!holds) throw new Error(`the form cannot hold ${cut(value)} as ${path || "a case"}`);
}

// `read` gives undefined for what is not stated, and `fill` takes that to clear it.
const KINDS = {
  text: {
    read: (node) => unlessEmpty(control(node).value.trim()),
    fill(node, value = "", path) {
      need(typeof value === "string", path, value);
      control(node).value = value;
      need(control(node).value === value, path, value);
    },
  },
  choice: {
    read: (node) => unlessDefault(node, control(node).value),
    fill(node, value = node.dataset.default, path) {
      need([...control(node).options].some((option) => option.value === value), path, value);
      control(node).value = value;
    },
  },
  flag: {
    read: (node) => unlessDefault(node, control(node).checked ? "yes" : "no"),
    fill(node, value = node.dataset.default, path) {
      need(value === "yes" || value === "no", path, value);
      control(node).checked = value === "yes";
    },
  },
  choices: {
    read: (node) => unlessEmpty(boxes(node).flatMap((box) => (box.checked ? box.value : []))),
    fill(node, values = [], path) {
      need(Array.isArray(values), path, values);
      for (const box of boxes(node)) box.checked = values.includes(box.value);
      need(boxes(node).filter((box) => box.checked).length === values.length, path, values);
    },
  },
  item: {
    read: (node) => read(members(node)[0]) ?? "",
    fill: (node, value, path) => fill(members(node)[0], value, path),
  },
  record: {
    read(node) {
      const entries = members(node).map((child) => [child.dataset.name, read(child)]);
      return unlessEmpty(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
    },
    fill(node, values = {}, path) {
      need(values && typeof values === "object" && !Array.isArray(values), path, values);
      const unknown = Object.keys(values).find((name) => !member(node, name));
      if (unknown !== undefined) throw new Error(`the form has no field ${cut(unknown)}`);
      for (const child of members(node)) {
        const { name } = child.dataset;
        fill(child, values[name], path ? `${path}.${name}` : name);
      }
    },
  },
  list: {
    read: (node) => unlessEmpty(rows(node).map((row) => read(row) ?? {})),
    fill(node, values = [], path) {
      need(Array.isArray(values), path, values);
      if (values.length > MOST_ROWS) throw new Error(`${path} has over ${MOST_ROWS} rows`);
      for (const row of rows(node)) row.remove();
      values.forEach((value, index) => fill(addRow(node), value, `${path}[${index}]`));
    },
  },
};

export const read = (node) => KINDS[node.dataset.kind].read(node);

// Throws rather than show a case that differs from the one given.
export function fill(node, value, path = "") {
  KINDS[node.dataset.kind].fill(node, value, path);
  // No value that counts may lie folded away.
  if (node.matches("details") && value !== undefined) node.open = true;
}

export function addRow(list) {
  const row = list.querySelector("template").content.firstElementChild.cloneNode(true);
  copies += 1;
  for (const name of ["id", "for", "aria-describedby", "aria-labelledby"]) {
    for (const element of row.querySelectorAll(`[${name}]`)) {
      element.setAttribute(name, `${element.getAttribute(name)}-${copies}`);
    }
  }
  list.querySelector(".try-rows").append(row);
  number(row, rows(list).length - 1);
  return row;
}

export function removeRow(row) {
  const list = row.closest("[data-kind=list]");
  row.remove();
  rows(list).forEach(number);
}

function number(row, index) {
  for (const place of row.querySelectorAll("[data-number]")) place.textContent = index + 1;
}

// The input at a path such as `vehicles[2].value`, or at a list of such steps. Failing that, the
// nearest group around it.
function locate(root, path) {
  let node = root;
  for (const step of Array.isArray(path) ? path : (path.match(/[^.[\]]+/g) ?? [])) {
    const { kind } = node.dataset;
    const next = kind === "list" ? rows(node)[step] : kind === "record" && member(node, step);
    if (!next) break;
    node = next;
  }
  return node;
}

export function showError(root, path, message) {
  const node = locate(root, path);
  const place = node.querySelector(":scope > .try-remarks > .try-error");
  if (!place) return;
  place.textContent = message;
  place.hidden = false;
  if (node.matches(".try-field")) control(node).setAttribute("aria-invalid", "true");
  for (let group = node; root.contains(group); group = group.parentElement) {
    if (group.matches("details")) group.open = true;
  }
}

export function focusError(root, otherwise) {
  const node = root.querySelector(".try-error:not([hidden])")?.closest("[data-kind]") ?? otherwise;
  for (let group = node; (group = group.parentElement.closest("details")); ) group.open = true;
  node.querySelector("summary, input, select").focus();
}

export function clearErrors(root) {
  for (const place of root.querySelectorAll(".try-error:not([hidden])")) {
    place.hidden = true;
    place.textContent = "";
  }
  root.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
}

// A long amendment is not in the page, and is fetched when it is first ticked.
export async function offeredAmendments(form) {
  const shown = form.querySelectorAll(":is(.try-met, :not([data-from-scenario])) > [data-amendment]");
  for (const box of [...shown].filter(({ checked, dataset }) => checked && !dataset.amendment)) {
    const reply = await fetch(new URL(`${box.value}.json`, import.meta.url));
    if (!reply.ok) throw new Error(`${box.value}.json is missing`);
    box.dataset.amendment = await reply.text();
  }
  return Object.fromEntries([...shown].map((box) => [box.value, box.dataset.amendment]));
}

export function readAmendments(form) {
  return [...form.querySelectorAll("[data-amendment]:checked")].map((box) => box.value);
}

export function fillAmendments(form, keys) {
  for (const box of form.querySelectorAll("[data-amendment]")) {
    box.checked = keys.includes(box.value);
    if (box.checked) box.parentElement.classList.add("try-met");
  }
  if (readAmendments(form).length !== keys.length) {
    throw new Error("it names an amendment that this site does not hold, or that has since changed");
  }
}

export function readReadings(form) {
  const switched = [...form.querySelectorAll("[type=radio]:checked:not([checked])")];
  return Object.fromEntries(switched.map((radio) => [radio.name, radio.value]));
}

export function fillReadings(form, readings) {
  const radios = [...form.querySelectorAll("[type=radio]")];
  for (const radio of radios) radio.checked = radio.defaultChecked;
  for (const [reading, choice] of Object.entries(readings)) {
    const radio = radios.find(({ name, value }) => name === reading && value === choice);
    if (!radio) throw new Error(`there is no reading ${cut(reading)} with a choice ${cut(choice)}`);
    radio.checked = true;
  }
}
