"""Translating a standard in gettext catalogues."""

import codecs
import shutil
import subprocess
from pathlib import Path

import polib
import pytest

import railcalc
from railcalc.engine.output.languages import load_locale
from support import ROOT, cli, errors, own_standard, program, standard, write

ROD = """
    title: Tie rod
    axes: {end: {title: End, labels: [left, right]}}
    inputs:
      F: {title: %s, from: force, unit: kN}
      s: {title: Play, from: play, unit: mm, default: 1 mm}
      z: {title: Play, from: lift, unit: mm, default: 2 mm}
    checks: {light: {title: Light load, require: 'F * (1 if end == "left" else 0.5) * s / z <= unit("5 kN")'}}
"""
HEADER = 'msgid ""\nmsgstr ""\n"Language: de\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n\n'
VERDICT = 'msgid "Verdict"\nmsgstr "Prüfergebnis"\n'


def translate(*arguments):
    result = cli("standards", "translate", *arguments)
    assert result.code == 0, result.err
    return result.out


def entries(path):
    return {(entry.msgctxt, entry.msgid): entry for entry in polib.pofile(str(path))}


def fill_in(path, texts):
    """As a translator does, by the name of an item or else the English."""
    file = polib.pofile(str(path))
    for entry in file:
        if text := texts.get(entry.msgctxt) or texts.get(entry.msgid):
            entry.msgstr, entry.tcomment, entry.flags = text, "Asked the designer.", []
    file.save()


def report(language, name="own"):
    result = cli("report", write("case.yaml", "force: 1.5 kN"), "-s", name, "--lang", language, "-o", "report.html")
    assert result.code == 0, result.err
    return Path("report.html").read_text(encoding="utf-8")


def said(path, name, language="cs"):
    loaded = railcalc.load_standard(path)
    return load_locale(language).text_of(loaded, name, loaded.title_of(name))


@pytest.mark.parametrize(("name", "catalogue"), [("own", "own.cs.po"), ("own/standard", "own/translations/cs.po")])
def test_a_users_standard_gets_a_catalogue_that_its_reports_read(name, catalogue):
    write(f"{name}.yaml", own_standard(ROD % "Force", "draft").read_text().replace("draft", "own"))
    assert f"{Path(catalogue)}: 0 translated, 9 missing" in translate("own", "--lang", "cs")
    fill_in(catalogue, {"F": "Tah", "s": "Vůle", "z": "Zdvih", "left": "u rámu"})
    text = report("cs")
    assert all(each in text for each in ("Tah", "Vůle", "Zdvih", "u rámu", "Light load", "Výsledek"))
    assert "Tah" not in report("en")


@pytest.mark.quick
def test_a_changed_text_is_shown_in_english_and_then_marked_as_stale():
    translate(own_standard(ROD % "Force"), "--lang", "cs")
    fill_in("own.cs.po", {"F": "Tah"})
    own_standard(ROD % "Compressive load")
    assert said("own", "F") == "Compressive load"
    assert "own.cs.po" in (linted := cli("standards", "lint", "own").out) and "F: the English text" in linted
    assert "1 stale" in translate("own", "--lang", "cs")
    entry = entries("own.cs.po")["F", "Compressive load"]
    assert (entry.fuzzy, entry.previous_msgid, entry.msgstr) == (True, "Force", "Tah")
    assert entry.tcomment == "Asked the designer." and said("own", "F") == "Compressive load"
    own_standard(ROD % "Pushing load")
    translate("own", "--lang", "cs")
    assert entries("own.cs.po")["F", "Pushing load"].previous_msgid == "Force", "that is what was translated"
    subprocess.run([program("msgfmt"), "--check", "own.cs.po"], check=True)
    fill_in("own.cs.po", {"F": "Tlak"})
    assert said("own", "F") == "Tlak"


