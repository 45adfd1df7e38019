"""Fills in a released notebook as a student would."""

import csv
import json
import os
import sysconfig

from zlab.classroom import Written
from zlab.classroom.folder import ClassFolder
from zlab.classroom.roster import Student
from zlab.exercises import Code

# nbgrader looks for alembic on PATH, as in an activated environment.
_PATH = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
NBGRADER_ENVIRONMENT = os.environ | {"PATH": _PATH}


def variant(out, id_):
    folder = ClassFolder.open(out)
    return folder.variant(folder.assignment(), Student(id_))


def right_answers(items):
    """The source of each answer cell, by its name."""
    sources = {}
    for item in items:
        if isinstance(item.content, Written):
            sources[item.name] = "Because."
        elif isinstance(item.content, Code):
            sources[f"{item.name}-answer"] = item.content.source
        else:
            sources[f"{item.name}-answer"] = f"{item.variable} = {item.content.answer!r}"
    return sources


def filled(path, sources):
    notebook = json.loads(path.read_bytes())
    for cell in notebook["cells"]:
        name = cell["metadata"].get("nbgrader", {}).get("grade_id")
        cell["source"] = sources.get(name, cell["source"])
    return notebook


def save(notebook, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(notebook), encoding="utf-8")


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["id"]: row for row in csv.DictReader(file)}
