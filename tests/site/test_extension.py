"""Each convention that a notebook may rely on, in a small book built with the course's settings."""

import io
import shutil
import subprocess
import sys

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.lab import write_notebook
from tests.browser.reading import PHONE, open_page, sideways_scroll, stray_markup
from tests.browser.site import serve
from tests.course.contents import ROOT
from zlab.errors import ZlabError
from zlab.site.build import build
from zlab.site.edition import Edition
from zlab.site.faults import explain
from zlab.site.numbering import heading_anchor
from zlab.widgets import modules

LONG_SUM = " + ".join(f"x[{n}]" for n in range(30))
PROSE = rf"""# Prose

[There](live.ipynb#Where-is-the-ROC?) and [here](#Two-sums,-one-formula).

> **Pitfall.** Mind the sign:
>
> $$
> a
> - b
> $$

> Not a **Rule**, only a quotation.

<details><summary>Is $|z| < 1$?</summary>

Only if $z$ is small.

</details>

## Two sums, one formula

$${LONG_SUM}$$

- In a line, too: ${LONG_SUM}$.
"""
FIGURE = {"alt": 'A "rising" line', "caption": "The line $y = n$, <b>not bold</b>."}
ONE_PIXEL = "R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw=="


def write_course(folder, notebooks):
    (folder / "book").mkdir()
    shutil.copy(ROOT / "_config.yml", folder)
    chapters = ", ".join(f"{{file: {name}}}" for name in notebooks if name != "index")
    (folder / "_toc.yml").write_text(f"format: jb-book\nroot: index\nchapters: [{chapters}]\n")
    for name, cells in notebooks.items():
        write_notebook(folder / "book" / f"{name}.ipynb", cells)


