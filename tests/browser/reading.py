"""What a reader would see on a page, as plain values to assert on."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PHONE = {"width": 360, "height": 740}

_STRAY_MARKUP = r"""(selector) => {
    const stray = [];
    for (const root of document.querySelectorAll(selector)) {
        const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) {
            const { parentElement, data } = walker.currentNode;
            if (parentElement.closest("pre, code, script, style, mjx-container")) continue;
            if (/\$[^\d\s]|\S\$|\\[a-zA-Z([]|\*\*|:::|```|\]\(\S+\.(ipynb|md)/.test(data)) {
                stray.push(data.trim());
            }
        }
        for (const error of root.querySelectorAll("mjx-merror")) stray.push(error.dataset.mjxError);
    }
    return stray;
}"""
_SERIOUS_FINDINGS = """async (within) => {
    // MathJax's glyphs are hidden from screen readers, yet take most of axe's time on a chapter.
    const formulas = [...document.querySelectorAll("mjx-math[aria-hidden]")];
    const sizes = formulas.map((formula) => formula.getBoundingClientRect());
    for (const [k, formula] of formulas.entries()) {
        formula.replaceChildren();
        formula.style.cssText = `width: ${sizes[k].width}px; height: ${sizes[k].height}px`;
    }
    for (const copy of document.querySelectorAll("mjx-assistive-mml > math")) {
        copy.replaceChildren(copy.textContent);
    }
    // Text that is still fading in would be measured as too faint.
    for (const animation of document.getAnimations()) {
        if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
    }
    // To preload, axe would fetch the style sheets, which file:// refuses.
    const { violations } = await axe.run(within, { resultTypes: ["violations"], preload: false });
    return violations.filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
}"""


def stray_markup(page, selector):
    """TeX or Markdown that shows as source, and the message of each formula that failed."""
    return page.evaluate(_STRAY_MARKUP, selector)


def open_page(page, url):
    """Load a page of the site, and wait for its mathematics and its widgets."""
    page.goto(url)
    page.evaluate(
        "async () => { await window.MathJax?.startup?.promise; await document.fonts.ready }"
    )
    expect(page.locator("[data-zlab-module]:not([data-zlab-ready])")).to_have_count(
        0, timeout=30_000
    )


def sideways_scroll(page):
    """How many pixels wider the page is than the window, once it has been laid out."""
    return page.evaluate(
        """async () => {
            await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
            return document.documentElement.scrollWidth - document.documentElement.clientWidth;
        }"""
    )


def broken_images(page, selector):
    return page.locator(f"{selector} img").evaluate_all(
        """async (images) => {
            for (const image of images) image.loading = "eager";
            await Promise.allSettled(images.map((image) => image.decode()));
            return images.filter((image) => !image.naturalWidth).map((image) => image.alt);
        }"""
    )


def serious_findings(page, within="html"):
    """What axe-core counts as serious or critical, by rule. It leaves the formulas blank."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    return page.evaluate(_SERIOUS_FINDINGS, within)


def bytes_fetched(page):
    """All that the page has asked a server for, uncompressed."""
    return page.evaluate(
        """["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type))
            .filter(({ name }) => name.startsWith("http"))
            .reduce((sum, entry) => sum + entry.decodedBodySize, 0)"""
    )
