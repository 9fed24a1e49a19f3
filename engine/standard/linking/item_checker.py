"""Check the names, types and dimensions of a standard's items, one at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress

from ...documents.diagnostics import Faults
from ...expressions.errors import TextError, one_of, suggest
from ...expressions.functions import AXIS_FUNCTIONS, FUNCTIONS
from ...expressions.tree import UNLIMITED, AxisCall, Call, Given, Lookup, Name, Node, Read, height
from ...expressions.type_checker import TypeChecker
from ...expressions.types import BOOLEAN, Type, expect, finite, unify
from ...expressions.units import NUMBER, ONE, Dimension, Unit, hint_between
from ...solvers import SOLVERS
from ...solvers.interface import Solver
from ..model.lookup_tables import Column
from ..model.reachability import list_axis
from ..model.standard import Axis, Condition, Definition, Figure, Loop, ResultTable, Standard
from ..reading.known_keys import shipped_inputs
from .factors import check_factors
from .frequencies import is_read_as
from .loops import implicit_formula, require_independent_elements
from .mismatches import explained
from .model_calls import model_call, type_of_step

_UNKNOWN_HINTS = {
    "name": "Define it, or put double quotes round it if it is text.",
    "function or table": "docs/reference/functions.md lists the functions.",
}


class _AlreadyReported(Exception):
    """A formula rests on an item whose own fault is listed."""


class ItemChecker:
    def __init__(self, standard: Standard, faults: Faults, broken: set[str]) -> None:
        self.standard, self.faults, self.broken = standard, faults, broken
        self.type_checker = TypeChecker(self)
        standard.types = self.type_checker.types
        paths = [spec.path for spec in standard.inputs.values()] + [axis.path for axis in standard.axes.values()]
        self.blocks = _blocks_of(paths)
        self.paths = self.blocks | set(paths)
        self.assumed: dict[str, Type] = {}  # of the unknowns of the loop that is being linked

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
            except TextError as error:
                with suppress(_AlreadyReported):
                    if isinstance(item, Definition | Condition):
                        raise explained(error, item, self.standard, self.type_checker) from None
                raise
        return len(self.faults) == before

    def require_known(self, name: str, names: Iterable[str], what: str) -> None:
        if name in self.broken:
            raise _AlreadyReported
        if name not in names:
            # Suggestions are slow in a large standard, and a flood of them helps nobody.
            hint = suggest(name, names, _UNKNOWN_HINTS.get(what, "Define it.")) if len(self.faults) < 50 else ""
            raise TextError(f"unknown {what} '{name}'", hint)

    def type_of(self, node: Name | Read | Given) -> Type:
        standard = self.standard
        if isinstance(node, Given) and node.block:
            # A module may ask for a block that only another one reads.
            if node.name not in self.blocks and node.name not in _shipped_blocks(node.name):
                self.require_known(node.name, self.blocks, "case path")
            return BOOLEAN
        if isinstance(node, Name) and node.name in standard.axes:
            labels, along = self.axis_labels(node.name), frozenset({node.name})
            return (
                Type("number", axes=along) if standard.axes[node.name].numbered else Type("text", NUMBER, along, labels)
            )
        if node.name in standard.functions:
            arguments = ", ".join(standard.functions[node.name].arguments)
            raise TextError(f"{node.name} is a named formula", f"Write {node.name}({arguments}).")
        self.require_known(node.name, standard.definitions, "name")
        definition = standard.definitions[node.name]
        if isinstance(node, Name):
            found = self.assumed.get(node.name) or self.type_checker.types[definition.expression]
            if found.kind != "number" or found.dimension is definition.unit.dimension:
                return found
            return Type("number", definition.unit.dimension, found.axes, found.labels, found.unlimited)
        if not (spec := definition.input):
            raise TextError(
                f"given() needs an input, but {node.name} is a value", "Put the name of an input between the brackets."
            )
        axis = list_axis(standard, definition)
        if spec.list_path and not axis:
            raise TextError(f"no axis runs along the list {spec.list_path}", f"Add one: {{from: {spec.list_path}}}.")
        axes = frozenset(filter(None, [axis]))
        labels = frozenset((*spec.choices, *spec.withdrawn)) if spec.choices and not spec.others else None
        return (
            Type("boolean", axes=axes)
            if isinstance(node, Given)
            else Type(spec.kind, spec.unit.dimension, axes, labels)
        )

    def signature(self, node: Lookup) -> tuple[Sequence[Type], Type]:
        if node.table not in self.standard.tables or node.table in self.broken:
            self.require_known(
                node.table,
                [*self.standard.tables, *self.standard.functions, *FUNCTIONS, *AXIS_FUNCTIONS],
                "function or table",
            )
            raise TextError(f"{node.table} is a function, and has no columns", "Remove the dot and what follows.")
        table = self.standard.tables[node.table]
        names = [column.name for column in table.columns]
        if node.column not in names and (node.column or len(names) > 1):
            message = f"the table {node.table} needs one of its columns, as {node.table}.{names[0]}(…)"
            raise TextError(message, one_of(node.column or "", names))
        exact = [table.keys[position] for position in table.exact]
        found = {key.name: [row.exact[index] for row in table.rows] for index, key in enumerate(exact)}
        column = table.column(node.column)
        entries = [row.cells[column] for row in table.rows if row.cells[column] is not None]
        keys = [_column_type(key, found.get(key.name, [])) for key in table.keys]
        return keys, _column_type(table.columns[column], entries)

    def axis_labels(self, axis: str) -> frozenset[str] | None:
        self.require_known(axis, self.standard.axes, "axis")
        return frozenset(self.standard.axes[axis].labels) or None

    def numerical_step(self, node: AxisCall, dimensions: Sequence[Dimension]) -> Type:
        self.require_known(node.function, [*SOLVERS, *AXIS_FUNCTIONS], "function or table")
        solver = SOLVERS[node.function]
        form = (len(node.arguments), len(node.over), node.into is not None)
        if not isinstance(solver, Solver) or form != (solver.arguments, solver.over, solver.into):
            raise TextError(
                f"{node.function} is not allowed in this form", f"Write {node.function}({solver.parameters})."
            )
        return Type("number", solver.dimension(dimensions), frozenset(solver.result_axes(node.over, node.into)))

    def model_step(self, node: AxisCall, operands: Sequence[Type]) -> Type:
        self.require_known(node.function, SOLVERS, "function")
        return type_of_step(self.standard, node, operands)

    def groups(self, axis: str) -> Sequence[frozenset[str]]:
        return [frozenset(group.each) for group in self.standard.axes[axis].groups]

    def link_definition(self, definition: Definition) -> None:
        if definition.expression in self.standard.loops and definition.expression not in self.type_checker.types:
            self.link_loop(self.standard.loops[definition.expression])
        found = self.type_checker.check(definition.expression)
        if found.kind == "any":
            raise TextError("no case gives a value", "Add a case with a formula.")
        declared = definition.declared_unit
        if declared and is_read_as(self.standard, definition.expression, found.dimension, declared):
            found = found._replace(dimension=declared.dimension)
        definition.unit = _shown_unit(found, declared)
        need = self.standard.supplied.get(definition.name)
        if need and (wanted := need.definition.declared_unit) and found.dimension not in (None, wanted.dimension):
            message = f"dimension mismatch: {need.definition.location.file} needs this in {wanted.text}, not {found}"
            raise TextError(message, "Correct the formula or the unit.")
        definition.height = height(definition.expression)

    def link_loop(self, loop: Loop) -> None:
        """Find the types of a loop.

        An unknown occurs in its own formula, so its axes are widened until they stop changing.
        """
        definitions, types = self.standard.definitions, self.type_checker.types
        self.broken.update(loop.unknowns)  # until the loop is closed, so that only its first fault is reported
        found = {name: self.start_of(definitions[name]) for name in loop.unknowns}
        self.broken.difference_update(loop.unknowns)
        settled, self.assumed = len(types), {}
        try:
            while any(name not in self.assumed or self.assumed[name].axes != found[name].axes for name in found):
                while len(types) > settled:
                    types.popitem()
                self.assumed = found
                for name in loop.members:
                    if name in self.broken or not self.attempt(definitions[name]):
                        self.broken.add(name)
                        raise _AlreadyReported
                found = {name: self.type_checker.check(definitions[name].expression) for name in loop.unknowns}
            require_independent_elements(self.standard, loop)
        except (TextError, _AlreadyReported):
            self.broken.update((*loop.unknowns, *loop.members))
            raise
        finally:
            self.assumed = {}

    def start_of(self, unknown: Definition) -> Type:
        formula = implicit_formula(self.standard, unknown.name)
        assert formula is not None
        found = self.type_checker.start_of(formula)
        unknown.unit = _shown_unit(found, unknown.declared_unit)
        return found

    def link_axis(self, axis: Axis) -> None:
        for end in axis.ends:
            found = unify(
                [Type("number"), finite(self.type_checker.check(end), "an end of the axis")], "an end of the axis"
            )
            if found.axes:
                raise TextError(
                    f"an end of the axis runs along {min(found.axes)}", "Make it a single number, for example with max."
                )
        for group in axis.groups:
            for name in group.each:
                self.axis_labels(name)
            if group.where and expect(self.type_checker.check(group.where), "boolean", "'where'").axes - set(
                group.each
            ):
                raise TextError("'where' runs along an axis that is not under 'each'", "Reduce it with any or all.")

    def link_parts(self) -> None:
        for part in self.standard.parts.values():
            condition = Condition("part", part.name, {}, part.when, None, part.location)
            if self.attempt(condition) and condition.axes:
                self.faults.add(
                    "formula",
                    "the 'when' of a part must not differ along an axis",
                    part.location,
                    part.name,
                    "Make it a single condition with any() or all().",
                )

    def link_when(self, item: Condition | ResultTable | Figure) -> frozenset[str]:
        """Add the condition of the item's part to its own `when`, and return the axes of the result."""
        if item.part:
            self.require_known(item.part, self.standard.parts, "part")
            of_part = self.standard.parts[item.part].when
            item.when = Call("and", (of_part, item.when)) if item.when else of_part
        return expect(self.type_checker.check(item.when), "boolean", "'when'").axes if item.when else frozenset()

    def link_condition(self, condition: Condition) -> None:
        if condition.usual and condition.usual.reference:
            self.link_ratio(Name(condition.usual.name), condition.usual.reference)
        found = self.type_checker.check(condition.test)
        if condition.kind == "results":
            self.require_known(condition.name.partition(".")[2], self.standard.definitions, "value")
        else:
            expect(found, "boolean", "'require'")
        if condition.blame:
            self.require_known(condition.blame, self.standard.definitions, "value")
        condition.axes = self.standard.in_order(found.axes | self.link_when(condition))
        for path in condition.keys:
            self.link_key(condition, path)
        if comparison := condition.comparison:
            sides = [self.type_checker.check(side) for side in comparison.arguments]
            condition.has_unlimited_side = any(side.unlimited for side in sides)
            shared = next((side for side in sides if side.dimension), sides[0])
            fitting = self.standard.unit_within(comparison, shared.dimension)
            condition.unit = _shown_unit(shared, condition.declared_unit or fitting)

    def link_ratio(self, subject: Name, reference: Node) -> None:
        unify([self.type_checker.check(subject), self.type_checker.check(reference)], "'usual_ratio'")

    def link_key(self, condition: Condition, path: str) -> None:
        self.require_known(path, self.paths, "case path")
        list_path, star, _ = path.partition(".*.")
        is_absent_key = condition.kind in ("assumptions", "not_assessed")  # which may be a whole column
        if star and not is_absent_key and all(self.standard.axes[axis].path != list_path for axis in condition.axes):
            raise TextError(f"the condition does not run along the list {list_path}", f"Name {list_path} itself.")

    def link_display(self, item: ResultTable | Figure) -> None:
        self.link_when(item)
        if isinstance(item, ResultTable):
            for name in item.columns:
                self.require_known(name, self.standard.definitions, "value")
            for axis in filter(None, [item.worst_of, item.safety_factors_by]):
                self.axis_labels(axis)
            return
        for axis in filter(None, [item.panels, *item.governing]):
            self.axis_labels(axis)
        for name in filter(None, [item.beneath, item.onto, item.sketch]):
            self.require_known(name, self.standard.figures, "figure")
        if item.heading:
            self.require_known(item.heading, self.standard.definitions, "value")
            expect(self.type_checker.check(Name(item.heading)), "number", "'heading' of a figure")
        along: dict[str, Unit] = {}
        for layer in item.layers:
            for axis in layer.along:
                self.axis_labels(axis)
            if layer.when:
                expect(self.type_checker.check(layer.when), "boolean", "'when'")
            x = layer.values.get("x", "")
            varied = "x" if layer.values.get("vary", x) == x else f"vary {id(layer)}"
            if layer.kind in ("curve", "body", "cavity") and layer.values.get("vary", x) in self.standard.axes:
                raise TextError(f"a {layer.kind} cannot run between the members of an axis", "Use 'kind: line'.")
            if layer.kind == "line" and x in self.standard.axes:
                layer.along = layer.along or (x,)
            for role, name in (*layer.values.items(), *(("steps", step) for step in layer.steps)):
                if name not in self.standard.axes:
                    self.require_known(name, self.standard.definitions, "value")
                definition = self.standard.plotted(name)
                expect(self.type_checker.check(definition.expression), "number", f"'{role}' of a figure")
                if role == "of" and not model_call(self.standard, Name(name)):
                    raise TextError(
                        f"{name} is not the solution of a model", "Name a value whose whole formula is a model."
                    )
                if role in ("show", "of"):
                    continue
                scale = along.setdefault({"x": "x", "to": "x", "y": "y"}.get(role, varied), definition.unit)
                if scale.dimension != definition.unit.dimension:
                    raise TextError(
                        f"dimension mismatch: {name} shares a scale with {scale.dimension}",
                        "Draw it in a figure or a panel of its own.",
                    )

    def link_comparison(self) -> None:
        standard = self.standard
        for name, among in (
            *((name, list(standard.definitions)) for names in standard.roles.values() for name in names),
            *((name, list(standard.axes)) for name in filter(None, [standard.compare_by])),
        ):
            if name not in among and name not in self.broken:
                self.faults.add("formula", f"unknown name '{name}'", standard.location, "compare", suggest(name, among))
        check_factors(standard, self.faults, self.broken)


