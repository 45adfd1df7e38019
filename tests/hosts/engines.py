"""Firefox and WebKit, through Selenium. Playwright drives only its own builds of them."""

import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest
from selenium import webdriver

# Or Selenium would look on the network for drivers, and report that it was used.
os.environ.update(SE_OFFLINE="true", SE_AVOID_STATS="true")


def _programs(*names):
    """Each is the first to be found of several names, joined by |."""
    found = [next(filter(None, map(shutil.which, name.split("|"))), None) for name in names]
    if None in found:
        report = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        report(
            f"There is no {names[found.index(None)]}. The contributing guide says how to add it."
        )
    return found


@contextmanager
def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location, driver = _programs("firefox-esr|firefox", "geckodriver")
    options.add_argument("-headless")
    with webdriver.Firefox(options, webdriver.FirefoxService(driver)) as browser:
        yield browser


@contextmanager
def _virtual_screen():
    command = [*_programs("Xvfb"), "-displayfd", "1", "-screen", "0", "1400x1000x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as screen:
        try:
            yield f":{screen.stdout.readline().strip()}"
        finally:
            screen.terminate()


@contextmanager
def webkit():
    places = [str(path) for path in Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser")]
    options = webdriver.WebKitGTKOptions()
    driver, options.binary_location = _programs(
        "WebKitWebDriver", "|".join(places) or "MiniBrowser"
    )
    options.add_argument("--automation")
    with _virtual_screen() as display:
        # With no graphics card, compositing doubles the time.
        settings = {"DISPLAY": display, "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        service = webdriver.WebKitGTKService(driver, env=os.environ | settings)
        with webdriver.WebKitGTK(options, service) as browser:
            yield browser
