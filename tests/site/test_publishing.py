"""An instructor's own edition of the real course: one chapter, a new title and no solutions."""

import io
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.reading import open_page
from tests.browser.site import serve
from tests.course.contents import BOOK, ROOT
from zlab.cli import main
from zlab.install.copying import copy_course
from zlab.site.pdf import print_site

TITLE = "EE <b>301</b> & Señales"
SOLUTION = "Each circle cuts one ring into two"
REVEALED = "Crossing a pole flips that pole"


@pytest.fixture(scope="module")
def edition(tmp_path_factory):
    course = tmp_path_factory.mktemp("my course é")
    copy_course(ROOT, course)
    settings = yaml.safe_load((course / "_config.yml").read_bytes()) | {
        "zlab": {"chapters": "all", "leave_out": ["gallery", "review-control"]},
        "repository": {"url": "https://git.example.org/staff/ee/dsp"},
        "launch_buttons": {"jupyterhub_url": "https://hub.example.org"},
    }
    (course / "_config.yml").write_text(yaml.safe_dump(settings))
    # What an earlier build left, beside a file of the publisher's own.
    site = course / "_build" / "html"
    site.mkdir(parents=True)
    for name in ("05-residues.html", "CNAME"):
        (site / name).write_text("earlier")
    (course / "_build" / "built-files.txt").write_text("05-residues.html")

    assert main(["build", str(course), "--title", TITLE, "--chapters", "2", "--no-solutions"]) == 0
    with serve(site) as served:
        yield served


def test_only_the_chosen_pages_are_there_and_the_publishers_files_are_kept(edition):
    chapters = {path.name for path in edition.folder.rglob("[01][0-9]-*.html")}
    assert chapters == {"02-roc.html", "02-roc.slides.html"}
    assert [path.name for path in edition.folder.rglob("[01][0-9]-*.ipynb")] == ["02-roc.ipynb"]
    assert not (edition.folder / "gallery.html").exists()
    assert (edition.folder / "CNAME").read_text() == "earlier"
    source = edition.folder.parents[1] / "book" / "02-roc.ipynb"
    assert source.read_bytes() == (BOOK / "02-roc.ipynb").read_bytes()


def test_the_review_and_practice_draw_only_on_the_chosen_chapters(edition):
    review, practice = (
        (edition.folder / f"{name}.html").read_text("utf-8") for name in ("review", "practice")
    )
    assert re.findall('data-zlab-exercise="(.+?)"', review) == ["review-transform"]
    assert "Long problems" not in review
    assert re.findall('data-zlab-practice="(.+?)"', practice) == ["roc"]


def test_the_title_is_text_in_every_page(edition):
    for path in edition.folder.rglob("*.html"):
        assert "<b>301" not in path.read_text("utf-8"), path.name


def test_no_file_holds_a_solution(edition):
    original = (BOOK / "02-roc.ipynb").read_text("utf-8")
    assert SOLUTION in original
    assert REVEALED in original
    for path in (*edition.folder.glob("*.html"), *edition.folder.rglob("*.ipynb")):
        text = path.read_text("utf-8").replace("&quot;", '"')
        assert SOLUTION not in text
        assert REVEALED not in text
        assert not re.search(r'"solution\\?": ?\[[^]]', text), path.name


def test_the_chapter_keeps_its_number_and_gains_the_title_and_the_buttons(edition, page):
    open_page(page, edition.url("02-roc.html"))
    assert page.title().endswith(TITLE)
    expect(page.locator(".navbar-brand").first).to_have_text(TITLE)
    expect(page.locator("article.bd-article h1")).to_contain_text("2. The region")
    expect(page.locator(".bd-docs-nav a.current")).to_contain_text("2. The region")
    expect(page.locator("article.bd-article")).to_contain_text("(not in this edition)")
    page.get_by_role("button", name="Run this page").click()
    for name, host in (("Binder", "mybinder.org"), ("JupyterHub", "hub.example.org")):
        link = page.locator(".dropdown-launch-buttons a", has_text=name)
        expect(link).to_be_visible()
        expect(link).to_have_attribute("href", re.compile(f"^https://{host}/.*02-roc.ipynb$"))

    card = page.locator('[data-zlab-exercise="roc-count"]')
    for label in ("Hint", "Another hint"):
        card.get_by_role("button", name=label).click()
    expect(card.get_by_role("button", name="No more hints")).to_be_disabled()


def test_progress_counts_only_what_was_published(edition, page):
    open_page(page, edition.file_url("progress.html"))
    shown = page.locator("[data-zlab-progress] .zlab")
    expect(shown).to_contain_text("The region of convergence")
    expect(shown).not_to_contain_text("Partial fractions")


def test_the_pdf_has_the_pages_their_pictures_bookmarks_and_no_link_to_the_disk(
    edition, needs_chromium
):
    pages = ["index", "02-roc", "guides/api"]
    # In a thread, as Playwright cannot start beside that of the `browser` fixture.
    with ThreadPoolExecutor() as pool:
        content = pool.submit(print_site, edition.folder, pages, TITLE, "Letter").result()
    pdf = PdfReader(io.BytesIO(content))
    assert pdf.metadata.title == TITLE
    assert tuple(pdf.pages[0].mediabox) == (0, 0, 612, 792)
    chapters = [mark.title for mark in pdf.outline if not isinstance(mark, list)]
    assert chapters == ["The z-transform, hands on", "2. The region of convergence"]
    contents = " ".join(pdf.pages[1].extract_text().split())
    for mark in pdf.outline[-1]:
        assert f"{mark.title} {pdf.get_destination_page_number(mark) + 1}" in contents
    text = " ".join(sheet.extract_text() for sheet in pdf.pages[:7])
    assert "Here is that picture" in " ".join(text.split())
    assert "\\" not in text

    stored = sum(
        (BOOK / f"{name}.ipynb").read_text("utf-8").count('"image/png": "') for name in pages[:2]
    )
    drawn = [one for sheet in pdf.pages for one in sheet["/Resources"].get("/XObject", {}).values()]
    pictures = {one.idnum for one in drawn if one.get_object()["/Subtype"] == "/Image"}
    assert len(pictures) == stored
    links = [note.get_object() for sheet in pdf.pages for note in sheet.get("/Annots", [])]
    assert links
    assert all("/Dest" in link or link["/A"]["/URI"].startswith("http") for link in links)
