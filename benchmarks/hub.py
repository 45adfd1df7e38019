"""Follow the publishing guide on a real JupyterHub on loopback, and measure it with a class.

It needs Linux, git, Node.js and a package index, and installs the hub in a temporary folder. The
course that it serves is the repository's last commit.
"""

import json
import os
import secrets
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from http.server import ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from typing import Any
from urllib.parse import urlencode

import nbformat
import psutil
import requests
import websocket
from playwright.sync_api import Browser, Page

sys.path.insert(0, str(Path(__file__).parents[1]))

from tests.browser.lab import PANEL, Lab, free_port, wait_for
from tests.browser.site import QuietHandler, serve
from tests.course.contents import BOOK, ROOT
from tests.install.test_wheel import run
from tests.widgets.driver import Driver
from zlab.site.build import build
from zlab.site.chromium import chromium
from zlab.site.edition import Edition

# It uses SciPy, figures and sound, so it needs the most memory.
CHAPTER = "11-notch-filters"
CLASSES = (1, 10)


class GitHandler(QuietHandler):
    """Git's own protocol, since nbgitpuller's shallow clone cannot be made from plain files."""

    def do_POST(self) -> None:
        path, _, query = self.path.partition("?")
        settings = {
            "GIT_PROJECT_ROOT": self.directory,
            "GIT_HTTP_EXPORT_ALL": "1",
            "REQUEST_METHOD": self.command,
            "PATH_INFO": path,
            "QUERY_STRING": query,
            "CONTENT_TYPE": self.headers.get("Content-Type", ""),
            "HTTP_CONTENT_ENCODING": self.headers.get("Content-Encoding", ""),
        }
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        command = ["git", "http-backend"]
        reply = subprocess.check_output(command, input=body, env=os.environ | settings)
        self.wfile.write(b"HTTP/1.0 200 OK\r\n" + reply)

    do_GET = do_POST


@contextmanager
def git_host(folder: Path) -> Iterator[str]:
    run("git", "clone", ROOT, folder / "course")
    run("git", "-C", folder / "course", "checkout", "-B", "main")
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(GitHandler, directory=folder)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/course"
        server.shutdown()


@dataclass(frozen=True)
class Hub:
    address: str
    secret: str
    repository: str
    homes: Path
    process: psutil.Process

    def call(self, method: str, path: str, **options: Any) -> requests.Response:
        headers = {"Authorization": f"token {self.secret}"}
        reply = requests.request(method, self.address + path, headers=headers, **options)
        reply.raise_for_status()
        return reply

    def answers(self) -> bool:
        with suppress(requests.RequestException):
            return self.call("GET", "/hub/api/users").ok
        return False

    def megabytes(self, word: str) -> float:
        """Of the processes with this word in their command. Shared pages are counted once."""
        chosen = (each for each in self.process.children(True) if word in " ".join(each.cmdline()))
        return sum(each.memory_full_info().pss for each in chosen) / 1e6

    def stop(self, name: str) -> None:
        self.call("DELETE", f"/hub/api/users/{name}/server")
        wait_for(lambda: not self.call("GET", f"/hub/api/users/{name}").json()["servers"], name)


def install_as_the_guide_says(folder: Path, repository: str) -> dict[str, str]:
    programs = folder / "venv" / "bin"
    run(sys.executable, "-m", "venv", programs.parent)
    run(programs / "pip", "install", "jupyterhub")
    run("npm", "install", "--prefix", folder, "configurable-http-proxy")
    run(programs / "pip", "install", "nbgitpuller", f"git+{repository}")
    paths = (str(programs), str(folder / "node_modules" / ".bin"), os.environ["PATH"])
    return os.environ | {"PATH": os.pathsep.join(paths)}


