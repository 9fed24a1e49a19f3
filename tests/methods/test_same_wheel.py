"""Same design, same verdict: a wheel's result does not depend on how its outline and its numbers are written."""

import random
from functools import cache

import numpy as np
import pytest

from support import array, case, errors, run
from support.outlines import as_arcs, as_lines, corners_of, split, written

GOST = "gost-33783"
SOLID = corners_of(case("solid-wheel").to_dict()["wheel"]["outline"])
HUB_FILLETS, RIM_FILLETS = (2, 14), (3, 13)
SEEDS = range(3)
COMPARED = ("n_k", "n_wheel", "w_rim_run", "F_slip")


def design(seed):
    """The solid wheel with its web moved and other fillets. Seed 0 has a small one at the hub, and 1 at the rim."""
    generator = random.Random(seed)
    small = {0: HUB_FILLETS[0], 1: RIM_FILLETS[1]}.get(seed)
    corners = list(SOLID)
    for number in (*HUB_FILLETS, *RIM_FILLETS):
        x, r, fillet = corners[number]
        fillet = generator.uniform(1.5, 4) if number == small else fillet * generator.uniform(0.9, 1)
        corners[number] = (x + generator.uniform(-1, 1), r + generator.uniform(-1, 1), fillet)
    return corners


def checked(outline, values=None, *, worn=False):
    without = ["wheel.max_interference", *([] if worn else ["wheel.wear"])]
    return run(GOST, "solid-wheel", {"wheel.outline": outline, **(values or {})}, without)


@cache
def reference(seed, *, worn=False):
    return checked(written(design(seed)), worn=worn)


def assert_same(result, expected, tolerance=0.005):
    assert result.verdict == expected.verdict
    for name in COMPARED:
        np.testing.assert_allclose(array(result, name), array(expected, name), rtol=tolerance, err_msg=name)


def test_the_designs_have_both_verdicts():
    assert {reference(seed).verdict for seed in SEEDS} == {"pass", "fail"}


@pytest.mark.parametrize("seed", SEEDS)
def test_fillets_as_arcs(seed):
    assert_same(checked(as_arcs(design(seed))), reference(seed))


@pytest.mark.parametrize(
    ("seed", "degrees", "digits", "is_uneven"),
    [(0, 0.7, 3, False), (0, 15, 6, False), (1, 2, 2, False), (1, 9, 3, True), (2, 1, 2, True), (2, 12, 3, False)],
)
def test_fillets_as_short_lines(seed, degrees, digits, is_uneven):
    outline = as_lines(design(seed), degrees, digits, random.Random(seed) if is_uneven else None)
    assert_same(checked(outline), reference(seed), 0.01)


@pytest.mark.parametrize("degrees", [20, 45, 90])
def test_a_coarse_polygon_has_sharp_corners(degrees):
    assert "sharp inner corner" in errors(checked, as_lines(design(0), degrees))[0].message


@pytest.mark.parametrize("seed", SEEDS[1:])
def test_every_straight_side_split_in_two_new_and_worn(seed):
    outline = written(split(design(seed), random.Random(seed)))
    assert_same(checked(outline, worn=True), reference(seed, worn=True))


def test_a_point_on_the_side_of_the_rim_that_the_worn_tread_passes():
    corners = design(2)
    outline = written([*corners[:12], (130, 460), (130, 450), *corners[12:]])
    assert_same(checked(outline, worn=True), reference(2, worn=True))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_outline_in_the_other_direction(seed):
    corners = design(seed)[::-1]
    assert_same(checked([written(corners), as_arcs(corners), as_lines(corners, 5)][seed]), reference(seed))


@pytest.mark.parametrize(("seed", "unit", "size"), [(0, "m", 1000), (2, "in", 25.4)])
def test_other_units(seed, unit, size):
    values = {
        "wheel.vertical_force": f"{165e3 / 9.80665} kgf",
        "wheel.lateral_force": "0.055 MN",
        "wheel.yield_strength": "0.45 GPa",
        "wheel.interference": f"{0.2 / size:.12f} {unit}",
    }
    assert_same(checked(written(design(seed), unit=unit, size=size), values), reference(seed))
