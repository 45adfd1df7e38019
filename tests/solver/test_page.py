"""The solver on the site, with its real engine, and in JupyterLab."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.algebra.reference import cases
from tests.browser.reading import PHONE, bytes_fetched, serious_findings, sideways_scroll
from tests.browser.watch import watched_page
from tests.sampling import sampled
from tests.solver.cases import VALUES, assert_right, fragment_of
from tests.solver.driver import PATIENCE, SolverPage
from zlab import Sequence, System, Transform, ZlabError

TWO_POLES = "z/((z - 0.5)(z - 2))"
# It runs for seconds before it reaches the limit on work.
SLOW = "1/(z^120 - 0.3z^7 + 0.1z - 0.2)"
# As from a slow disk: a second for each 5 MB, so that the library is read well before Python.
SLOW_READING = """{
    const read = Blob.prototype.arrayBuffer;
    Blob.prototype.arrayBuffer = async function () {
        await new Promise((resolve) => setTimeout(resolve, this.size / 5000));
        return read.call(this);
    };
}"""


@pytest.fixture(scope="module", params=sampled(["url", "file_url"], 2))
def running(request, browser, engine_site):
    """One page for many tests, since Python takes seconds to start."""
    with watched_page(browser, permissions=["clipboard-read", "clipboard-write"]) as tab:
        tab.goto(getattr(engine_site, request.param)("solve.html"))
        yield SolverPage(tab)


served = pytest.mark.parametrize("running", ["url"], indirect=True)


def test_every_reference_value_is_right_through_the_page(running):
    for case in VALUES:
        result = running.go_to(fragment_of(case))
        if case.get("roc", "") is None:
            expect(running.output).to_contain_text("No z satisfies both")
        else:
            assert result, (case["id"], running.output.inner_text())
            assert_right(case, result)


def test_each_refusal_gives_the_librarys_message(running):
    readers = {"sequence": Sequence, "transform": Transform, "equation": System}
    for case in (case for case in cases("refusals") if 0 < len(case["text"]) < 4000):
        text = ", ".join(filter(None, [case["text"], case.get("roc")]))
        with pytest.raises(ZlabError) as error:
            readers[case["kind"]](text)
        assert running.solve(text, **{"as": case["kind"]}) is None
        sentence = re.split(r"\. |\n", str(error.value))[0]
        expect(running.output.get_by_role("alert")).to_contain_text(sentence)
    assert running.solve("(" * 5000 + "z" + ")" * 5000) is None
    expect(running.output).to_contain_text("past the limit")


def test_a_long_problem_can_be_cancelled_and_the_next_one_works(running):
    running.solve("u[n]")
    running.box().fill(SLOW)
    running.press("Solve")
    expect(running.root).to_have_attribute("data-state", "working")
    running.press("Cancel")
    expect(running.root).to_contain_text("Stopped.")
    assert running.type("z/(z - 3)") == "3^n u[n]", running.root.inner_text()


def test_python_starts_though_its_packages_arrive_before_it(page, engine_site):
    page.add_init_script(SLOW_READING)
    page.goto(engine_site.url("solve.html"))
    solver = SolverPage(page)
    assert solver.type("z/(z - 3)") == "3^n u[n]", solver.root.inner_text()


@served
@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("x[n] = 0.5^n u[n]", "Sequence"),
        ("sin(n) for n >= 0, zero otherwise", "Sequence"),
        ("{1, 2, 3}", "Sequence"),
        ("X(z) = 1", "Transform"),
        ("z/(z-1)(z-2)", "Transform"),
        ("z^2 - z + K = 0", "System"),
        ("H(z) = K/(z^2 - z + K)", "System"),
        ("y(k+1) = 2y(k)", "Equation"),
        ("y[n] = 2x[n]", "Equation"),
        ("y[n] - 0.5y[n-1] = (", "Equation"),
        ("G(s) = K e^(-2s)/(s + 1), T = 1", "Plant G(s)"),
    ],
)
def test_it_says_what_it_takes_a_text_for(running, text, kind):
    running.box().fill(text)
    expect(running.root.get_by_role("radio", name=kind, exact=True)).to_be_checked()


@served
@pytest.mark.parametrize("kind", ["transform", "system"])
def test_a_region_that_has_only_a_name_is_shown(running, kind):
    assert running.solve("z/(z^2 + K)", **{"as": kind})
    running.press("Try it myself")
    running.result()
    expect(running.output).not_to_contain_text("could not be shown")


@served
def test_the_kind_can_be_changed_and_the_address_follows(running):
    assert running.solve("z/(z - 0.5)") == "0.5^n u[n]"
    running.choose("System")
    expect(running.output).to_contain_text("Step response")
    assert running.page.url.endswith("#q=z%2F%28z%20-%200.5%29&as=system")
    running.page.go_back()
    expect(running.root).to_have_attribute("data-result", "0.5^n u[n]")


@served
@pytest.mark.parametrize("fragment", ["q=z/(z+2)", "q=z%2F%28z+%2B+2%29", "q=z%2F(z%20%2B%202)"])
def test_a_plus_in_a_link_is_read_as_it_was_meant(running, fragment):
    assert running.go_to(fragment) == "(-2)^n u[n]"


@served
def test_a_ring_can_be_clicked_and_each_method_opens_a_step_at_a_time(running):
    running.solve(TWO_POLES)
    circle = running.output.locator('[data-mark="unit-circle"]').bounding_box
    running.output.locator(".zlab-surface").first.scroll_into_view_if_needed()
    running.page.mouse.click(circle()["x"], circle()["y"] + circle()["height"] / 2)
    expect(running.box()).to_have_value(f"{TWO_POLES}, 0.5 < |z| < 2")
    assert Sequence(running.result()) == "-(2/3)(0.5^n u[n] + 2^n u[-n-1])"

    steps = running.output.locator(".zlab-steps > li:visible")
    for method in ("Residues", "Long division", "Recursion", "Partial fractions"):
        running.choose(method)
        running.result()
        expect(running.root.get_by_role("radio", name=method)).to_be_focused()
        expect(steps).to_have_count(1)
        running.press("Next step")
        expect(steps).to_have_count(2)
        running.press("Show all")
        expect(steps).to_have_count(len(Transform(TWO_POLES, "stable").steps(method.lower())))


@served
def test_try_it_myself_hides_the_answer_and_names_the_mistake(running):
    running.solve("z/(z - 2), |z| < 2")
    running.press("Try it myself")
    assert running.result() is None
    expect(running.output).not_to_contain_text("The sequence for each region")
    for typed, verdict in {"2^n u[n]": "ROC", "-2^n u[-n-1]": "Right"}.items():
        running.box("Your answer").fill(typed)
        running.press("Check")
        expect(running.output.get_by_role("status").first).to_contain_text(verdict)
    expect(running.output.locator(".zlab-working")).to_be_visible()


@served
def test_a_result_is_copied_and_every_link_leads_to_a_heading(running, engine_site):
    running.solve("z/(z - 0.5)")
    running.press("Copy x[n] as text")
    assert running.page.evaluate("navigator.clipboard.readText()") == "x[n] = 0.5^n u[n]"
    links = running.root.evaluate("(el) => JSON.parse(el.dataset.zlabState)._data.links")
    assert len(links) > 15
    for page, anchor in (link["href"].split("#") for link in links.values()):
        assert f'id="{anchor}"' in (engine_site.folder / page).read_text("utf-8")


@served
def test_a_links_text_stays_text(running):
    text = "<img src=x onerror=alert(1)> **$z$** ⟦"
    assert running.solve("y[n] = x[n]", initial=text, task="code", source="1/0") is None
    expect(running.output).to_contain_text(text)
    expect(running.root.locator("img")).to_have_count(0)


@served
def test_every_example_is_accessible_and_fits_a_phone(running):
    page = running.page
    page.set_viewport_size(PHONE)
    for k, example in enumerate(running.root.locator(".zlab-examples button").all()):
        page.evaluate(f"document.documentElement.dataset.theme = '{('light', 'dark')[k % 2]}'")
        example.click()
        assert running.result()
        running.press("Show all")
        assert sideways_scroll(page) == 0
        assert serious_findings(page, "[data-zlab-solver]") == []
    page.set_viewport_size({"width": 1280, "height": 900})


@served
def test_paper_has_every_step_and_no_buttons(running):
    running.solve(TWO_POLES)
    text = "".join(
        sheet.extract_text() for sheet in PdfReader(io.BytesIO(running.page.pdf())).pages
    )
    assert "Cover up" in text
    assert "Next step" not in text


def test_the_engine_waits_until_it_is_needed_and_a_failed_load_can_be_retried(browser, engine_site):
    with browser.new_page() as page:
        page.goto(engine_site.url("solve.html"), wait_until="networkidle")
        assert bytes_fetched(page) < 2.5e6
        solver = SolverPage(page)
        for fault, message in [({"status": 503}, "answered 503"), ({"body": "no"}, "damaged")]:
            page.route("**/flint-*", lambda route, _, fault=fault: route.fulfill(**fault))
            assert solver.type("z/(z - 3)") is None
            expect(solver.root).to_contain_text(message)
            page.unroute("**/flint-*")
        solver.press("Try again")
        expect(solver.root.get_by_role("progressbar")).to_be_visible()
        expect(solver.root).to_have_attribute("data-result", "3^n u[n]", timeout=PATIENCE)


def test_in_jupyterlab_it_uses_the_kernel(lab):
    lab.run(["from zlab.solver import Solver\nSolver('y[n] = 2y[n-1]', initial='y[0] = 3')"])
    solver = SolverPage(lab.page)
    assert Sequence(solver.result()) == "3(2)^n u[n]"
    assert solver.type("z/(z - 3)") == "3^n u[n]"
    assert "#" not in lab.page.url
