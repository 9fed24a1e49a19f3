"""One real use of each library. CI runs these with the lowest declared versions too."""

import re
import shutil
from pathlib import Path

import ezdxf
import openpyxl
import pytest
from pypdf import PdfReader

import railcalc
from support import CASES, case, cli, edited, own_standard, run
from support.browsing import serving
from support.reports import text_of
from support.workbooks import assert_agrees, edit, recalculated

pytestmark = pytest.mark.libraries


def test_a_pdf_has_its_verdict_and_figures(readable_figures):
    assessment = railcalc.check(case("coach-profile"))
    railcalc.write_report(assessment, "report.pdf")
    first, *rest = (page.extract_text() for page in PdfReader("report.pdf").pages)
    assert "PASS" in first and f"{assessment.results[0].utilisation:.3f}" in first
    assert "Utilisation along the axle" in " ".join(rest) and "Worked calculation" in " ".join(rest)


def test_a_wheel_from_its_outline_is_drawn_in_a_translated_html_report():
    assessment = railcalc.check(case("flat-wheel"))
    railcalc.write_report(assessment, "report.html", "cs")
    html = text_of("report.html")
    assert assessment.results[0].utilisation == pytest.approx(1.496, rel=5e-3)
    assert "Podpis" in html and "<math" in html
    figures = re.findall(r"(?s)<svg.*?</svg>", html)
    assert len(figures) >= 2 and all(figure.count("<path") > 10 for figure in figures)


def test_a_workbook_follows_an_edit():
    railcalc.write_report(railcalc.check(case("coach-axle")), "issued.xlsx")
    typed = edit({"axle.bore": 100}, "edited.xlsx")
    issued, changed = recalculated("issued.xlsx", "edited.xlsx")
    assert_agrees(issued, run("en-13103", "coach-axle"))
    assert_agrees(changed, run("en-13103", "coach-axle", typed))


def test_a_sweep_is_written_as_a_workbook_and_drawn():
    vary = ["--vary", "axle.bore=60 mm..100 mm:3", "--vary", "wheelset.journal_mass=11 t..12 t:2"]
    cli("sweep", "coach-axle", *vary, "-o", "sweep.xlsx")
    cli("sweep", "coach-axle", *vary, "-o", "sweep.png")
    header, *rows = openpyxl.load_workbook("sweep.xlsx")["Results"].values
    assert len(rows) == 6 and {row[header.index("verdict")] for row in rows} == {"pass", "fail"}
    assert Path("sweep.png").read_bytes().startswith(b"\x89PNG")


def test_a_sweep_is_written_as_csv():
    rows = cli("sweep", "coach-axle", "--vary", "axle.bore=1e-5 mm; 0.1 mm; 70 mm; 1e16 mm").out.splitlines()[1:]
    assert [row.split(",")[0] for row in rows] == ["1e-05", "0.1", "70.0", "1e+16"]
    assert rows[2].startswith("70.0,pass,0.86") and rows[3].startswith("1e+16,error,,")


def test_an_outline_is_read_from_a_drawing():
    corners = [(0, 100), (0, 400), (30, 400), (30, 100)]
    document = ezdxf.new(units=ezdxf.units.MM)
    document.modelspace().add_lwpolyline(corners, close=True)
    document.saveas("wheel.dxf")
    outline = case("flat-wheel", {"wheel.outline": str(Path("wheel.dxf").absolute())}).to_dict()["wheel"]["outline"]
    assert {(point["x"], point["r"]) for point in outline} == {(f"{x:.1f} mm", f"{r:.1f} mm") for x, r in corners}


def test_the_server_answers_and_saves_a_case_with_its_comments():
    before = Path(shutil.copy(CASES / "coach-axle.yaml", "mine.yaml")).read_text(encoding="utf-8")
    with serving("mine.yaml") as server:
        assert b"main.js" in server.request("")[1] and b"import " in server.request("main.js")[1]
        opened = server.ask("open", file="mine.yaml")
        draft = {"file": "mine.yaml", "data": opened["data"]}
        assert server.ask("verdict", draft=draft)["summary"]["results"][0]["utilisation"] == "0.866"
        draft["data"]["axle"]["bore"] = "61 mm"
        server.ask("save", draft=draft, text=opened["text"], digest=opened["digest"], target="mine.yaml")
    after = Path("mine.yaml").read_text(encoding="utf-8")
    (changed,) = set(after.splitlines()) - set(before.splitlines())
    assert "bore: 61 mm" in changed and after.count("#") == before.count("#") > 0


def test_a_faulty_standard_is_explained_and_a_sound_one_is_drawn_as_a_graph():
    assert "did you mean" in cli("standards", "lint", own_standard("valeus: {}")).words.lower()
    assert "n_P1 --> n_M_x" in cli("standards", "graph", "en-13103").out


def test_the_code_page_of_a_file_with_two_alphabets_is_guessed():
    title = "Ось колёсной пары, тип Wагон Mодель Tест Kласс"
    path = edited("coach-axle", "title: ", f"title: {title} #")
    path.write_bytes(path.read_text(encoding="utf-8").encode("cp1251", "replace"))
    assert railcalc.load_case(path).title == title
