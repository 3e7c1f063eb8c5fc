// What an address brings to the page: #scenario=ANCHOR for a published scenario,
// #skeleton=TARIFF/CALCULATION, or #text=…&name=… for any text. The name comes last, so a link
// that was cut short cannot pass for a whole one.

export async function fetched(address) {
  const reply = await fetch(address);
  if (!reply.ok) throw new Error(`${address.split("?")[0]} is missing`);
  return reply.json();
}

export function skeletonOf(key, { skeletons }) {
  if (!Object.hasOwn(skeletons, key)) throw new Error("this site has no such calculation");
  return { name: key.replace("/", "-"), text: skeletons[key] };
}

// Gives undefined for an ordinary anchor, and throws if the link is damaged.
export async function startIn(fragment, vocabulary, scenarios) {
  const { scenario, skeleton, text, name } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  if (skeleton) return skeletonOf(skeleton, vocabulary);
  if (scenario) {
    const copies = await fetched(scenarios);
    if (!Object.hasOwn(copies, scenario)) throw new Error("this site no longer has that scenario");
    const title = copies[scenario].match(/^ *Scenario.*?:(.*)/m)[1].toLowerCase();
    return { name: title.match(/[\p{L}\d]+/gu)?.slice(0, 5).join("-") ?? "my", text: copies[scenario] };
  }
  if (text && !name) throw new Error("it was cut short");
  return text ? { name, text } : undefined;
}
