"""Notice when a change on the sheet makes the verdict rest on secondary or unverified data that it did not use."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ...evaluation.fields import Index, element
from ...expressions.tree import Lookup, Name, Node, branching, children
from ...results.findings import Notice
from ...standard.model.lookup_tables import Row
from ...standard.model.provenance import Source, is_doubtful
from ...standard.model.standard import Condition, Definition
from .formulas import FormulaWriter

Owner = Definition | Condition
Choices = tuple[tuple[Node, bool], ...]  # the conditions on the way to a part of a formula, each with its outcome


@dataclass(frozen=True)
class _Test:
    formula: str
    at_issue: bool


@dataclass(frozen=True)
class _Use:
    """A place in a formula. With `row`, a lookup that counts only where it finds that row."""

    owner: Owner
    choices: Choices
    lookup: Lookup | None = None
    row: Row | None = None


_NEVER, _ALWAYS = _Test("FALSE", False), _Test("TRUE", True)


def further_doubtful_data(writer: FormulaWriter) -> Iterator[tuple[Notice, str]]:
    """Each doubtful item that was not used at issue, with a formula that says whether it is used now."""
    standard, finder = writer.standard, _Finder(writer)
    for (name, source), uses in finder.doubtful.items():
        if (name, source) not in writer.result.verdict_demand.sources:
            test = finder.any_of([finder.is_reached(use) for use in uses])
            if test.formula != "FALSE":
                title = standard.title_of(name)
                notice = Notice("doubtful", name, standard.text_of(name, title), source=source, localised=title)
                yield notice, finder.has_changed() if test.at_issue else test.formula


class _Finder:
    """Finds the conditions under which each doubtful item is used.

    It follows whole values and not their elements, so it may take an unused item as used. If that happens already in
    the workbook as issued, any change of a choice counts as a use instead.
    """

    def __init__(self, writer: FormulaWriter) -> None:
        self.writer, self.standard, self.evaluator = writer, writer.standard, writer.evaluator
        self.users: dict[str, list[_Use]] = {}
        self.doubtful: dict[tuple[str, Source], list[_Use]] = {}
        self._needed: dict[str, _Test] = {}
        self._tested: dict[tuple[Node, Index], None] = {}
        for condition in self.standard.of_kind("scope", "validity", "checks"):
            when = ((condition.when, True),) if condition.when else ()
            self._note(condition.name, condition.source, _Use(condition, when))
            for node, choices in ((condition.when, ()), (condition.test, when)):
                self._walk(condition, node, choices)
        for definition in self.standard.definitions.values():
            if not definition.input and not definition.notes:
                self._note(definition.name, definition.source, _Use(definition, ()))
            self._walk(definition, definition.expression, ())

    def _note(self, name: str, source: Source | None, use: _Use) -> None:
        if is_doubtful(source):
            self.doubtful.setdefault((name, source), []).append(use)

    def _walk(self, owner: Owner, node: Node | None, choices: Choices) -> None:
        if node is None:
            return
        for function in self.standard.applied.get(node, ()):
            self._note(function.name, function.source, _Use(owner, choices))
        if isinstance(node, Name):
            self.users.setdefault(node.name, []).append(_Use(owner, choices))
        for row in self.standard.tables[node.table].rows if isinstance(node, Lookup) else ():
            assert isinstance(node, Lookup)
            self._note(node.table, row.source, _Use(owner, choices, node, row))
        if not (cases := branching(node)):
            for child in children(node):
                self._walk(owner, child, choices)
            return
        for number, branch in enumerate(cases.branches):
            self._walk(owner, branch.when, choices)
            taken = (*choices, (branch.when, True)) if branch.when else choices
            if isinstance(owner, Definition) and node is owner.expression:
                note, is_default = owner.notes.get(branch), owner.input and number == 1
                if note or is_default:
                    self._note(owner.name, (note and note.source) or owner.source, _Use(owner, taken))
            self._walk(owner, branch.then, taken)
            choices = (*choices, (branch.when, False)) if branch.when else choices

    def is_reached(self, use: _Use) -> _Test:
        owner = self._is_needed(use.owner.name) if isinstance(use.owner, Definition) else _ALWAYS
        if owner == _NEVER:
            return _NEVER
        nodes = [node for node, _ in use.choices] + ([use.lookup] if use.lookup else [])
        axes = self.standard.in_order(frozenset[str]().union(*(self.standard.types[node].axes for node in nodes)))
        self.writer.owner = use.owner.name
        return self._all_of([owner, self.any_of([self._at(use, index) for index in self.evaluator.indices(axes)])])

    def _is_needed(self, name: str) -> _Test:
        if name not in self._needed:
            # What is needed at issue is taken to stay so, which keeps the formulas few.
            self._needed[name] = _ALWAYS if name in self.writer.result.verdict_demand.needed else _NEVER
            if self._needed[name] == _NEVER:
                self._needed[name] = self.any_of([self.is_reached(use) for use in self.users.get(name, ())])
        return self._needed[name]

    def _at(self, use: _Use, index: Index) -> _Test:
        tests = []
        for node, outcome in use.choices:
            text, is_taken = self.writer.text(node, index), self.evaluator.field(node).at(index) == outcome
            if text in ("TRUE", "FALSE") and not is_taken:
                return _NEVER
            if text not in ("TRUE", "FALSE"):
                self._tested[node, self.evaluator.narrowed(index, self.standard.types[node].axes)] = None
                tests.append(_Test(f"IFERROR({text if outcome else f'NOT({text})'},FALSE)", is_taken))
        if use.lookup and use.row:
            tests.append(self._finds(use.lookup, use.row, index))
        return self._all_of(tests)

    def _finds(self, lookup: Lookup, row: Row, index: Index) -> _Test:
        table, found = self.standard.tables[lookup.table], self.writer.segment_found(lookup, index)
        numbers = [number for number, segment in enumerate(table.segments) if row in segment.corners]
        keys = [self.evaluator.field(argument) for argument in lookup.arguments]
        at_issue = element(table.find([key.data for key in keys]), index) in numbers
        at_issue = at_issue and not any(key.flags_at(index) for key in keys)
        self._tested[lookup, self.evaluator.narrowed(index, self.standard.types[lookup].axes)] = None
        return self.any_of([_Test(f"IFERROR({found}={number + 1},FALSE)", at_issue) for number in numbers])

    def _all_of(self, tests: list[_Test]) -> _Test:
        tests = [each for each in dict.fromkeys(tests) if each != _ALWAYS]
        if _NEVER in tests or len(tests) < 2:
            return _NEVER if _NEVER in tests else next(iter(tests), _ALWAYS)
        return _Test(self.writer.all_of([each.formula for each in tests]), all(each.at_issue for each in tests))

    def any_of(self, tests: list[_Test]) -> _Test:
        tests = [each for each in dict.fromkeys(tests) if each != _NEVER]
        if _ALWAYS in tests or len(tests) < 2:
            return _ALWAYS if _ALWAYS in tests else next(iter(tests), _NEVER)
        return _Test(self.writer.any_of([each.formula for each in tests]), any(each.at_issue for each in tests))

    def has_changed(self) -> str:
        return f"NOT({self.writer.all_of([self.writer.guards.unchanged(*each) for each in self._tested])})"
