"""A browser tab that notices what a reader would not see."""

import re
from contextlib import contextmanager

OUTSIDE = re.compile(r"^https?://(?!127\.0\.0\.1[:/])")


@contextmanager
def watched_page(browser, hosts_own=(), **options):
    """A tab in its own context. On exit, fail if it logged an error or asked another host.

    `hosts_own` holds the words of errors that a notebook's host logs with no zlab in it.
    """
    faults = []

    def note_error(message):
        if message.type == "error":
            faults.append(f"console error: {message.text} ({message.location['url']})")

    def refuse(route):
        faults.append(f"outside request: {route.request.url}")
        route.abort()

    options.setdefault("viewport", {"width": 1280, "height": 900})
    with browser.new_context(**options) as context:
        context.route(OUTSIDE, refuse)
        page = context.new_page()
        page.on("console", note_error)
        page.on("pageerror", lambda error: faults.append(f"uncaught exception: {error}"))
        yield page
    faults = [fault for fault in faults if not any(words in fault for words in hosts_own)]
    assert not faults, "\n".join(faults)
