import cmath
import math

import ipywidgets
import pytest
from playwright.sync_api import expect

import zlab
from tests.browser.reading import PHONE, open_page
from tests.browser.watch import watched_page
from tests.widgets.driver import Driver, show
from zlab.errors import ZlabError
from zlab.widgets import PoleSlider


def assert_draws(widget, pole):
    poles = [pole.conjugate(), pole] if pole.imag else [pole]
    assert widget.panel("z-plane").points("pole") == pytest.approx(poles, abs=0.01)
    plot = widget.panel("Sequence")
    wanted = {n: (pole**n).real if n >= 0 else 0 for n in range(-3, 25)}
    assert plot.clipped() == [n for n, value in wanted.items() if abs(value) > 1.7]
    inside = {n: value for n, value in wanted.items() if abs(value) <= 1.7}
    assert plot.samples() == pytest.approx(inside, abs=0.01)


def test_a_single_pole_stays_real():
    slider = PoleSlider(0.5)
    slider.angle = 2.0
    assert slider.pair
    slider.pair = False
    assert slider.pole == -0.5


def test_reset_returns_to_the_opening_settings():
    slider = PoleSlider(radius=0.9, angle=1.0)
    slider.pair, slider.radius = False, 0.1
    slider.reset()
    assert (slider.radius, slider.angle, slider.pair) == (0.9, 1.0, True)


def test_it_links_to_other_ipywidgets():
    slider, other = PoleSlider(), ipywidgets.FloatSlider(max=1.5)
    ipywidgets.link((slider, "radius"), (other, "value"))
    other.value = 1.25
    assert slider.radius == 1.25


@pytest.mark.parametrize(
    ("subject", "pole"),
    [
        (-0.5j, 0.5j),
        ("(-0.5)^n u[n]", -0.5),
        ("z/(z^2 - z + 0.5)", 0.5 + 0.5j),
        ("y[n] = 0.9 y[n-1] + x[n-3]", 0.9),
    ],
)
def test_it_takes_the_pole_of_a_subject(subject, pole):
    assert PoleSlider(subject).pole == pytest.approx(pole)


@pytest.mark.parametrize("pole", [0, -1, 0.8, cmath.rect(0.9, math.pi / 4), cmath.rect(1.1, 0.5)])
def test_the_sequence_is_the_real_part_of_the_powers_of_the_pole(pole):
    wanted = [0, *((pole**n).real for n in range(9))]
    assert PoleSlider(pole).sequence.samples(-1, 8) == pytest.approx(wanted, abs=1e-9)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"radius": 2}, "from 0 to 1.5"),
        ({"angle": 45}, "in radians"),
        ({"pair": "yes"}, "True or False"),
        ({"pole": 3}, "reaches 1.5"),
        ({"pole": 0.5, "radius": 0.2}, "not both"),
        ({"pair": False, "angle": 1}, "must be real"),
        ({"pole": "z/((z - 0.5)(z - 0.2))"}, "RocChooser shows any number"),
        ({"pole": "a^n u[n]"}, r"\.subs\(a="),
    ],
)
def test_what_it_cannot_show_is_refused_with_the_cause(settings, cause):
    with pytest.raises(ZlabError, match=cause):
        PoleSlider(**settings)


def test_it_takes_a_system_object():
    assert PoleSlider(zlab.System(b=[1], a=[1, -0.25])).pole == 0.25


def test_on_the_site_a_drag_changes_the_sequence(page, site):
    open_page(page, site.url("01-samples.html"))
    widget = Driver(page, "pole-slider")
    assert_draws(widget, 0.8)
    widget.drag("z-plane", 0.8, -1.2 + 0.3j)
    assert_draws(widget, -1.2)
    assert widget.formula("Sequence") == "x[n]=(−1.2)nu[n]"
    assert widget.formula("Transform") == "X(z)=zz+1.2"
    expect(widget.readout).to_contain_text("Grows.")
    expect(widget.readout).to_contain_text("Alternates")


@pytest.mark.thorough
def test_in_jupyterlab_a_drag_sets_the_traits_and_a_trait_moves_the_drawing(lab):
    lab.run(["from zlab.widgets import PoleSlider\nw = PoleSlider(pair=True)\nw"])
    widget = Driver(lab.page, "pole-slider")
    widget.drag("z-plane", cmath.rect(0.8, math.pi / 6), 1.2j)
    lab.wait_until("abs(w.pole - 1.2j) < 1e-9")
    lab.page.keyboard.press("Shift+ArrowDown")
    lab.wait_until("w.radius == 1.1")

    lab.execute("w.radius, w.pair = 0.5, False")
    expect(widget.readout).to_contain_text("The pole is positive")
    assert_draws(widget, 0.5)


def test_a_pair_moves_together_and_snaps_to_the_circle(page):
    widget = show(page, PoleSlider(0.5 + 0.5j))
    widget.drag("z-plane", 0.5 - 0.5j, cmath.rect(0.985, -2 * math.pi / 3))
    assert_draws(widget, cmath.rect(1, 2 * math.pi / 3))
    assert widget.formula("Sequence") == "x[n]=cos(2πn/3)u[n]"
    assert widget.formula("Transform") == "X(z)=z2+0.5zz2+z+1"
    expect(widget.readout).to_contain_text("Neither decays nor grows")
    expect(widget.readout).to_contain_text("= 3 samples")


def test_the_keyboard_alone_moves_the_pole(page):
    widget = show(page, PoleSlider(0.8))
    for key in ("Tab", "Shift+ArrowLeft", "ArrowLeft", "Tab", "ArrowRight", "Tab", "ArrowRight"):
        page.keyboard.press(key)
        widget.settle()
    assert_draws(widget, cmath.rect(0.7, math.pi / 6))


def test_a_finger_drags_the_pole_without_scrolling(browser):
    with watched_page(browser, viewport=PHONE, has_touch=True) as page:
        widget = show(page, PoleSlider(0.5 + 0.5j))
        scrolled = page.evaluate("scrollY")
        touch = page.context.new_cdp_session(page)
        for kind, at in (("Start", 0.5 + 0.5j), ("Move", 0.3 + 0.9j), ("Move", 1.2j)):
            x, y = widget.panel("z-plane").to_screen(at)
            event = {"type": f"touch{kind}", "touchPoints": [{"x": x, "y": y}]}
            touch.send("Input.dispatchTouchEvent", event)
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        widget.settle()
        assert_draws(widget, 1.2j)
        assert page.evaluate("scrollY") == scrolled


@pytest.mark.parametrize(
    ("settings", "sequence", "transform", "words"),
    [
        ({"radius": 0}, "δ[n]", "1", "only x[0] is left"),
        ({"radius": 0, "pair": True}, "δ[n]", "1", "only x[0] is left"),
        ({"radius": 1}, "u[n]", "zz−1", "on the unit circle"),
        ({"radius": 0.99999}, "(0.99999)nu[n]", "zz−0.99999", "Decays"),
        ({"radius": 0.5, "angle": 0, "pair": True}, "(0.5)nu[n]", "zz−0.5", "zero cancels one"),
        ({"radius": 0.5, "angle": math.pi / 2}, "(0.5)ncos(πn/2)u[n]", "z2z2+0.25", "= 4 samples"),
    ],
)
def test_edge_states_are_told_truthfully(page, settings, sequence, transform, words):
    widget = show(page, PoleSlider(**settings))
    assert widget.formula("Sequence") == f"x[n]={sequence}"
    assert widget.formula("Transform") == f"X(z)={transform}"
    expect(widget.readout).to_contain_text(words)
