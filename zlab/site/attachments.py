"""Pictures pasted into a Markdown cell, which JupyterLab keeps where Sphinx does not look."""

import re
from functools import partial
from urllib.parse import unquote

from nbformat import NotebookNode

_REFERENCE = re.compile(r"""attachment:([^\s)"'>]+)""")
# The only kinds that Markdown accepts in a data address.
_KINDS = ("image/png", "image/jpeg", "image/gif", "image/webp")


def inline_attachments(notebook: NotebookNode) -> None:
    for cell in notebook.cells:
        if attachments := cell.pop("attachments", None):
            cell.source = _REFERENCE.sub(partial(_data_address, attachments), cell.source)


def _data_address(attachments: dict[str, dict[str, str]], reference: re.Match[str]) -> str:
    picture = attachments.get(unquote(reference[1]), {})
    for kind in _KINDS:
        if kind in picture:
            return f"data:{kind};base64,{''.join(picture[kind].split())}"
    return reference[0]
