"""What every widget promises. A new widget is picked up from zlab.widgets."""

import doctest
import json
import re

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from tests.browser.reading import PHONE, open_page, serious_findings, sideways_scroll
from tests.widgets.driver import WIDGETS, Driver, placeholder, show
from zlab import palette
from zlab.errors import ZlabError

each_widget = pytest.mark.parametrize("kind", WIDGETS, ids=lambda kind: kind._name)

# The widget's outline, and where each of its panels and controls lies within it.
LAYOUT = """(root) => {
    const origin = root.getBoundingClientRect();
    return [root, ...root.querySelectorAll(".zlab-surface, .zlab-controls")].map((part) => {
        const box = part.getBoundingClientRect();
        return [box.x - origin.x, box.y - origin.y, box.width, box.height].map(Math.round);
    });
}"""
OVERFLOWING = """(root) => {
    const edge = root.getBoundingClientRect().right;
    const parts = root.querySelectorAll("label, button, .zlab-legend, .zlab-readout, text");
    return [...parts].filter((part) => part.getBoundingClientRect().right > edge)
        .map((part) => part.textContent);
}"""


def css_colour(hexadecimal):
    return f"rgb({', '.join(str(channel) for channel in bytes.fromhex(hexadecimal[1:]))})"


@each_widget
def test_the_stored_output_is_stable_and_describes_itself(kind):
    first, second = kind(), kind()
    assert (repr(first), placeholder(first)) == (repr(second), placeholder(second))
    assert first.model_id not in repr(first) + placeholder(first)
    (div,) = BeautifulSoup(placeholder(first), "html.parser").contents
    assert div["data-zlab-widget"] == kind._name
    assert json.loads(div["data-zlab-state"])["_initial"].keys() == set(kind._setting_names())
    assert len(div.text.split()) >= 8


@each_widget
def test_the_docstring_example_is_true(kind):
    names = {kind.__name__: kind}
    example = doctest.DocTestParser().get_doctest(kind.__doc__, names, kind.__name__, None, 0)
    results = doctest.DocTestRunner().run(example)
    assert results.attempted
    assert not results.failed


@each_widget
def test_a_bad_setting_is_refused_by_name_and_changes_nothing(kind):
    widget = kind()
    before = repr(widget)
    for name in kind._setting_names():
        for nonsense in (object(), float("nan"), None):
            with pytest.raises(ZlabError, match=name):
                setattr(widget, name, nonsense)
    assert repr(widget) == before
    with pytest.raises(ZlabError, match="no setting 'colour'"):
        kind(colour="red")


@each_widget
def test_at_the_ends_of_every_control_it_holds_still_and_fits_a_phone(page, kind):
    widget = show(page, kind())

    def assert_sound(layout):
        assert not re.search("NaN|Infinity|undefined", widget.root.inner_html())
        assert widget.root.evaluate(LAYOUT) == layout
        assert widget.root.evaluate(OVERFLOWING) == []

    for size in (PHONE, {"width": 780, "height": 900}):
        page.set_viewport_size(size)
        widget.reset()
        assert sideways_scroll(page) == 0
        layout = widget.root.evaluate(LAYOUT)
        for radio in widget.radios() or [None]:
            if radio and radio.is_visible() and radio.is_enabled():
                widget.press(radio, "Space")
            assert_sound(layout)
            for slider in widget.sliders():
                for key in ("Home", "End"):
                    widget.press(slider, key)
                    assert_sound(layout)


def test_in_the_gallery_each_is_live_resets_and_is_accessible_in_both_themes(page, site, subtests):
    open_page(page, site.file_url("gallery.html"))
    for kind in WIDGETS:
        is_shown = page.locator(f'[data-zlab-widget="{kind._name}"]').count()
        assert is_shown, f"Show {kind.__name__} in book/gallery.ipynb, and refresh it."
        with subtests.test(kind._name):
            widget = Driver(page, kind._name)
            opening = widget.drawing()
            expect(widget.readout.first).not_to_be_empty()
            widget.disturb()
            widget.reset()
            assert widget.drawing() == opening
            assert page.url == site.file_url("gallery.html")

    for theme, colours in (("light", palette.LIGHT), ("dark", palette.DARK)):
        page.evaluate("(theme) => (document.documentElement.dataset.theme = theme)", theme)
        for root in page.locator(".zlab").all():
            expect(root).to_have_css("background-color", css_colour(colours["background"]))
        assert serious_findings(page) == []


def test_in_jupyterlab_each_talks_to_python_and_keeps_its_keys(lab, subtests):
    lab.page.emulate_media(color_scheme="dark")
    cells = [f"w{k} = zlab.widgets.{kind.__name__}()\nw{k}" for k, kind in enumerate(WIDGETS)]
    lab.run(["import zlab.widgets", *cells])
    cell_count = lab.page.locator(".jp-Cell").count()

    for k, kind in enumerate(WIDGETS):
        with subtests.test(kind._name):
            widget = Driver(lab.page, kind._name)
            background = css_colour(palette.DARK["background"])
            expect(widget.root).to_have_css("background-color", background)
            opening, settings = widget.drawing(), lab.evaluate(f"repr(w{k})")

            widget.disturb()
            lab.wait_until(f"repr(w{k}) != {settings!r}")
            # To JupyterLab, these would mean "add a cell below" and "go to the next cell".
            lab.page.keyboard.type("bj")
            expect(widget.root.locator(":focus")).to_have_count(1)
            assert lab.page.locator(".jp-Cell").count() == cell_count

            lab.execute(f"w{k}.reset()")
            widget.wait_for_drawing(opening)
