"""Notebooks that meet a Python with no zlab, and install it from a site that is served here."""

import json
import os
import sys
from pathlib import Path
from urllib.request import urlretrieve

import nbformat
import pytest
from nbformat.v4 import new_code_cell

from tests.browser.lab import PATIENCE, running_server, write_notebook
from tests.browser.site import serve
from tests.browser.watch import watched_page
from tests.course.contents import PAGES, ROOT
from tests.hosts.tour import Tour
from tests.install.test_wheel import SCRIPTS, run, uv
from tests.widgets.driver import WIDGETS
from zlab.cli import main
from zlab.course import chapter_number
from zlab.site.build import build
from zlab.site.edition import Edition

COLAB = Path(__file__).with_name("colab.txt")


@pytest.fixture(scope="module")
def publisher(tmp_path_factory):
    output = tmp_path_factory.mktemp("publisher")
    others = tuple(
        page.with_suffix("").as_posix()
        for page in PAGES
        if not chapter_number(page.name) and page.stem != "index"
    )
    with serve(output / "_build" / "html") as site:
        chosen = {"chapters": frozenset({1, 2}), "leave_out": others, "engine": False}
        build(ROOT, output, Edition(**chosen, slides=False, address=site.address))
        yield site


def environment(folder, *packages):
    uv("venv", "--python", sys.executable, folder)
    uv("pip", "install", "--python", folder, *packages)
    return folder / SCRIPTS / "python"


def activated(python):
    # Compiling SciPy would take pip longer than all the rest.
    return {"PATH": f"{python.parent}{os.pathsep}{os.environ['PATH']}", "PIP_COMPILE": "no"}


def versions(python):
    listed = json.loads(uv("pip", "list", "--python", python, "--format", "json"))
    return {package["name"]: package["version"] for package in listed}


def test_a_downloaded_chapter_installs_into_a_bare_environment_and_runs(publisher, tmp_path):
    python = environment(tmp_path / "venv", "-c", ROOT / "constraints.txt", "ipykernel", "nbclient")
    assert not versions(python).keys() & {"zlab-course", "numpy", "pip"}
    urlretrieve(publisher.url("_sources/02-roc.ipynb"), tmp_path / "chapter.ipynb")
    command = [python.with_name("jupyter-execute"), "--inplace", "chapter.ipynb"]
    run(*command, cwd=tmp_path, env=os.environ | activated(python))

    cells = nbformat.read(tmp_path / "chapter.ipynb", as_version=4).cells
    setup, *rest = (cell for cell in cells if cell.cell_type == "code")
    assert "Done." in str(setup.outputs)
    assert 'data-zlab-exercise="roc-count"' in str([cell.outputs for cell in rest])
    assert not versions(python).keys() & {"jupyterlab", "zlab"}


def test_an_edition_without_slides_has_no_deck_and_no_button(publisher):
    assert not [*publisher.folder.glob("*.slides.html"), *publisher.folder.glob("_static/reveal")]
    assert "slides-button" not in (publisher.folder / "02-roc.html").read_text("utf-8")


def test_an_assignment_installs_beside_colabs_versions_and_all_works_in_classic_notebook(
    publisher, browser, tmp_path
):
    python = environment(tmp_path / "venv", "pip", "-r", COLAB)
    before = versions(python)
    out = tmp_path / "class"
    assert main(["assign", "roc", "--out", str(out), "--address", publisher.address]) == 0
    (handed_out,) = out.glob("release/**/roc.ipynb")
    tour = Tour(WIDGETS)
    own = nbformat.read(handed_out, as_version=4).cells
    write_notebook(tmp_path / "work.ipynb", own + [new_code_cell(text) for text in tour.cells])

    with (
        running_server([python, "-m", "notebook"], tmp_path, tmp_path, activated(python)) as server,
        # Its MathJax 2 asks for a font at that address, to learn how a missing one behaves.
        watched_page(browser, hosts_own=["about:blank"]) as page,
    ):
        page.goto(f"{server.address}notebooks/work.ipynb?token={server.token}")
        page.wait_for_function(
            "window.Jupyter?.notebook?.kernel?.info_reply.status",
            timeout=PATIENCE * 1000,
        )
        page.evaluate("Jupyter.notebook.execute_all_cells()")
        page.locator("[data-zlab-solver] .zlab, .output_error").first.wait_for(timeout=200_000)
        assert page.locator(".output_error").all_inner_texts() == []
        tour.take(page)

    after = versions(python)
    assert before.items() <= after.items()
    assert "zlab-course" in after
    assert "jupyterlab" not in after
