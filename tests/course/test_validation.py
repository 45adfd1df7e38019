"""nbval checks every cell of every notebook, and a wrong output fails it."""

import re
import subprocess
import sys

import nbformat
import pytest

from tests.course.contents import BOOK, NOTEBOOKS, ROOT
from zlab.site.stale import first_fault

EXEMPTION = re.compile(r"(PYTEST_VALIDATE|nbval)[-_](skip|ignore[-_]output)", re.IGNORECASE)


def run_pytest(*arguments):
    """Run pytest with the project's own settings."""
    command = [sys.executable, "-m", "pytest", "-c", "pyproject.toml", "-p", "no:cacheprovider"]
    return subprocess.run(
        [*command, "-q", *arguments], cwd=ROOT, capture_output=True, text=True, check=False
    )


def read(name):
    return nbformat.read(BOOK / name, as_version=4)


def code_cells(name):
    return [cell for cell in read(name).cells if cell.cell_type == "code"]


def test_a_plain_run_collects_every_code_cell():
    listing = run_pytest("--collect-only", "--ignore-glob=*.py").stdout
    collected = re.findall(r"^book/(.+\.ipynb)::", listing, re.MULTILINE)
    assert collected
    assert sorted(collected) == sorted(
        name.as_posix() for name in NOTEBOOKS for _ in code_cells(name)
    )


def test_one_changed_output_fails_validation(tmp_path):
    notebook = read("01-samples.ipynb")
    position, result = next(
        (position, output.data)
        for position, cell in enumerate(notebook.cells)
        for output in cell.get("outputs", [])
        if "text/latex" in output.get("data", {})
    )
    result["text/latex"] = result["text/latex"].replace("$", "$-", 1)
    del notebook.cells[position + 1 :]
    nbformat.write(notebook, tmp_path / "changed.ipynb")

    report = run_pytest(tmp_path / "changed.ipynb").stdout
    assert "mismatch 'text/latex'" in report
    assert re.search(r"^1 failed\b", report, re.MULTILINE)


@pytest.mark.parametrize("name", NOTEBOOKS, ids=str)
def test_no_cell_escapes_validation_without_a_reason(name):
    for cell in code_cells(name):
        if EXEMPTION.search(" ".join([cell.source, *cell.metadata.get("tags", [])])):
            assert cell.metadata.get("zlab", {}).get("unchecked"), cell.source


@pytest.mark.parametrize("name", NOTEBOOKS, ids=str)
def test_notebook_is_stored_as_refresh_leaves_it(name):
    notebook = read(name)
    nbformat.validate(notebook)
    # nbval would compare nothing for a cell that was never run.
    assert first_fault(notebook) is None, f"Run `.venv/bin/zlab refresh book/{name}`"
    assert "widgets" not in notebook.metadata
    cells = code_cells(name)
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))
    assert "vnd.jupyter.widget" not in nbformat.writes(notebook)


@pytest.mark.parametrize("name", NOTEBOOKS, ids=str)
def test_each_figure_has_alt_text(name):
    for cell in code_cells(name):
        shown = [output.get("data", {}) for output in cell.outputs]
        images = sum("image/png" in data for data in shown)
        widgets = sum("data-zlab-module" in data.get("text/html", "") for data in shown)
        if images > widgets:
            assert cell.metadata.get("zlab", {}).get("alt"), f"No alt text for:\n{cell.source}"
