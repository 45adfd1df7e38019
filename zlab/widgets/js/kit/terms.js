// Polynomials term by term: as a formula with a term picked out, and as working set in columns.

import { element, patch, tree } from "./dom.js";
import { formatNumber, superscript } from "./format.js";
import { zoomOf } from "./measure.js";
import * as math from "./mathml.js";
import { injectStyle } from "./style.js";

/** @typedef {import("./dom.js").Content} Content */
/**
 * @typedef {object} Term
 * @property {string} text The coefficient as it is shown, such as "−0.5" or "7/16".
 * @property {number} power Of z.
 * @property {import("./types.js").Role} [role]
 */
/**
 * @typedef {object} Line
 * @property {Content} label
 * @property {Term[]} terms
 * @property {boolean} [ruled] With a line above its terms.
 * @property {boolean} [strong]
 * @property {boolean} [hidden] It keeps its room.
 */

const STYLE = `
.zlab-row > .zlab-working { flex: 6 1 420px; }
.zlab-working-scroll { overflow: auto hidden; padding: 4px 0 12px; }
.zlab-working-scroll:focus-visible { outline: 2px solid var(--zlab-sequence); }
.zlab .zlab-working table {
  margin: 0; width: auto; border-collapse: separate; border-spacing: 0; font: inherit; color: inherit;
}
.zlab .zlab-working :is(tr, th, td) { border: 0; background: none; }
.zlab .zlab-working :is(th, td) {
  height: 24px; padding: 0 4px; line-height: 1; white-space: nowrap; text-align: right;
  vertical-align: middle; font-variant-numeric: tabular-nums;
}
.zlab .zlab-working td { min-width: 2em; }
.zlab .zlab-working tr > th {
  position: sticky; left: 0; padding: 0 6px 0 0; background: var(--zlab-background);
  color: var(--zlab-muted); font-size: 0.93em; font-weight: normal;
}
.zlab .zlab-working .zlab-ruled { box-shadow: inset 0 1px var(--zlab-muted); }
.zlab .zlab-working .zlab-strong { font-weight: 600; }
.zlab .zlab-working .zlab-picked { background: color-mix(in srgb, var(--zlab-accent) 12%, transparent); }
.zlab .zlab-working sup { position: static; font-size: 0.78em; line-height: 0; vertical-align: 0.45em; }
@container (width < 676px) {
  .zlab-row > .zlab-working { order: 1; }
}
@container (width < 740px) {
  .zlab-column > .zlab-working > .zlab-working-scroll { font-size: 12px; }
}
@container (width < 400px) {
  .zlab-working-scroll { font-size: 12px; }
  .zlab .zlab-working :is(th, td) { height: 20px; padding: 0 3px; }
}`;

/** @type {(values: number[], first: number) => Term[]} x[n] z⁻ⁿ, from n = `first`. */
export const termsOf = (values, first) =>
  values.map((value, k) => ({ text: formatNumber(value), power: 0 - (first + k) }));

/** @type {(term: Term) => {negative: boolean, size: string}} A 1 before a power is left out. */
function split({ text, power }) {
  const size = text.replace(/^−/, "");
  return { negative: size !== text, size: size === "1" && power !== 0 ? "" : size };
}

/** @type {(power: number) => string} */
export const powerText = (power) => (power === 1 ? "z" : `z${superscript(power)}`);

/** @type {(term: Term) => string} For a line of prose. */
export function termText(term) {
  if (term.power === 0 || term.text === "0") return term.text;
  const { negative, size } = split(term);
  return `${negative ? "−" : ""}${size.includes("/") ? `(${size})` : size}${powerText(term.power)}`;
}

/** @type {(terms: Term[], factor?: (power: number) => Content) => Content} With no zero terms. */
export function termSum(terms, factor) {
  const present = terms.filter(({ text }) => text !== "0");
  if (present.length === 0) return math.number(0);
  return present.map((term, k) => {
    const { negative, size } = split(term);
    const [top, bottom] = size.split("/").map((digits) => tree("mn", {}, digits));
    const z = math.symbol("z");
    const power =
      term.power === 1 ? z : term.power !== 0 && math.raised(z, math.number(term.power));
    const coefficient = bottom ? math.fraction(top, bottom) : size && top;
    const body = factor
      ? [size !== "1" && coefficient && [coefficient, math.THIN_SPACE], factor(term.power)]
      : [coefficient, power];
    const sign = k === 0 ? negative && math.NEGATIVE : math.operator(negative ? "−" : "+");
    return [sign, term.role ? math.coloured(term.role, body) : math.group(body)];
  });
}

/** @type {(term: Term, leads: boolean) => Content} */
function cellText(term, leads) {
  const { negative, size } = split(term);
  const { power } = term;
  const sign = leads ? negative && "−" : negative ? "− " : "+ ";
  const exponent = power !== 1 && tree("sup", {}, formatNumber(power));
  if (power === 0) return [sign, size];
  return [sign, size.includes("/") ? `(${size})` : size, tree("i", {}, "z"), exponent];
}

/** @type {(line: Line, powers: number[], picked?: number) => Content} */
function tableRow({ label, terms, ruled, strong, hidden }, powers, picked) {
  const cells = powers.map((power) => {
    const term = terms.find((candidate) => candidate.power === power);
    const classes = [
      term && ruled && "zlab-ruled",
      strong && "zlab-strong",
      term?.role && `zlab-role-${term.role}`,
      power === picked && "zlab-picked",
    ];
    const attributes = { class: classes.filter(Boolean).join(" "), "data-power": power };
    return tree("td", attributes, term && cellText(term, term === terms[0]));
  });
  const heading = tree("th", { scope: "row" }, label);
  return tree("tr", { class: hidden ? "zlab-hidden" : undefined }, heading, cells);
}

/**
 * Working as it is done on paper, with one column for each power of z. Where it is too wide, it
 * scrolls to the picked column.
 * @param {string} title
 */
export function working(title) {
  injectStyle(STYLE);
  const note = element("span");
  const body = element("tbody");
  const scroller = element(
    "div",
    { class: "zlab-working-scroll zlab-steady", tabindex: 0, role: "group", "aria-label": title },
    element("table", {}, body),
  );
  const header = element(
    "div",
    { class: "zlab-header zlab-steady" },
    element("span", { class: "zlab-title" }, title),
    note,
  );

  let followed = "";
  function follow() {
    const cell = body.querySelector(".zlab-picked");
    if (!cell || scroller.scrollWidth <= scroller.clientWidth) return;
    // As far as the last term written, but never so far that the labels cover the picked column.
    const written = [...body.querySelectorAll("tr:not(.zlab-hidden) > td:not(:empty)")];
    const end = Math.max(...written.map((term) => term.getBoundingClientRect().right));
    const labels = cell.parentElement?.firstElementChild ?? cell;
    const shift = Math.min(
      end - scroller.getBoundingClientRect().right,
      cell.getBoundingClientRect().left - labels.getBoundingClientRect().right,
    );
    scroller.scrollLeft += shift / zoomOf(scroller);
  }

  /** @param {{lines: Line[], powers: number[], picked?: number, caption?: Content}} scene */
  function draw({ lines, powers, picked, caption }) {
    patch(note, caption);
    patch(
      body,
      lines.map((line) => tableRow(line, powers, picked)),
    );
    // After the frame's other changes, so that the page is laid out only once.
    const place = `${picked} ${lines.filter(({ hidden }) => hidden).length}`;
    if (place !== followed) queueMicrotask(follow);
    followed = place;
  }

  return { element: element("div", { class: "zlab-working" }, header, scroller), draw };
}
