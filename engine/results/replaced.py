"""Say what overrides and overlays replace: the old value, the new one, and whether the case uses it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..case.selectors import format_selector
from ..evaluation.binding import Override
from ..evaluation.evaluator import Evaluator
from ..evaluation.outcome import Outcome
from ..evaluation.replacements import own_values
from ..expressions.tolerance import equal
from ..expressions.tree import Node, Scalar
from ..expressions.typeset import as_text
from ..phrases import translatable
from ..standard.model.standard import FormulaChange, Overlay, RowChange, Standard, ValueChange
from ..tracing.demand import Demand
from ..tracing.substitution import literal
from .findings import Notice, Phrase, PhrasePart, StandardText
from .key_values import named_item, titled
from .wording import in_sentences

_MOST_SENTENCES = 12  # about one overlay; a table that is restated whole could fill pages
_MOST_ELEMENTS = 4  # of one value
_IN_PLACE_OF = translatable("{name} is {new} in place of {old}.")
_IS_NEW = translatable("{name} is {new}, where the standard gives no value.")
_IS_ADDED = translatable("{name} is {new}, in a row that the standard does not have.")
_DISPLACES = translatable("This changes where these rows of the table {table} apply: {rows}.")
_NOT_USED = translatable("This case does not use {names}.")
_VARIES = Phrase("These numbers are those of one of the variants.")


def override_notices(evaluator: Evaluator) -> Iterator[Notice]:
    for override in evaluator.binding.overrides:
        phrases = tuple(_of_override(evaluator, override))
        message = in_sentences(each.in_english() for each in phrases)
        yield Notice("override", override.target, message, phrases=phrases)


def _of_override(evaluator: Evaluator, override: Override) -> Iterator[Phrase]:
    definition = evaluator.standard.definitions[override.name]
    replaced = own_values(evaluator, definition)
    indices = evaluator.indices(evaluator.standard.axes_of(override.name), _elements_of(evaluator, override))
    old: list[Any] = sorted({each for each in map(replaced.at, indices) if each is not None})
    parts: dict[str, str | Node] = {"new": override.text, "reason": override.reason}
    if not old:
        yield Phrase("{new} ({reason}), where the standard gives no value", parts)
        return
    low, high = (literal(each, definition.unit) for each in (old[0], old[-1]))
    if as_text(low) == as_text(high):
        yield Phrase("{new} ({reason}), in place of {old}", parts | {"old": low})
    else:
        yield Phrase(
            "{new} ({reason}), in place of values between {low} and {high}", parts | {"low": low, "high": high}
        )
    if replaced.varies:
        yield _VARIES


def _elements_of(evaluator: Evaluator, override: Override) -> Any:
    """The overridden elements. An override meant for another standard may name an element that this one lacks."""
    is_known = all(label in evaluator.labels(axis) for axis, label in override.at.items())
    return evaluator.selection(override.at) if is_known else False


def overlay_heading(standard: Standard, overlay: Overlay) -> Phrase:
    # The catalogues know the base's title as "title", but in the YAML that name is now the overlay's own.
    name = "base_title" if any("title" in texts for texts in standard.translations.values()) else "title"
    base = titled(StandardText(name, overlay.base_titles, is_quoted=True), overlay.base)
    parts = {"overlay": overlay.id, "base": base, "names": ", ".join(overlay.replaces)}
    if overlay.replaces:
        return Phrase("The overlay {overlay} changes {base}. It replaces {names}", parts)
    return Phrase("The overlay {overlay} adds to {base}, and replaces nothing", parts)


def overlay_notices(demand: Demand, outcomes: Mapping[str, Outcome]) -> Iterator[Notice]:
    for overlay in demand.standard.overlays:
        sentences: list[Phrase] = []
        is_used: dict[str, bool] = {}
        for change in overlay.changes:
            if isinstance(change, RowChange):
                sentences += [
                    each for each in _of_row(demand.standard, change) if each not in sentences[-_MOST_SENTENCES:]
                ]
                is_used |= _use_of_row(demand, change)
            elif isinstance(change, ValueChange):
                sentences += _of_value(demand, change)
                is_used[change.name] = _is_needed(demand, change)
            else:
                sentences += _of_formula(change)
                is_used[change.name] = _is_applied(demand, outcomes, change)
        phrases = [overlay_heading(demand.standard, overlay), *sentences[:_MOST_SENTENCES]]
        if more := sentences[_MOST_SENTENCES:]:
            phrases.append(Phrase("There are {count} more such changes.", {"count": str(len(more))}))
        in_brief = f"{overlay.base}: {', '.join(overlay.replaces) or '–'}"
        if unused := [name for name, used in is_used.items() if not used]:
            shown = [*unused[:_MOST_ELEMENTS], "…"] if len(unused) > _MOST_ELEMENTS else unused
            phrases.append(Phrase(_NOT_USED, {"names": ", ".join(shown)}))
            in_brief += ", not used by this case" if len(unused) == len(is_used) else ""
        message = in_sentences(each.in_english() for each in phrases)
        yield Notice("overlay", overlay.id, message, phrases=tuple(phrases), keys=(f"{overlay.id} ({in_brief})",))


def _changed_columns(change: RowChange) -> list[int]:
    return [number for number, cell in enumerate(change.row.cells) if cell != change.old_cells[number]]


def _of_row(standard: Standard, change: RowChange) -> Iterator[Phrase]:
    for number in _changed_columns(change):
        column, new, old = change.columns[number], change.row.cells[number], change.old_cells[number]
        table = StandardText(change.table, standard.tables[change.table].title, is_quoted=True)
        cell = f"{change.table}.{column.name} ({change.row.label})"
        name = Phrase("In the table {table}, {cell}", {"table": table, "cell": cell}) if table.localised else cell
        parts: dict[str, PhrasePart] = {"name": name}
        parts["new"] = "–" if new is None else literal(new, column.unit, 12)
        if old is not None:
            yield Phrase(_IN_PLACE_OF, parts | {"old": literal(old, column.unit, 12)})
        else:
            yield Phrase(_IS_ADDED if change.displaced else _IS_NEW, parts)
    if change.displaced:
        rows = "; ".join([*change.displaced[:_MOST_ELEMENTS], *["…"] * (len(change.displaced) > _MOST_ELEMENTS)])
        yield Phrase(_DISPLACES, {"table": change.table, "rows": rows})


def _use_of_row(demand: Demand, change: RowChange) -> dict[str, bool]:
    """A row counts as used if the case reads a cell that it changes.

    One that moves an edge or takes an entry away acts where it is not read, so any use of its table counts.
    """
    changed = _changed_columns(change)
    if change.displaced or any(change.row.cells[each] is None for each in changed):
        is_used = change.table in demand.tables
    else:
        is_used = any((change.row, each) in demand.cells for each in changed)
    return {f"{change.table} ({change.row.label})": is_used} if changed or change.displaced else {}


def _is_needed(demand: Demand, change: ValueChange) -> bool:
    """Whether the case needs the new value. Its name differs from the change's if a later overlay inherits it."""
    return demand.standard.definitions.get(change.new.name) is change.new and change.new.name in demand.needed


