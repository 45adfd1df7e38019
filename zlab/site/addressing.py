"""Writing the publisher's address into notebooks, so that each can install zlab by itself."""

import re
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell

from zlab import setup_cell
from zlab.site.notebooks import read_notebook, sources_in, write_notebook

_IMPORTS_ZLAB = re.compile(r"^\s*(?:from|import) zlab\b", re.MULTILINE)


def write_address(notebook: NotebookNode, address: str) -> bool:
    """Say whether it changed. A notebook that imports zlab is given the cell if it has none."""
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for cell in code:
        if setup_cell.address_in(cell.source) is not None:
            before, cell.source = cell.source, setup_cell.readdressed(cell.source, address)
            return bool(cell.source != before)
    if not any(_IMPORTS_ZLAB.search(cell.source) for cell in code):
        return False
    added = new_code_cell(**setup_cell.cell(address))
    if notebook.nbformat_minor < 5 or any(c.get("id") == added.id for c in notebook.cells):
        del added["id"]
    notebook.cells.insert(notebook.cells.index(code[0]), added)
    return True


def address_course(course: Path, address: str) -> list[Path]:
    """Write it into the course's own notebooks, and return those that changed."""
    notebooks = {path: read_notebook(path) for path in sources_in(course / "book", ".ipynb")}
    changed = [path for path, notebook in notebooks.items() if write_address(notebook, address)]
    for path in changed:
        write_notebook(notebooks[path], path)
    return changed
