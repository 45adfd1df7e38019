import numpy as np
import pytest
from playwright.sync_api import expect

import zlab
from tests.browser.reading import PHONE, open_page, sideways_scroll
from tests.widgets.driver import Driver, show
from zlab.errors import ZlabError
from zlab.widgets import RocChooser

THREE_RINGS = "(1 + z^-1)/((1 - z^-1)(1 - 0.5z^-1))"


def three_rings(z):
    return (1 + 1 / z) / ((1 - 1 / z) * (1 - 0.5 / z))


def contour_integral(formula, radius, n):
    z = radius * np.exp(2j * np.pi * np.arange(512) / 512)
    return np.mean(formula(z) * z**n).real


def assert_draws(widget, formula, radius, unshaded):
    plane, plot = widget.panel("z-plane"), widget.panel("Sequence")
    assert plane.is_shaded(radius * 1j)
    assert not any(plane.is_shaded(other * 1j) for other in unshaded)
    drawn = plot.samples()
    assert {-1, 0, 1} <= drawn.keys()
    largest = max(map(abs, drawn.values()))
    wanted = {n: contour_integral(formula, radius, n) for n in drawn}
    assert drawn == pytest.approx(wanted, abs=0.01 * largest)
    assert all(abs(contour_integral(formula, radius, n)) > largest for n in plot.clipped())


def test_it_opens_on_the_transforms_own_region_and_gives_back_the_chosen_one():
    chooser = RocChooser(zlab.Transform(THREE_RINGS, roc="0.5 < |z| < 1"))
    assert chooser.ring == 1
    chooser.ring = 2
    assert chooser.transform == zlab.Transform(THREE_RINGS, roc="|z| > 1")
    assert chooser.sequence == zlab.Sequence("4u[n] - 3(0.5)^n u[n]")


def test_a_new_transform_brings_its_own_ring_and_its_own_reset():
    chooser = RocChooser(THREE_RINGS)
    chooser.transform = "-0.5^n u[-n-1]"
    assert chooser.ring == 0
    chooser.ring = 1
    chooser.reset()
    assert chooser.ring == 0


def test_a_refused_transform_leaves_the_old_one():
    chooser = RocChooser(THREE_RINGS)
    with pytest.raises(ZlabError):
        chooser.transform = "z/(z - a)"
    assert chooser.transform == zlab.Transform(THREE_RINGS)


@pytest.mark.parametrize(
    ("subject", "settings", "cause"),
    [
        ("z/(z - a)", {}, "no value for a"),
        ("log(1 + 0.5z^-1)", {}, "ratio of polynomials"),
        ([1, 2, 3], {}, "Give a Sequence"),
        ("z^-100", {}, "up to 64"),
        ("1/(" + "".join(f"(z - {k})" for k in range(1, 13)) + ")", {}, "up to 12 rings"),
        (THREE_RINGS, {"ring": 3}, "to 2, the outermost"),
        (THREE_RINGS, {"ring": 0.5}, "whole number"),
    ],
)
def test_what_it_cannot_show_is_refused_with_the_cause(subject, settings, cause):
    with pytest.raises(ZlabError, match=cause):
        RocChooser(subject, **settings)


@pytest.mark.parametrize(
    ("formula", "ring", "verdicts"),
    [
        ("z/((z - 0.5)(z - 2))", 0, "Left-sided. Not causal. Not stable."),
        ("z/((z - 0.5)(z - 2))", 1, "Two-sided. Not causal. Stable."),
        ("z/((z - 0.5)(z - 2))", 2, "Right-sided. Causal. Not stable."),
        ("z^2/(z - 0.5)", 1, "Right-sided. Not causal. Stable."),
        ("z/(z - 0.99999999999999999999)", 1, "Right-sided. Causal. Stable."),
        ("(1 - 0.125z^-3)/(1 - 0.5z^-1)", 0, "Finite in length. Causal. Stable."),
        ("z + 1", 0, "Finite in length. Not causal. Stable."),
        ("0", 0, "Finite in length. Causal. Stable."),
    ],
)
def test_the_verdicts_are_exact(formula, ring, verdicts):
    assert RocChooser(formula, ring=ring)._describe().endswith(verdicts)


def test_on_the_site_a_click_on_a_ring_gives_that_rings_sequence(page, site):
    open_page(page, site.url("02-roc.html"))
    widget = Driver(page, "roc-chooser", index=1)
    assert widget.panel("z-plane").points("pole") == pytest.approx([0.5, 1], abs=0.01)
    assert widget.panel("z-plane").points("zero") == pytest.approx([-1, 0], abs=0.01)
    rings = {0.25: "Left-sided", 0.75: "Two-sided", 1.25: "Right-sided"}
    for radius, sides in rings.items():
        widget.click("z-plane", radius * np.exp(1j))
        assert_draws(widget, three_rings, radius, rings.keys() - {radius})
        expect(widget.readout).to_contain_text(sides)
        expect(widget.readout).to_contain_text("A pole lies on the unit circle")
        assert ("u[n]" in widget.formula("Sequence")) == (radius > 0.5)
        assert ("u[−n−1]" in widget.formula("Sequence")) == (radius < 1)


@pytest.mark.thorough
def test_in_jupyterlab_a_click_sets_the_trait_and_a_trait_moves_the_drawing(lab):
    lab.run([f"from zlab.widgets import RocChooser\nw = RocChooser({THREE_RINGS!r})\nw"])
    widget = Driver(lab.page, "roc-chooser")
    widget.click("z-plane", 0.75j)
    lab.wait_until("w.ring == 1")
    widget.press(widget.radios()[1], "ArrowRight")
    lab.wait_until("w.ring == 2")

    lab.execute("w.ring = 0")
    expect(widget.readout).to_contain_text("Left-sided")
    assert_draws(widget, three_rings, 0.25, [0.75, 1.25])

    lab.execute("w.ring = 2; w.transform = 'z/(z + 0.5)'")
    expect(widget.root.get_by_role("radio")).to_have_count(2)
    assert_draws(widget, lambda z: z / (z + 0.5), 0.75, [0.25])


def test_repeated_poles_show_their_order_and_long_formulas_fit_a_phone(page):
    page.set_viewport_size(PHONE)
    widget = show(page, RocChooser("z^2/((z - 0.5)^3 (z + 2)(z^2 - z + 0.9))", ring=2))
    expect(widget.root.locator("[data-mark=pole-order]")).to_have_text("3")
    expect(widget.root.locator("[data-mark=zero-order]")).to_have_text("2")
    assert sideways_scroll(page) == 0


def test_a_complex_sequence_shows_both_parts(page):
    widget = show(page, RocChooser("z/(z - 0.9j)"))
    expect(widget.panel("Sequence").locator).to_contain_text("imaginary part")
    parts = [at.imag for at in widget.panel("Sequence").heads() if round(at.real) == 1]
    assert parts == pytest.approx([0, 0.9], abs=0.02)


def test_a_long_rounded_formula_says_so_and_wraps(page):
    page.set_viewport_size(PHONE)
    widget = show(page, RocChooser("1/(z^3 + 0.3z + 0.5)"))
    assert widget.formula("Sequence").startswith("x[n]≈")
    box = widget.root.locator("[data-formula=Sequence]")
    assert box.evaluate("(box) => box.scrollWidth <= box.clientWidth")
