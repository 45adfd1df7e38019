"""The commands of an instructor: assignments, assign and grade."""

import argparse
from pathlib import Path

from zlab import setup_cell
from zlab.cli.parts import NewCommand
from zlab.course import enclosing_course
from zlab.errors import ZlabError
from zlab.files import write_whole
from zlab.install import extras


def _assignments(arguments: argparse.Namespace) -> None:
    from zlab.classroom.loading import load, ready_made

    if arguments.copy is not None:
        _copy(arguments.copy, ready_made())
        return
    for chapter, assignment in enumerate(map(load, ready_made()), 1):
        points = sum(question.points for question in assignment.questions)
        print(f"{assignment.name:12}{points:3g} points   {chapter}. {assignment.title}")


def _copy(name: str, files: dict[str, Path]) -> None:
    if name not in files:
        raise ZlabError(f"There is no assignment {name}. They are: {', '.join(files)}.")
    copy = Path(files[name].name)
    if copy.exists():
        raise ZlabError(f"{copy} is already here. Rename it to get a fresh one.")
    write_whole(copy, files[name].read_bytes())
    print(f"Edit {copy}, then run: zlab assign {copy} --out DIR")


def _install_source(given: str | None, is_new_class: bool) -> str:
    """From a site's or a repository's address, or else from the course that we are in."""
    from zlab.site.edition import read_address, read_edition

    if given is None:
        course = enclosing_course() if is_new_class else None
        has_settings = course and (course / "_config.yml").is_file()
        return read_edition(course).download_source if course and has_settings else ""
    address = read_address(given)
    if address.endswith((".whl", ".zip")):
        return address
    is_repository = address.startswith("https://github.com/") or address.endswith(".git")
    return setup_cell.from_repository(address) if is_repository else setup_cell.from_site(address)


def _assign(arguments: argparse.Namespace) -> None:
    extras.require("teach")
    from zlab.classroom.assigning import assign
    from zlab.classroom.roster import read_roster

    roster = arguments.roster and read_roster(
        arguments.roster, arguments.encoding, arguments.id_column
    )
    source = _install_source(arguments.address, not (arguments.out / "class.json").exists())
    folder, notices = assign(arguments.name, roster, arguments.out, arguments.column, source)
    for notice in notices:
        print(notice)
    if folder.students:
        print(f"For {len(folder.students)} students, hand out {folder.path / 'handout'},")
        print(f"or each one's own from {folder.path / 'release'} or {folder.path / 'sheets'}.")
    else:
        print(f"Hand out {folder.path / 'release'} or {folder.path / 'sheets'}, for everyone.")
    if folder.address:
        print(f"Where zlab is missing, the notebooks install it from {folder.address}.")
    else:
        print("The notebooks need zlab installed. With --address, they install it, as on Colab.")
    print("Keep the rest of the folder to yourself: it holds the keys.")


def _grade(arguments: argparse.Namespace) -> None:
    from zlab.classroom import grading, keys, reports
    from zlab.classroom.folder import ClassFolder
    from zlab.classroom.rules import read_rules
    from zlab.classroom.running import Limits

    if not (0 < arguments.seconds <= 3600 and arguments.megabytes >= 512):
        raise ZlabError("--seconds is from 0 to 3600, and --megabytes is at least 512.")
    folder, rules = ClassFolder.open(arguments.folder), read_rules(arguments.folder)
    if arguments.submissions is None and not any(folder.path.glob("results/*.json")):
        raise ZlabError("Nothing has been graded yet. Give the download with --submissions.")
    if arguments.corrected:
        keys.take_correction(folder, arguments.corrected)
    if arguments.column:
        folder.gradebook.choose(arguments.column)
    limits = Limits(arguments.seconds, arguments.megabytes)
    results, lines = grading.grade(folder, arguments.submissions, limits, arguments.again, print)
    print(*reports.write(folder, results, lines, rules), sep="\n")
    print(f"The grades are in {folder.path / 'grades.csv'}.")
    if platform := folder.gradebook.platform:
        column = folder.gradebook.heading_for(folder.assignment())
        print(f'For {platform}, {folder.path / "upload"} fills "{column}". --column names another.')


def add_commands(new: NewCommand) -> None:
    assignments = new("assignments", _assignments, "list the ready-made assignments")
    assignments.add_argument(
        "--copy", metavar="NAME", help="write that one's file into this folder, to edit"
    )

    assign = new("assign", _assign, "write a notebook, a sheet and a key for each student")
    assign.add_argument(
        "name", metavar="NAME", help="a ready-made assignment, or your own .py file"
    )
    assign.add_argument(
        "--roster", type=Path, help="a class list, CSV or .xlsx; without it, one variant for all"
    )
    assign.add_argument("--id-column", metavar="HEADING", help="the roster's column of ids")
    assign.add_argument(
        "--encoding", help="the roster's, if it is not Unicode: cp1250, for example"
    )
    assign.add_argument(
        "--address",
        metavar="URL",
        help="your site or repository, to install zlab from; default: that in _config.yml",
    )
    assign.add_argument("--out", type=Path, required=True, metavar="DIR", help="the class folder")

    grade = new("grade", _grade, "grade the notebooks that students handed in")
    grade.add_argument("folder", type=Path, metavar="DIR", help="the class folder that assign made")
    grade.add_argument(
        "--submissions", type=Path, metavar="FOLDER", help="or a zip; without it, the saved work"
    )
    grade.add_argument(
        "--corrected", type=Path, metavar="FILE", help="the assignment's file, with a key corrected"
    )
    grade.add_argument("--seconds", type=float, default=10, help="for each cell (default: 10)")
    grade.add_argument(
        "--megabytes", type=int, default=2048, help="for each student (default: 2048)"
    )
    grade.add_argument(
        "--again", action="store_true", help="run even the notebooks that are unchanged"
    )
    for command in (assign, grade):
        command.add_argument("--column", metavar="HEADING", help="the platform's column to fill")
