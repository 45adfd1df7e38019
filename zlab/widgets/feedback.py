"""The feedback loop."""

import math
import reprlib
from typing import Any

import numpy as np
from traitlets import validate

from zlab.algebra import System
from zlab.errors import ZlabError
from zlab.widgets import plain
from zlab.widgets.base import Widget
from zlab.widgets.runnable import runnable_system
from zlab.widgets.stable_gains import stable_gains
from zlab.widgets.traits import Flag, Real, finite_number

_EXAMPLE = "z/(z - 1.2)"
_LARGEST_GAIN = 1e9
_ROUND_MULTIPLES = (1, 1.5, 2, 3, 5, 10)


class Feedback(Widget):
    """Turn up the gain of a feedback loop, and watch its poles move along the root locus.

    The output of the plant H(z) is multiplied by the gain g and subtracted from the input. That
    gives H/(1 + gH), or H/(1 + gz⁻¹H) with a delay of one sample in the return path. Beside the
    locus is the step response, and the readout says which gains are stable.

    >>> Feedback("z/(z - 1.2)", gain=0.5, delay=True).system.poles
    {0.7: 1}

    `plant` is a causal System, Transform or text, of order 12 at most: z/(z − 1.2) by default.
    `gain_range`, such as (-3, 3), gives the ends of the slider and of the locus. By default they
    are 0 and a little past the last gain at which stability changes.

    The settings are `gain` and `delay` (True or False). `system` is the closed loop.
    """

    _name = "feedback"

    gain = Real(0.5, -_LARGEST_GAIN, _LARGEST_GAIN)
    delay = Flag(False)

    def __init__(
        self,
        plant: plain.Subject | None = None,
        *,
        gain_range: tuple[float, float] | None = None,
        **settings: Any,
    ) -> None:
        self._plant = runnable_system(_EXAMPLE if plant is None else plant, "plant")
        b, a = self._plant.b, self._plant.a
        stable = [stable_gains(returned, a) for returned in (b, np.append(0, b))]
        if gain_range is None:
            wanted = finite_number(settings.get("gain")) or 0
            low, high = _fitting_range(stable, np.abs(a).sum() / np.abs(b).sum(), wanted.real)
        else:
            low, high = _read_range(gain_range)
        data = {"b": b.tolist(), "a": a.tolist(), "range": [low, high], "stable": stable}
        opening = min(max(float(f"{high / 6:.1g}"), low), high)
        super().__init__(data, **{"gain": opening} | settings)

    @property
    def system(self) -> System:
        """The closed loop."""
        return self._plant.feedback(System(b=[0, self.gain] if self.delay else [self.gain]))

    @validate("gain")
    def _require_a_gain_on_the_slider(self, proposal: dict[str, float]) -> float:
        low, high = self._data["range"]
        if not low <= proposal["value"] <= high:
            raise ZlabError(
                f"This slider's gain runs from {low:g} to {high:g}, so it cannot be "
                f"{proposal['value']:g}. Widen it with Feedback(plant, gain_range=(low, high))."
            )
        return proposal["value"]

    def _subject(self) -> list[str]:
        return [repr(self._plant)]

    def _describe(self) -> str:
        return (
            f"The root locus of a feedback loop {'with' if self.delay else 'without'} a delay in "
            f"its return path, and its poles and step response at a gain of {self.gain:g}."
        )


def _read_range(ends: object) -> tuple[float, float]:
    if isinstance(ends, tuple | list) and len(ends) == 2:
        numbers = [finite_number(end) for end in ends]
        reals = [number.real for number in numbers if number is not None and not number.imag]
        if len(reals) == 2 and -_LARGEST_GAIN <= reals[0] < reals[1] <= _LARGEST_GAIN:
            return reals[0], reals[1]
    raise ZlabError(
        f"Feedback's gain_range cannot be {reprlib.repr(ends)}. "
        "Give the lowest and the highest gain, within ±1e9, as in gain_range=(-3, 3)."
    )


def _round_up(size: float) -> float:
    decade = 10.0 ** math.floor(math.log10(size))
    multiple = next(m for m in _ROUND_MULTIPLES if m * decade >= size * (1 - 1e-9))
    return min(float(f"{multiple * decade:.2g}"), _LARGEST_GAIN)


def _fitting_range(
    stable: list[list[list[float | None]]], typical: float, wanted: float
) -> tuple[float, float]:
    edges = [end for spans in stable for span in spans for end in span if end and end > 0]
    high = _round_up(max(1.25 * max(edges, default=typical), wanted))
    return -_round_up(max(high, -wanted)) if wanted < 0 else 0.0, high
