"""A deck for each notebook whose cells have slide types, cut from the notebook's built page."""

import copy
import html
import json
import re
import shutil
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path
from typing import Any
from urllib.parse import quote

from bs4 import BeautifulSoup, Comment, Tag
from sphinx.application import Sphinx

from zlab.site.engine.writing import ENGINE
from zlab.site.placeholders import needs_engine
from zlab.widgets import modules

SUFFIX = ".slides.html"

_STARTS = ("slide", "subslide")
_TYPES = (*_STARTS, "fragment", "skip", "notes")
# A code cell carries it as a tag, which becomes a class, and a Markdown cell as a comment.
_MARK = "zlab-slide-"
_MARKED = re.compile(rf"<!--{_MARK}\w+-->| tag_{_MARK}\w+")
_REVEAL = ("LICENSE", "dist/reveal.css", "dist/reveal.js", "plugin/notes/notes.js")
_PAGES_OWN = ".headerlink, .zlab-picture, .footnotes, .footnote-list, article > script"
_SECTION_TITLES = ("h2", "h3", "h4", "h5", "h6")


def _slide_type(cell: dict[str, Any]) -> str:
    """A cell with none, which JupyterLab writes as "" or "-", goes on with the slide before it."""
    slideshow = cell["metadata"].get("slideshow")
    chosen = slideshow.get("slide_type") if isinstance(slideshow, dict) else None
    return chosen if chosen in _TYPES else "same"


def _mark_cells(app: Sphinx, page: str, source: list[str]) -> None:
    if not (app.config.zlab_slides and str(app.env.doc2path(page)).endswith(".ipynb")):
        return
    notebook = json.loads(source[0])
    if not any(_slide_type(cell) in _STARTS for cell in notebook["cells"]):
        return
    app.env.metadata[page]["zlab_has_deck"] = True
    for cell in notebook["cells"]:
        mark = _MARK + _slide_type(cell)
        if cell["cell_type"] == "markdown":
            cell["source"] = f"<!--{mark}-->\n\n{''.join(cell['source'])}"
        else:
            cell["metadata"].setdefault("tags", []).append(mark)
    source[0] = json.dumps(notebook)


def _has_deck(app: Sphinx, page: str) -> bool:
    return "zlab_has_deck" in app.env.metadata.get(page, {})


def _add_button(
    app: Sphinx, page: str, _template: str, context: dict[str, Any], _doctree: object
) -> None:
    if _has_deck(app, page):
        link = {"type": "link", "url": quote(Path(page).name) + SUFFIX, "label": "slides-button"}
        button = {"text": "Slides", "tooltip": "Show as slides", "icon": "fas fa-chalkboard"}
        context["header_buttons"].insert(0, link | button)


def _cells(article: Tag) -> list[tuple[str, list[Tag]]]:
    """Each cell's slide type, with its paragraphs, formulas and other blocks."""

    def parts(holder: Tag) -> Iterator[str | Tag]:
        for child in holder.children:
            if isinstance(child, Comment) and child.startswith(_MARK):
                yield child.removeprefix(_MARK)
            elif isinstance(child, Tag) and child.name == "section":
                yield from parts(child)
            elif isinstance(child, Tag) and (child.name != "span" or child.contents):
                yield from re.findall(rf"tag_{_MARK}(\w+)", " ".join(_classes(child)))
                yield child

    cells: list[tuple[str, list[Tag]]] = [("skip", [])]
    for part in parts(article):
        if isinstance(part, str):
            cells.append((part, []))
        else:
            cells[-1][1].append(part)
    return cells


def _classes(tag: Tag) -> list[str]:
    return list(tag.get_attribute_list("class"))


def _tidy(article: Tag, page: str) -> None:
    """A hall sees a cell's picture or widget without its code, and links lead to the page."""
    for cell in article.select("div.cell"):
        has_picture = cell.select_one(".cell_output :is(img, [data-zlab-module])")
        for code in cell.select("details.hide" + ", .cell_input" * bool(has_picture)):
            code.extract()
    for unwanted in article.select(_PAGES_OWN):
        unwanted.extract()
    # A block for each line, so that long code can be divided. Pygments ends each span by then.
    for code in article.select(".highlight > pre"):
        lines = "".join(f"<div>{line}</div>" for line in code.decode_contents().splitlines(True))
        code.clear()
        code.extend(BeautifulSoup(f"<pre>{lines}</pre>", "html.parser").select("div"))
    for link in article.select("a[href^='#']"):
        link["href"] = f"{page}{link['href']}"
    for answer in article.select("details:not([class])"):
        answer.name, answer["class"] = "div", "zlab-answer"
        for summary in answer.select(":scope > summary"):
            summary.name, summary["class"] = "p", "zlab-question"
            if summary.get_text().startswith(("Answer", "Compare")):
                summary.extract()
    for tag in article.select("[id], img[style]"):
        tag.attrs.pop("id", None)
        tag.attrs.pop("style", None)


def _steps(blocks: list[Tag], is_worked: bool) -> Iterator[tuple[bool, list[Tag]]]:
    """Groups that stay together, each with whether it waits for a key press.

    A step of a worked example is a paragraph with its formulas, up to the end of the sentence.
    """
    waits, group = False, list[Tag]()
    for block in blocks:
        is_answer = "zlab-answer" in _classes(block)
        goes_on = bool({"math", "pst-scrollable-table-container"} & {*_classes(block)}) or (
            block.name == "p" and block.get_text()[:1].islower()
        )
        if group and not (goes_on and "zlab-callout" not in _classes(group[0])):
            yield waits, group
            group = []
        if not group:
            waits = is_answer or is_worked
        group.append(block)
        is_worked = is_worked or "zlab-callout-example" in _classes(block)
    if group:
        yield waits, group


