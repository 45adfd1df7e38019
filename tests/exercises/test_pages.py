"""Exercises as a student meets them, on the site and in JupyterLab."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.reading import PHONE, open_page, sideways_scroll
from tests.exercises.browser import Card
from tests.widgets.driver import Panel, placeholder
from tests.widgets.test_contract import serious_findings
from zlab.exercises import bank, exercise, problem, progress
from zlab.widgets import modules

STORED_V1 = Path(__file__).with_name("progress-v1.json")


def one_of_each_kind():
    """The first exercise of the course in each form, with the page that shows it."""
    found = {}
    for subject in bank.subjects():
        for each in bank.chapter(subject).exercises:
            task = each.task()
            found.setdefault((each.kind, task.get("form"), task.get("several")), each)
    return [each for each in found.values() if each.kind != "code"]


def wrong_answer(found):
    if found.kind == "typed":
        return next(iter(found.wrong_answers))
    if found.kind == "place":
        return found.start
    return next("abcdefgh"[k] for k, option in enumerate(found.options) if option.reason)


def answer_wrongly_then_rightly(page, found):
    card = Card.of(page, found.id)
    card.give(found, wrong_answer(found))
    card.expect_on_check("Not yet")
    expect(card.root).not_to_contain_text("Solved")
    card.give(found, found.answer)
    card.expect_on_check("Right")
    expect(card.root).to_contain_text("Solved")


@pytest.fixture
def alone(page, tmp_path):
    """Opens views on a page of their own, which has storage."""

    def open_views(*views):
        path = tmp_path / "page.html"
        path.write_text(modules.standalone_page("".join(map(placeholder, views))), encoding="utf-8")
        page.goto(path.as_uri())

    return open_views


@pytest.mark.thorough
def test_each_kind_on_the_site(page, site):
    texts = {path.name: path.read_text(encoding="utf-8") for path in site.folder.glob("*.html")}
    for found in one_of_each_kind():
        (name,) = (name for name, text in texts.items() if f'exercise="{found.id}"' in text)
        if page.url != site.file_url(name):
            open_page(page, site.file_url(name))
        answer_wrongly_then_rightly(page, found)


def test_each_kind_in_jupyterlab(lab):
    exercises = one_of_each_kind()
    code = next(found for found in bank.chapter("samples").exercises if found.kind == "code")
    lab.run(
        [
            "from zlab.exercises import bank, exercise, practice",
            *(f"exercise({found.id!r})" for found in exercises),
            f"exercise({code.id!r}, lambda *_: 'no')",
            f"exercise({code.id!r}, bank.find({code.id!r}).answer)",
            "practice('stability')",
        ]
    )
    for found in exercises:
        answer_wrongly_then_rightly(lab.page, found)
    tries = lab.page.locator(f'[data-zlab-exercise="{code.id}"]').get_by_role("status")
    expect(tries).to_contain_text(["Not yet", "Right"])

    drill, seen = Card(lab.page, "[data-zlab-practice]"), set()
    for _ in range(13):
        drill.press("New problem")
        expect(drill.root.locator(".zlab-exercise")).to_be_visible()
        seen.add(drill.root.locator("[data-problem]").get_attribute("data-problem"))
    assert len(seen) == 13


def test_each_kind_is_accessible_and_fits_a_phone(page, alone):
    page.set_viewport_size(PHONE)
    exercises = one_of_each_kind()
    alone(*map(exercise, exercises), progress())
    for found in exercises:
        answer_wrongly_then_rightly(page, found)
        Card.of(page, found.id).press("Show the solution")
    assert sideways_scroll(page) == 0
    for theme in ("light", "dark"):
        page.evaluate("(theme) => (document.documentElement.dataset.theme = theme)", theme)
        assert serious_findings(page) == []


def test_text_is_previewed_and_markup_stays_text(page, alone):
    alone(exercise(found := problem("inverse")))
    card = Card.of(page, found.id)
    card.type("1/2^n u[n]")
    expect(card.root.locator(".zlab-preview mfrac")).to_have_text("12n")
    card.type("<img src=x onerror=alert(1)>")
    expect(card.root.locator(".zlab-preview")).to_contain_text("<img src=x")
    card.expect_on_check("Not checked")
    expect(card.root.locator("img")).to_have_count(0)
    assert page.evaluate("localStorage.length") == 0


def test_hints_come_one_at_a_time_and_the_solution_last(page, alone):
    alone(exercise(found := problem("inverse")))
    card = Card.of(page, found.id)
    for count, name in enumerate(["Hint", "Another hint", "Show the solution"]):
        expect(card.root.locator(".zlab-note")).to_have_count(count)
        card.press(name)
    expect(card.root.locator(".zlab-note").last).to_contain_text("Cover up")


def test_a_ring_is_chosen_by_clicking_it(page, alone):
    alone(exercise("roc-stable-ring"))
    card = Card.of(page, "roc-stable-ring")
    page.mouse.click(*Panel(card.root.locator("[data-panel]")).to_screen(0.9j))
    card.expect_on_check("Right")


def test_progress_survives_a_reload_and_moves_by_file(page, alone, tmp_path):
    alone(exercise(found := bank.find("roc-stable-ring")), progress())
    answer_wrongly_then_rightly(page, found)
    page.reload()
    table = Card(page, "[data-zlab-progress]")
    solved = re.compile(r"convergence\s*1 of")
    expect(table.root).to_contain_text(solved)
    with page.expect_download() as download:
        table.press("Export")
    download.value.save_as(tmp_path / "saved.json")
    assert json.loads((tmp_path / "saved.json").read_text())["exercises"][found.id]["attempts"] == 2

    table.press("Reset")
    expect(table.root).to_contain_text(solved)
    table.press("Yes, erase it all")
    expect(table.root).not_to_contain_text(solved)
    picker = table.root.locator("[type=file]")
    for content, message in [
        (b"{}", "not a zlab progress"),
        (b'{"format":"zlab-progress","version":2}', "newer"),
    ]:
        picker.set_input_files(
            {"name": "p.json", "mimeType": "application/json", "buffer": content}
        )
        expect(table.feedback).to_contain_text(message)
    picker.set_input_files(tmp_path / "saved.json")
    expect(table.root).to_contain_text(solved)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_version_1_file_opens(page, alone, encoding):
    alone(progress())
    table, content = Card(page, "[data-zlab-progress]"), STORED_V1.read_text().encode(encoding)
    table.root.locator("[type=file]").set_input_files(
        {"name": "p.json", "mimeType": "", "buffer": content}
    )
    expect(table.root).to_contain_text(re.compile(r"convergence\s*1 of"))


@pytest.mark.parametrize(
    "setup",
    [
        "Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })",
        """localStorage.setItem('zlab-progress', '{"format":"zlab-progress","version":9}');
        Storage.prototype.setItem = () => console.error('overwritten')""",
    ],
    ids=["blocked", "newer"],
)
def test_exercises_work_where_storage_cannot_be_used(page, alone, setup):
    page.add_init_script(setup)
    alone(exercise(found := bank.find("roc-stable-ring")), progress())
    answer_wrongly_then_rightly(page, found)
    expect(Card(page, "[data-zlab-progress]").feedback).to_contain_text("cannot be saved")


def test_the_practice_page_gives_a_new_problem_on_each_click(page, site):
    open_page(page, site.file_url("practice.html"))
    drill, seen = Card(page, '[data-zlab-practice="inverse"]'), set()
    drill.root.get_by_role("radio", name="Exam").check()
    for _ in range(3):
        drill.press("New problem")
        seen.add(name := drill.root.locator("[data-problem]").get_attribute("data-problem"))
    assert len(seen) == 3
    drill.type(problem("inverse", 3, int(name.rpartition("-")[2])).answer)
    drill.expect_on_check("Right")
