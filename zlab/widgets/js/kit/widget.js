// Turns the description of a widget into a module that anywidget and the loader can render.

import { button } from "./controls.js";
import { element, setAttributes } from "./dom.js";
import { Filling } from "./filling.js";
import { column } from "./layout.js";
import { holdText, measureSurfaces, releaseText, watchSurfaces } from "./measure.js";
import { Store } from "./store.js";
import { injectStyle } from "./style.js";

/** @typedef {import("./types.js").Model} Model */
/** @typedef {import("./types.js").Part} Part */

/**
 * @template {object} State
 * @typedef {object} View
 * @property {Part[]} parts From top to bottom.
 * @property {(state: State) => void} draw Runs at most once a frame. It must not change the state.
 * @property {(state: State) => Partial<State>[]} [tallest] The settings with the longest texts.
 *   Room is kept for them, so that the page does not move when they come up.
 * @property {() => void} [onReset] Resets whatever is not a trait.
 */

/**
 * @template {object} State
 * @typedef {object} Description
 * @property {string} [name] Becomes `data-zlab-widget`.
 * @property {string} label The name that a screen reader gives the whole.
 * @property {string} [hint] One line on what to do, shown beside the reset button.
 * @property {boolean} [footer] False leaves out the hint and the buttons.
 * @property {(store: Store<State>, el: HTMLElement, model: Model) => View<State>} build Runs once
 *   for each view.
 */

/** @type {(event: KeyboardEvent) => boolean} Leave, run the cell, or save. */
const isForThePage = ({ key, shiftKey, ctrlKey, metaKey }) =>
  key === "Escape" || (key === "Enter" && shiftKey) || (key === "s" && (ctrlKey || metaKey));

/** @type {(el: HTMLElement, onRemove: (cleanup: () => void) => void) => HTMLElement[]} */
function fullScreenButton(el, onRemove) {
  // A frame, such as Colab's, may not be allowed to fill the screen.
  if (!document.fullscreenEnabled) return [];
  const isFull = () => document.fullscreenElement === el;
  const toggle = button(
    () => (isFull() ? "Leave full screen" : "Full screen"),
    () => (isFull() ? document.exitFullscreen() : el.requestFullscreen()),
  );
  const label = () => toggle.sync?.();
  label();
  el.addEventListener("fullscreenchange", label);
  onRemove(() => el.removeEventListener("fullscreenchange", label));
  return [toggle.element];
}

/** @type {(label: string, onRemove: (cleanup: () => void) => void) => HTMLElement} */
function createRoot(label, onRemove) {
  const root = element("div", { class: "zlab mathjax_ignore", role: "group", "aria-label": label });
  // JupyterLab takes the focus on any key that reaches it, and the site turns the page on an arrow.
  root.addEventListener("keydown", (event) => {
    if (!isForThePage(event)) event.stopPropagation();
  });
  /** @param {KeyboardEvent} event Notebook 7 takes a key on its way down, unless told by then. */
  function claim(event) {
    if (!(event.target instanceof Element && root.contains(event.target))) return;
    event.target.toggleAttribute("data-lm-suppress-shortcuts", !isForThePage(event));
  }
  addEventListener("keydown", claim, { capture: true });
  onRemove(() => removeEventListener("keydown", claim, { capture: true }));
  return root;
}

/**
 * @template {object} State
 * @param {Description<State>} description
 * @param {{model: Model, el: HTMLElement}} context
 */
function render({ name, label, hint = "", footer = true, build }, { model, el }) {
  injectStyle();
  let pendingFrame = 0;
  const requestFrame = () => {
    pendingFrame ||= requestAnimationFrame(drawFrame);
  };
  /** @type {Store<State>} */
  const store = new Store(model, requestFrame);
  const view = build(store, el, model);
  const body = column(...view.parts);
  const onRemove = (/** @type {() => void} */ cleanup) => store.onRemove(cleanup);
  const root = createRoot(label, onRemove);
  root.append(body.element);
  const resetView = () => {
    view.onReset?.();
    store.redraw();
  };
  /** @param {{reset?: boolean}} message */
  const hear = (message) => message.reset && resetView();
  model.on("msg:custom", hear);
  store.onRemove(() => model.off("msg:custom", hear));
  if (footer) {
    const reset = button("Reset", () => {
      resetView();
      store.reset();
    });
    const buttons = [...fullScreenButton(el, onRemove), reset.element];
    root.append(element("div", { class: "zlab-footer" }, element("span", {}, hint), ...buttons));
  }
  for (const type of ["pointerdown", "keydown"]) {
    root.addEventListener(type, () => store.beginGesture(), { capture: true });
  }

  const filling = new Filling(el, root, body.element, Boolean(name));
  let [hasNewRoom, isResized] = [true, false];
  /** @type {unknown} */
  let measuredData;

  function drawAsItIs() {
    view.draw(store.state);
    holdText(root);
  }

  function holdPresentText() {
    releaseText(root);
    holdText(root);
  }

  function drawAfresh() {
    measureSurfaces(root);
    releaseText(root);
    const { state } = store;
    for (const settings of view.tallest?.(state) ?? []) {
      view.draw({ ...state, ...settings });
      holdText(root);
    }
    drawAsItIs();
  }

  function drawFrame() {
    pendingFrame = 0;
    const data = model.get("_data");
    const isNew = hasNewRoom || data !== measuredData;
    body.sync();
    if (isResized) measureSurfaces(root);
    if (!isNew) drawAsItIs();
    if (isNew || filling.isOutgrown) filling.fit(holdPresentText, drawAfresh);
    [hasNewRoom, isResized, measuredData] = [false, false, data];
  }

  if (name) setAttributes(el, { "data-zlab-widget": name });
  el.classList.add("zlab-host");
  el.append(root);
  drawFrame();

  const resizes = watchSurfaces(
    el,
    root,
    () => Boolean(filling.room),
    (isRoomNew) => {
      [hasNewRoom, isResized] = [hasNewRoom || isRoomNew, true];
      requestFrame();
    },
  );
  // A canvas holds its colours, so it must be drawn again when the theme changes.
  const themes = new MutationObserver(requestFrame);
  themes.observe(document.documentElement, { attributeFilter: ["data-theme", "theme"] });
  themes.observe(document.body, {
    attributeFilter: ["data-jp-theme-light", "data-vscode-theme-kind"],
  });

  return () => {
    cancelAnimationFrame(pendingFrame);
    resizes.disconnect();
    themes.disconnect();
    store.remove();
    root.remove();
  };
}

/**
 * @template {object} State
 * @param {Description<State>} description
 */
export function defineWidget(description) {
  return {
    /** @param {{model: Model, el: HTMLElement}} context */
    render: (context) => render(description, context),
  };
}
