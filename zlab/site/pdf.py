"""The whole course as one PDF: the site's pages joined into one, and printed by Chromium."""

import functools
import html
import io
import posixpath
import re
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup, Tag
from playwright.sync_api import Error
from pypdf import PdfReader

from zlab.course import chapter_number
from zlab.errors import ZlabError
from zlab.files import write_whole
from zlab.site.build import check_course, temporary_site
from zlab.site.chromium import chromium, find_chromium
from zlab.site.edition import SOLVER_PAGE, Edition, read_edition

_PATIENCE_MS = 600_000
_FOOTER = (
    '<div style="width: 100%; font: 9px sans-serif; color: #555; text-align: center">'
    '<span class="pageNumber"></span></div>'
)
_READY = "async () => { await window.MathJax?.startup.promise; await document.fonts.ready; }"
_WRITE_NUMBERS = """(numbers) => document.querySelectorAll(".zlab-contents a").forEach((link) => {
    link.lastChild.textContent = numbers[link.getAttribute("href")];
})"""


def write_pdf(
    course: Path, output: Path, edition: Edition | None = None, paper: str = "A4"
) -> Path:
    """Write `output`/_build/course.pdf, with every page of the edition but guides and solver."""
    check_course(course)
    find_chromium()
    edition = edition or read_edition(course)
    with temporary_site(course, output, replace(edition, engine=False, slides=False)) as (
        site,
        pages,
    ):
        content = print_site(site, pages, edition.title, paper)
    target = output / "_build" / "course.pdf"
    write_whole(target, content)
    return target


def print_site(site: Path, pages: list[str], title: str, paper: str) -> bytes:
    joined = site / "whole-course.html"
    wanted = [page for page in pages if not page.startswith("guides/") and page != SOLVER_PAGE]
    joined.write_text(_join(site, wanted, title), encoding="utf-8")
    try:
        with chromium() as browser, browser.new_page() as tab:
            tab.set_default_timeout(_PATIENCE_MS)
            tab.emulate_media(media="print")
            tab.goto(joined.as_uri())
            tab.evaluate(_READY)
            to_paper = functools.partial(
                tab.pdf,
                format=paper,
                print_background=True,
                display_header_footer=True,
                header_template="<span></span>",
                footer_template=_FOOTER,
            )
            # CSS cannot ask Chromium which page a heading is on, so a first print finds out.
            tab.evaluate(_WRITE_NUMBERS, _page_numbers(to_paper()))
            return to_paper(outline=True, tagged=True)
    except Error as error:
        cause = error.message.partition("\n")[0]
        raise ZlabError(
            f"Chromium could not print the course ({cause}). Try fewer chapters, with --chapters."
        ) from error
    finally:
        joined.unlink()


def _page_numbers(content: bytes) -> dict[str, int]:
    """That of each link's target, by its fragment."""
    pdf = PdfReader(io.BytesIO(content))
    return {
        f"#{unquote(name.lstrip('/'))}": (pdf.get_destination_page_number(target) or 0) + 1
        for name, target in pdf.named_destinations.items()
    }


def _entries(article: Tag, page: str) -> str:
    """The page's lines in the contents: its title and, for a chapter, its sections."""
    lines = []
    for heading in article.select("section > h1" + ", section > h2" * bool(chapter_number(page))):
        target = html.escape(str(heading.parent and heading.parent["id"]))
        title = html.escape(" ".join(heading.get_text().split()))
        opening = f'<a class="zlab-{heading.name}" href="#{target}">'
        lines.append(f"{opening}<span>{title}</span><span>0</span></a>")
    return "".join(lines)


def _join(site: Path, pages: list[str], title: str) -> str:
    head: dict[str, None] = {}
    articles, entries = [], []
    for page in pages:
        soup = BeautifulSoup((site / f"{page}.html").read_bytes(), "html.parser")
        for tag in soup.select("head link[rel=stylesheet], head script"):
            # Without the other scripts, each widget stays as its picture.
            if tag.name == "link" or "mathjax" in str(tag).lower():
                head[str(_rebased(tag, page))] = None
        for article in soup.select("article.bd-article"):
            articles.append(str(_fitted(article, page, pages)))
            entries.append(_entries(article, page))
    name = html.escape(title)
    return (
        f'<!doctype html><html lang="en" data-theme="light"><head><meta charset="utf-8">'
        f'<title>{name}</title>{"".join(head)}</head><body class="zlab-whole">'
        '<main class="bd-content">'
        f'<p class="zlab-cover">{name}</p>'
        f'<div class="zlab-contents"><p>Contents</p>{"".join(entries)}</div>'
        f"{''.join(articles)}</main></body></html>"
    )


def _from_top(address: str, page: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(page), address))


def _rebased(tag: Tag, page: str) -> Tag:
    for name in ("src", "href"):
        if tag.get(name) and not urlsplit(str(tag[name])).scheme:
            tag[name] = _from_top(str(tag[name]), page)
    return tag


def _fitted(article: Tag, page: str, pages: list[str]) -> Tag:
    """The article with ids of its own, and links that stay inside the one document."""
    for unwanted in article.select(".headerlink"):
        unwanted.decompose()
    for tag in article.select("[id]"):
        tag["id"] = f"{page}--{tag['id']}"
    article["id"] = f"{page}--"
    # A page's own print style, such as the reference sheet's, must not reach the other pages.
    for style in article.select("style"):
        rules = re.sub(r"@page\s*\{.*?\}", "", style.get_text())
        style.string = re.sub(r"\.bd-article(?![\w-])", f'[id="{page}--"]', rules)
    for image in article.select("img"):
        _rebased(image, page).attrs.pop("loading", None)
    for link in article.select("a[href]"):
        url = urlsplit(str(link["href"]))
        if url.scheme:
            continue
        target = _from_top(unquote(url.path), page).removesuffix(".html") if url.path else page
        if target in pages:
            link["href"] = f"#{target}--{url.fragment}"
        else:
            link.unwrap()
    return article
