// Formulas that Python wrote. latex2mathml leaves spacing and bracket matching to the renderer,
// and browsers do neither, so they are done here.

import { flatten, tree } from "./dom.js";
import { group, NEGATIVE, signOf, THIN_SPACE } from "./mathml.js";

/** @typedef {import("./dom.js").Tree} Tree */
/** @typedef {Tree | string} Item */

const KEPT_ATTRIBUTES = new Set(["stretchy", "width", "mathvariant", "linethickness", "accent"]);
const OPENING = new Set(["(", "[", "{"]);
const CLOSING = new Set([")", "]", "}"]);
const BEFORE_A_PREFIX = new Set([...OPENING, "=", "≈", "<", ">", ","]);

/** @type {(item: Item) => boolean} Such as cos. */
const isFunctionName = (item) =>
  typeof item !== "string" && item.tag === "mi" && String(item.children[0]).length > 1;

/** @type {(items: Item[]) => Item[]} */
const withSpacing = (items) =>
  items.flatMap((item, k) => {
    const before = signOf(items[k - 1]);
    if (signOf(item) === "−" && (k === 0 || BEFORE_A_PREFIX.has(before))) return [NEGATIVE];
    return isFunctionName(item) && k > 0 && !before ? [THIN_SPACE, item] : [item];
  });

/** @type {(items: Item[]) => Item[]} Each pair of brackets, with what it holds, becomes a group. */
function nested(items) {
  /** @type {Item[][]} */
  const open = [[]];
  for (const item of items) {
    if (OPENING.has(signOf(item))) open.push([]);
    open[open.length - 1].push(item);
    // The last bracket of (…)ⁿ comes as the base of the power.
    const base = typeof item !== "string" && item.tag === "msup" ? item.children[0] : item;
    if (CLOSING.has(signOf(base)) && open.length > 1) {
      const closed = group(withSpacing(open.pop() ?? []));
      open[open.length - 1].push(closed);
    }
  }
  return open.flat();
}

/** @type {(node: Node) => Item[]} Only MathML, and only attributes that do nothing but style it. */
function copy(node) {
  if (!(node instanceof Element)) return flatten(node.textContent);
  const tag = node.localName;
  if (!tag.startsWith("m")) return [];
  const kept = [...node.attributes].filter(({ name }) => KEPT_ATTRIBUTES.has(name));
  const attributes = Object.fromEntries(kept.map(({ name, value }) => [name, value]));
  if (tag === "mo" && node.textContent === "|")
    Object.assign(attributes, { lspace: "0", rspace: "0" });

  const children = [...node.childNodes].flatMap(copy);
  if (tag !== "mrow") return [tree(tag, attributes, children)];
  return [tree(tag, attributes, withSpacing(nested(children)))];
}

/** @type {(markup: string) => Item[]} */
function parse(markup) {
  const { documentElement } = new DOMParser().parseFromString(markup, "application/xml");
  return [...documentElement.childNodes]
    .flatMap(copy)
    .flatMap((item) => (typeof item !== "string" && item.tag === "mrow" ? item.children : item));
}

/** @type {Map<string, Item[]>} Parsing makes a document, which is too slow for every frame. */
const parsed = new Map();
const MOST_KEPT = 500;

/** @type {(markup: string) => Item[]} From the MathML that `plain.mathml` returns. */
export function fromPython(markup) {
  if (parsed.size > MOST_KEPT) parsed.clear();
  const items = parsed.get(markup) ?? parse(markup);
  parsed.set(markup, items);
  return [...items];
}
