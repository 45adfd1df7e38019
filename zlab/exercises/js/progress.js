// How many exercises are solved in each chapter, and the way to export, import and reset that.

import { button } from "../../widgets/js/kit/controls.js";
import { element, patch, tree } from "../../widgets/js/kit/dom.js";
import { injectStyle } from "../../widgets/js/kit/style.js";
import { defineWidget } from "../../widgets/js/kit/widget.js";
import * as storage from "./storage.js";
import { STYLE } from "./style.js";

/** @typedef {{data: {chapters: {title: string, ids: string[]}[], manages: boolean}}} State */

/** @returns {string} What a student should know if progress will not last, or no text. */
function warning() {
  // Colab gives each output a frame of its own, and each session a new origin to store under.
  if (Reflect.get(globalThis, "google")?.colab) {
    return storage.isKept()
      ? "Colab forgets this progress when the session ends. Export it to keep it."
      : "This browser blocks Colab's storage. Each exercise checks your answer, but none is counted here.";
  }
  return storage.isKept()
    ? ""
    : "Progress cannot be saved in this browser, so it lasts only until you leave the page. Export it to keep it.";
}

function download() {
  const href = URL.createObjectURL(new Blob([storage.exported()], { type: "application/json" }));
  element("a", { href, download: "zlab-progress.json" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @type {(say: (message: string) => void) => import("../../widgets/js/kit/types.js").Part} */
function management(say) {
  let isAsking = false;
  const picker = element("input", { type: "file", accept: ".json,application/json", hidden: "" });
  picker.addEventListener("change", async () => {
    const [file] = Array.from(picker.files ?? []);
    try {
      if (file)
        say(`Added the progress on ${await storage.merge(file)} exercises to what was here.`);
    } catch (error) {
      if (!(error instanceof storage.ProgressError)) throw error;
      say(`${error.message} Nothing has changed.`);
    }
    picker.value = "";
  });
  const reset = button(
    () => (isAsking ? "Yes, erase it all" : "Reset"),
    () => {
      if (isAsking) storage.reset();
      say(
        isAsking
          ? "All progress is erased."
          : "This erases all your progress. Press again to go on.",
      );
      isAsking = !isAsking;
    },
  );
  reset.element.addEventListener("blur", () => {
    if (isAsking) say("");
    isAsking = false;
  });
  const buttons = [button("Export", download), button("Import", () => picker.click()), reset];
  const bar = element(
    "div",
    { class: "zlab-actions" },
    ...buttons.map((each) => each.element),
    picker,
  );
  return { element: bar, sync: reset.sync };
}

/** @type {(store: import("../../widgets/js/kit/store.js").Store<State>, el: HTMLElement) => import("../../widgets/js/kit/widget.js").View<State>} */
function build(store, el) {
  injectStyle(STYLE);
  const table = element("div", { class: "zlab-progress" });
  const words = element("div", { class: "zlab-prose", role: "status" });
  let message = "";
  /** @param {string} text */
  const say = (text) => {
    message = text;
    store.redraw();
  };
  el.dataset.zlabProgress ??= "";
  store.onRemove(storage.watch(() => store.redraw()));

  /** @param {State} state */
  function draw({ data }) {
    const entries = storage.load();
    const rows = data.chapters.map(({ title, ids }) => {
      const solved = ids.filter((id) => entries.get(id)?.solved).length;
      return [
        tree("span", {}, title),
        tree("progress", { value: solved, max: ids.length, "aria-label": title }),
        tree("span", {}, `${solved} of ${ids.length} solved`),
      ];
    });
    patch(table, rows);
    patch(words, message || warning());
  }

  const tools = store.state.data.manages || warning() ? [management(say)] : [];
  return { parts: [{ element: table }, ...tools, { element: words }], draw };
}

export default defineWidget({ label: "Your progress", footer: false, build });
