"""A hint gets followed, so it offers only a slip of the same thing. And numbers and keys as people type them."""

from pathlib import Path

import pytest

import railcalc
from support import CASES, case, cli, edited, errors, own_result, write

pytestmark = pytest.mark.quick


def refusals(name, values):
    return errors(lambda: railcalc.check(case(name, values)))


def mend_for_key(written, known):
    body = "inputs:\n" + "".join(f"  v{n}: {{from: a.{key}, default: 1}}\n" for n, key in enumerate(known))
    (found,) = errors(own_result, body + "results: [v0]", {"a": {written: 1}})
    return found.mend


def read(text, unit, key="x"):
    return own_result(f"inputs: {{x: {{from: {key}, unit: '{unit}'}}}}\nresults: [x]", {key: text}).value("x")


@pytest.mark.parametrize(
    ("written", "known"),
    [
        ("total_coils", "active_coils"),
        ("inner_diameter", "outer_diameter"),
        ("stop_length", "installed_length"),
        ("min_force", "max_force"),
        ("sigma_1_0", "sigma_2_0"),
        ("sigma_10", "sigma_1_0"),
        ("stress_90", "stress_0"),
        ("sigma_x_0", "sigma_y_0"),
        ("tau_xz", "tau_xy"),
        ("sigma_a", "sigma"),
        ("c2", "c1"),
        ("k_h", "k_v"),
        ("unloaded", "loaded"),
    ],
)
def test_another_thing_is_listed_but_not_suggested(written, known):
    assert mend_for_key(written, [known, "other"]).startswith(f"Use one of: {known}, other.")


@pytest.mark.parametrize(
    "written", ["journal_mas", "Journal_Mass", "journal mass", "journalmass", "jounral_mass", "journel_mass"]
)
def test_a_slip_is_suggested(written):
    assert mend_for_key(written, ["journal_mass", "journal_spacing"]) == "Did you mean 'journal_mass'?"


@pytest.mark.parametrize(
    ("name", "path", "value", "listed"),
    [
        ("coach-axle", "axle.material", "EA4N", "EA1N, EA1T, EA4T"),
        ("railbus-spring", "spring.bore_diameter", "100 mm", "wire_diameter"),
        ("gost-wheel", "wheel.thickness", "20 mm", "yield_strength"),
    ],
)
def test_shipped_choices_are_listed(name, path, value, listed):
    (found,) = [each for each in refusals(name, {path: value}) if each.key == path]
    assert "Did you mean" not in found.mend and listed in found.mend


def test_a_path_of_a_study_lists_its_block():
    result = cli("sweep", "railbus-spring", "--vary", "spring.spare_coils=4..6:3")
    assert "Did you mean" not in result.err and "spring.active_coils" in result.err


@pytest.mark.parametrize(
    ("text", "unit", "listed"),
    [
        ("5 kNmm", "N*m", "Nmm, Nm, Ncm"),
        ("5 Mpsi", "GPa", "MPa"),
        ("5 Mkm", "km", "cm"),
        ("5 Mm", "km", "cm"),
        ("5 mW", "W", "kW"),
    ],
)
def test_a_unit_of_another_size_is_not_suggested(text, unit, listed):
    (found,) = errors(read, text, unit)
    assert "Did you mean" not in found.mend and listed in found.mend and "kg" not in found.mend


def test_a_unit_in_another_case_is_suggested():
    assert "Did you mean 'kN'?" in errors(read, "5 KN", "N")[0].mend


@pytest.mark.parametrize(
    ("key", "unit", "expected", "texts"),
    [
        ("x", "", 1e7, ["10^7", "10⁷", "10**7", "10^(7)"]),
        ("x", "", 2.5e7, ["2.5·10^7", "2,5x10^7", "2.5 × 10⁷", "2.5*10^7"]),
        ("x", "mm", -2, ["−2·10^-3 m", "-2·10⁻³ m"]),
        ("x", "mm", -1000, ["-10^3 mm"]),
        ("hub_diameter", "mm", 130, ["Ø130 mm", "⌀ 130 mm", "ø0.13 m"]),
        ("radius", "mm", 40, ["R40 mm", "R 4 cm"]),
    ],
)
def test_powers_of_ten_and_drawing_marks(key, unit, expected, texts):
    assert [read(text, unit, key) for text in texts] == pytest.approx([expected] * len(texts))


@pytest.mark.parametrize(
    ("text", "unit", "key", "words"),
    [
        ("Ø80 mm", "mm", "gear_radius", "factor of 2"),
        ("R65 mm", "mm", "diameter", "factor of 2"),
        ("R35 mm", "mm", "bore", "factor of 2"),
        ("Ø12 kg", "kg", "x", "not a length"),
        ("R4", "", "x", "not a length"),
        ("210^7", "", "x", "cannot read"),
        ("2.10^7", "", "x", "cannot read"),
        ("10^7.5", "", "x", "cannot read"),
        ("10^999", "", "x", "too large"),
    ],
)
def test_marks_and_powers_that_could_mislead_are_refused(text, unit, key, words):
    assert words in str(errors(read, text, unit, key)[0])


@pytest.mark.parametrize(
    ("old", "new", "encoding"),
    [("12000 kg", "12 т", "cp1251"), ("1800 mm", "1.8м", "cp1251"), ("130 mm", "Ø130 mm", "cp1252")],
)
def test_one_sign_in_a_code_page(old, new, encoding):
    text = (CASES / "coach-axle.yaml").read_text(encoding="utf-8").encode("ascii", "ignore").decode()
    Path("case.yaml").write_bytes(text.replace(old, new).encode(encoding))
    found, expected = (railcalc.check(railcalc.load_case(each)).results[0] for each in ("case.yaml", "coach-axle"))
    assert [each.utilisation for each in found.checks] == [each.utilisation for each in expected.checks]


@pytest.mark.parametrize(
    "spaced",
    [
        "format: 1",
        "kind: passenger",
        "cog_height: 1800 mm",
        "pivot_height: 350 mm",
        "deceleration_ratio: 0.25",
        "position: 550 mm",
        'name: "3"',
        "standards: [en-13103]",
    ],
)
def test_a_missing_space_is_named_on_its_own_line(spaced):
    path = edited("coach-axle", spaced, unspaced := spaced.replace(": ", ":"))
    (found,) = errors(lambda: railcalc.check(railcalc.load_case(path)))
    assert unspaced in path.read_text(encoding="utf-8").splitlines()[found.location.line - 1]
    assert "space is missing" in found.message and spaced in found.mend


def test_a_colon_inside_text_stays():
    assert railcalc.load_case(write("case.yaml", "title:\n  scale:1 to 2")).title == "scale:1 to 2"
