"""Checks on the arguments of reading and saving."""

import reprlib
from numbers import Real
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from zlab.errors import ZlabError

Array = NDArray[np.float64]

_MAX_RATE = 10_000_000


def as_path(path: str | Path) -> Path:
    if not isinstance(path, str | Path) or "\0" in str(path):
        raise ZlabError(f'Give a file name first, such as "take.wav", not {reprlib.repr(path)}.')
    return Path(path).expanduser()


def checked_rate(fs: object) -> float:
    if isinstance(fs, bool) or not isinstance(fs, Real) or not 0 < float(fs) <= _MAX_RATE:
        raise ZlabError(f"fs is a rate in hertz, above 0 and up to 1e7, not {reprlib.repr(fs)}.")
    return float(fs)


def column_index(column: int | str, names: list[str]) -> int:
    if isinstance(column, str) and column and names.count(column) == 1:
        return names.index(column)
    if isinstance(column, int | np.integer) and 1 <= column <= len(names):
        return int(column) - 1
    headings = f", or one of {reprlib.repr(names)}" if any(names) else ""
    raise ZlabError(f"column={column!r} names no column. Give 1 to {len(names)}{headings}.")
