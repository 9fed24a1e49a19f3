"""The body of revolution as a step of the language: against closed forms, statics and CalculiX."""

import json
import math
import random
import re
import subprocess
import sys

import numpy as np
import pytest

import railcalc
from railcalc.engine import limits
from railcalc.engine.solvers.revolution import harmonics
from railcalc.engine.solvers.revolution.responses import responses_of
from support import array, calculix, cli, errors, own_result, own_standard, program, standard, write
from support.everywhere import assert_sweep_agrees
from support.revolved import STANDARD, corners, load, model, own_wheel, web_stresses

SHAFT = corners([(0, 0), (0, 70), (40, 70), (60, 50, 20), (440, 50, 20), (460, 70), (500, 70), (500, 0)], held=[0])
PLATE = corners([(0, 0), (0, 500), (10, 500), (10, 0)], held=[1])


def solved(case):
    return railcalc.evaluate(standard(STANDARD), case)


@pytest.fixture
def afresh():
    """For a test that changes how a geometry is solved."""
    responses_of.cache_clear()
    yield responses_of.cache_clear
    responses_of.cache_clear()


@pytest.mark.quick
def test_a_trace_names_a_solution_and_its_readings_in_words():
    case = write("plate.json", json.dumps(model(PLATE, [load(0, 0, 0, 5)], 100, 400).to_dict()))
    folded, full = (cli("explain", case, "along", "-s", STANDARD, *more).words for more in ([], ["--full"]))
    assert "= read from the finite-element solution =" in folded and "run = finite-element solution" in folded
    assert "body_of_revolution" not in folded and "stress_along" not in folded
    assert "body_of_revolution(" in full and "stress_along(of: finite-element solution," in full


def test_the_closed_forms_among_its_examples_hold():
    assert cli("standards", "test", STANDARD).code == 0


@pytest.mark.parametrize(("load_angle", "angle"), [(0, 0), (0, 180), (40, 130), (40, 100)])
@pytest.mark.quick
def test_a_shaft_has_the_bending_and_shear_stresses_of_saint_venant(load_angle, angle):
    result = solved(model(SHAFT, [load(500, 60, -90, 50, load_angle)], 50, 50, angle=f"{angle} deg"))
    xs, between = array(result, "xs"), math.radians(angle - load_angle)
    middle = (xs > 170) & (xs < 330)
    bending = 50e3 * (500 - xs[middle]) / (math.pi * 100**3 / 32) * math.cos(between)
    shear = (1 + 2 * 0.3) / (1 + 0.3) * 50e3 / (math.pi * 50**2) * abs(math.sin(between))
    np.testing.assert_allclose(array(result, "along")[middle], bending, atol=0.4)
    np.testing.assert_allclose(array(result, "around")[middle], 0, atol=0.4)
    np.testing.assert_allclose(abs(array(result, "shear")[middle]), shear, atol=0.1)


@pytest.mark.quick
def test_a_clamped_plate_under_a_central_force_has_the_moments_of_a_thin_plate():
    result = solved(model(PLATE, [load(0, 0, 0, 5)], 100, 400))
    radii, factor = array(result, "rs")[1], 6 / 10**2 * 5e3 / (4 * math.pi)
    np.testing.assert_allclose(array(result, "along")[1], factor * (1.3 * np.log(500 / radii) - 1), atol=0.25)
    np.testing.assert_allclose(array(result, "around")[1], factor * (1.3 * np.log(500 / radii) - 0.3), atol=0.25)


def test_the_supports_balance_any_loads():
    generator = random.Random(5)
    for _ in range(3):
        loads = [(generator.uniform(-180, 180), generator.uniform(5, 40), generator.uniform(0, 360)) for _ in range(2)]
        result = solved(model(SHAFT, [load(480, 70, *each) for each in loads], 50, 50))
        directions, forces, angles = np.array(loads).T
        directions, angles = np.radians(directions), np.radians(angles)
        assert result.value("held_x") == pytest.approx(-forces @ np.cos(directions), abs=1e-4)
        assert result.value("held_r") == pytest.approx(-forces @ (np.sin(directions) * np.cos(angles)), abs=1e-4)


def test_a_fit_opens_where_it_would_have_to_pull():
    """A thin tube that is bent over the edge of a thick ring lifts off just behind that edge."""
    shaft = corners([(-60, 48), (-60, 50), (200, 50), (200, 48)], held=[0])
    sleeve = corners([(0, 50), (0, 90), (60, 90), (60, 50)], body=1)
    result = solved(model(shaft + sleeve, [load(200, 49, 0, 0)], 60, 80, interference="0.05 mm", assessed=1))
    opened = STANDARD.read_text().replace("start=0.9", "start=0.05, end=0.1").replace("./elastic-body-examples", "")
    behind_edge = railcalc.evaluate(write("opened.yaml", opened), result.case).value("p_end")
    assert result.value("p") > 1 and behind_edge == pytest.approx(0, abs=1e-6)


def test_our_own_wheel_agrees_with_calculix_in_three_dimensions(tmp_path):
    run = calculix.run(program("ccx"), tmp_path, 6, 16)
    ours = web_stresses(standard(STANDARD), run.places)
    assert np.abs(ours - run.stresses).max() < 0.02 * ours.max()
    assert ours.max() == pytest.approx(run.largest(0), rel=0.01)
    assert solved(own_wheel()).value("u") == pytest.approx(run.shift, rel=0.002)


