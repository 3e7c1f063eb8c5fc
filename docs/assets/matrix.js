// The filters of the traceability matrix.
for (const form of document.querySelectorAll(".tb-filters")) {
  const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replace(/\s+/g, " ");
  const rows = [...document.querySelectorAll(".tb-matrix tbody tr")];

  const filter = () => {
    const { text, ...chosen } = Object.fromEntries(new FormData(form));
    // "§ 20 ust. 3" is one thing to look for, but words may come in any order.
    const wanted = /\d/.test(text) ? [folded(text).trim()] : folded(text).split(" ");
    const fits = ([name, value]) => (row) =>
      !value || (value === "not passed" ? !["passed", "informative"].includes(row.dataset[name]) : row.dataset[name] === value);
    const tests = Object.entries(chosen).map(fits);
    for (const row of rows) {
      const words = folded([...row.cells].map((cell) => cell.textContent).join(" "));
      row.hidden = !(tests.every((test) => test(row)) && wanted.every((word) => words.includes(word)));
    }
    for (const table of document.querySelectorAll(".tb-matrix")) {
      const box = table.closest(".tb-scroll");
      box.hidden = box.previousElementSibling.hidden = !table.querySelector("tbody tr:not([hidden])");
    }
    const shown = rows.filter((row) => !row.hidden).length;
    form.querySelector("output").textContent = `${shown} of ${rows.length} clauses shown`;
  };

  form.hidden = false;
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  // After Back, the browser has put the filters back by now.
  addEventListener("pageshow", () => setTimeout(filter));
}
