import json
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

from tests.classroom.handing_in import (
    NBGRADER_ENVIRONMENT,
    filled,
    right_answers,
    rows_of,
    save,
    variant,
)
from tests.exercises.browser import Card, slider_values
from tests.widgets.driver import placeholder
from zlab.classroom import Written, pages, workbench
from zlab.classroom.assignment import fingerprint
from zlab.classroom.loading import load, ready_made
from zlab.classroom.notebooks import release_notebook
from zlab.cli import main
from zlab.widgets import modules

RELEASED = json.loads(Path(__file__).with_name("fingerprints.json").read_text())


@pytest.mark.parametrize("name", ready_made())
def test_each_variant_is_solved_by_its_key_which_its_notebook_does_not_hold(name):
    assignment = load(name)
    variants = [assignment.variant(str(seed)) for seed in range(8)]
    assert len(set(map(fingerprint, variants))) == 8
    assert fingerprint(variants[0]) == RELEASED[name], "Class folders depend on these questions"
    for items in variants:
        for exercise in (item.content for item in items if not isinstance(item.content, Written)):
            assert exercise.check(exercise.answer).is_right, exercise.question
            assert exercise.kind != "place" or not exercise.check(exercise.start).is_right
    items = variants[0]
    kinds = {getattr(item.content, "kind", "written") for item in items}
    assert {"typed", "code", "written"} < kinds
    assert kinds & {"roc", "place"}
    notebook = release_notebook(assignment, items, None)
    nbformat.validate(notebook)
    text = "\n".join(cell.source for cell in notebook.cells)
    assert not any(source in text for source in right_answers(items).values())
    assert not any(word in text for word in ("SOLUTION", "require", "reasons", "⟦"))
    assert pages.key("", items).count("<h3>Solution</h3><") == len(items)


def test_assigning_again_adds_a_student_and_overwrites_nothing(tmp_path, capsys):
    roster, out = tmp_path / "roster.csv", tmp_path / "class"
    command = ["assign", "roc", "--roster", str(roster), "--out", str(out)]
    roster.write_text("id\n01\n../02\n")
    assert main(command) == 0
    original = (out / "release/01/roc.ipynb").read_bytes()
    (out / "release/01/roc.ipynb").unlink()
    (out / "sheets/01.html").write_text("edited")
    roster.write_text("id\n03\n01\n")
    assert main(command) == 0
    assert (out / "release/01/roc.ipynb").read_bytes() == original
    assert (out / "sheets/01.html").read_text() == "edited"
    assert len(list(out.glob("release/*/roc.ipynb"))) == 3
    assert sorted(path.name for path in tmp_path.iterdir()) == ["class", "roster.csv"]
    assert main(["assign", "notch", "--out", str(out)]) == 1
    assert "holds another assignment" in capsys.readouterr().err


def test_the_line_that_the_widget_writes_is_a_right_answer(page):
    item = load("notch").variant("0")[2]
    task = json.dumps({"variable": item.variable, "kind": "place", "task": item.content.task()})
    page.set_content(modules.standalone_page(placeholder(workbench(task))))
    card = Card(page, "[data-zlab-workbench]")
    card.slide(*slider_values(item.content, item.content.answer))
    expect(card.feedback).not_to_contain_text('"0 + 0.5j"')
    name, _, value = card.feedback.inner_text().partition(" = ")
    assert name == "answer_3"
    assert item.content.check(json.loads(value)).is_right


@pytest.mark.thorough
def test_an_assignment_goes_through_nbgraders_own_commands(tmp_path):
    assert main(["assign", "samples", "--out", str(tmp_path)]) == 0
    course = tmp_path / "nbgrader"

    def nbgrader(*arguments):
        command = [sys.executable, "-m", "nbgrader", *arguments, "--CourseDirectory.course_id=z"]
        subprocess.run(
            command, cwd=course, env=NBGRADER_ENVIRONMENT, check=True, capture_output=True
        )

    nbgrader("generate_assignment", "samples")
    answers = right_answers(variant(tmp_path, "everyone")) | {"q2-answer": 'answer_2 = "z, all z"'}
    work = filled(course / "release/samples/samples.ipynb", answers)
    save(work, course / "submitted/s1/samples/samples.ipynb")
    nbgrader("autograde", "samples")
    nbgrader("export")
    assert ",6.0,10.0" in (course / "grades.csv").read_text()

    assert main(["grade", str(tmp_path), "--submissions", str(course / "submitted")]) == 0
    assert [row["total"] for row in rows_of(tmp_path / "grades.csv").values()] == ["6"]


def test_the_guides_own_assignment_can_be_set_and_graded(tmp_path):
    guide = (Path(__file__).parents[2] / "book/guides/instructors.md").read_text(encoding="utf-8")
    (tmp_path / "week3.py").write_text(guide.split("```python\n")[1].split("```")[0])
    out = tmp_path / "class"
    assert main(["assign", str(tmp_path / "week3.py"), "--out", str(out)]) == 0
    work = filled(out / "release/everyone/week-3.ipynb", right_answers(variant(out, "everyone")))
    save(work, tmp_path / "in/s1.ipynb")
    assert main(["grade", str(out), "--submissions", str(tmp_path / "in")]) == 0
    assert rows_of(out / "grades.csv")["s1"]["total"] == "7"
