// Labels that keep out of each other's way.

import { keepTextInside, label, textWidth } from "./marks.js";

/** @typedef {import("./types.js").Point} Point */
/**
 * @typedef {object} Label
 * @property {string} text
 * @property {Point[]} places Where its centre may go, the best first.
 * @property {import("./marks.js").Style} [style]
 */

const LINE_PIXELS = 14;
const MARKER_PIXELS = 12;

/**
 * Each label takes its first place that is clear of the markers and of the labels before it. One
 * that finds none is left out, so the same fact must be written somewhere else too.
 * @type {(labels: Label[], markers?: Point[]) => import("./types.js").Mark}
 */
export function labelsApart(labels, markers = []) {
  return (frame) => {
    const taken = markers.map((at) => ({ centre: frame.toPixels(at), width: MARKER_PIXELS }));
    return labels.map(({ text, places, style }) => {
      const width = textWidth(text) + 3;
      for (const at of places) {
        const [x, y] = keepTextInside(frame, frame.toPixels(at), width / 2, width / 2);
        const isClear = taken.every(
          (other) =>
            Math.abs(x - other.centre[0]) >= (width + other.width) / 2 ||
            Math.abs(y - other.centre[1]) >= LINE_PIXELS,
        );
        if (!isClear) continue;
        taken.push({ centre: [x, y], width });
        return label(at, text, style)(frame);
      }
      return null;
    });
  };
}
