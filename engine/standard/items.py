"""Read the single items of a standard file, once its schema holds."""

from __future__ import annotations

import keyword
import re
from collections.abc import Iterator

from .. import limits
from ..documents.diagnostics import Location, located
from ..documents.nodes import Block, Text, parse_boolean
from ..expressions.errors import TextError
from ..expressions.functions import RESERVED
from ..expressions.parser import parse_formula
from ..expressions.quantities import parse_quantity
from ..expressions.tree import Branch, Cases, Given, Literal, Name, Node, Outside, Read
from ..expressions.units import ONE, Unit, parse_unit
from .inputs import Input, read_input
from .model import Axis, BranchNote, Condition, Definition, Figure, Group, Layer, Part, ResultTable, Standing, UsualSize
from .provenance import read_source, read_words
from .usual import read_spans

_LAYER_NEEDS = {
    "curve": ("y", "from", "until"),
    "points": ("y",),
    "line": ("y",),
    "blocks": ("y", "to"),
    "holes": ("y", "to"),
}


def require_usable(name: str) -> None:
    if keyword.iskeyword(name) or name in RESERVED:
        raise TextError(f"'{name}' is a word of the formula language", "Choose another name; 'symbol' sets its look.")


def _formula(text: Text, key: str, inherited: str = "") -> Node:
    with located("formula", text.location, key):
        return parse_formula(text, {"inherited": inherited} if inherited else {})


def _gate(node: Block, key: str) -> Node | None:
    return _formula(node["when"], key) if "when" in node else None


def _unit(node: Block, key: str) -> Unit | None:
    with located("unit", node.place("unit"), key):
        return parse_unit(node["unit"]) if "unit" in node else None


def _only_one(node: Block, *keys: str) -> str:
    found = [key for key in keys if key in node]
    if len(found) != 1:
        raise TextError(f"expected exactly one of {', '.join(keys)}", "Add one, or remove the others.")
    return found[0]


def read_axis(name: str, node: Block | list[Text], where: Location) -> Axis:
    if isinstance(node, list):
        return Axis(name, {}, where, _labels(node))
    axis = Axis(name, read_words(node.get("title")), where, order_by=str(node.get("order_by", "")))
    match _only_one(node, "labels", "from", "join"):
        case "labels":
            axis.labels = _labels(node["labels"])
        case "from":
            axis.path, axis.label_key = str(node["from"]), str(node.get("label", "name"))
            axis.absent = str(node.get("absent", "error"))
            read_input(node)
            if "*" in axis.path:
                raise TextError("an axis cannot come from a list inside a list", "Give the path of one list.")
        case _:
            axis.groups = tuple(_group(name, entry) for entry in node["join"])
    return axis


def _labels(texts: list[Text]) -> tuple[str, ...]:
    if not 0 < len(set(texts)) == len(texts) <= limits.AXIS_LENGTH:
        raise TextError(f"an axis needs 1 to {limits.AXIS_LENGTH} labels, all different", "Correct the list.")
    return tuple(map(str, texts))


def _group(name: str, node: Block) -> Group:
    each = tuple(map(str, node["each"]))
    label = str(node.get("label", " ".join(f"{{{axis}}}" for axis in each)))
    if not label or len(set(each)) != len(each) or set(re.findall(r"{(\w+)}", label)) - set(each):
        raise TextError(f"the label '{label}' does not fit its group", "Use only {axis} for the axes under 'each'.")
    return Group(each, label, _formula(node["where"], name) if "where" in node else None)


def _definition(name: str, node: Block, expression: Node, where: Location) -> Definition:
    title, symbol, source = read_words(node.get("title")), str(node.get("symbol", "")), read_source(node.get("source"))
    return Definition(
        name, title, expression, where, _unit(node, name), symbol, source, formula_at=node.places.get("formula")
    )


def read_input_definition(name: str, node: Block, where: Location) -> Definition:
    spec, read = read_input(node), Read(name)
    expression: Node = read
    default = node.get("default")
    if isinstance(default, Block):
        fallback = Branch(_gate(default, name), _formula(default["formula"], name))
        last = (Branch(None, read),) if fallback.when else ()
        expression = Cases((Branch(Given(name), read), fallback, *last))
    elif default is not None:
        expression = Cases((Branch(Given(name), read), Branch(None, _default(spec, default))))
    definition = _definition(name, node, expression, where)
    definition.input, definition.declared_unit = spec, spec.unit
    if ratio := node.get("usual_ratio"):
        definition.usual_ratio = UsualSize(name, read_spans(ratio["range"], ONE), _formula(ratio["to"], name))
    return definition


