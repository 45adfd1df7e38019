"""A publisher hears of stored outputs that would publish badly."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from tests.course.contents import BOOK
from zlab.cli import main
from zlab.site import build
from zlab.site.notebooks import WIDGET_VIEW
from zlab.site.stale import first_fault

PLACEHOLDER = {"text/html": '<div data-zlab-module="pole-slider.js"></div>'}
PICTURE = new_output("display_data", {"image/png": ""})
STORED = new_output("display_data", PLACEHOLDER)
SAVED_IN_JUPYTERLAB = new_output("display_data", PLACEHOLDER | {WIDGET_VIEW: {"model_id": "1"}})
FAILURE = new_output("error", ename="NameError", evalue="x", traceback=[])


def ran(*outputs, tags=()):
    return new_code_cell("x", execution_count=1, outputs=list(outputs), metadata={"tags": [*tags]})


@pytest.mark.parametrize(
    ("cell", "fault"),
    [
        (new_code_cell("x"), "a cell that has not been run"),
        (new_code_cell("\n"), None),
        (ran(FAILURE), "a cell that failed"),
        (ran(FAILURE, tags=["raises-exception"]), None),
        (ran(PICTURE, STORED), None),
        (ran(STORED), "a widget with no picture for print"),
        (ran(PICTURE, STORED, STORED), "a widget with no picture for print"),
        (ran(PICTURE, SAVED_IN_JUPYTERLAB), "a widget with no picture for print"),
    ],
)
def test_the_fault_is_named(cell, fault):
    assert first_fault(new_notebook(cells=[ran(), cell])) == fault


def test_a_build_names_the_stale_notebooks_of_its_edition_alone(tmp_path, monkeypatch, capsys):
    main(["init", str(tmp_path)])
    kept, dropped = (tmp_path / "book" / next(BOOK.glob(f"0{n}-*")).name for n in (1, 2))
    for path in (kept, dropped):
        nbformat.write(new_notebook(cells=[ran(SAVED_IN_JUPYTERLAB)]), path)
    monkeypatch.setattr(build, "build", lambda *_: tmp_path)
    capsys.readouterr()

    assert main(["build", str(tmp_path), "--chapters", "1,3"]) == 0
    (note,) = (line for line in capsys.readouterr().out.splitlines() if "refresh" in line)
    assert note.endswith(f'zlab refresh "{kept}"')
