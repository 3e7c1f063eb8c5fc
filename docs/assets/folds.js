// Examples and explanations stand in a script beside the page, and join it when they are opened.
{
  const address = document.querySelector("[data-parts]")?.dataset.parts;
  let loading;

  const load = () =>
    (loading ??= new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src: address, onload, onerror }));
    }).catch(() => (loading = undefined)));

  async function fillWhatIsOpen() {
    const open = () =>
      [...document.querySelectorAll("[data-part]")].filter((place) => !place.closest("details:not([open])"));
    if (!open().length) return;
    await load();
    for (const place of open()) {
      const html = window.tariffbookParts?.[place.dataset.part];
      if (html === undefined) {
        place.textContent = `This part could not be loaded from ${address.split("?")[0]}. Reload the page.`;
      } else {
        // The build made this, and in it all that came from a feature file is escaped.
        place.outerHTML = html;
      }
    }
    document.dispatchEvent(new Event("tb-filled"));
  }

  async function openTarget() {
    const target = document.getElementById(decodeURI(location.hash.slice(1)));
    if (!target?.closest("details")) return;
    for (let fold = target; (fold = fold?.closest("details")); fold = fold.parentElement) fold.open = true;
    await fillWhatIsOpen();
    target.scrollIntoView();
  }

  // Many folds may open at once.
  let timer;
  const fillSoon = () => (clearTimeout(timer), (timer = setTimeout(fillWhatIsOpen)));
  document.addEventListener("toggle", fillSoon, true);
  addEventListener("hashchange", openTarget);
  openTarget().then(fillSoon);

  // Back from Try it finds the examples as they were left.
  const folds = [...document.querySelectorAll(".tb-fold")];
  const key = `tariffbook ${location.pathname}`;
  if (address) {
    addEventListener("pagehide", () => {
      sessionStorage[key] = JSON.stringify({ open: folds.map((fold) => fold.open), top: scrollY });
    });
    if (performance.getEntriesByType("navigation")[0]?.type === "back_forward" && sessionStorage[key]) {
      const { open, top } = JSON.parse(sessionStorage[key]);
      folds.forEach((fold, index) => (fold.open ||= open[index]));
      fillWhatIsOpen().then(() => scrollTo({ top }));
    }
  }

  for (const button of document.querySelectorAll(".tb-unfold")) {
    const passing = folds.filter((fold) => !fold.open);
    let isOpen = false;
    button.hidden = false;
    button.addEventListener("click", () => {
      isOpen = !isOpen;
      button.textContent = isOpen ? "Fold the examples" : "Open all examples";
      for (const fold of passing) fold.open = isOpen;
    });
  }
}
