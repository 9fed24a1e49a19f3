"""Read a case's text into arrays, as one standard declares them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from .. import limits
from ..case.case import Case
from ..case.confirmations import read_confirmations
from ..case.overrides import written_overrides
from ..case.paths import Keys, get, has, look_for
from ..case.selectors import format_selector, parse_selector
from ..documents.diagnostics import EmptyKey, Faults, Location, fault
from ..documents.nodes import Block, Text, location_of
from ..expressions.arrays import PLACEHOLDER, Vocabulary
from ..expressions.errors import TextError, one_of
from ..expressions.tree import Scalar
from ..standard.model.inputs import Input, about_key
from ..standard.model.provenance import LocalisedText, in_language
from ..standard.model.reachability import list_axis
from ..standard.model.standard import Axis, Standard
from .fields import INVALID, MISSING, Array, Field, Index, constant, merged, only_where
from .sparse import one_varied

Slot = tuple[str, int]  # an input's name, and the position in its list


class Entry(NamedTuple):
    """One element of one input, given or not."""

    path: str
    keys: Keys
    location: Location
    text: str | None


class BoundInput(NamedTuple):
    spec: Input
    axis: str | None
    entries: tuple[Entry, ...]
    field: Field
    given: Array


class Override(NamedTuple):
    name: str
    at: Mapping[str, str]
    value: Scalar
    text: str
    reason: str
    location: Location

    @property
    def target(self) -> str:
        return format_selector(self.name, self.at)


@dataclass(eq=False, repr=False)
class Binding:
    standard: Standard
    case: Case
    labels: dict[str, tuple[str, ...]] = field(default_factory=dict)
    missing_lists: set[str] = field(default_factory=set)
    inputs: dict[str, BoundInput] = field(default_factory=dict)
    overrides: list[Override] = field(default_factory=list)
    confirmations: dict[str, str] = field(default_factory=dict)  # reasons by path
    faults: Faults = field(default_factory=Faults)
    replaced: Mapping[str, Array] = field(default_factory=dict)  # the values that a figure varies
    refused: Array | None = None  # the variants that have an input out of bounds
    vocabulary: Vocabulary = field(default_factory=Vocabulary)

    def shape(self, axis: str | None, length: int, variants: int = 1) -> tuple[int, ...]:
        shape = [1] * len(self.standard.axes)
        if axis:
            shape[self.standard.dimensions[axis]] = length
        return (*shape, variants)

    def entry(self, name: str, index: Index) -> Entry:
        bound = self.inputs[name]
        return bound.entries[index[self.standard.dimensions[bound.axis]] if bound.axis else 0]

    def paths_at(self, patterns: Iterable[str], at: Mapping[str, str]) -> list[str]:
        """Declared paths as the case names them, with the element's name in place of a star."""
        labels = {self.standard.axes[axis].path: label for axis, label in at.items()}
        return [each.replace("*", labels.get(each.partition(".*.")[0], "*"), 1) for each in patterns]

    def gives(self, path: str) -> bool:
        """Whether the case has this block or key."""
        entries = (entry for bound in self.inputs.values() for entry in bound.entries if entry.text is not None)
        return has(self.case.data, path.split(".")) or any(entry.path == path for entry in entries)

    def slots(self, keys: Keys) -> list[Slot]:
        """The inputs that read this place in the case."""
        return [
            (name, position)
            for name, bound in self.inputs.items()
            for position, entry in enumerate(bound.entries)
            if entry.keys == keys
        ]

    def varied(self, columns: Mapping[Slot, Array]) -> Binding:
        """The binding with these inputs given one SI number for each variant."""
        inputs, refused = dict(self.inputs), None
        for (name, position), numbers in columns.items():
            bound = inputs[name]
            shape = self.shape(bound.axis, len(bound.entries), len(numbers))
            rejected = None if bound.spec.accepts_all(numbers) else ~bound.spec.accepts(numbers)
            if rejected is not None:
                numbers, refused = np.where(rejected, 1.0, numbers), merged(refused, rejected)
            flags = None if rejected is None else only_where(rejected.reshape(self.shape(None, 1, -1)), INVALID)
            if len(bound.entries) == 1:
                data = numbers.reshape(shape)
            elif flags is None and not bound.field.varies and len(numbers) > 1:
                inputs[name] = bound._replace(field=one_varied(bound.field, position, numbers))
                continue
            else:
                data = np.broadcast_to(bound.field.data, shape).copy()
                data.reshape(len(bound.entries), -1)[position] = numbers
                flags = merged(bound.field.flags, flags)
            inputs[name] = bound._replace(field=Field(data, flags, varies=True))
        return replace(self, inputs=inputs, refused=refused)


