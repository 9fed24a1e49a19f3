"""What earlier releases read and wrote goes on working. See released/README.md."""

import json
import shutil
from pathlib import Path

import pytest
import yaml

import railcalc
from railcalc.engine.documents.diagnostics import NOWHERE
from railcalc.engine.records.record import digest_of
from railcalc.engine.standard.loading import load_module
from railcalc.engine.standard.reading.library import find_module
from railcalc.engine.standard.reading.translations import catalogue_of
from support import ROOT, case, cli, own_standard, run, standard

RELEASED = ROOT / "tests" / "released"


def entries_of(file, part=None):
    """Each entry of this file in either release, with the folder that it stands in."""
    for folder in (".", "0.2.0"):
        entries = json.loads((RELEASED / folder / file).read_text(encoding="utf-8"))
        for name, entry in (entries[part] if part else entries).items():
            yield pytest.param(Path(folder), name, entry, id=f"{folder}/{name}")


@pytest.fixture(autouse=True)
def _released_files(_scratch_folder):
    shutil.copytree(RELEASED, ".", dirs_exist_ok=True)


@pytest.mark.parametrize(("folder", "name", "released"), list(entries_of("names.json", "cases")))
def test_a_case_keeps_its_verdict_and_its_sections(folder, name, released):
    assessment = railcalc.check(railcalc.load_case(folder / f"{name}.yaml"))
    sections = assessment.results[0].values.get("d_new")
    assert assessment.verdict == released["verdict"]
    assert "; ".join(sections.labels[0] if sections else ()).startswith(released["sections"])


@pytest.mark.parametrize(("folder", "name", "released"), list(entries_of("names.json", "standards")))
def test_a_standard_keeps_its_checks_and_values_with_their_axes(folder, name, released):
    loaded = standard(name)
    assert released["checks"].items() <= {each.name: " ".join(each.axes) for each in loaded.of_kind("checks")}.items()
    axes = {value: axes for axes, values in released["values"].items() for value in values.split()}
    assert {value: " ".join(loaded.axes_of(value)) for value in axes} == axes


@pytest.mark.parametrize(("folder", "module", "names"), list(entries_of("names.json", "modules")))
def test_a_module_keeps_its_path_and_its_names(folder, module, names):
    # A module of 0.2.0 may since have handed some of its items on to another that it uses.
    paths = find_module(module, Path(), NOWHERE) if folder == Path() else load_module(module).paths
    documents = [yaml.load(path.read_text("utf-8"), yaml.BaseLoader) for path in paths if path.suffix == ".yaml"]
    kinds = ("axes", "tables", "functions", "inputs", "values")
    assert set(names.split()) - {name for each in documents for kind in kinds for name in each.get(kind, ())} == set()


@pytest.mark.parametrize(("folder", "run_name", "names"), list(entries_of("values.json")))
def test_the_record_of_a_shipped_case_keeps_its_values(folder, run_name, names):
    case_name, method = run_name.split(":")
    assert set(names.split()) - run(method, case_name).values.keys() == set()


@pytest.mark.parametrize("name", ["confirmed-brake", "confirmed-list", "house-steel", "crack"])
def test_a_record_with_confirmations_overrides_or_an_own_steel_holds(name):
    result = cli("verify", f"0.2.0/{name}.record.json")
    assert result.code == 0 and "made by railcalc 0.2.0" in result.words


@pytest.mark.quick
def test_a_record_whose_cycles_count_otherwise_now_is_told_why():
    result = cli("verify", "0.2.0/spring-nest.record.json")
    assert result.code == 3 and "Since 0.3.0: All load cycles that" in result.words


def test_a_users_standard_and_an_overlay_still_run():
    assert cli("standards", "test", "deflection").code == 0
    result = railcalc.evaluate("house-rule", railcalc.load_case("coach-axle.yaml"))
    assert (result.verdict, result.value("sigma_max", section="3")) == ("pass", pytest.approx(87.4))


