import numpy as np
import pytest
from playwright.sync_api import expect

from tests.widgets.driver import show
from zlab.errors import ZlabError
from zlab.widgets import Aliasing

# How far the farthest sample is from a curve, in pixels.
MISS = """(panel, name) => {
    const corners = panel.querySelector(`[data-mark=${name}]`).getAttribute("d").slice(1)
        .split("L").map((pair) => pair.split(",").map(Number));
    return Math.max(...[...panel.querySelectorAll("[data-mark=sample]")].map((sample) => {
        const box = sample.getBBox();
        const [cx, cy] = [box.x + box.width / 2, box.y + box.height / 2];
        const k = Math.max(1, corners.findIndex(([x]) => x >= cx - 0.01));
        const [[x0, y0], [x1, y1]] = corners.slice(k - 1);
        return Math.abs(y0 + (y1 - y0) * (cx - x0) / (x1 - x0) - cy);
    }));
}"""


def test_both_sinusoids_pass_through_the_samples(page):
    widget = show(page, Aliasing(frequency=17, phase=1))
    waves = widget.panel("Signal and samples")
    t = np.arange(11) / 10
    wanted = t + 1j * np.cos(2 * np.pi * 17 * t + 1)
    assert waves.points("sample") == pytest.approx(wanted, abs=0.03)
    assert max(waves.locator.evaluate(MISS, name) for name in ("signal", "alias")) < 1
    assert widget.panel("Apparent frequency").points("apparent") == pytest.approx(
        [17 + 3j], abs=0.1
    )
    expect(widget.readout).to_contain_text("17 Hz looks like 3 Hz")


def test_it_tells_the_truth_at_the_folds(page):
    widget = show(page, Aliasing())
    for frequency, words in (
        ("0", "No aliasing"),
        ("4.9", "No aliasing"),
        ("5", "Exactly half the sampling rate"),
        ("5.1", "looks like 4.9 Hz"),
        ("20", "looks like a constant"),
    ):
        widget.control("slider", "Frequency f").fill(frequency)
        expect(widget.readout).to_contain_text(words)


def test_a_frequency_out_of_view_is_refused_with_the_remedy():
    with pytest.raises(ZlabError, match="another fs"):
        Aliasing(frequency=440)
