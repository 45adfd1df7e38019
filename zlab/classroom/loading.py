"""Finding an assignment: a ready-made one, or an instructor's own."""

import importlib.util
from pathlib import Path

from zlab.classroom.assignment import Assignment
from zlab.classroom.catalog import ASSIGNMENTS
from zlab.errors import ZlabError


def load(name: str) -> Assignment:
    """A ready-made assignment by its name, or the ASSIGNMENT of an instructor's own Python file."""
    if name in ASSIGNMENTS:
        return ASSIGNMENTS[name]
    path = Path(name)
    specification = importlib.util.spec_from_file_location("own_assignment", path)
    if path.suffix != ".py" or not path.is_file() or not (specification and specification.loader):
        raise ZlabError(
            f"There is no assignment {name}. Run `zlab assignments`, or give a .py file."
        )
    module = importlib.util.module_from_spec(specification)
    try:
        specification.loader.exec_module(module)
    except Exception as error:
        raise ZlabError(f"{path} stops with {type(error).__name__}: {error}") from error
    found = getattr(module, "ASSIGNMENT", None)
    if not isinstance(found, Assignment):
        raise ZlabError(f"{path} must set ASSIGNMENT = Assignment(name, title, questions).")
    return found
