"""Chapter 15's numbers and keys, against python-control, SciPy and NumPy."""

import re
from random import Random

import control
import nbformat
import numpy as np
import pytest
from scipy import optimize, signal

from book.assignments import a15_control
from tests.course.contents import BOOK
from zlab.exercises import bank, problem

CELLS = nbformat.read(BOOK / "15-sampled-data-control.ipynb", as_version=4).cells
PROSE = "\n".join(cell.source for cell in CELLS if cell.cell_type == "markdown")
s, z = control.tf("s"), control.tf([1, 0], 1, 1)
DISH = 1 / (s * (s + 1))
G = control.c2d(DISH, 1)


def says(*texts):
    for text in texts:
        assert text in PROSE


def accepts(name, value):
    assert bank.find(f"control-{name}").check(value).is_right


def typed(system):
    def polynomial(c):
        return " + ".join(f"({x:.12f}) z^{k}" for k, x in enumerate(c[::-1]))

    return f"({polynomial(system.num[0][0])})/({polynomial(system.den[0][0])})"


def radius(L):
    return abs(np.roots(np.polyadd(L.den[0][0], L.num[0][0]))).max()


def limit(L):
    return optimize.brentq(lambda k: radius(k * L) - 1, 0.01, 200)


def steps(system, count=40):
    return control.step_response(system, np.arange(count) * system.dt).outputs


def listed(values, digits=3):
    return ", ".join(f"{round(value, digits) + 0:g}" for value in values)


def ramp_error(L):
    t = np.arange(600) * L.dt
    return control.forced_response(control.feedback(1, L), t, t).outputs[-1]


def phase_margin(L):
    w = optimize.brentq(lambda w: abs(L(np.exp(1j * w))) - 1, 0.01, 3)
    return np.degrees(np.angle(-L(np.exp(1j * w)))), w


def between_samples(command):
    held = np.repeat(command, 100)
    return signal.lsim(([1], [1, 1, 0]), held, np.arange(held.size) / 100, interp=False)[1]


def test_the_dish_and_its_closed_loop():
    (b1, b0), M = G.num[0][0], control.feedback(G)
    apart = control.c2d(1 / s, 1) * control.c2d(1 / (s + 1), 1)
    pole, y = max(M.poles(), key=np.imag), steps(M)
    says(f"{b1:.3f}z + {b0:.3f}", f"zero, at ${-b0 / b1:.3f}$", f"{apart.num[0][0][0]:.3f}/((z")
    says(rf"{pole.real:.1f} \pm {pole.imag:.3f}j", f"radius ${abs(pole):.3f}$", listed(y[:6]))
    analogue = control.step_response(control.feedback(DISH)).outputs.max()
    says(f"is {y.max() - 1:.0%} at the samples", f"it is {analogue - 1:.0%}")
    says(f"{between_samples(1 - y).max() - 1:.0%} between them")


def test_the_stable_gains():
    limits = {T: limit(control.c2d(DISH, T)) for T in (0.1, 0.5, 1, 2)}
    says(*(f"${limits[T]:.2f}$ at $T = {T}$" for T in (0.5, 1)), f"is ${limits[0.1]:.1f}$")
    says(f"At $T = 2$ the limit is only ${limits[2]:.2f}$")
    edge = control.feedback(limits[1] * G)
    angle = np.angle(edge.poles()).max()
    says(f"z^2 - {-edge.den[0][0][1]:.3f}z + 1", rf"\pm {angle:.2f}", f"${2 * np.pi / angle:.1f}$")
    says(f"K < {-1 / G(-1).real:.1f}", rf"\approx {radius(3 * G):.2f}")
    says(rf"\approx {ramp_error(G) / limits[1]:.3f}")


def test_the_table_of_the_delayed_loop():
    row = np.polyadd((G / z).den[0][0], G.num[0][0])[::-1].round(3)
    third = (row[0] * row - row[-1] * row[::-1])[:-1]
    says(" | ".join(f"${x:g}$" for x in row), " | ".join(f"${x:.3f}$" for x in third))
    says(f"P(-1) = {np.polyval(row[::-1], -1):.2f}")
    assert radius(G / z) > 1


def test_the_stated_jury_rule_agrees_with_the_roots():
    random, verdicts = np.random.default_rng(1), set()
    for degree in [2, 3, 4, 5] * 100:
        P = np.append(1, random.uniform(-0.9, 0.9, degree))
        row = P[::-1]
        holds = P.sum() > 0 and (-1) ** degree * np.polyval(P, -1) > 0 and abs(row[0]) < 1
        while len(row) > 3:
            row = (row[0] * row - row[-1] * row[::-1])[:-1]
            holds = holds and abs(row[0]) > abs(row[-1])
        assert holds == (abs(np.roots(P)).max() < 1)
        verdicts.add(holds)
    assert len(verdicts) == 2


def test_the_margins():
    margin, w = phase_margin(G)
    says(f"${20 * np.log10(limit(G)):.1f}$ dB", rf"${margin:.1f}^\circ$, at $\omega_c = {w:.3f}")
    says(rf"which is ${np.degrees(w):.0f}^\circ")
    margin, w = phase_margin(0.5 / (z - 1))
    says(f"margin is {limit(0.5 / (z - 1)):.0f},", f"{w:.3f}", rf"${margin:.1f}^\circ")
    fast, analogue = phase_margin(3 * control.c2d(DISH, 0.1))[0], control.margin(3 * DISH)[1]
    says(rf"${fast:.0f}^\circ$, against the amplifier's ${analogue:.0f}^\circ")


