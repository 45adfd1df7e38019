// Starts a deck. Only a browser knows how tall typeset text is, so long slides are divided here.

(() => {
  const SIZE = { width: 1280, height: 720 };
  // Sizes of type. It shrinks a little to keep a slide whole, and more if nothing can be divided.
  const LARGE = [1.2, 1.1];
  const COMFORTABLE = [1, 0.92, 0.85];
  const SMALL = [0.78, 0.7, 0.62, 0.55, 0.48, 0.4, 0.3];

  /** @type {(root: ParentNode, selector: string) => HTMLElement[]} */
  const all = (root, selector) => Array.from(root.querySelectorAll(selector));
  /** @type {(slide: HTMLElement) => HTMLElement[]} */
  const stepsOf = (slide) => all(slide, ":scope > .zlab-step");
  /** @type {(box: Element) => boolean} */
  const isTooWide = (box) => box.scrollWidth > box.clientWidth + 1;
  /** @type {(node: Node) => HTMLElement} */
  const copyOf = (node) => /** @type {HTMLElement} */ (node.cloneNode(true));

  function followSiteTheme() {
    let chosen;
    try {
      chosen = localStorage.getItem("mode");
    } catch {
      // Storage is blocked, so the system decides.
    }
    const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
    const isDark = chosen === "dark" || (chosen !== "light" && prefersDark);
    document.documentElement.dataset.theme = isDark ? "dark" : "light";
  }

  /** @param {HTMLElement} slide What cannot wrap is set smaller if it is too wide. */
  function narrowWideBlocks(slide) {
    const blocks = all(slide, "div.math, div:not(.zlab *):has(> table)");
    for (const block of blocks) block.style.fontSize = "";
    const shares = blocks.map(({ clientWidth, scrollWidth }) => clientWidth / scrollWidth);
    for (const [k, block] of blocks.entries()) {
      if (shares[k] < 1) block.style.fontSize = `${0.99 * shares[k]}em`;
    }
  }

  /** @type {(slide: HTMLElement, size: number) => boolean} */
  function fitsAt(slide, size) {
    slide.style.setProperty("--zlab-size", size.toFixed(2));
    narrowWideBlocks(slide);
    const bottom = Math.max(...all(slide, ":scope > *").map((n) => n.offsetTop + n.offsetHeight));
    const margin = Number.parseFloat(getComputedStyle(slide).paddingBottom);
    return bottom <= slide.clientHeight - margin + 1;
  }

  /** @type {(slide: HTMLElement, sizes: number[]) => boolean} Takes the first that fits. */
  const fitsAtOneOf = (slide, sizes) =>
    sizes.some((size) => fitsAt(slide, size) && !stepsOf(slide).some(isTooWide));

  /**
   * Moves the last of a box's children to a twin of the box, which goes into `next`.
   * @type {(box: Element, slide: HTMLElement, twins: Map<Element, Element>) => void}
   */
  function moveLast(box, slide, twins) {
    /** @type {(node: Element) => Element} */
    function twinOf(node) {
      const known = twins.get(node);
      if (known) return known;
      const twin = /** @type {Element} */ (node.cloneNode());
      twins.set(node, twin);
      twinOf(node.parentElement ?? slide).prepend(twin);
      return twin;
    }
    twinOf(box).prepend(box.lastElementChild ?? "");
  }

  /** @type {(slide: HTMLElement) => Element | undefined} The box whose last child can leave. */
  function divisible(slide) {
    const steps = stepsOf(slide).filter((step) => !step.matches(".zlab-again"));
    const [first] = steps;
    // An example's statement is not left alone, without the first step of its working.
    const kept = first?.querySelector(".zlab-callout-example") ? 2 : 1;
    if (steps.length > kept) return slide;
    const holders = "div:not(.math, [data-zlab-module], pre > *), blockquote, pre:has(> div)";
    const holdsParts = (/** @type {Element} */ node) => node.matches(`${holders}, ul, ol, table, tbody`);
    /** @type {Element | null | undefined} */
    let box = steps.at(-1);
    while (box && holdsParts(box)) {
      /** @type {Element | null} */
      const last = box.lastElementChild;
      // A table's head is repeated on the next slide, so it must never be all that stays.
      const isLong = box.matches("table") || last?.querySelector(":is(li, tr, pre > div) + *");
      if (box.children.length > 1 && !isLong) return box;
      box = last;
    }
    return undefined;
  }

  /** @type {(slide: HTMLElement, twins: Map<Element, Element>) => void} */
  function repeatHeadings(slide, twins) {
    for (const [box, twin] of twins) {
      if (box instanceof HTMLTableElement && box.tHead) twin.prepend(copyOf(box.tHead));
      if (box instanceof HTMLOListElement) {
        twin.setAttribute("start", String(box.start + box.children.length));
      }
    }
    const next = twins.get(slide);
    const [first] = next instanceof HTMLElement ? stepsOf(next) : [];
    // Turning the page is its key press.
    const press = first.dataset.fragmentIndex;
    for (const step of all(next ?? slide, `[data-fragment-index="${press}"]`)) {
      step.classList.remove("fragment");
    }
    const statement = slide.querySelector(".zlab-step:has(> .zlab-callout-example)");
    if (statement) next?.prepend(Object.assign(copyOf(statement), { className: "zlab-step zlab-again" }));
    next?.prepend(...all(slide, ":scope > h2").map(copyOf));
  }

  /** @param {HTMLElement} slide */
  function paginate(slide) {
    const isOneStatement = slide.querySelector("h2 + .zlab-step:last-child > .zlab-callout");
    if (fitsAtOneOf(slide, [...(isOneStatement ? LARGE : []), ...COMFORTABLE])) return;
    const least = Math.min(...COMFORTABLE);
    const next = /** @type {HTMLElement} */ (slide.cloneNode());
    /** @type {Map<Element, Element>} */
    const twins = new Map([[slide, next]]);
    for (let box; (box = divisible(slide)) && !fitsAt(slide, least); ) {
      moveLast(box, slide, twins);
    }
    if (!fitsAt(slide, least)) slide.querySelector(".zlab-again")?.setAttribute("hidden", "");
    fitsAtOneOf(slide, [...COMFORTABLE, ...SMALL]);
    if (!next.firstChild) return;
    repeatHeadings(slide, twins);
    next.querySelector(".zlab-again")?.removeAttribute("hidden");
    slide.after(next);
    paginate(next);
  }

  /** @param {HTMLElement} slide A question about a widget shares a strip with its answer. */
  function makePrompt(slide) {
    const [question, widget, answer, ...rest] = stepsOf(slide);
    const isPrompt =
      question?.querySelector(".zlab-callout") &&
      widget?.querySelector("[data-zlab-module]") &&
      (!answer || answer.querySelector(".zlab-answer"));
    if (!isPrompt || rest.length > 0) return;
    const strip = Object.assign(document.createElement("div"), { className: "zlab-prompt" });
    widget.before(strip);
    strip.append(question, answer ?? "");
  }

  /** @param {any} deck A widget takes the keys that it gets, but a clicker's must turn the page. */
  function shareInput(deck) {
    const turns = new Map([
      ["PageDown", () => deck.next()],
      ["PageUp", () => deck.prev()],
    ]);
    for (const host of all(document, "[data-zlab-module]")) {
      host.dataset.preventSwipe = "";
      host.addEventListener(
        "keydown",
        (event) => {
          if (!turns.has(event.key)) return;
          event.preventDefault();
          event.stopPropagation();
          turns.get(event.key)?.();
        },
        { capture: true },
      );
      // After a drag or a click, the next key is meant for the deck.
      host.addEventListener("pointerup", () =>
        setTimeout(() => {
          const focused = host.querySelector(":focus");
          const isForTyping = focused?.matches("select, textarea, [type=text], [type=number]");
          if (focused instanceof HTMLElement && !isForTyping) focused.blur();
        }),
      );
    }
    deck.on("slidechanged", () => document.fullscreenElement?.closest(".slides") && document.exitFullscreen());
  }

  async function start() {
    const { MathJax, Reveal, RevealNotes, zlab } = /** @type {any} */ (window);
    await MathJax?.startup.promise;
    const slides = all(document, ".slides > section");
    // Laying the text out is what asks for its fonts.
    slides.forEach(narrowWideBlocks);
    await document.fonts.ready;
    slides.forEach(makePrompt);
    slides.forEach(paginate);
    for (const strip of all(document, ".zlab-prompt")) strip.style.height = `${strip.offsetHeight}px`;
    // The speaker's view opens two more copies, whose widgets could not follow the hall's.
    if (!new URLSearchParams(location.search).has("receiver")) {
      await zlab?.connect?.().catch(() => {});
      // While every slide is still laid out, so that those never shown can be printed.
      await zlab?.mountAll().catch(reportError);
    }
    await Reveal.initialize({
      ...SIZE,
      margin: 0,
      maxScale: 8,
      minScale: 0.1,
      center: false,
      display: "flex",
      transition: "none",
      hash: true,
      hashOneBasedIndex: true,
      slideNumber: "c/t",
      controlsTutorial: false,
      scrollActivationWidth: 0,
      plugins: [RevealNotes],
    });
    shareInput(Reveal);
    addEventListener("beforeprint", () => Reveal.toggleOverview(false));
  }

  followSiteTheme();
  addEventListener("load", start);
})();
