"""The notebooks that a reader downloads from the site."""

import json
from pathlib import Path

from sphinx.application import Sphinx

from zlab.site.addressing import write_address
from zlab.site.notebooks import read_notebook, write_notebook


def _prepare(app: Sphinx, failure: Exception | None) -> None:
    if failure is not None:
        return
    for path in Path(app.outdir, "_sources").rglob("*.ipynb"):
        notebook = read_notebook(path)
        # The outputs would double the site's size, and running the notebook brings them back.
        notebook.metadata.pop("widgets", None)
        for cell in notebook.cells:
            if cell.cell_type == "code":
                cell.outputs, cell.execution_count = [], None
        write_address(notebook, app.config.zlab_source)
        write_notebook(notebook, path)
        # A page opened from disk can read a neighbouring file only as a script. See zlab.js.
        script = f"document.currentScript.dataset.text = {json.dumps(path.read_text('utf-8'))};\n"
        path.with_name(f"{path.name}.js").write_text(script, encoding="utf-8")


def setup(app: Sphinx) -> None:
    app.add_config_value("zlab_source", "", "html")
    app.connect("build-finished", _prepare)
