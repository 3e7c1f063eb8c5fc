// Nothing more of reviewing is loaded or shown until a reader asks for it.
{
  const here = new URL(document.currentScript.src);
  const button = document.getElementById("review");
  const key = `tariffbook reviewer ${new URL("../..", here).pathname}`;
  let loading;

  const load = (name, tag, attribute, more) =>
    new Promise((onload, onerror) => {
      const address = new URL(name + here.search, here);
      document.head.append(Object.assign(document.createElement(tag), { [attribute]: address, onload, onerror, ...more }));
    });

  async function open(isAsked) {
    loading ??= Promise.all([
      load("review.css", "link", "href", { rel: "stylesheet" }),
      ...["build.js", "draft.js", "panel.js", "desk.js"].map((name) => load(name, "script", "src", { async: false })),
    ]).then(() => new window.tariffbookReview.Desk(button, new URL("../..", here), key));
    try {
      (await loading).open(isAsked);
    } catch (error) {
      button.textContent = "Reviewing could not be loaded. Reload the page.";
      throw error;
    }
  }

  function isUnderWay() {
    try {
      return JSON.parse(localStorage.getItem(key)).isOpen;
    } catch {
      return false;
    }
  }

  button.hidden = false;
  button.addEventListener("click", () => open(true));
  const isLinkedTo = location.hash === "#review";
  // Or a reload would open it again after Close.
  if (isLinkedTo) history.replaceState(null, "", location.pathname);
  if (isLinkedTo || isUnderWay()) open(isLinkedTo);
}
