// A titled drawing area of fixed height. It is drawn in CSS pixels at whatever width it gets, so
// text and lines have one size on every screen.

import { dataBox, drawAxes, equalScales, frameOf } from "./axes.js";
import { element, patch, tree } from "./dom.js";
import { handleLayer, pixelsOf } from "./handles.js";
import { glyphs, styled } from "./marks.js";
import { sizeOf } from "./measure.js";
import { reusing } from "./reuse.js";

/** @typedef {import("./axes.js").Axis} Axis */
/** @typedef {import("./dom.js").Content} Content */
/** @typedef {import("./handles.js").Handle} Handle */
/** @typedef {import("./marks.js").Style} Style */
/** @typedef {import("./types.js").Frame} Frame */
/** @typedef {import("./types.js").Mark} Mark */
/** @typedef {import("./types.js").Point} Point */
/** @typedef {Style & {label: string, shape: import("./marks.js").Shape | "line" | "area"}} Key */
/**
 * @typedef {object} PanelSettings
 * @property {string} title
 * @property {"short" | "tall" | "square"} [size] Two short panels in a column match a tall one.
 * @property {(at: Point) => void} [onTap] A click or tap. Give the keyboard a control for it too.
 * @property {(at: Point | null) => void} [onHover]
 */
/**
 * @typedef {object} Scene
 * @property {string} description What a screen reader says of the drawing.
 * @property {(Mark | false)[]} [marks]
 * @property {Handle[]} [handles]
 * @property {Key[]} [legend]
 */

/** @type {(key: Key) => Content} */
function legendEntry({ label, shape, ...named }) {
  const style = { ...named, name: undefined };
  let swatch;
  if (shape === "line") swatch = tree("path", { ...styled("line", style), d: "M0 7H16" });
  else if (shape === "area")
    swatch = tree("path", { ...styled("area", style), d: "M1 1H15V13H1Z" });
  else swatch = glyphs(shape, [[8, 7]], 4, style);
  return tree(
    "span",
    {},
    tree("svg", { width: 16, height: 14, "aria-hidden": "true" }, swatch),
    label,
  );
}

/** @param {PanelSettings} settings */
function emptyPanel({ title, size = "tall" }) {
  const legend = element("div", { class: "zlab-legend" });
  const heading = element("span", { class: "zlab-title" }, title);
  const surface = element("div", { class: "zlab-surface" });
  const header = element("div", { class: "zlab-header zlab-steady" }, heading, legend);
  return {
    element: element(
      "div",
      { class: `zlab-panel zlab-${size}`, "data-panel": title },
      header,
      surface,
    ),
    surface,
    /** @param {Key[]} keys */
    showLegend: (keys) => patch(legend, keys.map(legendEntry)),
  };
}

/**
 * An svg of their own, so that a frame that leaves the axes alone does not paint them.
 * @type {(width: number, height: number, x: Axis, y: Axis) => import("./dom.js").Tree}
 */
const axesLayer = (width, height, x, y) =>
  tree(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" },
    drawAxes(frameOf(dataBox(width, height), x, y), x, y),
  );

/**
 * Axes with marks and handles. With `equal`, one range is widened so that circles are round.
 * @param {PanelSettings} settings
 */
export function chart(settings) {
  const { onTap, onHover } = settings;
  const panel = emptyPanel(settings);
  const drawing = element("div", { class: onTap ? "zlab-drawing zlab-tappable" : "zlab-drawing" });
  panel.surface.append(drawing);
  const showHandles = handleLayer(panel.surface);
  /** @type {Frame | undefined} */
  let shown;
  const axesFor = reusing(axesLayer);

  /** @type {(event: MouseEvent) => Point | null} */
  function dataAt(event) {
    const [x, y] = pixelsOf(panel.surface, event);
    if (!shown || x < shown.left || x > shown.right || y < shown.top || y > shown.bottom)
      return null;
    return shown.toData([x, y]);
  }
  drawing.addEventListener("click", (event) => {
    const at = dataAt(event);
    if (at) onTap?.(at);
  });
  drawing.addEventListener("pointermove", (event) => onHover?.(dataAt(event)));
  drawing.addEventListener("pointerleave", () => onHover?.(null));

  /** @param {Scene & {x: Axis, y: Axis, equal?: boolean}} scene */
  function draw({ x, y, equal, description, marks = [], handles = [], legend = [] }) {
    const { width, height } = sizeOf(panel.surface);
    const box = dataBox(width, height);
    const inner = { width: box.right - box.left, height: box.bottom - box.top };
    const [xAxis, yAxis] = equal ? equalScales(x, y, inner) : [x, y];
    const frame = frameOf(box, xAxis, yAxis);
    shown = frame;
    // A nested svg clips its content, and unlike a clipPath it needs no id.
    const clip = { x: box.left, y: box.top, ...inner };
    const content = tree(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description },
      tree(
        "svg",
        { ...clip, viewBox: `${box.left} ${box.top} ${inner.width} ${inner.height}` },
        marks.map((mark) => tree("g", {}, mark && mark(frame))),
      ),
    );
    patch(drawing, [axesFor(width, height, xAxis, yAxis), content]);
    panel.showLegend(legend);
    showHandles(handles, frame);
  }

  return { element: panel.element, draw };
}

/**
 * @typedef {object} Canvas
 * @property {CanvasRenderingContext2D} context Cleared, and scaled to CSS pixels.
 * @property {number} width
 * @property {number} height
 * @property {(role: import("./types.js").Role) => string} colour In the current theme.
 */

/**
 * A panel for drawings with too many pieces for SVG. Listen on `canvas` for the pointer.
 * @param {Pick<PanelSettings, "title" | "size">} settings
 */
export function canvasPanel(settings) {
  const panel = emptyPanel(settings);
  const canvas = element("canvas", { class: "zlab-drawing", role: "img" });
  panel.surface.append(canvas);

  /** @param {Pick<Scene, "description" | "legend"> & {paint: (canvas: Canvas) => void}} scene */
  function draw({ description, legend = [], paint }) {
    const { width, height, zoom } = sizeOf(panel.surface);
    const ratio = devicePixelRatio * zoom;
    const [across, down] = [width, height].map((side) => Math.round(side * ratio));
    // Setting a size makes a new buffer, even if the size is the same.
    if (canvas.width !== across) canvas.width = across;
    if (canvas.height !== down) canvas.height = down;
    canvas.setAttribute("aria-label", description);
    panel.showLegend(legend);
    const context = canvas.getContext("2d");
    if (!context) return;
    context.reset();
    context.scale(ratio, ratio);
    const style = getComputedStyle(canvas);
    paint({ context, width, height, colour: (role) => style.getPropertyValue(`--zlab-${role}`) });
  }

  return { element: panel.element, canvas, draw };
}
