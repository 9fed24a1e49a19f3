import re
import runpy
import shlex
import shutil

import pytest

import railcalc
from railcalc.engine import limits
from support import ROOT, cli, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page):
    return re.findall(r"(?ms)^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"))


def test_the_generated_pages_are_current():
    for name, text in runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]().items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text, "run python docs/generate.py"


@pytest.mark.parametrize(
    "name", ["README.md", "docs/tutorial.md", "docs/commands.md", "docs/reports.md", "docs/how-to/README.md"]
)
def test_files_and_commands_work_as_shown(name):
    """A YAML block that starts with a file name is saved; the lines under a command must be in its output."""
    commands = 0
    if "how-to" in name:
        shutil.copytree((ROOT / name).parent, ".", dirs_exist_ok=True)
    for kind, text in blocks(ROOT / name):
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
    assert commands >= 2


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
