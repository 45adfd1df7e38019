// The one style sheet. It follows the light or dark switch of the site, Jupyter, Colab and VS Code.

import { element } from "./dom.js";
import { FILLING } from "./filling.js";
import { DARK, LIGHT } from "./palette.js";

/** @type {(colours: Record<string, string>) => string} */
const variables = (colours) =>
  Object.entries(colours)
    .map(([role, colour]) => `--zlab-${role}: ${colour};`)
    .join(" ");

const THEME = `
.zlab { ${variables(LIGHT)} color-scheme: light; }
@media screen {
  :is(
    [data-theme="dark"], [data-jp-theme-light="false"], html[theme="dark"], .vscode-dark,
    .vscode-high-contrast:not(.vscode-high-contrast-light)
  ) .zlab {
    ${variables(DARK)} color-scheme: dark;
  }
}
${Object.keys(LIGHT)
  .map((role) => `.zlab .zlab-role-${role} { color: var(--zlab-${role}); }`)
  .join("\n")}`;

const LAYOUT = `
.zlab-host { width: 100%; min-width: 0; }
.zlab { contain: layout style; }
.zlab, .zlab * { box-sizing: border-box; }
.zlab {
  container-type: inline-size; width: 100%; max-width: 960px; padding: 12px;
  border: 1px solid var(--zlab-grid); border-radius: 8px;
  background: var(--zlab-background); color: var(--zlab-text);
  font: 14px/1.4 system-ui, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
  text-align: left; white-space: normal; break-inside: avoid;
}
.zlab-column { display: flex; flex-direction: column; gap: 10px; min-width: 0; }
.zlab-row { display: flex; flex-wrap: wrap; gap: 10px 16px; }
.zlab-row > * { flex: 3 1 290px; min-width: 0; }
.zlab-row > .zlab-square { flex: 1 1 290px; }
.zlab-controls { display: flex; flex-wrap: wrap; align-items: end; gap: 8px 20px; }
.zlab-one-of { display: grid; flex: 1 1 260px; min-width: 0; }
.zlab-column > .zlab-one-of { flex: none; }
.zlab-one-of > * { grid-area: 1 / 1; min-width: 0; }
.zlab-hidden { visibility: hidden; }
.zlab-results { display: grid; gap: 6px; padding-top: 10px; border-top: 1px solid var(--zlab-grid); }
.zlab-results > * { min-width: 0; }
.zlab-results .zlab-row { row-gap: 4px; }
.zlab-footer {
  display: flex; flex-wrap: wrap; align-items: center; justify-content: end; gap: 6px;
  margin-top: 8px; color: var(--zlab-muted); font-size: 13px;
}
.zlab-footer > span { flex: 1 1 180px; }`;

const PANELS = `
.zlab-panel { display: flex; flex-direction: column; justify-content: space-between; }
.zlab-header {
  display: flex; flex-wrap: wrap; align-content: start; justify-content: space-between;
  gap: 0 12px; padding-right: 12px;
}
.zlab-title { font-weight: 600; }
.zlab-legend { display: flex; flex-wrap: wrap; gap: 0 10px; color: var(--zlab-muted); font-size: 12px; }
.zlab-legend > span { display: flex; align-items: center; gap: 3px; white-space: nowrap; }
.zlab-surface {
  position: relative; height: 310px; contain: size layout; outline: none;
  -webkit-user-select: none; user-select: none;
}
.zlab-short > .zlab-surface { height: 140px; }
@container (width < 596px) {
  .zlab-tall > .zlab-surface { height: 200px; }
  .zlab-square > .zlab-surface { height: 280px; }
}
.zlab .zlab-drawing, .zlab .zlab-drawing > svg { position: absolute; inset: 0; width: 100%; height: 100%; }
.zlab .zlab-drawing > svg { overflow: visible; }
/* A layer of their own for the marks, so that the text of the axes is not drawn again with them. */
.zlab-drawing > svg + svg { will-change: transform; }
.zlab-tappable { cursor: pointer; -webkit-tap-highlight-color: transparent; }
.zlab text { fill: var(--zlab-muted); font-size: 12px; }
.zlab .zlab-axis-label { fill: var(--zlab-text); font-size: 13px; }
.zlab .zlab-label {
  fill: currentColor; stroke: var(--zlab-background); stroke-width: 3px; stroke-linejoin: round;
  paint-order: stroke;
}
.zlab-grid, .zlab-border, .zlab-axis { fill: none; stroke: var(--zlab-grid); shape-rendering: crispEdges; }
.zlab-grid { stroke-opacity: 0.5; }
.zlab-axis { stroke: var(--zlab-muted); stroke-opacity: 0.7; }
.zlab-line, .zlab-stem, .zlab-cross {
  fill: none; stroke: currentColor; stroke-width: 2; stroke-miterlimit: 2;
}
.zlab-stem { stroke-width: 1.5; }
.zlab-cross { stroke-width: 2.5; stroke-linecap: round; }
.zlab-solid { fill: currentColor; }
.zlab-area { fill: currentColor; fill-opacity: 0.24; }
.zlab-thin { stroke-width: 1.2; }
.zlab-dashed { stroke-dasharray: 5 4; }
.zlab-faint { fill-opacity: 0.45; stroke-opacity: 0.45; }
.zlab-area.zlab-faint { fill-opacity: 0.1; }
.zlab-handle {
  position: absolute; left: -14px; top: -14px; width: 28px; height: 28px; border-radius: 50%;
  border: 1px solid; background: color-mix(in srgb, currentColor 12%, transparent);
  cursor: grab; touch-action: none;
}
.zlab-handle:hover { background: color-mix(in srgb, currentColor 24%, transparent); }
.zlab-handle:active { cursor: grabbing; }
.zlab-quiet:not(:hover, :focus) { opacity: 0; }
@media (pointer: coarse) {
  .zlab-handle:not(.zlab-quiet)::after { content: ""; position: absolute; inset: -9px; border-radius: 50%; }
}`;