def test_the_harmonics_that_are_not_solved_one_by_one_are_as_good(afresh, monkeypatch):
    quick = solved(own_wheel())
    afresh()
    monkeypatch.setattr(harmonics, "_SOLVED", (2, 3, 4, 6, 9, 13, 19, 27, 38, 52, 64))
    thorough = solved(own_wheel())
    for name in ("along", "around"):
        np.testing.assert_allclose(array(quick, name), array(thorough, name), atol=0.6)


def test_a_run_that_reaches_the_limit_of_its_mesh_is_no_pass_and_one_past_it_an_error(afresh, monkeypatch):
    assert solved(own_wheel()).verdict == "pass"
    afresh()
    monkeypatch.setattr(limits, "MESH_TRIANGLES", 650)
    assert solved(own_wheel()).verdict == "inconclusive"
    afresh()
    monkeypatch.setattr(limits, "MESH_TRIANGLES", 100)
    assert "within the limit of 100 triangles" in errors(solved, own_wheel())[0].message


def test_a_sweep_agrees_with_single_runs_and_solves_each_geometry_once(afresh):
    assert assert_sweep_agrees(standard(STANDARD), own_wheel(), "loads.2.force", ["55 kN", "90 kN"]) == ["pass", "fail"]
    assert responses_of.cache_info().misses == 1
    fillets = ["45 mm", "3 mm", "400 mm"]
    assert assert_sweep_agrees(standard(STANDARD), own_wheel(), "corners.7.fillet", fillets) == [
        "pass",
        "fail",
        "error",
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("force=F, ", "", "lacks its argument 'force'"),
        ("force=F", "forse=F", "Did you mean 'force'"),
        ("force=F", "force=at_x", "dimension mismatch: 'force'"),
        ("x=x,", "x=at_x,", "cannot run along load"),
        ("over=(corner, load)", "over=corner", "not allowed in this form"),
        ("reaction_x(of=run)", "reaction_x(of=assessed)", "is not a solution of its model"),
        ("force=F", "force=F, force=F", "once"),
        ("reaction_x(of=run)", "eigenvalues(of=run)", "not allowed in this form"),
    ],
)
@pytest.mark.quick
def test_a_faulty_call_is_told(old, new, words):
    text = STANDARD.read_text().replace("./elastic-body-examples", "").replace(old, new)
    assert words in str(errors(railcalc.load_standard, write("faulty.yaml", text))[0])


@pytest.mark.quick
def test_a_standard_may_have_as_many_axes_as_the_limit_says():
    axes = ", ".join(f"a{number}: [{'p, q' if number % 25 == 0 else 'p'}]" for number in range(limits.AXES))
    body = f"""
        axes: {{{axes}}}
        inputs: {{x: {{from: x}}}}
        tables: {{t: {{keys: {{k: text}}, columns: {{c: number}}, rows: [[p, 1], [q, 2]]}}}}
        values:
          y: {{root: {{of: y**2 == x * t(a0) * t(a50), between: [0, 9]}}}}
          z: {{recurrence: {{over: a25, first: normal_cdf(0), next: z + y}}}}
          w: {{formula: "cumsum(z, over=a25, by=-z)"}}
        checks: {{low: {{require: "max(z, over=(a0, a25, a50)) <= 5"}}}}
    """
    assert own_result(body, {"x": 4}).utilisation == pytest.approx(0.9)
    assert assert_sweep_agrees(own_standard(body), railcalc.Case.from_dict({"x": 4}), "x", ["4", "9"]) == [
        "pass",
        "fail",
    ]


def test_a_command_without_a_model_loads_none_of_its_libraries():
    code = """if True:
        import sys
        from railcalc.cli import main
        for name in ("gost-wheel", "gost-press-fit", "locomotive-axle"):
            assert main(["report", name, "-o", "report.html"]) != 2
        print(sorted({"scipy", "pythoncdt", "ezdxf", "starlette", "uvicorn", "ruamel"} & set(sys.modules)))
    """
    assert subprocess.check_output([sys.executable, "-c", code], text=True).splitlines()[-1] == "[]"


def test_the_stations_stay_in_place_under_other_loads():
    other = own_wheel().with_values({"loads.2.force": "5 kN"})
    np.testing.assert_array_equal(array(solved(other), "rs"), array(solved(own_wheel()), "rs"))


@pytest.mark.parametrize(
    ("given", "point", "key"),
    [
        ("load_x=at_x, load_r=at_r", (520, 30), "loads.1.x"),
        ("load_x=at_x, load_r=at_r", (480, 90), "loads.1.r"),
        ('load_x=unit("520 mm"), load_r=at_r', (0, 30), "loads.1.r"),
        ('load_x=unit("480 mm"), load_r=unit("90 mm")', (0, 0), "corners.6.r"),
    ],
)
@pytest.mark.quick
def test_a_load_off_the_surface_names_a_key_of_the_case(given, point, key):
    text = re.sub(r"load_x=at_x,\s+load_r=at_r", given, STANDARD.read_text(encoding="utf-8"))
    path = write("body.yaml", text.replace("uses: [./elastic-body-examples]", ""))
    (found,) = errors(railcalc.evaluate, path, model(SHAFT, [load(*point, -90, 10)], 45, 55))
    assert found.key == key and "20 mm off the surface" in found.message
