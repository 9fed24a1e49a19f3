"""What a standard asks of a case: an input's path, kind and bounds."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...documents.nodes import Block, parse_boolean
from ...expressions import tolerance
from ...expressions.errors import TextError, one_of, shorten
from ...expressions.quantities import format_quantity, parse_quantity, split_drawing_mark, to_si
from ...expressions.tree import Scalar
from ...expressions.units import LENGTH, Unit, parse_unit
from ...phrases import as_sentences, in_a_list
from .provenance import LocalisedText, in_language, read_localised
from .usual_ranges import Spans, read_spans

RESERVED_KEYS = ("format", "title", "standards", "document", "show_units", "override", "confirm")
BOUNDS: dict[str, Any] = {
    "above": tolerance.above,
    "at_least": tolerance.at_least,
    "below": tolerance.below,
    "at_most": tolerance.at_most,
}
_BOUND_WORDS = {"above": "greater than", "at_least": "at least", "below": "less than", "at_most": "at most"}
BOUND_SIGNS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}


@dataclass(frozen=True)
class Input:
    path: str  # dotted; * stands for each element of a list
    kind: str
    unit: Unit
    integer: bool = False
    choices: tuple[str, ...] = ()
    withdrawn: tuple[str, ...] = ()  # choices that an overlay took away, and that formulas may still name
    others: bool = False  # whether text outside `choices` is allowed
    bounds: tuple[tuple[str, float], ...] = ()
    default: str = ""
    has_computed_default: bool = False
    help: LocalisedText = field(default_factory=dict, hash=False)
    typical: float = 0.0
    usual: Spans | None = None
    quantities: tuple[tuple[str, Spans], ...] = ()  # the sizes that stand for each choice
    worse: str = field(default="", compare=False)  # "higher" or "lower": which way a design gets worse, if it is stated

    @property
    def list_path(self) -> str:
        return self.path.partition(".*.")[0] if ".*." in self.path else ""

    @property
    def allowed(self) -> str:
        """The accepted values in brief. Records compare this text, so it must not be reworded."""
        if self.kind == "boolean":
            return "true or false"
        if self.kind == "text":
            choices = (*self.choices, "or other text") if self.others else self.choices
            choices += tuple(f"or a quantity in {spans.unit.text}" for _, spans in self.quantities[:1])
            return ", ".join(choices) if self.choices else "text"
        ends = [f"{name.replace('_', ' ')} {format_quantity(bound, self.unit)}" for name, bound in self.bounds]
        noun = "a whole number" if self.integer else f"a quantity in {self.unit.text}" if self.unit.text else "a number"
        return ", ".join([noun, *ends])

    @property
    def wanted(self) -> str:
        """The accepted values, in words that can follow "Enter"."""
        if self.kind == "boolean":
            return "yes or no"
        if self.kind == "text":
            others = ["any other text"] if self.others else []
            others += [f"a value in {spans.unit.text}" for _, spans in self.quantities[:1]]
            return in_a_list([*self.choices, *others], "or") if self.choices else "any text"
        noun = "a whole number" if self.integer else f"a value in {self.unit.text}" if self.unit.text else "a number"
        ends = [f"{_BOUND_WORDS[name]} {format_quantity(bound, self.unit)}" for name, bound in self.bounds]
        return f"{noun} that is {' and '.join(ends)}" if ends else noun

    @property
    def how_to_enter(self) -> str:
        """What to enter, and the input's help."""
        return as_sentences(f"Enter {self.wanted}", in_language(self.help))

    @property
    def default_in_words(self) -> str:
        """A sentence on the default that shows no formula, or nothing if there is no default."""
        if self.has_computed_default:
            return "If it is left out, it is computed from other inputs where that is possible."
        if self.kind == "boolean" and self.default:
            return f"The default is {'yes' if parse_boolean(self.default) else 'no'}."
        return f"The default is {self.default}." if self.default else ""

    def accepts(self, numbers: Any) -> Any:
        """Which of these SI numbers are within bounds."""
        good = np.isfinite(numbers)
        for name, bound in self.bounds:
            good = good & BOUNDS[name](numbers, bound)
        return good & (np.floor(numbers) == numbers) if self.integer else good

    def accepts_all(self, numbers: Any) -> bool:
        # The minimum and the maximum decide for a whole column. Any NaN makes both of them NaN.
        return bool(self.accepts(numbers if self.integer else np.array([numbers.min(), numbers.max()])).all())

    def parse(self, text: str) -> Scalar:
        if self.kind == "boolean":
            return parse_boolean(text)
        if self.kind == "text":
            return self._choice(text.strip())
        text = self._without_drawing_mark(text)
        number = to_si(text, self.unit)
        grouped = re.match(r"\s*([1-9][0-9]{0,2})\.([0-9]{3})(?![0-9eE])(.*)", text)
        if grouped and 0 < number * 1000**0.5 < self.typical:
            # A thousand times this number is nearer to a typical one than it is itself.
            hint = f"Write {grouped[1]}{grouped[2]}{grouped[3]}, or {grouped[1]}.{grouped[2]}0{grouped[3]}."
            raise TextError(f"'{text}' is ambiguous: the point may mark thousands or decimals", hint)
        if not self.accepts(number):
            raise TextError(f"{shorten(text)} is not an allowed value", f"Enter {self.wanted}.")
        return number

    def _without_drawing_mark(self, text: str) -> str:
        """Remove a leading Ø or R from a length, but refuse it if the key's name says the opposite."""
        marked, quantity = split_drawing_mark(text)
        if marked and self.unit.dimension != LENGTH:
            raise TextError(f"'{shorten(text)}' is a {marked}, but this key is not a length", f"Enter {self.wanted}.")
        if marked and (wanted := _diameter_or_radius(self.path)) not in ("", marked):
            message = f"'{shorten(text)}' is a {marked}, but this key is a {wanted}"
            raise TextError(message, f"Give the {wanted}: the two differ by a factor of 2.")
        return quantity

    def _choice(self, text: str) -> str:
        matches = [choice for choice in self.choices if folded_choice(choice) == folded_choice(text)]
        if matches:
            return text if text in matches else matches[0]
        if self.quantities and text[:1].isdigit():
            return self._choice_by_size(text)
        if self.choices and not self.others:
            raise TextError(f"unknown choice '{shorten(text)}'", one_of(text, self.choices))
        return text

    def _choice_by_size(self, text: str) -> str:
        size = to_si(text, self.quantities[0][1].unit)
        for choice, spans in self.quantities:
            if spans.hold(size):
                return choice
        sizes = "; ".join(f"{choice} {spans}" for choice, spans in self.quantities)
        raise TextError(
            f"{shorten(text)} matches none of the choices", f"Enter one of these, by its name or its size: {sizes}."
        )


