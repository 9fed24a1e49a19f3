"""What the page's server lets in, reads and writes."""

import gc
import json
import random
import socket
from pathlib import Path

import pytest

import railcalc
from railcalc.engine import limits
from railcalc.engine.page.server import QUESTIONS, answer
from railcalc.engine.page.workspace import Workspace
from support import CASES, case, cli, own_standard, write
from support.browsing import serving

EXAMPLES = sorted(path.stem for path in CASES.glob("*.yaml"))
COACH = (CASES / "coach-axle.yaml").read_text(encoding="utf-8")
COLUMNS = [
    {"keys": ["name"], "unit": "", "is_label": True},
    {"keys": ["length"], "unit": "mm", "title": "Length of the segment"},
    {"keys": ["diameter"], "unit": "mm"},
]


@pytest.fixture
def ask():
    workspace = Workspace()
    return lambda question, **request: json.loads(
        answer(workspace, QUESTIONS[question], json.dumps(request).encode()).body
    )


def saved(ask, source, change, target=None):
    opened = ask("open", **source)
    change(opened["data"])
    draft = {"file": opened["file"], "data": opened["data"]}
    return ask("save", **opened, draft=draft, target=target or opened["file"]), opened["data"]


@pytest.mark.quick
def test_only_the_page_itself_is_let_in():
    with serving() as server:
        origin, token = server.address.rstrip("/").rsplit("/", 1)
        assert origin.startswith("http://127.0.0.1:") and len(token) >= 32
        assert server.request("")[0] == server.request("ask/hello", b"{}", {"Origin": origin})[0] == 200
        for path in ("/", "/main.js", "/ask/hello", f"/{token[:-1]}/", f"/{token}x/"):
            assert server.request(path)[0] == 403
        for headers in ({"Host": "elsewhere.invalid"}, {"Origin": "http://elsewhere.invalid"}, {"Origin": "null"}):
            assert server.request("ask/hello", b"{}", headers)[0] == 403
        assert server.request("%2e%2e/server.py")[0] == 404
        assert server.request("ask/verdict", b"{}", {"Content-Length": str(limits.REQUEST_BYTES + 1)})[0] == 413
        for body in (b"", b"[]", b"{}", b"[" * 100_000, b'{"draft": {"file": "", "data": {"title": 1}}}'):
            assert server.request("ask/verdict", body)[0] == 422


