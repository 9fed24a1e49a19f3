"""An override far from the value that it replaces is doubted, as an input far from its usual size is."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..expressions.tree import Literal
from ..standard.model import Condition
from .evaluator import Evaluator
from .outcome import Outcome

FAR_OFF = 8  # below ten, so that a misplaced decimal mark is caught whatever else the override changes


def override_doubts(evaluator: Evaluator) -> Iterator[Outcome]:
    """One for each override of a number. Zero is no slip of a unit, on either side."""
    standard = evaluator.standard
    for name in dict.fromkeys(override.name for override in evaluator.binding.overrides):
        for override, mask in evaluator.overrides_of(name):
            if not isinstance(override.value, float) or not override.value:
                continue
            replaced = evaluator.field(standard.definitions[name].expression)
            sizes = np.where(mask & replaced.sound, np.abs(replaced.data), 0.0)
            sizes = sizes.reshape(-1, sizes.shape[-1])
            # One number may replace many elements. It is believable if it is near any of them.
            is_near = (sizes < FAR_OFF * abs(override.value)) & (abs(override.value) < FAR_OFF * sizes)
            holds = (is_near.any(0) | (sizes == 0).all(0)).reshape(evaluator.binding.shape(None, 1, -1))
            path = f"override.{override.target}"
            doubt = Condition("doubts", path, {}, Literal(True), None, override.location, keys=(path,))
            confirmed = np.full(evaluator.point, path in evaluator.binding.confirmations)
            yield Outcome(doubt, evaluator.everywhere, holds, confirmed=confirmed, varies=replaced.varies)
