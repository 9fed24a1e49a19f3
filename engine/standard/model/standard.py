"""A standard in memory."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from ...documents.catalogues import Catalogue
from ...documents.diagnostics import NOWHERE, Diagnostic, Location
from ...documents.nodes import Block
from ...expressions.tree import COMPARISONS, Branch, Call, Lookup, Name, Node, Scalar, walk
from ...expressions.types import Type
from ...expressions.typeset import as_text
from ...expressions.units import ONE, Dimension, Unit
from .dependencies import Dependencies
from .factors import Factor, Utilisation
from .inputs import Input
from .lookup_tables import Column, Row, Table
from .provenance import LocalisedText, Source, in_language
from .schemas import INTENDED_KINDS
from .usual_ranges import Spans

CONDITION_KINDS = (
    "scope",
    "rules",
    "validity",
    "contradictions",
    "doubts",
    "checks",
    "advice",
    "not_assessed",
    "departures",
    "assumptions",
)
# These have no test: they are stated wherever their `when` holds.
STATEMENT_KINDS = ("not_assessed", "departures", "assumptions")


class BranchNote(NamedTuple):
    source: Source | None
    outside: LocalisedText


class UsualSize(NamedTuple):
    """The ranges in which an input, or its ratio to `reference`, needs no confirmation."""

    name: str
    spans: Spans
    reference: Node | None = None

    @property
    def subject(self) -> Node:
        return Call("/", (Name(self.name), self.reference)) if self.reference else Name(self.name)


class Bound(NamedTuple):
    """What is physically possible for a value."""

    word: str  # above, at_least, below or at_most
    formula: Node
    location: Location


class Standing(NamedTuple):
    """Which edition a standard's file follows, and how reliable the author's source for it is."""

    edition: LocalisedText
    basis: str
    note: LocalisedText


class Revision(NamedTuple):
    """Why the results of these items changed with a release of railcalc. It explains a record made before that."""

    since: str
    names: tuple[str, ...]
    why: str


class RowChange(NamedTuple):
    """A row that an overlay writes, with what the table had before in each of its columns."""

    table: str
    columns: tuple[Column, ...]
    row: Row
    old_cells: tuple[Scalar | None, ...]
    old_columns: tuple[tuple[Scalar | None, ...], ...]
    displaced: tuple[str, ...]  # the labels of the earlier rows that now apply to other keys than before


@dataclass(eq=False, repr=False)
class ValueChange:
    name: str
    old: Definition
    new: Definition
    is_comparable: bool = False  # whether both formulas can be computed beside each other; filled in by linking


class FormulaChange(NamedTuple):
    """A condition or a named formula that an overlay replaces, as text."""

    name: str
    old: str
    new: str
    is_condition: bool


OverlayChange = RowChange | ValueChange | FormulaChange


@dataclass(frozen=True)
class Overlay:
    id: str
    base: str
    replaces: list[str]
    changes: list[OverlayChange] = field(default_factory=list, repr=False)
    base_titles: LocalisedText = field(default_factory=dict, repr=False)


@dataclass(eq=False, repr=False)
class Definition:
    """An input or a value. An input's expression reads the case and falls back to its default."""

    name: str
    title: LocalisedText
    expression: Node
    location: Location
    declared_unit: Unit | None = None
    symbol: str = ""
    source: Source | None = None
    input: Input | None = None
    notes: dict[Branch, BranchNote] = field(default_factory=dict)
    formula_at: Location | None = None
    usual_ratio: UsualSize | None = None
    bounds: tuple[Bound, ...] = ()
    # Filled in by linking.
    unit: Unit = ONE
    height: int = 0

    @property
    def sources(self) -> list[Source | None]:
        """Its own source, followed by those of its branches."""
        return [self.source, *(note.source for note in self.notes.values())]


@dataclass(eq=False, repr=False)
class NamedFormula:
    """A formula with arguments. Linking writes it out wherever it is called."""

    name: str
    title: LocalisedText
    arguments: tuple[str, ...]
    body: Node
    location: Location
    source: Source | None = None
    symbol: str = ""


