import pytest

import railcalc
from support import CASES, case, cli, edited, errors, run

pytestmark = pytest.mark.quick


def test_json_follows_the_contract():
    record = cli("check", "coach-axle", "--format", "json").json
    (result,) = record["results"]
    assert (record["format"], record["verdict"], result["standard"]) == (1, "pass", "en-13103")
    assert result["utilisation"] == pytest.approx(0.866, abs=5e-4)
    check = next(each for each in result["checks"] if (each["id"], each["at"]) == ("surface_stress", {"section": "3"}))
    assert check["value"] == pytest.approx(79.674, abs=5e-4)
    assert (check["limit"], check["unit"], check["verdict"]) == (92.0, "MPa", "pass")
    assert result["values"]["P1"] == {"unit": "N", "axes": [], "labels": [], "data": pytest.approx(89467.2)}
    assert result["values"]["M_R"]["axes"] == ["section", "side"]
    assert result["values"]["A"]["data"][2] is None, "section 3 has no notch"


def test_a_near_miss_fails_and_shows_its_digits():
    result = cli("check", "coach-axle", "--set", "wheelset.journal_mass=14150 kg")
    assert result.code == 1
    assert "FAIL, 92.02 > 92 MPa, utilisation 1.0002" in result.words


def test_set_reaches_a_list_element_by_its_name():
    named = cli(
        "check",
        edited("coach-axle", 'name: "3"', "name: 7.10"),
        "--set",
        "axle.sections.7.10.diameter=185 mm",
        "--format",
        "json",
    )
    assert named.json["results"][0]["values"]["d"]["data"] == [130, 160, 185, 160, 185, 185]
    assert "no row of this name" in cli("check", "coach-axle", "--set", "axle.sections.9.diameter=1 mm").err


def test_explain_goes_down_to_lines_defaults_and_table_rows():
    words = cli("explain", CASES / "coach-axle.yaml", "--depth", "20", "--full").words
    line = (CASES / "coach-axle.yaml").read_text(encoding="utf-8").partition("  journal_mass:")[0].count("\n") + 1
    assert (
        "P1 = (c0 + c_P · h1 / b) · m1 · g = (0.625 + 0.075 · 1800 mm / (1000 mm)) · 12000 kg · 9.81 m/s² = 89467 N"
        in words
    )
    assert f"Input wheelset.journal_mass (coach-axle.yaml:{line})." in words and str(CASES) not in words
    assert "Default for brake.braked_share" in words
    assert "row non-powered, EA1N, hollow" in words
    assert "Governed by loaded side: left" in words
    assert "when between" in words and "with a correction" in words
    assert words.count("Mass on both journals") == 1 and "(shown elsewhere)" in words


def test_explain_takes_a_name_and_a_place_in_any_order():
    for arguments in (["K", "--at", "section=2"], ["--at", "section=2", "K"], ["K[section=2]"]):
        assert "K[section=2] = 1 + A = 1 + 0.21" in cli("explain", "coach-axle", *arguments).words
    assert "bore_stress[section=4]" in cli("explain", "coach-axle", "--at", "section=4").out
    assert "Did you mean 'sigma'?" in cli("explain", "coach-axle", "sigmaa").err
    assert "there is no section '9'" in cli("explain", "coach-axle", "K", "--at", "section=9").err


def test_sensitivities_match_a_real_change():
    slopes = cli("explain", "coach-axle", "--format", "json").json["sensitivities"]
    assert next(iter(slopes)) == "axle.sections.3.diameter"
    before, after = (
        run("en-13103", "coach-axle", {"wheelset.journal_mass": f"{mass} kg"}).utilisation for mass in (12000, 12012)
    )
    assert slopes["wheelset.journal_mass"] == pytest.approx((after / before - 1) / 0.001, rel=1e-3)


def test_a_section_on_a_step_does_not_make_a_huge_sensitivity():
    slopes = cli("explain", "coach-axle", "--set", "axle.sections.3.position=250 mm", "--format", "json").json[
        "sensitivities"
    ]
    assert max(map(abs, slopes.values())) < 4


OVERRIDE = 'override={"K[section=3]": {value: 1.3, reason: a score mark}}'