def bind(standard: Standard, case: Case) -> Binding:
    """Faults are collected, not raised. A faulty input is bound as missing, so that evaluation can find more."""
    binding = Binding(standard, case)
    for name, axis in standard.axes.items():
        if not axis.is_computed:
            binding.labels[name] = axis.labels or _list_labels(binding, axis)
    for name, definition in standard.definitions.items():
        if definition.input:
            binding.inputs[name] = _bind_input(
                binding, definition.input, list_axis(standard, definition), definition.title
            )
    for selector, node, where in written_overrides(case):
        with binding.faults.catching("override", where, selector):
            name, at = parse_selector(selector)
            if name in standard.definitions and node.get("standard", standard.id) in (standard.id, standard.extends):
                binding.overrides.append(_override(standard, name, at, node, where))
    if "confirm" in case.data:
        entries = (entry for bound in binding.inputs.values() for entry in bound.entries)
        given_paths = {entry.path for entry in entries if entry.text is not None}
        given_paths |= {f"override.{override.target}" for override in binding.overrides}
        binding.confirmations.update(read_confirmations(case, given_paths, binding.faults))
    return binding


def _list_labels(binding: Binding, axis: Axis) -> tuple[str, ...]:
    elements = get(binding.case.data, axis.path.split("."))
    if not isinstance(elements, list):
        standing_in = [
            label for path, labels in axis.instead if has(binding.case.data, path.split(".")) for label in labels
        ]
        if standing_in and elements is None:
            return tuple(dict.fromkeys(standing_in))
        if axis.absent != "error" and elements is None:
            return ()
        # One element with nothing given makes every use of the list a missing input.
        binding.missing_lists.add(axis.name)
        return ("*",)
    if len(elements) > limits.AXIS_LENGTH:
        message = f"the list has {len(elements)} rows, which is more than the limit of {limits.AXIS_LENGTH}"
        raise fault(
            "limit", message, location_of(elements), axis.path, "Use fewer rows, or divide them among several cases."
        )
    labels: dict[str, None] = {}
    for number, element in enumerate(elements, 1):
        written = element.get(axis.label_key) if isinstance(element, dict) else None
        label = written.strip() if isinstance(written, str) else ""
        label = label or ("" if axis.needs_names else str(number))
        key = f"{axis.path}.{label or f'#{number}'}"
        if label in labels:
            binding.faults.add(
                "duplicate-key",
                f"two rows have the name '{label}'",
                location_of(element),
                key,
                "Give each row a name of its own.",
            )
        elif not label and isinstance(element, dict):
            binding.faults.add(
                "unnamed",
                "the name of this row is missing",
                location_of(element),
                f"{key}.{axis.label_key}",
                f"Add '{axis.label_key}:' with a name of your choice.",
            )
        labels[label if label and label not in labels else f"#{number}"] = None
    return tuple(labels)


def _bind_input(binding: Binding, spec: Input, axis: str | None, title: LocalisedText) -> BoundInput:
    pattern = tuple(spec.path.split("."))
    if axis is None and not (found := look_for(binding.case.data, pattern))[0]:
        # Most inputs of a standard are single keys that a case leaves out.
        shape, placeholder = binding.shape(None, 1), binding.vocabulary.encoded(PLACEHOLDER[spec.kind])
        absent = Field(constant(shape, placeholder), constant(shape, MISSING))
        return BoundInput(spec, None, (Entry(spec.path, pattern, found[2], None),), absent, constant(shape, False))
    entries: list[Entry] = []
    values: list[Scalar | None] = []
    for position, label in enumerate(binding.labels[axis] if axis else [""]):
        keys = tuple(position if key == "*" else key for key in pattern) if axis else pattern
        (is_given, node, where), path = look_for(binding.case.data, keys), spec.path.replace("*", label)
        text = (str(node) if isinstance(node, Text) else "") if is_given else None
        entries.append(Entry(path, keys, where, text))
        values.append(None)
        if text == "":
            problem = "needs a single value, not a list or a block" if isinstance(node, dict | list) else "has no value"
            message = about_key(f"this key {problem}", in_language(title))
            binding.faults.append(EmptyKey("value", message, where, path, spec.how_to_enter))
        elif text:
            try:
                values[-1] = spec.parse(node)
            except TextError as error:
                binding.faults.add("value", error.message, node.location, path, error.hint)
    shape = binding.shape(axis, len(entries))
    given = _mask([entry.text is not None for entry in entries], shape)
    if None not in values:
        flags = None
    elif values.count(None) == len(values):
        flags = constant(shape, MISSING)
    else:
        flags = _mask([value is None for value in values], shape) * MISSING
    array = binding.vocabulary.to_array(values, spec.kind).reshape(shape)
    return BoundInput(spec, axis, tuple(entries), Field(array, flags), given)


def _mask(truths: list[bool], shape: tuple[int, ...]) -> Array:
    return constant(shape, truths[0]) if len(truths) == 1 else np.array(truths, dtype=bool).reshape(shape)


def _override(standard: Standard, name: str, at: dict[str, str], node: Block, where: Location) -> Override:
    definition, axes = standard.definitions[name], standard.axes_of(name)
    for axis in at:
        if axis not in axes:
            raise TextError(
                f"{name} does not run along '{axis}' in {standard.id}",
                f"{one_of(axis, axes)} To apply an override to only one standard, add 'standard: ID'.".strip(),
            )
    if not node["reason"].strip():
        raise TextError("an override needs a reason", "Under 'reason', say why the standard's value does not apply.")
    found = standard.types[definition.expression]
    spec = definition.input or Input(name, found.kind, definition.unit, choices=tuple(sorted(found.labels or ())))
    return Override(name, at, spec.parse(node["value"]), str(node["value"]), node["reason"].strip(), where)
