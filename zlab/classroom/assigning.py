"""`zlab assign`: a notebook, a sheet and a key for each student, and one notebook for all."""

from __future__ import annotations

import hashlib
from pathlib import Path

import nbformat

from zlab.classroom import adjustments, keys, notebooks, pages
from zlab.classroom.assignment import Assignment, Item
from zlab.classroom.enrolment import Enrolment
from zlab.classroom.folder import EVERYONE, FIRST_FILES, OWN_ASSIGNMENT, ClassFolder
from zlab.classroom.loading import load
from zlab.classroom.roster import Roster, Student
from zlab.errors import ZlabError
from zlab.files import write_whole


def _refuse_if_corrected(folder: ClassFolder, file: Path) -> None:
    """Adding a student must not bring a wrong key back."""
    earlier = folder.path.glob(f"{Path(OWN_ASSIGNMENT).stem}-kept-*.py")
    if any(copy.read_bytes() == file.read_bytes() for copy in earlier):
        raise ZlabError(
            f"{file} has since been corrected. Give {folder.path / OWN_ASSIGNMENT} in its place, "
            "or go back to it with zlab grade --corrected."
        )


def _folder_for(name: str, out: Path, has_roster: bool) -> ClassFolder:
    is_own = name.endswith(".py")
    if (out / "class.json").exists():
        folder = ClassFolder.open(out)
        if bool(folder.students) != has_roster and (is_own or folder.source == name):
            made = "with" if folder.students else "without"
            raise ZlabError(f"{out} was made {made} a roster. Give --out a new folder.")
        if is_own:
            own = out / OWN_ASSIGNMENT
            if not own.exists() or own.read_bytes() != Path(name).read_bytes():
                _refuse_if_corrected(folder, Path(name))
                keys.take_correction(folder, Path(name))
        elif folder.source != name:
            raise ZlabError(f"{out} holds another assignment. Give --out a new folder.")
        return folder
    is_begun = (out / "secret.txt").exists()
    if out.exists() and (
        not out.is_dir() or any(not is_begun or p.name not in FIRST_FILES for p in out.iterdir())
    ):
        raise ZlabError(f"{out} is not empty. Give --out a new folder.")
    folder = ClassFolder.create(out, OWN_ASSIGNMENT if is_own else name)
    if is_own:
        write_whole(out / OWN_ASSIGNMENT, Path(name).read_bytes())
        folder.origin = str(Path(name).resolve())
    return folder


def _hand_out(
    folder: ClassFolder,
    assignment: Assignment,
    student: Student,
    items: list[Item],
    last_address: str,
) -> None:
    named, title = student if folder.students else None, keys.title_for(folder, assignment, student)

    def notebook(address: str) -> str:
        return str(nbformat.writes(notebooks.release_notebook(assignment, items, named, address)))

    path = folder.path / "release" / student.folder / f"{assignment.name}.ipynb"
    has_moved = folder.address != last_address
    if not path.exists() or (has_moved and path.read_bytes() == notebook(last_address).encode()):
        write_whole(path, notebook(folder.address))
    if not (sheet := folder.path / "sheets" / f"{student.folder}.html").exists():
        write_whole(sheet, pages.sheet(title, items))


def _write_for_nbgrader(folder: ClassFolder, assignment: Assignment, has_changed: bool) -> None:
    seed, source = folder.seed(EVERYONE), folder.source
    if source == OWN_ASSIGNMENT:
        source = str((folder.path / source).resolve())
    name = f"nbgrader/source/{assignment.name}/{assignment.name}.ipynb"
    if has_changed or not (folder.path / name).exists():
        notebook = notebooks.source_notebook(
            assignment, assignment.variant(seed), source, seed, folder.address
        )
        folder.write_own(name, nbformat.writes(notebook))


def assign(
    name: str, roster: Roster | None, out: Path, column: str | None = None, address: str = ""
) -> tuple[ClassFolder, list[str]]:
    """Run again on the same folder, it adds what is missing. It returns notices too."""
    assignment = load(name)
    if name.endswith(".py"):
        keys.try_out(assignment)
    if roster and not (out / "class.json").exists():
        # So that a roster which is refused leaves no folder behind.
        Enrolment().add(roster)
    folder, notices = _folder_for(name, out, roster is not None), []
    if roster:
        listed, guesses = folder.enrolment.add(roster)
        folder.gradebook.take(roster, listed)
        notices = roster.notices + guesses
    if column:
        folder.gradebook.choose(column)
    last_address, folder.address = folder.address, address or folder.address
    variants, corrected = {}, 0
    try:
        for student in folder.students or [EVERYONE]:
            variants[student] = items = folder.variant(assignment, student)
            _hand_out(folder, assignment, student, items, last_address)
            corrected += keys.write_key(folder, assignment, student, items)
    finally:
        folder.save()
    if corrected:
        notices.append("The keys have changed, and keys/ is rewritten. Run zlab grade again.")
    _write_for_nbgrader(folder, assignment, bool(corrected) or folder.address != last_address)
    if folder.students:
        papers = [(folder.enrolment.known_as(one), items) for one, items in variants.items()]
        salt = hashlib.sha256(f"salt {folder.secret}".encode()).digest()[:16]
        notebook = notebooks.class_notebook(assignment, papers, salt, folder.address)
        notices += folder.write_own(f"handout/{assignment.name}.ipynb", nbformat.writes(notebook))
        adjustments.start(folder)
    return folder, notices
