"""Russian and Bulgarian reports hold no untranslated text."""

import html
import re
import subprocess

import pytest
import yaml

import railcalc
from railcalc.engine.authoring.translating.shipped import shipped_catalogues
from railcalc.engine.documents.catalogues import current_entries, key_of, read_po
from railcalc.engine.expressions.functions import AXIS_FUNCTIONS, FUNCTIONS
from railcalc.engine.expressions.unit_table import UNIT_TABLE
from railcalc.engine.expressions.units import with_unit_signs
from railcalc.engine.output.languages import load_locale
from railcalc.engine.output.report.blocks import Picture, Worked
from railcalc.engine.output.report.chapters import make_body
from railcalc.engine.output.report.cover import make_cover
from railcalc.engine.results.member_descriptions import with_member_descriptions
from railcalc.engine.results.notes import NoteGroup
from railcalc.engine.solvers import SOLVERS
from railcalc.engine.solvers.interface import Solver
from support import CASES, IDS, ROOT, case, program, standard

OWN_LANGUAGE = {"gost-33783": "ru", "bg-wagon-axle": "bg"}
SHIPPED = [
    (name, path.stem)
    for path in sorted(CASES.glob("*.yaml"))
    for name in yaml.safe_load(path.read_text(encoding="utf-8")).get("standards", ())
    if name in OWN_LANGUAGE
]
CATALOGUES = [*(ROOT / "standards").rglob("*.po"), *(ROOT / "engine").rglob("*.po")]
WORD = re.compile(r"[A-Za-z]{2,}\d*")
BLOCK = re.compile(r"блока? [a-z_.]+|\([a-z]+\)|--[a-z]+")  # a block of a case by its key, or a flag
PROPER_NAMES = (
    "railcalc",
    "Bonatrans Group",
    "Bonatrans",
    "EA1N",
    "EA4T",
    "Čota",
    "Nápravy kolejových vozidel",
    "lg",
)
# Key paths, names with an underscore, file names, ids and digests.
IDENTIFIER = re.compile(r"[\w/-]*[A-Za-z\]](?:[._/][\w\[\]*-]+)+|\b[a-z]+(?:-[a-z0-9]+)+\b|\b[0-9a-f]{12,}\b")


def placeholders(text):
    return sorted(re.findall(r"{(\w+)}", text))


def sources_of(loaded):
    for kind in ("definitions", "tables", "functions", "conditions"):
        yield from (item.source for item in getattr(loaded, kind).values())
    yield from (note.source for each in loaded.definitions.values() for note in each.notes.values())
    yield from (row.source for table in loaded.tables.values() for row in table.rows)


def names_in(data):
    """The title of a case and the names of its elements."""
    if isinstance(data, list):
        return [name for each in data for name in names_in(each)]
    if isinstance(data, dict):
        return [str(data[key]) for key in ("title", "name") if key in data] + names_in(list(data.values()))
    return []


@pytest.mark.parametrize("language", OWN_LANGUAGE.values())
def test_every_phrase_is_translated_with_its_placeholders(language):
    phrases = load_locale(language).phrases
    assert set(load_locale("cs").phrases) - set(phrases) == set()
    assert [each for each, text in phrases.items() if placeholders(each) != placeholders(text)] == []
    assert [text for text in phrases.values() if not re.search("[А-я№]", text)] == []


def test_no_shipped_catalogue_has_a_missing_stale_or_obsolete_entry():
    """Run `railcalc standards translate standards/`, and translate what it leaves empty or marks as fuzzy."""
    updated = dict(shipped_catalogues([standard(name) for name in IDS]))
    assert set(updated) == set(CATALOGUES)
    for path, catalogue in updated.items():
        assert [entry.msgid for entry in catalogue if not entry.translated()] == [], path
        assert set(map(key_of, catalogue)) == set(current_entries(read_po(path))), path


