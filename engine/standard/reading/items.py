"""Read the individual items of a standard's file, after it has been validated against the schema."""

from __future__ import annotations

import keyword
from collections.abc import Iterator

from ...documents.diagnostics import Location, located
from ...documents.nodes import Block, Text, parse_boolean
from ...expressions.errors import TextError
from ...expressions.functions import AXIS_FUNCTIONS, FUNCTIONS, RESERVED
from ...expressions.quantities import is_bare_number
from ...expressions.tree import (
    ANY_TEXT,
    COMPARISONS,
    Branch,
    Call,
    Cases,
    Given,
    Literal,
    Name,
    Node,
    Outside,
    Read,
    Recurrence,
    Root,
)
from ...expressions.units import ONE
from ..model.inputs import BOUND_SIGNS, Input, read_input
from ..model.provenance import read_localised, read_source
from ..model.schemas import LAYER_ROLES
from ..model.standard import (
    Bound,
    BranchNote,
    Condition,
    Definition,
    Figure,
    Layer,
    NamedFormula,
    Need,
    Part,
    ResultTable,
    Standing,
    UsualSize,
)
from ..model.usual_ranges import read_spans
from .item_parts import only_one, read_amount, read_bounds, read_constant, read_formula, read_unit, read_when

_LAYER_NEEDS = {
    "curve": ("y", "from", "until"),
    "points": ("y",),
    "line": ("y",),
    "blocks": ("y", "to"),
    "holes": ("y", "to"),
    "body": ("y", "from", "until"),
    "cavity": ("y", "from", "until"),
    "circles": ("y", "show"),
    "forces": ("y", "show", "pointing"),
    "dimensions": ("to",),
    "notes": ("y", "show"),
    "corners": ("y",),
    "outline": ("y", "along"),
    "field": ("of", "show"),
    "diameters": ("y", "to"),
    "centre_line": ("to",),
    "path": ("y", "along"),
}


def require_usable(name: str) -> None:
    if keyword.iskeyword(name) or name in RESERVED:
        raise TextError(
            f"'{name}' is a word of the formula language", "Choose another name. To print it in this way, use 'symbol'."
        )


def _definition(name: str, node: Block, expression: Node, where: Location) -> Definition:
    title, symbol, source = (
        read_localised(node.get("title")),
        str(node.get("symbol", "")),
        read_source(node.get("source")),
    )
    return Definition(
        name, title, expression, where, read_unit(node, name), symbol, source, formula_at=node.places.get("formula")
    )


def read_input_definition(name: str, node: Block, where: Location) -> Definition:
    spec, read = read_input(node), Read(name)
    expression: Node = read
    default = node.get("default")
    if isinstance(default, Block):
        fallback = Branch(read_when(default, name), read_formula(default["formula"], name))
        last = (Branch(None, read),) if fallback.when else ()
        expression = Cases((Branch(Given(name), read), fallback, *last))
    elif default is not None:
        expression = Cases((Branch(Given(name), read), Branch(None, _default(spec, default))))
    definition = _definition(name, node, expression, where)
    definition.input, definition.declared_unit = spec, spec.unit
    if ratio := node.get("usual_ratio"):
        definition.usual_ratio = UsualSize(name, read_spans(ratio["range"], ONE), read_formula(ratio["to"], name))
    return definition


def doubts_of_size(definition: Definition) -> Iterator[Condition]:
    """Turn an input's usual ranges into doubts about what the case gives."""
    name, spec = definition.name, definition.input
    if spec is None:
        return
    sizes = {"usual": UsualSize(name, spec.usual) if spec.usual else None, "usual_ratio": definition.usual_ratio}
    for key, size in sizes.items():
        if size:
            test, where = size.spans.test(size.subject), definition.location
            yield Condition("doubts", f"{name}.{key}", {}, test, Given(name), where, keys=(spec.path,), usual=size)


def bounds_of(definition: Definition) -> Iterator[Condition]:
    """Turn the physical bounds of a value into conditions."""
    for number, bound in enumerate(definition.bounds, 1):
        test = Call(BOUND_SIGNS[bound.word], (Name(definition.name), bound.formula))
        yield Condition("bounds", f"{definition.name}.bound.{number}", {}, test, None, bound.location)


