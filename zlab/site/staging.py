"""A copy of the course that holds one edition, for the site to be built from."""

import shutil
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

import yaml

from zlab.errors import ZlabError
from zlab.site import abridging
from zlab.site.edition import Edition, chapter_number, read_settings
from zlab.site.notebooks import read_notebook, write_notebook

_SUFFIXES = (".ipynb", ".md")
_LISTS = ("parts", "chapters", "sections")


def stage(course: Path, edition: Edition, folder: Path) -> list[str]:
    """Write book/, _config.yml and _toc.yml into `folder`. Return the pages, in reading order."""
    book = folder / "book"
    shutil.copytree(course / "book", book, ignore=shutil.ignore_patterns(".*", "_build"))
    files = {
        path.relative_to(book).with_suffix("").as_posix(): path
        for path in sorted(book.rglob("*"))
        if path.suffix in _SUFFIXES
    }
    contents, pages = _chosen_contents(read_settings(course / "_toc.yml"), list(files), edition)
    for page in files.keys() - set(pages):
        files[page].unlink()
    _abridge({page: files[page] for page in pages}, _absence(list(files), pages), edition)

    settings = _settings(read_settings(course / "_config.yml"), edition)
    for name, value in {"_toc.yml": contents, "_config.yml": settings}.items():
        (folder / name).write_text(yaml.safe_dump(value), encoding="utf-8")
    return pages


def _chosen_contents(
    contents: dict[str, Any], on_disk: list[str], edition: Edition
) -> tuple[dict[str, Any], list[str]]:
    listed: list[str] = []
    kept: list[str] = []

    def keep(page: str) -> bool:
        listed.append(page)
        number = chapter_number(page)
        if page in edition.leave_out or (
            number and edition.chapters is not None and number not in edition.chapters
        ):
            return False
        if page not in on_disk:
            raise ZlabError(f"_toc.yml lists {page}, which is not in book. Remove that line.")
        kept.append(page)
        return True

    try:
        if not keep(_page_name(contents["root"])):
            raise ZlabError(f"{contents['root']} is the site's first page. Do not leave it out.")
        chosen = _pruned(contents, on_disk, keep)
    except (KeyError, TypeError, AttributeError, RecursionError):
        raise ZlabError(
            "_toc.yml needs a root, and entries such as `- file: 02-roc`. "
            "Delete it, and zlab init will restore it."
        ) from None
    for page in sorted(set(edition.leave_out) - set(listed)):
        raise ZlabError(f"There is no page {page!r} to leave out. Name one that _toc.yml lists.")
    for number in sorted((edition.chapters or set()) - set(map(chapter_number, listed))):
        raise ZlabError(f"There is no chapter {number}. Choose among those that _toc.yml lists.")
    return chosen, kept


def _page_name(file: str) -> str:
    return file.removesuffix(".ipynb").removesuffix(".md")


def _pruned(
    entry: dict[str, Any], on_disk: list[str], keep: Callable[[str], bool]
) -> dict[str, Any]:
    """The entry with its globs spelled out, less the pages not kept and the parts left empty."""
    pruned = {key: value for key, value in entry.items() if key not in _LISTS}
    for key in _LISTS:
        children = []
        for child in entry.get(key) or []:
            if "glob" in child:
                found = (page for page in on_disk if Path("/", page).match(f"/{child['glob']}"))
                children += [{"file": page} for page in found if keep(page)]
            elif "file" not in child or keep(_page_name(child["file"])):
                rest = _pruned(child, on_disk, keep)
                if rest.keys() & {"file", "url", *_LISTS}:
                    children.append(rest)
        if children:
            pruned[key] = children
    return pruned


def _absence(on_disk: list[str], kept: list[str]) -> Callable[[str], bool]:
    """Whether a page was left out on purpose. A misspelt name was not, and must fail the build."""
    numbers = {None, *map(chapter_number, kept)}
    return lambda page: (
        page not in kept and (page in on_disk or chapter_number(page) not in numbers)
    )


def _abridge(files: dict[str, Path], is_absent: Callable[[str], bool], edition: Edition) -> None:
    notebooks = {}
    for page, path in files.items():
        if path.suffix == ".md":
            text = path.read_text("utf-8-sig", errors="replace")
            path.write_text(abridging.without_links(text, page, is_absent), encoding="utf-8")
        else:
            notebooks[page] = read_notebook(path)
    abridging.fit_progress(list(notebooks.values()))
    for page, notebook in notebooks.items():
        abridging.remove_links(notebook, page, is_absent)
        if not edition.solutions:
            abridging.remove_solutions(notebook)
        write_notebook(notebook, files[page])


def _settings(settings: dict[str, Any], edition: Edition) -> dict[str, Any]:
    chosen = asdict(edition)
    launch = {name: chosen[name] for name in ("repository", "branch", "binder", "hub")}
    sphinx = settings.get("sphinx") or {}
    # zlab makes the launch buttons, since the theme knows only three hosts of repositories.
    others = {key: settings[key] for key in settings.keys() - {"zlab", "launch_buttons"}}
    return others | {
        "title": edition.title,
        "repository": {"url": ""},
        "sphinx": sphinx | {"config": (sphinx.get("config") or {}) | {"zlab_launch": launch}},
    }
