"""The standard that every numbered chapter meets."""

import re

import nbformat
import pytest

from tests.course.contents import BOOK, NOTEBOOKS
from zlab.exercises import bank

CHAPTERS = [name for name in NOTEBOOKS if name.name[0].isdigit()]
MAX_LINES = 12


@pytest.mark.parametrize("name", CHAPTERS, ids=str)
def test_chapter_has_its_examples_widgets_and_exercises(name):
    cells = nbformat.read(BOOK / name, as_version=4).cells
    prose = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
    code = [cell for cell in cells if cell.cell_type == "code"]
    exercises = [bank.find(id_) for c in code for id_ in re.findall(r'exercise\("(.+?)"', c.source)]

    assert len(re.findall(r">Example \d+\.\d+\.<", prose)) >= 4
    assert all(f"> **{label}" in prose for label in ("Predict", "Try", "Explain"))
    assert re.search(r"^## .*\d What to remember", prose, re.MULTILINE)
    assert len(exercises) >= 10
    assert len({(found.kind, found.task().get("form")) for found in exercises}) >= 3
    assert sum(found.kind in ("roc", "place") for found in exercises) >= 2
    for cell in code:
        is_folded = cell.metadata.get("jupyter", {}).get("source_hidden")
        assert is_folded or len(cell.source.splitlines()) <= MAX_LINES, cell.source
