"""A still picture of each widget, for wherever its script does not run.

The picture is stored as a plain PNG output just before the widget's placeholder. Every notebook
viewer shows a PNG, trusted or not, and nbval ignores it while still comparing the placeholder.
"""

import base64
import io
from contextlib import ExitStack
from functools import cached_property

from nbformat import NotebookNode
from nbformat.v4 import new_output
from PIL import Image
from playwright.sync_api import Browser, Error

from zlab import palette
from zlab.errors import ZlabError
from zlab.site.chromium import chromium
from zlab.widgets.modules import standalone_page

_WIDTH = 760
_PIXEL_RATIO = 1.5
# Enough for lines and text. These pictures are nearly half of the site.
_COLOURS = 48
# Without this, a reader would try to drag the picture.
_NOTE = (
    f'<p style="margin: 6px 0 2px; font: 13px sans-serif; color: {palette.LIGHT["muted"]}">'
    "This is a still picture. Run the cell, or open the course site, for the live widget.</p>"
)


class Camera(ExitStack):
    """Takes pictures of widgets. The browser starts at the first one, and stops on exit."""

    @cached_property
    def _browser(self) -> Browser:
        return self.enter_context(chromium())

    def picture(self, placeholder: str) -> NotebookNode:
        """The notebook output that shows what this placeholder draws."""
        with self._browser.new_page(
            viewport={"width": _WIDTH, "height": 900},
            device_scale_factor=_PIXEL_RATIO,
            reduced_motion="reduce",
        ) as page:
            faults: list[Error] = []
            page.on("pageerror", lambda fault: faults.append(fault))  # noqa: PLW0108
            page.set_content(standalone_page(placeholder + _NOTE))
            try:
                page.wait_for_selector("[data-zlab-ready]", state="attached")
                screenshot = page.locator("main").screenshot(animations="disabled")
            except Error as error:
                faults.append(error)
            if faults:
                raise ZlabError(f"A widget failed in the browser: {faults[0].message}")
            is_shaded = page.locator("canvas").count() > 0
        return _png_output(screenshot, 256 if is_shaded else _COLOURS)


def _png_output(screenshot: bytes, colours: int) -> NotebookNode:
    image = Image.open(io.BytesIO(screenshot)).convert("RGB")
    small = io.BytesIO()
    image.quantize(colours, method=Image.Quantize.MAXCOVERAGE).save(small, "png", optimize=True)
    output: NotebookNode = new_output(
        "display_data",
        data={"image/png": base64.b64encode(small.getvalue()).decode("ascii")},
        metadata={"image/png": {"width": round(image.width / _PIXEL_RATIO)}},
    )
    return output
