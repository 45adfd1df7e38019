"""An assignment as a notebook in nbgrader's format: the instructor's source, and the release."""

from __future__ import annotations

import json
import re
import string
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from zlab import setup_cell
from zlab.classroom.assignment import Assignment, Item, Written
from zlab.classroom.roster import Student
from zlab.classroom.sealed import seal
from zlab.exercises import Code, Exercise
from zlab.notation.latex import typeset

VERSION = 2
_IMPORTS = "check_answers, from_widget, question, read_back, workbench"
SETUP = f"import numpy as np\n\nfrom zlab.classroom import {_IMPORTS}"
# The cells that hold nothing of the student's, in this format and in format 1.
_HANDED_OUT = re.compile(
    rf"import numpy as np\n\nfrom zlab.classroom import (?:workbench|{_IMPORTS})"
    r"|# The widget for question \d+\nworkbench\(.*\)"
    r"|# This answer is marked after you hand it in\.(?:\nread_back\(.*\))?"
    r"|# Everyone's questions.*\npapers = \"[\w+/=]*\"|question\(\d+, student_id, papers\)"
    r"|## Before you hand in\n\nRun the next cell\. .*|check_answers\(globals\(\), .*\)"
)
_STUB = re.compile(
    r"""\w+ = (?:""|''|from_widget\("\w+"\))|def \w+\(.*\):\s+\.\.\."""
    r"|# YOUR CODE HERE\s+raise NotImplementedError\(\)"
)
TEXT_STUB = "YOUR ANSWER HERE"
ANSWER_BELOW = "Double-click the next cell to answer."
_INSTRUCTIONS = """Work each question on paper, then put the answer between the quotes in the cell \
below it, as in `"3(0.7)^n u[n]"`. Any equivalent form gets full marks, and so does a correct \
rounding to three or more figures. Run each cell in turn: the one after an answer shows how it is \
read."""
_LAST = """## Before you hand in

Run the next cell. It lists what is blank or cannot be read, apart from answers in words. \
Then save the notebook."""
_TYPE_YOUR_ID = """Type your student id between the quotes in the next cell, and run all the \
cells. Your own questions then appear."""
_FORMS = {
    "number": "a number",
    "sequence": "a formula in n",
    "transform": "a formula in z",
    "equation": "an equation",
}


def is_handed_out(source: str) -> bool:
    return bool(_HANDED_OUT.fullmatch(source.strip())) or setup_cell.is_setup(source)


def is_stub(source: str) -> bool:
    return bool(_STUB.fullmatch(source.strip()))


def markdown(text: str) -> str:
    return re.sub(r"⟦([^⟧]+)⟧", lambda match: f"${typeset(match[1])[0]}$", text)


def _plain(text: str) -> str:
    """Text that Markdown shows as it is."""
    return "".join(c if c.isalnum() or c == " " else f"&#{ord(c)};" for c in text)


def _cell(
    kind: str, name: str, source: str, role: str = "locked", points: float | None = None
) -> NotebookNode:
    marks: dict[str, Any] = {
        "schema_version": 3,
        "grade_id": name,
        "grade": points is not None,
        "solution": role == "solution",
        "locked": role == "locked",
        "task": False,
    }
    make: Any = new_code_cell if kind == "code" else new_markdown_cell
    metadata = {"nbgrader": marks | ({} if points is None else {"points": points})}
    cell: NotebookNode = make(source, id=name, metadata=metadata)
    return cell


def _has_widget(item: Item) -> bool:
    return getattr(item.content, "kind", "") in ("roc", "place")


def _how_to_answer(item: Item, exercise: Exercise, saves: bool) -> str:
    task = exercise.task()
    if isinstance(exercise, Code):
        return f"Write the function `{exercise.signature}`."
    if exercise.kind == "typed":
        region = ', then a comma and its ROC, as in `"z/(z - 7), |z| > 7"`' * task["hasRegion"]
        return f"Set `{item.variable}` to {_FORMS[task['form']]}{region}."
    if exercise.kind == "choice":
        options = getattr(exercise, "options", [])
        listed = "".join(f"- ({chr(97 + k)}) {markdown(o.text)}\n" for k, o in enumerate(options))
        return (
            f"{listed}\nSet `{item.variable}` to {'every right' if task['several'] else 'one'} "
            "letter."
        )
    if saves:
        return "Work on the widget. Then run the cell under it, which saves your answer."
    return f"Run the next cell, and copy the `{item.variable}` line into the cell after it."


def _form(exercise: Exercise) -> str:
    """As `read_back` takes it."""
    task = exercise.task()
    if exercise.kind == "typed":
        return str(task["form"] + " and ROC" * task["hasRegion"])
    if "options" in task:
        letters = string.ascii_lowercase[: len(task["options"])]
        return f"letters{', several of' * task['several']} {letters}"
    return exercise.kind


def _answer_source(item: Item, exercise: Exercise, with_key: bool) -> str:
    if isinstance(exercise, Code):
        stub, key = f"def {exercise.signature}:\n    ...", exercise.source.rstrip()
    else:
        blank = f'from_widget("{item.variable}")' if _has_widget(item) else '""'
        stub, key = f"{item.variable} = {blank}", f"{item.variable} = {exercise.answer!r}"
    return f"### BEGIN SOLUTION\n{key}\n### END SOLUTION" if with_key else stub


