"""Placing poles and zeros to meet a specification."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from typing import Any

from zlab.algebra.inputs import as_numbers
from zlab.algebra.working.steps import Steps
from zlab.errors import ZlabError
from zlab.exercises.base import RIGHT, Exercise, Hints, Verdict
from zlab.exercises.specifications import MIRRORED, Placed, Specification

MAX_RADIUS = 1.5


def _roots(values: Any, name: str) -> tuple[complex, ...]:
    return tuple(complex(c.real, abs(c.imag)) for c in map(complex, as_numbers(values, name)))


class PlaceRoots(Exercise):
    """Move poles and zeros, by slider or by dragging, until every specification is met.

    `poles` and `zeros` are where they start: a real number moves along the axis, and a complex one
    stands for a conjugate pair. `answer` is one placement that works, as {"poles": [...],
    "zeros": [...]}; a list that it leaves out is held fixed. The system is
    gain · z^-delay · ∏(1 - zero/z) / ∏(1 - pole/z). The sliders move by 0.01 and by 1°.
    """

    kind = "place"

    def __init__(
        self,
        id: str,
        question: str,
        specifications: Specification | Iterable[Specification],
        *,
        answer: dict[str, Any],
        poles: Any = (),
        zeros: Any = (),
        gain: float = 1,
        delay: int = 0,
        hint: Hints = (),
        solution: str = "",
    ) -> None:
        super().__init__(id, question, hint, solution)
        if isinstance(specifications, Specification):
            specifications = [specifications]
        self.specifications = list(specifications)
        self._start = {"poles": _roots(poles, "poles"), "zeros": _roots(zeros, "zeros")}
        self._answer = {name: _roots(roots, name) for name, roots in answer.items()}
        self._gain, self._delay = float(gain), delay

    @property
    def answer(self) -> dict[str, list[complex]]:
        return {name: list(roots) for name, roots in self._answer.items()}

    def _placed(self, answer: Any) -> Placed:
        if not isinstance(answer, dict) or set(answer) != set(self._answer):
            example = ", ".join(f'"{name}": [...]' for name in self._answer)
            raise ZlabError(f"Give the placement as {{{example}}}.")
        roots = self._start | {name: _roots(values, name) for name, values in answer.items()}
        for name, start in self._start.items():
            if len(roots[name]) != len(start):
                raise ZlabError(f"Give {len(start)} {name}, with one of each conjugate pair.")
            if any(
                root.imag and not was.imag for root, was in zip(roots[name], start, strict=True)
            ):
                raise ZlabError(f"One of the {name} must stay on the real axis.")
            if any(abs(root) > MAX_RADIUS + 1e-9 for root in roots[name]):
                raise ZlabError(f"Keep the {name} within a radius of {MAX_RADIUS}.")
        pairs = tuple(bool(root.imag) for start in self._start.values() for root in start)
        return Placed(roots["poles"], roots["zeros"], pairs, self._gain, self._delay)

    def check(self, answer: Any) -> Verdict:
        try:
            system = self._placed(answer)
        except ZlabError as error:
            return Verdict("unreadable", str(error))
        for specification in self.specifications:
            fault = specification.fault(system)
            if fault:
                return Verdict("wrong", fault, "pole-sign" if fault == MIRRORED else None)
        return RIGHT

    @property
    def start(self) -> dict[str, list[complex]]:
        """Where the roots that can move begin."""
        return {name: list(self._start[name]) for name in self._answer}

    def task(self) -> dict[str, Any]:
        roots = [
            {
                "role": name[:-1],
                "at": [r.real, r.imag],
                "pair": bool(r.imag),
                "fixed": name not in self._answer,
            }
            for name, start in self._start.items()
            for r in start
        ]
        specifications = [specification.data() for specification in self.specifications]
        return {
            "roots": roots,
            "gain": self._gain,
            "delay": self._delay,
            "specifications": specifications,
        }

    def working(self) -> list[str | Steps]:
        places = [
            f"a pair of {name} at radius {abs(r):.3g} and angle {math.degrees(cmath.phase(r)):.3g}°"
            if r.imag
            else f"a {name[:-1]} at {r.real:.3g}".replace("-", "−")
            for name, roots in self._answer.items()
            for r in roots
        ]
        return [f"**One answer:** {', and '.join(places)}."]
