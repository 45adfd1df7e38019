"""The `zlab` command."""

from __future__ import annotations

import argparse
import io
import sys
from typing import NoReturn

from zlab.cli import publishing, studying, teaching
from zlab.cli.parts import Run
from zlab.errors import ZlabError


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}. See {self.prog} --help.\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="zlab", description="Tools for the course on the z-transform.")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)

    def new(name: str, run: Run, summary: str) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=summary, description=summary)
        command.set_defaults(run=run)
        return command

    for group in (studying, teaching, publishing):
        group.add_commands(new)
    return parser


def main(argv: list[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    end = words.index("--") if words[:1] == ["lab"] and "--" in words else len(words)
    arguments = _parser().parse_args(words[:end], argparse.Namespace(passed_on=words[end + 1 :]))
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A name must not stop the run on a console that cannot show it.
        sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)
    try:
        arguments.run(arguments)
    except (ZlabError, OSError) as error:
        print(f"zlab: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("zlab: interrupted. Run the same command again to go on.", file=sys.stderr)
        return 130
    return 0
