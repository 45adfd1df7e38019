"""A real JupyterLab, with its own folder and settings, and the means to drive it."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from ast import literal_eval
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.error import URLError
from urllib.request import ProxyHandler, Request, build_opener

import nbformat
from nbformat.v4 import new_code_cell, new_notebook

from tests.course.contents import BOOK

PATIENCE = 90  # seconds; generous, because a busy machine is not a fault
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
SETTINGS = {
    # Draw every cell, not only those in view.
    "notebook-extension/tracker": {"windowingMode": "none"},
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "apputils-extension/themes": {"adaptive-theme": True},
    "docmanager-extension/plugin": {"autosave": False},
}
PANEL = "window.jupyterapp?.shell.currentWidget"


def write_notebook(path, cells):
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": KERNEL}), path)


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.1)
    return result


@dataclass(frozen=True)
class Server:
    folder: Path
    address: str
    token: str

    def request(self, path, method="GET"):
        headers = {"Authorization": f"token {self.token}"}
        request = Request(f"{self.address}api/{path}", headers=headers, method=method)
        with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE) as response:
            return response.read()

    def stop_kernels(self):
        for session in json.loads(self.request("sessions")):
            self.request(f"sessions/{session['id']}", "DELETE")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def answering_server(process, runtime, folder):
    """The server of a starting process. Jupyter announces itself before it listens, so ask it."""

    def answers():
        assert process.poll() is None, "JupyterLab stopped before it answered"
        try:
            record = json.loads(next(runtime.glob("*server-*.json")).read_text())
            server = Server(folder, record["url"], record["token"])
            server.request("status")
        except (StopIteration, json.JSONDecodeError, URLError):
            return None
        return server

    return wait_for(answers, "JupyterLab to answer")


def jupyter_server(home):
    """It serves Notebook 7 too."""
    folder = home / "notebooks"
    folder.mkdir()
    for plugin, values in SETTINGS.items():
        path = home / "settings" / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    settings = {
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(home / "workspaces"),
    }
    command = [
        *(sys.executable, "-m", "jupyterlab", "--expose-app-in-browser"),
        "--JupyterNotebookApp.expose_app_in_browser=True",
        "--LabApp.extension_manager=readonly",
    ]
    return running_server(command, home, folder, settings)


@contextmanager
def running_server(program, home, folder, settings):
    environment = os.environ | {
        "JUPYTER_TOKEN": secrets.token_hex(),
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        **settings,
    }
    command = [*program, "--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={free_port()}"]
    log = home / "server.log"
    with (
        log.open("w") as output,
        subprocess.Popen(
            command, cwd=folder, env=environment, stdout=output, stderr=output
        ) as process,
    ):
        try:
            yield answering_server(process, home / "runtime", folder)
        except AssertionError as failure:
            failure.add_note(log.read_text())
            raise
        finally:
            process.terminate()


class Lab:
    """One notebook at a time. `page.emulate_media(color_scheme="dark")` first gives dark Lab."""

    address = "lab/workspaces/{stem}/tree/{name}"

    def __init__(self, server, page):
        self.server = server
        self.page = page

    def open(self, notebook):
        """Open a copy of a notebook (a path, absolute or within book/), and run nothing."""
        # Loading JupyterLab takes longer than most tests, so a second notebook replaces the first.
        shown = self.page.evaluate(f"{PANEL}?.context?.path")
        name = shown or f"{secrets.token_hex(4)}.ipynb"
        shutil.copy(BOOK / notebook, self.server.folder / name)
        if shown:
            self.page.evaluate(f"{PANEL}.context.revert()")
        else:
            self._show(name)

    def run(self, cells):
        """Open a new notebook with these code cells, and run them."""
        name = f"{secrets.token_hex(4)}.ipynb"
        write_notebook(self.server.folder / name, [new_code_cell(source) for source in cells])
        self._show(name)
        self.run_all()

    def run_all(self):
        """Run every cell of the open notebook, and fail if one stops it."""
        finished = self.page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
        assert finished, self.page.locator(".jp-OutputArea").all_inner_texts()

    def execute(self, code):
        """Run statements in the notebook's kernel."""
        self._request(code, {})

    def evaluate(self, expression):
        """The value of an expression in the kernel. It must have a literal's repr."""
        result = self._request("", {"value": f"repr({expression})"})["value"]
        assert result["status"] == "ok", result
        return literal_eval(literal_eval(result["data"]["text/plain"]))

    def wait_until(self, expression):
        """Wait for an expression to be true in the kernel; a widget's messages take a moment."""
        wait_for(lambda: self.evaluate(f"bool({expression})"), expression)

    def _show(self, name):
        address = self.address.format(name=name, stem=Path(name).stem)
        self.page.goto(
            f"{self.server.address}{address}?token={self.server.token}", timeout=PATIENCE * 1000
        )
        self.page.wait_for_function(
            f"{PANEL}?.sessionContext?.session?.kernel?.status === 'idle'", timeout=PATIENCE * 1000
        )
        self.page.locator("#jupyterlab-splash").wait_for(state="detached")

    def _request(self, code, expressions):
        reply = self.page.evaluate(
            f"""async (request) => {{
                const kernel = {PANEL}.sessionContext.session.kernel;
                return (await kernel.requestExecute(request).done).content;
            }}""",
            {"code": code, "user_expressions": expressions, "store_history": False},
        )
        assert reply["status"] == "ok", reply
        return reply["user_expressions"]