@pytest.fixture(scope="module")
def sample(needs_chromium, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample")
    live = [
        new_markdown_cell("# Live\n\n## Where is the ROC?"),
        new_code_cell("secret = 1", metadata={"tags": ["remove-input"]}),
        new_code_cell(
            "import matplotlib.pyplot as plt\nplt.plot([0, 1]);",
            metadata={"tags": ["hide-input"], "zlab": FIGURE},
        ),
        new_code_cell("from zlab.widgets import PoleSlider\nPoleSlider()"),
        new_markdown_cell(
            "![Pasted](attachment:my%20dot.gif)",
            attachments={"my dot.gif": {"image/gif": ONE_PIXEL}},
        ),
    ]
    write_course(folder, {"index": [new_markdown_cell(PROSE)], "live": live})
    subprocess.run([sys.executable, "-m", "zlab.cli", "refresh", folder / "book"], check=True)
    with serve(build(folder, folder, Edition())) as site:
        yield site


def test_only_a_quotation_that_starts_with_a_label_is_a_callout(sample, page):
    open_page(page, sample.url("index.html"))
    expect(page.locator("blockquote")).to_have_count(2)
    expect(
        page.locator("blockquote.zlab-callout.zlab-callout-pitfall .zlab-callout-label")
    ).to_have_text("Pitfall.")
    expect(page.locator(".zlab-callout")).to_have_count(1)


def test_a_formula_in_a_callout_gains_no_greater_than_sign(sample, page):
    open_page(page, sample.url("index.html"))
    assert page.locator(".zlab-callout math").text_content() == "a−b"


def test_a_reveal_opens_and_has_its_mathematics_typeset(sample, page):
    open_page(page, sample.url("index.html"))
    assert page.locator("article summary math").text_content() == "|z|<1"
    expect(page.get_by_text("Only if")).to_be_hidden()
    page.locator("article summary").click()
    expect(page.get_by_text("Only if")).to_be_visible()


def test_long_formulas_do_not_widen_a_phones_page(sample, page):
    page.set_viewport_size(PHONE)
    open_page(page, sample.url("index.html"))
    assert sideways_scroll(page) == 0


def test_an_unknown_command_is_noticed(sample, page):
    open_page(page, sample.url("index.html"))
    assert stray_markup(page, "article") == []
    page.evaluate(
        r"document.querySelector('article').append(MathJax.tex2chtml('\\nonsense'), '$x$')"
    )
    assert stray_markup(page, "article") == ["$x$", r"Undefined control sequence \nonsense"]


@pytest.mark.parametrize(
    ("link", "heading"), [("There", "Where is the ROC?"), ("here", "Two sums, one formula")]
)
def test_a_link_spelled_for_jupyterlab_reaches_its_heading(sample, page, link, heading):
    open_page(page, sample.url("index.html"))
    page.get_by_role("link", name=link, exact=True).click()
    expect(page.locator(":target > h2")).to_contain_text(heading)


def test_a_figure_has_its_alt_text_and_caption_and_no_code_in_sight(sample, page):
    open_page(page, sample.url("live.html"))
    expect(page.get_by_alt_text(FIGURE["alt"])).to_be_visible()
    expect(page.locator(".zlab-figure-caption")).to_contain_text("<b>not bold</b>")
    assert page.locator(".zlab-figure-caption math").text_content() == "y=n"
    expect(page.locator("article.bd-article")).not_to_contain_text("secret")
    expect(page.get_by_text("import matplotlib")).to_be_hidden()
    page.get_by_text("Show the code").click()
    expect(page.get_by_text("import matplotlib")).to_be_visible()


def test_a_picture_pasted_in_jupyterlab_is_published(sample, page):
    open_page(page, sample.file_url("live.html"))
    expect(page.get_by_alt_text("Pasted")).to_have_js_property("naturalWidth", 1)


def test_a_page_loads_only_the_modules_that_it_uses(sample, page):
    def modules_loaded(name):
        open_page(page, sample.url(name))
        urls = page.evaluate("performance.getEntriesByType('resource').map((one) => one.name)")
        folder = sample.url("_static/zlab/")
        return {url.removeprefix(folder).partition("?")[0] for url in urls if folder in url}

    assert modules_loaded("index.html") == set()
    assert modules_loaded("live.html") == {
        modules.LOADER,
        *modules.dependencies("widgets/js/pole-slider.js"),
    }


def test_a_widget_is_live_on_screen_and_a_picture_in_print(sample, page):
    open_page(page, sample.file_url("live.html"))
    slider = page.locator("[data-zlab-module] input[type=range]").first
    expect(slider).to_be_visible()
    expect(page.locator(".zlab-picture")).to_be_hidden()
    page.emulate_media(media="print")
    expect(slider).to_be_hidden()
    expect(page.locator(".zlab-picture")).to_be_visible()


def test_a_dark_page_prints_light_with_its_answers_open(sample, page):
    page.emulate_media(color_scheme="dark")
    open_page(page, sample.file_url("index.html"))
    page.evaluate(
        "onbeforeprint = () => (window.printed = document.documentElement.dataset.theme); null"
    )
    (sheet,) = PdfReader(io.BytesIO(page.pdf())).pages
    assert "is small" in " ".join(sheet.extract_text().split())
    assert page.evaluate("printed") == "light"
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")


def test_without_scripts_a_widget_is_a_picture_with_alt_text(sample, browser):
    with browser.new_page(java_script_enabled=False) as page:
        page.goto(sample.url("live.html"))
        expect(page.locator(".zlab-picture")).to_be_visible()
        assert "pole" in page.locator(".zlab-picture").get_attribute("alt").lower()


def test_without_scripts_a_dark_system_leaves_the_whole_page_light(sample, browser):
    def colours(scheme):
        with browser.new_page(java_script_enabled=False, color_scheme=scheme) as page:
            page.goto(sample.url("live.html"))
            expect(page.locator(".cell_input").last).to_be_visible()
            return page.locator("body, article *").evaluate_all(
                "all => all.map(e => getComputedStyle(e)).map(s => [s.color, s.backgroundColor])"
            )

    assert colours("dark") == colours("light")


def test_a_link_to_a_missing_heading_fails_the_build(tmp_path):
    index = [new_markdown_cell("# One\n\n[Gone](other.ipynb#No-such-heading)")]
    write_course(tmp_path, {"index": index, "other": [new_markdown_cell("# Two")]})
    with pytest.raises(ZlabError, match=r"book.index\.ipynb.*No-such-heading") as failure:
        build(tmp_path, tmp_path, Edition())
    assert "\n" not in str(failure.value)
    assert "No-such-heading" in (tmp_path / "_build" / "build.log").read_text()


def test_an_authors_usual_slips_are_explained_with_their_place(tmp_path):
    title, warning = new_markdown_cell("# A"), new_output("stream", name="stderr", text="Careful")
    slips = {
        "index": [title, new_markdown_cell("[Gone](absent.ipynb)")],
        "untitled": [new_markdown_cell("Words.")],
        "low": [new_markdown_cell("## B")],
        "leap": [title, new_markdown_cell("### C")],
        "warned": [title, new_code_cell("x", execution_count=1, outputs=[warning])],
        "picture": [title, new_markdown_cell("![D](absent.png)")],
    }
    write_course(tmp_path, slips)
    with pytest.raises(ZlabError):
        build(tmp_path, tmp_path, Edition())
    report = (tmp_path / "_build" / "build.log").read_text()
    explained = " ".join(map(explain, report.splitlines())).replace("\\", "/")
    for words in [
        "cell 2 of book/index.ipynb, the link to absent.ipynb leads nowhere",
        "The page untitled has no title",
        "cell 1 of book/low.ipynb, the first heading needs a single #",
        "cell 2 of book/leap.ipynb, a heading of level 3 follows one of level 1",
        "cell 2 of book/warned.ipynb, the output holds a warning",
        "cell 2 of book/picture.ipynb, the picture absent.png is missing",
    ]:
        assert words in explained


def test_a_folder_that_is_no_course_is_refused(tmp_path):
    with pytest.raises(ZlabError, match="There is no book in"):
        build(tmp_path, tmp_path)


@pytest.mark.thorough
def test_jupyterlab_follows_the_same_link_to_another_notebook(lab, tmp_path):
    heading = "The ROC, in short"
    far_down = [new_markdown_cell("Words.\n\n" * 80), new_markdown_cell(f"## {heading}")]
    write_notebook(lab.server.folder / "target.ipynb", far_down)
    link = new_markdown_cell(f"[There](target.ipynb#{heading_anchor(heading)})")
    write_notebook(tmp_path / "link.ipynb", [link])

    lab.open(tmp_path / "link.ipynb")
    lab.page.get_by_role("link", name="There").click()
    expect(lab.page.get_by_role("heading", name=heading)).to_be_in_viewport(timeout=30_000)
