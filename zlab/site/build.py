"""Build the static site."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from zlab.errors import ZlabError
from zlab.files import write_whole
from zlab.site.edition import Edition, read_edition
from zlab.site.faults import explain
from zlab.site.staging import stage
from zlab.site.wheel import write_wheel

_COLOUR_CODES = re.compile(r"\x1b\[[\d;]*m")


def check_course(course: Path) -> None:
    for name in ("book", "_config.yml", "_toc.yml"):
        if not (course / name).exists():
            raise ZlabError(
                f"There is no {name} in {course}. Name the course's top folder, "
                "or make a copy of the course with zlab init."
            )


def build(course: Path, output: Path, edition: Edition | None = None) -> Path:
    """Build `course`/book into `output`/_build/html and return that folder.

    The edition is that of the course's _config.yml, unless one is given. A warning is an error, so
    a broken link never reaches a reader, and a build that fails leaves the last site as it was.
    """
    check_course(course)
    site = output / "_build" / "html"
    edition = edition or read_edition(course)
    with temporary_site(course, output, edition) as (built, _):
        if edition.address:
            write_wheel(built, course)
        _replace(built, site)
    return site


@contextmanager
def temporary_site(
    course: Path, output: Path, edition: Edition
) -> Iterator[tuple[Path, list[str]]]:
    """A newly built site and its pages in order. A failure's log goes into `output`/_build."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name).resolve()
        pages = stage(course, edition, folder)
        command = [
            *(sys.executable, "-P", "-c", "from jupyter_book.cli.main import main; main()"),
            *("build", str(folder / "book")),
            *("--config", str(folder / "_config.yml")),
            *("--toc", str(folder / "_toc.yml")),
            *("--path-output", str(folder)),
            *("--warningiserror", "--keep-going", "--quiet"),
        ]
        result = subprocess.run(
            command,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            env=os.environ | {"PYTHONUTF8": "1"},
            check=False,
        )
        if result.returncode:
            report = _COLOUR_CODES.sub("", result.stderr + result.stdout)
            raise _failure(report.replace(f"{folder}{os.sep}", ""), output / "_build" / "build.log")
        yield folder / "_build" / "html", pages


def _failure(report: str, log: Path) -> ZlabError:
    write_whole(log, report)
    sentences = ("The site did not build.", explain(report)[:300], f"The whole report is in {log}.")
    return ZlabError(" ".join(filter(None, sentences)))


def _replace(built: Path, site: Path) -> None:
    """Remove what the last build wrote, so no dropped page lingers. Other files are left alone."""
    record = site.with_name("built-files.txt")
    earlier = set(record.read_text("utf-8", "replace").splitlines()) if record.is_file() else set()
    for path in sorted(site.rglob("*"), reverse=True):
        if path.relative_to(site).as_posix() in earlier:
            if not path.is_dir():
                path.unlink()
            elif not any(path.iterdir()):
                path.rmdir()
    names = (path.relative_to(built).as_posix() for path in built.rglob("*"))
    write_whole(record, "\n".join(sorted(names)))
    shutil.copytree(built, site, dirs_exist_ok=True)
