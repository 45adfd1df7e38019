"""A copy of the course that holds one edition, for the site to be built from."""

import shutil
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

import yaml

from zlab.course import ASSIGNMENTS, EXERCISES, chapter_number
from zlab.site import abridging
from zlab.site.attachments import inline_attachments
from zlab.site.contents import chosen_contents, page_files
from zlab.site.edition import Edition, read_settings
from zlab.site.engine.sources import EngineError
from zlab.site.engine.writing import ENGINE, write_engine
from zlab.site.exercises import renew_exercises, renew_progress
from zlab.site.notebooks import read_notebook, write_notebook
from zlab.site.placeholders import needs_engine

WITHOUT_ENGINE = (
    "This site has no engine, so its solver and its code exercises point to JupyterLab, "
    "and practice repeats."
)


def stage(course: Path, edition: Edition, folder: Path) -> list[str]:
    """Write book/, the settings and any engine into `folder`. Return the pages, in order."""
    book = folder / "book"
    shutil.copytree(
        course / "book", book, ignore=shutil.ignore_patterns(".*", "_build", "__pycache__")
    )
    # They hold the answers, and Sphinx would publish any file that a page links to.
    for private in (EXERCISES, ASSIGNMENTS):
        for path in list((folder / private).rglob("*.py")):
            path.unlink()
    files = page_files(book)
    contents, pages = chosen_contents(read_settings(course / "_toc.yml"), list(files), edition)
    for page in files.keys() - set(pages):
        files[page].unlink()
    _prepare({page: files[page] for page in pages}, _absence(list(files), pages), edition, course)

    if edition.engine and any(map(_uses_engine, (files[page] for page in pages))):
        try:
            write_engine(folder / ENGINE)
        except EngineError as error:
            print(f"{error} {WITHOUT_ENGINE}")

    settings = _settings(read_settings(course / "_config.yml"), edition)
    for name, value in {"_toc.yml": contents, "_config.yml": settings}.items():
        (folder / name).write_text(yaml.safe_dump(value), encoding="utf-8")
    return pages


def _uses_engine(page: Path) -> bool:
    cells = read_notebook(page).cells if page.suffix == ".ipynb" else []
    outputs = (output for cell in cells for output in cell.get("outputs", []))
    return any(needs_engine(output.get("data", {}).get("text/html", "")) for output in outputs)


def _absence(on_disk: list[str], kept: list[str]) -> Callable[[str], bool]:
    """Whether a page was left out on purpose. A misspelt name was not, and must fail the build."""
    numbers = {None, *map(chapter_number, kept)}
    return lambda page: (
        page not in kept and (page in on_disk or chapter_number(page) not in numbers)
    )


def _prepare(
    files: dict[str, Path], is_absent: Callable[[str], bool], edition: Edition, course: Path
) -> None:
    notebooks = {}
    for page, path in files.items():
        if path.suffix == ".md":
            text = path.read_text("utf-8-sig", errors="replace")
            path.write_text(abridging.without_links(text, page, is_absent), encoding="utf-8")
        else:
            notebooks[page] = read_notebook(path)
            abridging.keep_to_chapters(notebooks[page], set(map(chapter_number, files)))
            renew_exercises(notebooks[page], course)
    renew_progress(list(notebooks.values()), course)
    for page, notebook in notebooks.items():
        abridging.remove_links(notebook, page, is_absent)
        if not edition.solutions:
            abridging.remove_solutions(notebook)
        if not edition.has_solver:
            abridging.remove_solvers(notebook)
        inline_attachments(notebook)
        write_notebook(notebook, files[page])


def _settings(settings: dict[str, Any], edition: Edition) -> dict[str, Any]:
    chosen = asdict(edition)
    launch = {name: chosen[name] for name in ("repository", "branch", "binder", "hub")}
    own = {
        "zlab_launch": launch,
        "zlab_source": edition.download_source,
        "zlab_slides": edition.slides,
    }
    sphinx = settings.get("sphinx") or {}
    # zlab makes the launch buttons, since the theme knows only three hosts of repositories.
    others = {key: settings[key] for key in settings.keys() - {"zlab", "launch_buttons"}}
    return others | {
        "title": edition.title,
        "repository": {"url": ""},
        "sphinx": sphinx | {"config": (sphinx.get("config") or {}) | own},
    }
