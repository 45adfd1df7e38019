// All the reading of sizes. Each read after a change makes the browser lay the page out again, so
// a frame reads only once it has drawn, unless the widget has been resized.

import { clamp } from "./format.js";

// A panel is drawn at this size until it is in the page.
const UNMEASURED = { width: 320, height: 240, zoom: 1 };
const SMALLEST_SCALE = 0.72;

/** @type {WeakMap<HTMLElement, {width: number, height: number, zoom: number}>} */
const sizes = new WeakMap();

/** @type {(root: HTMLElement, selector: string) => HTMLElement[]} */
const all = (root, selector) => Array.from(root.querySelectorAll(selector));

/** @type {(node: HTMLElement) => number} How much a slide or a full screen magnifies it. */
export function zoomOf(node) {
  const [shown, laidOut] = [node.getBoundingClientRect().width, node.offsetWidth];
  // The second is rounded to a whole pixel.
  return Math.abs(shown - laidOut) <= 1 ? 1 : shown / laidOut;
}

/** @param {HTMLElement} root */
export function measureSurfaces(root) {
  for (const surface of all(root, ".zlab-surface")) {
    const { clientWidth: width, clientHeight: height } = surface;
    if (width > 100) sizes.set(surface, { width, height, zoom: zoomOf(surface) });
  }
}

/** @param {HTMLElement} surface */
export const sizeOf = (surface) => sizes.get(surface) ?? UNMEASURED;

/**
 * @param {HTMLElement} host
 * @param {HTMLElement} root
 * @param {() => boolean} isFilling
 * @param {(hasNewRoom: boolean) => void} onResize
 */
export function watchSurfaces(host, root, isFilling, onResize) {
  const surfaces = all(root, ".zlab-surface");
  // Unless it fills a box, a change of height that comes with none of width is only text growing.
  const room = () => [host.clientWidth, isFilling() && host.clientHeight].join();
  const sizeNow = (/** @type {HTMLElement} */ node) => [node.clientWidth, node.clientHeight];
  const panels = () => [zoomOf(host).toFixed(2), ...surfaces.map(sizeNow)].join();
  let known = [room(), panels()];
  const observer = new ResizeObserver(() => {
    const [before, now] = [known, [room(), panels()]];
    // What is hidden keeps its drawing, which a printer may still want.
    if (host.clientWidth === 0 || before.join() === now.join()) return;
    known = now;
    onResize(before[0] !== now[0]);
  });
  for (const node of [host, ...surfaces]) observer.observe(node);
  return observer;
}

/** @param {HTMLElement} box Shrinks to fit its widest term; failing that, the keyboard scrolls it. */
function fitFormula(box) {
  if (box.clientWidth === 0) return;
  const scale = Number(box.style.getPropertyValue("--zlab-scale") || 1);
  const widest = Math.max(1, ...all(box, "math").map((term) => term.clientWidth));
  const fitting = ((box.clientWidth - 4) * scale) / widest;
  const wanted = clamp(Math.floor(25 * fitting) / 25, SMALLEST_SCALE, 1);
  if (wanted !== scale) box.style.setProperty("--zlab-scale", String(wanted));
  if (fitting < SMALLEST_SCALE) box.tabIndex = 0;
  else box.removeAttribute("tabindex");
}

/** @param {HTMLElement} root Its boxes of text may grow, but never shrink back. */
export function holdText(root) {
  all(root, ".zlab-formula").forEach(fitFormula);
  const boxes = all(root, ".zlab-steady");
  const heights = boxes.map((box) => Number.parseFloat(getComputedStyle(box).height) || 0);
  for (const [k, box] of boxes.entries()) {
    if (!(heights[k] <= Number.parseFloat(box.style.minHeight) + 0.01)) {
      box.style.minHeight = `${heights[k]}px`;
    }
  }
}

/** @param {HTMLElement} root */
export function releaseText(root) {
  for (const box of all(root, ".zlab-steady")) box.style.minHeight = "";
}
