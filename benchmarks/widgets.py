"""Time each widget from input to painted frame, beside a slider made with `interact`.

Chromium runs with no cap on its frame rate, so the times hold no wait for a display's next refresh.
The subjects take turns, so that a spell in which the machine is slow falls on all of them alike.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from playwright.sync_api import Page

sys.path.insert(0, str(Path(__file__).parents[1]))

from tests.browser.lab import Lab, Server, jupyter_server
from tests.widgets.driver import WIDGETS, Driver, show
from zlab.site.chromium import chromium

UNCAPPED = ["--disable-frame-rate-limit", "--disable-gpu-vsync"]
ROUNDS, INPUTS, BASELINE_INPUTS = 5, 60, 20
WARM_UP, BASELINE_WARM_UP = 10, 2

BASELINE_NAME = "interact and matplotlib, in JupyterLab"
BASELINE = """
import matplotlib.pyplot as plt, numpy as np
from ipywidgets import interact

@interact(a=(-1.3, 1.3, 0.01))
def pole_slider(a=0.8):
    _, (plane, plot) = plt.subplots(1, 2, figsize=(8, 3))
    turn, n = np.linspace(0, 2 * np.pi, 100), np.arange(25)
    plane.plot(np.cos(turn), np.sin(turn), "-", [a], [0], "x", [0], [0], "o")
    plane.set(xlim=(-1.5, 1.5), ylim=(-1.5, 1.5), aspect="equal", xlabel="Re z", ylabel="Im z")
    plot.stem(n, a**n)
    plot.set(ylim=(-1.7, 1.7), xlabel="n", ylabel="x[n]")
    plt.show()
"""

# The second animation frame starts only once the first has been painted and handed on.
_PAINTED = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
_REST = "new Promise((done) => setTimeout(done, 16))"

_TIME_WIDGET = f"""async (root, count) => {{
    const usable = (selector) => [...root.querySelectorAll(selector)]
        .filter((node) => node.checkVisibility({{ visibilityProperty: true }}));
    const [slider] = usable("input[type=range]:enabled");
    const [handle] = usable(".zlab-handle[tabindex='0']");
    const choices = usable("input:is([type=radio], [type=checkbox]):enabled");
    let direction = 1;
    function move(k) {{
        if (slider) {{
            const before = slider.value;
            slider.stepUp(direction);
            if (slider.value === before) slider.stepUp((direction = -direction));
            slider.dispatchEvent(new Event("input", {{ bubbles: true }}));
        }} else if (handle) {{
            const key = k % 20 < 10 ? "ArrowUp" : "ArrowDown";
            handle.dispatchEvent(new KeyboardEvent("keydown", {{ key, bubbles: true }}));
        }} else choices[k % choices.length].click();
    }}
    const times = [];
    for (let k = 0; k < count; k++) {{
        await {_REST};
        const start = performance.now();
        move(k);
        await {_PAINTED};
        times.push(performance.now() - start);
    }}
    return times;
}}"""

_TIME_BASELINE = f"""async (root, count) => {{
    const source = () => root.querySelector("img")?.src;
    const times = [];
    for (let k = 0; k < count; k++) {{
        await new Promise((done) => setTimeout(done, 200));
        const before = source();
        const key = k % 20 < 10 ? "ArrowLeft" : "ArrowRight";
        const start = performance.now();
        root.querySelector(".noUi-handle").dispatchEvent(
            new KeyboardEvent("keydown", {{ key, bubbles: true }}));
        await new Promise((done) => new MutationObserver((_, observer) => {{
            if (source() && source() !== before) done(observer.disconnect());
        }}).observe(root, {{ subtree: true, childList: true, attributes: true }}));
        await {_PAINTED};
        times.push(performance.now() - start);
    }}
    return times;
}}"""


def baseline_times(lab: Lab) -> list[float]:
    lab.run([BASELINE])
    root = lab.page.locator(".widget-interact")
    root.locator("img").wait_for()
    root.scroll_into_view_if_needed()
    return root.evaluate(_TIME_BASELINE, BASELINE_WARM_UP + BASELINE_INPUTS)[BASELINE_WARM_UP:]


def widget_times(widget: Driver) -> list[float]:
    return widget.root.evaluate(_TIME_WIDGET, WARM_UP + INPUTS)[WARM_UP:]


def one_round(page: Page, server: Server) -> dict[str, list[float]]:
    page.set_viewport_size({"width": 1100, "height": 1100})
    lab = Lab(server, page)
    times = {BASELINE_NAME: baseline_times(lab)}
    server.stop_kernels()
    lab.run(["from zlab.widgets import PoleSlider\nPoleSlider()"])
    times["pole-slider, in JupyterLab"] = widget_times(Driver(page, "pole-slider"))
    page.goto("about:blank")
    server.stop_kernels()
    page.set_viewport_size({"width": 800, "height": 1100})
    return times | {kind._name: widget_times(show(page, kind())) for kind in WIDGETS}


def main() -> None:
    with (
        chromium(*UNCAPPED) as browser,
        tempfile.TemporaryDirectory() as home,
        jupyter_server(Path(home)) as server,
    ):
        page = browser.new_page()
        rounds = [one_round(page, server) for _ in range(ROUNDS)]
    rows = {name: np.percentile([run[name] for run in rounds], [50, 95]) for name in rounds[0]}
    print("| Widget | Median, ms | 95th percentile, ms | Times faster |\n|---|---|---|---|")
    for name, (median, high) in rows.items():
        print(f"| {name} | {median:.1f} | {high:.1f} | {rows[BASELINE_NAME][1] / high:.0f} |")


if __name__ == "__main__":
    main()
