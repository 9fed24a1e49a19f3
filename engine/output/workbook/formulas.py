"""Expression trees to spreadsheet formulas, one element at a time and with every branch live."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from operator import itemgetter

from ...case.selectors import format_labels
from ...evaluation import fields, rearranging
from ...evaluation.fields import Field, Index
from ...evaluation.ordering import key_of, order_of
from ...evaluation.reductions import elements_taken, terms_of
from ...expressions.functions import FUNCTIONS, REARRANGING, REDUCTIONS
from ...expressions.tree import (
    COMPARISONS,
    AxisCall,
    Call,
    Cases,
    Given,
    Literal,
    Lookup,
    Name,
    Node,
    Read,
    Recurrence,
    Root,
    axes_named,
    branching,
)
from ...phrases import translatable
from ...results.result import Result
from ...solvers import SOLVERS
from ..locales import Locale
from . import unlimited
from .bounds import batches, is_too_large
from .cells import (
    MISSING,
    NO_VALUE,
    OUTSIDE,
    UNDEFINED,
    BookRow,
    BookRows,
    Formula,
    compared,
    constant,
    from_si,
    recalled,
    same,
    snapped_to_zero,
    stored,
)
from .fixed import FixedParts
from .guards import Guards
from .inputs import SI, VALUE, InputSheet
from .lookups import SheetTable

VALUES_HEADER = translatable(
    ("Standard", "Name", "At", "Quantity", "Value", "Unit", "As issued", "In SI", "Formula", "Source")
)
TERMS_HEADER = translatable(("Part of", "Included", "Term", "Second term"))
_VALUE_SI = "H"
_OWN_CELL = "{own cell}"
# How tightly a piece of a formula binds.
_COMPARE, _SUM, _PRODUCT, _ATOM = range(4)
_INFIX = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
# A spreadsheet reads -x^2 as (-x)^2, so neither sign is written bare.
_PREFIX = {"neg": "(-{0})", "not": "NOT({0})", "**": "POWER({0},{1})"}
_NEEDING_ATOMS = ("neg", "floor", "ceil", "round", "atan2")
_FOLDS = ("SUM", "MAX", "MIN", "OR", "AND")  # these take their terms as arguments, in any grouping
_MOST_INLINE_TERMS = 8
_FIXED_ROOT = translatable("Fixed value: a spreadsheet cannot solve this equation.")


@dataclass(frozen=True)
class _SharedByElements:
    """What is the same in the rows of all elements of a value."""

    axes: tuple[str, ...]
    title: str
    unit: str
    in_its_unit: str  # a formula of _OWN_CELL
    formula: str
    source: str
    has_one_origin: bool


class FormulaWriter:
    """Writes one result's formulas. What a spreadsheet cannot compute is a constant with a guard against changes."""

    def __init__(self, result: Result, locale: Locale, lines: BookRows, inputs: InputSheet, number: int) -> None:
        self.result, self.locale, self.lines, self.inputs, self.number = result, locale, lines, inputs, number
        self.evaluator, self.standard = result.evaluator, result.standard
        self.owner = ""  # the value or condition that is being translated
        self._fixed = FixedParts(self.evaluator)
        self.guards = Guards(self, self._fixed)
        self._rank = {name: rank for rank, name in enumerate(self.standard.order)}
        self._values: dict[tuple[str, Index], BookRow] = {}
        self._pending: list[tuple[str, Index]] = []
        self._translated: dict[tuple[Node, Index], str] = {}
        self._tests: dict[tuple[Node, Index], str] = {}
        self._segments: dict[tuple[Node, Index], str] = {}
        self._tables: dict[str, SheetTable] = {}
        self._fixed_note = ""
        self._shared = cache(self._describe)
        self._pieces: dict[Node, tuple[Callable[[Index], object], dict[object, tuple[str, int, str]]]] = {}

    def text(self, node: Node, index: Index, least: int = _COMPARE) -> str:
        """One element of a node, in brackets if it binds less tightly than `least`."""
        if node not in self._pieces:
            axes = () if isinstance(node, Literal) else self.standard.types[node].axes
            # An itemgetter needs at least one place. The last is that of the variant, which is always 0.
            self._pieces[node] = itemgetter(*self.evaluator.dimensions(axes), -1), {}
        place_of, pieces = self._pieces[node]
        # A part that runs along fewer axes than its formula is asked for many times, and translated once.
        if (piece := pieces.get(place := place_of(index))) is None:
            outer_note, self._fixed_note = self._fixed_note, ""
            text, binding = self._translate(node, index)
            if is_too_large(text):
                text, binding = self._helper(text, self._error(node, index)), _ATOM
            piece = pieces[place] = text, binding, self._fixed_note
            self._fixed_note = outer_note
        text, binding, note = piece
        self._fixed_note = note or self._fixed_note
        return text if binding >= least else f"({text})"

    def atom(self, node: Node, index: Index) -> str:
        return self.text(node, index, _ATOM)

    def all_of(self, tests: list[str]) -> str:
        return self._helper(self._folded("AND", tests, "")) if tests else "TRUE"

    def any_of(self, tests: list[str]) -> str:
        return self._helper(self._folded("OR", tests, ""))

    def segment_found(self, node: Lookup, index: Index) -> str:
        """The number of the table's segment that a lookup finds, from 1."""
        index = self.evaluator.narrowed(index, self.standard.types[node].axes)
        self._once(node, index)
        return self._segments[node, index]

    def write_pending_values(self) -> None:
        """Write the values that formulas have pointed at, and those that they point at in turn."""
        while self._pending:
            self._write_value(*self._pending.pop())

    def _write_value(self, name: str, index: Index) -> None:
        line, definition, shared = self._values[name, index], self.standard.definitions[name], self._shared(name)
        field, at = self.evaluator.value(name), format_labels(self.evaluator.at(shared.axes, index))
        value, note, source = field.at(index), shared.formula, shared.source
        self.owner, self._fixed_note = f"{name}[{at}]" if at else name, ""
        step = None if shared.has_one_origin else self.result.tracer.step(name, index)
        if step:
            note, source = step.path if definition.input else note, self.locale.source(self.standard, step.source)
        if step and step.kind == "override" and value is not None:
            si, note, line.style = constant(value), self.locale("override: {reason}", reason=step.reason), "marked"
        else:
            si = self.text(definition.expression, index)
        if self._fixed_note:
            note, line.style = f"{self.locale(self._fixed_note)} {note}", "marked"
        line.cells = [
            self.standard.id,
            name,
            at,
            shared.title,
            Formula(shared.in_its_unit.replace(_OWN_CELL, line[_VALUE_SI])),
            shared.unit,
            definition.unit.from_si(value) if isinstance(value, float) else value,
            stored(si, _error_of(field, index)),
            note,
            source,
        ]

    def _describe(self, name: str) -> _SharedByElements:
        definition, standard = self.standard.definitions[name], self.standard
        in_its_unit = from_si(_OWN_CELL, definition.unit)
        if standard.types[definition.expression].unlimited:
            in_its_unit = unlimited.shown(recalled(_OWN_CELL, MISSING), in_its_unit)
        return _SharedByElements(
            axes=standard.axes_of(name),
            title=self.locale.text_of(standard, name, definition.title),
            unit=definition.unit.pretty,
            in_its_unit=f'IFERROR({in_its_unit},"{NO_VALUE}")',
            formula="" if definition.input else self.locale.formula(standard, definition.expression),
            source=self.locale.source(standard, definition.source),
            has_one_origin=self.result.tracer.has_one_origin(name),
        )

    def _helper(self, text: str, error: str = "") -> str:
        """A part of a formula in a cell of its own."""
        line = self.lines.add("Terms")
        line.cells = [self.owner, None, stored(text, error)]
        return recalled(line["C"], error)

    def _error(self, node: Node, index: Index) -> str:
        """The error formula for an element that has no value as issued. It is empty if the element has one."""
        return _error_of(self.evaluator.field(node), index)

    def _issued(self, node: Node, index: Index) -> str:
        value = self.evaluator.field(node).at(index)
        return self._error(node, index) if value is None else constant(value)

    def _translate(self, node: Node, index: Index) -> tuple[str, int]:
        if isinstance(node, Literal):
            return "PI()" if node.text == "π" else constant(node.value), _ATOM
        is_decision = self.standard.types[node].kind == "boolean" or isinstance(node, Read)
        if (is_decision and node in self._fixed) or (isinstance(node, Name) and node.name in self.standard.axes):
            return self._issued(node, index), _ATOM
        match node:
            case Name():
                return self._value(node.name, index), _ATOM
            case Read() | Given():
                return self._input(node, index), _ATOM
            case Call() | Cases() if cases := branching(node):
                return self._cases(cases, index, self._error(node, index)), _ATOM
            case Call():
                return self._call(node, index)
            case Lookup() | AxisCall():
                return self._once(node, self.evaluator.narrowed(index, self.standard.types[node].axes)), _ATOM
            case Root():
                return self._root(node, index), _ATOM
            case Recurrence():
                return self._recurrence(node, index), _ATOM
        return OUTSIDE, _ATOM

    def _root(self, node: Root, index: Index) -> str:
        """The root's value as issued while its arguments are unchanged, and #N/A otherwise."""
        text = self._error(node, index)
        text = text or f"IF({self.all_of(self.guards.of_root(node, index))},{self._issued(node, index)},{OUTSIDE})"
        self._fixed_note = _FIXED_ROOT
        return text

    def _recurrence(self, node: Recurrence, index: Index) -> str:
        if lacking := self._error_if_order_unknown(node, index):
            return lacking
        order = order_of(self.evaluator, node)
        rank = order.rank_of(index)
        return self.atom(node.next, order.with_rank(index, rank - 1)) if rank else self.atom(node.first, index)

    def _error_if_order_unknown(self, node: AxisCall | Recurrence, index: Index) -> str:
        """Return an error formula if the members or their order were unknown at issue. Otherwise guard the order."""
        flags = self.evaluator.flags_of_axes(axis for axis in axes_named(node) if self.standard.axes[axis].ends)
        flags = fields.merged(flags, order_of(self.evaluator, node).flags if key_of(node) else None)
        if flags is not None and fields.element(flags, index):
            return self._error(node, index)
        self.guards.rely_on_order(node, index)
        return ""

    def _value(self, name: str, index: Index) -> str:
        key = (name, self.evaluator.narrowed(index, self._shared(name).axes))
        if key not in self._values:
            self._values[key] = self.lines.add("Values", self.number, self._rank[name], key[1])
            self._pending.append(key)
        return recalled(self._values[key][_VALUE_SI], _error_of(self.evaluator.value(name), index))

    def _input(self, node: Read | Given, index: Index) -> str:
        binding = self.evaluator.binding
        line = self.inputs.line(self.result, node.name, binding.inputs[node.name], binding.entry(node.name, index))
        return (
            f"NOT(ISBLANK({line[VALUE]}))" if isinstance(node, Given) else recalled(line[SI], self._error(node, index))
        )

    def _call(self, node: Call, index: Index) -> tuple[str, int]:
        name, arguments = node.function, node.arguments
        if name in (*COMPARISONS, "==", "!=", "in"):
            return self._comparison(node, index), _COMPARE
        if name in _INFIX and any(self.standard.types[argument].unlimited for argument in arguments):
            return unlimited.operation(name, *(self.atom(argument, index) for argument in arguments)), _ATOM
        if node in self.standard.cancelling:
            first, second = (self.text(argument, index, _ATOM) for argument in arguments)
            return snapped_to_zero(f"{first}{name}{second}", first), _ATOM
        if name in _INFIX:
            binding = _INFIX[name]
            return (
                f"{self.text(arguments[0], index, binding)}{name}{self.text(arguments[1], index, binding + 1)}",
                binding,
            )
        parts = [self.text(argument, index, _ATOM if name in _NEEDING_ATOMS else _COMPARE) for argument in arguments]
        form = _PREFIX.get(name) or FUNCTIONS[name].spreadsheet
        return self._folded(form, parts, self._error(node, index)) if form in _FOLDS else form.format(*parts), _ATOM

    def _comparison(self, node: Call, index: Index) -> str:
        left, *others = (self.text(argument, index, _ATOM) for argument in node.arguments)
        if node.function in COMPARISONS:
            return compared(left, node.function, others[0])
        tests = [same(left, other, self.standard.types[node.arguments[0]].kind) for other in others]
        if node.function == "in":
            return self._folded("OR", tests, self._error(node, index))
        return tests[0] if node.function == "==" else f"NOT({tests[0]})"

    def _folded(self, function: str, terms: Sequence[str], error: str) -> str:
        """One call, or where the terms are too many for one, a call on the results of several."""
        calls = [f"{function}({','.join(batch)})" for batch in batches(terms)]
        return (
            calls[0]
            if len(calls) == 1
            else self._folded(function, [self._helper(each, error) for each in calls], error)
        )

    def _cases(self, node: Cases, index: Index, error: str) -> str:
        """Nested IFs. A branch that no change on the sheet can reach is left out."""
        live, text = list[tuple[str, str]](), UNDEFINED
        for branch in node.branches:
            test = self.text(branch.when, index) if branch.when else "TRUE"
            if test == "FALSE":
                continue
            then = self.text(branch.then, index, _ATOM if test == "TRUE" and not live else _COMPARE)
            if test == "TRUE":
                text = then
                break
            live.append((test, then))
        for test, then in reversed(live):
            # The later branches may have no value even where the choice has one.
            otherwise = self._helper(text, error or MISSING) if is_too_large(text) else text
            text = f"IF({test},{then},{otherwise})"
        return text

    def _once(self, node: Lookup | AxisCall, index: Index) -> str:
        """Lookups and functions along axes add rows of their own, so each of their elements is translated once."""
        if (node, index) not in self._translated:
            self._translated[node, index] = (
                self._lookup(node, index) if isinstance(node, Lookup) else self._along(node, index)
            )
        if isinstance(node, AxisCall) and node.function in SOLVERS:
            self._fixed_note = SOLVERS[node.function].fixed_note
        return self._translated[node, index]

    def _lookup(self, node: Lookup, index: Index) -> str:
        table = self.standard.tables[node.table]
        if node.table not in self._tables:
            title = f"{self.standard.id}: {self.locale.text_of(self.standard, table.name, table.title)} ({table.name})"
            self._tables[node.table] = SheetTable(self.lines, table, title)
        sheet, keys = self._tables[node.table], [self.text(argument, index, _ATOM) for argument in node.arguments]
        in_a_cell = partial(self._helper, error=self._error(node, index))
        segment = self._segments[node, index] = in_a_cell(sheet.find(keys))
        return sheet.entry(table.column(node.column), segment, keys, in_a_cell)

    def _along(self, node: AxisCall, index: Index) -> str:
        if lacking := self._error_if_order_unknown(node, index):
            return lacking
        if node.function == "cumsum" and node not in self.standard.cancelling:
            return self._running_sum(node, index)
        if node.function in REARRANGING:
            route = rearranging.route_at(self.evaluator, node, index)
            return self.text(route.source, route.follow(index), _ATOM) if route.source else UNDEFINED
        if node.function in SOLVERS:
            return self._numerical_step(node, index)
        members = terms_of(self.evaluator, node, index)
        reduction, error = REDUCTIONS[node.function], self._error(node, index)
        fallback = self.text(node.otherwise, index, _ATOM) if node.otherwise else UNDEFINED
        if not members:
            return fallback if reduction.if_empty is None else constant(reduction.if_empty)
        is_plain = node.arguments and not node.where and node not in self.standard.cancelling
        if is_plain and reduction.spreadsheet in _FOLDS and len(members) <= _MOST_INLINE_TERMS:
            return self._folded(reduction.spreadsheet, [self.text(node.arguments[0], each) for each in members], error)
        return self._over_range(node, members, fallback, error)

    def _running_sum(self, node: AxisCall, index: Index) -> str:
        """Each sum has a cell, and adds one term to the sum before it."""
        order = order_of(self.evaluator, node)
        missing, total = [index], ""
        for rank in reversed(range(order.rank_of(index))):
            if total := self._translated.get((node, before := order.with_rank(index, rank)), ""):
                break
            missing.append(before)
        for each in reversed(missing):
            term = self.atom(node.arguments[0], each)
            total = self._helper(f"{total}+{term}" if total else term, self._error(node, each))
            self._translated[node, each] = total
        return total

    def _over_range(self, node: AxisCall, members: Sequence[Index], fallback: str, error: str) -> str:
        """A reduction over rows of the sheet of terms: whether each is included, and its one or two terms."""
        # A range adds up numbers only, so "any" counts what holds and "all" what does not.
        form = {"any": "IF({},1,0)", "all": "IF({},0,1)"}.get(node.function, "{}")
        terms = []
        for member in members:
            test = self.text(node.where, member) if node.where else "TRUE"
            terms.append((test, [form.format(self.text(each, member)) for each in node.arguments if test != "FALSE"]))
        # Only now are the rows taken, so that the terms' own helpers do not come between them.
        rows = [self.lines.add("Terms") for _ in terms]
        for line, (test, parts) in zip(rows, terms, strict=True):
            texts = [f"IF({test},1,0)", *(f'IF({line["B"]}=1,{part},"")' for part in parts)]
            line.cells = [self.owner, *(stored(text, error) for text in texts)]
        ranges = [rows[0].down_to(rows[-1], column) for column in "BCD"[: len(node.arguments) + 1]]
        text = _combined(node.function, ranges[0], ranges[1:], fallback)
        if node in self.standard.cancelling:
            text = snapped_to_zero(text, f"MAX(MAX({ranges[1]}),-MIN({ranges[1]}))")
        dashes = "+".join(f'COUNTIF({each},"{NO_VALUE}")' for each in ranges)
        return f"IF({dashes}>0,{error},{text})" if error else text

    def _numerical_step(self, node: AxisCall, index: Index) -> str:
        """The step's value as issued while every element of its arguments is unchanged, and #N/A otherwise."""
        if self.evaluator.field(node).at(index) is None:
            return OUTSIDE
        spanned = frozenset[str]().union(*(self.standard.types[each].axes for each in node.arguments))
        problem = (node, self.evaluator.narrowed(index, spanned - set(node.over)))
        if problem not in self._tests:
            taken = elements_taken(self.evaluator, node, index)
            tests = [self.guards.unchanged(*each) for each in taken if each[0] not in self._fixed]
            self._tests[problem] = self.all_of(tests)
        return f"IF({self._tests[problem]},{self._issued(node, index)},{OUTSIDE})"


def _error_of(field: Field, index: Index) -> str:
    flags = field.flags_at(index)
    if not flags:
        return ""
    return OUTSIDE if flags == fields.OUTSIDE else MISSING


def _combined(name: str, included: str, terms: Sequence[str], fallback: str) -> str:
    """A reduction, from the range that marks its elements and the ranges of their terms."""
    if REDUCTIONS[name].if_empty is not None:
        total = f"SUM({terms[0] if terms else included})"
        return {"any": f"({total}>0)", "all": f"({total}=0)"}.get(name, total)
    if name == "first":
        return f"IF(SUM({included})>0,INDEX({terms[0]},MATCH(1,{included},0)),{fallback})"
    return f"IF(SUM({included})>0,{REDUCTIONS[name].spreadsheet}({','.join(terms)}),{fallback})"
