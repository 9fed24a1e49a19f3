"""Make the pictures of the manual: python docs/pictures.py [sketch] [page] [report].

It needs the test dependencies, Chromium and Poppler. The axle of the first steps is read from that guide.
"""

import contextlib
import io
import re
import runpy
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle
from PIL import Image
from playwright.sync_api import sync_playwright
from pypdf import PdfReader

DOCS = Path(__file__).resolve().parent
BROWSING = runpy.run_path(str(DOCS.parent / "tests" / "support" / "browsing.py"))
FIRST_CASE, FINISHED_CASE = re.findall(r"(?ms)^```yaml\n(.*?)^```", (DOCS / "first-steps.md").read_text("utf-8"))
CASE_FILE = "trailer-axle.yaml"
INK, BLUE, STEEL, PALE = "#1d2630", "#1f5da8", "#d3dce4", "#f1f3f6"
ARROW = {"arrowstyle": "-|>", "color": INK, "linewidth": 0.7, "shrinkA": 0, "shrinkB": 0}
KEY_STYLE = {"color": BLUE, "family": "monospace"}


def save(picture: Image.Image, name: str) -> None:
    """A palette makes the file a third of the size."""
    picture.convert("RGB").quantize(256, Image.Quantize.FASTOCTREE).save(DOCS / name, optimize=True)


def millimetres(text: str) -> float:
    return float(text.removesuffix(" mm"))


def fillet(shoulder: float, thin: float, thick: float, radius: float, side: int) -> list[tuple[float, float]]:
    """The points of a fillet, from its foot to the shoulder. `side` is 1 if the thinner segment is on the right."""
    angles = np.linspace(0, np.arccos(max(1 - (thick - thin) / radius, 0)), 12)
    foot = shoulder + side * radius * np.sin(angles[-1])
    return [(foot - side * radius * np.sin(angle), thin + radius * (1 - np.cos(angle))) for angle in angles]


def draw_axle(axes: Axes, segments: list[dict[str, str]], ends: list[float]) -> None:
    heights = [millimetres(each["diameter"]) / 2 for each in segments]
    top = [(0.0, heights[0])]
    for segment, shoulder, (left, right) in zip(segments, ends[1:], pairwise(heights), strict=False):
        radius = millimetres(segment["radius"])
        if left < right:
            top += [*fillet(shoulder, left, right, radius, -1), (shoulder, right)]
        else:
            top += [(shoulder, left), *reversed(fillet(shoulder, right, left, radius, 1))]
        is_seat_on_the_left = left > right
        tip = (shoulder + (14 if is_seat_on_the_left else -12), -min(left, right) - 3)
        axes.annotate(
            f"R{radius:g}",
            tip,
            (tip[0] + (32 if is_seat_on_the_left else -22), -135),
            ha="center",
            arrowprops=ARROW,
        )
    top.append((ends[-1], heights[-1]))
    axes.add_patch(Polygon([*top, *((x, -y) for x, y in reversed(top))], facecolor=STEEL, edgecolor=INK))


def dimension(axes: Axes, start: tuple[float, float], end: tuple[float, float]) -> None:
    axes.annotate("", end, start, arrowprops=ARROW | {"arrowstyle": "<|-|>"})


def callout(axes: Axes, tip: tuple[float, float], at: tuple[float, float], text: str, key: str) -> None:
    axes.annotate(text, tip, at, arrowprops=ARROW | {"relpos": (0, 0.5)}, va="center")
    axes.annotate(key, at, (0, -13), textcoords="offset points", va="center", **KEY_STYLE)