def _of_value(demand: Demand, change: ValueChange) -> Iterator[Phrase]:
    """Describe the changed elements that the case needs, the largest change first."""
    evaluator, standard = demand.evaluator, demand.standard
    if not (change.is_comparable and _is_needed(demand, change)):
        old_text, new_text = (
            each.input.default if each.input else each.expression for each in (change.old, change.new)
        )
        yield Phrase(_IN_PLACE_OF, {"name": change.name, "new": new_text or "–", "old": old_text or "–"})
        return
    new, old = (own_values(evaluator, each) for each in (change.new, change.old))
    axes = standard.types[change.new.expression].axes | standard.types[change.old.expression].axes
    pairs: dict[tuple[Scalar, Scalar | None], str] = {}  # each with the first element that has it
    for index in evaluator.indices(in_order := standard.in_order(axes), demand.needed[change.new.name]):
        if (after := new.at(index)) is not None:
            pairs.setdefault((after, old.at(index)), format_selector(change.name, evaluator.at(in_order, index)))
    unit, shown = standard.definitions[change.name].unit, dict[str, Phrase]()
    for after, before in sorted(pairs, key=lambda pair: -_relative_change(*pair)):
        name = named_item(standard, change.new.name, pairs[after, before])
        parts: dict[str, PhrasePart] = {"name": name, "new": literal(after, unit)}
        if before is None:
            phrase = Phrase(_IS_NEW, parts)
        elif not equal(after, before):
            phrase = Phrase(_IN_PLACE_OF, parts | {"old": literal(before, unit)})
        else:
            continue
        shown[phrase.in_english()] = phrase
    yield from list(shown.values())[:_MOST_ELEMENTS]
    if more := list(shown)[_MOST_ELEMENTS:]:
        yield Phrase("At {count} more places, {name} changes less.", {"count": str(len(more)), "name": change.name})
    if not shown:
        yield Phrase("{name} comes out the same in this case.", {"name": change.name})
    elif new.varies or old.varies:
        yield _VARIES


def _relative_change(new: Scalar, old: Scalar | None) -> float:
    if isinstance(new, float) and isinstance(old, float) and np.isfinite([new, old]).all():
        return abs(new - old) / (max(abs(new), abs(old)) or 1.0)
    return 1.0


def _of_formula(change: FormulaChange) -> Iterator[Phrase]:
    if change.new != change.old:
        yield Phrase(_IN_PLACE_OF, {"name": change.name, "new": f"“{change.new}”", "old": f"“{change.old}”"})


def _is_applied(demand: Demand, outcomes: Mapping[str, Outcome], change: FormulaChange) -> bool:
    """Whether the change affects this case. A condition counts even if the overlay has switched it off."""
    return change.name in outcomes if change.is_condition else change.name in demand.functions
