import pytest

import railcalc
from support import case, cli, edited, errors, own_result, run, standard, write

FAULTS = [
    ("  journal_mass: 12000 kg ", "  ", "wheelset.journal_mass", "missing"),
    ("journal_mass:", "journal_mas:", "wheelset.journal_mas", "Did you mean 'journal_mass'?"),
    ("  bore: 70 mm", "  bore: 70 mm\n  bore: 0 mm", "bore", "duplicate key"),
    ("  bore: 70 mm", "  boar: 70 mm", "axle.boar", "unknown key"),
    ("  bore: 70 mm", "  bore:", "axle.bore", "no value"),
    ("  bore: 70 mm", "  bore: [70 mm]", "axle.bore", "single value"),
    ("  bore: 70 mm", "bore: 70 mm\nx:", "bore", "Did you mean axle.bore?"),
    ("12000 kg", "12000 mm", "wheelset.journal_mass", "wrong dimension"),
    ("12000 kg", "12000", "wheelset.journal_mass", "has no unit"),
    ("12000 kg", "-12000 kg", "wheelset.journal_mass", "greater than 0"),
    ("12000 kg", "12,000 kg", "wheelset.journal_mass", "ambiguous"),
    ("12000 kg", "12.000 kg", "wheelset.journal_mass", "Write 12000 kg, or 12.0000 kg"),
    ("1800 mm", "1.800 mm", "vehicle.cog_height", "ambiguous"),
    ("50 kN", "50.000 N", "brake.force", "ambiguous"),
    ("friction: 0.35", "lining: cast_iron", "brake.lining", "does not suit"),
    ("  bore: 70 mm", "  mirrored: true", "axle.mirrored", "only a profile"),
    ("12000 kg", ".nan", "wheelset.journal_mass", "not a finite number"),
    ("12000 kg", "1e999 kg", "wheelset.journal_mass", "too large"),
    ("mass: 100 kg", "mass: -100 kg", "wheelset.unsprung.disc 1.mass", "-100 kg is not an allowed value"),
    ("mass: 100 kg, ", "", "wheelset.unsprung.disc 1.mass", "missing"),
    ("position: 550 mm", "position: 50 mm", "wheelset.unsprung.disc 1.position", "not between the wheels"),
    ("bore: 70 mm", "bore: 130 mm", "axle.sections.1.diameter", "bore is at least as large"),
    ("position: 366 mm", "position: 2366 mm", "axle.sections.4.position", "not lie between the two load planes"),
    ("position: 366 mm", "position: -1 mm", "axle.sections.4.position", "not lie between the two load planes"),
    ("contact_spacing: 1500 mm", "contact_spacing: 2100 mm", "wheelset.contact_spacing", "not between the journals"),
    ("radius: 40 mm", "radius: 0 mm", "axle.sections.1.radius", "greater than 0"),
    (", radius: 40 mm", "", "axle.sections.1.radius", "missing"),
    ("adjacent_diameter: 160 mm", "adjacent_diameter: 120 mm", "axle.sections.1.adjacent_diameter", "is smaller than"),
    ("notch: fillet, ", "", "axle.sections.1.diameter", "kind of notch is not given"),
    ("EA1N", "EA2N", "axle.material", "EA1N, EA1T, EA4T"),
    ('name: "2"', 'name: "1"', "axle.sections.1", "two rows have the name '1'"),
    ("tilting: false", "tilting: true", "wheelset.load_factors.c0", "tilting vehicle"),
    ("tilting: false", "tilting: maybe", "vehicle.tilting", "true or false"),
    ("position: 76.5 mm", "position: 76,5 mm", "position", "decimal comma"),
    ("k_h: 0.3", "k_h: 0.3 mm", "gost.k_h", "pure number"),
    ("radius: 250 mm", "radius: 500 mm", "brake.radius", "as large as the wheel radius"),
    ("format: 1", "format: 2", "format", "later railcalc"),
]


@pytest.mark.parametrize(("old", "new", "key", "words"), FAULTS)
@pytest.mark.quick
def test_each_fault_names_its_file_line_and_key(old, new, key, words):
    path = edited("coach-axle", old, new)
    found = next(each for each in errors(lambda: railcalc.check(railcalc.load_case(path))) if each.key == key)
    assert found.location.file == "case.yaml" and found.location.line and found.mend
    assert words in str(found)