def read_standing(node: Block) -> Standing:
    return Standing(read_localised(node["edition"]), str(node["basis"]), read_localised(node.get("note")))


def _default(spec: Input, text: str) -> Literal:
    value = spec.parse(text)
    return read_constant(text, spec.unit) if spec.kind == "number" else Literal(value)


def read_value(name: str, node: Block, where: Location, inherited: str) -> Definition:
    definition = _read_value(name, node, where, inherited)
    unit = definition.declared_unit or ONE
    for word in (each for each in BOUND_SIGNS if each in node):
        is_in_its_unit = is_bare_number(node[word]) and unit.text
        bound = read_constant(f"{node[word]} {unit.text}") if is_in_its_unit else read_amount(node[word], name)
        definition.bounds += (Bound(word, bound, node.place(word)),)
    return definition


def _read_value(name: str, node: Block, where: Location, inherited: str) -> Definition:
    form = only_one(node, "formula", "value", "cases", "root", "recurrence")
    if form == "root":
        return _definition(name, node, _root(name, node["root"]), where)
    if form == "recurrence":
        return _definition(name, node, _recurrence(name, node["recurrence"]), where)
    if form == "formula":
        return _definition(name, node, read_formula(node["formula"], name, inherited), where)
    if form == "value":
        constant = read_constant(node["value"], read_unit(node, name))
        if not constant.unit.text and "unit" in node:
            constant = read_constant(f"{node['value']} {node['unit']}".removesuffix(" 1"))
        definition = _definition(name, node, constant, where)
        definition.declared_unit = definition.declared_unit or constant.unit
        return definition
    notes = {}
    for entry in node["cases"]:
        with located("formula", entry.location, name):
            branch = _branch(name, entry, inherited)
            if branch.when is None and entry is not node["cases"][-1]:
                raise TextError("a case without 'when' hides those after it", "Give it a 'when', or put it last.")
        notes[branch] = BranchNote(read_source(entry.get("source")), read_localised(entry.get("outside")))
    definition = _definition(name, node, Cases(tuple(notes)), where)
    definition.notes = notes
    return definition


def _root(name: str, node: Block) -> Root:
    equation = read_formula(node["of"], name)
    if isinstance(equation, Call) and equation.function in (*COMPARISONS, "!="):
        raise TextError("a root is an equation, not an inequality", "Write == between its two sides.")
    if not (isinstance(equation, Call) and equation.function == "=="):
        equation = Call("==", (equation, Literal(0.0, text="0")))
    return Root(equation, *read_bounds(node["between"], name))


def _recurrence(name: str, node: Block) -> Recurrence:
    by = read_formula(node["by"], name) if "by" in node else None
    return Recurrence(str(node["over"]), read_amount(node["first"], name), read_formula(node["next"], name), by)


def read_function(name: str, node: Block, where: Location) -> NamedFormula:
    if name in (*FUNCTIONS, *AXIS_FUNCTIONS, "unit", "given"):
        raise TextError(f"'{name}' is a function of the formula language", "Choose another name.")
    arguments = tuple(map(str, node["arguments"]))
    if len(set(arguments)) != len(arguments):
        raise TextError("two arguments have one name", "Give each argument a name of its own.")
    for argument in arguments:
        require_usable(argument)
    title, source = read_localised(node.get("title")), read_source(node.get("source"))
    body, symbol = read_formula(node["formula"], name), str(node.get("symbol", ""))
    return NamedFormula(name, title, arguments, body, where, source, symbol)


def read_need(name: str, node: Block, where: Location) -> Need:
    if "default" in node:
        return Need(_definition(name, node, read_amount(node["default"], name), where), has_default=True)
    stand_ins = {
        "number": Literal(1.0, read_unit(node, name) or ONE, "1"),
        "boolean": Literal(True),
        "text": ANY_TEXT,
    }
    stand_in = stand_ins[node.get("type", "number")]
    if "outside" not in node:
        return Need(_definition(name, node, stand_in, where), has_default=False)
    # The branch that is never taken gives the value its type.
    notes = {Branch(Literal(False), stand_in): {}, Branch(None, Outside()): read_localised(node["outside"])}
    definition = _definition(name, node, Cases(tuple(notes)), where)
    definition.notes = {branch: BranchNote(None, localised) for branch, localised in notes.items()}
    return Need(definition, has_default=True)


