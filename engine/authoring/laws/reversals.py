"""Find a higher load or a sharper notch that turns a fail into a pass."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...evaluation.fields import Array
from .breach import Breach
from .probe import Probe, Scan


def find_reversals(probe: Probe, scans: Sequence[Scan]) -> Iterator[Breach]:
    for scan in scans:
        number, intended = scan.number, probe.standard.intended["reversals"]
        for check, shares in scan.utilisations.items() if number.name not in intended else ():
            if check not in intended and (message := _reversal(scan, check, scan.fails & (shares > 1))):
                yield Breach("reversal", probe.title, number.name, number.target.path, message, (), probe.settings)
                break


def _reversal(scan: Scan, check: str, failures: Array) -> str:
    """Where it is not known which way is worse, a fail between two passes is a reversal either way."""
    number = scan.number
    # A load is worse by its size, whatever its sign.
    is_reversed = (number.worse == -1) != (number.worse != 0 and scan.points.sum() < 0)
    points, passes, fails = (each[::-1] if is_reversed else each for each in (scan.points, scan.passes, failures))
    if not number.worse:
        fails = fails & np.logical_or.accumulate(passes)
    later_passes = np.flatnonzero(passes & np.logical_or.accumulate(fails))
    if not later_passes.size:
        return ""
    last_fail = np.flatnonzero(fails[: later_passes[0]])[-1]
    failing, passing = number.shown(points[last_fail]), number.shown(points[later_passes[0]])
    if number.worse:
        return f"The check {check} fails at {failing}, but the design passes at {passing}, which should be worse."
    earlier = number.shown(points[np.flatnonzero(passes[:last_fail])[-1]])
    return f"The design passes at {earlier} and at {passing}, but the check {check} fails at {failing} between them."