class Loop(NamedTuple):
    """The values that rest on each other through a root, or through recurrences along one axis."""

    unknowns: tuple[str, ...]
    members: tuple[str, ...]  # the other values in the loop, dependencies first
    dependent: dict[Node, None]  # the nodes of their formulas that change with the unknowns
    givens: tuple[Node, ...]  # the largest parts of those formulas that do not change


class Need(NamedTuple):
    """A value that a module leaves to the standard that uses it."""

    definition: Definition  # with the default as its formula, or else a stand-in of the right type
    has_default: bool


@dataclass(frozen=True)
class Group:
    """The members that a joined axis takes from other axes."""

    each: tuple[str, ...]
    label: str
    where: Node | None
    # How a report describes a member, with {axis} as in the label.
    title: LocalisedText = field(default_factory=dict, hash=False)


@dataclass(eq=False, repr=False)
class Axis:
    name: str
    title: LocalisedText
    location: Location
    labels: tuple[str, ...] = ()
    path: str = ""
    label_key: str = "name"
    absent: str = "error"  # what a missing list means: error, default or optional
    needs_names: bool = True  # if false, a row without a name goes by its number
    # Labels to use if the list is missing, each with the case path that calls for them.
    instead: tuple[tuple[str, tuple[str, ...]], ...] = ()
    groups: tuple[Group, ...] = ()
    order_by: str = ""  # a value; it orders tables, never data
    shows_numbers: bool = False  # whether tables and figures number its members in that order
    twins_by: str = ""  # a value; members that agree in it and in all their results share a row
    numbered: bool = False  # whether its name stands for numbers
    ends: tuple[Node, ...] = ()  # its first and last number, where they follow from the case

    @property
    def is_computed(self) -> bool:
        """Whether its members are known only once formulas have been evaluated."""
        return bool(self.groups or self.ends)

    def stands_in(self, label: str) -> bool:
        """Whether the label is one of `instead`, and so the standard's word and not a user's."""
        return any(label in labels for _, labels in self.instead)


@dataclass(eq=False, repr=False)
class Part:
    name: str
    title: LocalisedText
    when: Node
    location: Location
    help: LocalisedText = field(default_factory=dict)  # how to have it checked
    is_separate: bool = False  # whether it is about another subject, so that a case without it omits nothing


class CaseBlock(NamedTuple):
    """What a block or a list of the case is called, and what belongs in it."""

    title: LocalisedText
    help: LocalisedText
    location: Location


@dataclass(eq=False, repr=False)
class Condition:
    """A check, rule, range, piece of advice or required result. `test` must hold wherever `when` does."""

    kind: str
    name: str
    title: LocalisedText
    test: Node
    when: Node | None
    location: Location
    part: str = ""
    source: Source | None = None
    blame: str = ""
    declared_unit: Unit | None = None
    formula_at: Location | None = None
    keys: tuple[str, ...] = ()  # the case paths that it is about
    usual: UsualSize | None = None  # set for a doubt that was made from an input's usual size
    is_about_a_replacement: bool = False  # a guard on what an override or an overlay put in; no standard declares it
    help: LocalisedText = field(default_factory=dict)  # for what is not assessed: how to have it checked
    would_fail: bool = False  # for what is not assessed: whether it is known that the design would fail it
    # Filled in by linking.
    unit: Unit = ONE
    axes: tuple[str, ...] = ()
    has_unlimited_side: bool = False

    @property
    def comparison(self) -> Call | None:
        return self.test if isinstance(self.test, Call) and self.test.function in COMPARISONS else None

    @property
    def is_on_temperatures(self) -> bool:
        """The ratio of two temperatures in kelvin is near 1 whatever the margin, so it ranks below any other."""
        return bool(self.unit.zero)

    @property
    def compared_names(self) -> list[str]:
        """The values that stand alone on a side of its comparison."""
        sides = self.comparison.arguments if self.comparison else ()
        return [side.name for side in sides if isinstance(side, Name)]


@dataclass(eq=False, repr=False)
class ResultTable:
    name: str
    title: LocalisedText
    columns: tuple[str, ...]
    when: Node | None
    location: Location
    part: str = ""
    worst_of: str = ""  # an axis: one row for each member, at its governing check
    show_unchecked: bool = False
    safety_factors_by: str = ""  # with `worst_of`, the axis that heads the columns of a table of safety factors


