"""Describe the members of joined axes in a report's language, from the titles of their groups."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TypeVar

from ..phrases import fill
from .numbering import numbers_of
from .result import Result
from .unfinished import Unfinished
from .wording import Wording

_Wording = TypeVar("_Wording", bound=Wording)


def with_member_descriptions(locale: _Wording, results: Iterable[Result | Unfinished]) -> _Wording:
    described = {}
    for result in (each for each in results if each.applies):
        known: dict[tuple[str, str], str] = {}
        # An axis is joined after those that it is made of.
        for axis in list(result.evaluator.joined):
            known |= {(axis, label): text for label, text in _descriptions(locale, result, axis, known)}
        listed = [name for name, each in result.standard.axes.items() if each.shows_numbers and not each.is_computed]
        for axis in (*result.evaluator.joined, *listed):
            numbers = numbers_of(result.evaluator, axis)
            for label in result.evaluator.labels(axis):
                described[result.standard.id, axis, label] = numbers.get(label, ""), known.get((axis, label), label)
    return replace(locale, described=described)


def _descriptions(
    locale: Wording, result: Result | Unfinished, axis: str, known: dict[tuple[str, str], str]
) -> Iterator[tuple[str, str]]:
    evaluator, standard = result.evaluator, result.standard
    groups = zip(standard.axes[axis].groups, evaluator.joined[axis].routes, strict=True)
    for number, (group, route) in enumerate(groups, 1):
        template = locale.text_of(standard, f"{axis}.{number}", group.title or {"en": group.label})
        for index in evaluator.indices([axis], route.mask):
            parts = {
                each: locale.label(standard, label) if standard.axes[each].labels else known.get((each, label), label)
                for each, label in evaluator.at(group.each, route.follow(index)).items()
            }
            yield evaluator.at([axis], index)[axis], fill(template, parts).strip()
