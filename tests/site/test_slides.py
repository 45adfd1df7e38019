"""The course's decks, and a small one with each slide type that an instructor can choose."""

import io
import re

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.reading import broken_images, serious_findings, stray_markup
from tests.browser.site import serve
from tests.course.contents import BOOK, NOTEBOOKS
from tests.site.decks import OVERFLOWS, open_deck, seen
from tests.site.test_extension import write_course
from tests.widgets.driver import Driver
from zlab.course import chapter_number
from zlab.site.build import build
from zlab.site.edition import Edition

CHAPTERS = [name for name in NOTEBOOKS if chapter_number(name.name)]
SMALLEST_TYPE = """Math.min(...Reveal.getSlides().map((slide) =>
    Number.parseFloat(getComputedStyle(slide).fontSize)))"""


@pytest.mark.parametrize("name", CHAPTERS, ids=str)
def test_every_slide_fits_and_no_example_rule_or_prediction_is_missing(site, page, name):
    open_deck(page, site.file_url(f"{name.stem}.slides.html"))
    assert page.evaluate(OVERFLOWS) == []
    assert page.evaluate(SMALLEST_TYPE) >= 22
    assert stray_markup(page, ".slides") == []
    assert broken_images(page, ".slides") == []
    source = (BOOK / name).read_text("utf-8")
    examples = page.locator(".zlab-step:not(.zlab-again) > .zlab-callout-example")
    expect(examples).to_have_count(len(re.findall(r">Example \d+\.\d+\.<", source)))
    expect(page.locator(".zlab-callout-rule")).to_have_count(source.count("> **Rule."))
    prompts = ".zlab-prompt:has(.zlab-callout-predict):has(.fragment > .zlab-answer)"
    live = page.locator(f"{prompts} + .zlab-step [data-zlab-ready]")
    expect(live).to_have_count(source.count("> **Predict."))


def test_a_prediction_is_tried_on_a_live_widget_and_answered_by_the_next_key(site, page):
    page.goto(site.url("01-samples.html"))
    open_deck(page, page.locator(".btn-slides-button").evaluate("(link) => link.href"))
    slide = page.locator("section", has_text="Which dies away fastest?")
    slide.evaluate("(slide) => Reveal.slide(Reveal.getIndices(slide).h)")
    answer, widget = slide.locator(".zlab-answer"), Driver(page, "pole-slider")
    widget.drag("z-plane", 0.8, -0.5)
    assert widget.panel("Sequence").samples()[1] == pytest.approx(-0.5, abs=0.02)
    expect(answer).to_be_hidden()
    page.wait_for_function("document.activeElement === document.body")
    page.keyboard.press("ArrowRight")
    expect(answer).to_be_visible()
    assert serious_findings(page, "section.present") == []
    # A clicker turns the page even from inside the widget.
    widget.press(widget.sliders()[0], "PageDown")
    assert "Explain." in seen(page)


def test_a_deck_prints_a_page_for_each_slide_with_its_answers_and_widgets(site, page):
    page.emulate_media(color_scheme="dark")
    open_deck(page, site.file_url("07-transfer-functions.slides.html"))
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    page.keyboard.press("Escape")
    pages = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert len(pages) == page.evaluate("Reveal.getTotalSlides()")
    texts = ["".join(each.extract_text().split()) for each in pages]
    (prediction,) = (text for text in texts if "Whereareyoulowest?" in text)
    assert "Youarelowestat" in prediction
    assert "Alongtheunitcircle" in prediction


def chosen(slide_type, source, make=new_markdown_cell, **more):
    return make(source, metadata={"slideshow": {"slide_type": slide_type}}, **more)


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    printed = [new_output("stream", text="4\n")]
    rows = "\n".join(f"| row{k} | {k} |" for k in range(30))
    # As pandas writes it, and too wide for a slide.
    head, row = (f"<tr>{f'<{tag}>wide_column</{tag}>' * 14}</tr>" for tag in ("th", "td"))
    table = f"<table class=frame><thead>{head}</thead><tbody>{row * 30}</tbody></table>"
    frame = new_output("display_data", {"text/html": f"<div><style></style>{table}</div>"})
    talk = [
        chosen("slide", "# A <b>talk</b>"),
        new_markdown_cell("Unmarked."),
        chosen("skip", "## Part one\n\nSkipped."),
        chosen("subslide", "First."),
        chosen("notes", "Whispered."),
        chosen("fragment", "print(2 + 2)", new_code_cell, outputs=printed, execution_count=1),
        chosen("-", "With it."),
        chosen("slide", "> **Example.** Why?\n\nOne:\n\n$$x = 1$$\n\nso it is.\n\nTwo."),
        chosen("slide", "\n".join(f"1. item{k}" for k in range(30))),
        chosen("slide", f"| Name | Count |\n|---|---|\n{rows}"),
        chosen("slide", "$$" + " + ".join(f"x[{k}]" for k in range(30)) + "$$"),
        chosen("slide", "A very long paragraph. " * 120),
        chosen("fragment", "### Late heading"),
        chosen("slide", "frame", new_code_cell, outputs=[frame], execution_count=2),
        chosen("slide", "\n".join(f"line{k} = 0" for k in range(45)), new_code_cell),
    ]
    write_course(folder, {"index": [new_markdown_cell("# No deck")], "talk": talk})
    with serve(build(folder, folder, Edition())) as site:
        yield site


def test_the_slide_types_choose_what_each_key_press_shows(own, page):
    open_deck(page, own.url("talk.slides.html"))
    screens = []
    for _ in range(6):
        screens.append(re.sub(r"\s+", " ", seen(page)))
        page.keyboard.press("Space")
        page.wait_for_function("document.getAnimations().every((a) => a.playState !== 'running')")
    assert screens[:4] == [
        "A talk | A talk | Unmarked.",
        "Part one | First.",
        "Part one | First. | print(2 + 2) 4 | With it.",
        "Part one | Example. Why?",
    ]
    assert screens[4].endswith("so it is.")
    assert screens[5].endswith("so it is. | Two.")
    page.evaluate("Reveal.slide(1)")
    with page.expect_popup() as opened:
        page.keyboard.press("s")
    expect(opened.value.locator(".speaker-controls-notes")).to_contain_text(
        "Whispered.", timeout=60_000
    )
    assert not (own.folder / "index.slides.html").exists()
    assert "zlab-slide-" not in (own.folder / "talk.html").read_text("utf-8")


def test_what_is_too_long_is_divided_or_shrunk_and_nothing_is_lost(own, page):
    open_deck(page, own.url("talk.slides.html"))
    assert page.evaluate(OVERFLOWS) == []
    numbered = page.locator("ol").evaluate_all(
        """(all) => all.flatMap((list) =>
            [...list.children].map((item, k) => [list.start + k, item.textContent]))"""
    )
    assert numbered == [[k + 1, f"item{k}"] for k in range(30)]
    assert page.locator(".table td:first-child").all_text_contents() == [
        f"row{k}" for k in range(30)
    ]
    assert page.locator("thead").count() == page.locator("table").count() > 1
    expect(page.locator(".frame tbody tr")).to_have_count(30)
    expect(page.locator(".zlab-step > h3")).to_have_text("Late heading")
    code = page.locator("section pre", has_text="line")
    assert code.count() > 1
    assert "".join(code.all_text_contents()) == "".join(f"line{k} = 0\n" for k in range(45))
    expect(page.locator("section").last).to_contain_text("line44")
    page.add_style_tag(content=".reveal .slides > section { font-size: 60px }")
    assert page.evaluate(OVERFLOWS) != []
