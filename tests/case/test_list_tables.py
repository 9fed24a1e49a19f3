"""Tables as engineers keep them, in a case and in a batch."""

import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

import railcalc
from support import case, cli, errors, own_standard, write

pytestmark = pytest.mark.quick

HEADER = ["name", "pressure [MPa]", "width [mm]"]
BANDS = [["inner", 12, 30], ["outer", 14, 40]]
READ = [("inner", "12 MPa", "30 mm"), ("outer", "14 MPa", "40 mm")]
MASSES = ["name", "wheelset.journal_mass [t]"]


def csv_of(*rows, delimiter=","):
    return write("table.csv", "".join(delimiter.join(map(str, row)) + "\n" for row in rows))


def book_of(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book, result=None, calculated=True):
    """Save the workbook; with a `result`, as a program would that stores one for each formula."""
    book.calculation.fullCalcOnLoad = not calculated
    book.save("book.xlsx")
    if result is not None:
        with zipfile.ZipFile("book.xlsx") as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        with zipfile.ZipFile("book.xlsx", "w") as archive:
            for name, content in parts.items():
                archive.writestr(name, re.sub(rb"</f><v ?(/>|></v>)", f"</f><v>{result}</v>".encode(), content))
    return "book.xlsx"


def tyre(table):
    return case("gost-tyre", {"tyre.contact": str(Path(table).absolute())})


def bands(table):
    checked = railcalc.check(tyre(table)).case.to_dict()["tyre"]["contact"]
    return [(band["name"], band["pressure"], band["width"]) for band in checked]


def refusal(table):
    (found,) = errors(bands, table)
    return found


def batch(table, name="coach-axle"):
    return railcalc.batch(case(name), table)


def verdicts(table):
    return [row.verdict for row in batch(table).rows]


@pytest.mark.parametrize(
    "name",
    ["Total", "SUM:", "Sub-total", "Grand total", "Celkem", "Součet šířek", "ИТОГО", "Всего", "Общо", "Gesamt", "Σ b"],
)
def test_a_total_is_refused_by_its_name(name):
    found = refusal(csv_of(HEADER, BANDS[0], [name, 12, 60], BANDS[1]))
    assert found.location.line == 3 and name in found.message and "Delete the row" in found.mend
    assert verdicts(csv_of(MASSES, ["a", 12], [name, 12])) == ["pass", "error"]


@pytest.mark.parametrize("name", ["summer load", "Sumava", "σ max", "totally worn", "zero sum point"])
def test_an_honest_name_stays(name):
    assert bands(csv_of(HEADER, *BANDS, [name, 12, 70]))[-1] == (name, "12 MPa", "70 mm")


def test_a_total_without_a_name_is_refused():
    assert "no name" in refusal(csv_of(HEADER, *BANDS, ["", "", 70])).message
    assert refusal(csv_of(HEADER[1:], [12, 33.3], [12, 33.3], [12, 33.3], [12, 100])).location.line == 5
    assert verdicts(csv_of(MASSES, ["a", 12], ["", 12])) == ["pass", "error"]


def test_a_batch_without_names_only_warns_of_a_sum():
    found = batch(csv_of(MASSES[1:], [4], [8], [12]))
    assert found.rows[-1].verdict == "pass" and "line 4" in found.warnings[0].message


@pytest.mark.parametrize("formula", ["=SUM(C2:C3)", "=C2+C3", "=SUBTOTAL(9,$C$2:$C$3)", "=SUM(Bands[width])"])
def test_a_total_is_refused_by_its_formula(formula):
    found = refusal(saved(book_of(HEADER, *BANDS, ["all", 12, formula]), 70))
    assert found.location.line == 4 and "formula adds up" in found.message


@pytest.mark.parametrize("formula", ["=SUM(B2:B4)", "=100-SUM(C2:C3)", "=C3-10"])
def test_other_formulas_are_read(formula):
    assert bands(saved(book_of(HEADER, *BANDS, ["rest", 12, formula]), 30))[-1][2] == "30 mm"


def test_a_placeholder_is_no_result():
    book = book_of(HEADER, ["a", "=6*2", 30], ["b", "=7*2", 30])
    assert "Recalculate and save" in refusal(saved(book, 0, calculated=False)).mend
    assert "B2, B3" in tyre(saved(book, 12, calculated=False)).warnings[0].message
    bores = book_of(["axle.bore [mm]"], ["=70-70"])
    assert verdicts(saved(bores, 0, calculated=False)) == ["error"]
    assert verdicts(saved(bores, 0)) == ["pass"]