@pytest.mark.parametrize(
    "command",
    [
        ["check"],
        ["check", "--format", "json"],
        ["explain"],
        ["compare"],
        ["solve", "--max", "wheelset.journal_mass", "--between", "5 t", "20 t"],
        ["sweep", "--vary", "axle.bore=60..70 mm:2"],
    ],
)
def test_every_output_shows_an_override(command):
    assert "a score mark" in cli(command[0], "coach-axle", "--set", OVERRIDE, *command[1:]).words


def test_an_override_changes_only_its_element():
    result = run("en-13103", "coach-axle", {"override": {"K[section=3]": {"value": 1.3, "reason": "a score mark"}}})
    assert result.verdict == "fail"
    assert result.values["K"].data == pytest.approx([1.020, 1.218, 1.3, 1.015, 1, 1], abs=5e-4)
    assert result.trace("K", section="3").kind == "override"


@pytest.mark.parametrize(
    ("override", "message"),
    [
        ({"KK": {"value": 1, "reason": "x"}}, "no standard of this case has a value"),
        ({"K": {"value": 1}}, "missing"),
        ({"K": {"value": 1, "reason": " "}}, "needs a reason"),
        ({"K[section=9]": {"value": 1, "reason": "x"}}, "no section '9'"),
        ({"K[side=left]": {"value": 1, "reason": "x"}}, "does not run along"),
        ({"P1": {"value": "1 mm", "reason": "x"}}, "wrong dimension"),
        ({"K": {"value": 1, "reason": "x", "standard": "en-1310"}}, "unknown standard"),
    ],
)
def test_a_faulty_override_is_an_error(override, message):
    assert message in str(errors(run, "en-13103", "coach-axle", {"override": override})[0])


def test_doubtful_data_is_named_only_on_the_branch_taken():
    assert not run("en-13103", "coach-axle").noticed("doubtful")
    (notice,) = run("en-13103", "coach-axle", {"wheelset.guiding": True}).noticed("doubtful")
    assert (notice.id, notice.source.basis) == ("load_factors", "unverified")


def test_the_api_reads_values_in_any_unit_and_walks_the_trace():
    result = railcalc.evaluate("en-13103", railcalc.Case.from_dict(case("coach-axle").to_dict()))
    assert result.value("P1", "kN") == pytest.approx(89.4672)
    assert result.value("sigma", section="3") == pytest.approx(79.674, abs=1e-3)
    assert "differs along section" in str(errors(result.value, "sigma")[0])
    assert "cannot be given in mm" in str(errors(result.value, "P1", "mm")[0])
    steps = list(result.trace().walk())
    assert steps[-1].label == "surface_stress[section=3]"
    assert all(steps.index(child) < steps.index(step) for step in steps for child in step.children)
    assert {step.path for step in steps if step.kind == "input"} >= {"wheelset.journal_mass", "brake.force"}


def test_users_text_is_neither_markup_nor_control_codes():
    title = r'title="[bold red]x[/] :smile: \e[2J"'
    assert "[bold red]x[/] :smile: \ufffd[2J" in cli("check", "coach-axle", "--set", title).out


def test_compare_runs_what_it_can_and_says_why_not():
    coach = cli("compare", "coach-axle", "--format", "json")
    verdicts = {result["standard"]: result["verdict"] for result in coach.json["results"]}
    assert (coach.code, verdicts) == (3, {"en-13103": "pass", "bg-wagon-axle": "pass", "gost-33783": "inconclusive"})
    assert coach.json["results"][0]["roles"]["journal_force"]["value"] == pytest.approx(89467.2)
    locomotive = cli("compare", "locomotive-axle")
    assert "Section EN 13104 GOST 33783" in locomotive.words
    assert "en-13103: It does not apply. The axle is driven" in locomotive.words


def test_compare_lists_exactly_the_keys_to_add():
    skipped = railcalc.compare(case("coach-axle", without=["gost.k_h", "gost.k_c", "track.cant"])).skipped
    assert {each.standard.id: sorted(each.missing) for each in skipped if each.missing} == {
        "gost-33783": ["gost.k_c", "gost.k_h"],
        "bg-wagon-axle": ["track.cant"],
    }


def test_compare_never_skips_a_standard_that_the_case_names():
    assert errors(railcalc.compare, case("coach-axle", without=["brake.force"]))[0].key == "brake.force"
