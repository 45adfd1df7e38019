"""Buttons that open a notebook on Colab, Binder or JupyterHub, once there is a repository."""

from typing import Any
from urllib.parse import quote, urlencode, urlsplit

from sphinx.application import Sphinx


def launch_links(page: str, repository: str, branch: str, binder: str, hub: str) -> dict[str, str]:
    """Addresses that open a notebook of the book, by the name of the service."""
    if not repository:
        return {}
    links, notebook = {}, f"book/{page}.ipynb"
    address = urlsplit(repository.removesuffix(".git"))
    is_github = address.netloc == "github.com"
    # Colab opens notebooks from no other host.
    if is_github:
        file = quote(f"{address.path}/blob/{branch}/{notebook}")
        links["Colab"] = f"https://colab.research.google.com/github{file}"
    if binder:
        source = f"gh{address.path}" if is_github else f"git/{quote(repository, safe='')}"
        query = urlencode({"urlpath": f"lab/tree/{notebook}"})
        links["Binder"] = f"{binder}/v2/{source}/{quote(branch, safe='')}?{query}"
    if hub:
        # nbgitpuller clones into a folder named as the last part of the address.
        folder = address.path.rpartition("/")[2]
        opened = f"lab/tree/{folder}/{notebook}"
        query = urlencode(
            {"repo": repository, "branch": branch, "targetPath": folder, "urlpath": opened}
        )
        links["JupyterHub"] = f"{hub.removesuffix('/hub')}/hub/user-redirect/git-pull?{query}"
    return links


def _add_launch_buttons(
    app: Sphinx, page: str, _template: str, context: dict[str, Any], _doctree: object
) -> None:
    if context.get("page_source_suffix") != ".ipynb" or not app.config.zlab_launch:
        return
    buttons = [
        {
            "type": "link",
            "url": url,
            "text": name,
            "tooltip": f"Open on {name}",
            "icon": "fas fa-play",
        }
        for name, url in launch_links(page, **app.config.zlab_launch).items()
    ]
    if buttons:
        group = {"type": "group", "tooltip": "Run this page", "icon": "fas fa-rocket"}
        context["header_buttons"].insert(0, group | {"buttons": buttons, "label": "launch-buttons"})


def setup(app: Sphinx) -> None:
    app.add_config_value("zlab_launch", {}, "html")
    app.connect("html-page-context", _add_launch_buttons, priority=800)
