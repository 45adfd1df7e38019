"""The Sphinx extension that turns the notebooks into a self-contained site with live widgets."""

import html
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util.typing import ExtensionMetadata

from zlab import palette
from zlab.site import (
    callouts,
    cells,
    downloads,
    figures,
    launch,
    mathematics,
    numbering,
    slides,
    trimming,
    widgets,
)

_STATIC = Path(__file__).parent / "static"
_COLOURS = "zlab-colours.css"


def _configure(_app: Sphinx, config: Config) -> None:
    config.html_static_path.append(str(_STATIC))
    config.html_favicon = config.html_favicon or str(_STATIC / "favicon.svg")
    config.html_context.setdefault("default_mode", "auto")
    # The default adds a second, hidden header, whose menu buttons take the visible ones' clicks.
    config.html_theme_options.setdefault("navbar_persistent", [])
    config.html_scaled_image_link = False
    # A summary is fetched from each page found, which a browser refuses on file://.
    config.html_show_search_summary = False
    # Worked steps are Markdown with mathematics in it, which plain CommonMark would not typeset.
    config.nb_render_markdown_format = "myst"
    config.myst_heading_anchors = 6
    config.myst_heading_slug_func = f"{numbering.__name__}.{numbering.heading_anchor.__name__}"


def _escape_title(
    _app: Sphinx, page: str, _template: str, context: dict[str, Any], _doctree: object
) -> None:
    """The theme would write the publisher's title as HTML, in the sidebar and the search's tab."""
    title = html.escape(context["docstitle"])
    context["theme_logo"] = {"text": title, **(context.get("theme_logo") or {})}
    if page == "search":
        context["title"] = title


def _write_colours(app: Sphinx) -> None:
    def variables(colours: dict[str, str]) -> str:
        return " ".join(f"--zlab-{role}: {colour};" for role, colour in colours.items())

    file = Path(app.outdir) / "_static" / _COLOURS
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(
        f"html {{ {variables(palette.LIGHT)} }}\n"
        f'@media screen {{ html[data-theme="dark"] {{ {variables(palette.DARK)} }} }}\n',
        encoding="utf-8",
    )


def setup(app: Sphinx) -> ExtensionMetadata:
    app.connect("config-inited", _configure)
    app.connect("html-page-context", _escape_title, priority=900)
    app.connect("builder-inited", _write_colours)
    # Writes .nojekyll, without which GitHub Pages hides folders such as _static.
    app.setup_extension("sphinx.ext.githubpages")
    app.add_css_file(_COLOURS)
    app.add_css_file("content.css", priority=800)
    app.add_css_file("zlab.css", priority=800)
    app.add_js_file("zlab.js")
    for part in (
        callouts,
        cells,
        downloads,
        figures,
        launch,
        mathematics,
        numbering,
        slides,
        trimming,
        widgets,
    ):
        part.setup(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
