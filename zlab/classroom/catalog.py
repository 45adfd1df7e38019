"""The ready-made assignments, one for each chapter.

Class folders are graded by making their questions again, so a released question must never change.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from zlab.classroom import code_tasks as tasks
from zlab.classroom import questions
from zlab.classroom.assignment import Assignment, Question, Written, generated
from zlab.exercises import (
    Code,
    DifferenceEquation,
    TransferFunction,
)


def _code(function: Callable[..., Any], question: str, *cases: tuple[Any, ...]) -> Question:
    return Question(lambda _: Code("code", question, function, cases))


_ALL = [
    Assignment(
        "samples",
        "From samples to the z-transform",
        [
            Question(questions.finite),
            Question(questions.delayed_exponential),
            Question(questions.match_real),
            _code(
                tasks.value_at,
                "The list `x` holds the samples from $n$ = `first` on. Return $X(z)$ at "
                "the number `z`.",
                ([1, 2, 3], 0, 2),
                ([4, -1], -1, 0.5),
                ([2, 0, 5, 1], 2, -1.5),
            ),
            Written(
                "Why does a delay of one sample multiply the transform by $z^{-1}$?",
                "Each sample moves to the next $n$, where it multiplies one more power of "
                "$z^{-1}$.",
            ),
        ],
    ),
    Assignment(
        "roc",
        "The region of convergence",
        [
            generated("forward-transform", 1),
            generated("forward-transform", 2),
            generated("roc", 3),
            _code(
                tasks.ring_edges,
                "An ROC holds the circle of this `radius`, and has `poles` on both sides. "
                "Return its inner and outer radius as a list.",
                ([0.5, 2], 1),
                ([-0.8, 0.3, -3, 1.5], 1),
                ([0.2, -0.6, 0.9], 0.4),
            ),
            Written(
                "Why can an ROC hold no pole, and why is it a ring?",
                "The sum is finite in the ROC and the formula is infinite at a pole. "
                "Absolute convergence depends on $|z|$ alone: the right tail sets a least "
                "radius, and the left tail a greatest.",
            ),
        ],
    ),
    Assignment(
        "properties",
        "Pairs and properties",
        [
            generated("forward-transform", 3),
            Question(questions.convolution),
            generated("final-value", 2),
            Question(questions.match_real),
            _code(
                tasks.scaled,
                "The list `x` holds the samples from $n = 0$ on. Return those of the "
                "sequence whose transform is $X(z/a)$.",
                ([1, 1, 1], 2),
                ([3, -1, 4, 2], -0.5),
            ),
            Written(
                "The final value theorem gives $-1$ for $(2^n - 1)u[n]$. What has gone wrong?",
                "$(z - 1)X(z)$ has a pole at 2, outside the unit circle, so the theorem "
                "does not hold.",
            ),
        ],
    ),
    Assignment(
        "fractions",
        "Partial fractions",
        [
            generated("inverse", 1),
            generated("inverse", 2),
            generated("inverse", 3),
            generated("roc", 3),
            _code(
                tasks.weights,
                "For distinct `poles`, return the list of the $A_k$ in $1/\\prod_k (1 - "
                "p_k z^{-1}) = \\sum_k A_k/(1 - p_k z^{-1})$.",
                ([0.5, 1],),
                ([0.2, -0.4, 0.8],),
            ),
            Written(
                "Why expand $X(z)/z$ and not $X(z)$?",
                "Multiplying back by $z$ gives terms $z/(z - p)$, which are in the table.",
            ),
        ],
    ),
    Assignment(
        "residues",
        "Residues, series and recursion",
        [
            Question(questions.by_residues),
            Question(questions.by_division),
            generated("roc", 3),
            _code(
                tasks.series,
                "`b` and `a` are the top and bottom of a causal $X(z)$, in powers of "
                "$z^{-1}$. Return its first `count` samples.",
                ([1, 2], [1, -2, 1], 5),
                ([0, 3], [2, 1], 4),
            ),
            Written(
                "For $1/(z - 0.5)$, the residue at 0.5 suggests $x[0] = 2$. Why is $x[0] = 0$?",
                "At $n = 0$, $X(z)z^{n-1}$ also has a pole at the origin, with the residue $-2$.",
            ),
        ],
    ),
    Assignment(
        "equations",
        "Difference equations",
        [
            generated("difference-equation", 1),
            generated("difference-equation", 2),
            generated("final-value", 3),
            Question(questions.settle),
            _code(
                tasks.months_to_repay,
                "Each month a `loan` grows by the fraction `rate`, and then falls by "
                "`payment`. Return the number of months until it is 0 or less.",
                (1000, 0.01, 100),
                (5000, 0.005, 75),
                (300, 0, 40),
            ),
            Written(
                "How does the zero-input response differ from the transient?",
                "The zero-input response is what the initial values cause. The transient "
                "is all that dies away, and the input causes some of it.",
            ),
        ],
    ),
    Assignment(
        "transfer",
        "Transfer functions",
        [
            Question(
                lambda rng: TransferFunction("to-h", str(questions.second_order(rng).equation))
            ),
            Question(
                lambda rng: DifferenceEquation(
                    "to-equation",
                    questions.second_order(rng).transform.in_powers_of("z").formula_text(),
                )
            ),
            Question(questions.match_pair),
            _code(
                tasks.delay_form,
                "`top` and `bottom` are the coefficients of a causal $H(z)$ in falling "
                "powers of $z$. Return the `b` that `lfilter` needs beside `a = bottom`.",
                ([1], [1, -0.5]),
                ([2, 3], [1, 0, 0, 0.1]),
                ([1, 4], [1, 0.2]),
            ),
            Written(
                "Why can a system with more zeros than poles not run in real time?",
                "$H(z)$ then holds a positive power of $z$, so the output needs a later input.",
            ),
        ],
    ),
    Assignment(
        "stability",
        "Poles, time behaviour and stability",
        [
            generated("stability", 2),
            Question(questions.pole_radius),
            Question(questions.match_pair),
            _code(
                tasks.largest_radius,
                "Return the largest size of any pole of $1/A(z)$, where `a` is in powers "
                "of $z^{-1}$.",
                ([1, -0.5],),
                ([1, -1, 0.5],),
                ([2, 5, 2],),
            ),
            Written(
                "The running sum has a bounded impulse response. Why is it not BIBO stable?",
                "The bounded input $u[n]$ gives the output $(n + 1)u[n]$, which grows.",
            ),
        ],
    ),
    Assignment(
        "frequency",
        "Frequency response",
        [
            generated("frequency-response", 2),
            generated("frequency-response", 3),
            Question(questions.null),
            _code(
                tasks.gain_in_db,
                "Return the gain in dB at `f` hertz, for the sampling rate `fs` and lists "
                "`b` and `a` in powers of $z^{-1}$.",
                ([1, 1], [1], 100, 1000),
                ([0.2], [1, -0.8], 60, 480),
                ([1, -3], [2, 1, 0.5], 5, 40),
            ),
            Written(
                "Why does a pole at the origin change the phase but not the magnitude?",
                "Every point of the unit circle is at distance 1 from it, but at its own angle.",
            ),
        ],
    ),
    Assignment(
        "sampling",
        "The s-plane and the z-plane",
        [
            Question(questions.sampled_pole),
            Question(questions.aliased_tone),
            Question(questions.match_pair),
            _code(
                tasks.apparent,
                "Return the frequency from 0 to `fs`/2 at which a cosine of `f` hertz appears.",
                (420, 480),
                (30, 100),
                (1230, 400),
            ),
            Written(
                "Can sampling too slowly make a stable pole unstable? Why?",
                "No. $|z| = e^{\\sigma T}$ is below 1 for every $T$. Aliasing changes only "
                "the angle.",
            ),
        ],
    ),
    Assignment(
        "notch",
        "Notch filters",
        [
            Question(questions.notch),
            generated("frequency-response", 3),
            Question(questions.null),
            _code(
                tasks.notch,
                "Return `[b, a]` for a notch at `f` hertz with zeros on the unit circle "
                "and poles at radius `r`. Both lists start with 1.",
                (60, 480, 0.9),
                (50, 1000, 0.98),
            ),
            Written(
                "What do you gain and what do you lose as the poles move towards the zeros?",
                "The notch narrows, and the transient, which dies as $r^n$, lasts longer.",
            ),
        ],
    ),
    Assignment(
        "connecting",
        "Connecting systems",
        [
            Question(questions.loop),
            Question(questions.equaliser),
            Question(questions.settle),
            _code(
                tasks.loop_denominator,
                "`b` and `a` are a plant's lists, of one length. Return the denominator of "
                "the loop with negative feedback of gain `g`, unscaled.",
                ([0, 1], [1, -1.2], 0.5),
                ([0, 0.5, 0.4], [1, -1.6, 0.6], 2),
            ),
            Written(
                "Why is cancelling an unstable pole with a zero no way to stabilise a plant?",
                "The mode stays inside the system. Any initial value, noise or mismatch "
                "starts it growing.",
            ),
        ],
    ),
]
ASSIGNMENTS = {assignment.name: assignment for assignment in _ALL}
