// Fitting a widget to a box that the page gives it: the whole screen, a slide, or a page of its own.
// A host with `--zlab-fill: 1` is such a box. The widget takes the largest type at which all fits.

import { element } from "./dom.js";

// In CSS pixels before magnifying: the least room that is worth laying a widget out in.
const LEAST = { width: 720, height: 430 };
const STEP = 0.98;
// A later arrangement has narrower plots, so it must give type that is larger by this much.
const WORTHWHILE = 1.06;
const SMALLEST_ZOOM = 0.7;
// Text that has no end, such as a worked solution, scrolls before it shrinks further than this.
const SMALLEST_SHARE = 0.7;

export const FILLING = `
.zlab-host:fullscreen { --zlab-fill: 1; }
.zlab.zlab-filling {
  max-width: none; margin-right: -100vw; transform-origin: 0 0; overflow: auto;
  display: flex; flex-direction: column; padding: 8px 12px; border: 0; border-radius: 0;
}
.zlab-filling > .zlab-column { flex: 1 0 auto; flex-direction: row; gap: 14px; }
.zlab-filling .zlab-main { flex: 1; }
.zlab-filling .zlab-side { flex: 0 0 var(--zlab-side); }
.zlab-filling .zlab-side:empty { display: none; }
.zlab-filling .zlab-column .zlab-column, .zlab-filling .zlab-row, .zlab-filling .zlab-controls { row-gap: 4px; }
.zlab-filling .zlab-results { gap: 0; padding-top: 4px; }
.zlab-filling .zlab-footer { margin-top: 0; }
.zlab-filling .zlab-column > .zlab-pictured { flex: var(--zlab-share) 0 auto; }
.zlab-filling .zlab-row > :is(.zlab-pictured, .zlab-column) { flex-basis: 250px; }
.zlab-filling .zlab-row > .zlab-working { flex: 1 1 auto; order: 0; }
.zlab.zlab-filling .zlab-working :is(th, td) { height: 19px; }
.zlab-filling .zlab-row > .zlab-square { flex: 2 1 240px; }
.zlab-filling .zlab-panel > .zlab-surface { flex: 1 0 244px; height: auto; }
.zlab-filling .zlab-short > .zlab-surface { flex-basis: 104px; }
/* A layer would keep the sharpness that it had before it was magnified. */
.zlab-filling .zlab-drawing > svg + svg { will-change: auto; }`;

/** @typedef {{width: number, height: number}} Size */
/** @typedef {{side: number, isAside: (part: Element) => boolean}} Arrangement */

/** @type {(part: Element) => boolean} */
const isPictured = (part) => part.classList.contains("zlab-pictured");
/** @type {(part: Element) => boolean} */
const isControl = (part) => !isPictured(part) && !part.matches(".zlab-results, .zlab-formula");

/** @type {Arrangement[]} What goes in a column at the side, and its width. The first is the best. */
const ARRANGEMENTS = [
  { side: 0, isAside: () => false },
  ...[260, 340].flatMap((side) => [
    { side, isAside: isControl },
    { side, isAside: (/** @type {Element} */ part) => !isPictured(part) },
  ]),
];

/** @type {(part: Element) => number} Marks what holds a panel with its share of the spare height. */
function markPictures(part) {
  if (!(part instanceof HTMLElement)) return 0;
  let share = part.matches(".zlab-short") ? 2 : 5;
  if (!part.matches(".zlab-panel")) {
    const shares = [...part.children].map(markPictures);
    share = part.matches(".zlab-row") ? Math.max(...shares) : shares.reduce((a, b) => a + b, 0);
  }
  if (share > 0) {
    part.classList.add("zlab-pictured");
    part.style.setProperty("--zlab-share", String(share));
  }
  return share;
}

/** @type {(shown: number, needed: number) => number} Sizes come rounded to whole pixels. */
const shareOf = (shown, needed) => (needed > shown + 1 ? shown / needed : 1);

export class Filling {
  #host;
  #root;
  #body;
  #parts;
  #isBounded;
  #main = element("div", { class: "zlab-column zlab-main" });
  #side = element("div", { class: "zlab-column zlab-side" });
  /** @type {Arrangement | undefined} */
  #arrangement;
  #canShrink = false;

