// Stem plots and line plots. What leaves the axes is marked by an arrowhead at the edge.

import { fitRange } from "./axes.js";
import { tree } from "./dom.js";
import { clamp, roundTo } from "./format.js";
import { arrowhead, curve, glyphs, styled } from "./marks.js";
import { chart } from "./panel.js";

/** @typedef {import("./axes.js").Axis} Axis */
/** @typedef {import("./marks.js").Shape} Shape */
/** @typedef {import("./marks.js").Style} Style */
/** @typedef {import("./panel.js").Key} Key */
/** @typedef {import("./panel.js").PanelSettings} PanelSettings */
/** @typedef {import("./panel.js").Scene} Scene */
/** @typedef {import("./types.js").Mark} Mark */
/** @typedef {import("./types.js").Point} Point */
/** @typedef {import("./types.js").Range} Range */
/** @typedef {Style & {values: number[], first?: number, label?: string, shape?: Shape}} Samples */
/** @typedef {Style & {x: number[], y: number[], label?: string}} Line */
/** @typedef {Omit<Axis, "range"> & {range?: Range}} LooseAxis With no range, it fits the data. */

/** @type {Shape[]} Series differ in shape as well as in colour. */
const SHAPES = ["dot", "square", "diamond", "ring"];

/** @type {(range: Range, y: number) => number} 1 above the range, −1 below, and otherwise 0. */
const sideOf = ([low, high], y) => Number(y > high) - Number(y < low);

/**
 * `nudge` moves the stems sideways, as a fraction of the distance between two samples.
 * @type {(points: Point[], style?: Style & {shape?: Shape, nudge?: number}) => Mark}
 */
export function stems(
  points,
  { shape = "dot", nudge = 0, name = "stem", role = "sequence", ...rest } = {},
) {
  const style = { role, ...rest };
  return (frame) => {
    const gap = (frame.right - frame.left) / Math.max(1, points.length);
    const size = roundTo(clamp(gap / 3, 1.5, 3.75), 0.05);
    const shift = nudge * Math.min(gap, 24);
    const base = clamp(frame.toPixels([1, 0])[1], frame.top, frame.bottom);
    let stalks = "";
    /** @type {Point[]} */
    const heads = [];
    /** @type {import("./dom.js").Content[]} */
    const arrowheads = [];
    for (const point of points) {
      if (Number.isNaN(point[1])) continue;
      const pixels = frame.toPixels(point);
      const x = pixels[0] + shift;
      const y = clamp(pixels[1], frame.top, frame.bottom);
      const side = sideOf(frame.yRange, point[1]);
      stalks += `M${x} ${base}V${y + 4 * side}`;
      if (side === 0) heads.push([x, y]);
      else arrowheads.push(arrowhead([x, y], [x, y + side], { ...style, name: `${name}-clipped` }));
    }
    return [
      tree("path", { ...styled("stem", style), d: stalks }),
      glyphs(shape, heads, size, { ...style, name }),
      arrowheads,
    ];
  };
}

/** @type {(points: Point[], style?: Style) => Mark} A curve, with an arrowhead where it is away. */
export function trace(points, style = {}) {
  return (frame) => {
    const sides = points.map(([, y]) => sideOf(frame.yRange, y));
    const departures = points.flatMap(([x], k) => {
      if (sides[k] === 0 || sides[k] === sides[k - 1]) return [];
      const [left] = frame.toPixels([x, 1]);
      const edge = sides[k] > 0 ? frame.top : frame.bottom;
      return arrowhead([left, edge], [left, edge + sides[k]], { ...style, name: "departure" });
    });
    return [curve(points, style)(frame), departures];
  };
}

/**
 * A range for samples that may grow without bound: it shows how they start, and lets the rest go.
 * @type {(values: number[], first: number) => Range}
 */
export function rangeNearOrigin(values, first) {
  const nearest = values
    .map((value, k) => ({ size: Math.abs(value), away: Math.abs(first + k) }))
    .filter(({ size }) => size > 0)
    .toSorted((a, b) => a.away - b.away)
    .slice(0, 3);
  const limit = 6 * Math.max(0, ...nearest.map(({ size }) => size));
  const fitting = values.filter((value) => Math.abs(value) <= limit);
  const largest = Math.max(0, ...fitting.map(Math.abs));
  return fitRange(values.map((value) => clamp(value, -largest, largest)));
}

/** @type {(series: (Style & {label?: string, shape: Key["shape"]})[]) => Key[]} */
const keysOf = (series) =>
  series.flatMap(({ label, shape, role = "sequence", dashed, thin, faint }) =>
    label ? { label, shape, role, dashed, thin, faint } : [],
  );

/**
 * Samples against n. `marks` go behind the stems.
 * @param {PanelSettings} settings
 */
export function stemPlot(settings) {
  const panel = chart(settings);

  /** @param {Scene & {series: Samples[], y: LooseAxis, x?: LooseAxis}} scene */
  function draw({ series, x, y, marks = [], legend = [], ...scene }) {
    const shaped = series.map((samples, k) => ({ shape: SHAPES[k % SHAPES.length], ...samples }));
    const ends = series.flatMap(({ first = 0, values }) => [first, first + values.length - 1]);
    const [firstN, lastN] = ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [0, 1];
    const stemMarks = shaped.map(({ values, first = 0, ...style }, k) => {
      const nudge = (0.5 * (k - (series.length - 1) / 2)) / series.length;
      return stems(
        values.map((value, index) => [first + index, value]),
        { ...style, nudge },
      );
    });
    panel.draw({
      ...scene,
      x: { label: "n", ticks: "whole", ...x, range: x?.range ?? [firstN - 0.8, lastN + 0.8] },
      y: { ...y, range: y.range ?? fitRange(series.flatMap(({ values }) => values)) },
      marks: [...marks, ...stemMarks],
      legend: [...keysOf(shaped), ...legend],
    });
  }

  return { element: panel.element, draw };
}

/**
 * Curves against any variable. `marks` go in front of the curves.
 * @param {PanelSettings} settings
 */
export function linePlot(settings) {
  const panel = chart(settings);

  /** @param {Scene & {series: Line[], x: Axis, y: LooseAxis}} scene */
  function draw({ series, y, marks = [], legend = [], ...scene }) {
    const traces = series.map(({ x: xs, y: ys, ...style }) =>
      trace(
        xs.map((at, k) => [at, ys[k]]),
        { role: "sequence", name: "trace", ...style },
      ),
    );
    panel.draw({
      ...scene,
      y: { ...y, range: y.range ?? fitRange(series.flatMap((line) => line.y)) },
      marks: [...traces, ...marks],
      legend: [...keysOf(series.map((line) => ({ ...line, shape: "line" }))), ...legend],
    });
  }

  return { element: panel.element, draw };
}
