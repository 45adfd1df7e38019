// Native controls. Each shows a binding, such as `store.bind("radius")`, and follows it.

import { assign, element, patch } from "./dom.js";
import { clamp, formatNumber, rounded, roundTo } from "./format.js";

/** @typedef {import("./dom.js").Content} Content */
/** @typedef {import("./types.js").Part} Part */
/** @template T @typedef {import("./types.js").Binding<T>} Binding */
/** @typedef {{enabled?: () => boolean}} Common */
/** @typedef {Common & {label: string, min: number, max: number, step: number}} Numeric */
/**
 * A label that is a formula needs `spoken`, the same in plain text, for screen readers.
 * @template T
 * @typedef {{value: T, label: Content, spoken?: string}} Option
 */
/**
 * @template T
 * @typedef {Common & {label: string, options: Option<T>[] | (() => Option<T>[])}} Choice
 */

/** @type {(text: string) => HTMLElement} */
const caption = (text) => element("span", { class: "zlab-caption" }, text);

/** @type {<T>(options: Choice<T>["options"]) => Option<T>[]} */
const currentOptions = (options) => (typeof options === "function" ? options() : options);

/**
 * `min`, `max` and `step` count in `unit`s: with a unit of π/180, an angle moves by whole degrees.
 * @param {Binding<number>} binding
 * @param {Numeric & {unit?: number, format?: (value: number) => string}} settings
 * @returns {Part}
 */
export function slider(
  binding,
  { label, min, max, step, unit = 1, format = formatNumber, enabled },
) {
  const input = element("input", { type: "range", min, max, step, "aria-label": label });
  const shown = element("span", { class: "zlab-value", "aria-hidden": "true" });
  input.addEventListener("input", () => binding.set(input.valueAsNumber * unit));
  return {
    element: element("label", { class: "zlab-slider" }, caption(label), shown, input),
    sync() {
      const text = format(binding.get());
      assign(input, {
        valueAsNumber: binding.get() / unit,
        disabled: enabled?.() === false,
        ariaValueText: text,
      });
      patch(shown, text);
    },
  };
}

/**
 * Takes any number in range, on Enter or on leaving. `step` is for the arrow keys.
 * @type {(binding: Binding<number>, settings: Numeric) => Part}
 */
export function numberField(binding, { label, min, max, step, enabled }) {
  const input = element("input", { type: "number", min, max, step: "any" });
  let typing = false;
  const show = () => {
    typing = false;
    assign(input, { valueAsNumber: rounded(binding.get(), 6) });
  };
  /** @param {number} value */
  const commit = (value) => {
    if (Number.isFinite(value)) binding.set(clamp(value, min, max));
    show();
  };
  input.addEventListener("input", () => (typing = true));
  input.addEventListener("change", () => commit(input.valueAsNumber));
  input.addEventListener("blur", show);
  input.addEventListener("keydown", (event) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    commit(roundTo(input.valueAsNumber + direction * step, step));
  });
  return {
    element: element("label", { class: "zlab-field" }, caption(label), input),
    sync() {
      assign(input, { disabled: enabled?.() === false });
      if (!typing) show();
    },
  };
}

/** @type {(binding: Binding<boolean>, settings: Common & {label: Content}) => Part} */
export function checkbox(binding, { label, enabled }) {
  const input = element("input", { type: "checkbox" });
  const text = element("span");
  patch(text, label);
  input.addEventListener("change", () => binding.set(input.checked));
  return {
    element: element("label", { class: "zlab-option" }, input, text),
    sync() {
      assign(input, { checked: binding.get(), disabled: enabled?.() === false });
    },
  };
}

/**
 * Give `options` as a function where they depend on the state.
 * @template T
 * @param {Binding<T>} binding
 * @param {Choice<NoInfer<T>>} settings
 * @returns {Part}
 */
export function radios(binding, { label, options, enabled }) {
  // Radios that share a name are one group, across the whole page.
  const name = `zlab-${Math.random().toString(36).slice(2)}`;
  const list = element("div", { class: "zlab-options", role: "radiogroup", "aria-label": label });
  /** @type {{input: HTMLInputElement, text: HTMLElement}[]} */
  const items = [];

  function addItem() {
    const index = items.length;
    const item = { input: element("input", { type: "radio", name }), text: element("span") };
    item.input.addEventListener("change", () => binding.set(currentOptions(options)[index].value));
    list.append(element("label", { class: "zlab-option" }, item.input, item.text));
    items.push(item);
  }

  return {
    element: element("div", { class: "zlab-choice" }, caption(label), list),
    sync() {
      const current = currentOptions(options);
      while (items.length < current.length) addItem();
      for (const { input } of items.splice(current.length)) input.parentElement?.remove();
      for (const [k, { input, text }] of items.entries()) {
        patch(text, current[k].label);
        assign(input, {
          ariaLabel: current[k].spoken ?? null,
          checked: current[k].value === binding.get(),
          disabled: enabled?.() === false,
        });
      }
    },
  };
}

/** @type {(label: string | (() => string), ...parts: Part[]) => Part} Controls under one caption. */
export function captioned(label, ...parts) {
  const heading = caption("");
  const list = element("div", { class: "zlab-options" }, ...parts.map((part) => part.element));
  const group = element("div", { class: "zlab-choice", role: "group" }, heading, list);
  return {
    element: group,
    sync() {
      const text = typeof label === "string" ? label : label();
      patch(heading, text);
      assign(group, { ariaLabel: text });
      for (const part of parts) part.sync?.();
    },
  };
}

/** @type {(label: string | (() => string), press: () => void, settings?: Common) => Part} */
export function button(label, press, { enabled } = {}) {
  const node = element("button", { type: "button", class: "zlab-button" });
  const isEnabled = () => enabled?.() !== false;
  const showLabel = () => patch(node, typeof label === "string" ? label : label());
  showLabel();
  node.addEventListener("click", () => {
    if (isEnabled()) press();
  });
  return {
    element: node,
    sync() {
      showLabel();
      // Not `disabled`, which would drop the focus when a press uses up the last step.
      assign(node, { ariaDisabled: String(!isEnabled()) });
    },
  };
}
