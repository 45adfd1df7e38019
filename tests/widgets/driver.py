"""Works a widget as a reader does, and reads values back from the pixels of its drawing."""

import unicodedata

import numpy as np
from playwright.sync_api import expect

import zlab.widgets
from tests.browser.lab import wait_for
from zlab.widgets import modules

# Every widget that the package exports, so that a new one is tested with no change here.
WIDGETS = [getattr(zlab.widgets, name) for name in zlab.widgets.__all__]

NEXT_FRAME = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
DRAWING = """(root) => [...root.querySelectorAll(".zlab-drawing, .zlab-formula, .zlab-readout")]
    .map((part) => part.toDataURL?.() ?? [...part.querySelectorAll("*")].map((node) =>
        [...node.attributes].filter(({ name }) => !name.startsWith("data-lm-"))
            .map(({ name, value }) => name + value).toSorted()
    ).join() + part.textContent)"""
_MARKS = """(panel, selector) => [...panel.querySelectorAll(selector)].map((mark) => {
    const box = mark.getBoundingClientRect();
    return [box.x + box.width / 2, box.y + box.height / 2];
})"""
# The heads of a series are one path, which moves to the centre of each in turn.
_HEADS = """(panel, selector) => [...panel.querySelectorAll(selector)].flatMap((path) =>
    [...path.getAttribute("d").matchAll(/M(\\S+) ([^m]+)/g)].map(([, x, y]) => {
        const centre = new DOMPoint(x, y).matrixTransform(path.getScreenCTM());
        return [centre.x, centre.y];
    }))"""
_TICKS = """(panel, axis) => [...panel.querySelectorAll(`[data-${axis}-tick]`)].map((tick) => {
    const line = tick.previousElementSibling.getBoundingClientRect();
    return [Number(tick.getAttribute(`data-${axis}-tick`)), line[axis]];
})"""


def placeholder(widget):
    return widget._repr_mimebundle_()[0]["text/html"]


def show(page, widget, theme="light"):
    """The widget alone on a page, as the site mounts it."""
    page.set_content(modules.standalone_page(placeholder(widget), theme))
    return Driver(page, widget._name)


class Panel:
    """Converts between the screen and the data by way of the panel's own grid lines."""

    def __init__(self, locator):
        self.locator = locator

    def _line(self, axis):
        values, pixels = zip(*self.locator.evaluate(_TICKS, axis), strict=True)
        return np.polyfit(values, pixels, 1)

    def to_screen(self, z):
        self.locator.scroll_into_view_if_needed()
        return np.polyval(self._line("x"), z.real), np.polyval(self._line("y"), z.imag)

    def _found(self, script, name):
        (x_slope, x_zero), (y_slope, y_zero) = self._line("x"), self._line("y")
        return [
            complex((x - x_zero) / x_slope, (y - y_zero) / y_slope)
            for x, y in self.locator.evaluate(script, f"[data-mark={name}]")
        ]

    def points(self, name):
        """Where the marks of this name are drawn, as x + jy, from the bottom left."""
        return sorted(self._found(_MARKS, name), key=lambda at: (round(at.real, 2), at.imag))

    def heads(self, name="stem"):
        """The stems that end inside the axes, as x + jy, a series at a time."""
        return self._found(_HEADS, name)

    def samples(self):
        """{n: height} of the stems that end inside the axes."""
        return {round(at.real): at.imag for at in self.heads()}

    def clipped(self, name="stem"):
        """The n of each stem that leaves the axes."""
        return [round(at.real) for at in self._found(_MARKS, f"{name}-clipped")]

    def is_shaded(self, z):
        """Whether the ROC covers this point."""
        return self.locator.locator("[data-mark=roc]").evaluate(
            """(roc, [x, y]) =>
                roc.isPointInFill(new DOMPoint(x, y).matrixTransform(roc.getScreenCTM().inverse()))
            """,
            self.to_screen(z),
        )


class Driver:
    """One widget on any page: alone, on the site or in JupyterLab."""

    def __init__(self, page, name, index=0):
        self.page = page
        self.host = page.locator(f'[data-zlab-widget="{name}"][data-zlab-ready]').nth(index)
        self.root = self.host.locator(".zlab")
        expect(self.root).to_be_visible(timeout=60_000)
        self.root.scroll_into_view_if_needed()
        self.settle()

    def settle(self):
        self.page.evaluate(NEXT_FRAME)

    def panel(self, title):
        return Panel(self.root.locator(f'[data-panel="{title}"]'))

    def control(self, role, name):
        return self.root.get_by_role(role, name=name, exact=True)

    def formula(self, label):
        """Its characters, with no spaces and no layout: z/(z − 1) reads "zz−1"."""
        text = self.root.locator(f'[data-formula="{label}"]').text_content()
        return "".join(unicodedata.normalize("NFKC", text).split())

    @property
    def readout(self):
        return self.root.get_by_role("status")

    def drawing(self):
        """All that the panels and texts show, for telling whether anything has changed."""
        return self.root.evaluate(DRAWING)

    def wait_for_drawing(self, drawing):
        wait_for(lambda: self.drawing() == drawing, "the drawing to follow")

    def drag(self, title, start, end):
        panel = self.panel(title)
        self.page.mouse.move(*panel.to_screen(start))
        self.page.mouse.down()
        self.page.mouse.move(*panel.to_screen(end), steps=3)
        self.page.mouse.up()
        self.settle()

    def click(self, title, at):
        self.page.mouse.click(*self.panel(title).to_screen(at))
        self.settle()

    def press(self, control, *keys):
        control.focus()
        for key in keys:
            self.page.keyboard.press(key)
        self.settle()

    def reset(self):
        self.control("button", "Reset").click()
        self.settle()

    def sliders(self):
        return self.root.locator("input[type=range]:visible:enabled").all()

    def radios(self):
        return self.root.locator("input[type=radio]:visible:enabled").all()

    def disturb(self):
        """Change something by keyboard, with the first control that has an effect."""
        before = self.drawing()
        usable = self.root.locator(":is(.zlab-handle[tabindex='0'], input:enabled):visible")
        for control in usable.all():
            for key in ("ArrowDown", "ArrowUp", "Space"):
                self.press(control, key)
                if self.drawing() != before:
                    return
        raise AssertionError("No handle or input changes the drawing from the keyboard")
