"""What the first release read and wrote goes on working. See released/README.md."""

import json
import shutil
from pathlib import Path

import pytest
import yaml
from support import ROOT, cli, standard

import railcalc
from railcalc.engine.documents.diagnostics import NOWHERE
from railcalc.engine.records.record import digest_of
from railcalc.engine.standard.library import find_module

RELEASED = ROOT / "tests" / "released"
NAMES = json.loads((RELEASED / "names.json").read_text())


@pytest.fixture(autouse=True)
def _released_files(_scratch_folder):
    shutil.copytree(RELEASED, ".", dirs_exist_ok=True)


@pytest.mark.parametrize("name", NAMES["cases"])
def test_a_case_keeps_its_verdict_and_its_sections(name):
    assessment, released = railcalc.check(railcalc.load_case(f"{name}.yaml")), NAMES["cases"][name]
    sections = assessment.results[0].values.get("d_new")
    assert assessment.verdict == released["verdict"]
    assert "; ".join(sections.labels[0] if sections else ()).startswith(released["sections"])


@pytest.mark.parametrize("name", NAMES["standards"])
def test_a_standard_keeps_its_checks_and_values_with_their_axes(name):
    loaded, released = standard(name), NAMES["standards"][name]
    assert released["checks"].items() <= {each.name: " ".join(each.axes) for each in loaded.of_kind("checks")}.items()
    axes = {value: axes for axes, values in released["values"].items() for value in values.split()}
    assert {value: " ".join(loaded.axes_of(value)) for value in axes} == axes


@pytest.mark.parametrize("module", NAMES["modules"])
def test_a_module_keeps_its_path_and_its_names(module):
    documents = [yaml.load(path.read_text("utf-8"), yaml.BaseLoader) for path in find_module(module, Path(), NOWHERE)]
    names = {
        name for each in documents for kind in ("axes", "tables", "inputs", "values") for name in each.get(kind, ())
    }
    assert set(NAMES["modules"][module].split()) <= names


def test_a_users_standard_and_an_overlay_still_run():
    assert cli("standards", "test", "deflection").code == 0
    result = railcalc.evaluate("house-rule", railcalc.load_case("coach-axle.yaml"))
    assert (result.verdict, result.value("sigma_max", section="3")) == ("pass", pytest.approx(87.4))


def test_the_program_of_the_manual_still_runs():
    names = {}
    exec(Path("program.txt").read_text(), names)
    assert (names["result"].verdict, names["result"].value("P1", "kN")) == ("pass", pytest.approx(89.467, abs=1e-3))
    assert names["bores"][names["swept"].passed].max() == pytest.approx(87.5)


@pytest.mark.parametrize("name", ["coach", "spring", "rod", "overlay", "modules"])
def test_a_record_whose_results_come_out_again_holds(name):
    result = cli("verify", f"{name}.record.json")
    assert result.code == 0 and "made by railcalc 0.1.0" in result.words


def test_an_old_record_is_told_what_is_checked_and_said_today():
    words = cli("verify", "coach.record.json").words
    assert "now also checks surface_stress[section=left wheel]" in words and "text was not seen" in words


def test_a_corrected_result_is_explained_and_never_called_altered():
    verified = cli("verify", "false-pass.record.json")
    assert verified.code == 3 and "altered" not in verified.words
    assert "verdict: the record has pass, but it computes as fail" in verified.words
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


def test_a_forged_governing_check_of_an_old_record_is_found():
    data = json.loads(Path("coach.record.json").read_text())
    data["results"][0]["governing"]["utilisation"] = 0.1
    Path("forged.json").write_text(json.dumps({**data, "digest": digest_of(data)}))
    assert cli("verify", "forged.json").code == 1
