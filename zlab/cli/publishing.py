"""The commands of a publisher: refresh, address, build and pdf."""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from zlab.cli.parts import NewCommand, course_folder, take_course_folder
from zlab.install import extras

if TYPE_CHECKING:
    from zlab.site.edition import Edition

_SITE_FLAGS = {
    "--slides": "keep or leave out the slides",
    "--solver": "keep or leave out the solver; by default it goes with the solutions",
    "--engine": "ship or leave out the Python that the solver, practice and code exercises use",
}


def _refresh(arguments: argparse.Namespace) -> None:
    extras.require("publish")
    from zlab.site.refresh import notebooks_in, refresh

    for notebook in [found for path in arguments.paths for found in notebooks_in(path)]:
        print(f"{notebook}: {'refreshed' if refresh(notebook) else 'already up to date'}")


def _address(arguments: argparse.Namespace) -> None:
    extras.require("publish")
    from zlab.site.addressing import address_course
    from zlab.site.build import check_course
    from zlab.site.edition import read_edition

    folder = course_folder(arguments)
    check_course(folder)
    source = read_edition(folder).repository_source
    changed = address_course(folder, source)
    if source:
        print(f"Where zlab is missing, the notebooks install it from {source}.")
    else:
        print("_config.yml names no repository, so the notebooks cannot install zlab. Set its url.")
    names = ", ".join(path.name for path in changed)
    print(f"Commit and push these: {names}." if changed else "No notebook needed a change.")


def _chosen(arguments: argparse.Namespace) -> tuple[Path, Edition]:
    extras.require("publish")
    from zlab.site.build import check_course
    from zlab.site.edition import read_address, read_chapters, read_edition
    from zlab.site.stale import stale_pages

    folder = course_folder(arguments).resolve()
    check_course(folder)
    edition = read_edition(folder)
    if arguments.title:
        edition = replace(edition, title=arguments.title)
    if arguments.chapters is not None:
        edition = replace(edition, chapters=read_chapters(arguments.chapters))
    if (address := getattr(arguments, "address", None)) is not None:
        edition = replace(edition, address=read_address(address))
    for name in ("solutions", "solver", "engine", "slides"):
        if (wanted := getattr(arguments, name, None)) is not None:
            edition = replace(edition, **{name: wanted})
    for path, fault in stale_pages(course_folder(arguments), edition).items():
        print(f'{path.name} has {fault}. To renew its outputs: zlab refresh "{path}"')
    return folder, edition


def _build(arguments: argparse.Namespace) -> None:
    folder, edition = _chosen(arguments)
    from zlab.site.build import build
    from zlab.site.staging import WITHOUT_ENGINE
    from zlab.site.stale import lacks_its_address

    if lacks_its_address(folder, edition):
        print(
            "The repository's notebooks do not name it yet, so on Colab they cannot install zlab. "
            f'Run zlab address "{folder}", then commit and push.'
        )
    if edition.address and not edition.solutions:
        print(
            "With an address, the site holds the library and the exercises' files, "
            "so a downloaded notebook shows the worked solutions once it is run."
        )
    print("Building the site. It takes about a minute.")
    if not edition.engine:
        print(WITHOUT_ENGINE)
    print(f"Open {build(folder, folder, edition) / 'index.html'}")


def _pdf(arguments: argparse.Namespace) -> None:
    folder, edition = _chosen(arguments)
    from zlab.site.pdf import write_pdf

    print("Making the PDF. It takes a few minutes.")
    print(f"Open {write_pdf(folder, folder, edition, arguments.paper)}")


def add_commands(new: NewCommand) -> None:
    refresh = new("refresh", _refresh, "run notebooks, and store their outputs for the site")
    refresh.add_argument(
        "paths", nargs="+", type=Path, metavar="PATH", help="a notebook, or a folder of them"
    )

    summary = "write the repository's address into the notebooks, so that they run on Colab"
    take_course_folder(new("address", _address, summary))

    build = new("build", _build, "write the site to DIR/_build/html")
    pdf = new("pdf", _pdf, "write the whole course to DIR/_build/course.pdf")
    pdf.add_argument(
        "--paper", type=str.title, choices=["A4", "Letter"], default="A4", help="default: A4"
    )
    for command in (build, pdf):
        take_course_folder(command)
        edition = command.add_argument_group("in place of the settings in DIR/_config.yml")
        edition.add_argument("--title", metavar="TEXT", help="the course's title")
        edition.add_argument("--chapters", metavar="LIST", help="all, or such as 1-4,6")
        edition.add_argument(
            "--solutions",
            action=argparse.BooleanOptionalAction,
            help="keep or leave out the worked solutions and the answers to reveal",
        )
        if command is build:
            edition.add_argument(
                "--address", metavar="URL", help="the site's, for notebooks to install zlab from"
            )
            for flag, meaning in _SITE_FLAGS.items():
                edition.add_argument(flag, action=argparse.BooleanOptionalAction, help=meaning)
