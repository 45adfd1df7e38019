// The pieces of a formula, as MathML.

import { flatten, tree } from "./dom.js";
import { formatComplex, formatNumber, fractionOfPi, isShownExactly } from "./format.js";

/** @typedef {import("../numerics/complex.js").Complex} Complex */
/** @typedef {import("./dom.js").Content} Content */
/** @typedef {import("./dom.js").Tree} Tree */

/** @type {(...content: Content[]) => Tree} */
export const group = (...content) => tree("mrow", {}, content);

/** @type {(content: Content) => Tree} With no needless group: each is one more box to lay out. */
function single(content) {
  const items = flatten(content);
  const [first] = items;
  return items.length === 1 && typeof first !== "string" && first.tag !== "mo"
    ? first
    : group(items);
}

/** @type {(name: string) => Tree} */
export const symbol = (name) => tree("mi", {}, name);

/** @type {(sign: string) => Tree} */
export const operator = (sign) => tree("mo", {}, sign);

/** @type {(text: string) => Tree} */
export const words = (text) => tree("mtext", {}, text);

export const THIN_SPACE = tree("mspace", { width: "0.17em" });
/** A minus sign that belongs to what follows it. */
export const NEGATIVE = tree("mo", { form: "prefix", lspace: "0", rspace: "0" }, "−");

/** @type {(top: Content, bottom: Content) => Tree} */
export const fraction = (top, bottom) => tree("mfrac", {}, single(top), single(bottom));

/** @type {(base: Content, exponent: Content) => Tree} */
export const raised = (base, exponent) => tree("msup", {}, single(base), single(exponent));

/** @type {(base: Content, index: Content) => Tree} */
export const subscripted = (base, index) => tree("msub", {}, single(base), single(index));

/** @type {(content: Content, pair?: string) => Tree} `pair` is "()", "[]" or "||". */
export function bracketed(content, pair = "()") {
  const tall = flatten(content).some((item) => typeof item !== "string" && item.tag === "mfrac");
  const [open, close] = [...pair].map((sign) =>
    tree("mo", { stretchy: String(tall), lspace: "0", rspace: "0" }, sign),
  );
  return group(open, single(content), close);
}

/** @type {(role: import("./types.js").Role, ...content: Content[]) => Tree} */
export const coloured = (role, ...content) => tree("mrow", { class: `zlab-role-${role}` }, content);

/** @type {(value: number) => Content} */
export const number = (value) => [
  value < 0 && NEGATIVE,
  tree("mn", {}, formatNumber(Math.abs(value))),
];

/** @type {(z: Complex) => Content} */
export const complexNumber = (z) => tree("mn", {}, formatComplex(z));

/** @type {(value: number, factor?: Content) => Content} Times `factor`, as in πn/4 or 0.54n. */
export function angle(value, factor) {
  const [numerator, denominator] = fractionOfPi(Math.abs(value)) ?? [0, 1];
  if (numerator === 0) return [number(value), factor && [THIN_SPACE, factor]];
  const multiple = [numerator > 1 && number(numerator), symbol("π"), factor];
  const slash = tree("mo", { lspace: "0", rspace: "0", stretchy: "false" }, "/");
  return [value < 0 && NEGATIVE, multiple, denominator > 1 && [slash, number(denominator)]];
}

/** @type {(...values: number[]) => Tree} "=" if these numbers are shown in full, and "≈" if not. */
export const equals = (...values) => operator(values.every(isShownExactly) ? "=" : "≈");

/**
 * Σ coefficient · factor, as it is written by hand: no zero terms, no 1·, and no "+ −".
 * @type {(terms: {coefficient: number, factor?: Content}[]) => Content}
 */
export function sum(terms) {
  const present = terms.filter(({ coefficient }) => coefficient !== 0);
  if (present.length === 0) return number(0);
  return present.map(({ coefficient, factor }, k) => {
    const size = Math.abs(coefficient);
    const sign = k === 0 ? coefficient < 0 && NEGATIVE : operator(coefficient < 0 ? "−" : "+");
    if (flatten(factor).length === 0) return [sign, number(size)];
    return [sign, formatNumber(size) !== "1" && [number(size), THIN_SPACE], factor];
  });
}

/** @type {(content: Content) => Tree} A formula within a line of text. */
export const inline = (content) => tree("math", {}, content);

/** @type {(item: Tree | string | undefined) => string} The sign, if the item is an operator. */
export const signOf = (item) =>
  typeof item === "object" && item.tag === "mo" ? String(item.children[0]) : "";
