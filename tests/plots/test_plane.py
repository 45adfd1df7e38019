import io

import numpy as np
import pytest
from matplotlib.transforms import Bbox
from PIL import Image

from zlab import Sequence, System, Transform, ZlabError
from zlab.plots import panels, pole_zero


def marks(plot, name):
    (drawn,) = [each for each in plot.axes[0].lines if each.get_gid() == name]
    return drawn.get_marker(), np.sort_complex(drawn.get_xydata() @ [1, 1j])


def shaded(plot, radii):
    """Whether the picture is tinted at each radius, along a ray that meets no mark."""
    image = Image.open(io.BytesIO(plot._repr_png_()[0])).convert("RGB")
    to_fraction = plot.axes[0].transData - plot.figure.transFigure
    points = to_fraction.transform([(r * np.cos(0.8), r * np.sin(0.8)) for r in radii])
    pixels = [image.getpixel((x * image.width, (1 - y) * image.height)) for x, y in points]
    return [blue - red > 20 for red, _, blue in pixels]


def test_crosses_and_rings_lie_at_the_roots():
    b, a = [1, 0.5, -3], [1, -0.9, 0.81]
    plot = pole_zero(System(b=b, a=a))
    for name, shape, coefficients in [("poles", "x", a), ("zeros", "o", b)]:
        marker, points = marks(plot, name)
        assert marker == shape
        np.testing.assert_allclose(points, np.sort_complex(np.roots(coefficients)))
    assert plot.axes[0].get_xlim()[0] < -2


def test_only_repeated_roots_are_numbered():
    plot = pole_zero(Transform("(z + 1)^2 (z - 2)/(z - 0.5)^3"))
    assert {text.xy: text.get_text() for text in plot.axes[0].texts} == {
        (-1, 0): "2",
        (0.5, 0): "3",
    }


@pytest.mark.parametrize("columns", [1, 2, 3])
@pytest.mark.parametrize(
    "formula",
    [
        "z^2/(z^2 - 0.3z + 0.045)",
        "z^2/(z^2 - 0.5z + 0.125)",
        "z^2/((z - 0.15)(z - 0.5))",
        "(z - 0.5)^2/(z - 0.52)^4",
        "z^12/((z - 0.02)^3 (z^2 - 0.5z + 0.085))",
    ],
)
def test_a_multiplicity_covers_no_mark_and_no_other_number(formula, columns):
    plot = panels(*[pole_zero(Transform(formula))] * columns, columns=columns)
    plot._repr_png_()
    plot.figure.draw_without_rendering()
    ax, half = plot.axes[0], 4.5 * plot.figure.dpi / 72
    roots = [z for name in ("poles", "zeros") for z in marks(plot, name)[1]]
    centres = ax.transData.transform([(z.real, z.imag) for z in roots])
    taken = [Bbox([centre - half, centre + half]) for centre in centres]
    assert ax.texts
    for text in ax.texts:
        # The extent includes room for descenders, which digits do not have.
        box = text.get_window_extent().shrunk(1, 0.75).anchored("N", text.get_window_extent())
        assert box.count_overlaps(taken) == 0
        taken.append(box)


@pytest.mark.parametrize(
    ("roc", "expected"),
    [
        ("|z| < 0.5", [True, False, False]),
        ("0.5 < |z| < 2", [False, True, False]),
        ("|z| > 2", [False, False, True]),
    ],
)
def test_the_roc_and_nothing_else_is_shaded(roc, expected):
    plot = pole_zero(Transform("z/((z - 0.5)(z - 2))", roc=roc))
    assert shaded(plot, [0.3, 1.4, 3.3]) == expected


def test_a_finite_sequence_shades_the_whole_plane_unless_told_not_to():
    X = Transform("z^-2")
    assert shaded(pole_zero(X), [0.6, 1.6]) == [True, True]
    assert shaded(pole_zero(X, roc=False), [0.6, 1.6]) == [False, False]


def test_the_unit_circle_is_round_and_in_view():
    (ax,) = pole_zero(Transform("z/(z - 0.1)")).axes
    (circle,) = [patch for patch in ax.patches if patch.get_gid() == "unit-circle"]
    assert (circle.center, circle.radius, ax.get_aspect()) == ((0, 0), 1, 1)
    assert min(ax.get_xlim()[1], ax.get_ylim()[1]) > 1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: pole_zero(Sequence("u[n]")), "ztransform"),
        (lambda: pole_zero("z/(z - 1)"), "not a str"),
        (lambda: pole_zero(Transform("z/(z - a)")), "subs"),
        (lambda: pole_zero(Transform("z/(z - 1)"), roc="|z| < 1"), "with_roc"),
        (lambda: pole_zero(Transform("log(1 + 0.5z^-1)")), "rational|ratio of polynomials"),
    ],
)
def test_bad_input_is_explained(call, message):
    with pytest.raises(ZlabError, match=message):
        call()
