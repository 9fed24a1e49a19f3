import json
import random
import shutil
from pathlib import Path

import pytest

import railcalc
from railcalc.engine import limits
from railcalc.engine.studies.optimising import optimum, search
from support import CASES, case, cli, errors, own_standard, write

BEAM = """
    inputs:
      b: {from: beam.width, unit: mm, above: 0 mm}
      h: {from: beam.height, unit: mm, above: 0 mm}
      n: {from: beam.count, type: integer, default: 1}
      M: {from: beam.moment, unit: N*m}
      paint: {from: beam.paint, unit: mm, default: 1 mm}
    values:
      A: {formula: n * b * h, unit: mm^2}
      sigma: {formula: 6 * M / (n * b * h**2), unit: MPa}
    checks:
      strength: {require: sigma <= unit("100 MPa")}
    validity:
      slender: {message: The beam is too slender, require: h <= 4 * b}
"""
BEAM_CASE = """
    # A beam.
    format: 1
    standards: [own]

    beam:
      width: 50 mm      # as drawn
      height: 100 mm
      moment: 2000 N*m  # measured
"""
SIZES = ("--minimise", "A", "--vary", "beam.width=5..60 mm", "--vary", "beam.height=20..120 mm", "--step", "1 mm")


@pytest.fixture
def beam():
    own_standard(BEAM)
    return railcalc.load_case(write("beam.yaml", BEAM_CASE))


def test_the_lightest_axle_is_that_of_an_exhaustive_sweep():
    axle, neck, body = case("coach-profile"), "axle.profile.neck.diameter", "axle.profile.body.diameter"
    vary = {neck: "145..160 mm", body: "145..160 mm", "axle.bore": "40..90 mm", "axle.material": ["EA1N", "EA4T"]}
    best = railcalc.optimise(axle, "m_axle", vary, step="1 mm")
    grid = vary | {neck: "145..160 mm:16", body: "145..160 mm:16", "axle.bore": "40..90 mm:51"}
    swept = railcalc.sweep(axle, grid, values=["m_axle"])
    assert best.value == pytest.approx(swept.best("m_axle")["m_axle"], rel=1e-9) and best.value < best.present
    assert best.evaluations < swept.passed.size and "not proved" in best.proof
    assert railcalc.check(axle.with_values(best.values)).verdict == best.assessment.verdict == "pass"


