"""GOST's wheel, rim and fits from an outline."""

import json
import math
import os
import subprocess
import sys

import ezdxf
import numpy as np
import openpyxl
import pytest

import railcalc
from support import CASES, array, case, cli, edited, errors, run, standard, write
from support.everywhere import assert_workbook_follows
from support.reports import text_of

GOST = "gost-33783"
FLAT = case("flat-wheel").to_dict()["wheel"]["outline"]
LIGHT = {"wheel.lateral_force": "22 kN"}  # with which the flat wheel passes


def flat(values=None, without=()):
    return run(GOST, "flat-wheel", values, without)


def points(*pairs):
    return [{"x": f"{x} mm", "r": f"{r} mm"} for x, r in pairs]


def moved(outline, by, sign=1):
    return [{**point, "x": f"{by + sign * float(point['x'].split()[0])} mm"} for point in outline]


def reasons(result):
    return [notice.id for notice in result.noticed("validity")]


def test_the_flat_wheel_gets_every_verdict_from_its_outline_alone():
    verdicts = {
        check["id"]: check["verdict"]
        for check in cli("check", "flat-wheel", "--format", "json").json["results"][0]["checks"]
    }
    assert verdicts == {
        "wheel_static": "pass",
        "wheel_fatigue": "fail",
        "press_fit_margin": "pass",
        "press_fit_force": "pass",
        "press_fit_hub_yield": "pass",
    }
    assert flat(LIGHT).verdict == "pass"
    assert {"plasticity", "thermal_stress", "worn_wheel"} <= {each.id for each in flat(LIGHT).noticed("not_assessed")}


def test_the_flat_wheel_has_the_stresses_and_the_shift_of_a_separate_program():
    overlay = "format: 1\nid: probed\nextends: gost-33783\nresults: [w_foot]\nvalues:\n"
    overlay += """  w_foot: {formula: 'shift_x(of=wheel_run, x=0, r=unit("408 mm"), angle=0)', unit: mm}\n"""
    bare = case("flat-wheel", {"wheel.interference": "0 mm", "wheel.axle_bore": "60 mm"})
    result = railcalc.evaluate(write("probed.yaml", overlay), bare)
    assert result.value("w_foot") == pytest.approx(-1.057, rel=0.01)
    assert result.values["sigma_eq_web"].axes[0] == "turn"
    np.testing.assert_allclose(array(result, "sigma_eq_web").reshape(2, -1).max(1), [228.7, 84.8], rtol=0.01)
    assert result.value("r_worst", web_face="inner") == pytest.approx(172, abs=3)


@pytest.mark.parametrize("name", ["flat-wheel", "tyred-wheel"])
def test_no_station_is_worse_than_the_points_that_are_checked(name):
    """Every station, given as a point with its components, goes through the checks as results from outside do."""
    result = run(GOST, name, without=["wheel.web"] if name == "flat-wheel" else [])
    along, around = (array(result, each).reshape(2, -1) for each in ("sigma_along", "sigma_round"))
    zeros = {f"{key}_{turn}": "0 MPa" for key in ("sigma_z", "tau_xy", "tau_yz", "tau_zx") for turn in (0, 180)}
    points = [
        {"name": f"p{n}", **zeros}
        | {
            f"sigma_{key}_{turn}": f"{each[row, n]:.9e} MPa"
            for key, each in (("x", along), ("y", around))
            for row, turn in enumerate((0, 180))
        }
        for n in range(along.shape[1])
    ]
    kept = ("type", "yield_strength", "endurance_limit", "test_mean_stress", "tests")
    wheel = {key: value for key, value in result.case.to_dict()["wheel"].items() if key in kept}
    outside = railcalc.evaluate(standard(GOST), railcalc.Case.from_dict({"wheel": {**wheel, "points": points}}))
    for check in ("wheel_static", "wheel_fatigue"):
        theirs, ours = (max(each.utilisation for each in one.checks if each.id == check) for one in (outside, result))
        assert ours == pytest.approx(theirs, rel=1e-7)


def test_the_worn_wheel_is_the_new_one_with_its_tread_turned_down():
    both = flat({"wheel.wear": "25 mm"})
    turned = [{**point, "r": f"{r - 25 * (r > 440)} mm"} for point in FLAT for r in [float(point["r"].split()[0])]]
    drawn_worn = flat({"wheel.outline": turned, "wheel.flange_contact.r": "445 mm"})
    assert both.value("n_wheel", point="inner face, worn") == pytest.approx(
        drawn_worn.value("n_wheel", point="inner face"), rel=1e-3
    )
    assert both.value("n_wheel", point="inner face") == flat().value("n_wheel", point="inner face")
    assert both.value("w_rim") == pytest.approx(drawn_worn.value("w_rim"), rel=1e-3)
    assert both.value("w_rim") < flat().value("w_rim")
    (fault,) = errors(flat, {"wheel.wear": "60 mm"})
    assert fault.key == "wheel.wear" and "thick at its outer face" in fault.message


