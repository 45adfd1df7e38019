"""The parts of the kit, worked through sampler.js and through the example in the guide."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.course.contents import BOOK
from tests.widgets.driver import show
from tests.widgets.test_contract import serious_findings
from zlab import palette
from zlab.widgets import modules
from zlab.widgets.base import Widget
from zlab.widgets.traits import Flag, Points, Real, Whole


class Sampler(Widget):
    _name = "sampler"

    poles = Points([0.5], most=8)
    gain = Real(1.0, -5, 5)
    log = Flag(False)

    def __init__(self, zeros=1, ring=-1, note="", **settings):
        at_origin = [{"at": [0, 0], "order": zeros}] if zeros else []
        super().__init__({"zeros": at_origin, "ring": ring, "note": note}, **settings)

    def _describe(self):
        return "A sampler."


class Echo(Widget):
    _name = "echo"

    delay = Whole(4, 1, 12)

    def _describe(self):
        return "An echo."


@pytest.fixture(autouse=True)
def _extra_modules(monkeypatch):
    sampler = Path(__file__).with_name("sampler.js").read_text(encoding="utf-8")
    guide = (BOOK / "guides" / "widgets.md").read_text(encoding="utf-8")
    extra = {
        "widgets/js/sampler.js": sampler.replace("../../zlab/widgets/js/", "./"),
        "widgets/js/echo.js": re.search(r"```js\n(.*?)```", guide, re.DOTALL)[1],
    }
    packaged = modules.source
    monkeypatch.setattr(modules, "source", lambda path: extra.get(path) or packaged(path))


def test_the_guides_example_runs(page):
    widget = show(page, Echo())
    widget.press(widget.control("slider", "Delay"), "ArrowRight")
    wanted = {n: 0.7 ** (n // 5) * (n % 5 == 0) for n in range(25)}
    assert widget.panel("Impulse response").samples() == pytest.approx(wanted, abs=0.01)


@pytest.mark.parametrize(
    ("settings", "label", "text"),
    [
        ({"gain": -2}, "Transform", "=−21−0.5z−1"),
        ({"gain": 1 / 3}, "Transform", "≈0.33331−0.5z−1"),
        ({"gain": 0}, "Sequence", "=0"),
        ({"zeros": 0, "poles": [-0.5]}, "Equation", "y[n]=−0.5y[n−1]+x[n−1]"),
        ({"zeros": 0}, "Sequence", "=−2δ[n]+2(0.5)nu[n]"),
        ({"zeros": 2}, "Sequence", "=δ[n+1]+0.5(0.5)nu[n]"),
        ({"poles": [1, 1]}, "Sequence", "=nu[n]"),
        ({"poles": [0.5j]}, "Sequence", "=2(0.5)nsin(πn/2)u[n]"),
        ({"poles": [1 + 1j], "zeros": 2}, "Sequence", "≈1.414(1.414)ncos(πn/4−π/4)u[n]"),
        ({"poles": [1, 2], "ring": 1}, "Sequence", "=−u[n]−(2)nu[−n−1]"),
        ({"poles": [1, 2], "ring": 1}, "Region", "1<|z|<2"),
    ],
)
def test_formulas_are_written_as_by_hand(page, settings, label, text):
    assert show(page, Sampler(**settings)).formula(label) == text


def test_handles_are_added_snapped_removed_and_undone_by_the_gesture(page):
    widget = show(page, Sampler())
    plane = widget.panel("z-plane")
    widget.click("z-plane", -0.5 - 0.5j)
    widget.drag("z-plane", -0.5 - 0.5j, -0.8 - 0.03j)
    assert plane.points("pole") == pytest.approx([-0.8, 0.5], abs=0.02)
    widget.press(widget.control("slider", "Pole 1"), "Delete")
    assert plane.points("pole") == pytest.approx([0.5], abs=0.005)

    undo = widget.control("button", "Undo")
    widget.press(undo, "Enter", "Enter")
    assert plane.points("pole") == pytest.approx([-0.5 - 0.5j, -0.5 + 0.5j, 0.5], abs=0.02)
    widget.press(undo, "Enter")
    expect(undo).to_be_disabled()


def test_a_key_step_stops_on_the_unit_circle(page):
    widget = show(page, Sampler(poles=[0.65 + 0.7j]))
    widget.press(widget.control("slider", "Pole 0"), "Shift+ArrowRight")
    expect(widget.readout).to_have_text("marginal")
    widget.press(widget.control("slider", "Pole 0"), "ArrowRight")
    expect(widget.readout).to_have_text("unstable")


def test_a_number_field_keeps_to_its_range_and_ignores_a_blank(page):
    field = show(page, Sampler()).control("spinbutton", "Gain")
    for typed, kept in (("0.123", "0.123"), ("", "0.123"), ("99", "5")):
        field.fill(typed)
        field.press("Enter")
        expect(field).to_have_value(kept)
    field.press("ArrowDown")
    expect(field).to_have_value("4.9")


def test_infinite_values_are_marked_and_undefined_ones_left_out(page):
    widget = show(page, Sampler(poles=[1j, 40]))
    odd = widget.panel("Responses")
    assert (len(odd.heads("odd")), len(odd.clipped("odd"))) == (1, 2)
    (departure,) = widget.panel("Magnitude").points("departure")
    assert departure.real == pytest.approx(1.5708, abs=0.03)
    widget.control("checkbox", "Logarithmic").check()
    ticks = widget.panel("Magnitude").locator.locator("[data-y-tick]")
    expect(ticks).to_have_text(["0.1", "1", "10", "100"])
    assert not re.search("NaN|Infinity", widget.root.inner_html())


def test_markup_in_the_state_stays_text(page):
    note = '</script><img src=x onerror="throw 1"> & \''
    expect(show(page, Sampler(note=note)).readout).to_have_text(f"{note}stable")


def test_every_part_is_accessible_and_a_canvas_follows_the_theme(page):
    widget = show(page, Sampler())
    assert serious_findings(page) == []
    page.evaluate("document.body.dataset.jpThemeLight = 'false'")
    widget.settle()
    pixel = widget.root.locator("canvas").evaluate(
        "(canvas) => [...canvas.getContext('2d').getImageData(5, 5, 1, 1).data]"
    )
    assert f"#{bytes(pixel[:3]).hex()}" == palette.DARK["pole"]
