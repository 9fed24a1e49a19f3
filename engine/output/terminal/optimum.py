"""What `optimise` prints."""

from __future__ import annotations

from ...expressions.quantities import digits_to_tell_apart, format_number
from ...results.notes import HEADINGS
from ...studies.optimising.optimum import Optimum
from ...studies.optimising.variables import Variable
from ..grids import Cell, Grid
from ..locales import ENGLISH
from .screen import STYLES, Screen
from .verdicts import print_in_few_words, print_verdict

_PRESENT_VERDICTS = {"pass": "passes", "fail": "fails", "inconclusive": "is inconclusive"}


def print_optimum(screen: Screen, optimum: Optimum) -> None:
    is_found, results = optimum.status == "found", optimum.assessment.results
    if is_found:
        _print_gain(screen, optimum)
    else:
        screen.line("No design that passes was found. This one comes closest.", STYLES["fail"])
    grid = Grid("", [Cell("Input"), Cell("Present"), Cell("Best" if is_found else "Closest"), Cell("Step")])
    for variable in optimum.variables:
        for target in variable.targets:
            texts = (target.path, variable.given_in(optimum.given, target), optimum.values[target.path], variable.step)
            grid.add([Cell(each) for each in texts])
    screen.grid(grid)
    screen.line()
    screen.bullets("What limits each value", (_limit(optimum, each) for each in optimum.variables))
    screen.bullets(ENGLISH(HEADINGS["advice"]), optimum.advice)
    screen.line()
    screen.line(optimum.proof)
    for result in results:
        screen.line()
        print_verdict(screen, result)
    if len(results) > 1:
        screen.line()
        print_in_few_words(screen, "Overall verdict", optimum.assessment.verdict, optimum.departures)
    screen.bullets(ENGLISH(HEADINGS["warning"]), optimum.warnings, "bold yellow")


def _print_gain(screen: Screen, optimum: Optimum) -> None:
    value, present = optimum.value or 0.0, optimum.present
    digits = 5 if present is None or present == value else digits_to_tell_apart(value, present, 5)

    def quantity(number: float) -> str:
        return f"{format_number(number, digits)} {optimum.unit}".strip()

    screen.line(
        f"{'Largest' if optimum.largest else 'Smallest'} {optimum.goal} that was found: {quantity(value)}", "bold"
    )
    if present is not None:
        change = (
            f" The change is {(value - present) / abs(present) * 100:+.3g} %." if present and value != present else ""
        )
        verdict = _PRESENT_VERDICTS[optimum.present_verdict]
        screen.line(f"The present design has {quantity(present)}, and it {verdict}.{change}")


def _limit(optimum: Optimum, variable: Variable) -> str:
    paths = [each.path for each in variable.targets]
    return f"{' and '.join(paths)} = {optimum.values[paths[0]]}. {optimum.holds[paths[0]]}"
