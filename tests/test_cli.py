"""What every command promises: help, and failure in one line."""

import pytest

from zlab.cli import main

COMMANDS = ["lab", "init", "doctor", "assignments", "assign", "grade", "refresh", "build", "pdf"]


def status_of(*words):
    try:
        return main(list(words))
    except SystemExit as stop:
        return stop.code


@pytest.mark.parametrize("command", COMMANDS)
def test_it_has_help_and_refuses_an_unknown_option(command, capsys):
    assert status_of(command, "--help") == 0
    assert f"usage: zlab {command}" in capsys.readouterr().out
    assert status_of(command, "--nonsense") == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert "--help" in line


@pytest.mark.parametrize(
    "words",
    [
        ["lab", "file"],
        ["init", "file"],
        ["init", "file/below"],
        ["refresh", "absent.ipynb"],
        ["refresh", "file"],
        ["refresh", "."],
        ["build", "absent"],
        ["pdf", "file"],
        ["assign", "no-such-name", "--out", "class"],
        ["grade", "absent", "--submissions", "file"],
    ],
    ids=" ".join,
)
def test_it_fails_in_one_line_and_writes_nothing(words, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").write_text("mine")
    assert status_of(*words) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("zlab: ")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("file", "mine")]
