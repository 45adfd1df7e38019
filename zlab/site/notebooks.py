"""Finding, reading and writing the course's notebooks."""

from pathlib import Path

import nbformat
from nbformat import NotebookNode

from zlab.errors import ZlabError
from zlab.files import write_whole

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def sources_in(folder: Path, *suffixes: str) -> list[Path]:
    """The files under a folder, less those that are hidden, such as checkpoints, or built."""
    found = (path.relative_to(folder) for path in folder.rglob("*") if path.suffix in suffixes)
    return sorted(
        folder / name
        for name in found
        if not any(part.startswith(".") or part == "_build" for part in name.parts)
    )


def read_notebook(path: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = nbformat.reads(path.read_text("utf-8-sig"), as_version=4)
    except OSError as error:
        raise ZlabError(f"Cannot read {path}: {error.strerror}.") from error
    except (ValueError, AttributeError, RecursionError, nbformat.ValidationError) as error:
        raise ZlabError(f"{path.name} is not a notebook. Use a valid .ipynb file.") from error
    return notebook


def write_notebook(notebook: NotebookNode, path: Path) -> None:
    write_whole(path, f"{nbformat.writes(notebook)}\n")
