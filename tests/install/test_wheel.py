"""A student's install, in a fresh environment outside the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.browser.lab import answering_server
from tests.course.contents import ROOT

SCRIPTS = "Scripts" if os.name == "nt" else "bin"


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def uv(*words):
    return run(sys.executable, "-m", "uv", *words)


def files_in(folder):
    found = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder) for path in found if "__pycache__" not in path.parts}


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("student")
    uv("build", "--wheel", "--python", sys.executable, "--out-dir", folder, ROOT)
    (wheel,) = folder.glob("*.whl")
    uv("venv", "--python", sys.executable, folder / "venv")
    uv(
        "pip",
        "install",
        "--python",
        folder / "venv",
        "--constraint",
        ROOT / "constraints.txt",
        wheel,
    )
    return folder / "venv"


def test_a_student_gets_no_test_or_publishing_tools_and_is_told_how_to(environment, tmp_path):
    listed = json.loads(uv("pip", "list", "--python", environment, "--format", "json"))
    names = {package["name"] for package in listed}
    assert "zlab-course" in names
    assert not names & {"pytest", "sphinx", "playwright", "nbgrader", "sympy"}
    command = [environment / SCRIPTS / "zlab", "build", tmp_path]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    (line,) = result.stderr.splitlines()
    assert result.returncode == 1
    assert "pip install" in line
    assert "jupyter-book" in line


def test_the_library_runs_with_its_grammar_and_its_modules(environment, tmp_path):
    code = "from zlab.exercises import exercise; from zlab.widgets import RocChooser; "
    code += "exercise('roc-stable-ring'); print(RocChooser('z/(z - 2)').sequence)"
    assert run(environment / SCRIPTS / "python", "-c", code, cwd=tmp_path) == "2^n u[n]\n"


def test_the_wheel_has_the_assignments(environment, tmp_path):
    run(environment / SCRIPTS / "zlab", "assignments", "--copy", "roc", cwd=tmp_path)
    assert "ASSIGNMENT = " in (tmp_path / "a02_roc.py").read_text("utf-8")


def test_lab_makes_the_copy_and_serves_it(environment, tmp_path):
    runtime = tmp_path / "runtime"
    options = ["--no-browser", "--port=0"]
    settings = {"JUPYTER_RUNTIME_DIR": str(runtime), "JUPYTER_CONFIG_DIR": str(tmp_path / "config")}
    with subprocess.Popen(
        [environment / SCRIPTS / "zlab", "lab", "--", *options],
        cwd=tmp_path,
        env=os.environ | settings,
    ) as process:
        try:
            server = answering_server(process, runtime, tmp_path)
            served = json.loads(server.request("contents/book"))
        finally:
            process.terminate()
    assert {"index.ipynb", "12-connecting-systems.ipynb"} <= {
        one["name"] for one in served["content"]
    }


def test_a_git_url_installs_the_same_files_as_the_wheel(environment, tmp_path):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    repository = tmp_path / "repository"
    skipped = shutil.ignore_patterns(".venv", ".git", "node_modules", "_build", ".*_cache")
    shutil.copytree(ROOT, repository, ignore=skipped)
    git = ("git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.org")
    for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "The course"]):
        run(*git, *words)
    address = f"git+{repository.as_uri()}"
    uv("pip", "install", "--python", environment, "--no-deps", "--target", tmp_path / "to", address)

    (from_wheel,) = environment.glob("**/site-packages/zlab")
    assert files_in(tmp_path / "to" / "zlab") == files_in(from_wheel)
