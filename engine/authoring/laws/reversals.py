"""Find a higher load or a sharper notch that turns a fail into a pass."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...evaluation.fields import Array
from ...expressions.tree import Name
from .breach import Breach
from .directions import LOWER, is_a_place
from .probe import Number, Probe, Scan

_GAIN = 0.03  # of a utilisation; a design at its very limit would otherwise show every slight side effect


def find_reversals(probe: Probe, scans: Sequence[Scan]) -> Iterator[Breach]:
    for scan in scans:
        number, intended = scan.number, probe.standard.intended["reversals"]
        is_searched = number.name not in intended and (number.worse or not is_a_place(probe.standard, number.name))
        for check, shares in scan.utilisations.items() if is_searched else ():
            if check not in intended and (message := _reversal(probe, scan, check, shares)):
                yield probe.breach("reversal", number.name, number.target.path, message)
                break


def _reversal(probe: Probe, scan: Scan, check: str, utilisations: Array) -> str:
    """Describe any reversal. If the worse direction is unknown, a fail between two passes counts as one."""
    number = scan.number
    # A load is worse by its size, whatever its sign.
    step = -1 if (number.worse == LOWER) != (number.worse != 0 and scan.points.sum() < 0) else 1
    points, passes, shares = (each[::step] for each in (scan.points, scan.passes, utilisations))
    fails = scan.fails[::step] & (shares > 1) & (number.worse != 0 or np.logical_or.accumulate(passes))
    worst_so_far = np.maximum.accumulate(np.where(fails, shares, 0))
    later_passes = np.flatnonzero(passes & (worst_so_far > 1) & (worst_so_far - shares > _GAIN))
    if not later_passes.size:
        return ""
    last_fail = np.flatnonzero(fails[: later_passes[0]])[-1]
    ends = points[last_fail], points[later_passes[0]]
    if _changes_a_declared_value(probe, number, ends):
        return ""
    if number.worse:
        failing, passing = number.told_apart(*ends)
        return f"The check {check} fails at {failing}, but the design passes at {passing}, which should be worse."
    failing, passing, earlier = number.told_apart(*ends, points[np.flatnonzero(passes[:last_fail])[-1]])
    return f"The design passes at {earlier} and at {passing}, but the check {check} fails at {failing} between them."


def _changes_a_declared_value(probe: Probe, number: Number, ends: tuple[float, float]) -> bool:
    """Whether a value under `intended.reversals` differs between the fail and the pass, where the verdict needs it."""
    standard = probe.standard
    names = standard.intended["reversals"].keys() & standard.definitions.keys() - standard.inputs.keys()
    if not names:
        return False
    failing, passing = (probe.at(number, end) for end in ends)
    for name in names & failing.verdict_demand.needed.keys():
        before, after = (result.evaluator.field(Name(name)) for result in (failing, passing))
        is_needed = failing.verdict_demand.needed[name] & before.sound
        if before.data.shape == after.data.shape and (is_needed & (before.data != after.data)).any():
            return True
    return False
