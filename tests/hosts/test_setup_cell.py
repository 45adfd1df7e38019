"""The cell that installs zlab, and the commands that give it its address."""

import subprocess
import sys

import nbformat
import pytest

from tests.course.contents import BOOK, NOTEBOOKS, ROOT
from zlab import setup_cell
from zlab.cli import main
from zlab.install.copying import copy_course
from zlab.site.addressing import write_address
from zlab.site.launch import launch_links

WHEEL = "https://example.org/dsp/zlab_course-0-py3-none-any.whl"
WATCH = """
import sys
def refuse(event, _):
    if event.startswith(("socket.", "subprocess.")):
        raise SystemExit(f"The cell used {event}")
sys.addaudithook(refuse)
"""


def run_cell(address, folder, *flags):
    """Python's -S hides every installed package."""
    command = [sys.executable, *flags, "-c", WATCH + setup_cell.source(address)]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)


def addresses(path):
    found = (setup_cell.address_in(cell.source) for cell in nbformat.read(path, 4).cells)
    return [address for address in found if address is not None]


def test_where_zlab_is_present_it_starts_nothing_and_says_nothing(tmp_path):
    done = run_cell(WHEEL, tmp_path)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert "The cell used subprocess" in run_cell(WHEEL, tmp_path, "-S").stderr


@pytest.mark.parametrize("address", ["", "zlab"])
def test_with_no_address_it_says_what_to_do(tmp_path, address):
    last_line = run_cell(address, tmp_path, "-S").stderr.splitlines()[-1]
    assert "ask your instructor for the ADDRESS" in last_line
    assert "unrelated project" in last_line


def test_a_strangers_zlab_is_named_and_left_alone(tmp_path):
    (tmp_path / "zlab.py").write_text("")
    assert "zlab.py is not this course" in run_cell(WHEEL, tmp_path, "-S").stderr


@pytest.mark.parametrize("name", NOTEBOOKS, ids=str)
def test_each_notebook_starts_with_the_present_cell(name):
    notebook = nbformat.read(BOOK / name, as_version=4)
    code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    assert not code or setup_cell.is_setup(code[0])
    assert not write_address(notebook, "".join(addresses(BOOK / name))), "Run zlab address"


def test_the_repositorys_notebooks_get_its_address_and_keep_all_else(tmp_path, capsys):
    copy_course(ROOT, tmp_path)
    (tmp_path / "_config.yml").write_text(
        "repository: {url: 'https://github.com/you/dsp.git', branch: spring}"
    )
    own = tmp_path / "book" / "own.ipynb"
    cells = [nbformat.v4.new_code_cell("import zlab")]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), own)

    assert main(["address", str(tmp_path)]) == 0
    archive = "https://github.com/you/dsp/archive/spring.zip"
    assert addresses(own) == [archive]
    written, original = (
        (folder / "02-roc.ipynb").read_text("utf-8") for folder in (own.parent, BOOK)
    )
    assert archive in written
    assert written.replace(archive, "".join(addresses(BOOK / "02-roc.ipynb"))) == original
    assert main(["address", str(tmp_path)]) == 0
    assert capsys.readouterr().out.endswith("No notebook needed a change.\n")


@pytest.mark.parametrize(
    ("given", "source"),
    [
        ("https://example.org/dsp/index.html", WHEEL),
        (WHEEL, WHEEL),
        ("https://github.com/you/dsp", "https://github.com/you/dsp/archive/HEAD.zip"),
        ("https://git.example.org/dsp.git", "git+https://git.example.org/dsp.git@HEAD"),
    ],
)
def test_a_class_gets_a_new_address_in_the_notebooks_that_nobody_has_edited(
    tmp_path, given, source
):
    roster, out = tmp_path / "roster.csv", tmp_path / "class"
    roster.write_text("id\n01\n02\n")
    command = ["assign", "roc", "--roster", str(roster), "--out", str(out)]
    assert main(command) == 0
    untouched, edited = (out / "release" / id_ / "roc.ipynb" for id_ in ("01", "02"))
    edited.write_text(work := edited.read_text("utf-8") + " ", "utf-8")
    assert main([*command, "--address", given]) == 0
    assert main(command) == 0
    assert addresses(untouched) == [source]
    assert edited.read_text("utf-8") == work


def test_only_a_repository_on_github_has_a_colab_button():
    assert launch_links("02-roc", "https://github.com/you/dsp.git", "main", "", "") == {
        "Colab": "https://colab.research.google.com/github/you/dsp/blob/main/book/02-roc.ipynb"
    }
    assert launch_links("02-roc", "https://git.example.org/dsp", "main", "", "") == {}
