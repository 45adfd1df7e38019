"""The equiripple notch of the notch designer."""

import numpy as np
from numpy.typing import NDArray

_TAPS = 29
_BAND_GAINS = (1, 0, 1)
_POINTS_PER_BAND = 150


def equiripple_taps(centre: float) -> list[float]:
    """`centre` is in cycles per sample."""
    # Here, because scipy.signal takes a second to import.
    from scipy.signal import remez

    room = min(centre, 0.5 - centre)
    transition, stop = min(0.05, 0.8 * room), min(1 / 480, room / 10)
    edges = [0, centre - transition, centre - stop, centre + stop, centre + transition, 0.5]
    try:
        taps = remez(_TAPS, edges, _BAND_GAINS)
    except ValueError:
        # The exchange can lose its footing on a narrow stop band.
        taps = _minimax_taps(edges)
    # Rounded, so that the stored output is the same on every machine.
    return [float(tap) + 0.0 for tap in taps.round(7)]


def _minimax_taps(edges: list[float]) -> NDArray[np.float64]:
    """The filter that `remez` seeks, by a linear programme: the least bound on every error."""
    from scipy.optimize import linprog

    bands = np.linspace(edges[::2], edges[1::2], _POINTS_PER_BAND, axis=1)
    wanted = np.repeat(_BAND_GAINS, _POINTS_PER_BAND)
    cosines = np.cos(2 * np.pi * np.outer(bands, np.arange(_TAPS // 2 + 1)))
    bound = np.ones((len(wanted), 1))
    best = linprog(
        c=[0] * cosines.shape[1] + [1],
        A_ub=np.block([[cosines, -bound], [-cosines, -bound]]),
        b_ub=np.concatenate([wanted, -wanted]),
        bounds=(None, None),
    )
    centre, side = best.x[0], best.x[1:-1] / 2
    return np.array([*side[::-1], centre, *side])