class _Deck:
    def __init__(self) -> None:
        self.slides: list[Tag] = []
        self._make = BeautifulSoup("", "html.parser").new_tag
        self._heading: Tag | None = None
        self._presses = 0

    def add(self, slide_type: str, blocks: list[Tag]) -> None:
        headings = [block for block in blocks if block.name in _SECTION_TITLES]
        if slide_type in _STARTS or (slide_type != "skip" and not self.slides):
            if blocks and blocks[0].name in _SECTION_TITLES:
                self._heading, blocks = blocks[0], blocks[1:]
            elif blocks and blocks[0].name == "h1":
                self._heading = None
            self._start_slide()
        if slide_type == "notes":
            self._add_notes(blocks)
        elif slide_type != "skip":
            self._add_steps(blocks, is_fragment=slide_type == "fragment")
        # A slide is headed by its section, whether or not that cell is on a slide.
        self._heading = headings[-1] if headings else self._heading

    def _start_slide(self) -> None:
        self.slides.append(self._make("section"))
        self._presses = 0
        if self._heading:
            heading = copy.copy(self._heading)
            heading.name = "h2"
            self.slides[-1].append(heading)

    def _add_notes(self, blocks: list[Tag]) -> None:
        notes = self.slides[-1].aside or self._make("aside", attrs={"class": "notes"})
        notes.extend(blocks)
        self.slides[-1].insert(0, notes)

    def _add_steps(self, blocks: list[Tag], is_fragment: bool) -> None:
        slide = self.slides[-1]
        is_worked = bool(slide.select_one(".zlab-callout-example"))
        for count, (waits, group) in enumerate(_steps(blocks, is_worked)):
            self._presses += waits or (is_fragment and count == 0)
            step = self._make("div", attrs={"class": "zlab-step"})
            if self._presses:
                step.attrs |= {"class": "zlab-step fragment"}
                step["data-fragment-index"] = str(self._presses)
            step.extend(group)
            slide.append(step)


def _scripts(page: BeautifulSoup, slides: str) -> Iterator[str]:
    """Those of the page's scripts that typeset, and that these slides' widgets need."""
    used = re.findall(r'data-zlab-module="(.+?)"', slides)
    paths = {path for module in used for path in (modules.LOADER, *modules.dependencies(module))}
    wanted = (*(f"/zlab/{path}" for path in paths), *[f"/{ENGINE}/"] * needs_engine(slides))
    for script in page.select("head script"):
        if "mathjax" in str(script).lower() or any(p in str(script.get("src")) for p in wanted):
            yield re.sub(r' defer="defer"|\?v=\w+', "", str(script))


def _deck(page: BeautifulSoup, name: str, static: str) -> str:
    (article,) = page.select("article.bd-article")
    address = html.escape(f"{quote(Path(name).name)}.html")
    _tidy(article, address)
    title = html.escape(" ".join((article.h1 or article).get_text().split())[:200])
    deck = _Deck()
    for slide_type, blocks in _cells(article):
        deck.add(slide_type, blocks)
    slides = _MARKED.sub("", "\n".join(map(str, deck.slides)))
    sheets = ("reveal/reveal.css", "pygments.css", "zlab-colours.css", "content.css", "slides.css")
    scripts = ("reveal/reveal.js", "reveal/notes.js", "slides.js")
    return "\n".join(
        (
            '<!doctype html><html lang="en" class="print-pdf"><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{title}: slides</title>",
            *map(str, page.select("head link[rel~=icon]")),
            *(f'<link rel="stylesheet" href="{static}/{sheet}">' for sheet in sheets),
            f'</head><body><main class="reveal"><div class="slides">\n{slides}\n</div></main>',
            f'<nav><a href="{address}">Back to the page</a></nav>',
            *_scripts(page, slides),
            *(f'<script src="{static}/{script}"></script>' for script in scripts),
            "</body></html>\n",
        )
    )


def _write_decks(app: Sphinx, failure: Exception | None) -> None:
    pages = [page for page in app.env.found_docs if _has_deck(app, page)]
    if failure is not None or app.builder.format != "html" or not pages:
        return
    site = Path(app.outdir)
    for page in pages:
        file = site / f"{page}.html"
        text = file.read_text("utf-8")
        deck = _deck(BeautifulSoup(text, "html.parser"), page, "../" * page.count("/") + "_static")
        (site / f"{page}{SUFFIX}").write_text(deck, encoding="utf-8")
        file.write_text(_MARKED.sub("", text), encoding="utf-8")
    reveal = Path(str(files("sphinx_revealjs"))) / "_static" / "revealjs"
    (site / "_static" / "reveal").mkdir(exist_ok=True)
    for name in _REVEAL:
        shutil.copyfile(reveal / name, site / "_static" / "reveal" / Path(name).name)


def setup(app: Sphinx) -> None:
    app.add_config_value("zlab_slides", True, "env")
    # After the cells are abridged, which may replace their tags.
    app.connect("source-read", _mark_cells, priority=600)
    app.connect("html-page-context", _add_button, priority=790)
    app.connect("build-finished", _write_decks)
