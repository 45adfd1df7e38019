"""Notebook 7, and outputs in frames as Colab and VS Code show them. Those two are not run here."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.lab import Lab
from tests.browser.site import serve
from tests.browser.watch import watched_page
from tests.exercises.browser import Card
from tests.exercises.test_pages import answer_wrongly_then_rightly, one_of_each_kind
from tests.hosts.tour import Tour
from tests.widgets.driver import WIDGETS, Driver
from tests.widgets.test_contract import css_colour
from zlab import palette
from zlab.exercises import bank, exercise, progress
from zlab.widgets import PoleSlider

COLABS_SANDBOX = "allow-downloads allow-forms allow-popups allow-same-origin allow-scripts"
# As anywidget does, with the view drawn before it is attached, as Colab's manager does.
_RENDER = """async ([source, state]) => {
    const blob = new Blob([source], { type: "text/javascript" });
    const events = new EventTarget();
    const model = {
        get: (name) => state[name],
        set(name, value) {
            state[name] = value;
            events.dispatchEvent(new Event(`change:${name}`));
        },
        on: (type, listener) => events.addEventListener(type, listener),
        off() {}, save_changes() {},
    };
    const el = document.createElement("div");
    await (await import(URL.createObjectURL(blob))).default.render({ model, el });
    document.body.append(el);
}"""


@pytest.fixture
def framed(page, tmp_path):
    """Shows views in a new frame, which may not fill the screen. It answers like a page."""
    (tmp_path / "empty.html").write_text('<!doctype html><link rel="icon" href="data:,">')

    def show(sandbox, *views, prepare="0"):
        page.evaluate(
            """(sandbox) => new Promise((onload) => document.body.append(Object.assign(
                document.createElement("iframe"),
                { sandbox, onload, src: "empty.html", allow: "fullscreen 'none'" },
                { width: 900, height: 800 },
            )))""",
            sandbox,
        )
        frame = page.frames[-1]
        frame.keyboard, frame.mouse = page.keyboard, page.mouse
        frame.evaluate(prepare)
        for view in views:
            frame.evaluate(_RENDER, [view._esm, json.loads(json.dumps(view.get_state()))])
        return frame

    with serve(tmp_path) as site:
        page.goto(site.url("empty.html"))
        yield show


def test_with_storage_blocked_all_works_and_progress_says_that_it_is_not_kept(framed):
    exercises = one_of_each_kind()
    views = [*(kind() for kind in WIDGETS), *map(exercise, exercises), progress("samples")]
    frame = framed("allow-scripts", *views)
    with pytest.raises(Exception, match="SecurityError"):
        frame.evaluate("localStorage")
    for kind in WIDGETS:
        Driver(frame, kind._name).disturb()
    for found in exercises:
        answer_wrongly_then_rightly(frame, found)
    expect(frame.get_by_role("button", name="Full screen")).to_have_count(0)
    table = Card(frame, "[data-zlab-progress]").root
    expect(table).to_contain_text("Progress cannot be saved")
    expect(table.get_by_role("button", name="Export")).to_be_visible()


@pytest.mark.parametrize(
    ("sandbox", "count", "notice"),
    [(COLABS_SANDBOX, "1 of", "Colab forgets"), ("allow-scripts", "0 of", "none is counted")],
)
def test_progress_crosses_colabs_frames_if_it_can_and_says_how_long_it_lasts(
    framed, sandbox, count, notice
):
    found, as_colab = bank.find("roc-stable-ring"), "window.google = { colab: {} }"
    table = Card(framed(sandbox, progress("roc"), prepare=as_colab), "[data-zlab-progress]").root
    answer_wrongly_then_rightly(framed(sandbox, exercise(found), prepare=as_colab), found)
    expect(table).to_contain_text(count)
    expect(table).to_contain_text(notice)


@pytest.mark.parametrize(
    ("switch", "colours"),
    [
        ("document.documentElement.setAttribute('theme', 'dark')", palette.DARK),
        ("document.body.className = 'vscode-dark'", palette.DARK),
        ("document.body.className = 'vscode-high-contrast'", palette.DARK),
        (
            "document.body.className = 'vscode-high-contrast vscode-high-contrast-light'",
            palette.LIGHT,
        ),
    ],
)
def test_a_widget_follows_the_hosts_theme_and_brings_its_own_background(framed, switch, colours):
    frame = framed("allow-scripts", PoleSlider(), prepare=switch)
    root = Driver(frame, "pole-slider").root
    expect(root).to_have_css("color", css_colour(colours["text"]))
    expect(root).to_have_css("background-color", css_colour(colours["background"]))


def test_notebook_7(lab_server, browser):
    tour = Tour(WIDGETS[::5])
    with watched_page(browser, hosts_own=["(reading 'schema')", "filebrowser:open-path"]) as page:
        notebook = Lab(lab_server, page)
        notebook.address = "notebooks/{name}"
        notebook.run(tour.cells)
        assert page.evaluate("jupyterapp.name") == "Jupyter Notebook"
        tour.take(page)
    lab_server.stop_kernels()
