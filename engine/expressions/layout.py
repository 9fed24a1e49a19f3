"""Lay a formula out as boxes, and decide every bracket. The writers in `typeset` only turn the boxes into text."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from .functions import INTEGRALS
from .tree import (
    UNLIMITED,
    AxisCall,
    Call,
    Cases,
    Given,
    InWords,
    Literal,
    Lookup,
    Name,
    Node,
    Outside,
    Read,
    Recurrence,
    Root,
)


@dataclass(frozen=True)
class Token:
    kind: str  # symbol, number, unit, word, text, operator, prefix, bracket or comma
    text: str
    subscript: str = ""


@dataclass(frozen=True)
class Stack:
    kind: str  # fraction, power, root, brackets or bars
    parts: tuple[Boxes, ...]


Boxes = tuple[Token | Stack, ...]

_CHOICE, _OR, _AND, _NOT, _COMPARISON, _SUM, _NEGATIVE, _PRODUCT, _POWER, _ATOM = range(10)
_INFIX = {
    "or": ("or", _OR), "and": ("and", _AND), "+": ("+", _SUM), "-": ("−", _SUM), "*": ("·", _PRODUCT),
    "/": ("/", _PRODUCT), "<": ("<", _COMPARISON), "<=": ("≤", _COMPARISON), ">": (">", _COMPARISON),
    ">=": ("≥", _COMPARISON), "==": ("=", _COMPARISON), "!=": ("≠", _COMPARISON),
}  # fmt: skip
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψωΓΔΘΛΣΦΨΩ", strict=True))
# Stacked parts cannot be broken over lines, so wider ones are set in line instead.
_WIDEST_STACK = 52


def symbol_token(symbol: str) -> Token:
    """`sigma_max` as σ with a subscript, `P1` as P₁; a name made of words stays words."""
    base, _, subscript = symbol.partition("_")
    if digits := re.fullmatch(r"(\D+)(\d+)", base):
        base, subscript = digits[1], f"{digits[2]}_{subscript}".rstrip("_")
    base = _GREEK.get(base, base)
    if not base or len(base.rstrip("′″")) > 2:
        return Token("text", symbol.replace("_", " "))
    return Token("symbol", base, ",".join(_GREEK.get(part, part) for part in subscript.split("_")))


def width(row: Boxes) -> int:
    """The approximate width, in characters."""
    total = 0
    for box in row:
        if isinstance(box, Token):
            total += len(box.text) + len(box.subscript) * 3 // 4 + (box.kind in ("operator", "unit"))
        else:
            widths = [width(part) for part in box.parts]
            total += max(widths) + 1 if box.kind == "fraction" else sum(widths) + 2
    return total


@dataclass(frozen=True)
class Typesetter:
    """Lays a tree out: in line for a terminal, or with stacked fractions and roots for a page."""

    stacked: bool = False
    symbol: Callable[[str], Token] = lambda name: Token("symbol", name)
    word: Callable[[str], str] = lambda word: word
    decimal_mark: str = "."
    # What stands before the arguments of a table or a named formula.
    callee: Callable[[Lookup], Token] = lambda node: Token("word", ".".join(filter(None, [node.table, node.column])))
    axis: Callable[[str], str] | None = None  # an axis's title; without it, its name is a word like any other

    def row(self, node: Node) -> Boxes:
        return self._set(node)[0]

    def _set(self, node: Node) -> tuple[Boxes, int]:
        """Lay a node out. Returns its boxes and its operator precedence."""
        match node:
            case Literal():
                return self._literal(node)
            case Name() | Read():
                return (self.symbol(node.name),), _ATOM
            case Given():
                subject = Token("text", node.name) if node.block else self.symbol(node.name)
                return self._applied(self.word("given"), [(subject,)]), _POWER
            case Outside():
                return (Token("text", self.word("outside the range")),), _ATOM
            case Lookup():
                return (self.callee(node), *self._listed(map(self.row, node.arguments))), _POWER
            case Cases():
                return self._cases(node), _CHOICE
            case AxisCall():
                return self._axis_call(node.integral or node), _POWER
            case Root():
                bounds = (*self._led_by("between", node.low), self._keyword("and"), *self.row(node.high))
                return self._applied(self.word("root"), [self.row(node.equation), bounds]), _POWER
            case Recurrence():
                return self._recurrence(node), _POWER
            case Call():
                return self._call(node)

    def _literal(self, node: Literal) -> tuple[Boxes, int]:
        if isinstance(node, InWords):
            return (Token("text", self.word(node.text)),), _ATOM
        if isinstance(node.value, bool):
            # A page has the words of its tables, and a terminal those that are typed in a formula.
            words = ("no", "yes") if self.stacked else ("false", "true")
            return (Token("text", self.word(words[node.value])),), _ATOM
        if isinstance(node.value, str):
            return (
                Token("text", self.word(node.value) if self.stacked and node.value else f'"{self.word(node.value)}"'),
            ), _ATOM
        if node.text == "π":
            return (Token("symbol", "π"),), _ATOM
        if node.value == UNLIMITED:
            return (Token("number", "∞"),), _ATOM
        digits, _, exponent = node.text.lower().removeprefix("-").partition("e")
        row: Boxes = (Token("number", digits.replace(".", self.decimal_mark)),)
        binding = _ATOM
        if exponent and self.stacked:
            raised = Token("number", str(int(exponent)).replace("-", "−"))
            row, binding = (*row, Token("prefix", "×"), Stack("power", ((Token("number", "10"),), (raised,)))), _PRODUCT
        elif exponent:
            row = (Token("number", f"{digits.replace('.', self.decimal_mark)}e{int(exponent)}"),)
        if node.unit.text:
            row, binding = (*row, Token("unit", node.unit.pretty)), _PRODUCT
        if node.text.startswith("-"):
            return (Token("prefix", "−"), *row), _NEGATIVE
        return row, binding

    def _fits(self, *rows: Boxes) -> bool:
        return self.stacked and max(map(width, rows)) <= _WIDEST_STACK

    def _brackets(self, row: Boxes) -> Boxes:
        if self._fits(row):
            return (Stack("brackets", (row,)),)
        return (Token("bracket", "("), *row, Token("bracket", ")"))

    def _operand(self, node: Node, least: int) -> Boxes:
        row, binding = self._set(node)
        return row if binding >= least else self._brackets(row)

    def _listed(self, rows: Iterable[Boxes]) -> Boxes:
        comma = Token("comma", ";" if self.decimal_mark == "," else ",")
        boxes: list[Token | Stack] = []
        for row in rows:
            boxes += (comma, *row) if boxes else row
        return self._brackets(tuple(boxes))

    def _applied(self, name: str, rows: Iterable[Boxes], subscript: str = "") -> Boxes:
        return (Token("word", name, subscript), *self._listed(rows))

    def _keyword(self, word: str) -> Token:
        return Token("operator", self.word(word))

    def _cases(self, node: Cases) -> Boxes:
        boxes: list[Token | Stack] = []
        for branch in node.branches:
            boxes += [self._keyword("else")] if boxes else []
            boxes += self._operand(branch.then, _OR)
            if branch.when:
                boxes += (self._keyword("if"), *self._operand(branch.when, _OR))
        return tuple(boxes)

    def _led_by(self, word: str, part: Node) -> Boxes:
        return (Token("prefix", self.word(word) + " "), *self.row(part))

    def _recurrence(self, node: Recurrence) -> Boxes:
        parts = (("first", node.first), ("then", node.next), ("by", node.by))
        rows = [self._led_by(word, part) for word, part in parts if part]
        return self._applied(
            self.word("recurrence"), [*rows, (Token("text", f"{self.word('over')} {self.word(node.axis)}"),)]
        )

    def _one_element(self, node: AxisCall) -> Boxes:
        """One element as a textbook writes it: with an index, or with what selects it in brackets. Else nothing."""
        if node.function == "pick" and node.label is not None:
            match self.row(node.arguments[0]):
                case (Token(kind="symbol" | "text") as token,):
                    return (replace(token, subscript=",".join(filter(None, [token.subscript, self.word(node.label)]))),)
        if node.function == "first" and isinstance(node.where, Name) and not (node.by or node.otherwise):
            selector = self._brackets(self.row(node.where))
            return (*self._operand(node.arguments[0], _ATOM), Token("prefix", " "), *selector)
        return ()

    def _axis_call(self, node: AxisCall) -> Boxes:
        if self.stacked and (element := self._one_element(node)):
            return element
        parts = (("by", node.by), ("where", node.where), ("otherwise", node.otherwise))
        rows = [*map(self.row, node.arguments), *(self._led_by(word, part) for word, part in parts if part)]
        if node.names:
            rows = [(Token("prefix", f"{name}: "), *row) for name, row in zip(node.names, rows, strict=True)]
            return self._applied(node.function, rows)
        if node.function in INTEGRALS:
            rows.append((Token("text", self.word("by trapezoids")),))
        target = node.label if node.label is not None else node.into
        along = ", ".join(map(self.axis or self.word, node.over)) + (f" → {self.word(target)}" if target else "")
        if self.stacked and rows:
            return self._applied("Σ" if node.function == "sum" else node.function, rows, along)
        return self._applied(node.function, [*rows, (Token("text", f"{self.word('over')} {along}"),)])

    def _call(self, node: Call) -> tuple[Boxes, int]:
        name, arguments = node.function, node.arguments
        if name == "neg":
            return (Token("prefix", "−"), *self._operand(arguments[0], _PRODUCT)), _NEGATIVE
        if name == "not":
            return (Token("prefix", self.word("not") + " "), *self._operand(arguments[0], _SUM)), _NOT
        if name == "in":
            options = self._listed(map(self.row, arguments[1:]))
            return (*self._operand(arguments[0], _SUM), Token("operator", "∈"), *options), _COMPARISON
        if name == "**":
            return self._power(*arguments), _POWER
        if name in _INFIX:
            return self._infix(name, *arguments)
        rows = [self.row(argument) for argument in arguments]
        if name in ("sqrt", "abs") and self._fits(*rows):
            return (Stack("root" if name == "sqrt" else "bars", tuple(rows)),), _POWER
        return self._applied({"sqrt": "√", "normal_cdf": "Φ"}.get(name, name), rows), _POWER

    def _power(self, base: Node, exponent: Node) -> Boxes:
        low, high = self._operand(base, _ATOM), self._set(exponent)
        if self._fits(low, high[0]):
            return (Stack("power", (low, high[0])),)
        return (*low, Token("prefix", "^"), *(high[0] if high[1] == _ATOM else self._brackets(high[0])))

    def _infix(self, name: str, left: Node, right: Node) -> tuple[Boxes, int]:
        sign, binding = _INFIX[name]
        (first, first_binding), (second, second_binding) = self._set(left), self._set(right)
        if name == "/" and self._fits(first, second):
            return (Stack("fraction", (first, second)),), _POWER
        # "a / b · c" is easily misread, and "a + −b" is unsightly: both get brackets.
        ends_in_divisor = isinstance(left, Call) and left.function == "/" and first_binding == binding == _PRODUCT
        compares_a_comparison = first_binding == binding == _COMPARISON
        if first_binding < binding or compares_a_comparison or ends_in_divisor:
            first = self._brackets(first)
        plain_factor = name == "*" and isinstance(right, Literal) and second_binding == _PRODUCT
        signed = binding == _SUM and second_binding == _NEGATIVE
        if (second_binding <= binding and not plain_factor) or signed:
            second = self._brackets(second)
        return (*first, self._keyword(sign), *second), binding
