// A classic script, because a page opened from disk may not load modules.
{
  const root = document.querySelector(".try");
  const picker = root.querySelector("#try-calculation");
  const notify = (name) => (root.querySelector(`[data-notice=${name}]`).hidden = false);

  picker.parentElement.hidden = picker.length < 2;
  picker.addEventListener("change", () => {
    for (const section of root.querySelectorAll(".try-calculation")) {
      section.hidden = section.dataset.calculation !== picker.value;
    }
  });

  if (root.dataset.runtime && location.protocol === "file:") {
    notify("disk");
  } else if (root.dataset.runtime) {
    // Zensical's theme fails on a fragment with quotes, so a case is hidden while the theme starts.
    const shared = location.hash.startsWith("#calculation=") && location.hash;
    if (shared) history.replaceState(null, "", location.pathname + location.search);
    root.classList.toggle("try-opening", Boolean(shared));
    const loaded = new Promise((done) => addEventListener("load", done));
    Promise.all([import("./page.js"), loaded.then(() => shared && history.replaceState(null, "", shared))])
      .then(([page]) => page.start(root))
      .catch(() => notify("scripts"))
      .finally(() => root.classList.remove("try-opening"));
  }
}
