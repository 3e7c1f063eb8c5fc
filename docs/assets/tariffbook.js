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

// A mark tells its meaning, from the page's key, when it is pointed at, tapped or has the focus.
{
  const tip = Object.assign(document.createElement("div"), { className: "tb-tip", hidden: true, ariaHidden: "true" });
  document.body.append(tip);
  const meaningOf = (mark) => document.getElementById(mark.classList[1].replace("tb-", "tb-means-"));

  function describeMarks() {
    for (const mark of document.querySelectorAll(".tb-status:not([aria-describedby], .tb-meanings *)")) {
      if (!meaningOf(mark)) continue;
      mark.setAttribute("aria-describedby", meaningOf(mark).id);
      // A summary takes the focus for its mark.
      if (!mark.closest("summary")) mark.tabIndex = 0;
    }
  }

  function tell({ target }) {
    const mark = target.closest?.(".tb-status") ?? (target.matches?.("summary:focus-visible") && target.querySelector(".tb-status"));
    tip.hidden = !(mark && mark.checkVisibility?.() !== false && meaningOf(mark)) || Boolean(mark.closest(".tb-meanings"));
    if (tip.hidden) return;
    tip.textContent = meaningOf(mark).textContent;
    const { left, top, bottom } = mark.getBoundingClientRect();
    const room = document.documentElement.clientWidth - tip.offsetWidth - 8;
    const fitsBelow = bottom + tip.offsetHeight + 8 < innerHeight;
    tip.style.left = `${scrollX + Math.max(8, Math.min(left, room))}px`;
    tip.style.top = `${scrollY + (fitsBelow ? bottom + 4 : top - tip.offsetHeight - 4)}px`;
  }

  describeMarks();
  document.addEventListener("tb-filled", describeMarks);
  for (const type of ["pointerover", "focusin", "click"]) document.addEventListener(type, tell);
  document.addEventListener("keydown", ({ key }) => (tip.hidden ||= key === "Escape"));
}

// Material leaves its search dialog without a name.
document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
