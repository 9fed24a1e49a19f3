"""Formula text to a tree, through Python's `ast` and an allow-list. Nothing is ever executed."""

from __future__ import annotations

import ast
import math
import re
import warnings
from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise

from .. import limits
from .errors import TextError, shorten, suggest
from .functions import AXIS_FUNCTIONS, FUNCTIONS, INTEGRALS, ORDERED, SHADOWABLE
from .quantities import parse_quantity
from .tree import AxisCall, Branch, Call, Cases, Given, Literal, Lookup, Name, Node, joined_by
from .units import parse_unit

_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip
_STRING = re.compile(r"""("[^"]*"|'[^']*')""")
_STRAY = re.compile(r"[^ -~]|[#\\]")
_MAY_WARN = re.compile(r"[0-9.][a-zA-Z]|\\")  # Python warns of `1if` and of an unknown escape
_DECIMAL = re.compile(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_PRINTED_SIGNS = str.maketrans({"^": "**", "·": "*", "×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"})
_ALLOWED = "A formula may contain numbers, names, + - * / **, comparisons, and/or/not, 'a if c else b' and functions."


def parse_formula(text: str, aliases: Mapping[str, str] | None = None) -> Node:
    if len(text) > limits.FORMULA_LENGTH:
        raise TextError(
            f"the formula is longer than {limits.FORMULA_LENGTH} characters",
            "Move parts of it into values of their own.",
        )
    pieces = _STRING.split(" ".join(text.split()))
    if not text.isascii() or "^" in text:
        pieces[::2] = [piece.translate(_PRINTED_SIGNS) for piece in pieces[::2]]
    code = "".join(pieces[::2])
    if stray := _STRAY.search(code):
        raise TextError(f"'{stray[0]}' is not allowed in a formula", "Use plain letters, digits and + - * / **.")
    source = "".join(pieces)
    try:
        body = _python_tree(source)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hint = 'Check the brackets and signs. Write 2*b, not 2b, and a quantity as unit("75 mm").'
        if ";" in code:
            hint = "Separate arguments with commas, and write a choice as 'a if condition else b'."
        elif re.search(r"(?<![<>=!])(?<!over)(?<!where)(?<!otherwise)(?<!into)(?<!by)=(?!=)", code):
            hint = "A formula has no '=' of its own. Compare with == != < <= > >=."
        raise TextError(f"cannot read the formula '{shorten(text)}'", hint) from None
    return _Reader(source, aliases or {}).read(body, 0)


@lru_cache(maxsize=256)
def _python_tree(source: str) -> ast.expr:
    """Parse with Python's parser. It is cached, because short conditions recur often within a standard."""
    if not _MAY_WARN.search(source):
        return ast.parse(source, mode="eval").body
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return ast.parse(source, mode="eval").body


class _Reader:
    def __init__(self, source: str, aliases: Mapping[str, str]) -> None:
        self.source, self.aliases = source.encode(), aliases

    def text_of(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset].decode()

    def refuse(self, node: ast.expr, hint: str = _ALLOWED) -> TextError:
        return TextError(f"'{shorten(self.text_of(node))}' is not allowed in a formula", hint)

    def read(self, node: ast.expr, depth: int) -> Node:
        if depth > limits.FORMULA_DEPTH:
            raise TextError(
                f"the formula is nested more than {limits.FORMULA_DEPTH} deep",
                "Move parts of it into values of their own.",
            )
        depth += 1
        match node:
            case ast.Name():
                if node.id in ("pi", "true", "false"):
                    return Literal(math.pi, text="π") if node.id == "pi" else Literal(node.id == "true")
                return Name(self.aliases.get(node.id, node.id))
            case ast.Constant():
                return self.constant(node)
            case ast.Call():
                return self.call(node, depth)
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return Call(_OPERATORS[type(node.op)], (self.read(node.left, depth), self.read(node.right, depth)))
            case ast.UnaryOp(op=ast.UAdd()):
                return self.read(node.operand, depth)
            case ast.UnaryOp(op=ast.USub() | ast.Not()):
                return Call("not" if isinstance(node.op, ast.Not) else "neg", (self.read(node.operand, depth),))
            case ast.BoolOp():
                terms = [self.read(value, depth + len(node.values)) for value in node.values]
                return joined_by(_OPERATORS[type(node.op)], terms)
            case ast.Compare():
                pairs = zip(node.ops, pairwise([node.left, *node.comparators]), strict=True)
                if len(node.ops) > 1 and any(isinstance(part, ast.Compare) for part in list(ast.walk(node))[1:]):
                    raise self.refuse(node, "Join the comparisons with 'and'.")
                return joined_by("and", [self.comparison(node, op, *pair, depth + len(node.ops)) for op, pair in pairs])
            case ast.IfExp():
                test, then, otherwise = (self.read(part, depth) for part in (node.test, node.body, node.orelse))
                return Cases((Branch(test, then), Branch(None, otherwise)))
            case ast.Tuple():
                raise self.refuse(node, "In a formula a comma separates arguments. Write decimals with a point.")
        raise self.refuse(node)

    def constant(self, node: ast.Constant) -> Node:
        if isinstance(node.value, bool | str):
            return Literal(node.value)
        text = self.text_of(node)
        if not _DECIMAL.fullmatch(text) or not math.isfinite(float(text)):
            raise self.refuse(node, "Write a finite decimal number.")
        return Literal(float(text), text=text)

    def comparison(self, whole: ast.expr, op: ast.cmpop, left: ast.expr, right: ast.expr, depth: int) -> Node:
        if type(op) in _OPERATORS:
            return Call(_OPERATORS[type(op)], (self.read(left, depth), self.read(right, depth)))
        if isinstance(op, ast.In | ast.NotIn) and isinstance(right, ast.Tuple | ast.List) and right.elts:
            member = Call("in", tuple(self.read(part, depth) for part in (left, *right.elts)))
            return member if isinstance(op, ast.In) else Call("not", (member,))
        raise self.refuse(whole, 'Compare with < <= > >= == !=, or write x in ("a", "b").')

    def call(self, node: ast.Call, depth: int) -> Node:
        arguments = tuple(self.read(argument, depth) for argument in node.args)
        if isinstance(node.func, ast.Attribute) and isinstance(node.func.value, ast.Name) and not node.keywords:
            return Lookup(node.func.value.id, node.func.attr, arguments)
        if not isinstance(node.func, ast.Name):
            raise self.refuse(node)
        name = node.func.id
        if name in SHADOWABLE and not node.keywords:
            return Lookup(name, None, arguments)
        if name in AXIS_FUNCTIONS and (node.keywords or name not in FUNCTIONS):
            return self.axis_call(node, name, arguments, depth)
        if name not in FUNCTIONS and not arguments and any(keyword.arg in ("of", "over") for keyword in node.keywords):
            return self.by_names(node, name, depth)
        if name not in FUNCTIONS and any(keyword.arg == "over" for keyword in node.keywords):
            return self.numerical_step(node, name, arguments)
        if node.keywords:
            raise self.refuse(node, suggest(name, AXIS_FUNCTIONS, f"{name} takes no named arguments."))
        if name in ("unit", "given"):
            return self.special_form(node, name, arguments)
        if name not in FUNCTIONS:
            return Lookup(name, None, arguments)
        parameters = FUNCTIONS[name].parameters
        if len(arguments) < 2 if "…" in parameters else len(arguments) != parameters.count(",") + 1:
            raise self.refuse(node, f"Write {name}({parameters}).")
        return Call(name, arguments)

    def special_form(self, node: ast.Call, name: str, arguments: tuple[Node, ...]) -> Node:
        match name, arguments:
            case "given", (Name(name=input_name),):
                return Given(input_name)
            case "given", (Literal(value=str(path)),):
                return Given(path, block=True)
            case "unit", (Literal(value=str(text)),):
                if re.match(r"\s*(?!1\s*/(?![0-9]))[-+−.0-9]", text):
                    written = parse_quantity(text)
                    return Literal(written.si, written.unit, str(written.number))
                if parse_unit(text).zero:
                    raise self.refuse(node, f'Write a temperature as unit("20 {text}"), and one degree as unit("K").')
                return Literal(float(parse_unit(text).factor), parse_unit(text), "1")
        raise self.refuse(node, 'Write given(input), given("block"), unit("mm") or unit("75 mm").')

    def axis_call(self, node: ast.Call, name: str, arguments: tuple[Node, ...], depth: int) -> Node:
        function = AXIS_FUNCTIONS[name]
        misuse = self.refuse(node, f"Write {name}({function.parameters}).")
        keywords = {keyword.arg or "": keyword.value for keyword in node.keywords}
        if function.arguments not in (None, len(arguments)) or len(keywords) != len(node.keywords) or "" in keywords:
            raise misuse
        if name == "pick":
            match list(keywords.items()):
                case [(axis, ast.Constant(value=str(label)))]:
                    return AxisCall(name, arguments, (axis,), label=label)
                case [(axis, ast.Name(id=other))]:
                    return AxisCall(name, arguments, (axis,), into=other)
            raise misuse
        over = _axis_names(keywords.pop("over", None))
        if not over or set(keywords) - set(function.keywords):
            raise misuse
        if name in (*ORDERED, *INTEGRALS, "join") and len(over) != 1:
            raise misuse
        parts = {key: self.read(part, depth) for key, part in keywords.items()}
        return AxisCall(name, arguments, over, parts.get("where"), parts.get("otherwise"), by=parts.get("by"))

    def by_names(self, node: ast.Call, name: str, depth: int) -> Node:
        """Read the call of a model or of a reading, whose arguments are all named."""
        given = {keyword.arg or "": keyword.value for keyword in node.keywords}
        if len(given) != len(node.keywords) or "" in given:
            raise self.refuse(node, "Give each argument once, by its name.")
        over = _axis_names(given.pop("over", None))
        return AxisCall(name, tuple(self.read(each, depth) for each in given.values()), over, names=tuple(given))

    def numerical_step(self, node: ast.Call, name: str, arguments: tuple[Node, ...]) -> Node:
        """Read any other function along axes. Linking checks later that it exists and has this form."""
        axes = {keyword.arg: _axis_names(keyword.value) for keyword in node.keywords}
        over, into = axes.pop("over"), axes.pop("into", (None,))
        if axes or not over or len(into) != 1:
            raise self.refuse(node, suggest(name, AXIS_FUNCTIONS, "Name its axes with over=… and into=…."))
        return AxisCall(name, arguments, over, into=into[0])


def _axis_names(node: ast.expr | None) -> tuple[str, ...]:
    parts = node.elts if isinstance(node, ast.Tuple | ast.List) else [node]
    names = tuple(part.id for part in parts if isinstance(part, ast.Name))
    return names if len(set(names)) == len(parts) else ()