@pytest.mark.quick
def test_the_command_refuses_a_taken_port_and_a_case_that_it_cannot_open(tmp_path, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "leave out --port" in cli("open", "--no-browser", "--port", taken.getsockname()[1]).err
    write("twice.yaml", COACH + "title: Again\n")
    assert "duplicate key" in cli("open", "--no-browser", "twice.yaml").err
    assert "no such case file" in cli("open", "--no-browser", "absent.yaml").err
    monkeypatch.chdir(write("inner/case.yaml", COACH).parent)
    assert "outside the folder" in cli("open", "--no-browser", tmp_path / "twice.yaml").err


@pytest.mark.quick
def test_nothing_outside_the_folder_is_read_or_written_but_standards_on_the_search_path(tmp_path, monkeypatch):
    write("secret.yaml", COACH)
    write("secret.csv", "name,mass [kg]\nsecret,1\n")
    own_standard("checks: {sure: {require: 1 < 2}}", "outer")
    write("library/shared.yaml", "format: 1\nid: shared\nchecks: {sure: {require: 1 < 2}}\n")
    monkeypatch.setenv("RAILCALC_PATH", str(tmp_path / "library"))
    monkeypatch.chdir(write("inner/borrower.yaml", "format: 1\nid: borrower\nuses: [../outer]\n").parent)
    Path("link.yaml").symlink_to(tmp_path / "secret.yaml")
    Path("out").symlink_to(tmp_path)
    with serving() as server:

        def verdict(**data):
            return server.ask("verdict", draft={"file": "", "data": data})

        assert verdict(standards=["shared"])["summary"]["verdict"] == "pass"
        assert server.ask("choices")["files"] == []
        answers = [
            server.ask("open", file=each) for each in ("../secret.yaml", "link.yaml", str(tmp_path / "secret.yaml"))
        ]
        answers += [verdict(standards=[each]) for each in ("../outer.yaml", "out/outer.yaml", "borrower")]
        answers.append(verdict(standards=["en-13103"], wheelset={"unsprung": "../secret.csv"}))
        for target in ("../new.yaml", "out/new.yaml", "link.yaml", "../library/new.yaml", str(CASES / "new.yaml")):
            answers.append(server.ask("save", draft={"file": "", "data": {}}, text="", digest="", target=target))
        assert [each for each in answers if "outside the folder" not in json.dumps(each)] == []
    assert not list(tmp_path.rglob("new.yaml"))


@pytest.mark.quick
def test_a_case_past_the_size_limits_is_refused(ask):
    deep = {}
    for _ in range(limits.NESTING + 1):
        deep = {"a": deep}
    for data in (deep, {"title": "x" * (limits.FILE_BYTES + 1)}, {"a": [""] * limits.DOCUMENT_ENTRIES}):
        assert ask("verdict", draft={"file": "", "data": data})["refused"][0]["code"] == "limit"


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_has_the_verdict_of_the_command_line_and_every_number_can_be_followed(ask, name):
    draft = {"file": "", "data": ask("open", example=name)["data"]}
    answers = {question: ask(question, draft=draft) for question in ("verdict", "form", "tables", "diagrams")}
    assert answers["verdict"]["summary"]["verdict"] == railcalc.check(case(name)).verdict
    assert answers["form"]["required"] == []
    subjects = []
    json.loads(json.dumps(answers), object_hook=lambda each: subjects.append(each) if "at" in each else each)
    for subject in random.Random(1).sample(subjects, min(len(subjects), 12)):
        step = ask("trace", draft=draft, subject=subject)
        assert step["equation"], subject
        for child in step["children"][:3]:
            assert ask("trace", draft=draft, subject=child["subject"])["value"] == child["value"]


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.quick
def test_saving_changes_only_what_was_edited(ask, name):
    text = (CASES / f"{name}.yaml").read_text(encoding="utf-8")
    path = write("mine.yaml", text)
    saved(ask, {"file": "mine.yaml"}, lambda data: data.update(title="Other: #1"))
    changed = [
        pair for pair in zip(text.splitlines(), path.read_text().splitlines(), strict=True) if pair[0] != pair[1]
    ]
    assert [new for _, new in changed] == ['title: "Other: #1"']


@pytest.mark.quick
def test_comments_stay_with_their_rows_and_headings_when_keys_come_and_go(ask):
    path = Path("mine.yaml")
    before = """# Head
format: 1
a:
    x: 010      # ten
    y: 1.50

# About b
b:
    rows:
      - {name: one, v: 1}   # first
      - {name: two, v: 2}   # second
    z: 3
# About c
c: no
"""
    path.write_bytes(b"\xef\xbb\xbf" + before.replace("\n", "\r\n").encode())

    def change(data):
        data["a"] |= {"x": "011", "w": "76,5 mm"}
        data["b"] = {"rows": [*data["b"]["rows"][::-1], {"name": "null", "v": "1,5"}]}

    saved(ask, {"file": "mine.yaml"}, change)
    after = """# Head
format: 1
a:
    x: 011      # ten
    y: 1.50
    w: "76,5 mm"

# About b
b:
    rows:
      - {name: two, v: 2}   # second
      - {name: one, v: 1}   # first
      - {name: 'null', v: "1,5"}
# About c
c: no
"""
    assert path.read_bytes().decode() == "\ufeff" + after.replace("\n", "\r\n")


@pytest.mark.quick
def test_whatever_is_typed_reads_back_the_same(ask):
    generator = random.Random(7)
    pieces = [*"-:#,[]{}&*!|>'\"%@`~ \t\n=<", "null", "no", "1", "Ø", "ž", "😀", "<<", "---", "a"]
    aliased = "format: 1\nbase: &b {k: 1}\ncopy: *b\nmerged:\n  <<: *b\n  own: 2\n"
    aliased += "note: |\n  # text\n\n  more\nrows:\n- name: a\n  k: 1\n"
    for suffix in (".yaml", ".json") * 40:
        write("mine.yaml", aliased)
        Path(f"other{suffix}").unlink(missing_ok=True)
        text = "".join(generator.choices(pieces, k=generator.randint(1, 4)))
        block = generator.choice(["base", "copy", "merged", "rows", "note"])

        def change(data, block=block, text=text):
            if block == "note":
                data["note"] = text
            else:
                (data[block][0] if block == "rows" else data[block])["k"] = text

        found, data = saved(ask, {"file": "mine.yaml"}, change, f"other{suffix}")
        assert ask("open", file=found["file"])["data"] == data, text


@pytest.mark.quick
def test_a_save_never_takes_the_place_of_another_file_or_leaves_half_of_one(ask):
    write("taken.yaml", "kept")
    for target, reason in (("taken.yaml", "exists already"), ("a.txt", ".yaml"), ("absent/a.yaml", "cannot write")):
        assert reason in json.dumps(saved(ask, {"example": "coach-axle"}, len, target)[0])
    path = write("mine.yaml", COACH)
    found, _ = saved(ask, {"file": "mine.yaml"}, lambda _: path.write_text(COACH + "# theirs\n"))
    assert found["refused"][0]["code"] == "changed"
    assert (sorted(map(str, Path().iterdir())), path.read_text()) == (["mine.yaml", "taken.yaml"], COACH + "# theirs\n")


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("1,5\t1,200\n", [{"length": "1.5 mm", "diameter": "1.200 mm"}]),
        ("12\n\t13\n", [{"length": "12 mm", "diameter": ""}, {"length": "", "diameter": "13 mm"}]),
        ("Diameter [m]\tLength of the segment\tNote\n0.2\t3\tnew\n", [{"diameter": "0.2 m", "length": "3 mm"}]),
        ("name\tlength\n\tin\na\t3\n", [{"name": "a", "length": "3 in"}]),
    ],
)
@pytest.mark.quick
def test_pasted_cells_are_read_as_a_table_is(ask, text, rows):
    pasted = ask("paste", text=text, columns=COLUMNS, onto=["length", "diameter"])["rows"]
    assert [{key: cell.replace(",", ".") for key, cell in row.items()} for row in pasted] == rows


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("a\t1\nb\t2\nTotal\t3\n", "name of a total"),
        ("a\t1,5\nb\t1.200\n", "ambiguous"),
        ("a\t1\t2\t3\n", "4 columns were pasted"),
        ("a\t1\n\t\nb\t2\n", "empty row"),
        ("name\tlength\tdaimeter\na\t1\t2\n", "Did you mean 'diameter'?"),
    ],
)
@pytest.mark.quick
def test_pasted_cells_that_could_be_misread_are_refused(ask, text, reason):
    assert reason in json.dumps(
        ask("paste", text=text, columns=COLUMNS, onto=["name", "length", "diameter"])["refused"]
    )


