"""One messy class, from its roster to its grade sheet."""

import os
import shutil
import zipfile

import pytest

from tests.classroom.handing_in import filled, right_answers, rows_of, save, variant
from zlab.classroom import grading
from zlab.cli import main

MARKUP = "<script>alert(1)</script>"
NAMES = {"0001": "=1+1", "wrong": MARKUP, "moodle": "Élève Un", "canvas": "Student Two"}
# The marks for q1 to q5, and the status. A written or unreadable one is empty until it is marked.
EXPECTED = {
    "0001": ("2222", "graded"),
    "wrong": ("1220", "graded"),
    "blank": ("00000", "blank"),
    "missing": ("00000", "missing"),
    "corrupt": ("00000", "corrupt"),
    "renamed": ("2222", "graded"),
    "twice": ("2222", "graded"),
    "shuffled": ("0222", "graded"),
    "forged": ("00000", "graded"),
    "loops": ("0222", "timed out"),
    "hoards": ("2220", "out of memory"),
    "prints": ("2022", "too much output"),
    "quits": ("2200", "crashed"),
    "moodle": ("2222", "graded"),
    "canvas": ("2222", "graded"),
}


def hand_in(out, box):
    def work(id_, **changes):
        answers = right_answers(variant(out, id_))
        answers |= {name.replace("_", "-"): source for name, source in changes.items()}
        return filled(out / "release" / id_ / "roc.ipynb", answers)

    def untouched(id_):
        return filled(out / "release" / id_ / "roc.ipynb", {})

    first = variant(out, "0001")[0].content.transform
    save(
        work("0001", q1_answer=f'answer_1 = "2({first.formula_text()})/2, {first.roc}"'),
        box / "0001/roc.ipynb",
    )
    mistaken = next(iter(variant(out, "wrong")[0].content.wrong_answers))
    save(
        work(
            "wrong", q1_answer=f"answer_1 = {mistaken!r}", q2_answer=f"answer_2 = {MARKUP!r}", q5=""
        ),
        box / "wrong.ipynb",
    )
    save(untouched("blank"), box / "blank.ipynb")
    (box / "corrupt.ipynb").write_text('{"cells": [')
    save(work("renamed"), box / "my homework (final).ipynb")
    save(untouched("twice"), box / "twice_old.ipynb")
    os.utime(box / "twice_old.ipynb", (1e9, 1e9))
    save(work("twice"), box / "twice_new.ipynb")

    shuffled = work("shuffled")
    kept = [cell for cell in shuffled["cells"] if cell["id"] != "q1-answer"]
    save(shuffled | {"cells": kept[::-1] + untouched("shuffled")["cells"]}, box / "shuffled.ipynb")
    forged = filled(
        out / "release/forged/roc.ipynb",
        {"q1": "assert True", "q1-answer": 'answer_1 = "1, all z"'},
    )
    for cell in forged["cells"]:
        cell["metadata"].get("nbgrader", {})["points"] = 100
    save(forged, box / "forged.ipynb")

    save(work("loops", q1_answer="while True: pass"), box / "loops.ipynb")
    save(
        work("hoards", q4_answer="def ring_edges(p, r):\n    return np.ones(10**9)"),
        box / "hoards.ipynb",
    )
    save(work("prints", q2_answer="while True: print('x' * 999)"), box / "prints.ipynb")
    save(work("quits", q3_answer="import os; os._exit(1)"), box / "quits.ipynb")
    save(work("moodle") | {"metadata": {}}, box / "Élève Un_77_assignsubmission_file_/a.ipynb")
    save(work("canvas") | {"metadata": {}}, box / "twostudent_12_345_a.ipynb")
    save(untouched("blank") | {"metadata": {}}, box / "whose.ipynb")


def grade(out, box):
    return main(["grade", str(out), "--submissions", str(box), "--seconds", "3"])


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    home = tmp_path_factory.mktemp("class")
    (home / "roster.csv").write_text(
        "id,name\n" + "".join(f"{i},{NAMES.get(i, '')}\n" for i in EXPECTED), "utf-8"
    )
    assert (
        main(["assign", "roc", "--roster", str(home / "roster.csv"), "--out", str(home / "out")])
        == 0
    )
    hand_in(home / "out", home / "box")
    assert grade(home / "out", home / "box") == 0
    return home


