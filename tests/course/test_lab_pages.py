"""Every notebook as a student first meets it: just opened in JupyterLab, untrusted and unrun."""

import re
from contextlib import suppress
from urllib.parse import quote

import nbformat
import pytest
from playwright.sync_api import expect

from tests.browser.lab import Lab, wait_for
from tests.browser.reading import broken_images, stray_markup
from tests.browser.watch import watched_page
from tests.course.contents import BOOK, NOTEBOOKS
from tests.sampling import sampled

PROSE = ".jp-RenderedMarkdown, .jp-RenderedLatex"


@pytest.fixture(scope="module")
def lab(lab_server, browser):
    with watched_page(browser) as page:
        yield Lab(lab_server, page)
    lab_server.stop_kernels()


@pytest.mark.parametrize("name", sampled(NOTEBOOKS, 4), ids=str)
def test_notebook_reads_well_before_it_is_run(lab, name):
    cells = nbformat.read(BOOK / name, as_version=4).cells
    outputs = [output for cell in cells for output in cell.get("outputs", [])]
    pictures = sum("image/png" in output.get("data", {}) for output in outputs)
    prose_cells = sum(cell.cell_type == "markdown" for cell in cells)
    lab.open(name)
    page = lab.page

    expect(page.locator(".jp-MarkdownCell .jp-RenderedMarkdown")).to_have_count(
        prose_cells, timeout=60_000
    )
    expect(page.locator(".jp-OutputArea-output")).to_have_count(len(outputs))
    expect(page.locator(".jp-RenderedImage img")).to_have_count(pictures)
    # JupyterLab typesets in the background, and gives no sign when it has finished.
    with suppress(AssertionError):
        wait_for(lambda: not stray_markup(page, PROSE), "the mathematics")
    assert stray_markup(page, PROSE) == []
    assert broken_images(page, ".jp-Notebook") == []
    expect(page.locator(".jupyter-widgets")).to_have_count(0)
    expect(page.locator(".jp-Notebook")).not_to_contain_text("Error displaying widget")


@pytest.mark.parametrize("name", NOTEBOOKS, ids=str)
def test_links_name_headings_that_jupyterlab_can_find(name):
    # JupyterLab percent-encodes any other character in the link, but not in the heading.
    prose = "\n".join(cell.source for cell in nbformat.read(BOOK / name, as_version=4).cells)
    anchors = re.findall(r"\]\((?:\S+\.ipynb)?#([^)]+)\)", prose)
    assert [anchor for anchor in anchors if anchor != quote(anchor, safe=",:?!")] == []
