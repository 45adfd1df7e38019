"""A short run through the site in Firefox, and in WebKit, the engine of Safari."""

from urllib.parse import urlencode

import pytest
from selenium.webdriver import ActionChains, Keys

from tests.browser.lab import wait_for
from tests.browser.site import serve
from tests.exercises.browser import slider_values
from tests.exercises.test_pages import one_of_each_kind, wrong_answer
from tests.hosts import engines
from tests.site.decks import OVERFLOWS
from tests.widgets.driver import DRAWING, NEXT_FRAME, WIDGETS, placeholder
from zlab.exercises import bank, exercise, progress
from zlab.widgets import modules

pytestmark = pytest.mark.browser

_SLIDE = """const [slider, value] = arguments;
    slider.value = value;
    slider.dispatchEvent(new Event("input", { bubbles: true }));"""


class Tab:
    def __init__(self, browser):
        self.browser = browser

    def find(self, selector, within=None):
        """All that match, once there is one."""
        root = within or self.browser
        return wait_for(lambda: root.find_elements("css selector", selector), selector)

    def view(self, selector):
        root = self.find(f"{selector}[data-zlab-ready] .zlab")[0]
        self.centre(root)
        return root

    def centre(self, element):
        self.call("(e) => e.scrollIntoView({ block: 'center', behavior: 'instant' })", element)

    def call(self, function, *arguments):
        script = f"return {NEXT_FRAME}.then(() => ({function})(...arguments))"
        return self.browser.execute_script(script, *arguments)

    def click(self, element):
        self.centre(element)
        element.click()

    def press(self, root, name):
        self.click(root.find_element("xpath", f".//button[normalize-space()='{name}']"))

    def wait_for_text(self, root, text):
        wait_for(lambda: text in root.get_property("textContent"), repr(text))

    def give(self, card, found, answer):
        if found.kind == "typed":
            texts = answer.split(", ", 1) if found.task()["hasRegion"] else [answer]
            for box, text in zip(self.find("input[type=text]", card), texts, strict=True):
                box.clear()
                box.send_keys(text)
        elif found.kind == "place":
            sliders = self.find("[type=range]", card)
            for slider, value in zip(sliders, slider_values(found, answer), strict=True):
                self.browser.execute_script(_SLIDE, slider, value)
        else:
            for k, box in enumerate(self.find(".zlab-choices input", card)):
                is_wanted, is_radio = chr(97 + k) in answer, box.get_property("type") == "radio"
                if is_wanted != box.is_selected() and (is_wanted or not is_radio):
                    self.click(box)
        self.press(card, "Check")


@pytest.fixture(scope="module", params=[engines.firefox, engines.webkit], ids=lambda f: f.__name__)
def tab(request):
    with request.param() as browser:
        browser.set_window_size(1300, 950)
        yield Tab(browser)


def test_every_widget_redraws_and_a_pole_can_be_dragged(tab, site):
    tab.browser.get(site.url("gallery.html"))

    def redraws(root, control, key):
        before = tab.call(DRAWING, root)
        tab.call("(control) => control.focus()", control)
        ActionChains(tab.browser, duration=0).send_keys(key).perform()
        return tab.call(DRAWING, root) != before

    for kind in WIDGETS:
        root = tab.view(f'[data-zlab-widget="{kind._name}"]')
        controls = tab.find(".zlab-handle[tabindex='0'], input:enabled", root)
        keys = (Keys.DOWN, Keys.UP, Keys.SPACE)
        assert any(redraws(root, control, key) for control in controls for key in keys), kind

    root = tab.view('[data-zlab-widget="pole-slider"]')
    (handle, *_) = tab.find(".zlab-handle[tabindex='0']", root)
    before = handle.rect["x"]
    ActionChains(tab.browser).drag_and_drop_by_offset(handle, -60, 0).perform()
    wait_for(lambda: abs(handle.rect["x"] - before + 60) < 8, "the pole to follow the pointer")


def test_each_kind_of_exercise_is_answered_and_progress_survives_a_reload(tab, tmp_path):
    exercises = one_of_each_kind()
    views = [*map(exercise, exercises), progress("samples")]
    page = modules.standalone_page("".join(map(placeholder, views)))
    (tmp_path / "page.html").write_text(page, encoding="utf-8")
    with serve(tmp_path) as served:
        tab.browser.get(served.url("page.html"))
        for found in exercises:
            card = tab.view(f'[data-zlab-exercise="{found.id}"]')
            for answer, verdict in ((wrong_answer(found), "Not yet"), (found.answer, "Solved")):
                tab.give(card, found, answer)
                tab.wait_for_text(card, verdict)
        tab.browser.refresh()
        solved = sum(found.id.startswith("samples") for found in exercises)
        tab.wait_for_text(tab.view("[data-zlab-progress]"), f"{solved} of")


def test_a_code_exercise_is_answered(tab, engine_site):
    found = bank.find("sampling-alias-code")
    tab.browser.get(engine_site.url("10-s-plane.html"))
    card = tab.view(f'[data-zlab-exercise="{found.id}"]')
    tab.click(tab.find("textarea", card)[0])
    tab.find(".cm-focused", card)
    code = "def alias(f, fs): return abs(f - fs*round(f/fs))"
    keys = ActionChains(tab.browser).key_down(Keys.CONTROL).send_keys("a").key_up(Keys.CONTROL)
    keys.send_keys(code).perform()
    tab.press(card, "Check")
    tab.wait_for_text(card, "Solved")


def test_the_solver_solves(tab, engine_site):
    tab.browser.get(engine_site.url("solve.html#" + urlencode({"q": "z/(z-3)"})))
    (solver,) = tab.find("[data-zlab-solver][data-result]")
    assert solver.get_dom_attribute("data-result") == "3^n u[n]"


@pytest.mark.thorough
def test_a_deck_fits_and_turns(tab, site):
    tab.browser.get(site.url("08-stability.slides.html"))
    tab.find(".reveal.ready")
    ActionChains(tab.browser).send_keys(Keys.PAGE_DOWN).perform()
    wait_for(lambda: tab.call("() => Reveal.getIndices().h") == 1, "the second slide")
    assert tab.call(OVERFLOWS) == []
