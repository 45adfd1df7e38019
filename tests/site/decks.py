"""What a hall would see of a deck."""

from tests.browser.lab import PATIENCE

SCREEN = {"width": 1280, "height": 720}
# Whatever leaves its slide, is cut off by a box that scrolls, or lies over the step after it.
OVERFLOWS = """async () => {
    const faults = [];
    const boxOf = (node) => node.getBoundingClientRect();
    for (const [k, slide] of Reveal.getSlides().entries()) {
        const all = (selector) => [...slide.querySelectorAll(selector)];
        const report = (what, node) => faults.push([k + 1, what, node.textContent.slice(0, 60)]);
        Reveal.slide(k, 0, 99);
        if (slide.querySelector(".zlab")) {
            await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
        }
        const edge = boxOf(slide);
        for (const node of all("h1, h2, p, li, td, img, mjx-math, .zlab, button")) {
            const { left, top, right, bottom, width } = boxOf(node);
            const gaps = [left - edge.left, top - edge.top, edge.right - right];
            if (width && Math.min(...gaps, edge.bottom - bottom) < -1) report("leaves", node);
        }
        for (const box of all(".zlab, .zlab-formula, .zlab-working-scroll")) {
            const isTall = box.matches(".zlab") && box.scrollHeight > box.clientHeight + 1;
            if (isTall || box.scrollWidth > box.clientWidth + 1) report("scrolls", box);
        }
        for (const step of all(":scope > div:has(+ div)")) {
            const ends = [...step.querySelectorAll("p, img")].map((node) => boxOf(node).bottom);
            if (Math.max(...ends) > boxOf(step.nextElementSibling).top + 1) report("covers", step);
        }
    }
    return faults;
}"""


def open_deck(page, url):
    page.set_viewport_size(SCREEN)
    page.goto(url)
    page.locator(".reveal.ready").wait_for(timeout=PATIENCE * 1000)


def seen(page):
    """The words on the screen."""
    return page.evaluate(
        """[...Reveal.getCurrentSlide()
            .querySelectorAll("h1, h2, .zlab-step:not(.fragment), .visible")]
            .map((part) => part.innerText.trim()).join(" | ")"""
    )
