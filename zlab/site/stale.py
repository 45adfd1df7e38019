"""Stored outputs that would publish badly. A build runs no cell, so only a refresh mends them."""

from pathlib import Path

from nbformat import NotebookNode

from zlab import setup_cell
from zlab.site.addressing import write_address
from zlab.site.contents import chosen_contents, page_files
from zlab.site.edition import Edition, read_settings
from zlab.site.exercises import renew_exercises
from zlab.site.notebooks import WIDGET_VIEW, read_notebook
from zlab.site.placeholders import find_placeholder


def _notebooks(course: Path, edition: Edition) -> list[Path]:
    files = page_files(course / "book")
    _, pages = chosen_contents(read_settings(course / "_toc.yml"), list(files), edition)
    return [files[page] for page in pages if files[page].suffix == ".ipynb"]


def stale_pages(course: Path, edition: Edition) -> dict[Path, str]:
    """The edition's notebooks that need a refresh, each with its first fault."""
    notebooks = _notebooks(course, edition)
    return {path: fault for path in notebooks if (fault := _page_fault(path, course.resolve()))}


def lacks_its_address(course: Path, edition: Edition) -> bool:
    """Whether a notebook that is opened from the repository could not install zlab."""
    notebooks = map(read_notebook, _notebooks(course, edition) if edition.repository else [])
    return any(write_address(notebook, edition.repository_source) for notebook in notebooks)


def _page_fault(path: Path, course: Path) -> str | None:
    notebook = read_notebook(path)
    fault = first_fault(notebook)
    if changed := renew_exercises(notebook, course):
        return f"an old version of {', '.join(changed)} (the site gets the new one)"
    return fault


def first_fault(notebook: NotebookNode) -> str | None:
    cells = (cell for cell in notebook.cells if cell.cell_type == "code" and cell.source.strip())
    return next(filter(None, map(_fault, cells)), None)


def _fault(cell: NotebookNode) -> str | None:
    if cell.execution_count is None and not setup_cell.is_setup(cell.source):
        return "a cell that has not been run"
    may_fail = "raises-exception" in cell.metadata.get("tags", [])
    earlier: dict[str, str] = {}
    for output in cell.outputs:
        if output.output_type == "error" and not may_fail:
            return "a cell that failed"
        data = output.get("data", {})
        is_placeholder = find_placeholder(data.get("text/html", ""))
        if WIDGET_VIEW in data or (is_placeholder and "image/png" not in earlier):
            return "a widget with no picture for print"
        earlier = data
    return None
