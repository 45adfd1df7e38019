"""Code exercises and practice, on the site's engine."""

import pytest
from playwright.sync_api import expect

from tests.browser.reading import open_page, serious_findings
from tests.exercises.browser import Card
from tests.sampling import sampled
from tests.solver.driver import PATIENCE
from zlab.exercises import bank
from zlab.exercises.generators import in_turn


def write(card, source):
    card.root.get_by_role("textbox").focus()
    expect(card.root.locator(".cm-content")).to_be_focused()
    card.page.keyboard.press("ControlOrMeta+a")
    card.page.keyboard.insert_text(source)


def expect_verdict(card, text):
    card.page.keyboard.press("ControlOrMeta+Enter")
    expect(card.root.locator(".zlab-note").first).to_contain_text(text, timeout=PATIENCE)


@pytest.mark.parametrize("origin", sampled(["file_url", "url"], 2))
def test_a_code_exercise_is_solved_in_the_page(page, engine_site, origin):
    asked = []
    page.on("request", lambda request: asked.append(request.url[:200]))
    open_page(page, getattr(engine_site, origin)("08-stability.html"))
    card = Card.of(page, "stability-code")
    expect(page.get_by_text('exercise("stability-code"')).to_have_count(0)
    assert not [url for url in asked if ".bin" in url or "/engine/editor" in url]

    write(card, "def is_stable(a):")
    page.keyboard.press("Enter")
    page.keyboard.type("return True")
    expect_verdict(card, "should give False")
    assert not [url for url in asked if "numpy" in url]

    write(card, "def is_stable(a):\n    while True: pass")
    page.keyboard.press("ControlOrMeta+Enter")
    page.keyboard.press("Escape")
    page.keyboard.press("Tab")
    expect(card.root.get_by_role("button", name="Stop")).to_be_focused()
    page.keyboard.press("Enter")
    expect(card.root).to_contain_text("Stopped.")

    source = f"import numpy as np\n{bank.find('stability-code').source}"
    write(card, source)
    expect_verdict(card, "Right")
    assert serious_findings(page, '[data-zlab-exercise="stability-code"]') == []

    write(card, f"{source}# unchecked")
    page.reload()
    expect(card.root.get_by_role("textbox")).to_have_value(f"{source}# unchecked")


@pytest.mark.thorough
def test_practice_goes_on_past_the_page_and_across_a_visit(page, engine_site):
    open_page(page, engine_site.url("practice.html"))
    drill = Card(page, '[data-zlab-practice="roc"]')
    shown = drill.root.locator("[data-problem]")
    for count in range(1, 13):
        drill.press("New problem")
        expect(shown).to_have_attribute(
            "data-problem", in_turn("roc", 1, count).id, timeout=PATIENCE
        )
    drill.choose(in_turn("roc", 1, 12).answer)
    drill.expect_on_check("Right")

    page.reload()
    drill.press("New problem")
    expect(shown).to_have_attribute("data-problem", in_turn("roc", 1, 13).id, timeout=PATIENCE)