def _branch(name: str, node: Block, inherited: str) -> Branch:
    form = only_one(node, "formula", "otherwise", "outside")
    if form != "outside" and ("when" in node) != (form == "formula"):
        raise TextError(
            "'when' goes with 'formula', and 'otherwise' stands alone",
            "Write each case as {when: …, formula: …}, and the last one as {otherwise: …}.",
        )
    when = read_formula(node["when"], name, inherited) if "when" in node else None
    return Branch(when, Outside() if form == "outside" else read_formula(node[form], name, inherited))


def read_part(name: str, node: Block, where: Location) -> Part:
    block = str(node["block"]) if only_one(node, "block", "when") == "block" else ""
    title, when = read_localised(node.get("title")), read_when(node, name) or Given(block, block=True)
    return Part(
        name, title, when, where, read_localised(node.get("help")), parse_boolean(node.get("separate", "false"))
    )


def read_condition(kind: str, name: str, node: Block, where: Location, part: str) -> Condition:
    return Condition(
        kind,
        name,
        read_localised(node.get("title") or node.get("message")),
        read_formula(node["require"], name) if "require" in node else Literal(False),
        read_when(node, name),
        where,
        str(node.get("part", part)),
        read_source(node.get("source")),
        str(node.get("blame", "")),
        read_unit(node, name),
        node.places.get("require"),
        tuple(map(str, node.get("keys", ()))),
        help=read_localised(node.get("help")),
        would_fail=parse_boolean(node.get("would_fail", "false")),
    )


def read_result(node: Block | Text, part: str) -> Condition:
    if isinstance(node, Text):
        return Condition("results", f"results.{node}", {}, Name(str(node)), None, node.location, part)
    name = str(node["value"])
    when, part = read_when(node, name), str(node.get("part", part))
    return Condition("results", f"results.{name}", {}, Name(name), when, node.location, part)


def read_result_table(name: str, node: Block, where: Location, part: str) -> ResultTable:
    title, columns = read_localised(node.get("title")), tuple(map(str, node["columns"]))
    part, worst_of = str(node.get("part", part)), str(node.get("worst_of", ""))
    show_unchecked = parse_boolean(node.get("show_unchecked", "false"))
    across = str(node.get("safety_factors_by", ""))
    if across and worst_of in ("", across):
        raise TextError("'safety_factors_by' needs another axis for the rows", "Name that axis under 'worst_of'.")
    return ResultTable(name, title, columns, read_when(node, name), where, part, worst_of, show_unchecked, across)


def read_figure(name: str, node: Block, where: Location, part: str) -> Figure:
    is_schematic = parse_boolean(node.get("schematic", "false"))
    return Figure(
        name,
        read_localised(node.get("title")),
        tuple(_layer(name, entry) for entry in node["layers"]),
        str(node.get("panels", "")),
        parse_boolean(node.get("log_x", "false")),
        parse_boolean(node.get("to_scale", "false")) or is_schematic,
        read_when(node, name),
        where,
        str(node.get("part", part)),
        str(node.get("beneath", "")),
        tuple(map(str, node.get("governing", ()))),
        parse_boolean(node.get("cover", "false")),
        str(node.get("onto", "")),
        str(node.get("sketch", "")),
        read_localised(node.get("y_title")),
        str(node.get("heading", "")),
        is_schematic,
    )


def _layer(figure: str, node: Block) -> Layer:
    kind = str(node["kind"])
    needed = (*(() if kind == "field" else ("x",)), *_LAYER_NEEDS.get(kind, ()))
    if lacking := [key for key in needed if key not in node]:
        hint = "Name a value for each." + (
            " Values along an axis are drawn by 'kind: line'." if kind == "curve" else ""
        )
        raise TextError(f"a layer of kind {kind} needs {', '.join(lacking)}", hint)
    values = {key: str(node[key]) for key in LAYER_ROLES if key in node}
    steps = tuple(map(str, node.get("steps", ())))
    along, title = tuple(map(str, node.get("along", ()))), read_localised(node.get("title"))
    pointing, prefix = (str(node.get(key, "")) for key in ("pointing", "prefix"))
    return Layer(kind, values, steps, read_when(node, figure), title, along, pointing, prefix)
