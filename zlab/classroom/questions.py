"""The questions that only the ready-made assignments ask.

Class folders are graded by making their questions again, so a released question must never change.
"""

from __future__ import annotations

from random import Random

from zlab import Sequence, System, Transform
from zlab.exercises import (
    Exercise,
    ForwardTransform,
    GainBetween,
    InverseTransform,
    Matches,
    Nulls,
    NumberAnswer,
    PlaceRoots,
    SequenceAnswer,
    SettlesWithin,
    TransformAnswer,
)
from zlab.exercises.prose import shown


def _pole(rng: Random) -> float:
    return rng.choice((0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)) * rng.choice((1, -1))


def _samples(rng: Random, count: int) -> list[int]:
    return [rng.randint(1, 6) * rng.choice((1, -1)) for _ in range(count)]


def finite(rng: Random) -> Exercise:
    x = Sequence(_samples(rng, 3), start=rng.randint(0, 2))
    question = f"Find the z-transform of {shown(f'x[n] = {x}')}."
    return TransformAnswer(
        "finite",
        question,
        x.ztransform(),
        roc=False,
        solution="Each sample $x[n]$ multiplies $z^{-n}$.",
    )


def delayed_exponential(rng: Random) -> Exercise:
    a, m = _pole(rng), rng.randint(1, 4)
    return ForwardTransform("delayed", Sequence(f"{rng.randint(2, 9)}({a})^n u[n]").shift(m))


def convolution(rng: Random) -> Exercise:
    x, h = Sequence(_samples(rng, 3)), Sequence(_samples(rng, 2))
    X, H = (s.ztransform().formula_text() for s in (x, h))
    solution = f"Multiply {shown(X)} by {shown(H)}, and read off the coefficients."
    return SequenceAnswer(
        "convolution",
        f"Convolve {shown(x)} with {shown(h)}.",
        x.convolve(h),
        solution=solution,
        label="y[n]",
    )


def by_residues(rng: Random) -> Exercise:
    a, b = rng.sample((0.5, -0.5, 1, -1, 2, -2, 3), 2)
    X = Transform(f"{rng.randint(1, 6) * abs(a - b)}/((z - ({a}))(z - ({b})))")
    question = (
        f"Use residues to find the causal sequence with {shown('X(z) = ' + X.formula_text())}."
    )
    return InverseTransform("residues", X, question=question, method="residues")


def by_division(rng: Random) -> Exercise:
    X = System(b=_samples(rng, 2), a=[1, *_samples(rng, 2)]).transform
    question = (
        f"A causal sequence has {shown('X(z) = ' + X.formula_text())}. Find $x[3]$ by long "
        "division."
    )
    first = ", ".join(shown(X.inverse()[n]) for n in range(4))
    return NumberAnswer(
        "division", question, X.inverse()[3], solution=f"The quotient starts {first}."
    )


def second_order(rng: Random) -> System:
    return System(b=_samples(rng, 2), a=[1, _pole(rng), rng.choice((0.1, 0.2, 0.3))])


def pole_radius(rng: Random) -> Exercise:
    r = rng.choice((0.6, 0.7, 0.8, 0.9, 1.1, 1.2))
    H = System(b=[1], a=[1, _pole(rng), round(r * r, 2)])
    question = (
        f"By what factor does the envelope of the impulse response of {shown(H.equation)} "
        "change in one sample?"
    )
    return NumberAnswer(
        "radius",
        question,
        r,
        solution="The poles are a conjugate pair, so their product $a_2$ is $r^2$.",
    )


def sampled_pole(rng: Random) -> Exercise:
    sigma, omega, T = rng.randint(1, 9), rng.randint(2, 12), rng.choice((0.05, 0.1, 0.2))
    question = (
        f"Where in the z-plane does the pole {shown(f's = -{sigma} + {omega}j')} go, with "
        f"{shown(f'T = {T}')}?"
    )
    return NumberAnswer(
        "sampled", question, f"e^((-{sigma} + {omega}j){T})", solution="Use $z = e^{sT}$."
    )


