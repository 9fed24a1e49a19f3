"""Write a laid-out formula as plain text, MathML or Typst."""

from __future__ import annotations

from html import escape

from .layout import Boxes, Stack, Token, Typesetter
from .tree import Node


def as_text(node: Node) -> str:
    return spell(Typesetter().row(node))


def spell(row: Boxes) -> str:
    """Write a row that has no stacked parts as plain text."""
    spelling = {"operator": " {} ", "unit": " {}", "comma": "{} "}
    tokens = (box for box in row if isinstance(box, Token))
    return "".join(spelling.get(token.kind, "{}").format(token.text) for token in tokens)


def breakable(row: Boxes) -> list[Boxes]:
    """Split where a line may break: after each operator and comma."""
    pieces: list[list[Token | Stack]] = [[]]
    for box in row:
        pieces[-1].append(box)
        if isinstance(box, Token) and box.kind in ("operator", "comma"):
            pieces.append([])
    return [tuple(piece) for piece in pieces if piece]


def as_mathml(row: Boxes) -> str:
    # Browsers do not break a <math> element, so each piece is one of its own.
    return "<wbr>".join(f'<math displaystyle="true">{_mathml(piece)}</math>' for piece in breakable(row))


def _mathml(row: Boxes) -> str:
    return "".join(_mathml_token(box) if isinstance(box, Token) else _mathml_stack(box) for box in row)


def _mathml_token(token: Token) -> str:
    spaced = ".15em" if token.text == "·" else ".45em" if token.text.isalpha() else ".25em"
    element = {
        "symbol": "<mi>{}</mi>",
        "number": "<mn>{}</mn>",
        "unit": '<mtext class="unit">&nbsp;{}</mtext>',
        "word": '<mi mathvariant="normal">{}</mi>',
        "text": "<mtext>{}</mtext>",
        "operator": f'<mo lspace="{spaced}" rspace="{spaced}">{{}}</mo>',
        "prefix": '<mo lspace="0" rspace="0">{}</mo>',
        "bracket": '<mo stretchy="false">{}</mo>',
        "comma": '<mo rspace=".3em">{}</mo>',
    }[token.kind].format(escape(token.text).replace(" ", "&nbsp;"))
    return f"<msub>{element}<mtext>{escape(token.subscript)}</mtext></msub>" if token.subscript else element


def _mathml_stack(stack: Stack) -> str:
    return {
        "fraction": "<mfrac>{}{}</mfrac>",
        "power": "<msup>{}{}</msup>",
        "root": "<msqrt>{}</msqrt>",
        "brackets": "<mrow><mo>(</mo>{}<mo>)</mo></mrow>",
        "bars": "<mrow><mo>|</mo>{}<mo>|</mo></mrow>",
    }[stack.kind].format(*(f"<mrow>{_mathml(part)}</mrow>" for part in stack.parts))


def as_typst(row: Boxes) -> list[str]:
    """Typst mathematics, in breakable pieces. Every token is a quoted string, so no text can become markup."""
    return [_typst(piece) for piece in breakable(row)]


def _typst(row: Boxes) -> str:
    return "".join(_typst_token(box) if isinstance(box, Token) else _typst_stack(box) for box in row)


def _quoted(text: str) -> str:
    return '"' + "".join(f"\\u{{{ord(c):x}}}" if c in '"\\' or c < " " else c for c in text) + '"'


def _typst_token(token: Token) -> str:
    body = _quoted(token.text)
    if "√" in token.text:
        body = f"prose({body})"  # the sign of the mathematical font hangs below the line
    if token.kind == "symbol":
        body = f"italic({body})"
    if token.subscript:
        body = f"attach({body}, br: {_quoted(token.subscript)})"
    form = {"operator": "gap()sign({})gap()", "unit": "gap()sign({})", "comma": "sign({})gap()"}
    if token.kind == "operator" and token.text.isalpha():
        return f"gap()gap()sign({body})gap()gap()"
    return form.get(token.kind, "sign({})").format(body)


def _typst_stack(stack: Stack) -> str:
    return {
        "fraction": "frac({}, {})",
        "power": "attach({}, tr: {})",
        "root": "sqrt({})",
        "brackets": "fenced({})",
        "bars": "abs({})",
    }[stack.kind].format(*map(_typst, stack.parts))