  /**
   * @param {HTMLElement} host
   * @param {HTMLElement} root
   * @param {HTMLElement} body The column of the widget's parts.
   * @param {boolean} isBounded Whether it has a size, as a text that grows does not.
   */
  constructor(host, root, body, isBounded) {
    this.#host = host;
    this.#root = root;
    this.#body = body;
    this.#isBounded = isBounded;
    this.#parts = [...body.children];
  }

  /** @returns {Size | undefined} The box to fill, if the page gives one. */
  get room() {
    const isWanted = getComputedStyle(this.#host).getPropertyValue("--zlab-fill").trim() === "1";
    return isWanted ? { width: this.#host.clientWidth, height: this.#host.clientHeight } : undefined;
  }

  /** Whether its text has grown past the room, and a smaller size would mend that. */
  get isOutgrown() {
    return this.#canShrink && this.#shareThatFits() < 1;
  }

  /** About what the zoom must be multiplied by. No zoom widens the side column, hence the 0. */
  #shareThatFits() {
    const root = this.#root;
    const boxes = root.querySelectorAll(".zlab-main, .zlab-side, .zlab-formula, .zlab-working-scroll");
    const across = [...boxes].map((box) => {
      const share = shareOf(box.clientWidth, box.scrollWidth);
      return this.#side.contains(box) ? Math.floor(share) : share;
    });
    // A smaller zoom gives more width too, and then text takes fewer lines.
    return Math.min(Math.sqrt(shareOf(root.clientHeight, root.scrollHeight)), ...across);
  }

  /** @param {Arrangement | undefined} wanted */
  #arrange(wanted) {
    if (wanted === this.#arrangement) return;
    this.#arrangement = wanted;
    this.#root.classList.toggle("zlab-filling", Boolean(wanted));
    if (!wanted) {
      this.#body.replaceChildren(...this.#parts);
      this.#root.removeAttribute("style");
      return;
    }
    this.#parts.forEach(markPictures);
    this.#main.replaceChildren(...this.#parts.filter((part) => !wanted.isAside(part)));
    this.#side.replaceChildren(...this.#parts.filter(wanted.isAside));
    this.#body.replaceChildren(this.#main, this.#side);
    this.#root.style.setProperty("--zlab-side", `${wanted.side}px`);
  }

  /** @type {(room: Size, zoom: number) => void} */
  #magnify({ width, height }, zoom) {
    const size = { width: `${width / zoom}px`, height: `${height / zoom}px` };
    // The margin takes back the room that the box would claim before it is scaled.
    const marginBottom = `${height - height / zoom}px`;
    Object.assign(this.#root.style, { ...size, marginBottom, transform: `scale(${zoom})` });
  }

  /**
   * @param {() => void} release Lets the text take the room that it needs now.
   * @param {() => void} draw Draws at the present size, with room for the longest texts.
   */
  fit(release, draw) {
    const { room } = this;
    if (!room) {
      this.#canShrink = false;
      this.#arrange(undefined);
      draw();
      return;
    }
    // On a slide that is not shown, it keeps the size that it had.
    if (room.width === 0) return;
    const focused = document.activeElement;
    /** @type {(side: number) => number} */
    const largest = (side) =>
      Math.max(1, Math.min(room.width / (LEAST.width + 0.7 * side), room.height / LEAST.height));
    const smallest = this.#isBounded ? SMALLEST_ZOOM : Math.max(1, SMALLEST_SHARE * largest(0));
    /** @type {(zoom: number, floor: number, step: () => void) => number} */
    const shrink = (zoom, floor, step) => {
      if (zoom <= floor) return zoom;
      this.#magnify(room, zoom);
      step();
      const share = this.#shareThatFits();
      return share === 1 ? zoom : shrink(zoom * Math.min(STEP, share), floor, step);
    };
    let best = { arrangement: ARRANGEMENTS[0], zoom: smallest };
    for (const arrangement of this.#isBounded ? ARRANGEMENTS : ARRANGEMENTS.slice(0, 1)) {
      this.#arrange(arrangement);
      const floor = best.zoom * (arrangement.side ? WORTHWHILE : 1);
      // Drawing is the slow part, so it waits until the text that is there now has fitted.
      const zoom = shrink(shrink(largest(arrangement.side), floor, release), floor, draw);
      if (zoom > floor) best = { arrangement, zoom };
    }
    this.#arrange(best.arrangement);
    this.#magnify(room, best.zoom);
    draw();
    this.#canShrink = this.#isBounded && best.zoom > smallest;
    if (focused instanceof HTMLElement && this.#root.contains(focused)) focused.focus();
  }
}