@pytest.mark.quick
def test_the_program_of_the_manual_still_runs():
    names = {}
    exec(Path("program.txt").read_text(), names)
    assert (names["result"].verdict, names["result"].value("P1", "kN")) == ("pass", pytest.approx(89.467, abs=1e-3))
    assert names["bores"][names["swept"].passed].max() == pytest.approx(87.5)


@pytest.mark.parametrize("name", ["coach", "spring", "rod", "overlay", "modules"])
def test_a_record_whose_results_come_out_again_holds(name):
    result = cli("verify", f"{name}.record.json")
    assert result.code == 0 and "made by railcalc 0.1.0" in result.words


@pytest.mark.quick
def test_an_old_record_is_told_what_is_checked_and_said_today():
    words = cli("verify", "coach.record.json").words
    assert "now also checks surface_stress[section=left wheel]" in words and "text was not seen" in words


@pytest.mark.quick
def test_a_corrected_result_is_explained_and_never_called_altered():
    verified = cli("verify", "false-pass.record.json")
    assert verified.code == 3 and "altered" not in verified.words
    assert "verdict: the record has pass, but the new calculation gives fail" in verified.words
    changes = ["--set=wheelset.journal_mass=15 t", "--set=axle.sections.3.position=245 mm"]
    difference = cli("diff", "false-pass.record.json", "coach-axle.yaml", *changes)
    assert "verdict: pass → fail" in difference.words and "Inputs that changed" not in difference.words
    for result in (verified, difference):
        assert "Since 0.2.0: A listed wheel seat is checked on both rolling circles" in result.words


def test_an_old_record_that_powershell_garbled_holds():
    garbled = Path("rod.record.json").read_bytes().decode("cp852")
    Path("garbled.json").write_text(garbled, encoding="utf-16")
    assert "Táhlo" not in garbled and cli("verify", "garbled.json").code == 0


def test_a_comment_in_an_overlay_changes_nothing_for_its_old_record_but_a_formula_does():
    overlay = Path("house-rule.yaml")
    overlay.write_text(overlay.read_text() + "# Reviewed.\n")
    assert cli("verify", "overlay.record.json").code == 0
    overlay.write_text(overlay.read_text().replace("* inherited", "* 1 * inherited"))
    edited = cli("verify", "overlay.record.json")
    assert edited.code == 3 and "same results" in edited.words


@pytest.mark.quick
def test_a_forged_governing_check_of_an_old_record_is_found():
    data = json.loads(Path("coach.record.json").read_text())
    data["results"][0]["governing"]["utilisation"] = 0.1
    Path("forged.json").write_text(json.dumps({**data, "digest": digest_of(data)}))
    assert cli("verify", "forged.json").code == 1


def translated_report(case, *arguments):
    assert cli("report", case, *arguments, "-o", "report.html").code == 0
    return Path("report.html").read_text(encoding="utf-8")


def test_a_users_translations_in_yaml_are_still_shown():
    text = translated_report("0.2.0/translations/rod-case.yaml", "--lang", "cs")
    czech = ("Táhlo", "Síla v táhle", "Napětí v táhle", "Pevnost táhla", "konec: u rámu", "rovnováha sil", "Výsledek")
    assert [each for each in czech if each not in text] == []


def test_a_language_file_in_yaml_is_still_read():
    text = translated_report("0.2.0/translations/rod-case.yaml", "--lang", "0.2.0/translations/de.yaml")
    german = ("Zugstange: alle Nachweise sind erfüllt.", "Ergebnis", "Festigkeit der Stange", "N/qmm", "0,75")
    assert [each for each in german if each not in text] == []


def test_an_overlay_still_translates_by_name_and_uses_modules_of_translations():
    text = translated_report("coach-axle.yaml", "-s", "0.2.0/translations/house.yaml", "--lang", "cs")
    assert all(each in text for each in ("Podniková mez", "Výška těžiště podle výkresu", "Únava na povrchu"))