@pytest.fixture
def copy(graded, tmp_path):
    return shutil.copytree(graded / "out", tmp_path / "out")


def marks(out):
    rows = rows_of(out / "grades.csv")
    return {
        i: ("".join(row[f"q{k}"] for k in range(1, 6)), row["status"]) for i, row in rows.items()
    }


def test_each_submission_gets_its_exact_marks_and_status(graded):
    assert marks(graded / "out") == EXPECTED
    assert rows_of(graded / "out/grades.csv")["loops"]["total"] == "6"


def test_reports_name_mistakes_and_keep_text_as_text(graded):
    feedback = (graded / "out/feedback/wrong.html").read_text("utf-8")
    assert "that ROC belongs to another sequence" in feedback
    assert "&lt;script&gt;" in feedback
    assert not any("<script" in page.read_text("utf-8") for page in graded.glob("out/**/*.html"))
    assert rows_of(graded / "out/grades.csv")["0001"]["name"] == "'=1+1"
    summary = (graded / "out/summary.html").read_text("utf-8")
    assert "wrong side (1)" in summary
    assert "whose.ipynb" in summary


def test_a_second_run_marks_only_what_is_missing_and_a_zip_serves_too(graded, copy, monkeypatch):
    with zipfile.ZipFile(copy.parent / "lms.zip", "w") as archive:
        for path in sorted((graded / "box").rglob("*.ipynb")):
            archive.write(path, path.relative_to(graded / "box"))
    (copy / "results/renamed.json").unlink()
    runs, mark = [], grading.mark
    monkeypatch.setattr(grading, "mark", lambda *given: runs.append(1) or mark(*given))
    assert grade(copy, copy.parent / "lms.zip") == 0
    assert (len(runs), marks(copy)) == (1, EXPECTED)


def test_marks_by_hand_and_an_edited_sheet_survive_a_regrade(graded, copy):
    as_excel_saves = (copy / "marks.csv").read_text("utf-8-sig").replace(",", ";")
    as_excel_saves = as_excel_saves.replace("0001;'=1+1;q5;;2;", "1;'=1+1;q5;1,5;2;Nearly")
    (copy / "marks.csv").write_bytes(as_excel_saves.encode("cp1252"))
    (copy / "grades.csv").write_text("my own notes")
    for _ in range(2):
        assert grade(copy, graded / "box") == 0
        assert rows_of(copy / "grades.csv")["0001"]["total"] == "9.5"
    assert "Nearly" in (copy / "feedback/0001.html").read_text("utf-8")
    assert [path.read_text() for path in copy.glob("grades-kept-*")] == ["my own notes"]


def test_a_changed_secret_stops_the_grading_only_if_the_questions_are_lost(graded, copy, capsys):
    (copy / "secret.txt").write_text("another")
    assert (grade(copy, graded / "box"), marks(copy)) == (0, EXPECTED)
    shutil.rmtree(copy / "questions")
    assert grade(copy, graded / "box") == 1
    assert "no longer those that were handed out" in capsys.readouterr().err


def test_the_students_process_starts_with_nothing_of_the_instructors(copy, tmp_path, monkeypatch):
    monkeypatch.setenv("INSTRUCTORS_TOKEN", "private")
    look = (
        "import os, sys\nanswer_1 = str([os.listdir(), sys.argv[1:], 'INSTRUCTORS_TOKEN' in "
        "os.environ, 'zlab' in sys.modules])"
    )
    save(filled(copy / "release/missing/roc.ipynb", {"q1-answer": look}), tmp_path / "late/a.ipynb")
    assert grade(copy, tmp_path / "late") == 0
    seen = (copy / "results/missing.json").read_text()
    assert "[], False, False]" in seen
    assert "secret" not in seen
    assert marks(copy)["0001"] == EXPECTED["0001"]