def test_the_forces_come_from_the_axle_where_the_case_has_one():
    wheel = case("flat-wheel", without=["wheel.vertical_force", "wheel.lateral_force", "wheel.axle_bore"]).to_dict()[
        "wheel"
    ]
    result = run(GOST, "coach-axle", {"wheel": wheel})
    assert (result.value("S_held"), result.value("Y_held")) == pytest.approx(
        (result.value("S_wheel", "kN"), result.value("Y_rail", "kN"))
    )
    assert result.value("d_shaft_bore") == 70 and "hub_as_axle" in reasons(result)
    assert "vertical_force_as_axle" in reasons(
        run(GOST, "coach-axle", {"wheel": {**wheel, "vertical_force": "100 kN"}})
    )


def test_a_tyre_on_a_solid_disc_has_the_pressure_of_lame():
    """The centre is a full disc as wide as its tyre, whose flange is no more than a bump."""
    values = {
        "wheel.outline": points((0, 95), (0, 380), (135, 380), (135, 95)),
        "tyre.outline": points((0, 380), (0, 450), (135, 450), (135, 380)),
        "wheel.flange_contact.r": "450 mm",
        "wheel.web": {"from": "150 mm", "to": "300 mm"},
    }
    result = run(GOST, "tyred-wheel", values)
    worn = 420
    assert result.value("p_band") == pytest.approx(210e3 * 0.7 / 760 * (worn**2 - 380**2) / (2 * worn**2), rel=0.005)
    assert result.value("M_cold", "N*mm") == pytest.approx(math.pi * 760**2 / 2 * 0.2 * result.value("p_band") * 135)


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ({"brake.type": "wheel_discs"}, "web_carries_no_discs"),
        (
            {"brakes": [{"name": "a", "type": "axle_discs"}, {"name": "b", "type": "wheel_discs"}]},
            "web_carries_no_discs",
        ),
        ({"vehicle.max_speed": "251 km/h"}, "spin_is_negligible"),
        ({"wheel.wear": "43 mm"}, "rim_is_thick_enough"),
        ({"wheel.outline.3.x": "0.05 mm", "wheel.outline.3.fillet": "8 mm"}, "corner_is_in_millimetres"),
        ({"brake.type": "blocks_one_side"}, "tread_is_not_braked"),
        ({"brakes": [{"name": "a", "type": "blocks_both_sides"}]}, "tread_is_not_braked"),
        ({"wheel.type": "rolled_centre"}, "tyre_is_in_the_model"),
        ({"wheel.axle_yield_strength": "200 MPa", "wheel.axle_bore": "150 mm"}, "shaft_stays_elastic"),
        ({"wheel.max_interference": "0.43 mm"}, "hub_stays_elastic"),
        ({"press_fit.interference": "0.3 mm"}, "fit_is_as_drawn"),
        ({"wheel.interference": "0.158 mm", "press_fit.slip_force": "1150 kN"}, "slip_force_as_run"),
        ({"wheel.lateral_force": "32 kN", "rim.displacement": "-0.495 mm"}, "rim_displacement_as_run"),
        ({"wheel.outline": moved(FLAT, -25), "wheel.flange_contact.x": "10 mm"}, "outline_starts_at_rim_face"),
        ({"wheel.outline": moved(FLAT, 135, -1), "wheel.flange_contact.r": "460 mm"}, "force_is_on_the_flange"),
        ({"wheel.flange_contact": {"x": "10 mm", "r": "488 mm"}}, "force_is_on_the_flange"),
        (
            {"press_fit.diameter": "197 mm", "press_fit.length": "160 mm", "press_fit.slip_force": "3000 kN"},
            "other_fit_is_not_the_hub",
        ),
        ({"wheel.flange_contact": {"x": "0 mm", "r": "420 mm"}}, "force_is_on_the_flange"),
    ],
)
def test_what_the_run_cannot_answer_is_no_pass(values, reason):
    result = flat({**LIGHT, **values})
    assert result.verdict != "pass" and reason in reasons(result)


def test_a_tyre_that_is_worn_thin_or_off_its_centre_is_no_pass():
    centre = case("tyred-wheel").to_dict()["wheel"]["outline"]
    assert run(GOST, "tyred-wheel").verdict == "pass"
    assert "tyre_sits_on_centre" in reasons(run(GOST, "tyred-wheel", {"wheel.outline": moved(centre, -80)}))
    assert "rim_is_thick_enough" in reasons(run(GOST, "tyred-wheel", {"wheel.wear": "55 mm"}))
    assert "wheel.wear" in [fault.key for fault in errors(run, GOST, "tyred-wheel", {"wheel.wear": "75 mm"})]