@pytest.mark.quick
def test_an_update_loses_no_translation_of_an_item_that_was_renamed_or_removed():
    path = own_standard(ROD % "Force")
    translate(path, "--lang", "cs")
    fill_in("own.cs.po", {"light": "Malé zatížení"})
    original = path.read_text()
    path.write_text(original.replace("light:", "small:"))
    assert "1 translated" in translate(path, "--lang", "cs") and said(path, "small") == "Malé zatížení"
    path.write_text(original.replace("title: Light load, ", ""))
    assert "1 obsolete" in translate(path, "--lang", "cs")
    path.write_text(original)
    assert "obsolete" not in translate(path, "--lang", "cs") and said(path, "light") == "Malé zatížení"
    before = Path("own.cs.po").stat().st_mtime_ns
    translate(path, "--lang", "cs")
    assert Path("own.cs.po").stat().st_mtime_ns == before


def test_an_overlay_keeps_a_translation_only_with_its_english():
    body = "extends: en-13103\nvalues: {sigma_max: {%sformula: 0.95 * inherited}}"
    shipped = said("en-13103", "sigma_max")
    assert said(own_standard(body % ""), "sigma_max") == shipped != standard("en-13103").title_of("sigma_max")["en"]
    path = own_standard(body % "title: Our limit, ")
    assert (said(path, "sigma_max"), said(path, "sigma_max_base")) == ("Our limit", shipped)
    translate(path, "--lang", "cs")
    assert {key: entry.msgstr for key, entry in entries("own.cs.po").items() if not entry.msgstr} == {
        ("sigma_max", "Our limit"): ""
    }


@pytest.mark.quick
def test_a_users_standard_may_bring_a_new_language():
    translate(own_standard(ROD % "Force"), "--lang", "de")
    fill_in("own.de.po", {"F": "Zugkraft", "Verdict": "Ergebnis", "decimal mark": ",", "kN": "Kilonewton"})
    assert all(each in report("de") for each in ("Zugkraft", "Ergebnis", "1,5", "Kilonewton"))


def test_a_language_file_translates_a_shipped_standard_outside_the_installation():
    translate("--lang", "de")
    assert (None, "Verdict") in entries("de.po") and not any(context == "tau" for context, _ in entries("de.po"))
    fill_in("de.po", {"Verdict": "Ergebnis"})
    translate("en-13906-1", "--lang", "de")
    fill_in("de.po", {"title": "Druckfedern"})
    subprocess.run([program("msgfmt"), "--check", "de.po"], check=True)
    assert cli("report", "catalogue-spring", "--lang", "de.po", "-o", "report.html").code != 2
    assert all(each in Path("report.html").read_text(encoding="utf-8") for each in ("Ergebnis", "Druckfedern"))


def test_a_file_for_a_shipped_language_starts_from_its_translations_and_may_correct_a_few():
    assert "missing" not in translate("--lang", "cs", "-o", "ours.po")
    write("ours.po", HEADER.replace(": de", ": cs_CZ") + 'msgid "Verdict"\nmsgstr "Závěr posudku"\n')
    locale = load_locale("ours.po")
    assert (locale.code, locale("Verdict"), locale("Signature")) == ("cs", "Závěr posudku", "Podpis")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "Give the code of a language"),
        (["--lang", "../de"], "Give the code of a language"),
        (["--lang", "en"], "other than English"),
        (["--lang", "de", "-o", "de.yaml"], "End the name in .po"),
        (["--lang", "cs", "-o", "de.po"], "is for the language 'de'"),
        ([ROOT / "standards", "--lang", "de"], "updated in place"),
    ],
)
def test_a_wrong_request_changes_no_file(arguments, words):
    write("de.po", HEADER + VERDICT)
    result = cli("standards", "translate", *arguments)
    assert result.code == 2 and words in result.err
    assert [path.read_text(encoding="utf-8") for path in Path().iterdir()] == [HEADER + VERDICT]


