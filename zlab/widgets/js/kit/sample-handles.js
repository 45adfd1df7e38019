// Samples that the reader drags up and down.

import { niceStep } from "./axes.js";
import { clamp, formatNumber, roundTo } from "./format.js";
import { label } from "./marks.js";

/** @typedef {import("./types.js").Role} Role */
/**
 * @typedef {object} Placing
 * @property {(index: number) => number} position Along the horizontal axis.
 * @property {(index: number) => string} name
 * @property {Role} [role]
 * @property {boolean} [quiet] For a short panel, where grips would hide the stems.
 * @property {(index: number) => void} [select]
 */

/** @type {(values: number[]) => number} A round height with room above the tallest sample. */
function reachOf(values) {
  const tallest = Math.min(1e300, Math.max(0, ...values.map(Math.abs)));
  return tallest === 0 || (tallest >= 0.5 && tallest <= 4) ? 4 : niceStep(tallest);
}

/** @type {(at: import("./types.js").Point, role?: Role, gap?: number) => import("./types.js").Mark} */
export function valueLabel(at, role = "text", gap = 13) {
  return (frame) => {
    const beyond = at[1] < 0 ? gap : -gap;
    const y = frame.toPixels(at)[1] + beyond;
    // Where a short panel has no room beyond the stem's head, the number stands beside it.
    const hasRoom = y > frame.top + 5 && y < frame.bottom - 5;
    return label(at, formatNumber(at[1]), {
      role,
      name: "value",
      offset: hasRoom ? [0, beyond] : [7, 0],
      anchor: hasRoom ? "middle" : "start",
    })(frame);
  };
}

/**
 * Returns the function that gives a list of samples its handles and its vertical range.
 * @param {import("./types.js").Binding<number[]>} binding
 */
export function sampleHandles(binding) {
  // The range is fitted only to samples that came from elsewhere, so it holds still in a drag.
  let dragged = { values: "", reach: 0 };

  /** @type {(values: number[], placing: Placing) => {range: import("./types.js").Range, handles: import("./handles.js").Handle[]}} */
  return (values, { position, name, role = "sequence", quiet, select }) => {
    const reach = dragged.values === String(values) ? dragged.reach : reachOf(values);
    const step = niceStep(reach / 10);
    /** @type {(index: number, height: number) => void} */
    function move(index, height) {
      const current = binding.get();
      const moved = values.map((_, k) =>
        k === index ? roundTo(clamp(height, -reach, reach), step) + 0 : (current[k] ?? 0),
      );
      dragged = { values: String(moved), reach };
      binding.set(moved);
    }
    return {
      range: [-1.3 * reach, 1.3 * reach],
      handles: values.map((value, index) => ({
        id: `sample-${index}`,
        label: name(index),
        at: [position(index), value],
        along: "y",
        step,
        role,
        quiet,
        move: ([, height]) => move(index, height),
        select: () => select?.(index),
      })),
    };
  };
}