def doubts_of_size(definition: Definition) -> Iterator[Condition]:
    """An input's usual sizes, as doubts about what the case gives."""
    name, spec = definition.name, definition.input
    if spec is None:
        return
    sizes = {"usual": UsualSize(name, spec.usual) if spec.usual else None, "usual_ratio": definition.usual_ratio}
    for key, size in sizes.items():
        if size:
            test, where = size.spans.test(size.subject), definition.location
            yield Condition("doubts", f"{name}.{key}", {}, test, Given(name), where, keys=(spec.path,), usual=size)


def read_standing(node: Block) -> Standing:
    return Standing(read_words(node["edition"]), str(node["basis"]), read_words(node.get("note")))


def _default(spec: Input, text: str) -> Literal:
    value = spec.parse(text)
    return _constant(text) if spec.kind == "number" else Literal(value)


def _constant(text: str) -> Literal:
    written = parse_quantity(text)
    return Literal(written.si, written.unit, str(written.number))


def read_value(name: str, node: Block, where: Location, inherited: str) -> Definition:
    form = _only_one(node, "formula", "value", "cases")
    if form == "formula":
        return _definition(name, node, _formula(node["formula"], name, inherited), where)
    if form == "value":
        constant = _constant(node["value"])
        if not constant.unit.text and "unit" in node:
            constant = _constant(f"{node['value']} {node['unit']}".removesuffix(" 1"))
        definition = _definition(name, node, constant, where)
        definition.declared_unit = definition.declared_unit or constant.unit
        return definition
    notes = {}
    for entry in node["cases"]:
        with located("formula", entry.location, name):
            branch = _branch(name, entry, inherited)
            if branch.when is None and entry is not node["cases"][-1]:
                raise TextError("a case without 'when' hides those after it", "Give it a 'when', or put it last.")
        notes[branch] = BranchNote(read_source(entry.get("source")), read_words(entry.get("outside")))
    definition = _definition(name, node, Cases(tuple(notes)), where)
    definition.notes = notes
    return definition


def _branch(name: str, node: Block, inherited: str) -> Branch:
    form = _only_one(node, "formula", "otherwise", "outside")
    if form != "outside" and ("when" in node) != (form == "formula"):
        raise TextError("'when' goes with 'formula', and 'otherwise' stands alone", "Correct the case.")
    when = _formula(node["when"], name, inherited) if "when" in node else None
    return Branch(when, Outside() if form == "outside" else _formula(node[form], name, inherited))


def read_part(name: str, node: Block, where: Location) -> Part:
    block = str(node["block"]) if _only_one(node, "block", "when") == "block" else ""
    return Part(name, read_words(node.get("title")), _gate(node, name) or Given(block, block=True), where)


def read_condition(kind: str, name: str, node: Block, where: Location, part: str) -> Condition:
    return Condition(
        kind,
        name,
        read_words(node.get("title") or node.get("message")),
        _formula(node["require"], name) if "require" in node else Literal(False),
        _gate(node, name),
        where,
        str(node.get("part", part)),
        read_source(node.get("source")),
        str(node.get("blame", "")),
        _unit(node, name),
        node.places.get("require"),
        tuple(map(str, node.get("keys", ()))),
    )


def read_result(node: Block | Text, part: str) -> Condition:
    if isinstance(node, Text):
        return Condition("results", f"results.{node}", {}, Name(str(node)), None, node.location, part)
    name = str(node["value"])
    gate, part = _gate(node, name), str(node.get("part", part))
    return Condition("results", f"results.{name}", {}, Name(name), gate, node.location, part)


def read_result_table(name: str, node: Block, where: Location, part: str) -> ResultTable:
    title, columns = read_words(node.get("title")), tuple(map(str, node["columns"]))
    return ResultTable(name, title, columns, _gate(node, name), where, str(node.get("part", part)))


def read_figure(name: str, node: Block, where: Location, part: str) -> Figure:
    return Figure(
        name,
        read_words(node.get("title")),
        tuple(_layer(name, entry) for entry in node["layers"]),
        str(node.get("panels", "")),
        parse_boolean(node.get("log_x", "false")),
        parse_boolean(node.get("to_scale", "false")),
        _gate(node, name),
        where,
        str(node.get("part", part)),
    )


def _layer(figure: str, node: Block) -> Layer:
    kind = str(node["kind"])
    if lacking := [key for key in _LAYER_NEEDS.get(kind, ()) if key not in node]:
        raise TextError(f"a layer of kind {kind} needs {', '.join(lacking)}", "Name a value for each.")
    values = {key: str(node[key]) for key in ("x", "y", "to", "vary", "from", "until") if key in node}
    steps = tuple(map(str, node.get("steps", ())))
    return Layer(kind, values, steps, _gate(node, figure), read_words(node.get("title")))
