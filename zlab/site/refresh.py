"""Run notebooks and store their outputs, in a form that a second run leaves unchanged."""

import argparse
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from traitlets.config import Config

from zlab.errors import ZlabError
from zlab.files import write_whole
from zlab.site.notebooks import WIDGET_VIEW, read_notebook
from zlab.site.pictures import Camera
from zlab.site.placeholders import find_placeholder

_SECONDS_PER_CELL = 300
# With no version numbers, so that the file does not depend on who refreshed it.
_KERNEL_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


def refresh(path: Path) -> bool:
    """Replace a notebook's outputs, and say whether the file changed. A failure changes nothing."""
    notebook = read_notebook(path)
    before = path.read_bytes()
    _execute(notebook, path)
    _tidy(notebook)
    _add_pictures(notebook)

    after = f"{nbformat.writes(notebook)}\n".encode()
    if path.read_bytes() != before:
        raise ZlabError(f"{path} was edited while it ran, so it is left alone. Refresh it again.")
    if after == before:
        return False
    write_whole(path, after)
    return True


def _execute(notebook: NotebookNode, path: Path) -> None:
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=_SECONDS_PER_CELL,
        record_timing=False,
        coalesce_streams=True,
        config=Config({"KernelManager": {"transport_encryption": "auto"}}),
        resources={"metadata": {"path": str(path.parent)}},
    )
    try:
        client.execute()
    except CellExecutionError as error:
        raise ZlabError(
            f"{path} is unchanged, because a cell failed. Mend the cell, or tag it "
            f"raises-exception if it is meant to fail.\n{error}"
        ) from error
    except (CellTimeoutError, DeadKernelError) as error:
        raise ZlabError(f"{path} is unchanged, because a cell did not finish.\n{error}") from error


def _tidy(notebook: NotebookNode) -> None:
    notebook.metadata.update(_KERNEL_METADATA)
    notebook.metadata.pop("widgets", None)
    for cell in notebook.cells:
        cell.metadata.pop("execution", None)
        if {"hide-input", "remove-input"} & set(cell.metadata.get("tags", [])):
            # JupyterLab does not know the site's tags; this is its own way to fold a cell's code.
            cell.metadata.setdefault("jupyter", {})["source_hidden"] = True
        if cell.cell_type != "code":
            continue
        cell.outputs = [output for output in cell.outputs if not _needs_a_kernel(output)]
        for output in cell.outputs:
            # A view names a model by a random id, and the model died with the kernel.
            output.get("data", {}).pop(WIDGET_VIEW, None)


def _needs_a_kernel(output: NotebookNode) -> bool:
    """Whether this is a plain ipywidget, such as `interact`, which would leave only its repr."""
    data = output.get("data", {})
    return WIDGET_VIEW in data and "text/html" not in data


def _add_pictures(notebook: NotebookNode) -> None:
    with Camera() as camera:
        for cell in notebook.cells:
            if cell.cell_type != "code":
                continue
            outputs = []
            for output in cell.outputs:
                html = output.get("data", {}).get("text/html", "")
                if find_placeholder(html):
                    outputs.append(camera.picture(html))
                outputs.append(output)
            cell.outputs = outputs


def notebooks_in(path: Path) -> list[Path]:
    """The notebooks under a folder, without Jupyter's checkpoints; or else the path itself."""
    if not path.is_dir():
        return [path]
    return sorted(
        found for found in path.rglob("*.ipynb") if ".ipynb_checkpoints" not in found.parts
    )


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m zlab.site.refresh", description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, help="notebooks, or folders of them")
    status = 0
    for path in parser.parse_args().paths:
        for notebook in notebooks_in(path):
            try:
                print(f"{notebook}: {'refreshed' if refresh(notebook) else 'already up to date'}")
            except ZlabError as error:
                print(error, file=sys.stderr)
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