TRANSLATION_MODULES = """
    common/cs common/cs-en-axles common/cs-springs common/en-axle/cs common/spring/cs common/axle/bg common/axle/cs
    common/axle/ru common/vehicle/bg common/vehicle/cs common/vehicle/ru common/wheelset/bg common/wheelset/cs
    common/wheelset/ru bg-wagon-axle/bg bg-wagon-axle/cs en-13103/cs en-13104/cs en-13906-1/cs en-13906-1/cs-cycles
    en-13906-1/cs-duties gost-33783/cs-axle gost-33783/cs-outline gost-33783/cs-parts gost-33783/ru-axle
    gost-33783/ru-outline gost-33783/ru-parts spring-nest/cs vertical-suspension/cs
"""


@pytest.mark.parametrize("module", TRANSLATION_MODULES.split())
def test_a_module_of_translations_still_brings_them(module):
    loaded, language = railcalc.load_standard(own_standard(f"uses: [{module}]")), Path(module).name[:2]
    assert len(catalogue_of(loaded, language).entries) > 10
    assert cli("standards", "show", module).code == 0


def drop_the_failing_checks(result):
    result["checks"] = [each for each in result["checks"] if each["verdict"] != "fail"]
    result["governing"] = result["checks"][0]


def halve_the_roles(result):
    for step in result["roles"].values():
        step["value"] /= 2


@pytest.mark.parametrize(
    "forge",
    [
        lambda result: result.update(governing=min(result["checks"], key=lambda each: each["utilisation"])),
        lambda result: result.update(notices=[], departures=[]),
        lambda result: result["checks"].remove(min(result["checks"], key=lambda each: each["utilisation"])),
        lambda result: result.update(roles=dict(zip(result["roles"], reversed(result["roles"].values()), strict=True))),
        drop_the_failing_checks,
        halve_the_roles,
    ],
)
def test_a_forged_record_does_not_hold_by_naming_an_earlier_release(forge):
    heavy = {"wheelset.journal_mass": "16 t", "override": {"P1": {"value": "120 kN", "reason": "Measured on the line"}}}
    data = {**railcalc.to_record(railcalc.check(case("coach-axle", heavy))), "engine": "0.2.0"}
    for holds in (True, False):
        Path("old.json").write_text(json.dumps({**data, "digest": digest_of(data)}))
        assert (railcalc.verify("old.json").status == "holds") == holds
        forge(data["results"][0])


def test_an_old_pass_at_a_section_with_an_open_guard_is_named_and_explained():
    groove = {"axle.bore": "0 mm", "axle.profile.neck.notch": "groove", "wheelset.journal_mass": "16 t"}
    today = railcalc.check(case("coach-profile", groove), "gost-33783")
    data = {**railcalc.to_record(today), "engine": "0.2.0"}
    (result,) = data["results"]
    for check in (*result["checks"], result["governing"]):
        check["verdict"] = check["verdict"].replace("inconclusive", "pass")
    Path("old.json").write_text(json.dumps({**data, "digest": digest_of(data)}))
    verified = cli("verify", "old.json")
    assert verified.code == 0 and "now called inconclusive" in verified.words and "neck" in verified.words
    assert any(reason.startswith("Since 0.4.0") for reason in railcalc.diff("old.json", today).reasons)


@pytest.mark.parametrize("module", ["lengths", "stresses", "stability", "limits", "fatigue", "diagrams"])
def test_a_spring_module_of_the_first_release_still_loads_by_itself(module):
    own = own_standard(f"uses: [en-13906-1/{module}]\nresults: [R]")
    result = railcalc.evaluate(own, railcalc.load_case("railbus-spring.yaml"))
    assert result.value("R") == run("en-13906-1", "railbus-spring.yaml").value("R")
