import re
import runpy
import shlex
import shutil

import pytest
import yaml

import railcalc
from railcalc.engine import limits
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
    "name", ["README.md", "docs/tutorial.md", "docs/commands.md", "docs/reports.md", "docs/how-to/README.md"]
)
def test_files_and_commands_work_as_shown(name):
    if "how-to" in name:
        shutil.copytree((ROOT / name).parent, ".", dirs_exist_ok=True)
    assert follow(blocks(ROOT / name)) >= 2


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


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", [page for page in PAGES if page.parent.name == "methods"], ids=lambda page: page.name)
def test_the_examples_of_a_method_work_as_shown(page):
    assert follow(blocks(page)) >= 2