@pytest.mark.parametrize(
    "outline",
    [
        [*FLAT[:12], *points((76, 408)), *FLAT[13:]],
        [*FLAT[:12], *points((76, 407.4)), *FLAT[13:]],
        [*FLAT[:3], *points((56, 408)), *FLAT[4:]],
        [*FLAT[:13], *points((80, 135)), *FLAT[14:]],
        [
            *FLAT[:3],
            *points((56, 420), (48, 420), (48, 408)),
            *FLAT[4:12],
            *points((84, 408), (84, 420), (76, 420)),
            *FLAT[13:],
        ],
    ],
)
def test_a_sharp_corner_at_a_level_shoulder_or_between_lips_is_refused(outline):
    (fault,) = errors(flat, {**LIGHT, "wheel.outline": outline}, ["wheel.web"])
    assert "sharp inner corner" in fault.message


def test_a_range_up_to_the_point_of_load_does_not_converge():
    outline = [point for point in FLAT if point["r"] not in ("470 mm", "488 mm")]
    values = {
        "wheel.outline": [*outline[:5], {"x": "0 mm", "r": "460 mm"}, *outline[5:]],
        "wheel.flange_contact.r": "460 mm",
    }
    assert "run_has_converged" in reasons(flat({**values, "wheel.web.to": "460 mm"}))


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "words"),
    [
        (
            "    - {x: 150 mm, r: 99 mm}\n",
            "",
            33,
            "15.r",
            "is open: it starts at x = -10 mm, r = 99 mm and ends at x = 150 mm",
        ),
        ("{x: 76 mm, r: 395 mm,", "{x: 46 mm, r: 395 mm,", 31, "13.x", "crosses itself"),
        (
            "r: 395 mm, fillet: 40 mm}",
            "r: 395 mm, fillet: 90 mm}",
            22,
            "4.fillet",
            "at x = 56 mm, r = 395 mm does not fit",
        ),
        (
            "80 mm, r: 142 mm, fillet: 40 mm",
            "80 mm, r: 142 mm",
            32,
            "14.x",
            "sharp inner corner at x = 80 mm, r = 142 mm",
        ),
        ("{x: 25 mm, r: 488 mm}", "{x: 25 mm, r: 488 mm, arc: 5 mm}", 25, "7.arc", "cannot span"),
        ("{x: 135 mm, r: 408 mm}", "{x: 135 mm, r: 408 mm, arc: 500 mm}", 31, "13.fillet", "beside an arc"),
        ("{x: 35 mm, r: 470 mm}\n  web", "{x: 40 mm, r: 470 mm}\n  web", 16, "flange_contact.x", "mm off the surface"),
        ("rolling_circle: 70 mm", "rolling_circle: 145 mm", 15, "rolling_circle", "off the tread"),
        ("axle_bore: 0 mm", "axle_bore: 200 mm", 14, "axle_bore", "as large as the hub's"),
    ],
)
def test_a_faulty_outline_is_told_at_its_place(old, new, line, key, words):
    (fault,) = errors(railcalc.check, railcalc.load_case(edited("flat-wheel", old, new)))
    assert (fault.location.line, fault.key.removeprefix("wheel.").removeprefix("outline.")) == (line, key)
    assert words in fault.message and fault.mend


def same_as_flat(outline, rel=1e-6):
    result, expected = flat({"wheel.outline": outline}), flat()
    for name in ("sigma_eq_max", "F_slip", "w_rim"):
        assert result.value(name) == pytest.approx(expected.value(name), rel=rel)


def test_an_outline_may_run_backwards_be_closed_or_stand_in_a_table(tmp_path):
    same_as_flat(FLAT[::-1], 3e-3)
    same_as_flat([*FLAT, FLAT[0]])
    rows = [
        ["X [mm]", "R [mm]", "Fillet [mm]"],
        *([p.get(key, "").removesuffix(" mm") for key in ("x", "r", "fillet")] for p in FLAT),
    ]
    same_as_flat(str(write(tmp_path / "wheel.csv", "\n".join(";".join(row) for row in rows))))
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save("wheel.xlsx")
    same_as_flat(str(tmp_path / "wheel.xlsx"))


def polyline():
    """The flat wheel as (x, y, bulge), with its fillets worked out here."""
    points = [complex(*(float(point[key].split()[0]) for key in "xr")) for point in FLAT]
    for before, corner, after, point in zip(np.roll(points, 1), points, np.roll(points, -1), FLAT, strict=True):
        incoming, outgoing = ((b - a) / abs(b - a) for a, b in ((before, corner), (corner, after)))
        turn = np.angle(outgoing / incoming)
        reach = 40 * math.tan(abs(turn) / 2) * ("fillet" in point)
        if reach:
            yield (corner - reach * incoming).real, (corner - reach * incoming).imag, math.tan(turn / 4)
        yield (corner + reach * outgoing).real, (corner + reach * outgoing).imag, 0