const CONTROLS = `
.zlab label { margin: 0; font-weight: normal; }
.zlab input { margin: 0; accent-color: var(--zlab-sequence); font: inherit; }
.zlab :is(input, button, .zlab-handle, .zlab-formula):focus-visible {
  outline: 2px solid var(--zlab-sequence); outline-offset: 2px;
}
.zlab-caption { color: var(--zlab-muted); font-size: 13px; }
.zlab-value { font-size: 13px; font-weight: 600; font-variant-numeric: tabular-nums; }
.zlab .zlab-slider { display: grid; grid-template-columns: 1fr auto; flex: 1 1 130px; white-space: nowrap; }
.zlab-slider > input { grid-column: 1 / 3; width: 100%; min-width: 0; height: 32px; cursor: pointer; }
.zlab .zlab-field, .zlab-choice { display: grid; max-width: 100%; }
.zlab-options { display: flex; flex-wrap: wrap; gap: 6px; }
.zlab .zlab-option, .zlab .zlab-button, .zlab-field > input {
  min-height: 32px; padding: 3px 10px; border: 1px solid var(--zlab-grid); border-radius: 6px;
  background: var(--zlab-background); color: var(--zlab-text); font: inherit;
}
.zlab-field > input { width: 7em; border-color: var(--zlab-muted); }
.zlab .zlab-option { display: flex; align-items: center; gap: 6px; cursor: pointer; }
.zlab .zlab-option:has(:checked) {
  border-color: var(--zlab-sequence); background: color-mix(in srgb, var(--zlab-roc) 14%, transparent);
}
.zlab .zlab-button { flex: none; cursor: pointer; }
.zlab .zlab-button:hover, .zlab .zlab-option:hover { border-color: var(--zlab-sequence); }
.zlab label:has(:disabled), .zlab [aria-disabled="true"] { opacity: 0.5; cursor: default; }`;

const TEXT = `
.zlab math {
  font-family: "STIX Two Math", "Cambria Math", "Latin Modern Math", "Noto Sans Math",
    "DejaVu Math TeX Gyre", math;
  overflow-wrap: normal; word-break: normal; white-space: nowrap;
}
.zlab-formula {
  display: flex; align-items: center; overflow: auto hidden;
  font-size: calc(16px * var(--zlab-scale, 1));
}
.zlab-formula-line {
  display: flex; flex-wrap: wrap; align-items: baseline; row-gap: 6px; min-width: 0; padding: 4px 1px;
}
.zlab-formula-line > math { flex: none; }
.zlab-readout { display: grid; align-content: start; gap: 2px; }
.zlab-readout strong { color: inherit; font-weight: 600; }`;

/** @type {Map<string, HTMLElement>} */
const injected = new Map();

/** @param {string} css Added to the page once. By default, the kit's own. */
export function injectStyle(css = THEME + LAYOUT + PANELS + CONTROLS + TEXT + FILLING) {
  // A page that is rewritten in place keeps its modules but loses its style sheets.
  if (injected.get(css)?.isConnected) return;
  const sheet = element("style", {}, css);
  injected.set(css, sheet);
  document.head.append(sheet);
}