@pytest.mark.parametrize("seed", range(2))
def test_the_lightest_spring_is_that_of_an_exhaustive_sweep(seed):
    ranges = {
        "spring.wire_diameter": "28..42 mm",
        "spring.mean_diameter": "150..260 mm",
        "spring.active_coils": "4..10",
    }
    steps = {"spring.wire_diameter": "0.5 mm", "spring.mean_diameter": "1 mm", "spring.active_coils": 0.25}
    best = railcalc.optimize(case("railbus-spring"), "m_spring", ranges, step=steps, seed=seed)
    grid = {path: f"{text}:{count}" for (path, text), count in zip(ranges.items(), (29, 111, 25), strict=True)}
    swept = railcalc.sweep(case("railbus-spring"), grid, values=["m_spring"])
    assert best.value == pytest.approx(swept.best("m_spring")["m_spring"], rel=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_any_result_passes_lies_on_the_grid_is_repeatable_and_equals_the_sweep(beam, seed):
    generator = random.Random(seed)
    given = beam.with_values({"beam.moment": f"{generator.randint(200, 9000)} N*m"})
    low, step, largest = generator.randint(3, 9), generator.choice([0.25, 0.5]), seed % 3 == 0
    goal = "sigma" if largest else "A"
    vary = {"beam.width": f"{low}..{low + 50} mm", "beam.height": "20..140 mm", "beam.count": "1..3"}
    best, again = (railcalc.optimise(given, goal, vary, step=f"{step} mm", seed=seed, largest=largest) for _ in "ab")
    assert best.as_data() == again.as_data()
    assert railcalc.check(given.with_values(best.values)).verdict == "pass"
    assert (float(best.values["beam.width"].split()[0]) - low) % step == 0 and best.values["beam.count"] in "123"
    counts = (round(50 / step) + 1, round(120 / step) + 1, 3)
    grid = {path: f"{text}:{count}" for (path, text), count in zip(vary.items(), counts, strict=True)}
    swept = railcalc.sweep(given, grid, values=[goal]).best(goal, largest=largest)
    assert best.value == pytest.approx(swept[goal], rel=2e-3)


def test_fifteen_variables_find_a_narrow_region_that_only_validity_marks():
    names = [f"x{number}" for number in range(15)]
    inputs = ", ".join(f"{name}: {{from: {name}, unit: mm}}" for name in names)
    near = ", ".join(
        f"""near_{name}: {{message: Near, require: 'abs({name} - unit("{10 + 5 * n} mm")) <= unit("1 mm")'}}"""
        for n, name in enumerate(names)
    )
    body = (
        f"inputs: {{{inputs}}}\nvalues: {{total: {{formula: {' + '.join(names)}, unit: mm}}}}\nvalidity: {{{near}}}\n"
    )
    standard = own_standard(body + 'checks: {small: {require: total <= unit("9 m")}}')
    best = railcalc.optimise(railcalc.Case.from_dict({}), "total", dict.fromkeys(names, "0..100 mm"), standard)
    assert list(best.values.values()) == [f"{9 + 5 * n} mm" for n in range(15)]
    assert (best.present, best.present_verdict) == (None, "error")


@pytest.mark.quick
def test_it_says_what_limits_each_variable(beam):
    vary = {"beam.width": "5..60 mm", "beam.height": "20..120 mm", "beam.paint": "0..3 mm", "beam.count": "1..4"}
    seen = []
    best = railcalc.optimise(beam, "A", vary, step="1 mm", progress=lambda *pair: seen.append(pair))
    assert list(best.values.values()) == ["20 mm", "78 mm", "1 mm", "1"]
    assert best.holds["beam.height"].startswith("With 77 mm: A check of")
    assert best.holds["beam.paint"].startswith("Nothing limits it")
    assert "lower end of its range" in best.holds["beam.count"]
    assert seen == sorted(seen) and len(seen) > 2 and seen[-1] == (100, 100)
    tallest = railcalc.optimise(beam, "beam.height", {"beam.height": "0.1..0.3 m"}, largest=True, step="1 mm")
    assert (tallest.value, tallest.unit, tallest.present) == (200, "mm", 100)
    assert "inconclusive" in tallest.holds["beam.height"] and "too slender" in tallest.holds["beam.height"]


@pytest.mark.quick
def test_invalid_designs_do_not_stop_the_search(beam):
    best = railcalc.optimise(beam, "A", {"beam.width": "-60..60 mm", "beam.height": "-120..120 mm"}, step="1 mm")
    assert best.values == {"beam.width": "20 mm", "beam.height": "78 mm"}
    light = beam.with_values({"beam.moment": "0 N*m"})
    assert "not valid" in railcalc.optimise(light, "A", {"beam.height": "0..9 mm"}, step="1 mm").holds["beam.height"]


@pytest.mark.quick
def test_paths_share_a_value_and_a_default_step_gives_round_numbers(beam):
    best = railcalc.optimise(beam, "A", {"beam.width, beam.height": "10.37..99 mm"})
    assert best.values == {"beam.width": "50 mm", "beam.height": "50 mm"} and best.steps["beam.width"] == "1 mm"


@pytest.mark.quick
def test_the_written_case_differs_only_in_its_values(beam):
    run = cli("optimize", "beam.yaml", *SIZES, "--set", "beam.moment=2001 N*m", "-o", "best.yaml")
    assert run.code == 0 and "Smallest A that was found: 1560 mm^2" in run.words and "Verdict (own): PASS" in run.out
    expected = Path("beam.yaml").read_text().replace("50 mm", "20 mm").replace("100 mm", "78 mm")
    assert Path("best.yaml").read_text() == expected.replace("2000", "2001")
    assert "overwrite an input" in cli("optimise", "beam.yaml", *SIZES, "-o", "beam.yaml").err
    Path("out").mkdir()
    assert cli("optimise", "beam.yaml", *SIZES, "-o", "out/best.json", "--format", "json").json["value"] == 1560
    assert json.loads(Path("out/best.json").read_text())["standards"] == ["../own.yaml"]
    assert cli("check", "out/best.json").code == 0


def test_tables_are_followed_or_copied_into_the_written_case():
    for name in ("mixed-brakes.yaml", "mixed-brakes-profile.csv"):
        shutil.copy(CASES / name, name)
    Path("out").mkdir()
    bore, body = "axle.bore=0 mm, 30 mm", "axle.profile.body.diameter=156..160 mm"
    for given, vary, text in (
        ("mixed-brakes.yaml", bore, "profile: ../mixed-brakes-profile.csv"),
        ("mixed-brakes.yaml", body, "name: wheel seat"),
        ("mixed-brakes", bore, "name: wheel seat"),
    ):
        run = cli("optimise", given, "--minimise", "m_axle", "--vary", vary, "-o", "out/best.yaml", "--format", "json")
        assert text in Path("out/best.yaml").read_text() and "# A trailer axle" in Path("out/best.yaml").read_text()
        (result,) = railcalc.check(railcalc.load_case("out/best.yaml")).results
        assert (result.verdict, result.value("m_axle")) == ("pass", run.json["value"])
    assert Path("mixed-brakes-profile.csv").read_bytes() == (CASES / "mixed-brakes-profile.csv").read_bytes()


@pytest.mark.quick
def test_if_nothing_passes_it_shows_the_closest_and_leaves_the_file_alone(beam):
    write("best.yaml", "earlier")
    run = cli("optimise", "beam.yaml", *SIZES, "--set", "beam.moment=90 kN*m", "-o", "best.yaml")
    assert run.code == 1 and "comes closest" in run.out and "Verdict (own): FAIL" in run.out
    assert "beam.width = 60 mm" in run.words and "beam.height = 120 mm" in run.words
    assert Path("best.yaml").read_text() == "earlier" and not list(Path().glob(".railcalc*"))
    slender = railcalc.optimise(beam, "A", {"beam.height": "210..300 mm"})
    assert (slender.status, slender.assessment.verdict) == ("none_pass", "inconclusive")
    assert slender.values == {"beam.height": "210 mm"}


@pytest.mark.quick
def test_an_interrupted_search_leaves_no_file(beam, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(search.Search, "_descend", interrupt)
    before = sorted(Path().iterdir())
    assert cli("optimise", "beam.yaml", *SIZES, "-o", "best.yaml").code == 130 and sorted(Path().iterdir()) == before


@pytest.mark.quick
def test_a_plausibility_range_limits_and_a_confirmation_for_another_value_is_named(beam):
    own_standard(BEAM.replace("beam.width, unit: mm,", "beam.width, unit: mm, usual: 30 mm..80 mm,"))
    best = railcalc.optimise(beam, "A", {"beam.width": "5..60 mm"}, step="1 mm")
    assert best.values["beam.width"] == "30 mm" and "plausibility" in best.holds["beam.width"] and not best.warnings
    write("beam.yaml", BEAM_CASE.replace("50 mm", "28 mm") + "    confirm: {beam.width: The supplier has this size}\n")
    run = cli("optimise", "beam.yaml", *SIZES, "-o", "best.yaml")
    assert "Nobody has confirmed the new values" in run.words
    assert "Nobody has confirmed the new values" in Path("best.yaml").read_text().splitlines()[0]
    assert not railcalc.optimise(railcalc.load_case("beam.yaml"), "A", {"beam.height": "20..120 mm"}).warnings


def test_a_finite_element_model_is_solved_only_a_limited_number_of_times(beam, monkeypatch):
    vary, efforts = {"beam.width": "5..60 mm", "beam.height": "20..120 mm"}, []
    with monkeypatch.context() as patch:
        patch.setattr(optimum, "is_costly", lambda *_: True)
        best = railcalc.optimise(beam, "A", vary, step="0.01 mm")
    assert best.status == "found" and best.evaluations <= limits.OPTIMISED_MODELS + 2 * len(vary)
    assert "stopped at its limit" in best.proof

    def stop(self):
        efforts.append(self.effort)
        raise KeyboardInterrupt

    monkeypatch.setattr(search.Search, "run", stop)
    cli("optimise", "solid-wheel", "--minimise", "utilisation", "--vary", "wheel.outline.3.fillet=50..60 mm")
    assert efforts == [search.FOR_A_MODEL]


@pytest.mark.quick
@pytest.mark.parametrize(
    ("goal", "vary", "options", "message"),
    [
        ("B", {"beam.width": "5..9 mm"}, {}, "no value of this name"),
        ("A", {}, {}, "varies 1 to 15"),
        ("A", {f"x{n}": "1..2" for n in range(16)}, {}, "varies 1 to 15"),
        ("A", {"beam.width": "9..5 mm"}, {}, "is empty"),
        ("A", {"beam.width": "5..9"}, {}, "has no unit"),
        ("A", {"beam.width,beam.moment": "5..9 mm"}, {}, "different kinds"),
        ("A", {"beam.width": "5..9 mm", "beam.height,beam.width": "5..9 mm"}, {}, "varied twice"),
        ("A", {"beam.width": "5..9 mm"}, {"step": "1 kg"}, "fits no range"),
        ("A", {"beam.width": "5..9 mm"}, {"step": "0 mm"}, "not above zero"),
        ("A", {"beam.width": "5..9 mm"}, {"step": "1 m"}, "larger than the range"),
        ("A", {"beam.width": "5..9 mm"}, {"step": "1e-9 mm"}, "more than the limit"),
        ("A", {"beam.width": "5..9 mm"}, {"step": ["1 mm", "2 mm"]}, "two steps"),
        ("A", {"beam.count": "1..9"}, {"step": "beam.count=0.5"}, "whole number"),
        ("A", {"beam.width": "-9..-5 mm"}, {}, "not an allowed value"),
        ("A", {"beam.width": "5..9 mm"}, {"seed": -1}, "not a seed"),
    ],
)
def test_a_wrong_request_gets_a_clear_error(beam, goal, vary, options, message):
    assert message in errors(lambda: railcalc.optimise(beam, goal, vary, **options))[0].message


@pytest.mark.quick
def test_only_a_version_of_the_same_case_is_replaced(beam):
    other = write("other.yaml", "title: A spring\nspring: {wire_diameter: 30 mm}\n")
    assert cli("optimise", "beam.yaml", *SIZES, "-o", other).code == 2 and "A spring" in other.read_text()
    assert [cli("optimise", "beam.yaml", *SIZES, "-o", "best.yaml").code for _ in range(2)] == [0, 0]


@pytest.mark.quick
def test_a_standard_that_the_written_case_drops_is_named(beam):
    run = cli("optimise", "beam.yaml", *SIZES, "-s", own_standard(BEAM, "second"), "-o", "best.yaml")
    assert "NOT checked against own" in run.words and "NOT checked against own" in Path("best.yaml").read_text()
