"""The wheel on a site, from which a downloaded notebook installs this edition's library.

It is packed from the installed files, since a publisher need not have the repository.
"""

import base64
import hashlib
import io
import zipfile
from importlib import metadata
from pathlib import Path

from zlab import setup_cell
from zlab.course import EXERCISES, SOLVER, shipped_course
from zlab.exercises import bank
from zlab.files import write_whole
from zlab.site.notebooks import read_notebook, sources_in

_PACKAGE = Path(__file__).parents[1]
_NOT_FOR_A_NOTEBOOK = {"_course", "cli", "install", "site"}
_INFO = f"{setup_cell.WHEEL.partition('-py3')[0]}.dist-info"


def _library() -> dict[str, Path]:
    paths = (path.relative_to(_PACKAGE) for path in sources_in(_PACKAGE, ".py", ".js", ".toml"))
    wanted = (path for path in paths if path.parts[0] not in _NOT_FOR_A_NOTEBOOK)
    return {f"zlab/{path.as_posix()}": _PACKAGE / path for path in wanted}


def _course(site: Path, course: Path) -> dict[str, Path]:
    """The published notebooks, and the files of the exercises that they show. No assignments."""
    notebooks = sources_in(site / "_sources", ".ipynb")
    files = {Path("book", path.relative_to(site / "_sources")): path for path in notebooks}
    cells = (cell for path in notebooks for cell in read_notebook(path).cells)
    subjects = {id_.partition("-")[0] for cell in cells for id_ in bank.ids_in(cell.source)}
    for folder in (shipped_course(), course):
        shown = (
            p for p in (folder / EXERCISES).glob("*.py") if p.stem.partition("_")[2] in subjects
        )
        own = (*shown, folder / SOLVER, folder / "LICENSE", folder / "LICENSE-TEXT")
        files |= {path.relative_to(folder): path for path in own if path.is_file()}
    return {f"zlab/_course/{name.as_posix()}": path for name, path in files.items()}


def _description() -> dict[str, bytes]:
    installed = metadata.metadata(setup_cell.DISTRIBUTION)
    fields = ("Metadata-Version", "Name", "Summary", "Requires-Python", "License-Expression")
    lines = [f"{field}: {installed[field]}" for field in fields]
    lines += ["Version: 0", *(f"Requires-Dist: {need}" for need in setup_cell.needs()), ""]
    return {
        f"{_INFO}/METADATA": "\n".join(lines).encode(),
        f"{_INFO}/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }


def _record(files: dict[str, bytes]) -> bytes:
    def line(name: str, content: bytes) -> str:
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        return f'"{name}",sha256={digest},{len(content)}\n'

    return ("".join(line(*file) for file in files.items()) + f"{_INFO}/RECORD,,\n").encode()


def write_wheel(site: Path, course: Path) -> None:
    paths = _library() | _course(site, course)
    files = {name: path.read_bytes() for name, path in sorted(paths.items())} | _description()
    files[f"{_INFO}/RECORD"] = _record(files)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o100644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    write_whole(site / setup_cell.WHEEL, packed.getvalue())
