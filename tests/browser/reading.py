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
    """What axe-core counts as serious or critical, by rule."""
    # MathJax's glyphs are hidden from screen readers, and are most of a chapter's elements.
    context = {"include": [within], "exclude": ["mjx-math"]}
    # To preload, axe would fetch the style sheets, which file:// refuses.
    options = {"resultTypes": ["violations"], "preload": False}
    results = Axe().run(page, context=context, options=options)
    return [
        (violation["id"], [node["html"] for node in violation["nodes"]])
        for violation in results.response["violations"]
        if violation["impact"] in ("serious", "critical")
    ]


def bytes_fetched(page):
    """All that the page has asked a server for, uncompressed."""
    return page.evaluate(
        """["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type))
            .filter(({ name }) => name.startsWith("http"))
            .reduce((sum, entry) => sum + entry.decodedBodySize, 0)"""
    )