@dataclass(eq=False, repr=False)
class Chapter:
    title: LocalisedText
    values: list[str]
    location: Location = NOWHERE  # of its title


@dataclass(eq=False, repr=False)
class Layer:
    kind: str
    values: dict[str, str]  # the value that plays each part: x, y, to, vary, from, until
    steps: tuple[str, ...]
    when: Node | None
    title: LocalisedText
    along: tuple[str, ...] = ()  # the axes that one line runs along
    pointing: str = ""  # where a positive force, or the leader line of a note, points
    prefix: str = ""  # of a number that is written in the drawing


@dataclass(eq=False, repr=False)
class Figure:
    name: str
    title: LocalisedText
    layers: tuple[Layer, ...]
    panels: str
    log_x: bool
    to_scale: bool
    when: Node | None
    location: Location
    part: str = ""
    beneath: str = ""  # a figure that is drawn above this one, on the same scale
    governing: tuple[str, ...] = ()  # axes of which only the element of the governing check is drawn
    is_on_cover: bool = False
    onto: str = ""  # a figure whose layers are drawn first
    sketch: str = ""  # a figure that stands in for this one while a case lacks what its outline needs
    y_title: LocalisedText = field(default_factory=dict)  # the quantity that the layers' y values have in common
    heading: str = ""  # a value that is written above each panel
    is_schematic: bool = False  # drawn like a figure to scale, but its sizes mean nothing


