import json
import re
from pathlib import Path

import openpyxl
import pytest

import railcalc
from support import CASES, case, cli, errors, run, standard, write

pytestmark = pytest.mark.quick

COACH = (CASES / "coach-axle.yaml").read_text(encoding="utf-8").replace("Č", "C").replace("á", "a").replace("ý", "y")


def shares(source):
    return [check.utilisation for check in railcalc.evaluate(standard("en-13103"), railcalc.load_case(source)).checks]


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        *((encoding, "Příčník, Ось") for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        *(("cp1250", title) for title in ("Běžná náprava, průřez č. 3", "čep", "Příčník", "dřík")),
        *(("cp1251", title) for title in ("Ось колёсной пары", "шейка", "Вагонна колоос")),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_encodings_and_line_ends(encoding, title, newline):
    Path("case.yaml").write_bytes(
        COACH.replace("Regional coach, hollow trailer axle", title).replace("\n", newline).encode(encoding)
    )
    assert railcalc.load_case("case.yaml").title == title and shares("case.yaml") == shares("coach-axle")


def test_cyrillic_units_in_a_code_page():
    Path("case.yaml").write_bytes(
        re.sub(r"(?<=\d) mm", " мм", COACH).replace(" kg", " кг").replace(" kN", " кН").encode("cp1251")
    )
    assert shares("case.yaml") == shares("coach-axle")


def test_lenient_words_and_bare_names():
    text = (
        COACH.replace("EA1N", "ea1n")
        .replace("guiding: false", "guiding: No")
        .replace('"3"', "3")
        .replace("wheel_seat", "Wheel seat")
    )
    assert shares(write("case.yaml", text.replace("0.35", "0,35").replace("1800 mm", "1,8 m"))) == shares("coach-axle")


def test_json_with_tabs_and_escapes():
    data = {**case("coach-axle").to_dict(), "title": "Ось 🚆", "format": 1}
    data["brake"]["friction"], data["wheelset"]["guiding"] = 0.35, False
    Path("case.json").write_text(json.dumps(data, indent="\t"))
    assert railcalc.load_case("case.json").title == "Ось 🚆" and shares("case.json") == shares("coach-axle")
    Path("case.json").write_text('{"standards": ["en-13103"],\n"title": "a",\n"title": "b"}')
    assert "case.json:3: error: title: duplicate key" in cli("check", "case.json").err


def test_anchors_and_merge_keys():
    text = COACH.replace("- {name: disc 1,", "- &disc {name: disc 1,").replace(
        "{name: disc 2, kind: disc, mass: 100 kg,", "{<<: *disc, name: disc 2,"
    )
    assert shares(write("case.yaml", text)) == shares("coach-axle")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "not a case"),
        (b"- a", "not a case"),
        (b"a:\n\tb: 1", "not tabs"),
        (b"a: [1", "cannot read the YAML"),
        (b"a: 1\n---\nb: 2", "second document"),
        (b"a: !!python/object:os.system x", "tag"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\xd8\x00\xd8", "error"),
    ],
)
def test_what_is_no_case_says_why(content, words):
    Path("case.yaml").write_bytes(content)
    result = cli("check", "case.yaml")
    assert result.code == 2 and "case.yaml" in result.err and words in result.err


def wheel_points(path):
    return run("gost-33783", "gost-wheel", {"wheel.points": str(Path(path).absolute())}).values["sigma_ai"]


@pytest.mark.parametrize(
    "text",
    [
        "name,stress_0 [MPa],stress_180 [MPa]\nčep,100.5,-20\n",
        "name;stress_0 [N/mm²];stress_180 [МПа]\r\nčep;100,5;−20\r\n",
        "Stresses, run 7;;\n\nname;stress_0 [MPa];stress_180 [MPa]\n;;\nčep;100,500;-20,0\n\n",
        "Name;Stress_0 [MPa];STRESS_180 [MPa]\nčep;100,5;-20\n",
        "Results\nname\tstress_0 (MPa)\tstress_180 (MPa)\nčep\t100.5\t-20\n",
        'sep=;\n"name";"stress_0";"stress_180"\n"čep";"100,5 MPa";"-20 MPa"\n',
        ' name , stress_0 [kPa], stress_180 [MPa],\n čep , "100 500", -20,\n',
    ],
)
def test_tables_as_spreadsheets_save_them(text):
    Path("points.csv").write_text(text, encoding="utf-8-sig", newline="")
    points = wheel_points("points.csv")
    assert (points.labels, points.data) == ((("čep",),), [60.25])


def test_a_workbook_as_a_table():
    book = openpyxl.Workbook()
    for row in (["Run 7"], [], ["name", "stress_0 [MPa]", "stress_180 [MPa]"], [3, 100.5, -20]):
        book.active.append(row)
    book.save("points.xlsx")
    assert wheel_points("points.xlsx").labels == (("3",),)
    Path("points.xlsx").write_bytes(b"PK not a workbook")
    assert "cannot read the workbook" in str(errors(wheel_points, "points.xlsx")[0])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,stress_0 [MPa],stress_180 [MPa]\na,100,5,-20\n", "decimal comma"),
        ("name;stress_0 [MPa];stress_180 [MPa]\na;1,200;20\n", "ambiguous"),
        ("name;stress_0 [MPa];stress_180 [MPa]\na;1.200;20,5\n", "ambiguous"),
        ("name,stress_0 [MPa],stress_180 [MPa]\na,100,\n", "missing"),
        ("name,stress_0 [MPa],stress_0 [MPa]\na,100,1\n", "two columns"),
        ("name,stress_0,stress_180\na,100,1\n", "has no unit"),
    ],
)
def test_an_ambiguous_table_names_its_line_and_cause(text, words):
    found = [each for each in errors(wheel_points, write("points.csv", text)) if words in str(each)]
    assert found and found[0].location.file.endswith("points.csv") and found[0].location.line
