"""Sections, examples and exercises have the same numbers everywhere, and each has a link."""

import copy
import re

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_markdown_cell, new_notebook
from playwright.sync_api import expect

from tests.browser.lab import PANEL
from tests.course.contents import BOOK, NOTEBOOKS
from zlab.course import chapter_number
from zlab.site.numbering import write_numbers

CHAPTERS = [name for name in NOTEBOOKS if chapter_number(name.name)]


def test_a_new_example_moves_the_later_ones_and_their_mentions():
    cells = ["## First", "> **Example 1.** A", "By Example 1, 2 is a pole. Examples 1 and 2 agree."]
    notebook = new_notebook(cells=[*map(new_markdown_cell, [*cells, "> **Example 2.** B"])])
    write_numbers(notebook, 4)
    notebook.cells.insert(0, new_markdown_cell("## New\n\n> **Example.** C"))
    write_numbers(notebook, 4)
    assert [re.sub("<[^>]*>", "", cell.source) for cell in notebook.cells] == [
        "## 4.1 New\n\n> **Example 4.1.** C",
        "## 4.2 First",
        "> **Example 4.2.** A",
        "By Example 4.2, 2 is a pole. Examples 4.2 and 4.3 agree.",
        "> **Example 4.3.** B",
    ]


@pytest.mark.parametrize("name", CHAPTERS, ids=str)
def test_the_site_has_the_notebooks_numbers_each_with_an_anchor(site, name):
    notebook, chapter = nbformat.read(BOOK / name, as_version=4), chapter_number(name.name)
    renumbered = copy.deepcopy(notebook)
    write_numbers(renumbered, chapter)
    assert renumbered == notebook
    source = "\n".join(cell.source for cell in notebook.cells)
    soup = BeautifulSoup((site.folder / name.with_suffix(".html")).read_bytes(), "html.parser")
    marks = {"section": r"(?m)^## ", "example": r">Example \d", "exercise": r"\bexercise\("}
    for kind, mark in marks.items():
        found = [tag["id"] for tag in soup.select(f'article [id^="{kind}-{chapter}."]')]
        assert found == [f"{kind}-{chapter}.{k + 1}" for k in range(len(re.findall(mark, source)))]
    text = soup.article.get_text()
    assert "Run All Cells" not in text
    assert "from zlab.exercises import" not in text


@pytest.mark.thorough
def test_jupyterlab_finds_a_heading_by_its_words_and_an_example_by_its_number(lab):
    lab.open("04-partial-fractions.ipynb")
    for anchor in ("Repeated-poles", "example-4.2"):
        target = lab.page.locator(f'[data-jupyter-id="{anchor}"]').locator("..")
        target.wait_for(state="attached")
        lab.page.evaluate(f"{PANEL}.setFragment('#{anchor}')")
        expect(target).to_be_in_viewport()
