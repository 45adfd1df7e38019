"""Traits that a widget shares with its module. Each refuses a bad value with a ZlabError."""

import cmath
import math
import reprlib
from collections.abc import Iterable, Mapping
from numbers import Integral
from typing import TYPE_CHECKING, Any, Generic, NoReturn, SupportsComplex, SupportsFloat, TypeVar

import numpy as np
from traitlets import TraitType

from zlab.errors import ZlabError

_Value = TypeVar("_Value")

# A value this far past a bound is a rounded copy of the bound, such as 180 * (pi / 180).
_SLACK = 1e-9


def finite_number(value: object) -> complex | None:
    """The value as a complex number, or None for text, truth values, NaN and the like."""
    if isinstance(value, bool | np.bool_ | str | bytes):
        return None
    if not isinstance(value, SupportsComplex | SupportsFloat):
        return None
    try:
        number = complex(value)
    except (TypeError, ValueError, OverflowError, ZlabError):
        return None
    return number if cmath.isfinite(number) else None


# The traitlets of Colab is too old to take type arguments.
if TYPE_CHECKING:
    _Trait = TraitType[_Value, Any]
else:

    class _Trait(TraitType, Generic[_Value]): ...


class Setting(_Trait[_Value]):
    """A trait that both Python and the reader can change, and that `reset` restores."""

    def __init__(self, default: _Value, wanted: str) -> None:
        super().__init__(default)
        self.wanted = wanted
        self.tag(sync=True)

    def refuse(self, widget: object, value: object) -> NoReturn:
        raise ZlabError(
            f"{type(widget).__name__}'s {self.name} cannot be {reprlib.repr(value)}. "
            f"Give {self.wanted}."
        )


class Real(Setting[float]):
    """A real number from `low` to `high`."""

    def __init__(self, default: float, low: float, high: float, unit: str = "") -> None:
        bounds = " to ".join("π" if bound == math.pi else f"{bound:g}" for bound in (low, high))
        super().__init__(default, f"a real number from {bounds}{f', in {unit}' if unit else ''}")
        self.low, self.high = low, high

    def validate(self, widget: object, value: object) -> float:
        number = finite_number(value)
        if number is None or number.imag:
            self.refuse(widget, value)
        if not self.low - _SLACK <= number.real <= self.high + _SLACK:
            self.refuse(widget, value)
        return float(min(max(number.real, self.low), self.high))


class Whole(Setting[int]):
    """A whole number from `low` to `high`."""

    def __init__(self, default: int, low: int, high: float = math.inf) -> None:
        upwards = "up" if high == math.inf else f"to {high}"
        super().__init__(default, f"a whole number from {low} {upwards}")
        self.low, self.high = low, high

    def validate(self, widget: object, value: object) -> int:
        if isinstance(value, bool) or not isinstance(value, Integral):
            self.refuse(widget, value)
        if not self.low <= int(value) <= self.high:
            self.refuse(widget, value)
        return int(value)


class Flag(Setting[bool]):
    """True or False."""

    def __init__(self, default: bool) -> None:
        super().__init__(default, "True or False")

    def validate(self, widget: object, value: object) -> bool:
        if not isinstance(value, bool | np.bool_):
            self.refuse(widget, value)
        return bool(value)


class Choice(Setting[str]):
    """One of a few words. The first is the default."""

    def __init__(self, *options: str) -> None:
        super().__init__(options[0], f"one of {', '.join(map(repr, options))}")
        self.options = options

    def validate(self, widget: object, value: object) -> str:
        if not isinstance(value, str) or value not in self.options:
            self.refuse(widget, value)
        return value


class Point(Setting[complex]):
    """A complex number. The module sees [re, im]."""

    def __init__(self, default: complex) -> None:
        super().__init__(default, "a finite real or complex number")
        self.tag(to_json=lambda z, _: [z.real, z.imag], from_json=lambda pair, _: complex(*pair))

    def validate(self, widget: object, value: object) -> complex:
        number = finite_number(value)
        if number is None:
            self.refuse(widget, value)
        return number


class _Several(Setting[tuple[_Value, ...]], Generic[_Value]):
    """Kept as a tuple, because a change inside a list would never reach the browser."""

    def __init__(self, default: Iterable[_Value], most: int, kind: str) -> None:
        super().__init__(tuple(default), f"a list of at most {most} finite {kind} numbers")
        self.most = most

    def numbers(self, widget: object, value: Any) -> list[complex]:
        is_row = isinstance(value, np.ndarray) and value.ndim == 1
        if not (is_row or isinstance(value, list | tuple | range)) or len(value) > self.most:
            self.refuse(widget, value)
        numbers = [number for item in value if (number := finite_number(item)) is not None]
        if len(numbers) < len(value):
            self.refuse(widget, value)
        return numbers


class Reals(_Several[float]):
    """A list of real numbers."""

    def __init__(self, default: Iterable[float], most: int) -> None:
        super().__init__(default, most, "real")

    def validate(self, widget: object, value: object) -> tuple[float, ...]:
        numbers = self.numbers(widget, value)
        if any(number.imag for number in numbers):
            self.refuse(widget, value)
        return tuple(number.real for number in numbers)


class Points(_Several[complex]):
    """A list of complex numbers, or {value: multiplicity}. The module sees [[re, im], ...]."""

    def __init__(self, default: Iterable[complex], most: int) -> None:
        super().__init__(default, most, "real or complex")
        self.tag(
            to_json=lambda points, _: [[z.real, z.imag] for z in points],
            from_json=lambda pairs, _: [complex(*pair) for pair in pairs],
        )

    def validate(self, widget: object, value: object) -> tuple[complex, ...]:
        if isinstance(value, Mapping):
            counts = value.values()
            if not all(isinstance(count, int) and 0 < count <= self.most for count in counts):
                self.refuse(widget, value)
            value = [point for point, count in value.items() for _ in range(count)]
        return tuple(self.numbers(widget, value))