def about_key(problem: str, title: str) -> str:
    """The message for a key that lacks its value, with the title of its input or list."""
    return f"{problem} ({title})" if title else problem


def _quantities(node: Block) -> Iterator[tuple[str, Spans]]:
    unit = None
    for choice, text in node.get("or_quantity", {}).items():
        if choice not in node.get("choices", ()):
            raise TextError(
                f"'{choice}' under 'or_quantity' is not one of the choices", one_of(choice, node.get("choices", ()))
            )
        unit = unit or parse_quantity(text.rstrip(". ").rpartition("..")[2]).unit
        yield choice, read_spans(text, unit)


def _diameter_or_radius(path: str) -> str:
    """Which of the two a key's name says that it is, if either. The last such word decides."""
    words = re.findall(r"[a-z]+", path.lower())
    if words[-1:] == ["bore"]:
        return "diameter"
    for word in reversed(words):
        if word in ("diameter", "diameters", "diam", "dia", "d"):
            return "diameter"
        if word in ("radius", "radii", "r"):
            return "radius"
    return ""


def folded_choice(text: str) -> str:
    return text.casefold().replace(" ", "_").replace("-", "_")


def read_input(node: Block) -> Input:
    if "add_choices" in node:
        raise TextError("'add_choices' adds to an input of the standard that is extended", "Write it without 'from'.")
    path = str(node["from"])
    if path.split(".")[0] in RESERVED_KEYS or path.count("*") > 1:
        raise TextError(
            f"an input cannot be read from '{path}'",
            f"Choose a path with at most one list, and do not start it with {', '.join(RESERVED_KEYS)}.",
        )
    declared = str(node.get("type", "text" if "choices" in node else "number"))
    kind = "number" if declared == "integer" else declared
    if kind != "number" and {"unit", "typical", "usual", "usual_ratio", "worse", *BOUNDS} & set(node):
        raise TextError("only a number has a unit or bounds", "Remove them, or change the type.")
    if kind != "text" and "choices" in node:
        raise TextError("only text has choices", "Remove them, or change the type.")
    unit = parse_unit(node.get("unit", ""))
    default = node.get("default", "")
    if isinstance(default, dict):
        default = default["formula"] + (f" if {default['when']}" if "when" in default else "")
    bounds = {name: to_si(node[name], unit, bare=True) for name in BOUNDS if name in node}
    if unit.zero and not {"above", "at_least"} & set(bounds):
        bounds["at_least"] = 0.0  # absolute zero
    return Input(
        path,
        kind,
        unit,
        integer=declared == "integer",
        choices=tuple(map(str, node.get("choices", ()))),
        others=parse_boolean(node.get("others", "false")),
        bounds=tuple(bounds.items()),
        default=str(default),
        has_computed_default=isinstance(node.get("default"), dict),
        help=read_localised(node.get("help") or node.get("hint")),  # "hint" is its name in the first releases
        typical=to_si(node["typical"], unit, bare=True) if "typical" in node else 0.0,
        usual=read_spans(node["usual"], unit) if "usual" in node else None,
        quantities=tuple(_quantities(node)),
        worse=str(node.get("worse", "")),
    )
