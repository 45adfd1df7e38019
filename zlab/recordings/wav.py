"""The samples and the rate of a WAV file."""

import io
import warnings

import numpy as np
from scipy.io import wavfile

from zlab.errors import ZlabError
from zlab.recordings.inputs import Array, column_index


def read_wav(data: bytes, column: int | str | None) -> tuple[Array, float]:
    advice = "Export it again as an uncompressed WAV file (PCM or float)."
    try:
        with warnings.catch_warnings():
            # Editors add chunks of their own, which are harmless. A file cut short is not.
            warnings.simplefilter("ignore", wavfile.WavFileWarning)
            warnings.filterwarnings("error", "Reached EOF")
            rate, stored = wavfile.read(io.BytesIO(data))
    except Exception as error:  # noqa: BLE001 - SciPy fails in many ways on a damaged header
        raise ZlabError(f"The WAV file is compressed or damaged ({error}). {advice}") from None
    if not stored.size or not rate or not np.all(np.isfinite(stored)):
        raise ZlabError(f"The WAV file has no samples, no rate, or a NaN. {advice}")
    samples = stored.reshape(len(stored), -1).astype(float)
    if stored.dtype.kind != "f":
        # 8-bit samples are unsigned. SciPy puts 24-bit ones at the top of 32 bits.
        samples = samples / 2.0 ** (8 * stored.itemsize - 1) - (stored.dtype.kind == "u")
    if column is not None:
        samples = samples[:, [column_index(column, [""] * samples.shape[1])]]
    return samples, float(rate)
