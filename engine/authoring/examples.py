"""Run a standard's embedded examples, which are its tests."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import accumulate
from pathlib import Path
from typing import Any

from ..case.case import Case, case_from, load_case_from
from ..case.selectors import format_selector
from ..documents.diagnostics import Diagnostic, Faults, Location, fault
from ..documents.nodes import Block, parse_boolean, to_nodes
from ..documents.structured.parser import SUFFIXES
from ..evaluation.fields import Index
from ..expressions.errors import TextError
from ..expressions.quantities import Quantity, format_quantity, parse_quantity, require_dimension, to_si
from ..expressions.tree import UNLIMITED
from ..expressions.units import Unit, parse_unit
from ..results.assessment import evaluate
from ..results.result import Result
from ..standard.model.standard import Standard
from ..studies.breakdown import breakdown


@dataclass(frozen=True)
class Expectation:
    label: str
    expected: str
    computed: str
    tolerance: str
    holds: bool
    location: Location
    printed: str = ""  # what the source has, where that is wrong


@dataclass
class ExampleRun:
    title: str
    published: str  # the source, or nothing for a cross-check
    expectations: list[Expectation] = field(default_factory=list)
    faults: list[Diagnostic] = field(default_factory=list)
    result: Result | None = None

    @property
    def holds(self) -> bool:
        return not self.faults and all(each.holds for each in self.expectations)


def run_examples(standard: Standard) -> Iterator[ExampleRun]:
    for number, (node, folder) in enumerate(standard.examples, 1):
        title = node.get("title") or (node["case"] if isinstance(node["case"], str) else f"example {number}")
        run, faults = ExampleRun(str(title), str(node.get("published", ""))), Faults()
        with faults.catching("example", node.location):
            if not node.get("expect") and "verdict" not in node:
                raise TextError("the example expects nothing", "Add 'expect' or 'verdict'.")
            result = run.result = evaluate(standard, example_case(node, folder))
            for selector, expected in node.get("expect", {}).items():
                with faults.catching("example", where := node["expect"].place(selector), selector):
                    run.expectations += _expectations(result, node, selector, expected, where)
            faults += _wrong_factors(result)
            if wanted := node.get("verdict"):
                holds, where = result.verdict == wanted, node.place("verdict")
                run.expectations.append(Expectation("verdict", str(wanted), result.verdict, "", holds, where))
        run.faults = faults
        yield run


def _wrong_factors(result: Result) -> list[Diagnostic]:
    """The checks whose declared factors do not multiply to their utilisation. An override may cause that."""
    standard, wrong = result.standard, dict[str, Diagnostic]()
    checks = result.checks if not result.evaluator.binding.overrides else ()
    for check in (each for each in checks if each.id in standard.utilisations and (each.utilisation or 0) > 0):
        # What an overlay changes in the formulas of its base is shown as not explained, and is no fault.
        where = standard.utilisations[check.id].location
        if (found := breakdown(result, check)).is_complete or (
            standard.overlays and where.file != standard.location.file
        ):
            continue
        product = f"multiply to {found.product:.6g}" if found.factors else "are not all positive numbers"
        message = f"its factors {product}, but its utilisation is {check.utilisation:.6g}"
        hint = "Correct the factors under 'compare.utilisations'."
        wrong.setdefault(check.id, Diagnostic("example", message, where, format_selector(check.id, check.at), hint))
    return list(wrong.values())


def example_case(node: Block, folder: Path) -> Case:
    written = node["case"]
    if isinstance(written, Block):
        case = case_from(written, written.location, folder)
    elif not written.lower().endswith(SUFFIXES):
        raise fault(
            "example",
            "an example's case must be a YAML or JSON file",
            written.location,
            "case",
            "Give the name of such a file, or write the case's keys here.",
        )
    else:
        case = load_case_from(written, folder)
    return case.without(*node.get("without", ())).changed(node.get("set", {}), node.location)


def _expectations(result: Result, example: Block, selector: str, node: Any, where: Location) -> Iterator[Expectation]:
    options = node if isinstance(node, Block) else to_nodes({"value": node}, where)
    name, indices = result.select(selector, example.get("at", {}))
    if name not in result.standard.definitions:
        raise TextError("only a value can be expected", "Name a value, or use 'verdict'.")
    texts = options["value"] if isinstance(options["value"], list) else [options["value"]]
    if len(texts) > 1:
        indices = next((each for each in _whole_groups(result, name, indices) if len(each) == len(texts)), indices)
    if len(texts) not in (1, len(indices)):
        raise TextError(
            f"{len(texts)} numbers are expected of {len(indices)} elements", "Give one number for each element."
        )
    # One number stands for all the elements selected, so the worst of them is the one to report.
    groups = [indices] if len(texts) == 1 else [[index] for index in indices]
    axes = result.standard.axes_of(name)
    varying = [axis for axis in axes if len({index[result.evaluator.position[axis]] for index in indices}) > 1]
    for text, group in zip(texts, groups, strict=True):
        found = [_compare(result, name, index, text, options, example.get("tolerance"), where) for index in group]
        label = selector if len(texts) == 1 else _extended(selector, result.evaluator.at(varying, group[0]))
        worst = next((each for each in found if not each.holds), found[0])
        yield replace(worst, label=label, printed=str(options.get("printed", "")))


def _whole_groups(result: Result, name: str, indices: list[Index]) -> Iterator[list[Index]]:
    """An expected list along a joined axis may stop after any group, so that later groups can gain members."""
    for axis in result.standard.axes_of(name):
        if joined := result.evaluator.joined.get(axis):
            position = result.evaluator.position[axis]
            for end in accumulate(int(route.mask.sum()) for route in joined.routes):
                yield [index for index in indices if index[position] < end]


def _extended(selector: str, at: dict[str, str]) -> str:
    suffix = format_selector("", at)
    return f"{selector[:-1]}, {suffix[1:]}" if selector.endswith("]") else selector + suffix


def _compare(
    result: Result, name: str, index: Index, text: str, options: Block, tolerance: str | None, where: Location
) -> Expectation:
    value, own = result.evaluator.value(name).at(index), result.standard.definitions[name].unit
    if value is None:
        return Expectation(name, str(text), "no value", "", False, where)
    if not isinstance(value, float):
        holds = value == (parse_boolean(text) if isinstance(value, bool) else text)
        return Expectation(name, str(text), str(value), "", holds, where)
    if value == UNLIMITED or text == "unlimited":
        computed = "unlimited" if value == UNLIMITED else format_quantity(value, own)
        return Expectation(name, str(text), computed, "", computed == text, where)
    written = parse_quantity(text, result.standard.units)
    if not written.unit.text and "unit" in options:
        written = Quantity(written.number, parse_unit(options["unit"], result.standard.units))
    require_dimension(written, own)
    tolerance = options.get("tolerance", tolerance)
    digits = len(written.number.as_tuple().digits)
    computed = format_quantity(value, written.unit, min(max(digits + 1, 3), 17))
    holds = abs(value - written.si) <= _allowance(written, own, tolerance) * (1 + 1e-9)
    expected = f"{written.number} {written.unit.text}".strip()
    return Expectation(name, expected, computed, str(tolerance or ""), holds, where)


def _allowance(written: Quantity, unit: Unit, tolerance: str | None) -> float:
    """The allowed error: half of the last digit written, unless a tolerance is stated."""
    if tolerance is None:
        return float(written.unit.of_differences.to_si(0.5 * 10.0 ** min(int(written.number.as_tuple().exponent), 300)))
    if tolerance.strip().endswith("%") and written.unit.text != "%":
        return abs(float(written.unit.of_differences.to_si(float(written.number)))) * parse_quantity(tolerance).si
    return to_si(tolerance, unit.of_differences)
