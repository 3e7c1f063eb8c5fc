// Completing phrases, for the scenario's tariff and the step's kind, and tags.

import { snippet } from "@codemirror/autocomplete";
import { element } from "./dom.js";
import { matched } from "./outline.js";

// A placeholder, or a number or date with its unit.
const VALUE = /(?<![^\s"])(?:<[^>]*>|-?\d(?:[\d.,-]| \d)*)(?: ?%| [A-Z]{3}\b)?(?![^\s"])/g;

export function completions(vocabulary, outline) {
  return ({ state, pos, explicit }) => {
    const line = state.doc.lineAt(pos);
    const before = line.text.slice(0, pos - line.from);
    const { kind, isStep, words } = outline.read(before);
    const rest = line.text.slice(before.length);
    const typed = kind === "tags" ? before.match(/@\S*$/)?.[0] : isStep ? words : undefined;
    const replaced = isStep ? rest : rest.match(/^\S*/)[0];
    // Accepting replaces the whole step or tag, so it is offered in mid-line only when asked for.
    if (typed === undefined || (replaced.trim() && !explicit)) return null;
    const context = outline.at(state.doc, line.number);
    const options = (isStep ? phrases : tags)(vocabulary, context, typed, explicit);
    return { from: pos - typed.length, to: pos + replaced.length, options, filter: false };
  };
}

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

// Those that start with what was typed, then those that have all its words, in any order.
function ranked(offers, typed, textOf, hasWords) {
  const starts = (offer) => textOf(offer).toLowerCase().startsWith(typed.toLowerCase());
  return [...offers.filter(starts), ...offers.filter((offer) => !starts(offer) && hasWords(offer))];
}

const holds = (text, wanted) =>
  wanted.every((part) => wordsOf(text).some((word) => word.startsWith(part)));

function tags({ tags, phrases }, { tariff }, typed, explicit) {
  const name = typed.slice(1);
  if (!explicit && tags.some(({ tag }) => tag === name)) return [];
  const isOwn = (offer) => !(tariff in phrases && offer.tariff in phrases) || offer.tariff === tariff;
  const fits = ({ tag, title }) =>
    /\d/.test(name) ? tag.toLowerCase().includes(name.toLowerCase()) : holds(`${tag} ${title}`, wordsOf(name));
  const offers = ranked(tags.filter(isOwn), name, ({ tag }) => tag, fits);
  const isExact = ({ tag }) => tag.endsWith(`/${name}`);
  offers.sort((a, b) => isExact(b) - isExact(a));
  return offers.map(({ tag, title }) => ({ label: `@${tag}`, detail: title }));
}

function phrases(vocabulary, { tariff, kind, scenario }, typed, explicit) {
  const all = Object.hasOwn(vocabulary.phrases, tariff) ? vocabulary.phrases[tariff] : vocabulary.firstSteps;
  const offers = all.filter((offer) => offer.kind === kind);
  // Enter after a finished step must start a new line, and not put another step in its place.
  if (!explicit && offers.some(({ text }) => text.toLowerCase() === typed.toLowerCase())) return [];
  const values = typed.match(VALUE) ?? [];
  const isFinished = (offer) =>
    (offer.text.includes("…") || values.length) && matched(offer.pattern, typed)?.slice(1).every(Boolean);
  const mayDiffer = explicit || !(typed.trimEnd().endsWith(">") || offers.some(isFinished));
  const begun = mayDiffer ? typed.replace(VALUE, "…") : typed;
  const wanted = wordsOf(begun);
  const fits = ({ text }) => mayDiffer && text.split("…").length > values.length && holds(text, wanted);

  // What the scenario's calculation requires comes first, and what it does not read comes last.
  const isSaid = ({ pattern }) => scenario.some(({ isStep, words }) => isStep && matched(pattern, words));
  const asked = all.filter((offer) => offer.kind === "when" && isSaid(offer)).flatMap((when) => when.calculations);
  const concerns = (names) => names.some((name) => !asked.length || asked.includes(name));
  const steps = scenario.map(({ words }) => words.replace(/["“”]/g, "").trim().toLowerCase());
  const needed = offers.filter(({ text, needs }) => needs && steps.includes(text.toLowerCase())).flatMap(({ needs }) => needs);
  const rank = ({ pattern, requiredBy, calculations }) =>
    needed.includes(pattern) ? -1 : concerns(requiredBy) ? 0 : concerns(calculations) ? 1 : calculations.length ? 3 : 2;
  offers.sort((a, b) => rank(a) - rank(b));

  return ranked(offers, begun, ({ text }) => text, fits).map((offer) => option(offer, values));
}

// The values that were typed fill the first places, and Tab goes through the others.
function option({ text, title, example, hints, table = [] }, values) {
  let place = 0;
  const lines = [text, ...table].join("\n").replace(/[{}]/g, "\\$&");
  const template = lines.replaceAll("…", () => values[place++] ?? `\${${place}:…}`);
  const notes = () => [example && element("pre", {}, example), ...hints.map((hint) => element("p", {}, hint))];
  return {
    label: text,
    detail: title,
    apply: snippet(`${template}\${0}`),
    info: example || hints.length ? () => element("div", {}, ...notes()) : undefined,
  };
}
