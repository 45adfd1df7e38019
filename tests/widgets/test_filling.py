"""Widgets that fill the screen, or a page of their own."""

import pytest
from playwright.sync_api import expect

from tests.browser.reading import open_page
from tests.sampling import sampled
from tests.site.decks import SCREEN
from tests.widgets.driver import WIDGETS, Driver, show
from zlab.widgets import ModeMixer, PoleSlider

HIDDEN = """(root) => {
    const parts = [root, ...root.querySelectorAll(".zlab-surface, button, label, .zlab-readout")];
    const outside = parts.filter((part) => {
        const { left, top, right, bottom } = part.getBoundingClientRect();
        return Math.max(-left, -top, right - innerWidth, bottom - innerHeight) > 1;
    });
    const scrolls = root.scrollHeight > root.clientHeight + 1;
    return [...outside, ...(scrolls ? [root] : [])].map((part) => part.textContent.slice(0, 40));
}"""
TYPE_SIZE = """(root) => Number.parseFloat(getComputedStyle(root).fontSize)
    * root.getBoundingClientRect().width / root.offsetWidth"""


def fill_the_screen(page, view):
    page.set_viewport_size(SCREEN)
    widget = show(page, view)
    widget.control("button", "Full screen").click()
    expect(widget.host.locator(".zlab-filling")).to_be_visible()
    widget.settle()
    return widget


@pytest.mark.parametrize("kind", sampled(WIDGETS, 4), ids=lambda kind: kind.__name__)
def test_each_fills_the_screen_with_larger_type_and_works_there(page, kind):
    widget = fill_the_screen(page, kind())
    assert widget.root.evaluate(TYPE_SIZE) >= 16
    widget.disturb()
    assert widget.root.evaluate(HIDDEN) == []


def test_a_drag_lands_where_it_is_aimed_and_leaving_restores_the_layout(page):
    page.set_viewport_size(SCREEN)
    before = show(page, PoleSlider()).root.bounding_box()
    widget = fill_the_screen(page, PoleSlider())
    widget.drag("z-plane", 0.8, -0.6)
    assert widget.panel("Sequence").samples()[1] == pytest.approx(-0.6, abs=0.02)
    widget.control("button", "Leave full screen").click()
    expect(widget.host.locator(".zlab-filling")).to_have_count(0)
    widget.settle()
    assert widget.root.bounding_box() == before


@pytest.mark.parametrize(("width", "height"), [(1280, 620), (1366, 650), (1920, 950)])
def test_all_of_the_explorer_fits_a_laptops_window_on_its_own_page(page, site, width, height):
    page.set_viewport_size({"width": width, "height": height})
    open_page(page, site.url("explorer.html"))
    expect(page.locator(".bd-docs-nav a.current")).to_have_text("Pole-zero explorer")
    widget = Driver(page, "pole-zero-explorer")
    widget.control("button", "Notch").click()
    widget.settle()
    assert page.evaluate("scrollY") == 0
    assert widget.root.evaluate(HIDDEN) == []
    assert widget.root.evaluate(TYPE_SIZE) >= 13


def test_a_fraction_inside_a_fraction_is_written_with_a_slash(page):
    widget = show(page, ModeMixer("1/((1 - z^-1/3)(1 - z^-1 + z^-2))"))
    expect(widget.root.locator("mfrac mfrac")).to_have_count(0)
    assert {widget.formula(f"Term {k}").partition("=")[2] for k in (1, 2)} == {
        "1/71−(1/3)z−1",
        "6/7+(3/7)z−11−z−1+z−2",
    }
