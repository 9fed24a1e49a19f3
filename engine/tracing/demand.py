"""Walk back from conditions along the branches actually taken: what was needed, and where each fault began."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import limits
from ..case.paths import look_for
from ..documents.diagnostics import Diagnostic
from ..evaluation import branches, rearranging, reductions
from ..evaluation.binding import Entry
from ..evaluation.constructs import search
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import (
    INVALID,
    MISSING,
    OUTSIDE,
    Array,
    Field,
    Index,
    anywhere,
    constant,
    merged,
    only_where,
    stretched,
    throughout,
)
from ..evaluation.ordering import key_of, order_of
from ..evaluation.outcome import Outcome
from ..expressions.functions import REARRANGING
from ..expressions.tree import (
    AxisCall,
    Call,
    Cases,
    Given,
    Literal,
    Lookup,
    Name,
    Node,
    Outside,
    Read,
    Recurrence,
    Root,
    branching,
)
from ..phrases import as_sentences, in_lower_case
from ..standard.model.inputs import about_key
from ..standard.model.lookup_tables import Row
from ..standard.model.provenance import Source, in_language
from ..standard.model.standard import BranchNote, Condition, Definition


@dataclass(eq=False)
class Origin:
    """A place where a value stops being computable."""

    owner: Definition | Condition
    node: Node
    where: Array
    outside: bool  # the standard has no answer, which is no error
    problem: str = ""
    note: BranchNote | None = None  # of the branch that has no answer

    @property
    def index(self) -> Index:
        """The first element that cannot be computed."""
        return tuple(int(i) for i in np.argwhere(self.where)[0])


class Demand:
    """What these outcomes, and the values of these names, rest on.

    `need` is throughout a mask of the elements of a node that are asked for. It is passed down each formula, and
    gathered for each value before that value's own formula is walked.
    """

    def __init__(
        self,
        evaluator: Evaluator,
        outcomes: Iterable[Outcome] = (),
        names: Iterable[str] = (),
        beyond: Demand | None = None,
    ) -> None:
        """What `beyond` needs counts as needed here too, but is not walked again."""
        self.evaluator, self.standard = evaluator, evaluator.standard
        self.needed: dict[str, Array] = dict(beyond.needed) if beyond else {}
        walked = dict(self.needed)
        self.sources: dict[tuple[str, Source], None] = {}
        self.cells: set[tuple[Row, int]] = set()  # of tables: the row, and the number of the column
        self.tables: set[str] = set()  # that were looked into, with or without an answer
        self.functions: set[str] = set()
        self.defaults: dict[str, Array] = {}
        self.read: set[str] = set()  # the paths of the case whose values were used
        self.asked: set[str] = set()  # the inputs and blocks of which a formula asked whether they are given
        self.undecided: list[Cases] = []  # the choices that a missing input leaves undecided
        self.lists: dict[str, None] = {}
        self.missing: dict[str, Diagnostic] = {}
        self.origins: list[Origin] = []
        self.owner: Definition | Condition
        for outcome in outcomes:
            self._condition(outcome)
        for name in names:
            evaluator.value(name)
            self._need(name, evaluator.everywhere)
        while self._walk_values(walked) and self.standard.loops:
            pass

    def _walk_values(self, walked: dict[str, Array]) -> bool:
        """Visit the needed elements that have not been visited yet. Only a loop can make a second pass necessary."""
        found = False
        for name in reversed(self.standard.order):
            if name in self.needed and self.needed[name] is not walked.get(name):
                fresh = self.needed[name] & ~walked[name] if name in walked else self.needed[name]
                walked[name] = self.needed[name]
                if anywhere(fresh):
                    self._definition(self.standard.definitions[name], fresh)
                    found = True
        return found

    def _condition(self, outcome: Outcome) -> None:
        condition = self.owner = outcome.condition
        if outcome.active.size and condition.when:
            self.visit(condition.when, constant(outcome.active.shape, True))
        if anywhere(outcome.active):
            self._use_lists(condition.axes)
            self._cite(condition.name, condition.source)
            self.evaluator.field(condition.test)
            self.visit(condition.test, outcome.active)

    def _definition(self, definition: Definition, need: Array) -> None:
        self.owner = definition
        for _, mask in self.evaluator.overrides_of(definition.name):
            need = need & ~mask
        if not anywhere(need):
            return
        if not definition.input and not definition.notes:
            self._cite(definition.name, definition.source)
        self.visit(definition.expression, need)

    def _cite(self, name: str, source: Source | None) -> None:
        if source:
            self.sources[name, source] = None

    def _need(self, name: str, need: Array) -> None:
        axes = self.standard.types[self.standard.definitions[name].expression].axes
        whole = constant(self.evaluator.shape(axes), True)
        if self.needed.get(name) is whole:
            return
        # Most values are needed in all their elements. These share one mask, which spares all arithmetic on it.
        if not (throughout(need) and need.size):
            need = stretched(self.evaluator.anywhere_along_others(need, axes), whole.shape)
            need = self.needed[name] | need if name in self.needed else need
        self.needed[name] = whole if throughout(need) and need.size else need

    def _origin(
        self, node: Node, where: Any, problem: str = "", *, outside: bool = False, note: BranchNote | None = None
    ) -> None:
        if anywhere(where):
            self.origins.append(Origin(self.owner, node, where, outside, problem, note))

    def _fresh(self, node: Node, parts: Iterable[Node], need: Array, flag: Any) -> Any:
        """The needed elements where `node` is faulty though its parts are sound."""
        own = self.evaluator.compute(node).flags
        if own is None:
            return np.False_
        before = merged(*(self.evaluator.compute(part).flags for part in parts))
        return need & (own == flag) & (True if before is None else before == 0)

    def visit(self, node: Node, need: Array) -> None:
        if anywhere(need):
            self._visit(node, need)

    def _visit(self, node: Node, need: Array) -> None:
        """Like `visit`, for a mask in which at least one element is needed."""
        for function in self.standard.applied.get(node, ()):
            self.functions.add(function.name)
            self._cite(function.name, function.source)
        match node:
            case Name() if node.name in self.standard.definitions:
                self._need(node.name, need)
            case Literal():
                pass
            case Call() | Cases() if cases := branching(node):
                self._cases(cases, need)
            case Call():
                for argument in node.arguments:
                    self._visit(argument, need)
                if self.evaluator.compute(node).flags is not None:
                    is_division = node.function == "/"
                    problem = (
                        "there is a division by zero or an overflow"
                        if is_division
                        else "the result is not a finite number"
                    )
                    self._origin(node, self._fresh(node, node.arguments, need, INVALID), problem)
            case Name() if self.standard.axes[node.name].ends:
                self._use_lists([node.name])
            case Given():
                self.asked.add(node.name if node.block else self.evaluator.binding.inputs[node.name].spec.path)
            case Root():
                self._root(node, need)
            case Recurrence():
                self._recurrence(node, need)
            case Read():
                self._read(node, need)
            case Lookup():
                self._lookup(node, need)
            case AxisCall():
                self._use_lists(node.over)
                self._order(node, need)
                (self._rearranged if node.function in REARRANGING else self._reduced)(node, need)

    def _read(self, node: Read, need: Array) -> None:
        binding = self.evaluator.binding
        bound, definition = binding.inputs[node.name], self.standard.definitions[node.name]
        self._use_lists(filter(None, [bound.axis]))
        if bound.axis in binding.missing_lists:
            return
        self.read.update(entry.path for entry in self._entries(node.name, need & bound.given))
        if throughout(bound.given):
            return
        message = about_key("this key is missing", self.standard.text_of(node.name, definition.title))
        hint = bound.spec.how_to_enter
        for entry in self._entries(node.name, need & ~bound.given):
            self.missing[entry.path] = Diagnostic("missing", message, entry.location, entry.path, hint)

    def _entries(self, name: str, mask: Array) -> Iterator[Entry]:
        bound = self.evaluator.binding.inputs[name]
        if bound.axis is None:
            return iter(bound.entries if anywhere(mask) else ())
        return (bound.entries[place] for place in mask.nonzero()[self.evaluator.position[bound.axis]].tolist())

    def _use_lists(self, axes: Iterable[str]) -> None:
        binding = self.evaluator.binding
        for name in axes:
            if name not in self.lists:
                self.lists[name] = None
                self._ends(name)
            if name in binding.missing_lists:
                axis = self.standard.axes[name]
                block = self.standard.blocks.get(axis.path)
                keys = [each.spec.path.partition("*.")[2] for each in binding.inputs.values() if each.axis == name]
                hint = as_sentences(
                    "Add the list, with one row for each "
                    f"{in_lower_case(self.standard.text_of(name, axis.title)) or 'item'}",
                    in_language(block.help) if block else "",
                    f"A row can have these keys: {', '.join([axis.label_key, *keys])}",
                )
                message = about_key("this list is missing", in_language(block.title) if block else "")
                where = look_for(binding.case.data, axis.path.split("."))[2]
                self.missing[axis.path] = Diagnostic("missing", message, where, axis.path, hint)

    def _ends(self, axis: str) -> None:
        ends, everywhere = self.standard.axes[axis].ends, self.evaluator.everywhere
        for end in ends:
            self.visit(end, everywhere)
        if ends and self.evaluator.joined_axis(axis).flags is not None:
            numbers = [self.evaluator.field(end).at(self.evaluator.origin) for end in ends]
            if None not in numbers:
                end = ends[0] if isinstance(ends[-1], Literal) else ends[-1]
                problem = (
                    f"the axis {axis} needs whole numbers, counted upwards, within the limit of {limits.AXIS_LENGTH}"
                )
                self._origin(end, everywhere, problem)

    def _order(self, node: AxisCall | Recurrence, need: Array) -> None:
        """An element's position in an order depends on the keys of all elements in its row."""
        if key := key_of(node):
            order = order_of(self.evaluator, node)
            self.visit(key, stretched(np.asarray(need.any(order.dimension, keepdims=True)), order.ranks.shape))

    def _root(self, node: Root, need: Array) -> None:
        evaluator = self.evaluator
        evaluator.field(node.equation)
        for part in (node.low, node.high, node.equation):
            self.visit(part, need)
        flags = search(evaluator, node).field.flags
        if flags is None:
            return
        self._origin(node, self._fresh(node, (node.low, node.high), need, OUTSIDE), outside=True)
        # Without a root no branch that rests on it can be followed, so the missing inputs are looked for directly.
        lacking = need & (flags & MISSING != 0)
        for given in self.standard.loops[node].givens if anywhere(lacking) else ():
            if (own := evaluator.field(given).flags) is not None:
                self.visit(given, lacking & (own & MISSING != 0))

    def _recurrence(self, node: Recurrence, need: Array) -> None:
        self._use_lists([node.axis])
        self._order(node, need)
        order = order_of(self.evaluator, node)
        on_the_way = order.from_here_on(need)
        for part in (node.first, node.next):
            self.evaluator.field(part)
        self.visit(node.first, on_the_way & (order.ranks == 0))
        # `next` is needed at each element whose successor is.
        successors = np.roll(order.sorted(on_the_way), -1, order.dimension)
        self.visit(node.next, order.unsorted(successors) & (order.ranks < order.ranks.shape[order.dimension] - 1))

    def _cases(self, node: Cases, need: Array) -> None:
        owner = self.owner
        is_whole = isinstance(owner, Definition) and node is owner.expression
        for branch, test, reached, taken in branches.choices(self.evaluator, node):
            if test and test.flags is not None and (need & reached & (test.flags & MISSING != 0)).any():
                self.undecided.append(node)
            if branch and branch.when:
                self.visit(branch.when, need if reached is self.evaluator.everywhere else need & reached)
            if taken is self.evaluator.nowhere:
                continue
            taken = need if taken is self.evaluator.everywhere else need & taken
            if not anywhere(taken):
                continue
            if branch is None:
                self._origin(node, taken, "none of the formula's cases applies")
                continue
            note = owner.notes.get(branch) if isinstance(owner, Definition) else None
            if note:
                self._cite(owner.name, note.source or owner.source)
            elif is_whole and isinstance(owner, Definition) and owner.input and not isinstance(branch.then, Read):
                self.defaults[owner.name] = taken | self.defaults.get(owner.name, False)
                self._cite(owner.name, owner.source)
            if isinstance(branch.then, Outside):
                self._origin(node, taken, outside=True, note=note)
            self.visit(branch.then, taken)

    def _lookup(self, node: Lookup, need: Array) -> None:
        table = self.standard.tables[node.table]
        self.tables.add(node.table)
        for argument in node.arguments:
            self.visit(argument, need)
        found = table.find([self.evaluator.compute(argument).data for argument in node.arguments])
        used = need & self.evaluator.compute(node).sound & (found >= 0)
        # np.unique would import numpy.ma, which slows every start.
        for index in sorted(set(np.broadcast_to(found, used.shape)[used].tolist())):
            for row in table.segments[index].corners:
                self.cells.add((row, table.column(node.column)))
                self._cite(table.name, row.source)
        self._origin(node, self._fresh(node, node.arguments, need, OUTSIDE), outside=True)

    def _rearranged(self, node: AxisCall, need: Array) -> None:
        evaluator = self.evaluator
        for route in rearranging.routes(evaluator, node):
            if route.source is None and evaluator.flags_of_axes(node.over) is None:
                self._origin(node, need & route.mask, "the formula asks for an element that does not exist")
            wanted = need
            for source in filter(None, [route.guard, route.source]):
                self.visit(source, route.send_back(wanted, evaluator.shape(evaluator.types[source].axes)))
                # A member that may not exist demands nothing but what decides that.
                if source is route.guard and (flags := evaluator.compute(source).flags) is not None:
                    wanted = need & (route.take(flags) == 0)

    def _reduced(self, node: AxisCall, need: Array) -> None:
        """Visit a reduction or a numerical step."""
        mask, test = reductions.included(self.evaluator, node)
        of_terms = self._need_of_terms(node, need, mask.shape)
        if test and node.where:
            self.visit(node.where, of_terms)
        for argument in node.arguments:
            self.visit(argument, of_terms & mask)
        empty = ~mask.any(self.evaluator.dimensions(node.over), keepdims=True)
        if node.otherwise:
            self.visit(node.otherwise, need & empty)
        if (flags := self.evaluator.compute(node).flags) is not None:
            problem = (
                f"there is no {' or '.join(node.over)} to compute it from" if anywhere(empty) else "it has no solution"
            )
            self._origin(node, need & (flags == INVALID) & self._has_sound_parts(node, mask, test, empty), problem)

    def _need_of_terms(self, node: AxisCall, need: Array, shape: tuple[int, ...]) -> Array:
        if node.function == "cumsum":
            return order_of(self.evaluator, node).from_here_on(need)
        # Every term is needed for any element of the result. A need along these axes is the result's, or that of an
        # enclosing formula, and does not pick terms.
        spent = self.evaluator.dimensions([*node.over, node.into] if node.into else node.over)
        return stretched(np.asarray(need.any(spent, keepdims=True)), shape)

    def _has_sound_parts(self, node: AxisCall, mask: Array, test: Field | None, empty: Any) -> Any:
        """The mask where no part of a reduction is faulty, so that any fault of the result begins in it."""
        compute = self.evaluator.compute
        of_terms = [only_where(mask, compute(argument).flags) for argument in node.arguments] if anywhere(mask) else []
        flags = merged(*of_terms, test.flags if test else None, reductions.inherited_flags(self.evaluator, node, None))
        if node.otherwise and anywhere(empty):
            flags = merged(flags, only_where(empty, compute(node.otherwise).flags))
        return True if flags is None else ~flags.any(self.evaluator.dimensions(node.over), keepdims=True)
