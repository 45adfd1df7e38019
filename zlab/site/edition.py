"""What a publisher chooses in _config.yml: the title, the pages, solutions, launch buttons."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from zlab import setup_cell
from zlab.errors import ZlabError

SOLVER_PAGE = "solve"

_MOST_BYTES = 100_000
_SPAN = re.compile(r"([0-9]{1,2})(?:\s*[-–]\s*([0-9]{1,2}))?")
_OWN_SETTINGS = ("chapters", "leave_out", "solutions", "engine", "solver", "slides", "address")


@dataclass(frozen=True)
class Edition:
    """The defaults give the whole course. `chapters=None` means every chapter."""

    title: str = "zlab: the z-transform"
    chapters: frozenset[int] | None = None
    leave_out: tuple[str, ...] = ()
    solutions: bool = True
    repository: str = ""
    branch: str = "main"
    binder: str = "https://mybinder.org"
    hub: str = ""
    engine: bool = True
    solver: bool | None = None
    slides: bool = True
    address: str = ""

    @property
    def repository_source(self) -> str:
        """Where pip finds the library for a notebook that is opened from the repository."""
        return setup_cell.from_repository(self.repository, self.branch) or self.download_source

    @property
    def download_source(self) -> str:
        """Where pip finds it for a notebook that is handed out. The site's is this edition's."""
        return setup_cell.from_site(self.address) or setup_cell.from_repository(
            self.repository, self.branch
        )

    @property
    def has_solver(self) -> bool:
        """A solver gives every answer, so by default it comes and goes with the solutions."""
        return self.solutions if self.solver is None else self.solver


def read_settings(path: Path) -> dict[str, Any]:
    """The mapping that a YAML file holds."""
    if path.stat().st_size > _MOST_BYTES:
        raise ZlabError(f"{path} is over 100 kB, too long for settings. Restore the original.")
    try:
        settings = yaml.safe_load(path.read_bytes())
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f" near line {mark.line + 1}" if mark else ""
        raise ZlabError(
            f"{path} is not valid YAML{place}. Indent with spaces, put quotes round text that "
            "has a colon, and save it as UTF-8."
        ) from None
    if not isinstance(settings, dict):
        raise ZlabError(f"{path} holds no settings. Delete it, and zlab init will restore it.")
    return settings


def read_edition(course: Path) -> Edition:
    """The edition that the course's _config.yml describes."""
    settings, usual = read_settings(course / "_config.yml"), Edition()
    own, repository, buttons = (
        _setting(settings, name, {}, "an indented block of settings")
        for name in ("zlab", "repository", "launch_buttons")
    )
    for name in settings.keys() & set(_OWN_SETTINGS):
        raise ZlabError(f"In _config.yml, {name} belongs under zlab. Indent it below that line.")
    for name in own:
        if name not in _OWN_SETTINGS:
            known = ", ".join(_OWN_SETTINGS)
            raise ZlabError(f"In _config.yml, zlab has no setting {name!r}. It has {known}.")
    left_out = _setting(own, "leave_out", [], "a list of pages, such as [review, practice]")
    return Edition(
        title=_setting(settings, "title", usual.title, "text in quotes"),
        chapters=read_chapters(own.get("chapters", "all")),
        leave_out=tuple(re.sub(r"\.(ipynb|md)$", "", _scalar(page)) for page in left_out),
        solutions=_setting(own, "solutions", usual.solutions, "true or false"),
        engine=_setting(own, "engine", usual.engine, "true or false"),
        solver=None
        if own.get("solver") is None
        else _setting(own, "solver", True, "true or false"),
        slides=_setting(own, "slides", usual.slides, "true or false"),
        address=read_address(_setting(own, "address", "", "a web address")),
        repository=read_address(_setting(repository, "url", "", "a web address")),
        branch=_setting(repository, "branch", usual.branch, "text in quotes") or usual.branch,
        binder=read_address(_setting(buttons, "binderhub_url", usual.binder, "a web address")),
        hub=read_address(_setting(buttons, "jupyterhub_url", "", "a web address")),
    )


def _setting(settings: dict[str, Any], name: str, usual: Any, wanted: str) -> Any:
    value = settings.get(name)
    if value is None:
        return usual
    if not isinstance(value, type(usual)):
        raise ZlabError(f"In _config.yml, {name} must be {wanted}.")
    return value


def _scalar(item: object) -> str:
    if isinstance(item, list | dict):
        raise ZlabError("In _config.yml, write each list flat, as in [1, 2, 4].")
    return str(item)


def read_chapters(given: object) -> frozenset[int] | None:
    """From "all", from text such as "1-4, 6", or from a list of such parts."""
    text = ",".join(map(_scalar, given if isinstance(given, list) else [given]))
    if given is None or text.strip().lower() == "all":
        return None
    numbers: set[int] = set()
    for part in text.split(","):
        match = _SPAN.fullmatch(part.strip())
        span = range(int(match[1]), int(match[2] or match[1]) + 1) if match else range(0)
        if not span:
            raise ZlabError(f'Cannot read the chapters {text[:40]!r}. Write "all", or "1-4, 6".')
        numbers.update(span)
    return frozenset(numbers)


def read_address(text: str) -> str:
    """A web address that is fit to publish, or no text at all."""
    address = text.strip().removesuffix("/index.html").rstrip("/")
    if address and not re.fullmatch(r"https?://[\w.:-]+(/[\w.~%+-]+)*", address):
        # The text is not repeated, as it may hold a password.
        cause = "holds a login" if "@" in address else "is not a plain web address"
        raise ZlabError(
            f"An address for the site or its buttons {cause}. Write it as a browser shows it, "
            "such as https://github.com/you/course."
        )
    return address