def test_merged_cells_have_the_merged_value():
    book = book_of(["Results"], HEADER, ["inner", 12, 30], ["outer", None, 40])
    book.active.merge_cells("A1:C1")
    book.active.merge_cells("B3:B4")
    assert bands(saved(book)) == [READ[0], ("outer", "12 MPa", "40 mm")]
    book = book_of(MASSES, [None, "t"], ["a", 15], ["b", None])
    book.active.merge_cells("A1:A2")
    book.active.merge_cells("B3:B4")
    assert verdicts(saved(book)) == ["fail", "fail"]


def test_one_of_several_sheets_must_be_named():
    book = book_of(HEADER, *BANDS)
    book.create_sheet("Empty")
    assert bands(saved(book)) == READ
    second = book.create_sheet("Run 2")
    second.append(MASSES)
    second.append(["a", 15])
    found = refusal(saved(book))
    assert "'Sheet', 'Run 2'" in found.message and "book.xlsx#Sheet" in found.mend
    assert bands("book.xlsx#Sheet") == READ and verdicts("book.xlsx#Run 2") == ["fail"]
    assert "Run 2" in refusal("book.xlsx#Run 3").mend
    assert "overwrite" in cli("batch", "coach-axle", "book.xlsx#Run 2", "-o", "book.xlsx").err


def test_what_is_hidden_is_named_and_the_warnings_last():
    book = book_of(HEADER, *BANDS)
    book.active.row_dimensions[3].hidden = book.active.column_dimensions["B"].hidden = True
    book.create_sheet("Old").append([1])
    book["Old"].sheet_state = "hidden"
    assert bands(saved(book)) == READ
    changed = tyre("book.xlsx").with_values({"tyre.width": "141 mm"}).without("tyre.braking")
    assert [str(each).splitlines()[0] for each in changed.warnings] == [
        "warning: book.xlsx: the hidden sheet 'Old' has data, and was not read",
        "warning: book.xlsx: the hidden row 3 was read like the others",
        "warning: book.xlsx: the hidden column B was read like the others",
    ]
    assert changed.with_values({"tyre.contact": str(csv_of(HEADER, *BANDS).absolute())}).warnings == ()


@pytest.mark.parametrize(("value", "style"), [(0.005, "0.0%"), (0.5, '0.0" %"'), (0.5, r"0.0\%")])
def test_a_percentage_is_read_as_shown(value, style):
    book = book_of(["tyre.braking.gradient"], [value])
    book.active["A2"].number_format = style
    assert batch(saved(book), "gost-tyre").rows[0].cells == {"tyre.braking.gradient": "0.5 %"}


def test_a_format_may_not_contradict_the_header():
    book = book_of(HEADER, *BANDS)
    book.active["C2"].number_format = '0" mm"'
    assert bands(saved(book)) == READ
    book.active["C2"].number_format = '0" cm"'
    assert "shows cm" in refusal(saved(book)).message


@pytest.mark.parametrize(
    "top",
    [
        [["NAME", "Pressure (MPa)", "WIDTH [mm]"]],
        [["Checked by", "Novak", ""], HEADER],
        [["Name", "pressure", "width"], ["", "MPa", "mm"]],
        [["name", "pressure [MPa]", "width"], ["[-]", "[N/mm2]", "[mm]"]],
        [["name", "pressure", "width"], ["Units", "MPa", "(mm)"]],
    ],
)
def test_headers_and_units_as_people_write_them(top):
    for table in (csv_of(*top, *BANDS), saved(book_of(*top, *BANDS))):
        assert [(name, pressure.replace("N/mm2", "MPa"), width) for name, pressure, width in bands(table)] == READ


def test_two_units_or_two_columns_for_one_key_are_refused():
    assert "gives cm" in refusal(csv_of(HEADER, ["", "MPa", "cm"], *BANDS)).message
    assert "two columns" in refusal(csv_of([*HEADER, "Width [mm]"], ["a", 12, 30, 40])).message
    assert "two columns" in errors(batch, csv_of(["brake.friction", "Brake.Friction"], [0.3, 0.2]))[0].message


def test_a_first_row_of_choices_is_no_row_of_units():
    assert len(batch(csv_of(["name", "vehicle.gauge"], ["", "standard"], ["b", 1520])).rows) == 2


@pytest.mark.parametrize("header", ["Notes", "comment", "Poznámka", "примечание"])
def test_notes_are_ignored_with_a_warning(header):
    table = csv_of([*HEADER, header], [*BANDS[0], "total; see FE"], [*BANDS[1], "old; worn"])
    assert bands(table) == READ and f"table.csv: the column '{header}'" in tyre(table).warnings[0].message
    found = batch(csv_of([*MASSES, header], ["a", 12, "as built"]))
    assert found.rows[0].cells[header] == "as built" and header in found.warnings[0].message