def aliased_tone(rng: Random) -> Exercise:
    fs, alias = rng.choice((200, 400, 500, 800)), 5 * rng.randint(2, 19)
    f = rng.randint(1, 3) * fs - alias
    question = (
        f"A {f} Hz cosine is sampled at {fs} Hz. Which frequency from 0 to {fs // 2} Hz has the "
        "same samples?"
    )
    return NumberAnswer(
        "alias",
        question,
        alias,
        solution="Take away the nearest multiple of $f_s$, and drop the sign.",
    )


def _hum(rng: Random) -> tuple[int, int]:
    """A frequency and a sampling rate whose angle is a whole number of degrees."""
    fs = rng.choice((360, 720, 1080))
    return fs * rng.choice((20, 30, 40, 45, 50, 60, 70)) // 360, fs


def notch(rng: Random) -> Exercise:
    (f, fs), r = _hum(rng), rng.choice((0.8, 0.9, 0.95))
    question = (
        f"A notch for {f} Hz at a sampling rate of {fs} Hz has two zeros on the unit "
        "circle, and two "
        f"poles behind them at radius {r}. Find $H(z)$, scaled so that $h[0] = 1$."
    )
    c = f"cos(2pi {f}/{fs})"
    H = f"(1 - 2{c} z^-1 + z^-2)/(1 - 2({r}){c} z^-1 + {r}^2 z^-2)"
    solution = (
        "A pair at radius $r$ and angle $\\omega_0 = 2\\pi f/f_s$ gives $1 - "
        "2r\\cos\\omega_0\\,z^{-1} + r^2 z^{-2}$."
    )
    return TransformAnswer("notch", question, H, label="H(z)", roc=False, solution=solution)


def loop(rng: Random) -> Exercise:
    a, g = rng.choice((1.2, 1.4, 1.5, 1.8, 2)), rng.choice((1.1, 1.3, 1.6, 1.7))
    question = (
        f"The output of {shown(f'z/(z - {a})')} is delayed by one sample, multiplied by {g} and "
        "subtracted from its input. Find the transfer function of the closed loop."
    )
    closed = System(f"z/(z - {a})").feedback(f"{g}z^-1").transform
    return TransformAnswer(
        "loop",
        question,
        closed,
        label="H(z)",
        roc=False,
        solution="Use $H/(1 + GH)$, with $G = gz^{-1}$.",
    )


def equaliser(rng: Random) -> Exercise:
    C = System(b=[rng.choice((1, 2, 4, 5))]) * System(b=[1, _pole(rng)])
    question = (
        "Find the impulse response of the causal system that undoes "
        f"{shown(C.transform.formula_text())}."
    )
    return SequenceAnswer(
        "equaliser",
        question,
        C.inverse().impulse_response(),
        label="h[n]",
        solution="Invert $1/C(z)$.",
    )


def match_real(rng: Random) -> Exercise:
    a = rng.randint(55, 95) / 100 * rng.choice((1, -1))
    goal = Matches(f"({a})^n u[n]")
    return PlaceRoots(
        "real",
        "Place the pole so that its sequence matches the target.",
        goal,
        poles=[0.2],
        answer={"poles": [a]},
    )


def match_pair(rng: Random) -> Exercise:
    r, degrees = rng.choice((0.75, 0.8, 0.85, 0.9)), rng.choice((30, 36, 45, 60, 72, 120))
    pole = f"{r} e^(j pi {degrees}/180)"
    h = System(f"1/((1 - {pole}/z)(1 - conj({pole})/z))").impulse_response()
    question = "Place the pair of poles so that the impulse response matches the target."
    return PlaceRoots("pair", question, Matches(h), poles=[0.4j], answer={"poles": [pole]})


def settle(rng: Random) -> Exercise:
    samples = rng.randint(12, 30)
    pole = int(100 * 0.02 ** (1 / (samples + 1))) / 100
    goals = [SettlesWithin(samples), GainBetween(0, round(0.9 / (1 - pole), 1), 100)]
    question = "Place the pole so that the system has a high gain at DC and still settles in time."
    return PlaceRoots("settle", question, goals, poles=[0.2], answer={"poles": [pole]})


def null(rng: Random) -> Exercise:
    f, fs = _hum(rng)
    question = f"The sampling rate is {fs} Hz. Place the pair of zeros to remove {f} Hz."
    return PlaceRoots(
        "null", question, Nulls(f, fs), zeros=[0.5j], answer={"zeros": [f"e^(j 2pi {f}/{fs})"]}
    )