def sketch() -> None:
    case = yaml.safe_load(FIRST_CASE)
    wheelset, segments = case["wheelset"], case["axle"]["profile"]
    ends = list(accumulate((millimetres(each["length"]) for each in segments), initial=0.0))
    middle, brake_radius = ends[-1], millimetres(case["brake"]["radius"])
    journals, circles, wheel = (
        millimetres(wheelset[key]) for key in ("journal_spacing", "contact_spacing", "wheel_diameter")
    )
    position = millimetres(wheelset["unsprung"][0]["position"])
    plane, circle = middle - journals / 2, middle - circles / 2
    disc, tread = plane + position, wheel / 2
    figure = Figure(figsize=(11, 8.3), dpi=100)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(-135, middle + 145), ylim=(-300, 741), aspect="equal")
    axes.axis("off")

    def box(left: float, right: float, bottom: float, top: float) -> None:
        axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, facecolor=PALE, edgecolor=INK, lw=0.8))

    def line(xs: list[float], ys: list[float], style: str = "-") -> None:
        axes.plot(xs, ys, style, color="#66717d", linewidth=0.6)

    # Only the upper half of what sits on the axle is drawn, to leave room for the dimensions.
    journal_top = millimetres(segments[0]["diameter"]) / 2
    box(plane - 62, plane + 62, journal_top, journal_top + 50)
    box(circle - 14, circle + 14, 0, tread)
    box(circle - 65, circle + 70, tread - 55, tread)
    box(circle + 42, circle + 70, tread, tread + 28)
    box(disc - 35, disc + 35, 0, brake_radius + 65)
    for segment, (left, right) in zip(segments, pairwise(ends), strict=True):
        half, centre = millimetres(segment["diameter"]) / 2, (left + right) / 2
        if hub := segment.get("hub_diameter"):
            box(left, right, 0, millimetres(hub) / 2)
            tip = (right - 8, millimetres(hub) / 2)
            callout(axes, tip, (right + 22, 190), f"Ø{millimetres(hub):g}", "hub_diameter")
        across = right - 38 if right - left > 100 else centre + 8
        dimension(axes, (across, half), (across, -half))
        axes.text(across - 3, 6, f"Ø{2 * half:g}", rotation=90, ha="right", va="bottom")
        dimension(axes, (left, -200), (right, -200))
        axes.text(centre, -197, f"{right - left:g}", ha="center", va="bottom")
        line([left, left], [-half, -212])
        axes.text(centre, -238, segment["name"], ha="center")
        axes.text(centre, -275, segment["part"], ha="center")
    draw_axle(axes, segments, ends)
    for key, height in (("diameter", 25), ("radius", -135), ("length", -196), ("name", -238), ("part", -275)):
        axes.text(-25, height, key, ha="right", **KEY_STYLE)

    line([-20, middle + 30], [0, 0], "-.")
    for x, low, high, name in (
        (plane, -70, 675, "load plane\n(middle of the bearing)"),
        (circle, -100, 565, ""),
        (disc, -100, 385, ""),
        (middle, -212, 675, "middle of\nthe axle"),
    ):
        line([x, x], [low, high], "-.")
        axes.text(x, high + 2, name, ha="center", va="bottom", style="italic")
    axes.text(circle, 568, "rolling circle", ha="center", va="bottom", style="italic")
    for left, height, length, key in (
        (plane, 630, journals, "journal_spacing"),
        (circle, 535, circles, "contact_spacing"),
    ):
        # These run on to the other side of the wheelset, so they have one arrow only.
        axes.annotate("", (left, height), (middle + 110, height), arrowprops=ARROW)
        number = axes.text(560, height + 3, f"{length:g}", va="bottom")
        key_text = axes.annotate(f" {key}", (1, 0), xycoords=number, va="bottom", **KEY_STYLE)
        other = "load plane" if left == plane else "rolling circle"
        axes.annotate(f"  (to the other {other})", (1, 0), xycoords=key_text, va="bottom")
    dimension(axes, (plane, 370), (disc, 370))
    number = axes.text(circle + 95, 373, f"{position:g}", va="bottom")
    axes.annotate(" position", (1, 0), xycoords=number, va="bottom", **KEY_STYLE)
    callout(axes, (circle, tread), (circle + 48, 518), f"Ø{wheel:g}", "wheel_diameter")
    line([disc - 45, disc + 255], [brake_radius, brake_radius], "-.")
    dimension(axes, (disc + 240, 0), (disc + 240, brake_radius))
    axes.text(disc + 250, 190, f"{brake_radius:g}", va="center")
    axes.annotate("brake.radius", (disc + 250, 190), (0, -13), textcoords="offset points", va="center", **KEY_STYLE)
    axes.text(disc + 50, brake_radius + 6, "where the pads act", style="italic")
    for name, x, y in (("bearing", plane - 70, 100), ("wheel", circle - 22, 280), ("brake disc", disc - 43, 280)):
        axes.text(x, y, name, ha="right", style="italic")
    figure.savefig(drawn := io.BytesIO())
    save(Image.open(drawn), "first-steps-sketch.png")


