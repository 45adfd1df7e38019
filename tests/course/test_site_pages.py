"""Every page of the built site, as a reader meets it."""

from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from tests.browser.reading import (
    PHONE,
    broken_images,
    bytes_fetched,
    open_page,
    serious_findings,
    sideways_scroll,
    stray_markup,
)
from tests.course.contents import BOOK, PAGES
from tests.sampling import sampled
from zlab.course import chapter_number

HTML_PAGES = [page.with_suffix(".html").as_posix() for page in PAGES]
CHAPTERS = [name for name in HTML_PAGES if chapter_number(name)]
OTHERS = [name for name in HTML_PAGES if name not in CHAPTERS]


# Opening from disk is the harder case, so every page is tried that way. The themes take turns.
@pytest.mark.parametrize("name", [*sampled(CHAPTERS, 2), *OTHERS])
def test_page_is_whole_and_accessible_and_fits_a_phone(site, page, name):
    page.set_viewport_size(PHONE)
    page.emulate_media(color_scheme=("light", "dark")[HTML_PAGES.index(name) % 2])
    open_page(page, site.file_url(name))
    page.locator("article details").evaluate_all("all => all.forEach((one) => one.open = true)")

    expect(page.locator("article.bd-article h1")).to_have_count(1)
    assert stray_markup(page, "article") == []
    assert broken_images(page, "article") == []
    assert sideways_scroll(page) == 0
    assert serious_findings(page) == []


def test_the_heaviest_chapter_loads_under_two_and_a_half_megabytes(site, page):
    def weight(name):
        soup = BeautifulSoup((site.folder / name).read_bytes(), "html.parser")
        files = [
            tag["src"].partition("?")[0] for tag in soup.select("script[src], img:not([loading])")
        ]
        return sum((site.folder / file).stat().st_size for file in (name, *files))

    open_page(page, site.url(max(CHAPTERS, key=weight)))
    assert stray_markup(page, "article") == []
    assert 1e6 < bytes_fetched(page) < 2.5e6
    # Only a formula that has to scroll is a stop for the Tab key.
    expect(page.locator("span.math[tabindex]")).to_have_count(0)


def test_the_site_is_under_twenty_megabytes_without_its_engine(site):
    paths = (path.relative_to(site.folder) for path in site.folder.rglob("*"))
    assert sum((site.folder / p).stat().st_size for p in paths if "engine" not in p.parts) < 20e6


def test_with_no_repository_there_is_no_launch_button(site):
    assert "launch-buttons" not in (site.folder / CHAPTERS[0]).read_text("utf-8")


@pytest.mark.parametrize("origin", ["url", "file_url"])
def test_a_chapter_downloads_as_a_notebook(site, page, origin):
    page.goto(getattr(site, origin)("02-roc.html"))
    page.get_by_role("button", name="Download this page").click()
    with page.expect_download() as started:
        page.locator(".btn-download-source-button").click()
    assert started.value.suggested_filename == "02-roc.ipynb"
    saved, original = (
        nbformat.read(path, as_version=4) for path in (started.value.path(), BOOK / "02-roc.ipynb")
    )
    nbformat.validate(saved)
    assert [cell.source for cell in saved.cells] == [cell.source for cell in original.cells]


@pytest.mark.parametrize("origin", ["url", "file_url"])
def test_search_finds_a_chapter(site, page, origin):
    page.goto(getattr(site, origin)("search.html") + "?q=convergence")
    expect(page.locator("#search-results a[href*='02-roc.html']").first).to_be_visible()


def test_every_link_within_the_site_leads_somewhere(site):
    pages = {
        (site.folder / name).resolve(): BeautifulSoup(
            (site.folder / name).read_bytes(), "html.parser"
        )
        for name in HTML_PAGES
    }
    anchors = {path: {tag["id"] for tag in soup.select("[id]")} for path, soup in pages.items()}
    dead = []
    for path, soup in pages.items():
        for link in soup.select("a[href]"):
            url = urlsplit(link["href"])
            if url.scheme:
                continue
            target = (path.parent / unquote(url.path)).resolve() if url.path else path
            anchor = unquote(url.fragment)
            if not target.is_file() or (anchor and anchor not in anchors.get(target, ())):
                dead.append(f"{path.name}: {link['href']}")
    assert dead == []


@pytest.mark.parametrize(
    ("button", "menu"), [(".primary-toggle", "primary"), (".secondary-toggle", "secondary")]
)
def test_menus_open_on_a_phone(site, page, button, menu):
    page.set_viewport_size(PHONE)
    open_page(page, site.url("01-samples.html"))
    page.locator(f"{button}:visible").click()
    expect(page.locator(f"#pst-{menu}-sidebar-modal a").first).to_be_in_viewport()


def test_the_theme_follows_the_system_until_the_reader_chooses(site, page):
    page.emulate_media(color_scheme="dark")
    open_page(page, site.url("index.html"))
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    page.locator(".theme-switch-button:visible").click()
    expect(page.locator("html")).to_have_attribute("data-theme", "light")
