// Points that move by mouse, touch and keyboard. They are HTML elements over the drawing, so that
// they keep the focus between frames and a finger elsewhere still scrolls the page.

import { element, setAttributes } from "./dom.js";
import { formatNumber, roundTo } from "./format.js";
import { keepInside } from "./marks.js";
import { zoomOf } from "./measure.js";

/** @typedef {import("./types.js").Frame} Frame */
/** @typedef {import("./types.js").Point} Point */
/**
 * A handle is only the grip: draw the thing that it moves as a mark.
 * @typedef {object} Handle
 * @property {string} id The same from frame to frame.
 * @property {string} label
 * @property {Point} at
 * @property {(to: Point) => void} move
 * @property {() => void} [remove] On Delete, Backspace or a double click.
 * @property {() => void} [select] On gaining the focus.
 * @property {"x" | "y"} [along] The one direction in which it moves.
 * @property {number} [step] Of one arrow key: 0.01 by default, and ten times that with Shift.
 * @property {string} [valueText] What a screen reader says of its position.
 * @property {import("./types.js").Role} [role]
 * @property {boolean} [quiet] Shows the grip only under the pointer or in focus.
 * @property {boolean} [onTop] Takes the pointer where it overlaps another handle.
 * @property {boolean} [tabbable] False for a twin, such as the lower pole of a pair.
 * @property {(to: Point, reach: number) => Point} [snap] Adjusts a drag, unless Alt is held.
 *   `reach` is a few pixels, in units of y.
 * @property {(from: Point, to: Point) => Point} [stop] Adjusts a step made by key.
 */

const SNAP_PIXELS = 5;
const DEFAULT_STEP = 0.01;
/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @type {(surface: HTMLElement, event: MouseEvent) => Point} */
export function pixelsOf(surface, event) {
  const [box, zoom] = [surface.getBoundingClientRect(), zoomOf(surface)];
  return [(event.clientX - box.left) / zoom, (event.clientY - box.top) / zoom];
}

/** @type {(handle: Handle, to: Point) => Point} */
const constrain = ({ at, along }, [x, y]) => [along === "y" ? at[0] : x, along === "x" ? at[1] : y];

/** One handle's element, and what it was last drawn with. */
class Grip {
  /** @type {Point | null} From the pointer to the handle, during a drag. */
  #offset = null;
  /** @type {import("./dom.js").Attributes} */
  #attributes = {};

  /**
   * @param {HTMLElement} surface
   * @param {Handle} handle
   * @param {Frame} frame
   */
  constructor(surface, handle, frame) {
    this.surface = surface;
    this.handle = handle;
    this.frame = frame;
    this.node = element("div", { role: "slider", "data-handle": handle.id });
    this.node.addEventListener("pointerdown", (event) => this.#grab(event));
    this.node.addEventListener("pointermove", (event) => this.#drag(event));
    this.node.addEventListener("lostpointercapture", () => (this.#offset = null));
    this.node.addEventListener("keydown", (event) => this.#press(event));
    this.node.addEventListener("dblclick", () => this.#remove());
    this.node.addEventListener("focus", () => this.handle.select?.());
    surface.append(this.node);
  }

  get #pixels() {
    return keepInside(this.frame, this.frame.toPixels(this.handle.at));
  }

  /** @type {(handle: Handle, frame: Frame) => void} */
  show(handle, frame) {
    this.handle = handle;
    this.frame = frame;
    const { at, along, role = "accent", quiet } = handle;
    const axis = along === "y" ? 1 : 0;
    const [low, high] = along === "y" ? frame.yRange : frame.xRange;
    const [x, y] = this.#pixels;
    const position = (along ? [at[axis]] : at).map((value) => formatNumber(value)).join(", ");
    const attributes = {
      class: `zlab-handle zlab-role-${role}${quiet ? " zlab-quiet" : ""}`,
      style: `translate: ${x}px ${y}px${handle.onTop ? "; z-index: 1" : ""}`,
      tabindex: handle.tabbable === false ? -1 : 0,
      "aria-label": handle.label,
      "aria-valuenow": at[axis],
      "aria-valuemin": low,
      "aria-valuemax": high,
      "aria-valuetext": handle.valueText ?? position,
    };
    setAttributes(this.node, attributes, this.#attributes);
    this.#attributes = attributes;
  }

  /** @param {PointerEvent} event */
  #grab(event) {
    if (event.button !== 0) return;
    event.preventDefault();
    const [x, y] = pixelsOf(this.surface, event);
    this.#offset = [this.#pixels[0] - x, this.#pixels[1] - y];
    this.node.setPointerCapture(event.pointerId);
    this.node.focus({ preventScroll: true });
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (!this.#offset) return;
    const { handle, frame } = this;
    const pointer = pixelsOf(this.surface, event);
    const [x, y] = keepInside(frame, [pointer[0] + this.#offset[0], pointer[1] + this.#offset[1]]);
    const to = constrain(handle, frame.toData([x, y]));
    const reach = frame.toData([x, y - SNAP_PIXELS])[1] - frame.toData([x, y])[1];
    handle.move(handle.snap && !event.altKey ? constrain(handle, handle.snap(to, reach)) : to);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key in ARROWS) this.#step(ARROWS[event.key], event.shiftKey ? 10 : 1);
    else if (event.key === "Delete" || event.key === "Backspace") this.#remove();
    else return;
    event.preventDefault();
  }

  /** @type {(direction: Point, count: number) => void} */
  #step([right, up], count) {
    const { handle, frame } = this;
    const { at, along, step = DEFAULT_STEP } = handle;
    // As on a native slider, all four arrows work where there is one direction.
    const [dx, dy] = along ? [right + up, right + up] : [right, up];
    /** @type {(value: number, sign: number, range: number[]) => number} */
    const advance = (value, sign, [low, high]) => {
      const next = roundTo(value + sign * count * step, step);
      const leaves = sign > 0 ? next > high : next < low;
      return sign === 0 || leaves ? value : next;
    };
    const to = constrain(handle, [
      advance(at[0], dx, frame.xRange),
      advance(at[1], dy, frame.yRange),
    ]);
    const stopped = handle.stop?.(at, to) ?? to;
    // A second key may come before the next frame.
    this.handle = { ...handle, at: stopped };
    handle.move(stopped);
  }

  #remove() {
    if (!this.handle.remove) return;
    this.surface.focus({ preventScroll: true });
    this.handle.remove();
  }
}

/**
 * Returns the function that keeps a surface's handles in step with a list.
 * @type {(surface: HTMLElement) => (handles: Handle[], frame: Frame) => void}
 */
export function handleLayer(surface) {
  /** @type {Map<string, Grip>} */
  const grips = new Map();
  return (handles, frame) => {
    // The focus rests here when its handle is removed.
    if (handles.some((handle) => handle.remove)) surface.tabIndex = -1;
    for (const [id, grip] of grips) {
      if (handles.some((handle) => handle.id === id)) continue;
      grip.node.remove();
      grips.delete(id);
    }
    for (const handle of handles) {
      const grip = grips.get(handle.id) ?? new Grip(surface, handle, frame);
      grips.set(handle.id, grip);
      grip.show(handle, frame);
    }
  };
}
