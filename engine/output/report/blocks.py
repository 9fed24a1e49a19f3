"""The building blocks of a report, independent of its file format."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...expressions.layout import Boxes, Stack, Token, Typesetter, symbol_token
from ...expressions.tree import Literal, Lookup, Name
from ...results.notes import NoteGroup
from ...standard.model.provenance import in_language
from ...standard.model.standard import Definition, NamedFormula, Standard
from ...tracing.step import Step
from ..grids import Grid
from ..locales import Locale


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    text: str
    verdict: str = ""
    leads_in: bool = True  # it stays on one page with what follows


@dataclass(frozen=True)
class Bullets:
    title: str
    items: list[str]


@dataclass(frozen=True)
class Picture:
    caption: str
    svg: str


@dataclass(frozen=True)
class Worked:
    """symbol = formula = numbers = result, with where it comes from."""

    step: Step | None  # None for a line that is not one step
    title: str
    equation: Boxes
    condition: Boxes
    notes: str
    source: str


ReportBlock = Heading | Paragraph | Bullets | Picture | Worked | Grid


@dataclass(frozen=True)
class Cover:
    title: str
    subtitle: str
    facts: list[tuple[str, str]]
    verdict: str
    remark: str  # on the verdict
    summary: Grid
    notes: list[NoteGroup]
    signatures: list[tuple[str, str]]
    footer: str


@dataclass(frozen=True)
class Report:
    cover: Cover
    drawing: Picture | None
    blocks: list[ReportBlock]
    is_short: bool = False  # the body follows the cover on the same page, and nobody signs it


def symbol_of(definition: Definition) -> Token:
    return symbol_token(definition.symbol or definition.name)


def typesetter(locale: Locale, standard: Standard) -> Typesetter:
    def symbol(name: str) -> Token:
        if name not in standard.definitions:
            return Token("text", axis(name))
        definition = standard.definitions[name]
        token, title = symbol_of(definition), locale.text_of(standard, name, definition.title)
        # A symbol that is made of words is not translated, so the translated title stands in for it.
        is_translated = token.kind == "text" and title != in_language(definition.title)
        return Token("text", f"“{title}”") if is_translated else token

    def callee(node: Lookup) -> Token:
        if function := standard.functions.get(node.table):
            return symbol_token(function.symbol or function.name)
        if table := standard.tables.get(node.table):
            title = locale.text_of(standard, table.name, table.title) or table.name.replace("_", " ")
            return Token("text", f"“{title}”", locale.label(standard, node.column or ""))
        return Token("word", node.table)

    def axis(name: str) -> str:
        return locale.axis(standard, name).lower() if name in standard.axes else name

    return Typesetter(True, symbol, locale.word_of(standard), locale.decimal_mark, callee, axis)


def named_formula(locale: Locale, standard: Standard, function: NamedFormula) -> Worked:
    """The definition of a named formula. Its arguments hide any values of the same names."""
    setter = typesetter(locale, standard)
    own = replace(setter, symbol=lambda name: symbol_token(name) if name in function.arguments else setter.symbol(name))
    call = Lookup(function.name, None, tuple(map(Name, function.arguments)))
    title = locale.text_of(standard, function.name, function.title) or function.name
    equation = _chained("=", [own.row(call), own.row(function.body)])
    return Worked(
        None, locale("Formula: {title}", title=title), equation, (), "", locale.source(standard, function.source)
    )


def listed_values(locale: Locale, steps: Sequence[Step], at: Mapping[str, str]) -> Worked:
    """Values in one line, without their formulas."""
    standard = steps[0].tracer.standard
    setter, row = typesetter(locale, standard), list[Token | Stack]()
    for step in steps:
        if step.shown:
            symbol = setter.symbol((step.aliases[0] if step.aliases else step).name)
            row += (Token("comma", "; "), symbol, Token("prefix", " = "), *setter.row(step.shown))
    where = f" ({locale.at(standard, at)})" if at else ""
    return Worked(
        None,
        locale("Values that differ here; their formulas are worked at another place") + where,
        tuple(row[1:]),
        (),
        "",
        "",
    )


def worked_step(locale: Locale, step: Step, understood: Mapping[str, str] | None = None) -> Worked:
    """A step as the report prints it. The labels in `understood` are given in a heading, and are not repeated."""
    standard = step.tracer.standard
    setter = typesetter(locale, standard)
    head = step.aliases[0] if step.aliases else step
    title = locale.text_of(standard, head.name, head.localised) or head.name
    condition = (Token("prefix", locale("when") + " "), *setter.row(step.condition)) if step.condition else ()
    for part in dict.fromkeys(map(setter.row, step.partial_results)):
        condition += (Token("comma", ";"), *part) if condition else part
    at = {axis: label for axis, label in {**head.at, **step.at}.items() if (understood or {}).get(axis) != label}
    where = f" ({locale.at(standard, at)})" if at else ""
    return Worked(
        step,
        title + where,
        _equation(locale, setter, step),
        condition,
        "; ".join(locale.step_notes(standard, step)),
        locale.step_source(standard, step),
    )


def _equation(locale: Locale, setter: Typesetter, step: Step) -> Boxes:
    """For a value, symbol = formula = numbers = result. For a check, formula → numbers → result → outcome."""
    standard = step.tracer.standard
    stages = [setter.row(node) for node in (step.expression, step.substituted) if node]
    result = setter.row(step.shown) if step.shown else (Token("text", locale("no value")),)
    if step.kind == "check":
        # A bare true or false would only repeat the outcome.
        if not isinstance(step.shown, Literal):
            stages.append(result)
        return _chained("→", [*stages, (Token("text", locale(step.outcome)),)])
    if standard.types[standard.definitions[step.name].expression].kind == "boolean":
        # Without brackets, a comparison would run into the equals signs.
        stages = [(Token("bracket", "("), *stage, Token("bracket", ")")) for stage in stages if stage != result]
    names: list[Boxes] = [(setter.symbol(each.name),) for each in (*step.aliases, step)]
    return _chained("=", [*names, *stages, result])


def _chained(sign: str, stages: list[Boxes]) -> Boxes:
    """The stages with the sign between them. Of equal stages only the last is kept."""
    chain: Boxes = ()
    for number, stage in enumerate(stages):
        if stage not in stages[number + 1 :]:
            chain += (Token("operator", sign), *stage)
    return chain[1:]
