"""The shipped files keep to the printed order and to their folders, and earlier paths bring what they brought."""

import json
from functools import cache

import pytest

import railcalc
from railcalc.engine.authoring.contents import GUARD_SECTIONS, places_of
from railcalc.engine.documents.diagnostics import Faults
from railcalc.engine.documents.structured.parser import read_document
from railcalc.engine.standard.composing.collecting import FileCollector
from railcalc.engine.standard.composing.naming import SPACES
from railcalc.engine.standard.model.clauses import clause_key, is_within
from railcalc.engine.standard.model.standard import Standard
from railcalc.engine.standard.reading.files import StandardFile
from railcalc.engine.standard.reading.library import whole_of
from support import IDS, ROOT, own_standard, standard

pytestmark = pytest.mark.quick

STANDARDS = ROOT / "standards"
FILES = sorted(STANDARDS.glob("*/**/*.yaml"))
PRINTED = ("printed", "corrected")


@cache
def document(path):
    return read_document(path.resolve(), Faults())


def test_examples_and_figures_stand_in_their_folders():
    for path in FILES:
        content, folder = document(path), path.parent.name
        assert content.keys() == {"format", "examples"} if folder == "examples" else "examples" not in content, path
        drawn = [
            name for name, node in content.get("values", {}).items() if node.get("source", {}).get("at") == "drawing"
        ]
        assert folder == "figures" or not (drawn or "figures" in content), path
        assert folder not in ("guards", "figures") or "checks" not in content, path


def test_guards_stand_in_their_folder_unless_the_source_prints_them():
    for path in (path for path in FILES if path.parent.name != "guards"):
        content = document(path)
        kinds = [
            kind
            for kind in GUARD_SECTIONS
            for node in content.get(kind, {}).values()
            if node.get("source", {}).get("basis") not in PRINTED
        ]
        assert "intended" not in content and kinds in ([], ["rules"], ["rules", "rules"]), path


def test_every_file_belongs_to_a_standard():
    assert {path.resolve() for name in IDS for path in standard(name).paths} >= set(FILES)


@pytest.mark.parametrize(("name", "ref"), [("gost-33783", "gost-33783"), ("bg-wagon-axle", "bg-exercise")])
def test_a_file_is_named_after_a_clause_that_it_holds_and_keeps_the_printed_order(name, ref):
    loaded = standard(name)
    for path in sorted(set((STANDARDS / name).glob("*.yaml")) - {loaded.path}):
        content, clause = document(path), path.stem.removeprefix("annex-").partition("-")[0]
        items = [loaded.definitions[each] for section in ("inputs", "values") for each in content.get(section, ())]
        items += [loaded.tables[each] for each in content.get("tables", ())]
        order, cited = [], []
        for item in items:
            sources = [item.source] if item.source else [note.source for note in getattr(item, "notes", {}).values()]
            sources = [each for each in sources if each and each.ref == ref]
            cited += places_of(loaded, sources)
            if item.name in content.get("values", ()) and sources and all(each.basis in PRINTED for each in sources):
                order.append(min((clause_key(each.clause), each.equation) for each in places_of(loaded, sources)))
        assert any(is_within(place.clause, clause) for place in cited), path
        assert order == sorted(order), path


@pytest.fixture
def brought_by(monkeypatch):
    """The names that a user's standard gets with a module. Each shipped file is parsed only once."""
    read = StandardFile.read
    monkeypatch.setattr(
        StandardFile,
        "read",
        lambda file, faults, is_main: read(file, faults, is_main=True) if is_main else document(file.path),
    )

    def names(module):
        path = own_standard(f"uses: [{module}]")
        collector = FileCollector(Standard(path=path), Faults())
        collector.collect(path, [], is_main=True)
        documents = [piece.document for piece in collector.used_files.values() if piece.document]
        return {
            name for each in documents for kinds in SPACES.values() for kind in kinds for name in each.get(kind, ())
        }

    return names


def test_an_earlier_module_path_loses_no_item_and_no_guard(brought_by):
    released = json.loads((ROOT / "tests" / "released" / "module-paths.json").read_text(encoding="utf-8"))
    for entry in released["paths"]:
        names = {name for number in entry["files"].split() for name in released["files"][int(number)].split()}
        for module in entry["names"].split():
            assert names - brought_by(module) == set(), module


def test_a_module_brings_every_file_that_is_within_it(brought_by):
    for path in (path for path in FILES if "within" in document(path) and path.parent.name in ("guards", "figures")):
        own = {name for kinds in SPACES.values() for kind in kinds for name in document(path).get(kind, ())}
        assert own <= brought_by(whole_of(path).relative_to(STANDARDS).as_posix()), path


def test_a_borrowed_value_is_renamed_after_the_name_that_its_file_was_released_with():
    for module in ("common/en-axle/hub-overhang", "common/en-axle/08-hub-overhang"):
        path = own_standard(
            f"uses: [{{module: {module}, take: [o_min]}}]\nvalues: {{chain: {{value: 1}}}}\nresults: [chain]"
        )
        assert "chain_hub_overhang" in railcalc.load_standard(path).tables
