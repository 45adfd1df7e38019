"""The fixtures notice what they claim to notice."""

import pytest

from tests.browser.lab import jupyter_server
from tests.browser.reading import serious_findings
from tests.browser.watch import watched_page


def test_a_console_error_fails_the_test(browser):
    with pytest.raises(AssertionError, match="console error: oops"), watched_page(browser) as page:
        page.evaluate("console.error('oops')")


def test_an_uncaught_exception_fails_the_test(browser):
    with pytest.raises(AssertionError, match="uncaught exception"), watched_page(browser) as page:
        page.set_content("<script>throw new Error('oops')</script>")


def test_faint_text_is_a_finding_unless_it_is_fading_in(page):
    page.set_content(
        """<style>@keyframes appear { from { opacity: 0.2 } }</style>
        <p style="color: #ccc">Faint</p><p style="animation: appear 600s">Fading in</p>"""
    )
    assert serious_findings(page, "body") == [
        ["color-contrast", ['<p style="color: #ccc">Faint</p>']]
    ]


def test_lab_runs_cells_in_a_kernel_that_the_test_can_reach(lab):
    lab.run(["total = 2 + 3", "total * 10"])
    lab.execute("total += 1")
    assert lab.evaluate("[total, 'six']") == [6, "six"]
    assert lab.page.locator(".jp-OutputArea-output").inner_text().strip() == "50"


def test_a_server_that_is_slow_to_listen_is_waited_for(tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config" / "jupyter_server_config.py").write_text(
        "import time\n"
        "from jupyter_server.serverapp import ServerApp\n"
        "listen = ServerApp.start_ioloop\n"
        "ServerApp.start_ioloop = lambda app: (time.sleep(1), listen(app))\n"
    )
    with jupyter_server(tmp_path) as server:
        assert server.request("sessions") == b"[]"


def test_a_server_that_cannot_start_fails_with_its_log(tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config" / "jupyter_server_config.py").write_text("raise SystemExit('oops')")
    with pytest.raises(AssertionError, match=r"(?s)stopped before.*oops"), jupyter_server(tmp_path):
        pass
