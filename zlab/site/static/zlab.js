// What the theme leaves undone.

(() => {
  const ROUNDING = 2;

  // A keyboard can scroll only what it can reach.
  const scrollers = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      const scrolls = target.scrollWidth > target.clientWidth + ROUNDING;
      if (scrolls) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });

  // Paper is white, whatever the screen's theme.
  const { dataset } = document.documentElement;
  let screenTheme = "";
  addEventListener("beforeprint", () => {
    screenTheme ||= dataset.theme ?? "light";
    dataset.theme = "light";
  });
  addEventListener("afterprint", () => {
    [dataset.theme, screenTheme] = [screenTheme || dataset.theme, ""];
  });

  /** @param {HTMLAnchorElement} link As it comes, it would show the notebook's JSON in a tab. */
  function saveOnClick(link) {
    link.download = decodeURIComponent(link.pathname.split("/").pop() ?? "");
    if (location.protocol !== "file:") return;
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const script = Object.assign(document.createElement("script"), { src: `${link.href}.js` });
      script.addEventListener("load", () => {
        const file = new Blob([script.dataset.text ?? ""], { type: "application/x-ipynb+json" });
        const copy = { href: URL.createObjectURL(file), download: link.download };
        Object.assign(document.createElement("a"), copy).click();
        script.remove();
      });
      document.head.append(script);
    });
  }

  addEventListener("DOMContentLoaded", async () => {
    /** @type {HTMLAnchorElement | null} */
    const link = document.querySelector(".btn-download-source-button[href$='.ipynb']");
    if (link) saveOnClick(link);

    await new Promise((loaded) => addEventListener("load", loaded));
    await Reflect.get(window, "MathJax")?.startup?.promise;
    await document.fonts.ready;
    const wide = ".math, .math > mjx-container, .cell_output .output, .highlight pre";
    for (const box of document.querySelectorAll(`.bd-article :is(${wide})`)) {
      if (getComputedStyle(box).overflowX !== "visible") scrollers.observe(box);
    }
  });
})();
