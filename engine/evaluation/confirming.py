"""Match a case's confirmations with the doubts that it raises. Each answers one doubt about one thing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..case.confirmations import exact_key
from ..standard.model.standard import Condition
from .evaluator import Evaluator
from .fields import Index, stretched, variants_at
from .outcome import Outcome


@dataclass(eq=False)
class RaisedDoubt:
    """One doubt about one thing. The masks have an entry for each variant, or a single one for all."""

    condition: Condition
    paths: tuple[str, ...]  # any of them can confirm it; the first is the one that a message names
    place: str  # which element it is about, where the first path is a whole list or block
    is_about_one_value: bool  # and not about a whole list or block
    indices: list[Index] = field(default_factory=list)
    is_raised: Any = np.False_
    is_open: Any = np.False_  # raised, and not confirmed
    confirmed_by: str = ""  # the key of the confirmation; set only for a single case

    @property
    def identity(self) -> tuple[str, tuple[str, ...], str]:
        """Equal for the same doubt in two standards, as when they share a module."""
        return self.condition.name, self.paths, self.place

    @property
    def exact_keys(self) -> list[str]:
        return [exact_key(path, self.condition.name, self.place) for path in self.paths]

    def mark_confirmed(self, key: str, where: Any) -> bool:
        confirmed = self.is_open & where
        if confirmed.any():
            self.is_open, self.confirmed_by = self.is_open & ~confirmed, key
        return bool(confirmed.any())


def raised_doubts(evaluator: Evaluator, outcome: Outcome) -> Iterator[RaisedDoubt]:
    doubt, binding = outcome.condition, evaluator.binding
    if outcome.holds_throughout or not outcome.violated.any():
        return
    violated = stretched(outcome.violated, evaluator.shape(doubt.axes))
    single_keys = {bound.spec.path for bound in binding.inputs.values()}
    axes = evaluator.standard.axes
    from_the_case = [axis for axis in doubt.axes if axes[axis].path or axes[axis].groups]
    found: dict[tuple[tuple[str, ...], str], RaisedDoubt] = {}
    for index in evaluator.indices(doubt.axes, violated.any(-1, keepdims=True)):
        at = evaluator.at(doubt.axes, index)
        patterns = dict(zip(binding.paths_at(doubt.keys, at), doubt.keys, strict=True))
        paths = tuple(sorted(patterns, key=lambda path: not binding.gives(path)) if len(patterns) > 1 else patterns)
        is_one_value = patterns[paths[0]] in single_keys or doubt.is_about_a_replacement
        place = "" if is_one_value else " ".join(at[axis] for axis in from_the_case)
        each = found.setdefault((paths, place), RaisedDoubt(doubt, paths, place, is_one_value))
        each.indices.append(index)
        each.is_open = each.is_raised = each.is_raised | variants_at(violated, index[:-1])
    yield from found.values()


def confirm(doubts: Sequence[RaisedDoubt], keys: Iterable[str]) -> None:
    """Mark the doubts that these confirmations answer. A key that could mean several doubts confirms none of them."""
    in_order = sorted(keys, key=len, reverse=True)  # an element's key comes before that of its list
    for doubt in doubts:
        # A number's usual sizes have no other key, so a confirmation of that number always means them.
        for key in doubt.paths if doubt.condition.usual else doubt.exact_keys:
            if key in in_order:
                doubt.mark_confirmed(key, np.True_)
    # Once a doubt is answered, a key that it shared may have only one meaning left.
    while any(_confirm_if_unambiguous(doubts, key) for key in in_order):
        pass


def _confirm_if_unambiguous(doubts: Sequence[RaisedDoubt], key: str) -> bool:
    meant = [each for each in doubts if key in each.paths and not each.condition.usual]
    is_alone = sum({each.identity: each.is_open.astype(int) for each in meant}.values()) == 1
    has_unusual_size = sum(each.is_raised for each in doubts if each.condition.usual and key in each.paths) > 0
    # A number of unusual size often violates a relation too, and one confirmation covers both. It does not cover a
    # doubt that is chiefly about another key.
    confirmed = [
        each.mark_confirmed(key, is_alone & ((key == each.paths[0]) | ~np.asarray(has_unusual_size))) for each in meant
    ]
    return any(confirmed)


def key_to_write(doubt: RaisedDoubt, doubts: Sequence[RaisedDoubt], written: Iterable[str]) -> str:
    """The key to confirm this doubt with: its path, or the exact key if the path is taken or ambiguous."""
    path = doubt.paths[0]
    if doubt.condition.usual:
        return path
    rivals = (each for each in doubts if each.identity != doubt.identity and not each.condition.usual)
    is_shared = path in written or any(path in each.paths and each.is_open.any() for each in rivals)
    return doubt.exact_keys[0] if is_shared or not doubt.is_about_one_value else path


def with_confirmed_elements(evaluator: Evaluator, outcome: Outcome, doubts: Sequence[RaisedDoubt]) -> Outcome:
    """`doubts` are those that this outcome raised."""
    variants = max(each.is_open.size for each in doubts)
    confirmed = np.zeros((*evaluator.shape(outcome.condition.axes)[:-1], variants), dtype=bool)
    for doubt in doubts:
        for index in doubt.indices:
            confirmed[index[:-1]] = doubt.is_raised & ~doubt.is_open
    return replace(outcome, confirmed=confirmed)
