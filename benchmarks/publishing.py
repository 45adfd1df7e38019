"""Time clean builds of the site and the PDF, and weigh the site and each chapter's first load."""

import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Browser

sys.path.insert(0, str(Path(__file__).parents[1]))

from tests.browser.reading import bytes_fetched, open_page
from tests.browser.site import serve
from tests.course.contents import ROOT
from zlab.site.build import build
from zlab.site.chromium import chromium
from zlab.site.edition import Edition
from zlab.site.pdf import write_pdf


def first_load(browser: Browser, address: str) -> float:
    with browser.new_page(viewport={"width": 1280, "height": 900}) as page:
        open_page(page, address)
        page.wait_for_load_state("networkidle")
        return bytes_fetched(page) / 1e6


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        start = time.perf_counter()
        folder = build(ROOT, Path(name), Edition())
        built = time.perf_counter()
        pdf = write_pdf(ROOT, Path(name), Edition())
        printed = time.perf_counter()
        size, engine = (
            sum(path.stat().st_size for path in place.rglob("*") if path.is_file())
            for place in (folder, folder / "_static" / "engine")
        )
        with chromium() as browser, serve(folder) as site:
            chapters = (p for p in folder.glob("[0-9][0-9]-*.html") if ".slides" not in p.suffixes)
            loads = [first_load(browser, site.url(path.name)) for path in chapters]
        print("| Measurement | Result | Aim |\n|---|---|---|")
        spread = f"{min(loads):.2f} to {max(loads):.2f} MB"
        print(f"| A chapter's first load | {spread} | Under 2.5 MB |")
        print(f"| The site without its engine | {(size - engine) / 1e6:.1f} MB | Under 20 MB |")
        print(f"| The whole site | {size / 1e6:.1f} MB | |")
        print(f"| A clean build | {built - start:.0f} s | Under 2 minutes |")
        print(f"| The PDF | {printed - built:.0f} s, {pdf.stat().st_size / 1e6:.0f} MB | |")


if __name__ == "__main__":
    main()
