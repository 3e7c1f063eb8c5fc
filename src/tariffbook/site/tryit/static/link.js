// A case in the address's fragment, which a browser never sends to the server:
// #calculation=quote&reading.ID=CHOICE&amend=KEY+KEY&figures=JSON&case=JSON. The case comes last,
// so a link that was cut short cannot pass for a whole one.

const MOST_CHARACTERS = 500_000;
const READING = "reading.";

export function fragmentOf({ calculation, readings = {}, amendments = [], figures, case: values }) {
  const parts = new URLSearchParams({ calculation });
  for (const [id, choice] of Object.entries(readings)) parts.set(READING + id, choice);
  if (amendments.length) parts.set("amend", amendments.join(" "));
  if (figures) parts.set("figures", JSON.stringify(figures));
  if (values) parts.set("case", JSON.stringify(values));
  return `#${parts}`;
}

// Gives undefined for an ordinary anchor, and throws if the link is damaged.
export function parseFragment(fragment) {
  if (!fragment.startsWith("#calculation=")) return undefined;
  if (fragment.length > MOST_CHARACTERS) throw new Error("it is too long");
  const parts = [...new URLSearchParams(fragment.slice(1))];
  const { calculation, amend, figures, case: json, ...others } = Object.fromEntries(parts);
  const readings = Object.entries(others);
  const isWhole =
    new Map(parts).size === parts.length &&
    readings.every(([name]) => name.startsWith(READING)) &&
    (json !== undefined || parts.length === 1);
  try {
    if (!isWhole) throw new SyntaxError();
    return {
      calculation,
      readings: Object.fromEntries(readings.map(([n, choice]) => [n.slice(READING.length), choice])),
      amendments: amend?.split(" ") ?? [],
      figures: figures === undefined ? undefined : JSON.parse(figures),
      case: json === undefined ? undefined : JSON.parse(json),
    };
  } catch {
    throw new Error("it is damaged, or was cut short");
  }
}