@contextmanager
def running_hub(folder: Path, repository: str) -> Iterator[Hub]:
    environment = install_as_the_guide_says(folder, repository)
    public, private, proxy = (f"http://127.0.0.1:{free_port()}" for _ in range(3))
    secret, scopes = secrets.token_hex(), ["admin:users", "admin:servers", "access:servers"]
    settings = {
        "JupyterHub": {
            "bind_url": public,
            "hub_bind_url": private,
            "authenticator_class": "dummy",
            "spawner_class": "simple",
            "services": [{"name": "bench", "api_token": secret}],
            "load_roles": [{"name": "bench", "scopes": scopes, "services": ["bench"]}],
        },
        "ConfigurableHTTPProxy": {"api_url": proxy},
        "DummyAuthenticator": {"password": secret, "allow_all": True},
        "SimpleLocalProcessSpawner": {"home_dir_template": f"{folder}/home/{{username}}"},
        "Spawner": {
            "args": [
                *("--allow-root", "--LabApp.expose_app_in_browser=True"),
                *("--LabApp.news_url=None", "--LabApp.extension_manager=readonly"),
                "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            ],
            "http_timeout": 120,
        },
    }
    (folder / "hub.json").write_text(json.dumps(settings))
    command = [folder / "venv" / "bin" / "jupyterhub", "-f", "hub.json", "--log-level=ERROR"]
    quiet = dict.fromkeys(("stdout", "stderr"), subprocess.DEVNULL)
    with subprocess.Popen(command, cwd=folder, env=environment, **quiet) as hub:
        try:
            running = Hub(public, secret, repository, folder / "home", psutil.Process(hub.pid))
            wait_for(running.answers, "the hub")
            yield running
        finally:
            hub.terminate()


def click_the_button(page: Page, hub: Hub, address: str, name: str) -> Page:
    page.goto(address)
    page.get_by_role("button", name="Run this page").click()
    with page.expect_popup() as opened:
        page.locator(".dropdown-launch-buttons a", has_text="JupyterHub").click()
    tab = opened.value
    tab.wait_for_load_state()
    if "/hub/login" in tab.url:
        tab.get_by_label("Username").fill(name)
        tab.get_by_label("Password").fill(hub.secret)
        tab.keyboard.press("Enter")
    tab.wait_for_url(f"**/user/{name}/lab/**/{CHAPTER}.ipynb", timeout=180_000)
    idle = f"{PANEL}?.sessionContext?.session?.kernel?.status === 'idle'"
    tab.wait_for_function(idle, timeout=180_000)
    return tab


def visit(browser: Browser, hub: Hub, address: str, name: str) -> None:
    """A student runs the chapter. A second click keeps their work, and restores a lost notebook."""
    with browser.new_context() as context:
        tab = click_the_button(context.new_page(), hub, address, name)
        lab = Lab(None, tab)
        lab.run_all()
        widget = tab.locator("[data-zlab-widget][data-zlab-ready]").first
        tab.evaluate("(notebook) => notebook.scrollIntoView()", widget.element_handle())
        Driver(tab, "notch-designer").disturb()
        doctor = "__import__('subprocess').getstatusoutput('cd .. && zlab doctor')"
        status, report = lab.evaluate(doctor)
        assert status == 0, report
        tab.close()

        book = hub.homes / name / "course" / "book"
        (book / "02-roc.ipynb").unlink()
        (book / "reading.md").write_text(name)
        click_the_button(context.new_page(), hub, address, name)
        assert (book / "02-roc.ipynb").exists()
        assert (book / "reading.md").read_text() == name
    hub.stop(name)


def run_chapter(hub: Hub, name: str) -> None:
    kernel = hub.call("POST", f"/user/{name}/api/kernels", json={"path": "course/book"}).json()
    address = f"ws{hub.address[4:]}/user/{name}/api/kernels/{kernel['id']}/channels"
    header = {"Authorization": f"token {hub.secret}"}
    cells = nbformat.read(BOOK / f"{CHAPTER}.ipynb", as_version=4).cells
    with closing(websocket.create_connection(address, header=header)) as channel:
        for cell in (cell for cell in cells if cell.cell_type == "code"):
            head = {"msg_id": cell.id, "msg_type": "execute_request", "version": "5.3"}
            content = {"code": cell.source, "silent": False}
            blank = {"parent_header": {}, "metadata": {}, "channel": "shell"}
            channel.send(json.dumps({"header": head, "content": content} | blank))
            while (reply := json.loads(channel.recv()))["msg_type"] != "execute_reply":
                pass
            assert reply["content"]["status"] == "ok", reply


def start(hub: Hub, name: str) -> tuple[float, float]:
    """What the button does, then Run All, with no browser to share the cores. Seconds for each."""
    began = time.perf_counter()
    hub.call("POST", f"/hub/api/users/{name}")
    hub.call("POST", f"/hub/api/users/{name}/server")
    wait_for(lambda: hub.call("GET", f"/hub/api/users/{name}").json()["server"], name)
    query = urlencode({"repo": hub.repository, "branch": "main", "targetpath": "course"})
    assert '"finished"' in hub.call("GET", f"/user/{name}/git-pull/api?{query}").text
    opened = time.perf_counter()
    run_chapter(hub, name)
    return opened - began, time.perf_counter() - opened


def measure(hub: Hub, size: int) -> str:
    names = [f"class{size}-{k}" for k in range(size)]
    with ThreadPoolExecutor(size) as pool:
        opening, running = zip(*pool.map(partial(start, hub), names), strict=True)
    server, kernel = (hub.megabytes(word) / size for word in ("singleuser", "ipykernel"))
    for name in names:
        hub.stop(name)
    times = (f"{statistics.median(each):.0f} s, {max(each):.0f} s" for each in (opening, running))
    return f"| {size} | {' | '.join(times)} | {server:.0f} MB | {kernel:.0f} MB |"


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as name,
        git_host(folder := Path(name)) as repository,
        running_hub(folder, repository) as hub,
    ):
        chosen = {"chapters": frozenset({11}), "engine": False}
        built = build(ROOT, folder, Edition(**chosen, repository=repository, hub=hub.address))
        with serve(built) as site, chromium() as browser:
            for student in ("first", "second"):
                visit(browser, hub, site.url(f"{CHAPTER}.html"), student)
        version = hub.call("GET", "/hub/api").json()["version"]
        print(f"On JupyterHub {version}, two students opened the chapter by its button and ran it.")
        print("| Students | Opening: median, slowest | Running | Server | Kernel |")
        print("|---|---|---|---|---|")
        for size in CLASSES:
            print(measure(hub, size))
        own = hub.process.memory_full_info().pss / 1e6 + hub.megabytes("http-proxy")
        print(f"The hub and its proxy take {own:.0f} MB.")


if __name__ == "__main__":
    main()
