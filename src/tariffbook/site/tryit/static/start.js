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
    import("./page.js").then((page) => page.start(root)).catch(() => notify("scripts"));
  }
}
