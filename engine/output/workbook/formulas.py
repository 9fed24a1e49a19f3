"""Expression trees to spreadsheet formulas, one element at a time and with every branch live."""

from __future__ import annotations

from collections.abc import Sequence

from ...evaluation import routing
from ...evaluation.case import has
from ...evaluation.fields import OUTSIDE as IS_OUTSIDE
from ...evaluation.fields import Index
from ...evaluation.result import Result
from ...evaluation.selectors import format_labels, format_selector
from ...evaluation.substitution import terms_of
from ...expressions.functions import EIGEN, FUNCTIONS, ROUTING
from ...expressions.tree import (
    AxisCall,
    Call,
    Cases,
    Given,
    Literal,
    Lookup,
    Name,
    Node,
    Read,
    as_cases,
    children,
    walk,
)
from ..voice import Voice
from .cells import (
    MISSING,
    NO_VALUE,
    OUTSIDE,
    UNDEFINED,
    Formula,
    Line,
    Lines,
    compared,
    constant,
    from_si,
    recalled,
    snapped_to_zero,
    stored,
)
from .inputs import SI, VALUE, InputSheet
from .lookups import SheetTable

VALUES_HEADER = ("Standard", "Name", "At", "Quantity", "Value", "Unit", "As issued", "In SI", "Formula", "Source")
TERMS_HEADER = ("Part of", "Included", "Term", "Second term")
_VALUE_SI = "H"
_COMPARE, _SUM, _PRODUCT, _ATOM = range(4)
_COMPARING = ("<", "<=", ">", ">=", "==", "!=", "in")
_INFIX = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "==": _COMPARE, "!=": _COMPARE}
_RANGE_FUNCTIONS = {"max": "MAX", "min": "MIN", "mean": "AVERAGE", "slope": "SLOPE", "intercept": "INTERCEPT"}
_LONGEST = 900  # keeps a formula well inside Excel's limits on length and nesting
_MOST_INLINE_TERMS = 8