def test_edits_leave_nothing_behind(ask):
    own_standard("""
        axes: {pin: {from: pins}}
        inputs: {mark: {from: pins.*.mark, type: text}}
        checks: {marked: {require: mark != pin}}
    """)

    def objects_after(edits):
        for number in edits:
            data = {"standards": ["own"], "pins": [{"name": f"pin {number}", "mark": f"mark {number}"}]}
            assert ask("verdict", draft={"file": "", "data": data})["summary"]["verdict"] == "pass"
        gc.collect()
        return len(gc.get_objects())

    assert objects_after(range(50)) + 20 > objects_after(range(50, 350))


@pytest.mark.quick
def test_comments_outlive_the_file_and_a_case_is_not_saved_away_from_its_tables(ask):
    path = write("mine.yaml", COACH)
    saved(ask, {"file": "mine.yaml"}, lambda _: path.unlink())
    assert path.read_text() == COACH
    for table in ("rows.csv", "inner/rows.csv"):
        write(table, "name,kind,mass [kg],position [mm]\na,disc,100,1000\n")
    found, _ = saved(
        ask, {"file": "mine.yaml"}, lambda data: data["wheelset"].update(unsprung="rows.csv"), "inner/a.yaml"
    )
    assert "the same tables" in found["refused"][0]["message"]
    assert saved(ask, {"file": "mine.yaml"}, len, "inner/a.yaml")[0]["file"] == "inner/a.yaml"


@pytest.mark.parametrize(
    ("name", "high", "binding"),
    [
        ("a], b=[c", "30", "A check of own fails (Light load, row: a], b=[c)."),
        ("a", "9", "usual values are 0 … 5. This is a plausibility check, not a limit of the standard."),
    ],
)
@pytest.mark.quick
def test_what_binds_a_limit_is_named_in_words(ask, name, high, binding):
    own_standard("""
        axes: {row: {title: Row, from: rows}}
        inputs: {x: {from: rows.*.x, usual: 0..5}, load: {from: load}}
        checks: {light: {title: Light load, require: load * x <= 20}}
    """)
    data = {"standards": ["own"], "load": "1", "rows": [{"name": name, "x": "1"}]}
    path = "rows.a.x" if name == "a" else "load"
    (end,) = ask("limit", draft={"file": "", "data": data}, path=path, between=["1", high])["ends"][1:]
    assert end["binding"].endswith(binding)
