"""The page: from an edit to the new verdict and drawing on screen, and the server's memory over many edits."""

import re
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import railcalc

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.browsing import FLAGS, Designer, serving

EDITED = {
    "coach-axle": ("axle.sections.3.diameter", 160),
    "coach-profile": ("axle.profile.3.diameter", 160),
    "locomotive-axle": ("axle.sections.0.diameter", 160),
    "railbus-spring": ("spring.wire_diameter", 35),
}
# The clock stops in the first task after the frame that shows the new verdict and drawing has been rendered.
TIMED_EDIT = """async (field, text) => {
  const verdict = document.getElementById("verdict");
  const shown = new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (verdict.ariaBusy !== "false") return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(done));
    });
    observer.observe(verdict, { attributes: true });
  });
  const start = performance.now();
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await shown;
  return (performance.now() - start) / 1000;
}"""


def edit_and_evaluation(rounds=25):
    """By case, the median seconds of an edit and of a check with its standards loaded, taken in turns."""
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        for name, (path, size) in EDITED.items():
            case = railcalc.load_case(name)
            standards = [railcalc.load_standard(each) for each in case.listed_standards]
            edits, checks = [], []
            with serving(name, folder=folder) as server:
                designer = Designer(browser, server).settled()
                time.sleep(4)  # the page reads the other standards for its menu
                for number in range(rounds):
                    edits.append(designer.field(path).evaluate(TIMED_EDIT, f"{size + (number + 1) / 100}"))
                    assert designer.word in ("PASS", "FAIL") and designer.page.locator("#drawing svg").count()
                    time.sleep(0.1)
                    railcalc.check(case, standards)
                    start = time.perf_counter()
                    railcalc.check(case, standards)
                    checks.append(time.perf_counter() - start)
                designer.page.context.close()
            yield name, statistics.median(edits), statistics.median(checks)


def megabytes_over_edits(count=10_000):
    """The server's memory after each tenth of the edits. Each changes a number, and gives a row a new name."""
    with tempfile.TemporaryDirectory() as folder, serving(folder=folder) as server:
        data = server.ask("open", example="railbus-spring")["data"]
        for number in range(1, count + 1):
            data["spring"]["loads"][0] = {"name": f"load {number} " * 10, "force": f"{15_000 + number / 10} N"}
            for question in ("verdict", "form", "tables") if number % 10 == 0 else ("verdict",):
                assert "refused" not in server.ask(question, draft={"file": "", "data": data})
            if number % (count // 10) == 0:
                status = Path(f"/proc/{server.process.pid}/status").read_text()
                yield int(re.search(r"VmRSS:\s*(\d+)", status)[1]) / 1000
