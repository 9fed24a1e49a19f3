import pytest

from railcalc.engine.standard.model.reachability import reachable
from railcalc.engine.standard.reading.translations import catalogue_of
from support import CASES, IDS, cli, standard


@pytest.mark.parametrize("name", IDS)
def test_examples_hold_and_lint_is_clean(name):
    tested = cli("standards", "test", name, "--format", "json")
    assert tested.code == 0 and tested.json and all(example["holds"] for example in tested.json)
    assert cli("standards", "lint", name).out == "Nothing to report.\n"


@pytest.mark.parametrize("name", IDS)
def test_everything_that_a_report_can_show_has_czech(name):
    loaded = standard(name)
    used = reachable(loaded)
    items = [*loaded.definitions.items(), *loaded.tables.items(), *loaded.axes.items()]
    items = [(key, item) for key, item in items if key in used]
    items += [*loaded.parts.items(), *loaded.figures.items(), *loaded.result_tables.items()]
    items += [(key, each) for key, each in loaded.conditions.items() if each.title]
    czech = catalogue_of(loaded, "cs").entries
    assert [key for key, item in items if (key, item.title.get("en", key)) not in czech] == []
    assert len(dict(items)) == len(items), "two items would share a translation that a user gives by name"


def test_every_shared_item_serves_some_standard_and_has_a_source():
    used = {
        (name, each.definitions[name].location)
        for each in map(standard, IDS)
        for name in reachable(each)
        if name in each.definitions
    }
    everything = {(name, item.location): item for each in map(standard, IDS) for name, item in each.definitions.items()}
    assert {name for name, _ in everything.keys() - used} == {"steel_name"}  # it only labels the case
    for item in everything.values():
        sources = [note.source or item.source or note.outside for note in item.notes.values()] or [item.source]
        assert item.input or all(sources), item.name


EXPECTED = {"flat-wheel": 1, "gost-wheel": 1, "gost-rim": 1, "gost-seat-sizing": 3, "gost-strain-gauges": 3}


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.yaml")))
def test_every_case_runs_by_name_within_80_columns(name):
    result = cli("check", name)
    assert result.code == EXPECTED.get(name, 0), result.err
    assert max(map(len, result.out.splitlines())) <= 80
    assert "\x1b" not in result.out


def test_list_and_show():
    assert [entry["id"] for entry in cli("standards", "list", "--format", "json").json] == list(IDS)
    shown = cli("standards", "show", "en-13103").words
    assert "= (c0 + c_P · h1 / b) · m1 · g (As in Čota 2008, eq. 12)" in shown
    assert "wheelset.journal_mass" in shown and "printed as 0.3·P′·y" in shown
