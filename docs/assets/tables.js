// Filters a long table. The rows of a very long one come from a script, when first needed.
{
  const AT_A_TIME = 200;
  const states = new WeakMap();
  // So that 100000 finds 100 000, and lodz finds Łódź.
  const plain = (text) =>
    text.toLowerCase().replace(/(?<=\d)[\s,](?=\d{3}\b)/g, "").replaceAll("ł", "l")
      .normalize("NFD").replace(/\p{M}/gu, "");

  const rowsOf = (box) =>
    new Promise((done, onerror) => {
      if (!box.dataset.rows) {
        const shown = [...box.querySelector("tbody").rows];
        return done(shown.map((row) => [...row.cells].map((cell) => cell.textContent)));
      }
      const onload = (event) => done(event.target.rows);
      document.head.append(Object.assign(document.createElement("script"), { src: box.dataset.rows, onload, onerror }));
    }).then((rows) => ({ rows, texts: rows.map((cells) => plain(cells.join("|"))), most: 0 }));

  async function show(box, isMore) {
    const output = box.querySelector("output");
    if (!states.has(box)) states.set(box, rowsOf(box));
    const state = await states.get(box).catch(() => void states.delete(box));
    if (!state) return void (output.textContent = "The rows could not be loaded. Reload the page.");
    const words = plain(box.querySelector("input").value).split(/\s+/);
    const found = state.rows.filter((_, row) => words.every((word) => state.texts[row].includes(word)));
    state.most = box.dataset.rows ? (isMore ? state.most : 0) + AT_A_TIME : Infinity;
    box.querySelector("tbody").replaceChildren(...found.slice(0, state.most).map(rowOf));
    const count = (number) => number.toLocaleString("en").replaceAll(",", "\u00a0");
    const isCut = found.length > state.most;
    const first = isCut ? `The first ${count(state.most)} of ` : "";
    const matching = found.length < state.rows.length ? `${count(found.length)} that match, among ` : "";
    output.textContent = `${first}${matching}${count(state.rows.length)} rows`;
    box.querySelector(".tb-more")?.toggleAttribute("hidden", !isCut);
  }

  function rowOf(cells) {
    const row = document.createElement("tr");
    for (const text of cells) row.insertCell().textContent = text;
    return row;
  }

  document.addEventListener("input", ({ target }) => target.closest(".tb-long") && show(target.closest(".tb-long")));
  document.addEventListener("click", ({ target }) => target.matches(".tb-more") && show(target.closest(".tb-long"), true));
}
