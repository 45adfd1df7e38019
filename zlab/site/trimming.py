"""Leave out what the theme brings and no page uses."""

import shutil
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

# Jupyter Book adds these to every page, for features that need another host or a kernel.
_UNUSED_ASSETS = ("thebe",)


def _drop_unused_assets(
    _app: Sphinx, _page: str, _template: str, context: dict[str, Any], _doctree: object
) -> None:
    def is_used(asset: Any) -> bool:
        text = f"{asset.filename} {asset.attributes.get('body', '')}".lower()
        return not any(name in text for name in _UNUSED_ASSETS)

    for kind in ("script_files", "css_files"):
        context[kind][:] = filter(is_used, context[kind])


def _trim_theme(app: Sphinx, failure: Exception | None) -> None:
    if failure is not None or app.builder.format != "html":
        return
    static = Path(app.outdir) / "_static"
    # Source maps, and fonts for browsers too old to run the widgets.
    for file in (*static.rglob("*.map"), *static.glob("vendor/**/*.ttf")):
        file.unlink()
    # Sphinx has already put the translations into the pages.
    shutil.rmtree(static / "locales", ignore_errors=True)
    # 1.5 MB on every page, to redraw as SVG the icons that the theme's web font already shows.
    (static / "scripts" / "fontawesome.js").write_bytes(b"")


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _drop_unused_assets, priority=900)
    app.connect("build-finished", _trim_theme)