def _blocks_of(paths: Iterable[str]) -> set[str]:
    split = [path.partition(".*")[0].split(".") for path in paths if path]
    return {".".join(keys[:end]) for keys in split for end in range(1, len(keys) + 1)}


def _shipped_blocks(path: str) -> set[str]:
    return _blocks_of(spec.path for spec, _ in shipped_inputs(path))


def _column_type(column: Column, entries: Sequence[object]) -> Type:
    labels = frozenset(map(str, entries)) if column.kind == "text" else None
    return Type(column.kind, column.unit.dimension, labels=labels, unlimited=UNLIMITED in entries)


def _shown_unit(found: Type, declared: Unit | None) -> Unit:
    if found.kind != "number":
        if declared and declared.text:
            raise TextError(f"the formula gives {found}, which has no unit", "Remove 'unit'.")
        return ONE
    if declared is None:
        return (found.dimension or NUMBER).si_unit()
    if declared.zero and found.dimension is None and not found.unlimited:
        raise TextError("a bare 0 stands for a temperature", 'Write unit("0 °C").')
    if found.dimension not in (None, declared.dimension):
        message = f"dimension mismatch: the formula gives {found}, but the unit is '{declared.text or 1}'"
        hint = hint_between(found.dimension or NUMBER, declared.dimension)
        raise TextError(message, hint or "Correct the formula or the unit.")
    return declared
