// Rational functions with real coefficients, as gain · ∏(z − zero) / ∏(z − pole).

import * as complex from "./complex.js";
import { fromRoots, integers } from "./polynomial.js";
import { roots } from "./roots.js";

/** @typedef {import("./complex.js").Complex} Complex */
/** @typedef {import("./polynomial.js").Root} Root */
/** @typedef {{zeros: Root[], poles: Root[], gain: number}} Rational The origin's roots included. */
/** @typedef {{inner: number, outer: number | null}} Ring With no outer edge, `outer` is null. */

/** @type {(list: Root[]) => number} */
const degree = (list) => list.reduce((sum, { order }) => sum + order, 0);

/** @type {(b: number[], a: number[]) => Rational} From coefficients of z⁻¹, as lfilter's. */
export function fromCoefficients(b, a) {
  /** @param {number[]} list */
  const padded = (list) => integers(0, Math.max(b.length, a.length) - 1).map((k) => list[k] ?? 0);
  /** @param {number[]} list */
  const leading = (list) => list.find((c) => c !== 0) ?? 0;
  return { zeros: roots(padded(b)), poles: roots(padded(a)), gain: leading(b) / leading(a) };
}

/**
 * Coefficients of z⁻¹, with X = z^advance · B / A. A causal system has no advance.
 * @type {(rational: Rational) => {b: number[], a: number[], advance: number}}
 */
export function toCoefficients({ zeros, poles, gain }) {
  /** @param {Root[]} list */
  const expand = (list) => fromRoots(list.filter(({ at }) => complex.abs(at) > 0));
  const delay = degree(poles) - degree(zeros);
  const b = [...integers(1, delay).map(() => 0), ...expand(zeros).map((c) => gain * c)];
  return { b, a: expand(poles), advance: Math.max(0, -delay) };
}

/** @type {(rational: Rational) => Rational} Without the poles and zeros that coincide. */
export function cancel({ zeros, poles, gain }) {
  if (gain === 0) return { zeros: [], poles: [], gain };
  /** @type {(list: Root[], others: Root[]) => Root[]} */
  const remaining = (list, others) =>
    list
      .map(({ at, order }) => {
        const here = others.filter((other) => complex.distance(other.at, at) <= complex.TOLERANCE);
        return { at, order: order - degree(here) };
      })
      .filter(({ order }) => order > 0);
  return { zeros: remaining(zeros, poles), poles: remaining(poles, zeros), gain };
}

/** @type {(rational: Rational, z: Complex) => Complex} On a pole it is [Infinity, 0], not NaN. */
export function valueAt({ zeros, poles, gain }, z) {
  let value = complex.scale(complex.ONE, gain);
  let vanishing = 0;
  /** @type {(root: Root, sign: number) => void} */
  const include = ({ at, order }, sign) => {
    const factor = complex.subtract(z, at);
    if (complex.abs(factor) <= complex.TOLERANCE) vanishing += sign * order;
    else if (order === 1) value = (sign > 0 ? complex.multiply : complex.divide)(value, factor);
    else value = complex.multiply(value, complex.power(factor, sign * order));
  };
  for (const zero of zeros) include(zero, 1);
  for (const pole of poles) include(pole, -1);
  if (vanishing > 0 || gain === 0) return complex.ZERO;
  return vanishing < 0 ? [Infinity, 0] : value;
}

/** @type {(rational: Rational) => Ring[]} Every possible ROC, innermost first. */
export function rings(rational) {
  const radii = cancel(rational).poles.map(({ at }) => complex.abs(at));
  const edges = [0, ...radii]
    .toSorted((a, b) => a - b)
    .filter((radius, k, all) => k === 0 || radius - all[k - 1] > complex.TOLERANCE);
  return edges.map((inner, k) => ({ inner, outer: edges[k + 1] ?? null }));
}

/** @type {(ring: Ring, radius: number) => boolean} The edges are not in the ring. */
export const ringHolds = ({ inner, outer }, radius) =>
  radius > inner + complex.TOLERANCE && radius < (outer ?? Infinity) - complex.TOLERANCE;
