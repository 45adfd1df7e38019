"""From a user's Sequence, Transform, System or text to the plain numbers that a module needs.

The solver uses it in a browser, so it does not import NumPy at the top.
"""

import math
import re
import reprlib
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias, cast

from zlab.algebra import Roc, Sequence, System, Transform
from zlab.errors import LimitError, ZlabError
from zlab.numbers import balls
from zlab.numbers.conversions import require_numeric

Subject: TypeAlias = Sequence | Transform | System | str

# JSON has no infinity, and a plot marks this as leaving its axes just the same.
_HUGE = 1e300
MAX_ORDER = 64


def read(subject: object) -> Sequence | Transform | System:
    """The subject as one of the three, with no symbols left in it."""
    if isinstance(subject, str):
        subject = _read_text(subject)
    if not isinstance(subject, Sequence | Transform | System):
        raise ZlabError(
            f"A widget cannot show {reprlib.repr(subject)}. Give a Sequence, a Transform, "
            'a System, or text such as "z/(z - 0.5)".'
        )
    if names := sorted(subject.parameters):
        values = ", ".join(f"{name}=0.5" for name in names)
        raise ZlabError(
            f"A widget draws numbers, but this has no value for {', '.join(names)}. "
            f"Give one first, as in .subs({values})."
        )
    return subject


def _read_text(text: str) -> Sequence | Transform | System:
    if "z" in text or not re.search("[nkⁿ]", text):
        return Transform(text)
    is_equation = "=" in text and re.search(r"y\s*[\[(]", text)
    return System(text) if is_equation else Sequence(text)


def as_sequence(subject: Subject) -> Sequence:
    """The sequence itself, a transform's inverse, or a system's impulse response."""
    value = read(subject)
    if isinstance(value, System):
        return value.impulse_response()
    return value.inverse() if isinstance(value, Transform) else value


def as_transform(subject: Subject) -> Transform:
    """The subject's transform, which must have poles and zeros few enough to draw."""
    value = read(subject)
    if isinstance(value, System):
        value = value.transform
    elif isinstance(value, Sequence):
        value = value.ztransform()
    if not value.is_rational:
        raise ZlabError(
            "This widget draws poles and zeros, so it needs a ratio of polynomials in z, "
            'such as "z/(z - 0.5)".'
        )
    order = max(sum(value.poles.values()), sum(value.zeros.values()))
    if order > MAX_ORDER:
        raise LimitError(
            f"A widget draws up to {MAX_ORDER} poles or zeros, and this has {order}. "
            "Use zlab.plots.pole_zero instead."
        )
    return value


def as_system(subject: Subject) -> System:
    """The system itself, or the one with this transfer function or impulse response."""
    return System(as_transform(subject))


def roots(found: Mapping[Any, int]) -> list[dict[str, Any]]:
    """Poles or zeros as the kit's `Root`s, in an order that is the same on every run."""
    points = sorted((complex(at).real, complex(at).imag, order) for at, order in found.items())
    if not all(math.hypot(real, imag) < _HUGE for real, imag, _ in points):
        raise LimitError("A pole or zero is too far out to draw. Keep them within 1e300.")
    return [{"at": [real, imag], "order": order} for real, imag, order in points]


def ring(roc: Roc) -> dict[str, float | None]:
    """A region of convergence as the kit's `Ring`."""
    outer = float(roc.outer)
    return {"inner": float(roc.inner), "outer": None if outer == math.inf else outer}


def rational(subject: Subject) -> dict[str, Any]:
    """The subject as the kit's `Rational`, with its `roc`. Its coefficients must be real."""
    transform = as_transform(subject)
    if transform.conjugate() != transform:
        raise ZlabError(
            "This widget needs real coefficients. Give each complex pole and zero its conjugate."
        )
    return {
        "zeros": roots(transform.zeros),
        "poles": roots(transform.poles),
        "gain": complex(transform.gain).real,
        "roc": ring(transform.roc),
    }


def samples(sequence: Sequence, first: int, last: int) -> dict[str, Any]:
    """A stem plot's series. It has `imaginary` beside `values` only if the samples are complex."""
    require_numeric(sequence.parameters)
    values = [complex(balls.total(sequence._parts.balls(n))) for n in range(first, last + 1)]
    real = [min(max(value.real, -_HUGE), _HUGE) for value in values]
    imaginary = [min(max(value.imag, -_HUGE), _HUGE) for value in values]
    return {"first": first, "values": real} | ({"imaginary": imaginary} if any(imaginary) else {})


def finite_samples(subject: Subject | Iterable[Any], most: int) -> tuple[list[float], int]:
    """The real samples of a list or a finite sequence, and the n of the first."""
    import numpy as np

    if isinstance(subject, list | tuple | range | np.ndarray):
        sequence = as_sequence(Sequence(subject))
        first, last = 0, max(0, len(subject) - 1)
    else:
        sequence = as_sequence(cast(Subject, subject))
        ends = sequence.support or (0, 0)
        if not all(map(math.isfinite, ends)):
            raise ZlabError(
                f"This widget needs a sequence of finite length, but {sequence} never ends. "
                "Give a few of its samples, as in x.samples(0, 5)."
            )
        first, last = map(int, ends)
    if last - first >= most:
        raise LimitError(
            f"This widget shows up to {most} samples, and this has {last - first + 1}. "
            "Give a shorter sequence."
        )
    series = samples(sequence, first, last)
    if "imaginary" in series:
        raise ZlabError("This widget needs real samples. Give the real or the imaginary part.")
    return series["values"], first


_BRACED = r"(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*"
_FRACTION = re.compile(rf"\\frac\{{({_BRACED})\}}\{{({_BRACED})\}}")


def mathml(latex: str) -> str:
    """A formula for the kit's `fromPython`."""
    # Here, because the solver's first answer needs none, and it is slow to load in a browser.
    from latex2mathml.converter import convert

    # Browsers stretch every bracket to the tallest thing in its row, unless it is told not to.
    return re.sub(r"<mo>(&#x0005[BD];|[\[\]])", r'<mo stretchy="false">\1', convert(latex))


def equation(left: str, right: str) -> str:
    """`left = right` as `mathml`. A rounded value from the algebra brings its own ≈."""
    right = _FRACTION.sub(_with_one_bar, right)
    return mathml(f"{left} {right}" if right.startswith(r"\approx") else f"{left} = {right}")


def _with_one_bar(outer: re.Match[str]) -> str:
    """A browser sets a fraction inside a fraction too small to read, so that one gets a slash."""

    def slashed(inner: re.Match[str]) -> str:
        top, bottom = (f"({part})" if " " in part else part for part in inner.groups())
        is_factor = not re.match(r"$| [-+] |\\right", inner.string[inner.end() :])
        return f"({top}/{bottom})" if is_factor else f"{top}/{bottom}"

    top, bottom = (_FRACTION.sub(slashed, part) for part in outer.groups())
    return rf"\frac{{{top}}}{{{bottom}}}"
