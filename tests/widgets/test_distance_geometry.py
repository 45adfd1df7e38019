import cmath
import itertools
import re

import numpy as np
import pytest
from playwright.sync_api import expect
from scipy import signal

from tests.widgets.driver import show
from zlab.errors import ZlabError
from zlab.widgets import DistanceGeometry


def numbers(text):
    return [float(found) for found in re.findall(r"-?[\d.]+", text.replace("−", "-"))]


def test_the_lengths_and_angles_give_scipys_response(page):
    zeros, poles, gain = [-0.5], [0.3 + 0.6j, 0.3 - 0.6j], -2
    widget = show(page, DistanceGeometry(zeros=zeros, poles=poles, gain=gain))
    widget.drag("z-plane", 1j, cmath.rect(1.2, -2))
    omega = np.radians(int(widget.control("slider", "Frequency ω").input_value()))
    assert omega == pytest.approx(-2, abs=0.03)
    (response,) = signal.freqz_zpk(zeros, poles, gain, [omega])[1]
    arrows = cmath.rect(1, omega) - np.array(zeros + poles)

    labels = widget.panel("z-plane").locator.locator(".zlab-label")
    assert numbers(" ".join(labels.all_text_contents())) == pytest.approx(abs(arrows), abs=0.006)
    result = widget.formula("Magnitude").split("≈")[-1]
    assert float(result) == pytest.approx(abs(response), rel=1e-3)
    (marked,) = widget.panel("Magnitude").points("value")
    assert marked == pytest.approx(complex(omega, abs(response)), abs=0.06)
    assert numbers(widget.formula("Phase"))[-1] == pytest.approx(np.angle(response), abs=1e-3)
    widget.press(widget.control("radio", "Angles"), "Space")
    angles = numbers(" ".join(labels.all_text_contents()))
    assert angles == pytest.approx(np.angle(arrows, deg=True), abs=0.06)


def test_keys_walk_the_point_onto_a_zero_and_a_pole(page):
    pole = cmath.rect(1, np.radians(11))
    geometry = DistanceGeometry(zeros=[1], poles=[pole, pole.conjugate()], omega=np.radians(1))
    widget = show(page, geometry)
    point = widget.control("slider", "Point on the unit circle")
    widget.press(point, "ArrowLeft")
    expect(widget.readout).to_contain_text("On a zero")
    assert widget.formula("Magnitude").endswith("=0")
    widget.press(point, "Shift+ArrowUp", "ArrowRight")
    expect(widget.readout).to_contain_text("On a pole")
    expect(widget.readout).to_contain_text("No steady state")
    assert widget.formula("Magnitude").endswith("=∞")
    assert not re.search("NaN|Infinity|undefined", widget.root.inner_html())


def test_too_many_arrows_are_refused():
    with pytest.raises(ZlabError, match="up to 8 poles"):
        DistanceGeometry("1 - z^-9")


@pytest.mark.parametrize("measure", ["lengths", "angles"])
def test_labels_of_crowded_roots_never_cover_each_other(page, measure):
    poles = [0.6 + 0.5j, 0.6 - 0.5j, 0.65 + 0.45j, 0.65 - 0.45j]
    widget = show(page, DistanceGeometry(zeros=[0.5, 0.55], poles=poles, measure=measure))
    labels = widget.root.locator("[data-mark=ray-label]")
    for degrees in range(-180, 180, 30):
        widget.control("slider", "Frequency ω").fill(str(degrees))
        widget.settle()
        boxes = labels.evaluate_all("all => all.map((one) => one.getBoundingClientRect().toJSON())")
        assert len(boxes) >= 4
        for a, b in itertools.combinations(boxes, 2):
            across = min(a["right"], b["right"]) - max(a["left"], b["left"])
            down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
            assert min(across, down) < 2
