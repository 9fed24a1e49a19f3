"""Resolve names into a graph, order it, and check every dimension."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from graphlib import CycleError

from .. import limits
from ..documents.diagnostics import Faults
from ..expressions.errors import TextError, one_of, suggest
from ..expressions.functions import AXIS_FUNCTIONS, FUNCTIONS
from ..expressions.tree import AxisCall, Call, Given, Lookup, Name, Node, Read, children, walk
from ..expressions.types import BOOLEAN, Type, TypeChecker, expect, unify
from ..expressions.units import NUMBER, ONE, Dimension, Unit
from ..solvers import SOLVERS
from .dependencies import Dependencies
from .model import Axis, Condition, Definition, Figure, ResultTable, Standard
from .tables import Column

_UNKNOWN_MENDS = {
    "name": "Define it, or put double quotes round it if it is text.",
    "function or table": "docs/reference/functions.md lists the functions.",
}


class _AlreadyReported(Exception):
    """A formula rests on an item whose own fault is listed."""


def mentions(*nodes: Node | None) -> Iterator[str]:
    """The values, axes and tables that these expressions name."""
    for root in nodes:
        for node in walk(root) if root else ():
            if isinstance(node, Name) or (isinstance(node, Given) and not node.block):
                yield node.name
            elif isinstance(node, Lookup):
                yield node.table
            elif isinstance(node, AxisCall):
                yield from (*node.over, *filter(None, [node.into]))


def shown_values(standard: Standard) -> Iterator[str]:
    """The values that result tables and comparisons name."""
    for table in standard.result_tables.values():
        yield from (*table.columns, *mentions(table.gate))
    yield from (name for names in standard.roles.values() for name in names)


def reachable(standard: Standard, *, with_rules: bool = True) -> set[str]:
    """Everything that a condition, result, table or figure rests on."""
    roots = [*shown_values(standard), *mentions(*(part.when for part in standard.parts.values()))]
    roots += (axis.order_by for axis in standard.axes.values())
    for condition in standard.conditions.values():
        is_guard = condition.kind in ("rules", "contradictions", "doubts", "departures")
        if with_rules or not is_guard:
            # That an input has a usual size is no use of it.
            roots += (
                mentions(condition.usual.reference) if condition.usual else mentions(condition.gate, condition.test)
            )
    for figure in standard.figures.values():
        roots += mentions(figure.gate, *(layer.gate for layer in figure.layers))
        roots += (name for layer in figure.layers for name in (*layer.values.values(), *layer.steps))
    return standard.graph.with_needs(roots)


def list_axis(standard: Standard, definition: Definition) -> str | None:
    path = definition.input.list_path if definition.input else ""
    return next((name for name, axis in standard.axes.items() if axis.path == path), None) if path else None


def link(standard: Standard, faults: Faults, broken: set[str]) -> None:
    if len(standard.axes) > limits.AXES:
        faults.add("limit", f"more than the limit of {limits.AXES} axes", standard.location, "axes", "Split it.")
        return
    standard.graph = _graph(standard)
    linker = _Linker(standard, faults, broken)
    for name in _ordered(standard, faults, broken):
        item = standard.definitions.get(name) or standard.axes.get(name)
        if item and name not in broken and not linker.attempt(item):
            broken.add(name)
        standard.order.append(name)
    linker.link_parts()
    for users in (standard.conditions, standard.result_tables, standard.figures):
        for user in users.values():
            linker.attempt(user)
    linker.link_comparison()
    for axis in standard.axes.values():
        if (
            axis.order_by
            and not faults
            and (axis.order_by not in standard.definitions or standard.axes_of(axis.order_by) != (axis.name,))
        ):
            faults.add(
                "formula", "'order_by' needs a value along this axis alone", axis.location, axis.name, "Name one."
            )


def _graph(standard: Standard) -> Dependencies:
    graph = Dependencies([*standard.axes, *standard.tables, *standard.definitions])
    for name, definition in standard.definitions.items():
        needs = [*mentions(definition.expression), list_axis(standard, definition)]
        if definition.input:
            # An input asks whether it is given itself, which is no loop.
            loops = any(isinstance(node, Name) and node.name == name for node in walk(definition.expression))
            needs = [need for need in needs if need != name or loops]
        graph.add(name, needs)
    for name, axis in standard.axes.items():
        graph.add(name, (need for group in axis.groups for need in (*group.each, *mentions(group.where))))
    return graph


def _ordered(standard: Standard, faults: Faults, broken: set[str]) -> list[str]:
    try:
        return standard.graph.in_order()
    except CycleError:
        knotted: set[str] = set()
    for knot, loop in standard.graph.knots():
        item = standard.definitions.get(loop[0]) or standard.axes[loop[0]]
        message = f"a cycle, each needing the next: {' → '.join([*loop, loop[0]])}"
        faults.add("cycle", message, item.location, loop[0], "Break the loop.")
        knotted |= knot
    broken |= knotted
    return standard.graph.in_order(without=knotted)


class _Linker:
    def __init__(self, standard: Standard, faults: Faults, broken: set[str]) -> None:
        self.standard, self.faults, self.broken = standard, faults, broken
        self.checker = TypeChecker(self)
        standard.types = self.checker.types
        paths = [spec.path for spec in standard.inputs.values()] + [axis.path for axis in standard.axes.values()]
        split = [path.partition(".*")[0].split(".") for path in paths if path]
        self.blocks = {".".join(keys[:end]) for keys in split for end in range(1, len(keys) + 1)}
        self.paths = self.blocks | set(paths)

    def attempt(self, item: Definition | Axis | Condition | ResultTable | Figure) -> bool:
        before = len(self.faults)
        with self.faults.catching("formula", getattr(item, "formula_at", None) or item.location, item.name):
            try:
                match item:
                    case Definition():
                        self.link_definition(item)
                    case Axis():
                        self.link_axis(item)
                    case Condition():
                        self.link_condition(item)
                    case _:
                        self.link_display(item)
            except _AlreadyReported:
                return False
        return len(self.faults) == before

    def known(self, name: str, names: Iterable[str], what: str) -> None:
        if name in self.broken:
            raise _AlreadyReported
        if name not in names:
            # Suggestions are slow in a large standard, and a flood of them helps nobody.
            mend = suggest(name, names, _UNKNOWN_MENDS.get(what, "Define it.")) if len(self.faults) < 50 else ""
            raise TextError(f"unknown {what} '{name}'", mend)

    def type_of(self, node: Name | Read | Given) -> Type:
        standard = self.standard
        if isinstance(node, Given) and node.block:
            self.known(node.name, self.blocks, "case path")
            return BOOLEAN
        if isinstance(node, Name) and node.name in standard.axes:
            return Type("text", axes=frozenset({node.name}), labels=self.axis_labels(node.name))
        self.known(node.name, standard.definitions, "name")
        definition = standard.definitions[node.name]
        if isinstance(node, Name):
            found = self.checker.types[definition.expression]
            return replace(found, dimension=definition.unit.dimension) if found.kind == "number" else found
        if not (spec := definition.input):
            raise TextError(f"given() needs an input, but {node.name} is a value", "Name an input.")
        axis = list_axis(standard, definition)
        if spec.list_path and not axis:
            raise TextError(f"no axis runs along the list {spec.list_path}", f"Add one: {{from: {spec.list_path}}}.")
        axes = frozenset(filter(None, [axis]))
        labels = frozenset(spec.choices) if spec.choices and not spec.others else None
        return (
            Type("boolean", axes=axes)
            if isinstance(node, Given)
            else Type(spec.kind, spec.unit.dimension, axes, labels)
        )

    def signature(self, node: Lookup) -> tuple[Sequence[Type], Type]:
        if node.table not in self.standard.tables or node.table in self.broken:
            self.known(node.table, [*self.standard.tables, *FUNCTIONS, *AXIS_FUNCTIONS], "function or table")
            raise TextError(f"{node.table} is a function, and has no columns", "Remove the dot and what follows.")
        table = self.standard.tables[node.table]
        names = [column.name for column in table.columns]
        if node.column not in names and (node.column or len(names) > 1):
            message = f"the table {node.table} needs one of its columns, as {node.table}.{names[0]}(…)"
            raise TextError(message, one_of(node.column or "", names))
        exact = [key for key in table.keys if key.match == "exact"]
        found = {key.name: [row.exact[index] for row in table.rows] for index, key in enumerate(exact)}
        column = table.column(node.column)
        entries = [row.cells[column] for row in table.rows if row.cells[column] is not None]
        keys = [_column_type(key, found.get(key.name, [])) for key in table.keys]
        return keys, _column_type(table.columns[column], entries)

    def axis_labels(self, axis: str) -> frozenset[str] | None:
        self.known(axis, self.standard.axes, "axis")
        return frozenset(self.standard.axes[axis].labels) or None

    def numerical_step(self, node: AxisCall, dimensions: Sequence[Dimension]) -> Type:
        self.known(node.function, [*SOLVERS, *AXIS_FUNCTIONS], "function or table")
        solver = SOLVERS[node.function]
        if (len(node.arguments), len(node.over), node.into is not None) != (solver.arguments, solver.over, solver.into):
            raise TextError(
                f"{node.function} is not allowed in this form", f"Write {node.function}({solver.parameters})."
            )
        return Type("number", solver.dimension(dimensions), frozenset(solver.result_axes(node.over, node.into)))

    def groups(self, axis: str) -> Sequence[frozenset[str]]:
        return [frozenset(group.each) for group in self.standard.axes[axis].groups]

    def link_definition(self, definition: Definition) -> None:
        found = self.checker.check(definition.expression)
        if found.kind == "any":
            raise TextError("no case gives a value", "Add a case with a formula.")
        definition.unit = _shown_unit(found, definition.declared_unit)
        definition.height = _height(definition.expression)

    def link_axis(self, axis: Axis) -> None:
        for group in axis.groups:
            for name in group.each:
                self.axis_labels(name)
            if group.where and expect(self.checker.check(group.where), "boolean", "'where'").axes - set(group.each):
                raise TextError("'where' runs along an axis that is not under 'each'", "Reduce it with any or all.")

    def link_parts(self) -> None:
        for part in self.standard.parts.values():
            gate = Condition("part", part.name, {}, part.when, None, part.location)
            if self.attempt(gate) and gate.axes:
                self.faults.add("formula", "a part is on or off as a whole", part.location, part.name, "Use any().")

    def gate(self, item: Condition | ResultTable | Figure) -> frozenset[str]:
        """Add the item's part to its condition, and return the condition's axes."""
        if item.part:
            self.known(item.part, self.standard.parts, "part")
            when = self.standard.parts[item.part].when
            item.gate = Call("and", (when, item.gate)) if item.gate else when
        return expect(self.checker.check(item.gate), "boolean", "'when'").axes if item.gate else frozenset()

    def link_condition(self, condition: Condition) -> None:
        if condition.usual and condition.usual.reference:
            self.link_ratio(Name(condition.usual.name), condition.usual.reference)
        found = self.checker.check(condition.test)
        if condition.kind == "results":
            self.known(condition.name.partition(".")[2], self.standard.definitions, "value")
        else:
            expect(found, "boolean", "'require'")
        if condition.blame:
            self.known(condition.blame, self.standard.definitions, "value")
        condition.axes = self.standard.in_order(found.axes | self.gate(condition))
        for path in condition.keys:
            self.link_key(condition, path)
        if comparison := condition.comparison:
            sides = [self.checker.check(side) for side in comparison.arguments]
            shared = next((side for side in sides if side.dimension), sides[0])
            units = (unit for node in walk(comparison) if (unit := self.unit_of(node)))
            fitting = next((unit for unit in units if unit.dimension == shared.dimension), None)
            condition.unit = _shown_unit(shared, condition.declared_unit or fitting)

    def link_ratio(self, subject: Name, reference: Node) -> None:
        unify([self.checker.check(subject), self.checker.check(reference)], "'usual_ratio'")

    def link_key(self, condition: Condition, path: str) -> None:
        self.known(path, self.paths, "case path")
        list_path, star, _ = path.partition(".*.")
        if star and all(self.standard.axes[axis].path != list_path for axis in condition.axes):
            raise TextError(f"the condition does not run along the list {list_path}", f"Name {list_path} itself.")

    def unit_of(self, node: Node) -> Unit | None:
        if isinstance(node, Name) and node.name in self.standard.definitions:
            return self.standard.definitions[node.name].unit
        return getattr(node, "unit", None)

    def link_display(self, item: ResultTable | Figure) -> None:
        self.gate(item)
        if isinstance(item, ResultTable):
            for name in item.columns:
                self.known(name, self.standard.definitions, "value")
            return
        if item.panels:
            self.axis_labels(item.panels)
        along: dict[str, Unit] = {}
        for layer in item.layers:
            if layer.gate:
                expect(self.checker.check(layer.gate), "boolean", "'when'")
            varied = "x" if layer.values.get("vary", layer.values["x"]) == layer.values["x"] else f"vary {id(layer)}"
            for role, name in (*layer.values.items(), *(("steps", step) for step in layer.steps)):
                self.known(name, self.standard.definitions, "value")
                definition = self.standard.definitions[name]
                expect(self.checker.check(definition.expression), "number", f"'{role}' of a figure")
                scale = along.setdefault({"x": "x", "to": "x", "y": "y"}.get(role, varied), definition.unit)
                if scale.dimension != definition.unit.dimension:
                    raise TextError(f"dimension mismatch: {name} shares a scale with {scale.dimension}", "Split it.")

    def link_comparison(self) -> None:
        standard = self.standard
        for name, among in (
            *((name, list(standard.definitions)) for names in standard.roles.values() for name in names),
            *((name, list(standard.axes)) for name in filter(None, [standard.compare_by])),
        ):
            if name not in among and name not in self.broken:
                self.faults.add("formula", f"unknown name '{name}'", standard.location, "compare", suggest(name, among))


def _column_type(column: Column, entries: Sequence[object]) -> Type:
    labels = frozenset(map(str, entries)) if column.kind == "text" else None
    return Type(column.kind, column.unit.dimension, labels=labels)


def _shown_unit(found: Type, declared: Unit | None) -> Unit:
    if found.kind != "number":
        if declared and declared.text:
            raise TextError(f"the formula gives {found}, which has no unit", "Remove 'unit'.")
        return ONE
    if declared is None:
        return (found.dimension or NUMBER).si_unit()
    if found.dimension not in (None, declared.dimension):
        message = f"dimension mismatch: the formula gives {found}, but the unit is '{declared.text or 1}'"
        raise TextError(message, "Correct the formula or the unit.")
    return declared


def _height(node: Node) -> int:
    return 1 + max(map(_height, children(node)), default=0)