def drawing(change=len, scale=1, units=4):
    document = ezdxf.new(units=units)
    space = document.modelspace()
    space.add_lwpolyline([(x / scale, y / scale, bulge) for x, y, bulge in polyline()], "xyb", close=True)
    change(space)
    document.saveas("wheel.dxf")
    return os.path.abspath("wheel.dxf")  # noqa: PTH100


def exploded(space):
    """As loose lines and arcs in any order, with a mirrored arc, a centre line and a note."""
    space[0].explode()
    arc = space.query("ARC")[0]
    x, y, _ = arc.dxf.center
    space.add_arc((-x, y), 40, 180 - arc.dxf.end_angle, 180 - arc.dxf.start_angle, dxfattribs={"extrusion": (0, 0, -1)})
    space.delete_entity(arc)
    space.add_line((-50, 0), (200, 0))
    space.add_text("Section A-A")


def test_an_outline_may_be_a_drawing():
    same_as_flat(drawing(), 3e-3)
    same_as_flat(drawing(scale=25.4, units=1), 3e-3)
    same_as_flat(drawing(exploded), 3e-3)
    assert "1 TEXT" in flat({"wheel.outline": drawing(exploded)}).noticed("warning")[0].message


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda space: (exploded(space), space.delete_entity(space.query("LINE")[0])), "is open at x = -10 mm"),
        (lambda space: space.add_line((0, 408), (0, 488)), "drawn twice, at x = 0 mm"),
        (lambda space: space.add_lwpolyline([(60, 200), (70, 200), (65, 210)], close=True), "second outline"),
        (lambda space: space.add_spline([(0, 0), (1, 1), (2, 0)]), "has a SPLINE"),
        (lambda space: space.delete_all_entities(), "0 lines and arcs"),
    ],
)
def test_a_faulty_drawing_is_told(change, words):
    assert words in errors(flat, {"wheel.outline": drawing(change)})[0].message


def test_a_file_that_is_no_drawing_is_told(tmp_path):
    assert errors(flat, {"wheel.outline": str(write(tmp_path / "wheel.dxf", "x,r\n1,2\n"))})[0].code == "drawing"


@pytest.mark.parametrize(
    ("path", "between", "largest"),
    [
        ("wheel.lateral_force", ("20 kN", "70 kN"), True),
        ("wheel.interference", ("0.1 mm", "0.3 mm"), False),
        ("wheel.outline.14.x", ("68 mm", "90 mm"), False),
    ],
)
def test_solve_finds_the_edge_over_a_load_an_interference_and_a_point(path, between, largest, coarse_scan):
    values = {**LIGHT, "rim": {}}
    light = case("flat-wheel", values)
    solution = railcalc.solve(light, path, between, standard(GOST), largest=largest)
    beyond = solution.value * (1.005 if largest else 0.995)
    verdicts = [flat({**values, path: f"{each} {solution.unit}"}).verdict for each in (solution.printed, beyond)]
    assert (solution.status, verdicts) == ("found", ["pass", "fail"])


def test_the_report_and_the_trace_state_the_model(readable_figures):
    cli("report", "tyred-wheel", "-o", "report.html")
    report = text_of("report.html")
    for words in (
        "fixed at both ends",
        "Convergence of the finite-element model",
        "= 150 kN",
        "Von Mises stress at 0°",
    ):
        assert words in report
    assert report.count("Stress along both faces") == 1 and "pressure along the seat of the tyre" in report
    assert report.count("Inner face at 180°") == 1 and report.count("Tread: worn") == 3
    trace = cli("explain", "flat-wheel", "wheel_static").words
    assert "fixed at both ends" in trace and "wheel.outline.3.fillet" in trace
    assert "wheel.outline.3.x" in cli("diff", "flat-wheel", "flat-wheel", "--set", "wheel.outline.3.x=49 mm").words


def test_the_workbook_follows_a_limit_and_goes_stale_with_a_load_or_a_point():
    live, stale = [{"wheel.endurance_limit": 60}], [{"wheel.vertical_force": 210}, {"wheel.outline.3.x": 49}]
    assert_workbook_follows(standard(GOST), case("flat-wheel", LIGHT), live, stale)


def test_a_record_verifies_with_other_kernels_of_linear_algebra():
    assert cli("check", CASES / "tyred-wheel.yaml", "-o", "record.json").code == 0
    other = {**os.environ, "OPENBLAS_CORETYPE": "Nehalem", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", "railcalc", "verify", "record.json", "--format", "json"]
    assert json.loads(subprocess.run(command, env=other, capture_output=True, text=True).stdout)["status"] == "holds"