@dataclass(eq=False, repr=False)
class Standard:
    """A loaded standard. `id` and `title` are public; the rest belongs to the engine."""

    id: str = ""
    titles: LocalisedText = field(default_factory=dict)
    short_titles: LocalisedText = field(default_factory=dict)  # for a sentence or a column heading
    path: Path = Path()
    reference: str = ""  # the id or path by which it was asked for
    location: Location = NOWHERE
    extends: str = ""
    overlays: list[Overlay] = field(default_factory=list)  # the innermost first
    standings: list[Standing] = field(default_factory=list)
    revisions: list[Revision] = field(default_factory=list)
    sources: dict[str, str] = field(default_factory=dict)
    citations: dict[str, str] = field(default_factory=dict)  # the short form of a source's title
    blocks: dict[str, CaseBlock] = field(default_factory=dict)  # by case path
    labels: dict[str, tuple[LocalisedText, Location]] = field(default_factory=dict)  # the words for a label or choice
    clauses: dict[str, dict[str, str]] = field(default_factory=dict)  # by source: each one's equations and tables
    axes: dict[str, Axis] = field(default_factory=dict)
    definitions: dict[str, Definition] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    functions: dict[str, NamedFormula] = field(default_factory=dict)
    needs: dict[str, Need] = field(default_factory=dict)  # the needs of modules that none of its files meets
    supplied: dict[str, Need] = field(default_factory=dict)  # the needs that are met
    units: dict[str, Unit] = field(default_factory=dict)  # the units that it defines
    parts: dict[str, Part] = field(default_factory=dict)
    conditions: dict[str, Condition] = field(default_factory=dict)
    result_tables: dict[str, ResultTable] = field(default_factory=dict)
    figures: dict[str, Figure] = field(default_factory=dict)
    chapters: dict[str, Chapter] = field(default_factory=dict)
    bookkeeping: set[str] = field(default_factory=set)  # values, result tables and figures that are shown only in full
    recorded: list[str] = field(default_factory=list)  # values that a record holds though nothing may need them
    # Why a finding is intended, by the kind of finding and the item's name.
    intended: dict[str, dict[str, str]] = field(default_factory=lambda: {kind: {} for kind in INTENDED_KINDS})
    compare_by: str = ""
    roles: dict[str, tuple[str, ...]] = field(default_factory=dict)
    factors: dict[str, Factor] = field(default_factory=dict)
    utilisations: dict[str, Utilisation] = field(default_factory=dict)  # by check
    compare_load: tuple[str, str] | None = None  # the case path to vary for the highest load, and the value to show
    covers: dict[str, LocalisedText] = field(default_factory=dict)  # what it takes into account, by topic
    translations: dict[str, dict[str, str]] = field(default_factory=dict)  # from its YAML, by language and name
    catalogues: dict[str, Catalogue] = field(default_factory=dict)  # by language, once a report has asked for it
    example_files: list[tuple[Callable[[], Block], Path]] = field(default_factory=list)  # each with its folder
    files: dict[str, str] = field(default_factory=dict)  # content hash by portable name
    paths: list[Path] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)
    # Filled in by linking.
    types: dict[Node, Type] = field(default_factory=dict)
    cancelling: set[Node] = field(default_factory=set)  # sums that are compared with zero
    applied: dict[Node, list[NamedFormula]] = field(default_factory=dict)  # by the node that a call became
    calls: dict[Node, Lookup] = field(default_factory=dict)  # the outermost call that became the node
    loops: dict[Node, Loop] = field(default_factory=dict)  # by each root and recurrence
    order: list[str] = field(default_factory=list)  # dependencies first; in a loop, its unknowns first
    graph: Dependencies = field(default_factory=Dependencies)

    def __repr__(self) -> str:
        return f"<Standard {self.id}>"

    @property
    def title(self) -> str:
        return in_language(self.titles) or self.id

    @property
    def inputs(self) -> dict[str, Input]:
        return {name: each.input for name, each in self.definitions.items() if each.input}

    @property
    def examples(self) -> list[tuple[Block, Path]]:
        return [(node, folder) for read, folder in self.example_files for node in read().get("examples", ())]

    @cached_property
    def dimensions(self) -> dict[str, int]:
        """The dimension that each axis has in an array. Ask only once the standard is loaded."""
        return {axis: dimension for dimension, axis in enumerate(self.axes)}

    def of_kind(self, *kinds: str) -> list[Condition]:
        return [condition for condition in self.conditions.values() if condition.kind in kinds]

    def arranges_results(self, table: ResultTable) -> bool:
        """Whether the table only gives a title and an order to values that are listed under `results`."""
        of_part = self.parts[table.part].when if table.part in self.parts else None
        is_plain = not table.worst_of and table.when in (None, of_part) and table.name not in self.bookkeeping
        return is_plain and all(f"results.{name}" in self.conditions for name in table.columns)

    def in_order(self, axes: frozenset[str]) -> tuple[str, ...]:
        return tuple(filter(axes.__contains__, self.axes)) if len(axes) > 1 else tuple(axes)

    def axes_of(self, name: str) -> tuple[str, ...]:
        return (name,) if name in self.axes else self.in_order(self.types[self.definitions[name].expression].axes)

    def plotted(self, name: str) -> Definition:
        """The definition of a value in a figure. A numbered axis stands for its numbers, as it does in a formula."""
        if axis := self.axes.get(name):
            return Definition(name, axis.title, Name(name), axis.location)
        return self.definitions[name]

    def title_of(self, name: str) -> LocalisedText:
        """The title of a value, a table, a named formula or a condition."""
        item = self.definitions.get(name) or self.tables.get(name) or self.functions.get(name)
        return (item or self.conditions[name]).title

    def text_of(self, name: str, localised: LocalisedText) -> str:
        """An item's English text. `Wording` gives the other languages."""
        return localised.get("en") or self.translations.get("en", {}).get(name) or in_language(localised)

    def unit_within(self, formula: Node, dimension: Dimension | None) -> Unit | None:
        """The unit of the first value or constant in the formula that has this dimension."""
        items = (self.definitions.get(node.name) if isinstance(node, Name) else node for node in walk(formula))
        units = (getattr(item, "unit", None) for item in items)
        return next((unit for unit in units if unit and unit.dimension == dimension), None)


def usual_sizes(definition: Definition) -> Iterator[str]:
    if definition.input and definition.input.usual:
        yield f"usually {definition.input.usual}"
    if (ratio := definition.usual_ratio) and ratio.reference:
        yield f"usually {ratio.spans} times {as_text(ratio.reference)}"


def condition_as_text(condition: Condition) -> str:
    return as_text(condition.test) + (f" when {as_text(condition.when)}" if condition.when else "")
