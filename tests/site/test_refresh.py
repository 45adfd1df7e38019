"""Refreshing stores outputs that are reproducible, and never harms a notebook."""

import base64
import io
import math
import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from PIL import Image, ImageColor

from tests.course.contents import BOOK
from zlab import palette
from zlab.errors import ZlabError
from zlab.site.refresh import notebooks_in, refresh


def write(folder, *cells):
    path = folder / "notes.ipynb"
    nbformat.write(new_notebook(cells=list(cells)), path)
    return path


def refresh_command(path):
    # In a process of its own, as Playwright cannot start beside that of the `browser` fixture.
    command = [sys.executable, "-m", "zlab.cli", "refresh", path]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@pytest.mark.thorough
def test_a_second_refresh_changes_nothing(needs_chromium, tmp_path):
    # Between them, these cells show a widget, a formula, a figure and an exercise.
    welcome = nbformat.read(BOOK / "index.ipynb", as_version=4)
    exercise = new_code_cell("from zlab.exercises import exercise\nexercise('roc-stable-ring')")
    path = write(tmp_path, *welcome.cells, exercise)

    assert "refreshed" in refresh_command(path).stdout
    first = path.read_bytes()
    assert "already up to date" in refresh_command(path).stdout
    assert path.read_bytes() == first


def test_a_widget_is_stored_as_its_picture_and_its_placeholder(needs_chromium, tmp_path):
    path = write(tmp_path, new_code_cell("from zlab.widgets import PoleSlider\nPoleSlider()"))
    refresh_command(path)

    picture, placeholder = nbformat.read(path, as_version=4).cells[0].outputs
    assert set(placeholder.data) == {"text/html", "text/plain"}
    image = Image.open(io.BytesIO(base64.b64decode(picture.data["image/png"]))).convert("RGB")
    pole = ImageColor.getrgb(palette.LIGHT["pole"])
    assert min(math.dist(pole, colour) for _, colour in image.getcolors()) < 20


def test_a_cell_with_interact_stores_nothing(tmp_path):
    source = "from ipywidgets import interact\ninteract(lambda a: print(a), a=(0, 2));"
    path = write(tmp_path, new_code_cell(source))
    assert "refreshed" in refresh_command(path).stdout
    notebook = nbformat.read(path, as_version=4)
    assert notebook.cells[0].outputs == []
    assert "widgets" not in notebook.metadata


def test_outputs_are_renewed_and_the_authors_work_is_kept(tmp_path):
    described = {"tags": ["hide-input"], "zlab": {"alt": "Six"}}
    path = write(
        tmp_path,
        new_markdown_cell("# Über $z$"),
        new_code_cell("print(2, flush=True)\nprint(2 * 3)", metadata=described),
    )
    assert "refreshed" in refresh_command(path).stdout

    prose, code = nbformat.read(path, as_version=4).cells
    assert prose.source == "# Über $z$"
    assert [output.text for output in code.outputs] == ["2\n6\n"]
    assert code.metadata == described | {"jupyter": {"source_hidden": True}}


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("raise ValueError('two\\nlines')", "code cell 2 failed with ValueError: two lines."),
        ("import os; os._exit(1)", "code cell 2 stopped the kernel"),
    ],
)
def test_a_failing_cell_leaves_the_notebook_as_it_was(tmp_path, source, cause):
    path = write(tmp_path, new_markdown_cell("# A"), new_code_cell("1 + 1"), new_code_cell(source))
    before = path.read_bytes()

    result = refresh_command(path)
    assert result.returncode == 1
    (line,) = result.stderr.splitlines()
    assert cause in line
    assert path.read_bytes() == before


def test_an_edit_made_during_the_run_is_not_overwritten(tmp_path):
    path = write(tmp_path, new_code_cell("open('notes.ipynb', 'w').write('my edit')"))
    assert "was edited while it ran" in refresh_command(path).stderr
    assert path.read_text() == "my edit"


@pytest.mark.parametrize("content", [b"", b"# Title", b"[]", b"{}", b"\xff"])
def test_a_file_that_is_no_notebook_is_refused(tmp_path, content):
    path = tmp_path / "notes.ipynb"
    path.write_bytes(content)
    with pytest.raises(ZlabError, match="is not a notebook"):
        refresh(path)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(ZlabError, match=r"Cannot read .*absent\.ipynb"):
        refresh(tmp_path / "absent.ipynb")


@pytest.mark.parametrize("name", [".ipynb_checkpoints", "_build"])
def test_checkpoints_and_built_copies_are_not_refreshed(tmp_path, name):
    (tmp_path / name).mkdir()
    write(tmp_path / name)
    assert [write(tmp_path)] == notebooks_in(tmp_path)
