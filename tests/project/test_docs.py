import json
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader

import railcalc
from railcalc.engine import limits
from railcalc.engine.results.departures import DEPARTURE_WORDS
from railcalc.engine.results.notes import HEADINGS
from support import ROOT, cli, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
LANGUAGE = [ROOT / "docs" / "language.md", *sorted((ROOT / "docs" / "language").glob("*.md"))]


def blocks(page):
    return re.findall(r"(?ms)^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"))


def follow(shown):
    """Save each block that starts with a file name, and run each command. Returns the number of commands.

    The lines under a command must be in its output.
    """
    commands = 0
    for kind, text in shown:
        if saved := re.match(r"# ([\w.-]+\.(?:yaml|csv))\n", text):
            write(saved[1], text[saved.end() :] if kind == "csv" else text)
        for entry in text.split("$ railcalc ")[1:] if kind == "console" else ():
            command, *expected = entry.strip().splitlines()
            command, _, target = command.partition(" > ")
            result, commands = cli(*shlex.split(command)), commands + 1
            if target:
                write(target, result.out)
            assert result.code != 2 or "error" in entry, result.err
            for line in expected:
                assert line.strip() == "…" or " ".join(line.replace("│", " ").split()) in result.words, command
    return commands


def test_the_generated_pages_are_current():
    for name, text in runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]().items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text, "run python docs/generate.py"


@pytest.mark.parametrize(
    "name",
    [
        "README.md",
        "docs/tutorial.md",
        "docs/cases.md",
        "docs/verdicts.md",
        "docs/commands.md",
        "docs/optimising.md",
        "docs/comparing.md",
        "docs/reports.md",
        "docs/how-to/README.md",
    ],
)
def test_files_and_commands_work_as_shown(name):
    if "how-to" in name:
        shutil.copytree((ROOT / name).parent, ".", dirs_exist_ok=True)
    assert follow(blocks(ROOT / name)) >= 2


def test_the_first_steps_lead_to_a_report_and_a_record_that_belong_together():
    follow(blocks(ROOT / "docs" / "first-steps.md"))
    key, digest = json.loads(Path("TA-100.json").read_text(encoding="utf-8")).popitem()
    first_page = " ".join(PdfReader("TA-100.pdf").pages[0].extract_text().split())
    assert key == "digest" and f"record {digest.removeprefix('sha256:')[:16]}" in first_page
    assert "Hub overhang" in first_page and "Assumed" not in first_page


def test_the_verdicts_page_explains_every_heading_and_every_word_for_programs():
    text = (ROOT / "docs" / "verdicts.md").read_text(encoding="utf-8")
    assert [heading for heading in HEADINGS.values() if f"\n| {heading} |" not in text] == []
    for kind, word in DEPARTURE_WORDS.items():
        assert re.search(rf"(?m)^\| `{word}` \|[^|]*`{kind}`", text), kind


@pytest.mark.parametrize("page", LANGUAGE, ids=lambda page: page.name)
def test_the_examples_of_the_language_load_and_compute(page):
    """Each page adds to the standard and the case of the entry page. A block without a file name becomes a module."""
    follow(block for block in blocks(LANGUAGE[0]) if block[0] == "yaml")
    follow(blocks(page))
    case, modules = railcalc.load_case("rod-case.yaml"), []
    for text in (text for kind, text in blocks(page) if kind == "yaml"):
        content = yaml.load(text, yaml.BaseLoader)
        if text.startswith("# In the case"):
            case = case.with_values({f"{top}.{key}": each for top in content for key, each in content[top].items()})
        elif "id" in content:
            assert railcalc.load_standard(content["id"]).id == content["id"]
        elif "format" not in content:
            modules.append(f"./example-{len(modules)}")
            write(f"{modules[-1]}.yaml", f"format: 1\n{text}")
    first_example = blocks(LANGUAGE[0])[0][1].replace("id: rod", "id: whole")
    write("whole.yaml", f"{first_example}uses: [{', '.join(modules)}]\n")
    result = railcalc.evaluate("whole", case)
    assert result.verdict == "pass"
    values = [name for name, each in result.standard.definitions.items() if not each.input]
    assert [name for name in values if result.trace(name).value is None] == []
    if "\nexamples:" in page.read_text(encoding="utf-8"):
        assert cli("standards", "test", "whole").code == 0


def test_the_python_page_runs_and_names_the_whole_api():
    page, names = ROOT / "docs" / "python.md", {}
    for _, code in blocks(page):
        exec(code, names)
    assert names["result"].verdict == "pass"
    assert [name for name in railcalc.__all__ if name not in page.read_text() or not hasattr(railcalc, name)] == []


def test_the_limits_page_has_every_limit():
    text = (ROOT / "docs" / "limits.md").read_text()
    for name in filter(str.isupper, dir(limits)):
        limit = getattr(limits, name)
        assert (f"{limit // 10**6} MB" if "BYTES" in name else f"{limit:,}") in text, name


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    """The names by which links reach the headings, as GitHub makes them."""
    found = []
    for heading in re.findall(r"(?m)^#+ (.+)", prose(page)):
        name = re.sub(r"[^\w -]", "", re.sub(r"\]\([^)]*\)", "", heading).lower()).replace(" ", "-")
        found.append(name)
    return {f"{name}-{count}" if (count := found[:place].count(name)) else name for place, name in enumerate(found)}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_to_its_heading(page):
    broken = []
    for path, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / path if path else page
        if not target.exists() or (heading and heading not in anchors(target)):
            broken.append(f"{path}#{heading}")
    assert broken == []


def test_every_picture_is_shown_and_is_made_by_the_script():
    script, pages = (ROOT / "docs" / "pictures.py").read_text(encoding="utf-8"), "".join(map(prose, PAGES))
    pictures = list((ROOT / "docs").rglob("*.png"))
    assert pictures
    for picture in pictures:
        assert f'"{picture.name}"' in script and f"{picture.name})" in pages, picture.name
        assert picture.stat().st_size < 100_000, picture.name