@pytest.mark.quick
def test_all_faults_come_at_once_on_stderr():
    text = edited("coach-axle", "12000 kg", "12000").read_text()
    for old, new in (("  force: 50 kN", ""), ("EA1N", "X"), ("position: 366", "position: 9366"), ("k_v", "kv")):
        text = text.replace(old, new)
    result = cli("check", write("case.yaml", text), "--format", "json")
    assert (result.code, result.out, result.err.count("case.yaml:")) == (2, "", 5)


def _paths(node, path=""):
    entries = node.items() if isinstance(node, dict) else [(each["name"], each) for each in node]
    for key, value in entries:
        if key not in ("format", "title", "standards", "name"):
            if not isinstance(node, list):
                yield path + key
            if not isinstance(value, str):
                yield from _paths(value, f"{path}{key}.")


@pytest.mark.parametrize(
    ("name", "case_name"),
    [
        ("en-13103", "coach-axle"),
        ("en-13104", "locomotive-axle"),
        ("bg-wagon-axle", "freight-wagon"),
        ("en-13906-1", "railbus-spring"),
        ("spring-nest", "spring-nest"),
    ],
)
def test_no_key_can_be_left_out_in_silence(name, case_name):
    whole = run(name, case_name)
    for path in _paths(whole.case.to_dict()):
        try:
            result = railcalc.evaluate(standard(name), whole.case.without(path))
        except railcalc.RailcalcError:
            continue
        told = [notice for notice in result.notices if notice not in whole.notices]
        assert told or result.checks == whole.checks, path


DIVISION = """
    inputs: {x: {from: x}, guarded: {from: guarded, type: boolean}}
    values: {y: {formula: "0 if guarded else min(%s, 1)"}}
    checks: {small: {require: y <= 2}}
"""


@pytest.mark.parametrize(
    "formula", ["1 / x", "1 / (1 / x)", "sqrt(x - 1)", "ln(x)", "exp(1000 + x)", "(x - 2) ** 0.5", "normal_quantile(x)"]
)
@pytest.mark.quick
def test_a_value_that_is_not_finite_is_an_error_only_in_a_branch_taken(formula):
    assert own_result(DIVISION % formula, {"x": 0, "guarded": True}).verdict == "pass"
    (found,) = errors(own_result, DIVISION % formula, {"x": 0, "guarded": False})
    assert (found.code, found.key) == ("not-finite", "x") and "The formula of y is at" in found.mend
    assert found.message.startswith("with the value 0, 'y' cannot be computed")
    swept = railcalc.sweep(railcalc.Case.from_dict({"x": 0}), {"guarded": [True, False], "x": [0.0] * 40}, "own.yaml")
    assert [set(row) for row in swept.verdict] == [{"pass"}, {"error"}]


@pytest.mark.parametrize(
    ("name", "case_name", "values"),
    [
        ("en-13103", "locomotive-axle", {}),
        ("en-13104", "coach-axle", {}),
        ("gost-33783", "freight-wagon", {}),
        ("bg-wagon-axle", "locomotive-axle", {}),
        ("en-13906-1", "coach-axle", {}),
        ("en-13103", "coach-axle", {"axle.sections.2.adjacent_diameter": "330 mm"}),
        ("en-13103", "coach-axle", {"wheelset.journal_mass": "12 kg"}),
        ("en-13103", "coach-axle", {"axle.sections.3.part": "gear_seat", "wheelset.journal_mass": "9 t"}),
        ("en-13103", "coach-axle", {"wheelset.contact_spacing": "1130 mm", "wheelset.journal_mass": "5 t"}),
        ("en-13103", "coach-profile", {"wheelset.unsprung.disc 1.position": "800 mm", "wheelset.journal_mass": "6 t"}),
        ("en-13104", "locomotive-axle", {"drive.tooth_force": "horizontal"}),
        ("gost-33783", "coach-axle", {"axle.sections.1.part": "collar", "axle.sections.1.diameter": "160 mm"}),
        ("gost-33783", "gost-fatigue-test", {"fatigue_test.base_cycles": "2e5"}),
        ("gost-33783", "gost-tyre", {"tyre.thickness": "75 mm"}),
        ("vertical-suspension", "railbus", {"suspension.secondary_rate": "250 N/mm"}),
        ("gost-33783", "locomotive-axle", {"vehicle.static_deflection": "3 m"}),
        ("bg-wagon-axle", "coach-axle", {"vehicle.max_speed": "170 km/h"}),
        ("bg-wagon-axle", "coach-axle", {"vehicle.static_deflection": "90 mm"}),
        ("bg-wagon-axle", "freight-wagon", {"vehicle.static_deflection": "60 mm"}),
        ("bg-wagon-axle", "freight-wagon", {"vehicle.axles": 2, "vehicle.wheelbase": "9 m"}),
    ],
)
@pytest.mark.quick
def test_outside_a_range_is_inconclusive_with_a_reason(name, case_name, values):
    result = run(name, case_name, values)
    assert result.verdict == "inconclusive" and result.noticed("scope", "validity")


