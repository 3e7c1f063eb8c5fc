// A classic script, because a page opened from disk may not load modules.
{
  const root = document.querySelector(".write");
  const notify = (name) => (root.querySelector(`[data-notice=${name}]`).hidden = false);

  if (location.protocol === "file:") notify("disk");
  else import("./page.js").then((page) => page.start(root)).catch(() => notify("scripts"));
}
