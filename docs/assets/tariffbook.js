// Small aids for reading. Every page is whole without them.

for (const button of document.querySelectorAll(".tb-fold")) {
  let isFolded = false;
  button.hidden = false;
  button.addEventListener("click", () => {
    isFolded = !isFolded;
    button.textContent = isFolded ? "Unfold the scenarios" : "Fold the scenarios";
    for (const scenario of document.querySelectorAll(".tb-scenario")) scenario.open = !isFolded;
  });
}

// What scrolls sideways must say so, and be reachable by keyboard.
const watcher = new ResizeObserver((boxes) => {
  const wide = boxes.filter(({ target }) => target.scrollWidth > target.clientWidth);
  // Not at once: the hint changes the size that is being watched.
  requestAnimationFrame(() => {
    for (const entry of boxes) entry.target.classList.toggle("tb-wide", wide.includes(entry));
    for (const { target } of wide) target.tabIndex = 0;
  });
});
for (const box of document.querySelectorAll(".tb-scroll, pre > code, .md-typeset__scrollwrap")) {
  watcher.observe(box);
}

// Material leaves its search dialog without a name.
document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