def test_the_pi_design():
    oven, total = 0.2 / (z - 0.8), z / (z - 1)
    loops = control.feedback((2 + total) * oven), control.feedback(total * oven.feedback(2))
    for loop in loops:
        assert np.sort_complex(loop.poles()) == pytest.approx([0.6 - 0.2j, 0.6 + 0.2j])
    first, second = (steps(loop).max() - 1 for loop in loops)
    says(f"overshoots by {first:.0%}", f"overshoot is {second:.0%}", f"{0.02**0.1:.3f}")


def test_the_deadbeat_designs():
    command = steps(1 / z / G, 8)
    says(listed(command[:3], 2), f"reaches ${between_samples(command).max():.2f}$")
    b = G.num[0][0] / G.num[0][0].sum()
    D = 1.582 * (z - 0.368) / (z + 0.418)
    command = steps(control.feedback(D, G), 8)
    says(f"{b[0]:.3f}z^{{-1}} + {b[1]:.3f}z^{{-2}}", listed(command[:4]))
    assert between_samples(command)[200:] == pytest.approx(1, abs=1e-3)
    assert G.num[0][0].sum() / control.c2d(DISH, 0.5).num[0][0].sum() > 3


def test_the_keys_of_the_analysis():
    accepts("hold-lag", typed(control.c2d(6 / (s + 2), 0.5)))
    accepts("hold-satellite", typed(control.c2d(1 / s**2, 0.5)))
    poles = control.feedback(2 * (0.3 * z + 0.12) / ((z - 1) * (z - 0.4))).poles()
    accepts("place-poles", {"poles": [complex(max(poles, key=np.imag))]})
    accepts("jury-range", f"{limit((0.8 * z + 0.1) / ((z - 1) * (z - 0.4))):.4f}")
    assert abs(np.roots([1, 0.2, 0.9, -0.4])).max() > 1
    accepts("jury-table", "Unstable: row 3 fails its condition.")
    accepts("jury-code", lambda c: list(c[0] * np.array(c) - c[-1] * np.array(c[::-1]))[:-1])
    period = optimize.brentq(lambda T: radius(3 * control.c2d(1 / (s + 1), T)) - 1, 0.1, 2)
    accepts("longest-period", f"{period:.4f}")
    accepts("step-error", f"{1 - steps(control.feedback(0.9 / (z - 0.7)))[-1]:.4f}")
    accepts("ramp-error", f"{ramp_error(control.tf([0.1, 0.05], [1, -1.7, 0.7], 0.2)):.4f}")
    accepts("gain-margin", f"{20 * np.log10(limit(0.25 / (z * (z - 1)))):.3f}")
    accepts("phase-margin", f"{phase_margin(0.5 / (z * (z - 1)))[0]:.2f}")
    plant = control.c2d(1 / (s * (s + 2)), 1)
    accepts("exam", f"{ramp_error(limit(plant) / 2 * plant):.4f}")


def test_the_keys_of_the_designs():
    D = (3.2 * z - 2.4) / (z - 1)
    assert sorted(control.feedback(D * 0.25 / (z - 0.9)).poles()) == pytest.approx([0.5, 0.6])
    accepts("pi-design", typed(D))
    accepts("deadbeat", typed(z * (z - 0.6) / 0.4 / (z**2 - 1)))


def test_the_controller_that_cancels_an_outside_zero_has_the_outer_roc():
    plant = (z + 0.4) * (z + 2) / ((z - 1) * (z - 0.5) * (z - 0.8))
    D = control.minreal(1 / plant / (z - 1), verbose=False)
    assert sorted(D.zeros().real) == pytest.approx([0.5, 0.8])
    # A computer runs the recursion forwards, and the series converges beyond its rate of growth.
    h = signal.lfilter(D.num[0][0], D.den[0][0], signal.unit_impulse(40))
    growth = h[-1] / h[-2]
    assert growth == pytest.approx(-2)
    exercise = bank.find("control-deadbeat-roc")
    rings = [f"|z| > {abs(growth):.0f}", "0.4 < |z| < 2", "|z| < 0.4"]
    assert [exercise.check(ring).status for ring in rings] == ["right", "wrong", "wrong"]


def numbers(text):
    return [float(x) for x in re.findall(r"\d+(?:\.\d+)?", text)]


@pytest.mark.parametrize("seed", range(12))
def test_practice_problems_and_the_assignment(seed):
    hold, jury, design = (problem("sampled-control", level, seed) for level in (1, 2, 3))
    k, a, T = numbers(hold.question)
    assert hold.check(typed(control.c2d(k / (s + a), T))).is_right
    b1, b0, _, p = numbers(jury.question)
    assert jury.check(f"{limit((b1 * z + b0) / ((z - 1) * (z - p))):.5f}").is_right
    b, a, _, real, imaginary = numbers(design.question)
    wanted = np.poly([real + 1j * imaginary, real - 1j * imaginary])
    numerator = np.polysub(wanted, np.poly([1, a]))[1:] / b
    assert design.check(typed(control.tf(numerator, [1, -1], 1))).is_right
    task = a15_control.closed_loop_poles(Random(seed))
    gain, a = numbers(task.question)
    assert task.check({"poles": [complex(max(np.roots([1, -a, gain]), key=np.imag))]}).is_right
