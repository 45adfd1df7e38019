// Things to draw in any panel, placed in its data coordinates. A point that is NaN is left out.

import { tree } from "./dom.js";
import { clamp } from "./format.js";

/** @typedef {import("./dom.js").Attributes} Attributes */
/** @typedef {import("./dom.js").Content} Content */
/** @typedef {import("./types.js").Frame} Frame */
/** @typedef {import("./types.js").Mark} Mark */
/** @typedef {import("./types.js").Point} Point */
/** @typedef {"dot" | "ring" | "cross" | "square" | "diamond"} Shape */
/**
 * @typedef {object} Style
 * @property {import("./types.js").Role} [role]
 * @property {boolean} [dashed]
 * @property {boolean} [thin]
 * @property {boolean} [faint]
 * @property {string} [name] Becomes `data-mark`, by which a test can find it.
 */

/** @type {(point: Point) => boolean} */
const isDefined = (point) => !Number.isNaN(point[0]) && !Number.isNaN(point[1]);

/** @type {(kind: string, style: Style) => Attributes} */
export function styled(kind, { role = "text", dashed, thin, faint, name }) {
  const traits = `${dashed ? " zlab-dashed" : ""}${thin ? " zlab-thin" : ""}${faint ? " zlab-faint" : ""}`;
  return { class: `zlab-${kind} zlab-role-${role}${traits}`, "data-mark": name };
}

/** @type {(frame: Frame, pixels: Point, inset?: number) => Point} The nearest pixel in the frame. */
export const keepInside = ({ left, top, right, bottom }, [x, y], inset = 0) => [
  clamp(x, left + inset, right - inset),
  clamp(y, top + inset, bottom - inset),
];

/** @type {(frame: Frame, points: Point[]) => string} */
function pathThrough(frame, points) {
  let path = "";
  let command = "M";
  for (const point of points) {
    if (isDefined(point)) {
      const pixels = frame.toPixels(point);
      path += `${command}${pixels[0]},${pixels[1]}`;
      command = "L";
    } else command = "M";
  }
  return path;
}

/**
 * A gap in place of each point that, like both its neighbours, lies beyond one edge. A browser
 * works out every dash of a line, even far out of sight.
 * @type {(frame: Frame, points: Point[]) => Point[]}
 */
function inView({ xRange, yRange }, points) {
  const beyond = points.map(
    ([x, y]) =>
      Number(x < xRange[0]) |
      (Number(x > xRange[1]) << 1) |
      (Number(y < yRange[0]) << 2) |
      (Number(y > yRange[1]) << 3),
  );
  return points.map((point, k) =>
    beyond[k] & (beyond[k - 1] ?? beyond[k]) & (beyond[k + 1] ?? beyond[k]) ? [NaN, NaN] : point,
  );
}

/** @type {Record<Shape, (size: number) => string>} Each starts from its own centre. */
const OUTLINES = {
  dot: (r) => `m${-r} 0a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0z`,
  ring: (r) => OUTLINES.dot(r),
  cross: (r) => `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`,
  square: (r) => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`,
  diamond: (r) =>
    `m${-1.3 * r} 0l${1.3 * r} ${-1.3 * r} ${1.3 * r} ${1.3 * r} ${-1.3 * r} ${1.3 * r}z`,
};

/**
 * One path for them all: a browser styles, lays out and paints each element separately.
 * @type {(shape: Shape, centres: Point[], size: number, style: Style) => Content}
 */
export function glyphs(shape, centres, size, style) {
  const outline = OUTLINES[shape](size);
  const kind = shape === "ring" ? "line" : shape === "cross" ? "cross" : "solid";
  const d = centres.map(([x, y]) => `M${x} ${y}${outline}`).join("");
  return tree("path", { ...styled(kind, style), d });
}

/** @type {(tip: Point, from: Point, style: Style) => Content} In pixels. */
export function arrowhead([x, y], [fromX, fromY], style) {
  const degrees = Math.round((Math.atan2(y - fromY, x - fromX) * 180) / Math.PI);
  const transform = `translate(${x} ${y}) rotate(${degrees})`;
  return tree("path", { ...styled("solid", style), d: "M0 0L-8 -4V4Z", transform });
}

/** @type {(points: Point[], style?: Style) => Mark} */
export function curve(points, style = {}) {
  return (frame) =>
    tree("path", { ...styled("line", style), d: pathThrough(frame, inView(frame, points)) });
}

/** @type {(corners: Point[], style?: Style) => Mark} A shaded polygon. Corners may be infinite. */
export function area(corners, style = {}) {
  return (frame) => tree("path", { ...styled("area", style), d: pathThrough(frame, corners) });
}

/** @type {(x: number, style?: Style) => Mark} */
export function verticalLine(x, style = {}) {
  return (frame) =>
    curve(
      frame.yRange.map((y) => [x, y]),
      style,
    )(frame);
}

/** @type {(y: number, style?: Style) => Mark} */
export function horizontalLine(y, style = {}) {
  return (frame) =>
    curve(
      frame.xRange.map((x) => [x, y]),
      style,
    )(frame);
}

/** @type {(from: Point, to: Point, style?: Style) => Mark} */
export function arrow(from, to, style = {}) {
  return (frame) =>
    [from, to].every(isDefined) && [
      curve([from, to], style)(frame),
      arrowhead(frame.toPixels(to), frame.toPixels(from), { ...style, name: undefined }),
    ];
}

/**
 * A point outside the frame becomes an arrowhead at the edge, pointing to it.
 * @type {(at: Point, style?: Style & {shape?: Shape, size?: number}) => Mark}
 */
export function marker(at, { shape = "dot", size = 4.5, ...style } = {}) {
  return (frame) => {
    if (!isDefined(at)) return null;
    const pixels = frame.toPixels(at);
    const [x, y] = keepInside(frame, pixels);
    if (x === pixels[0] && y === pixels[1]) return glyphs(shape, [pixels], size, style);
    return arrowhead([x, y], [2 * x - pixels[0], 2 * y - pixels[1]], style);
  };
}

/** @type {(text: string) => number} In pixels, near enough. Measuring would cost a layout. */
export const textWidth = (text) => 6.5 * text.length;

/** @type {(frame: Frame, pixels: Point, before: number, after: number) => Point} */
export const keepTextInside = ({ left, top, right, bottom }, [x, y], before, after) => [
  clamp(x, left + 3 + before, right - 3 - after),
  clamp(y, top + 9, bottom - 9),
];

/**
 * `offset` is in pixels, rightwards and downwards. The text stays inside the frame.
 * @param {Point} at
 * @param {string} text
 * @param {Style & {offset?: Point, anchor?: "start" | "middle" | "end"}} style
 * @returns {Mark}
 */
export function label(at, text, { offset = [0, 0], anchor = "middle", ...style } = {}) {
  return (frame) => {
    if (!isDefined(at)) return null;
    const pixels = frame.toPixels(at);
    const width = textWidth(text);
    const before = width * { start: 0, middle: 0.5, end: 1 }[anchor];
    /** @type {Point} */
    const wanted = [pixels[0] + offset[0], pixels[1] + offset[1]];
    const [x, y] = keepTextInside(frame, wanted, before, width - before);
    return tree("text", { ...styled("label", style), x, y, dy: 4, "text-anchor": anchor }, text);
  };
}