class Translator:
    """For one result. What a spreadsheet cannot redo is a value, with a guard that notices when it goes stale."""

    def __init__(self, result: Result, voice: Voice, lines: Lines, inputs: InputSheet, number: int) -> None:
        self.result, self.voice, self.lines, self.inputs, self.number = result, voice, lines, inputs, number
        self.evaluator, self.standard = result.evaluator, result.standard
        self.rank = {name: rank for rank, name in enumerate(self.standard.order)}
        self.values: dict[tuple[str, Index], Line] = {}
        self.pending: list[tuple[str, Index]] = []
        self.memo: dict[tuple[Node, Index], str] = {}
        self.tables: dict[str, SheetTable] = {}
        self.owner, self.is_fixed = "", False
        everything = [each.expression for each in self.standard.definitions.values()]
        everything += [part.when for part in self.standard.parts.values()]
        blocks = {node.name for root in everything for node in walk(root) if isinstance(node, Given) and node.block}
        self.absent_blocks = tuple(f"{block}." for block in blocks if not has(result.case.data, block.split(".")))
        overridden = {override.name for override in self.evaluator.binding.overrides}
        self.static = set(self.standard.axes)
        for name in self.standard.order:
            definition = self.standard.definitions.get(name)
            if definition and name not in overridden and self.is_static(definition.expression):
                self.static.add(name)

    def is_static(self, node: Node) -> bool:
        """Whether no input on the sheet can change it."""
        if isinstance(node, Name):
            return node.name in self.static
        if isinstance(node, Read | Given):
            return (isinstance(node, Given) and node.block) or self.evaluator.binding.inputs[
                node.name
            ].spec.path.startswith(self.absent_blocks)
        if isinstance(node, Call) and node.function in ("and", "or") and self.is_static(node.arguments[0]):
            left = self.evaluator.field(node.arguments[0])
            return bool((left.data == (node.function == "or")).all()) or self.is_static(node.arguments[1])
        return not isinstance(node, Lookup) and all(map(self.is_static, children(node)))

    def drain(self) -> None:
        """Write the values that formulas have pointed at, and those that they point at in turn."""
        while self.pending:
            name, index = self.pending.pop()
            line, step, definition = (
                self.values[name, index],
                self.result.tracer.step(name, index),
                self.standard.definitions[name],
            )
            self.owner, self.is_fixed = step.label, False
            value = self.evaluator.value(name).at(index)
            si = (
                constant(value)
                if step.kind == "override" and value is not None
                else self.text(definition.expression, index)
            )
            note = self.voice.formula(self.standard, definition.expression) if not definition.input else step.path
            if step.kind == "override":
                note, line.style = self.voice("override: {reason}", reason=step.reason), "marked"
            elif self.is_fixed:
                note, line.style = (
                    f"{self.voice('Fixed value: a spreadsheet cannot solve this eigenproblem.')} {note}",
                    "marked",
                )
            shown = Formula(f'IFERROR({from_si(line[_VALUE_SI], definition.unit)},"{NO_VALUE}")')
            title, source = (
                self.voice.say(self.standard, name, definition.title),
                self.voice.source(self.standard, step.source),
            )
            line.cells = [
                self.standard.id,
                name,
                format_labels(step.at),
                title,
                shown,
                definition.unit.pretty,
                step.value,
                stored(si, self._error(Name(name), index)),
                note,
                source,
            ]

    def value(self, name: str, index: Index) -> str:
        key = (name, self.evaluator.narrowed(index, self.standard.axes_of(name)))
        if key not in self.values:
            self.values[key] = self.lines.add("Values", self.number, self.rank[name], key[1])
            self.pending.append(key)
        return recalled(self.values[key][_VALUE_SI], self._error(Name(name), index))

    def text(self, node: Node, index: Index, least: int = _COMPARE) -> str:
        text, binding = self._translate(node, index)
        if len(text) > _LONGEST:
            return self._helper(text, self._error(node, index))
        return text if binding >= least else f"({text})"

    def _helper(self, text: str, error: str = "") -> str:
        line = self.lines.add("Terms")
        line.cells = [self.owner, None, stored(text, error)]
        return recalled(line["C"], error)

    def _error(self, node: Node, index: Index) -> str:
        """What stands for this element if it has no value as issued; nothing if it has one."""
        flags = self.evaluator.field(node).fault_at(index)
        return "" if not flags else OUTSIDE if flags == IS_OUTSIDE else MISSING

    def _issued(self, node: Node, index: Index) -> str:
        value = self.evaluator.field(node).at(index)
        return self._error(node, index) if value is None else constant(value)

    def _translate(self, node: Node, index: Index) -> tuple[str, int]:
        if isinstance(node, Literal):
            return "PI()" if node.text == "π" else constant(node.value), _ATOM
        is_decision = self.standard.types[node].kind == "boolean" or isinstance(node, Read)
        if (is_decision and self.is_static(node)) or (isinstance(node, Name) and node.name in self.standard.axes):
            return self._issued(node, index), _ATOM
        match node:
            case Name():
                return self.value(node.name, index), _ATOM
            case Read() | Given():
                binding = self.evaluator.binding
                line = self.inputs.line(
                    self.result, node.name, binding.inputs[node.name], binding.entry(node.name, index)
                )
                if isinstance(node, Given):
                    return f"NOT(ISBLANK({line[VALUE]}))", _ATOM
                return recalled(line[SI], self._error(node, index)), _ATOM
            case Call(function="and" | "or"):
                return self._cases(as_cases(node), index), _ATOM
            case Call():
                return self._call(node, index)
            case Cases():
                return self._cases(node, index), _ATOM
            case Lookup() | AxisCall():
                key = (node, self.evaluator.narrowed(index, self.standard.types[node].axes))
                if key not in self.memo:
                    self.memo[key] = (
                        self._lookup(node, key[1]) if isinstance(node, Lookup) else self._along(node, key[1])
                    )
                self.is_fixed |= isinstance(node, AxisCall) and node.function in EIGEN
                return self.memo[key], _ATOM
        return OUTSIDE, _ATOM

    def _call(self, node: Call, index: Index) -> tuple[str, int]:
        name = node.function
        if name in _COMPARING and self.standard.types[node.arguments[0]].kind == "number":
            left, *others = (self.text(argument, index, _ATOM) for argument in node.arguments)
            tests = [compared(left, "==" if name == "in" else name, other) for other in others]
            return (f"OR({','.join(tests)})", _ATOM) if name == "in" else (tests[0], _COMPARE)
        if node in self.standard.cancelling:
            first, second = (self.text(argument, index, _ATOM) for argument in node.arguments)
            return snapped_to_zero(f"{first}{name}{second}", first), _ATOM
        if name in _INFIX:
            binding, sign = _INFIX[name], {"==": "=", "!=": "<>"}.get(name, name)
            left = self.text(node.arguments[0], index, max(binding, _SUM))
            return f"{left}{sign}{self.text(node.arguments[1], index, binding + 1)}", binding
        needs_atoms = name in ("neg", "in", "floor", "ceil", "atan2")
        parts = [self.text(argument, index, _ATOM if needs_atoms else _COMPARE) for argument in node.arguments]
        if name == "in":
            return f"OR({','.join(f'{parts[0]}={option}' for option in parts[1:])})", _ATOM
        # A spreadsheet reads -x^2 as (-x)^2, so neither sign is written bare.
        form = {"neg": "(-{0})", "not": "NOT({0})", "**": "POWER({0},{1})"}.get(name) or FUNCTIONS[name].spreadsheet
        return form.format(*parts, all=",".join(parts)), _ATOM

    def _cases(self, node: Cases, index: Index) -> str:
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
            text = f"IF({test},{then},{text if len(text) <= _LONGEST else self._helper(text, MISSING)})"
        return text

    def _lookup(self, node: Lookup, index: Index) -> str:
        table = self.standard.tables[node.table]
        if node.table not in self.tables:
            title = f"{self.standard.id}: {self.voice.say(self.standard, table.name, table.title)} ({table.name})"
            self.tables[node.table] = SheetTable(self.lines, table, title)
        sheet, keys = self.tables[node.table], [self.text(argument, index, _ATOM) for argument in node.arguments]
        return sheet.entry(table.column(node.column), self._helper(sheet.find(keys), self._error(node, index)), keys)

    def _along(self, node: AxisCall, index: Index) -> str:
        if node.function in ROUTING:
            route = routing.route_at(self.evaluator, node, index)
            return self.text(route.source, route.follow(index), _ATOM) if route.source else UNDEFINED
        members = terms_of(self.evaluator, node, index)
        if node.function in EIGEN:
            return self._eigen(node, index, members)
        fallback = self.text(node.otherwise, index, _ATOM) if node.otherwise else UNDEFINED
        if not members:
            return {"sum": "0", "count": "0", "any": "FALSE", "all": "TRUE"}.get(node.function, fallback)
        inline = {"sum": "SUM", "cumsum": "SUM", "max": "MAX", "min": "MIN", "any": "OR", "all": "AND"}
        is_plain = not node.where and node not in self.standard.cancelling
        if node.function in inline and is_plain and len(members) <= _MOST_INLINE_TERMS:
            return f"{inline[node.function]}({','.join(self.text(node.arguments[0], member) for member in members)})"
        return self._over_range(node, members, fallback, self._error(node, index))

    def _over_range(self, node: AxisCall, members: Sequence[Index], fallback: str, error: str) -> str:
        name, terms = node.function, []
        # A range adds up numbers only, so "any" counts what holds and "all" what does not.
        form = {"any": "IF({},1,0)", "all": "IF({},0,1)"}.get(name, "{}")
        for member in members:
            test = self.text(node.where, member) if node.where else "TRUE"
            terms.append((test, [form.format(self.text(each, member)) for each in node.arguments if test != "FALSE"]))
        # Only now are the rows taken, so that the terms' own helpers do not come between them.
        rows = [self.lines.add("Terms") for _ in terms]
        for line, (test, parts) in zip(rows, terms, strict=True):
            texts = [f"IF({test},1,0)", *(f'IF({line["B"]}=1,{part},"")' for part in parts)]
            line.cells = [self.owner, *(stored(text, error) for text in texts)]
        ranges = [rows[0].down_to(rows[-1], column) for column in "BCD"[: len(node.arguments) + 1]]
        dashes = "+".join(f'COUNTIF({each},"{NO_VALUE}")' for each in ranges)
        text = _combined(name, ranges[0], ranges[1:], fallback)
        if node in self.standard.cancelling:
            text = snapped_to_zero(text, f"MAX(MAX({ranges[1]}),-MIN({ranges[1]}))")
        return f"IF({dashes}>0,{error},{text})" if error else text

    def unchanged(self, node: Node, index: Index) -> str:
        """A condition that holds while this element is what it was when the workbook was made."""
        value, text = self.evaluator.field(node).at(index), self.text(node, index, _ATOM)
        if value is None:
            return f"ISERROR({text})"
        return (
            f"ABS({text}-{constant(value)})<={constant(abs(value) * 1e-9)}"
            if isinstance(value, float)
            else f"{text}={constant(value)}"
        )

    def _eigen(self, node: AxisCall, index: Index, members: Sequence[Index]) -> str:
        if self.evaluator.field(node).at(index) is None:
            return OUTSIDE
        matrices = self.evaluator.narrowed(
            index, frozenset[str]().union(*(self.standard.types[each].axes for each in node.arguments)) - set(node.over)
        )
        key = (node.arguments[0], (*matrices, -1))
        if key not in self.memo:
            tests = [
                self._helper(f"IFERROR({self.unchanged(each, member)},FALSE)")
                for member in members
                for each in node.arguments
            ]
            while len(tests) > 1:
                tests = [
                    self._helper(f"AND({','.join(tests[start : start + 50])})") for start in range(0, len(tests), 50)
                ]
            self.memo[key] = tests[0]
        return f"IF({self.memo[key]},{self._issued(node, index)},{OUTSIDE})"

    def axis_guards(self) -> list[str]:
        """Conditions that hold while every joined axis still has the members that it had."""
        guards = []
        for axis in list(self.evaluator.joined):
            for group in self.standard.axes[axis].groups:
                if group.where and not self.is_static(group.where):
                    for index in self.evaluator.indices(group.each):
                        self.owner = format_selector(axis, self.evaluator.at(group.each, index))
                        guards.append(f"IFERROR({self.unchanged(group.where, index)},FALSE)")
        return guards


def _combined(name: str, taken: str, terms: Sequence[str], fallback: str) -> str:
    if name in ("count", "sum", "cumsum", "any", "all"):
        total = f"SUM({terms[0] if terms else taken})"
        return {"any": f"({total}>0)", "all": f"({total}=0)"}.get(name, total)
    if name == "first":
        return f"IF(SUM({taken})>0,INDEX({terms[0]},MATCH(1,{taken},0)),{fallback})"
    return f"IF(SUM({taken})>0,{_RANGE_FUNCTIONS[name]}({','.join(terms)}),{fallback})"
