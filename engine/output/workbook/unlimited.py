"""A spreadsheet has no infinity. A very large number stands for it, and these formulas keep it that number."""

from __future__ import annotations

from ...expressions.tree import UNLIMITED
from .cells import NO_LIMIT, UNDEFINED, constant

_HUGE = constant(UNLIMITED)


def is_unlimited(text: str) -> str:
    return f"{text}>={_HUGE}"


def shown(si: str, in_its_unit: str) -> str:
    return f'IF({is_unlimited(si)},"{NO_LIMIT}",{in_its_unit})'


def operation(sign: str, left: str, right: str) -> str:
    """An infinite operand gives an infinite result, unless it is made negative or divided by zero."""
    plain = f"{left}{sign}{right}"
    if sign in ("+", "-"):
        return f"MIN({plain},{_HUGE})"
    if sign == "*":
        return f"IF({is_unlimited(f'MAX({left},{right})')},IF(MIN({left},{right})>0,{_HUGE},{UNDEFINED}),{plain})"
    of_unlimited = f"IF(AND({right}>0,{right}<{_HUGE}),{_HUGE},{UNDEFINED})"
    return f"IF({is_unlimited(left)},{of_unlimited},IF({is_unlimited(right)},0,{plain}))"
