"""The tools that a student's install leaves out."""

import re
from importlib import metadata

from zlab.errors import ZlabError
from zlab.setup_cell import DISTRIBUTION


def is_installed(name: str) -> bool:
    try:
        metadata.distribution(name)
    except metadata.PackageNotFoundError:
        return False
    return True


def command_to_add(extra: str) -> str | None:
    """What to run to complete an extra of pyproject.toml, or None if it is all there.

    The command names the tools themselves, so pip never looks for this project in an index.
    """
    lines = (line.partition(";") for line in metadata.requires(DISTRIBUTION) or [])
    wanted = [text.strip() for text, _, marker in lines if re.search(f"['\"]{extra}['\"]", marker)]
    missing = [text for text in wanted if not is_installed(re.split(r"[^\w.-]", text)[0])]
    return " ".join(["python -m pip install", *(f'"{m}"' for m in missing)]) if missing else None


def require(extra: str) -> None:
    if command := command_to_add(extra):
        raise ZlabError(f"This needs the {extra} tools. Add them with: {command}")
