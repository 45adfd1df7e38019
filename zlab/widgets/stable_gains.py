"""The gains at which a feedback loop is stable."""

import itertools

import numpy as np
from numpy.typing import NDArray

_MARGIN = 1e-7

Row = NDArray[np.float64]


def _crossing_gains(b: Row, a: Row) -> list[float]:
    """Gains that include each one at which A + gB has a root on the unit circle, or at ∞."""
    # There -A/B is real, so A(z)B(1/z) = A(1/z)B(z).
    balance = np.convolve(a, b[::-1]) - np.convolve(a[::-1], b)
    points = np.append(np.exp(1j * np.angle(np.roots(balance))), [1, -1])
    tops, bottoms = np.append(np.polyval(a, points), a[0]), np.append(np.polyval(b, points), b[0])
    tops[np.abs(tops) < 1e-12 * np.abs(a).sum()] = 0
    finite = np.abs(bottoms) > 1e-9 * np.abs(b).sum()
    return sorted({float(f"{g:.8g}") + 0.0 for g in (-tops[finite] / bottoms[finite]).real})


def stable_gains(b: Row, a: Row) -> list[list[float | None]]:
    """The open intervals of g in which A + gB has every root inside the circle. None is ±∞."""
    length = max(len(b), len(a))
    b, a = (np.pad(row, (0, length - len(row))) for row in (b, a))

    def is_stable(gain: float, margin: float) -> bool:
        loop = a + gain * b
        return abs(loop[0]) > _MARGIN and bool(np.all(np.abs(np.roots(loop)) < 1 - margin))

    edges = _crossing_gains(b, a)
    beyond = 2 * max([np.abs(a).sum() / np.abs(b).sum(), *map(abs, edges)])
    spans: list[list[float]] = []
    for low, high in itertools.pairwise([-beyond, *edges, beyond]):
        if not is_stable((low + high) / 2, 1e-9):
            continue
        if spans and spans[-1][1] == low and is_stable(low, _MARGIN):
            spans[-1][1] = high
        else:
            spans.append([low, high])
    return [[None if abs(end) == beyond else end for end in span] for span in spans]