@pytest.mark.parametrize(
    ("name", "case_name", "values"),
    [
        ("en-13104", "locomotive-axle", {"drive.type": "none"}),
        ("gost-33783", "locomotive-axle", {"drive.type": "hollow_shaft"}),
        ("en-13103", "coach-axle", {"wheelset.load_factors": {"c0": 0.625, "c_P": 0.075, "c1": 0.15, "c2": 0.3}}),
        ("gost-33783", "gost-tyre", {"tyre.assembly_interference": "0.9 mm"}),
        ("gost-33783", "gost-reliability", {"reliability.limit_load_factor": 1.2}),
        ("gost-33783", "gost-press-fit", {"press_fit.slip_torque": "1 kN*m"}),
        ("en-13906-1", "railbus-spring", {"spring.tensile_strength": "600 MPa"}),
    ],
)
@pytest.mark.quick
def test_data_that_would_be_ignored_is_refused(name, case_name, values):
    assert [each.code for each in errors(run, name, case_name, values)] == ["rule"]


@pytest.mark.parametrize(
    ("name", "case_name", "values", "check"),
    [
        (
            "gost-33783",
            "gost-wheel",
            {"wheel.points": [{"name": "a", "stress_0": "600 MPa", "stress_180": "560 MPa"}]},
            "wheel_static",
        ),
        ("gost-33783", "gost-fatigue-test", {"fatigue_test.specimens.W8.stress": "120 MPa"}, "no_early_crack"),
        (
            "en-13906-1",
            "railbus-spring",
            {"spring.loads.laden.force": "28 kN", "spring.stop_force": "3 kN"},
            "shortest_length",
        ),
        (
            "vertical-suspension",
            "railbus",
            {"suspension.front_arm": "4 m", "suspension.rear_arm": "5 m"},
            "suspension_travel",
        ),
    ],
)
@pytest.mark.quick
def test_a_mild_input_does_not_hide_a_severe_one(name, case_name, values, check):
    assert check in {each.id for each in run(name, case_name, values).checks if each.verdict == "fail"}


@pytest.mark.quick
def test_one_bad_length_in_a_profile_is_one_error():
    assert [each.key for each in errors(run, "en-13103", "coach-profile", {"axle.profile.journal.length": "179"})] == [
        "axle.profile.journal.length"
    ]


@pytest.mark.quick
def test_a_failure_outranks_being_outside_the_range():
    assert run("gost-33783", "coach-axle", {"wheelset.journal_mass": "20 t"}).verdict == "fail"


@pytest.mark.quick
def test_no_section_and_no_standard_are_errors():
    assert "no section" in str(errors(run, "en-13103", "coach-axle", {"axle.sections": []})[0])
    assert errors(run, "en-13103", "coach-axle", {}, ["axle.sections"])[0].key == "axle.sections"
    assert errors(railcalc.check, case("coach-axle", without=["standards"]))[0].key == "standards"


@pytest.mark.quick
def test_a_crash_cannot_be_read_as_a_verdict(monkeypatch):
    monkeypatch.delenv("RAILCALC_DEBUG")
    monkeypatch.setattr("railcalc.engine.commands.checking.check", lambda *_: 1 / 0)
    result = cli("check", "coach-axle")
    assert result.code == 2 and "internal error" in result.err
