"""The first command works on a fresh machine, for any user, and serves only that machine."""

import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlsplit

import pytest

from tests.browser.lab import Server, answering_server, wait_for
from tests.course.contents import ROOT
from zlab.install.launching import lab_options


@pytest.mark.parametrize(
    ("given", "setting"),
    [
        (["--ip", "::1"], "ip"),
        (["--ServerApp.ip=::1"], "ip"),
        (["--sock=lab.sock"], "ip"),
        (["--allow-root"], "allow_root"),
        (["--ServerApp.allow_root=False"], "allow_root"),
        (["--notebook-dir=.."], "root_dir"),
    ],
)
def test_a_users_option_takes_the_place_of_ours(given, setting):
    ours = [word for word in lab_options(Path(), []) if f".{setting}=" not in word]
    assert len(ours) == 2
    assert lab_options(Path(), given) == [*ours, *given]


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
@pytest.mark.thorough
def test_the_readmes_first_command_opens_the_course_on_loopback_with_a_token(tmp_path):
    command = re.search(r"```sh\n(.*)", (ROOT / "README.md").read_text("utf-8"))[1]
    clone, runtime, config = (tmp_path / name for name in ("clone", "runtime", "config"))
    skipped = shutil.ignore_patterns(".*", "node_modules", "_build", "__pycache__")
    shutil.copytree(ROOT, clone, ignore=skipped)
    # As in a container whose settings name another address.
    config.mkdir()
    (config / "jupyter_server_config.json").write_text('{"ServerApp": {"ip": "127.0.0.2"}}')
    inherited = {k: v for k, v in os.environ.items() if not k.startswith(("MAKE", "JUPYTER"))}
    environment = inherited | {
        # Much quicker than pip, and its cache already holds the packages.
        "INSTALL": f"{shlex.quote(sys.executable)} -m uv pip install --python .venv",
        "PYTHON": shlex.quote(sys.executable),
        "BROWSER": "true",
        "JUPYTER_PORT": "0",
        "JUPYTER_CONFIG_DIR": str(config),
        "JUPYTER_RUNTIME_DIR": str(runtime),
    }
    with subprocess.Popen(
        command, shell=True, cwd=clone, env=environment, start_new_session=True
    ) as process:
        try:
            installed = clone / ".venv" / "has-course"
            wait_for(lambda: installed.exists() or process.poll() is not None, "the install")
            server = answering_server(process, runtime, clone)
            assert urlsplit(server.address).hostname == "localhost"
            assert json.loads(server.request("contents/book/index.ipynb"))["type"] == "notebook"
            with pytest.raises(HTTPError, match="403"):
                Server(clone, server.address, "").request("contents")
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGTERM)