def test_notes_do_not_swallow_half_a_number():
    assert "decimal comma" in refusal(csv_of([*HEADER, "note"], ["a", 12, "30,5"])).mend


def test_rows_without_names_are_numbered():
    table = csv_of(HEADER[1:], [12, 30], [14, 40], [9, 20])
    assert [name for name, *_ in bands(table)] == ["1", "2", "3"]
    changed = railcalc.check(tyre(table).without("tyre.contact.1").with_values({"tyre.contact.3.width": "5 mm"}))
    assert changed.case.to_dict()["tyre"]["contact"][1] == {"name": "3", "pressure": "9 MPa", "width": "5 mm"}


OWN = """
axes: {item: {from: items, label: tag}}
inputs:
  F: {from: items.*.F_max, unit: N}
  D: {from: items.*.D, unit: mm, default: 1 mm}
  d: {from: items.*.d, unit: mm, default: 1 mm}
  note: {from: items.*.note, type: text, default: '"none"'}
checks: {c: {require: 'F * D / d <= unit("10 N") and note != "cracked"'}}
"""


@pytest.mark.parametrize("folder", [".", "elsewhere"])
def test_headers_find_the_keys_of_an_own_standard(folder):
    Path(folder).mkdir(exist_ok=True)
    own = own_standard(OWN).rename(Path(folder, "own.yaml"))
    csv_of(["f max [N]", "D [mm]", "d [mm]", "Note"], [4, 2, 1, "fine"], [3, 2, 1, "cracked"])
    loaded = railcalc.load_case(write("case.yaml", "items: table.csv"))
    checked = railcalc.check(loaded, own)
    assert [(each.at["item"], each.verdict) for each in checked.results[0].checks] == [("1", "pass"), ("2", "fail")]
    assert checked.case.warnings == ()
    assert railcalc.sweep(loaded, {"items.2.note": ["fine"]}, own).verdict.tolist() == ["pass"]
    write("record.json", cli("check", "case.yaml", "-s", own, "--format", "json").out)
    assert cli("verify", "record.json", "-s", own).code == 0
    csv_of(["F_max [N]", "Tag"], [4, "a"], [4, "Sum"])
    assert "total" in cli("check", "case.yaml", "-s", own).err


def test_batch_headers_find_capitals_and_elements():
    headers = ["Wheelset.Load factors.C_p", "Wheelset.Unsprung.DISC 1.Mass [kg]", "axle.sections.3.Diameter [mm]"]
    assert batch(csv_of(headers, [0.075, 100, "Ø180"])).rows[0].cells == {
        "wheelset.load_factors.c_P": "0.075",
        "wheelset.unsprung.disc 1.mass": "100 kg",
        "axle.sections.3.diameter": "Ø180 mm",
    }


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("widht [mm]", "Did you mean 'width'?"),
        ("breadth [mm]", "Use one of"),
        ("width [mmm]", "unknown unit"),
        ("width [kg]", "wrong dimension"),
        ("width", "has no unit"),
        ("", "has no header"),
        ("note", "column is missing"),
    ],
)
def test_a_bad_header_is_one_error(header, words):
    found = refusal(csv_of([*HEADER[:2], header], *([f"b{n}", 12, 30] for n in range(300)), delimiter=";"))
    assert found.location.line == 1 and words in str(found)


@pytest.mark.parametrize("header", ["wheelset.journal_mas [t]", "wheelset.journal_mass [mm]", "wheelset.journal_mass"])
def test_a_bad_header_of_a_batch_is_one_error(header):
    (found,) = errors(batch, csv_of([header], *[[12]] * 300))
    assert found.location.line == 1


@pytest.mark.parametrize("text", ["{}\n15 т\n", "{} [т]\n15\n", "{}\nт\n15\n", "{} [kg]\n1.5·10^4\n"])
def test_a_lone_cyrillic_unit_and_a_power_of_ten(text):
    Path("table.csv").write_bytes(text.format("wheelset.journal_mass").encode("cp1251"))
    expected = railcalc.check(case("coach-axle", {"wheelset.journal_mass": "15 t"})).results[0].utilisation
    assert [row.utilisation for row in batch("table.csv").rows] == [expected]


def test_a_unit_may_follow_its_header_after_a_comma():
    write("bands.csv", "name;pressure, MPa;width, mm\nseat;14;100\n")
    assert railcalc.check(case("gost-tyre", {"tyre.contact": str(Path("bands.csv").absolute())})).verdict == "pass"
