"""Reading a recording, whichever kind of file holds it."""

import reprlib
from pathlib import Path
from typing import NamedTuple

from zlab.errors import LimitError, ZlabError
from zlab.recordings.inputs import Array, as_path, checked_rate
from zlab.recordings.table import read_table
from zlab.recordings.wav import read_wav

_MAX_WAV_BYTES = 200_000_000
_MAX_TEXT_BYTES = 20_000_000
_RATE_TOLERANCE = 0.01  # times are often rounded to a few decimals


class Recording(NamedTuple):
    """`samples` has a row for each instant, and a column for each channel if there are several."""

    samples: Array
    fs: float


def read_recording(
    path: str | Path,
    *,
    fs: float | None = None,
    column: int | str | None = None,
    decimal: str | None = None,
) -> Recording:
    """Read a WAV file of up to 200 MB, or a text table of up to 20 MB.

    A WAV file holds whole numbers, which are scaled to run from -1 to 1, or floats. A table may
    have a title and a header, and commas, semicolons, tabs, bars or spaces between its columns.

    - `fs` is the sampling rate in hertz. A table needs it, unless a column is headed with a unit of
      time, as in `time (s)` or `t_ms`.
    - `column` picks one channel, by its heading or by its number, counted from 1. Without it,
      every column of numbers but the time is a channel, in the order of the file.
    - `decimal` is "." or ",". It is needed only where a table can be read in two ways.
    """
    if decimal not in (None, ".", ","):
        raise ZlabError(f'decimal is "." or ",", not {reprlib.repr(decimal)}.')
    given = None if fs is None else checked_rate(fs)
    file = as_path(path)
    data, is_wav = _contents(file)
    samples, found = read_wav(data, column) if is_wav else read_table(data, column, decimal)
    if given and found and abs(given - found) > _RATE_TOLERANCE * found:
        raise ZlabError(f"{file.name} has a rate of {found:g} Hz, not {given:g}. Leave fs out.")
    rate = given or found
    if rate is None:
        raise ZlabError(
            f"{file.name} does not give its sampling rate. Add it in hertz, as in fs=480, "
            "or give the times as plain numbers under a heading such as time (s)."
        )
    return Recording(samples[:, 0] if samples.shape[1] == 1 else samples, rate)


def _contents(file: Path) -> tuple[bytes, bool]:
    """The bytes, and whether they are a WAV file. The name's ending is not trusted."""
    try:
        with file.open("rb") as stream:
            start = stream.read(4)
            is_wav = start in (b"RIFF", b"RIFX", b"RF64")
            limit = _MAX_WAV_BYTES if is_wav else _MAX_TEXT_BYTES
            data = start + stream.read(limit)
    except OSError as error:
        raise ZlabError(f"Cannot open {file.absolute()}: {error.strerror}.") from None
    if len(data) > limit:
        raise LimitError(f"{file.name} is over {limit // 10**6} MB. Export a shorter piece as WAV.")
    return data, is_wav