def test_nothing_is_written_into_the_installation_unasked(monkeypatch):
    monkeypatch.chdir(ROOT / "engine" / "output" / "languages")
    assert "into the installation" in cli("standards", "translate", "--lang", "de").err
    assert not Path("de.po").exists()


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + (HEADER + VERDICT).replace("\n", "\r\n").encode(),
        (HEADER + VERDICT).encode("utf-16"),
        (HEADER + VERDICT).replace("UTF-8", "windows-1252").encode("cp1252"),
        (HEADER + VERDICT).replace("UTF-8", "windows-1252").encode(),
        (HEADER + VERDICT + '\n#~| msgid "Old"').encode(),
    ],
    ids=["byte order mark and CRLF", "UTF-16", "declared code page", "saved again as UTF-8", "comment at the end"],
)
@pytest.mark.quick
def test_a_catalogue_is_read_however_an_editor_saved_it(content):
    Path("de.po").write_bytes(content)
    assert load_locale("de.po")("Verdict") == "Prüfergebnis"
    translate("--lang", "de")
    assert 'msgstr "Prüfergebnis"' in (text := Path("de.po").read_bytes().decode()) and "charset=UTF-8" in text


@pytest.mark.parametrize(
    ("entry", "line", "words"),
    [
        ('msgid "Verdict"\nmsgstr "Ergebnis', 7, "cannot read"),
        ('msgid "Verdict"\nmsgstr "Das "Ergebnis""', 7, "cannot read"),
        ('msgid "Verdict"\nmsgstr Ergebnis', 7, "cannot read"),
        ("<<<<<<< HEAD", 6, "cannot read"),
        ('msgid "Verdict"', 6, "has no msgstr"),
        ('msgid "Date"\n\n' + VERDICT, 6, "has no msgstr"),
        ('msgstr "Ergebnis"', 6, "does not belong here"),
        ('# Why\nmsgid "input {path}"\nmsgstr "Eingabe {Pfad}"', 8, "has the unknown {Pfad}"),
        ('msgid "input {path}"\nmsgstr "Eingabe"', 7, "lacks {path}"),
        ('msgctxt "decimal mark"\nmsgid "."\nmsgstr ";"', 8, "not a decimal mark"),
        (VERDICT + "\n" + VERDICT, 10, "has an entry already"),
        ('msgid "Verdict"\nmsgstr "Pr\udcfcfergebnis"', 7, "neither UTF-8"),
    ],
)
def test_a_broken_catalogue_is_named_with_its_line_and_left_as_it_is(entry, line, words):
    Path("own.de.po").write_bytes(content := (HEADER + entry).encode(errors="surrogateescape"))
    (found,) = errors(load_locale, "own.de.po")
    assert str(found.location) == f"own.de.po:{line}" and words in found.message
    path = own_standard(ROD % "Force")
    assert cli("standards", "translate", path, "--lang", "de").code == cli("standards", "lint", path).code == 2
    assert Path("own.de.po").read_bytes() == content


def test_a_language_file_must_name_its_language():
    assert "does not name its language" in errors(load_locale, str(write("de.po", VERDICT)))[0].message


def test_a_catalogue_is_no_part_of_a_check_or_its_record():
    arguments = ("check", write("case.yaml", "force: 1 kN"), "-s", own_standard(ROD % "Force"), "--format", "json")
    before = cli(*arguments).out
    write("own.cs.po", "broken")
    assert cli(*arguments).out == before and cli("verify", write("record.json", before)).code == 0


@pytest.mark.quick
def test_a_copy_of_a_shipped_standard_keeps_its_translations():
    shutil.copytree(ROOT / "standards" / "en-13103", "ours")
    assert said("ours/standard.yaml", "not_powered").startswith("Náprava je poháněná. Použijte")


def test_a_language_file_keeps_the_translations_of_other_standards():
    own_standard(ROD % "Pull")
    translate("own", "--lang", "de", "-o", "de.po")
    fill_in("de.po", {"F": "Zugkraft", "light": "Geringe Last"})
    translate(own_standard((ROD % "Push").replace("light", "slight"), "bar"), "--lang", "de", "-o", "de.po")
    assert "Zugkraft" in report("de.po") and "Geringe Last" in report("de.po")
    assert entries("de.po")["F", "Push"].fuzzy


def test_an_overlay_is_not_headed_by_the_translated_title_of_its_base():
    own_standard(ROD % "Pull" + "    translations: {cs: {title: Táhlo}}\n")
    own_standard("extends: own\ntitle: House rule", "house")
    assert "Táhlo" in report("cs") and "Táhlo" not in report("cs", "house")
