"""The z-plane: poles, zeros, the unit circle and the region of convergence."""

import math

from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.patches import Circle, Wedge
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Bbox

from zlab import System, Transform
from zlab.errors import ZlabError
from zlab.palette import LIGHT
from zlab.plots.inputs import require_numeric
from zlab.plots.plot import Panel, Plot, draw_or_plot
from zlab.plots.style import annotate

# In points.
_MARK_SIZE = 9
_NUMBER_GAPS = (6, 12)

Roots = list[tuple[complex, int]]


def pole_zero(
    subject: Transform | System,
    *,
    roc: bool = True,
    title: str | None = None,
    ax: Axes | None = None,
) -> Plot | None:
    """Draw poles as crosses and zeros as rings, with the unit circle and the shaded ROC.

    A number beside a mark is its multiplicity. `roc=False` leaves the shading out. With `ax`,
    this draws there and returns nothing.

    >>> pole_zero(Transform("z/(z - 0.5)", roc="|z| > 0.5"))  # doctest: +SKIP
    """
    transform = subject.transform if isinstance(subject, System) else subject
    if not isinstance(transform, Transform):
        raise ZlabError(
            f"pole_zero draws a Transform or a System, not a {type(subject).__name__}. "
            'Try pole_zero(Transform("z/(z - 0.5)")), or pole_zero(x.ztransform()) for a Sequence.'
        )
    if not isinstance(roc, bool):
        raise ZlabError("Here roc is True or False. To shade another region, use X.with_roc(...).")
    require_numeric(transform.parameters)
    poles = [(complex(pole), count) for pole, count in transform.poles.items()]
    zeros = [(complex(zero), count) for zero, count in transform.zeros.items()]
    reach = 1.3 * max([1.0] + [abs(root) for root, _ in poles + zeros])

    def draw(axes: Axes) -> None:
        if roc:
            _shade(axes, float(transform.roc.inner), float(transform.roc.outer), reach)
        _draw_plane(axes, reach)
        _mark(axes, zeros, "zero", "o")
        _mark(axes, poles, "pole", "x")
        _number_repeats(axes, {"zero": zeros, "pole": poles}, reach)
        annotate(axes, xlabel="Re $z$", ylabel="Im $z$", title=title)

    description = f"z-plane with {transform.roc} shaded" if roc else "z-plane"
    return draw_or_plot([Panel(draw, description, width=3.8, height=3.6)], ax)


def _draw_plane(ax: Axes, reach: float) -> None:
    ax.axhline(0, color=LIGHT["muted"], linewidth=0.6)
    ax.axvline(0, color=LIGHT["muted"], linewidth=0.6)
    ax.add_patch(Circle((0, 0), 1, fill=False, color=LIGHT["muted"], gid="unit-circle"))
    ax.set(xlim=(-reach, reach), ylim=(-reach, reach), aspect="equal")
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5]))


def _shade(ax: Axes, inner: float, outer: float, reach: float) -> None:
    # An endless region stops far outside the frame, so that it still fills a wider view.
    edge = 20 * reach if math.isinf(outer) else outer
    fill = to_rgba(LIGHT["roc"], 0.3)
    ax.add_patch(
        Wedge((0, 0), edge, 0, 360, width=edge - inner, facecolor=fill, linewidth=0, gid="roc")
    )
    for radius in (inner, outer):
        if 0 < radius < math.inf:
            ax.add_patch(
                Circle((0, 0), radius, fill=False, color=LIGHT["sequence"], linestyle="--")
            )


def _mark(ax: Axes, roots: Roots, role: str, marker: str) -> None:
    ax.plot(
        [root.real for root, _ in roots],
        [root.imag for root, _ in roots],
        linestyle="none",
        marker=marker,
        markersize=_MARK_SIZE,
        markeredgewidth=2,
        markerfacecolor="none",
        color=LIGHT[role],
        gid=f"{role}s",
    )


def _number_repeats(ax: Axes, roots: dict[str, Roots], reach: float) -> None:
    # The layout is not final yet, but it changes the axes' size only a little.
    scale = min(ax.bbox.size) * 72 / ax.figure.dpi / (2 * reach)
    half = _MARK_SIZE / 2 + 1
    centres = [root * scale for group in roots.values() for root, _ in group]
    taken = [Bbox.from_bounds(z.real - half, z.imag - half, 2 * half, 2 * half) for z in centres]
    for role, group in roots.items():
        for root, count in group:
            if count == 1:
                continue
            number = ax.annotate(
                str(count),
                (root.real, root.imag),
                xytext=(0, 0),
                textcoords="offset points",
                color=LIGHT[role],
                fontweight="bold",
            )
            at, size = root * scale, float(number.get_fontsize())
            box = _clearest_corner(at, 0.7 * size * len(str(count)), 0.75 * size, taken)
            number.set_position((round(box.x0 - at.real, 3), round(box.y0 - at.imag, 3)))
            taken.append(box)


def _clearest_corner(at: complex, width: float, height: float, taken: list[Bbox]) -> Bbox:
    """The place beside a mark that covers least, and the upper right if that is free."""
    places = [
        Bbox.from_bounds(at.real + x, at.imag + y, width, height)
        for gap in _NUMBER_GAPS
        for y in (gap, -gap - height)
        for x in (gap, -gap - width)
    ]
    return min(places, key=lambda place: place.count_overlaps(taken))