def fields_of(node: Any, path: str = "") -> Iterator[tuple[str, str]]:
    """Each value of a case, with the path of its field in the form."""
    if isinstance(node, dict | list):
        for key, inner in node.items() if isinstance(node, dict) else enumerate(node):
            yield from fields_of(inner, f"{path}.{key}".lstrip("."))
    else:
        yield path, str(node).lower() if isinstance(node, bool) else str(node)


def photograph(designer: Any, name: str, part: str = "body") -> None:
    designer.settled().page.mouse.move(0, 0)
    save(Image.open(io.BytesIO(designer.page.locator(part).screenshot())), name)


def show_the_profile(designer: Any, field: str) -> None:
    designer.settled().field(field).focus()
    designer.field(field).evaluate("node => node.closest('section').scrollIntoView({block: 'end'})")


def page() -> None:
    """Do what the guide tells its reader to do, so that this fails if those steps no longer work."""
    serving, open_page = BROWSING["serving"], BROWSING["Designer"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=BROWSING["FLAGS"])
        with serving("coach-profile") as server:
            designer = open_page(browser, server)
            show_the_profile(designer, "axle.profile.3.diameter")
            photograph(designer, "page.png")
        with serving() as server:
            designer = open_page(browser, server)
            designer.page.locator('input[value="en-13103"]').check()
            designer.press("Start a blank case")
            for path, text in fields_of(yaml.safe_load(FIRST_CASE)):
                if not path.startswith(("format", "standards")):
                    designer.enter({path: text})
            designer.press("Save")
            designer.page.locator("dialog input").fill(CASE_FILE)
            designer.page.keyboard.press("Enter")
            designer.page.locator("#standing").get_by_text("saved", exact=True).wait_for()
            show_the_profile(designer, "axle.profile.2.hub_diameter")
            photograph(designer, "first-steps-page.png")
        Path(CASE_FILE).write_text(FINISHED_CASE, encoding="utf-8")
        with serving(CASE_FILE) as server:
            designer = open_page(browser, server).settled()
            designer.page.set_viewport_size({"width": 1366, "height": 640})
            designer.panel.get_by_role("button", name=re.compile(r"^79\.81$")).first.click()
            photograph(designer, "first-steps-trace.png", "#right")


def report_pages(case: str, words: list[str], dots_per_inch: int) -> Image.Image:
    """The first page of a report, and beside it the first page that has each of these words."""
    subprocess.run([sys.executable, "-m", "railcalc", "report", case, "-o", "report.pdf"], check=True)
    texts = [" ".join(each.extract_text().split()) for each in PdfReader("report.pdf").pages]
    numbers = [1, *(next(number for number, text in enumerate(texts, 1) if each in text) for each in words)]
    pages = []
    for number in map(str, numbers):
        command = ["pdftoppm", "-png", "-r", str(dots_per_inch), "-f", number, "-l", number, "report.pdf"]
        pages.append(Image.open(io.BytesIO(subprocess.run(command, check=True, capture_output=True).stdout)))
    (width, height), gap = pages[0].size, 2
    sheet = Image.new("RGB", ((width + gap) * len(pages) + gap, height + 2 * gap), "#aab2bb")
    for place, each in enumerate(pages):
        sheet.paste(each, (gap + place * (width + gap), gap))
    return sheet


def report() -> None:
    Path(CASE_FILE).write_text(FINISHED_CASE, encoding="utf-8")
    save(report_pages(CASE_FILE, [], 90), "first-steps-report.png")
    save(report_pages("coach-profile", ["Figure 1", "Worked calculation"], 66), "report.png")


if __name__ == "__main__":
    makers = {"sketch": sketch, "page": page, "report": report}
    if unknown := set(sys.argv[1:]) - set(makers):
        sys.exit(f"There is no picture '{min(unknown)}'. Choose from: {', '.join(makers)}.")
    for chosen in sys.argv[1:] or makers:
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            makers[chosen]()
