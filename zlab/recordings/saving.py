"""Saving a recording in a new WAV or CSV file."""

import io
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike
from scipy.io import wavfile

from zlab.errors import ZlabError
from zlab.recordings.inputs import Array, as_path, checked_rate


def save_recording(path: str | Path, samples: ArrayLike, fs: float) -> Path:
    """Write a new .wav or .csv file, and return its path. It never replaces a file.

    A WAV file holds 32-bit floats, so that a sample beyond ±1 is not clipped.
    """
    file, rate, channels = as_path(path), checked_rate(fs), _as_channels(samples)
    content = io.BytesIO()
    if file.suffix.lower() == ".wav":
        if not rate.is_integer():
            raise ZlabError(f"A WAV file needs a whole number for fs, not {rate}. Save a .csv.")
        wavfile.write(content, int(rate), channels.astype(np.float32))
    elif file.suffix.lower() == ".csv":
        names = ["time (s)", *(f"channel {k + 1}" for k in range(channels.shape[1]))]
        table = np.column_stack([np.arange(len(channels)) / rate, channels])
        np.savetxt(content, table, fmt="%s", delimiter=",", header=",".join(names), comments="")
    else:
        raise ZlabError(f"End the name {file.name!r} with .wav or .csv, to choose the format.")
    try:
        with file.open("xb") as new:
            new.write(content.getvalue())
    except FileExistsError:
        raise ZlabError(f"{file} already exists, and is unchanged. Choose a new name.") from None
    except OSError as error:
        raise ZlabError(f"Cannot write {file}: {error.strerror}. Check the folder.") from None
    return file


def _as_channels(samples: ArrayLike) -> Array:
    advice = "Give real samples: a row for each instant, and a column for each of 1 to 64 channels."
    try:
        values = np.asarray(samples)
    except ValueError:
        raise ZlabError(advice) from None
    if values.dtype.kind not in "iuf" or values.ndim not in (1, 2) or not values.size:
        raise ZlabError(advice)
    channels = values.reshape(len(values), -1).astype(float)
    if channels.shape[1] > 64:
        raise ZlabError(advice)
    if not np.all(np.abs(channels) <= np.finfo(np.float32).max):
        raise ZlabError("A sample is NaN or huge. Check that the filter is stable.")
    return channels
