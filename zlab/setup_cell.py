"""The cell with which a notebook on its own, as on Colab, installs zlab from its publisher."""

import json
import re
from importlib import metadata
from typing import Any
from urllib.parse import quote, urlsplit

DISTRIBUTION = "zlab-course"
# Its name never changes, so a notebook outlives the site's upgrades. Any full install is newer.
WHEEL = "zlab_course-0-py3-none-any.whl"
CELL_ID = "install"

# A running notebook has a kernel and a front end already, and an upgrade would break Colab's.
_HOSTS_OWN = ("ipykernel", "ipywidgets", "jupyterlab")
# Colab shows a cell that starts like this as its title alone.
_TITLE = "# @title Set-up: installs the course's library if it is missing"
_SOURCE = """{title}
ADDRESS = {address}
NEEDS = [
{needs}]


def install_zlab():
    import importlib
    import subprocess
    import sys

    def run(*words):
        command = [sys.executable, "-m", *words]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    if other := getattr(sys.modules.pop("zlab", None), "__file__", None):
        raise ImportError(
            f"{{other}} is not this course. Rename it if it is yours. If not, run "
            "%pip uninstall -y zlab. Then run this cell again."
        )
    if "://" not in ADDRESS:
        raise ImportError(
            "The course's library is not installed. Install the course as its README says, or ask "
            "your instructor for the ADDRESS to put at the top of this cell. "
            "The package named zlab on PyPI is an unrelated project."
        )
    print("Installing the course's library. This can take a minute.")
    if run("pip", "--version").returncode:
        run("ensurepip")
    for wanted in (NEEDS, ["--no-deps", ADDRESS]):
        if (done := run("pip", "install", *wanted)).returncode:
            advice = "Check the network and the ADDRESS. The course needs Python 3.11 or later."
            raise ImportError(f"The install failed. {{advice}}\\n\\n{{done.stderr[-1500:]}}")
    importlib.invalidate_caches()
    print("Done. If a later cell fails or shows no widget, restart the kernel and reload the page.")


try:
    from zlab import ZlabError  # noqa: F401
except ImportError:
    install_zlab()"""
_SETTINGS = re.compile(r'^ADDRESS = (".*")\nNEEDS = \[\n(?:    ".*",\n)*\]$', re.MULTILINE)


def needs() -> list[str]:
    """The requirements of pyproject.toml that a notebook's host may lack."""
    required = (line for line in metadata.requires(DISTRIBUTION) or [] if ";" not in line)
    return [line for line in required if re.split(r"[^\w.-]", line)[0] not in _HOSTS_OWN]


def from_site(site: str) -> str:
    return f"{site}/{WHEEL}" if site else ""


def from_repository(repository: str, branch: str = "HEAD") -> str:
    """GitHub serves a branch as a zip, which needs no git on the student's computer."""
    if urlsplit(repository).netloc == "github.com":
        return f"{repository.removesuffix('.git')}/archive/{quote(branch)}.zip"
    return f"git+{repository}@{quote(branch)}" if repository else ""


def source(address: str) -> str:
    """`address` is what pip is given. Without one, the cell says what to do."""
    listed = "".join(f"    {json.dumps(need)},\n" for need in needs())
    return _SOURCE.format(title=_TITLE, address=json.dumps(address), needs=listed)


def cell(address: str) -> dict[str, Any]:
    """Folded in Colab and in JupyterLab, and left out of the site's page."""
    folded = {"cellView": "form", "jupyter": {"source_hidden": True}, "tags": ["remove-cell"]}
    return {"id": CELL_ID, "source": source(address), "metadata": folded}


def is_setup(text: str) -> bool:
    """Whether this is the cell and nothing more, with any address."""
    return text.startswith(_TITLE) and (
        _SETTINGS.sub("", text.strip()) == _SETTINGS.sub("", source(""))
    )


def address_in(text: str) -> str | None:
    """None if this is not the cell, even an edited one."""
    found = _SETTINGS.search(text) if text.startswith(_TITLE) else None
    return found[1][1:-1] if found else None


def readdressed(text: str, address: str) -> str:
    """The cell with today's address and needs. Whatever else a person wrote in it stays."""
    (settings,) = _SETTINGS.finditer(source(address))
    return _SETTINGS.sub(lambda _: settings[0], text, count=1)