def test_gettext_accepts_every_shipped_catalogue():
    for path in CATALOGUES:
        subprocess.run([program("msgfmt"), "--check", "-o", "checked.mo", path], check=True)


def lines_of(piece):
    """The words of a piece of a report, without the symbols of its formulas."""
    if isinstance(piece, str):
        yield piece
    elif isinstance(piece, Picture):
        yield piece.caption
        yield from map(html.unescape, re.findall(r"<text[^>]*>([^<]+)<", piece.svg))
    elif isinstance(piece, Worked):
        yield from lines_of([piece.title, piece.notes, piece.source, piece.equation, piece.condition])
    elif isinstance(piece, NoteGroup):
        yield from (piece.heading, *piece.lines)
    elif isinstance(piece, list | tuple):
        for each in piece:
            yield from lines_of(each)
    elif getattr(piece, "kind", "") != "symbol":
        for field in getattr(piece, "__dataclass_fields__", ()):
            if field not in ("kind", "verdict", "result", "subject", "symbol_of", "places"):
                yield from lines_of(getattr(piece, field))


def report_lines(name, given):
    assessment = railcalc.check(given, [standard(name)])
    locale = with_member_descriptions(load_locale(OWN_LANGUAGE[name]), assessment.results)
    with with_unit_signs(locale.unit_signs):
        return set(lines_of([make_cover(assessment, locale, "sha256:0"), make_body(assessment, locale, full=False)]))


def english_in(lines, name, given):
    """The Latin words that are neither the user's nor names, each with a line that holds it."""
    loaded = standard(name)
    # The user's own texts go first, the longest before its parts. What a source prints is quoted as it stands.
    quoted = {*names_in(given.data), *(each.printed for each in sources_of(loaded) if each), *PROPER_NAMES}
    quoted |= {each.replace("_", " ") for each in loaded.definitions}  # as a value without a symbol is printed
    own = re.compile("|".join(rf"(?<!\w){re.escape(each)}(?!\w)" for each in sorted(quoted - {""}, key=len)[::-1]))
    allowed = {*FUNCTIONS, *AXIS_FUNCTIONS, *loaded.axes, "of"}
    allowed |= {name for function in loaded.functions.values() for name in function.arguments}
    allowed |= {column.name for table in loaded.tables.values() for column in table.columns}
    allowed |= {name for step in SOLVERS.values() if not isinstance(step, Solver) for name in step.arguments}
    if OWN_LANGUAGE[name] == "bg":
        allowed |= {symbol for symbol, _, _ in UNIT_TABLE}
    found = {}
    for line in lines:
        # A list of unused keys names a whole block by its key alone.
        others = ", ".join(each for each in line.split(", ") if each not in given.data or "." not in line)
        rest = IDENTIFIER.sub(" ", own.sub("_", BLOCK.sub(" ", others)))
        found |= dict.fromkeys(set(WORD.findall(rest)) - allowed, line)
    return found


@pytest.mark.parametrize(("name", "case_name"), SHIPPED)
@pytest.mark.usefixtures("readable_figures")
def test_a_report_holds_no_english(name, case_name):
    given = case(case_name)
    assert english_in(report_lines(name, given), name, given) == {}


def test_the_search_finds_english():
    lines = ["Результат: pass", "Safety margin", "140 MPa", "нет drive.gear_radius"]
    assert set(english_in(lines, "gost-33783", case("locomotive-axle"))) == {"pass", "Safety", "margin", "MPa"}


def test_notices_write_their_numbers_in_the_language():
    given = case("locomotive-axle", {"gost.k_h": 0.021, "wheelset.wheel_diameter": "12.5 m"})
    text = "\n".join(report_lines("gost-33783", given))
    assert "значения: 0,1 … 1." in text and "значения: 250 … 2300 мм" in text
    assert "(wheel.tests) = стендовые" in "\n".join(report_lines("gost-33783", case("gost-wheel")))
