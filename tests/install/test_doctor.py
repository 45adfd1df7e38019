"""Each fault is made for real, in a folder of its own, and must be named with its remedy."""

import json
import shutil

import pytest

from tests.course.contents import ROOT
from zlab.cli import main
from zlab.errors import ZlabError
from zlab.install import extras
from zlab.install.doctor import examine

KERNEL = json.dumps({"argv": ["no-such-python"], "display_name": "Old", "language": "python"})
DISABLED = json.dumps({"disabledExtensions": {"anywidget": True}})


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path))
    monkeypatch.setenv("JUPYTER_CONFIG_PATH", str(tmp_path))
    monkeypatch.syspath_prepend(tmp_path / "packages")
    return tmp_path


def test_a_sound_install_passes(home, capsys):
    assert main(["doctor", str(home)]) == 0
    assert capsys.readouterr().out == "Library: fine.\nKernel: fine.\nWidgets: fine.\n"


@pytest.mark.parametrize(
    ("name", "content", "remedy"),
    [
        ("kernels/python3/kernel.json", KERNEL, "ipykernel install"),
        ("kernels/python3/kernel.json", "{", "ipykernel install"),
        ("labconfig/page_config.json", DISABLED, "labextension enable anywidget"),
        ("packages/zlab-1.dist-info/METADATA", "Name: zlab\nVersion: 1", "uninstall zlab"),
        ("book/zlab.py", "", "Rename it"),
    ],
)
def test_a_fault_is_named_with_its_remedy(home, capsys, name, content, remedy):
    (home / name).parent.mkdir(parents=True)
    (home / name).write_text(content, "utf-8")
    assert main(["doctor", str(home)]) == 1
    report = capsys.readouterr().out
    assert remedy in report
    assert report.count("fine.") == 2


def test_a_missing_extra_names_the_tools_to_add(monkeypatch):
    monkeypatch.setattr(extras, "is_installed", lambda name: name != "nbgrader")
    extras.require("publish")
    with pytest.raises(ZlabError, match=r'pip install "nbgrader>=[\d.]+"$'):
        extras.require("teach")


def test_a_clone_of_the_repository_is_not_taken_for_a_stranger(tmp_path):
    shutil.copytree(ROOT / "zlab" / "install", tmp_path / "zlab" / "install")
    (tmp_path / "zlab" / "__init__.py").write_text("")
    assert examine(tmp_path)["Library"] is None
