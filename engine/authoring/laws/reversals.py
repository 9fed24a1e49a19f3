"""Find a higher load or a sharper notch that turns a fail into a pass."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...evaluation.fields import Array
from .breach import Breach
from .probe import Probe, Scan

_GAIN = 0.03  # of a utilisation; a design at its very limit would otherwise show every slight side effect


def find_reversals(probe: Probe, scans: Sequence[Scan]) -> Iterator[Breach]:
    for scan in scans:
        number, intended = scan.number, probe.standard.intended["reversals"]
        for check, shares in scan.utilisations.items() if number.name not in intended else ():
            if check not in intended and (message := _reversal(scan, check, shares)):
                yield Breach("reversal", probe.title, number.name, number.target.path, message, (), probe.settings)
                break


def _reversal(scan: Scan, check: str, utilisations: Array) -> str:
    """Where it is not known which way is worse, a fail between two passes is a reversal either way."""
    number = scan.number
    # A load is worse by its size, whatever its sign.
    step = -1 if (number.worse == -1) != (number.worse != 0 and scan.points.sum() < 0) else 1
    points, passes, shares = (each[::step] for each in (scan.points, scan.passes, utilisations))
    fails = scan.fails[::step] & (shares > 1) & (number.worse != 0 or np.logical_or.accumulate(passes))
    worst_so_far = np.maximum.accumulate(np.where(fails, shares, 0))
    later_passes = np.flatnonzero(passes & (worst_so_far > 1) & (worst_so_far - shares > _GAIN))
    if not later_passes.size:
        return ""
    last_fail = np.flatnonzero(fails[: later_passes[0]])[-1]
    failing, passing = number.shown(points[last_fail]), number.shown(points[later_passes[0]])
    if number.worse:
        return f"The check {check} fails at {failing}, but the design passes at {passing}, which should be worse."
    earlier = number.shown(points[np.flatnonzero(passes[:last_fail])[-1]])
    return f"The design passes at {earlier} and at {passing}, but the check {check} fails at {failing} between them."