def _posed(item: Item, saves: bool) -> tuple[str, str]:
    """The question as Markdown, and its widget's task if it has one."""
    content = item.content
    if isinstance(content, Written):
        return f"{markdown(content.question)}\n\n{ANSWER_BELOW}", ""
    task = {"variable": item.variable, "kind": content.kind, "task": content.task(), "saves": saves}
    text = f"{markdown(content.question)}\n\n{_how_to_answer(item, content, saves)}"
    return text, json.dumps(task) if _has_widget(item) else ""


def _folded(name: str, source: str) -> NotebookNode:
    cell = _cell("code", name, source)
    cell.metadata["jupyter"] = {"source_hidden": True}
    return cell


def _question_cells(item: Item, saves: bool, is_sealed: bool) -> list[NotebookNode]:
    name, (text, task) = item.name, _posed(item, saves)
    heading = f"## Question {name[1:]} ({item.points:g} points)"
    if is_sealed and not isinstance(item.content, Written):
        shown = _cell("code", f"{name}-shown", f"question({name[1:]}, student_id, papers)")
        return [_cell("markdown", f"{name}-question", heading), shown]
    widget = f"# The widget for question {name[1:]}\nworkbench({task!r})"
    cells = [_cell("markdown", f"{name}-question", f"{heading}\n\n{text}")]
    return cells + [_folded(f"{name}-widget", widget)] * bool(task)


def _answer_cells(item: Item, test: str | None) -> list[NotebookNode]:
    name, content = item.name, item.content
    if isinstance(content, Written):
        answer = markdown(content.model) if test and content.model else TEXT_STUB
        return [_cell("markdown", name, answer, "solution", item.points)]
    check = "# This answer is marked after you hand it in."
    if not isinstance(content, Code):
        check += f'\nread_back({item.variable}, "{_form(content)}")'
    if test:
        call = f"require({test}, {name[1:]}, {item.variable})"
        check += (
            f"\n### BEGIN HIDDEN TESTS\nfrom zlab.classroom import require\n\n{call}\n### END "
            "HIDDEN TESTS"
        )
    return [
        _cell("code", f"{name}-answer", _answer_source(item, content, bool(test)), "solution"),
        _cell("code", name, check, points=item.points),
    ]


def _notebook(
    assignment: Assignment,
    items: list[Item],
    address: str,
    byline: str = "",
    test: str | None = None,
    papers: str = "",
) -> NotebookNode:
    cells = [
        _cell("markdown", "title", f"# {assignment.title}\n\n{byline}{_INSTRUCTIONS}"),
        # Not locked, since a student may have to type the address.
        new_code_cell(**setup_cell.cell(address)),
        _cell("code", "setup", SETUP),
    ]
    if papers:
        cells[1:1] = [_cell("code", "student", 'student_id = ""', "solution")]
        cells.append(_folded("papers", f'# Everyone\'s questions, sealed\npapers = "{papers}"'))
    for item in items:
        cells += _question_cells(item, not test, bool(papers)) + _answer_cells(item, test)
    forms = {
        int(item.name[1:]): (item.variable, _form(item.content))
        for item in items
        if not isinstance(item.content, Written)
    }
    cells += [
        _cell("markdown", "last", _LAST),
        _cell("code", "check", f"check_answers(globals(), {forms!r})"),
    ]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook: NotebookNode = new_notebook(cells=cells, metadata={"kernelspec": kernel})
    return notebook


def source_notebook(
    assignment: Assignment, items: list[Item], source: str, seed: str, address: str = ""
) -> NotebookNode:
    """With solutions and hidden tests, for `nbgrader generate_assignment`."""
    return _notebook(assignment, items, address, test=f"{source!r}, {seed!r}")


def _released(notebook: NotebookNode, assignment: Assignment, student: str | None) -> NotebookNode:
    """Locked and checksummed, as nbgrader's own releases are."""
    from nbgrader.preprocessors import ComputeChecksums, LockCells

    for step in (LockCells(), ComputeChecksums()):
        notebook, _ = step.preprocess(notebook, {})
    notebook.metadata["zlab"] = {
        "version": VERSION,
        "assignment": assignment.name,
        "student": student,
    }
    return notebook


def release_notebook(
    assignment: Assignment, items: list[Item], student: Student | None, address: str = ""
) -> NotebookNode:
    """One student's, or everyone's if there is no roster. It holds no key."""
    byline = f"For {_plain(student.name)} ({_plain(student.id)}).\n\n" if student else ""
    notebook = _notebook(assignment, items, address, byline)
    return _released(notebook, assignment, student.id if student else None)


def class_notebook(
    assignment: Assignment,
    variants: list[tuple[list[str], list[Item]]],
    salt: bytes,
    address: str = "",
) -> NotebookNode:
    """One for the whole class, from each student's identifiers and questions."""
    papers = ((ids, [_posed(item, saves=True) for item in items]) for ids, items in variants)
    byline, items = f"{_TYPE_YOUR_ID}\n\n", variants[0][1]
    return _released(
        _notebook(assignment, items, address, byline, papers=seal(salt, papers)), assignment, None
    )
