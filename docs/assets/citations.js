// The theme's search splits "§ 20 ust. 3" into common words. This puts the cited clause above its results.
{
  const MOST_SHOWN = 8;
  const SPELLINGS = { par: "§", paragraf: "§", ustęp: "ust", punkt: "pkt", litera: "lit", пункт: "п" };
  const root = new URL("..", document.currentScript.src);
  const input = document.querySelector(".md-search__input");
  const results = document.querySelector(".md-search-result");

  const words = (text) =>
    (text.toLowerCase().match(/§|\d+(?:\.\d+)*|\p{L}+/gu) ?? []).map((word) => SPELLINGS[word] ?? word);
  const startsWith = (whole, start) => start.every((word, index) => whole[index] === word);

  // 0 for the very clause, 1 for a part of what is cited, 2 for the clause that holds it.
  function distance(query, { id, cited, tariff, tariffId }) {
    if (query.trim().toLowerCase() === id.toLowerCase()) return 0;
    // A citation may start with its document, as in "terms, § 2". That and the tariff may be left out.
    const [, part = "", place] = cited.match(/^(?:([^\d§]+),)?(.*)$/);
    const own = words(place);
    const names = words(`${part} ${tariff} ${tariffId} clause`).filter((word) => !own.includes(word));
    const asked = words(query).filter((word) => word.length < 3 || !names.includes(word));
    if (!asked.some((word) => /\d/.test(word))) return undefined;
    if (asked.join(" ") === id) return 0;
    if (startsWith(own, asked)) return own.length === asked.length ? 0 : 1;
    return startsWith(asked, own) && own.length > 1 ? 2 + 1 / own.length : undefined;
  }

  function element(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  }

  function item({ id, title, cited, tariff, url }, place) {
    const heading = element("h1", {}, `${id} · ${title}`);
    const article = element("article", { className: "md-search-result__article md-typeset" }, heading, element("p", {}, `${tariff}: ${cited}`));
    // Enter follows the result with the highest score.
    article.dataset.mdScore = 1e9 - place;
    const link = element("a", { className: "md-search-result__link", href: new URL(url, root), tabIndex: -1 }, article);
    return element("li", { className: "md-search-result__item" }, link);
  }

  if (input && results) {
    const list = element("ol", { className: "md-search-result__list tb-cited" });
    const isElsewhere = ({ tariffId }) => !location.href.startsWith(new URL(`${tariffId}/`, root));
    const show = () => {
      const found = window.tariffbookClauses
        .map((clause) => ({ clause, far: distance(input.value, clause) }))
        .filter(({ far }) => far !== undefined)
        .sort((a, b) => a.far - b.far || isElsewhere(a.clause) - isElsewhere(b.clause))
        .filter(({ far }, _, [best]) => far < 2 || far === best.far);
      list.replaceChildren(...found.slice(0, MOST_SHOWN).map(({ clause }, place) => item(clause, place)));
    };
    results.firstElementChild.after(list);
    input.addEventListener("input", show);
    input.addEventListener("focus", show);
    input.form.addEventListener("reset", () => list.replaceChildren());
  }
}
