// Small aids for reading.

// What scrolls sideways must say so, and be reachable by keyboard.
const watcher = new ResizeObserver((boxes) => {
  const wide = boxes.filter(({ target }) => target.scrollWidth > target.clientWidth);
  // Not at once: the hint changes the size that is being watched.
  requestAnimationFrame(() => {
    for (const entry of boxes) entry.target.classList.toggle("tb-wide", wide.includes(entry));
    for (const { target } of wide) target.tabIndex = 0;
  });
});
function watchBoxes() {
  for (const box of document.querySelectorAll(".tb-scroll, pre > code, .md-typeset__scrollwrap")) {
    watcher.observe(box);
  }
}
watchBoxes();
document.addEventListener("tb-filled", watchBoxes);

// Pointing at a figure shows where it stands on the other side.
document.addEventListener("pointerover", ({ target }) => {
  for (const mark of document.querySelectorAll(".tb-match")) mark.classList.remove("tb-match");
  const key = target.dataset?.figure;
  for (const mark of (key && target.closest(".tb-texts")?.querySelectorAll("[data-figure]")) || []) {
    mark.classList.toggle("tb-match", mark.dataset.figure === key);
  }
});

// Material leaves its search dialog without a name.
document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
