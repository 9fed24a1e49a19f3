"""Run every benchmark, side by side in one process or in turns. Exits with 1 if a target is missed.

pip install ".[bench]" && python benchmarks/run.py [NAME ...]
The names are sweep, profile, optimise, csv, memory, rivals, evaluate, start, scaling, page, edits, wheel and workbook.
"""

import contextlib
import io
import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import by_hand
import first_release
import lightest_axle
import numpy as np
import outline
import page
import rivals
from timing import side_by_side

import railcalc
from railcalc.cli import main

COMMAND = str(Path(sys.executable).with_name("railcalc"))
IMPORTS = "import yaml,jsonschema,numpy,networkx,rich.console"
# The child reports its own peak, which a parent's fork would inflate.
MEASURED = """
import re, sys, time
from railcalc import load_case, sweep
from railcalc.cli import main
start = time.perf_counter()
{}
print(time.perf_counter() - start, re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""


def report(what, figures, holds=None):
    print(f"{what}: {figures}" + {None: "", True: "  [target met]", False: "  [TARGET MISSED]"}[holds], flush=True)
    return holds is not False


def coach_sweep():
    case, standard = railcalc.load_case("coach-axle"), railcalc.load_standard("en-13103")
    masses, bores = np.linspace(8e3, 16e3, 1000), np.linspace(0.0, 0.1, 1000)
    flat = [each.ravel() for each in np.meshgrid(masses, bores, indexing="ij")]

    def swept(mass, bore, grid):
        vary = {"wheelset.journal_mass": (mass, "kg"), "axle.bore": (bore, "m")}
        return railcalc.sweep(case, vary, standard, grid=grid)

    passed, utilisation, _ = by_hand.coach(*flat)
    ours = swept(masses, bores, True)
    np.testing.assert_allclose(ours.utilisation.ravel(), utilisation, rtol=1e-12)
    np.testing.assert_array_equal(ours.passed.ravel(), passed)
    runs = {
        "hand": lambda: by_hand.coach(*flat),
        "grid": lambda: swept(masses, bores, True),
        "arrays": lambda: swept(*flat, False),
    }
    times = side_by_side(runs)
    for name in ("grid", "arrays"):
        ratio = times[name] / times["hand"]
        figures = f"{times[name]:.3f} s against {times['hand']:.3f} s by hand, ratio {ratio:.2f}"
        yield report(f"A million coach variants, as {name}", figures, ratio <= 1.2)


def profile_sweep():
    case, standard = railcalc.load_case("coach-profile"), railcalc.load_standard("en-13103")
    ranges = {"axle.bore": "20 mm..80 mm:1000000", "axle.profile.body.diameter": "150 mm..160 mm:1000000"}
    runs = {path: lambda vary={path: steps}: railcalc.sweep(case, vary, standard) for path, steps in ranges.items()}
    bore, diameter = side_by_side(runs).values()
    figures = f"{diameter:.2f} s against {bore:.2f} s over its bore, ratio {diameter / bore:.2f}"
    yield report("A million diameters of a profile", figures, diameter <= 3 * bore)


def sweep_to_csv():
    vary = {"wheelset.journal_mass": "8 t..16 t:1000", "axle.bore": "0 mm..100 mm:1000"}
    arguments = ["sweep", "coach-axle", *(f"--vary={path}={steps}" for path, steps in vary.items())]

    def command(stdout, *options):
        with stdout.open("w") as stream, contextlib.redirect_stdout(stream), contextlib.redirect_stderr(io.StringIO()):
            assert main([*arguments, *options]) == 0

    with tempfile.TemporaryDirectory() as folder:
        runs = {
            "nothing": lambda: railcalc.sweep(railcalc.load_case("coach-axle"), vary),
            "a file": lambda: command(Path(os.devnull), "-o", f"{folder}/sweep.csv"),
            "the standard output": lambda: command(Path(folder, "printed.csv")),
            # Deleting the files of the round before would otherwise be counted as writing.
            "tidying": lambda: [path.unlink() for path in Path(folder).iterdir()],
        }
        times = side_by_side(runs, 5, time.process_time)
    for name in ("a file", "the standard output"):
        seconds, plain = times[name], times["nothing"]
        figures = f"{seconds:.2f} s of CPU time against {plain:.2f} s without output, ratio {seconds / plain:.2f}"
        yield report(f"A million rows of CSV, to {name}", figures, seconds <= 2 * plain)


def optimiser():
    case, seeds, masses = railcalc.load_case("coach-profile"), iter(range(5)), []
    runs = {
        "optimise": lambda: masses.append(lightest_axle.optimised(case, next(seeds)).value),
        "sweep": lambda: railcalc.sweep(case, {"axle.profile.body.diameter": "150 mm..160 mm:1000000"}),
    }
    own, swept = side_by_side(runs, rounds=5, clock=time.process_time).values()
    best = lightest_axle.best_known_mass(case)
    figures = f"{max(masses):.2f} kg in the worst of five seeds, against {best:.2f} kg"
    yield report("The lightest axle with seven diameters", figures, max(masses) <= 1.002 * best)
    figures = f"{own:.2f} s of CPU time against {swept:.2f} s for a million variants, ratio {own / swept:.2f}"
    yield report("The time to find it", figures, own <= swept)


def _measured(code):
    output = subprocess.run([sys.executable, "-c", MEASURED.format(code)], capture_output=True, text=True, check=True)
    seconds, kilobytes = output.stdout.split()[-2:]
    return float(seconds), int(kilobytes) / 1000


def memory():
    with tempfile.TemporaryDirectory() as folder:
        for name in ("Python", "CSV"):
            results = []
            for count in (1_000, 10_000):
                vary = {"wheelset.journal_mass": f"8 t..16 t:{count}", "axle.bore": "0 mm..100 mm:1000"}
                arguments = ["sweep", "coach-axle", *(f"--vary={path}={steps}" for path, steps in vary.items())]
                to_csv = f"main({[*arguments, '-o', f'{folder}/sweep.csv']})"
                results.append(_measured(to_csv if name == "CSV" else f"sweep(load_case('coach-axle'), {vary})"))
            (small, _), (large, peak) = results
            figures = f"{large:.1f} s ({large / small:.1f} times a million), peak {peak:.0f} MB"
            yield report(f"Ten million variants, to {name}", figures, peak < 500 and large < 13 * small)


def against_rivals():
    times = rivals.nanoseconds_a_case()
    report("A small stress calculation", ", ".join(f"{name} {time:.1f} ns" for name, time in times.items()))
    for name, least in (("OpenFisca", 3), ("zen-engine", 100)):
        ratio = times[name] / times["railcalc"]
        yield report(f"  against {name}", f"{ratio:.1f} times as fast", ratio >= least)


def warm_evaluation():
    for what, now, then in first_release.seconds_now_and_then():
        figures = f"{now * 1000:.1f} ms against {then * 1000:.1f} ms in the first release, ratio {now / then:.2f}"
        yield report(what, figures, now <= then)


def start():
    commands = {"imports": [sys.executable, "-c", IMPORTS], "check": [COMMAND, "check", "coach-axle"]}
    with tempfile.TemporaryDirectory() as folder:
        # pip compiles what it installs, but not an editable checkout. So both sides keep their bytecode here.
        environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": folder}
        runs = {
            name: lambda c=command: subprocess.run(c, capture_output=True, check=True, env=environment)
            for name, command in commands.items()
        }
        times = side_by_side(runs, 31)
    ratio = times["check"] / times["imports"]
    figures = f"{times['check']:.2f} s against {times['imports']:.2f} s of imports, ratio {ratio:.2f}"
    yield report("A whole check", figures, ratio <= 1.25)


def _generated(folder, count, deep):
    values = [
        f"  v{n}: {{formula: {f'v{n - 1}' if deep else f'v{n // 2} + v{n - 1 if n % 50 else 0} * 0'} + x}}"
        for n in range(1, count)
    ]
    lines = ["format: 1", "id: generated", "inputs: {x: {from: x}}", "values:", "  v0: {formula: x}", *values]
    lines += [
        "checks:",
        f"  top: {{require: v{count - 1} <= 1e9}}",
        f"results: [{', '.join(f'v{n}' for n in range(49, count, 50))}]",
    ]
    path = Path(folder, f"generated-{count}-{deep}.yaml")
    path.write_text("\n".join(lines))
    return lambda: railcalc.to_record(railcalc.check(railcalc.Case.from_dict({"x": 1}), path))


def _sectioned(count):
    sections = [
        {"name": n, "position": f"{300 + 1400 * n / count} mm", "diameter": "250 mm", "part": "body"}
        for n in range(count)
    ]
    case, standard = (
        railcalc.load_case("locomotive-axle").with_values({"axle.sections": sections}),
        railcalc.load_standard("en-13104"),
    )
    return lambda: railcalc.to_record(railcalc.check(case, standard))


def scaling():
    with tempfile.TemporaryDirectory() as folder:
        for what, size, make in (
            ("values", 5000, lambda n: _generated(folder, n, deep=False)),
            ("values in one chain", 2000, lambda n: _generated(folder, n, deep=True)),
            ("sections under EN 13104", 300, _sectioned),
        ):
            times = side_by_side({"half": make(size // 2), "whole": make(size)})
            ratio = times["whole"] / times["half"]
            yield report(
                f"{size} {what}", f"{times['whole']:.2f} s, {ratio:.2f} times the time of half as many", ratio < 2.6
            )


def page_speed():
    for name, edit, check in page.edit_and_evaluation():
        figures = f"{edit * 1000:.0f} ms against {check * 1000:.0f} ms for a warm check, ratio {edit / check:.1f}"
        yield report(f"An edit of {name} on screen", figures, edit <= 4 * check)


def page_memory():
    sizes = list(page.megabytes_over_edits())
    figures = ", ".join(f"{size:.0f}" for size in sizes)
    yield report("The page's server over 10,000 edits", f"{figures} MB", max(sizes[5:]) <= 1.05 * max(sizes[:3]))


def against_calculix():
    rows = list(outline.contest())
    for nodes, seconds, (peak, anywhere), ours, (our_peak, our_worst) in rows:
        figures = f"{seconds:.1f} s, off by {peak:.1f} MPa at the peak and {anywhere:.1f} anywhere"
        report(f"CalculiX with {nodes} nodes", f"{figures}; railcalc {ours:.2f} s, {our_peak:.1f} and {our_worst:.1f}")
    # The cheapest mesh that is as exact as ours, or else the finest. It is given that mesh, without a search for it.
    _, seconds, _, ours, _ = next((row for row in rows if row[2][1] <= row[4][1]), rows[-1])
    yield report("A wheel at equal accuracy", f"{seconds / ours:.0f} times as fast", seconds >= 20 * ours)


def workbook():
    def written(path):
        railcalc.write_report(assessments.pop(), path)

    # A result keeps the steps that a report has traced, so each report gets a fresh one.
    rounds, case = 3, railcalc.load_case("tapered-axle")
    assessments = [railcalc.check(case) for _ in range(2 * rounds)]
    with tempfile.TemporaryDirectory() as folder:
        runs = {suffix: lambda path=f"{folder}/report.{suffix}": written(path) for suffix in ("pdf", "xlsx")}
        pdf, xlsx = side_by_side(runs, rounds).values()
    figures = f"{xlsx:.1f} s against {pdf:.1f} s for its PDF, ratio {xlsx / pdf:.1f}"
    yield report("The workbook of tapered-axle", figures, xlsx <= 3 * pdf)


BENCHMARKS = {
    "sweep": coach_sweep,
    "profile": profile_sweep,
    "csv": sweep_to_csv,
    "optimise": optimiser,
    "memory": memory,
    "rivals": against_rivals,
    "evaluate": warm_evaluation,
    "start": start,
    "scaling": scaling,
    "page": page_speed,
    "edits": page_memory,
    "wheel": against_calculix,
    "workbook": workbook,
}

if __name__ == "__main__":
    print(f"Python {platform.python_version()}, numpy {np.__version__}, {platform.machine()}")
    outcomes = [met for name in sys.argv[1:] or BENCHMARKS for met in BENCHMARKS[name]()]
    sys.exit(0 if all(outcomes) else 1)
