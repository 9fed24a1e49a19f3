"""The functions of the language: how each treats dimensions, is computed and is written in a spreadsheet."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import reduce
from typing import Any, Literal, NamedTuple

import numpy as np

from . import tolerance
from .arrays import for_each

# same: arguments and result share a dimension. pure: numbers only. sign: any dimension in, a number out.
Rule = Literal["same", "pure", "sign", "sqrt", "cbrt", "of_angle", "to_angle", "ratio_to_angle", "kelvin"]


class Function(NamedTuple):
    parameters: str
    summary: str
    rule: Rule
    compute: Callable[..., Any]
    spreadsheet: str  # with {0} for the first argument; for any number of arguments, the function's name alone


class AxisFunction(NamedTuple):
    parameters: str
    summary: str
    arguments: int | None
    keywords: tuple[str, ...] = ()


class Reduction(NamedTuple):
    """What the evaluator, the trace and the workbook must agree on about a function that combines elements."""

    spreadsheet: str
    if_empty: float | bool | None = None  # the result for no elements; None if it then needs an `otherwise`
    operator: str = ""  # the operator that stands between its terms when they are written out
    picks_one: bool = False  # whether its result is one of its elements, which then governs


def _normal_cdf(x: Any) -> Any:
    return 0.5 * for_each(math.erfc, -x / math.sqrt(2), float)


def _normal_quantile(p: Any) -> Any:
    from statistics import NormalDist  # slow to import, and seldom needed

    inverse = NormalDist().inv_cdf
    return for_each(lambda value: inverse(value) if 0 < value < 1 else math.nan, p, float)


def _rounding(summary: str, rounding: Callable[[Any], Any], spreadsheet: str) -> Function:
    is_whole = f"ABS({{0}}-ROUND({{0}},0))<={tolerance.TOLERANCE:G}*MAX(ABS({{0}}),1)"
    formula = f"IF({is_whole},ROUND({{0}},0),{spreadsheet})"
    return Function("x", summary, "pure", lambda x: rounding(tolerance.snapped_to_whole(x)), formula)


def _nearest_whole(x: Any) -> Any:
    return np.sign(x) * np.floor(tolerance.snapped_to_whole(np.abs(x) + 0.5))


def _folding(function: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda *arrays: reduce(function, arrays)


FUNCTIONS: dict[str, Function] = {
    "abs": Function("x", "Magnitude", "same", np.abs, "ABS({0})"),
    "min": Function("a, b, …", "The smallest argument", "same", _folding(np.minimum), "MIN"),
    "max": Function("a, b, …", "The largest argument", "same", _folding(np.maximum), "MAX"),
    "sign": Function("x", "−1, 0 or 1", "sign", np.sign, "SIGN({0})"),
    "sqrt": Function("x", "Square root", "sqrt", np.sqrt, "SQRT({0})"),
    "cbrt": Function("x", "Cube root", "cbrt", np.cbrt, "(SIGN({0})*ABS({0})^(1/3))"),
    "floor": _rounding("Round a pure number down", np.floor, "INT({0})"),
    "ceil": _rounding("Round a pure number up", np.ceil, "-INT(-{0})"),
    "round": Function(
        "x",
        "Round a pure number to the nearest whole one, and a half away from zero",
        "pure",
        _nearest_whole,
        f"ROUND({{0}}*(1+{tolerance.TOLERANCE:G}),0)",
    ),
    "kelvin": Function("T", "A temperature as its distance from absolute zero, in K", "kelvin", np.positive, "({0})"),
    "exp": Function("x", "e to the power x", "pure", np.exp, "EXP({0})"),
    "ln": Function("x", "Natural logarithm", "pure", np.log, "LN({0})"),
    "log10": Function("x", "Decimal logarithm", "pure", np.log10, "LOG10({0})"),
    "sin": Function("x", "Sine of an angle, or of a number of radians", "of_angle", np.sin, "SIN({0})"),
    "cos": Function("x", "Cosine", "of_angle", np.cos, "COS({0})"),
    "tan": Function("x", "Tangent", "of_angle", np.tan, "TAN({0})"),
    "asin": Function("x", "The angle whose sine is x", "to_angle", np.arcsin, "ASIN({0})"),
    "acos": Function("x", "The angle whose cosine is x", "to_angle", np.arccos, "ACOS({0})"),
    "atan": Function("x", "The angle whose tangent is x", "to_angle", np.arctan, "ATAN({0})"),
    "atan2": Function(
        "y, x",
        "The angle of the point (x, y)",
        "ratio_to_angle",
        lambda y, x: np.arctan2(y + 0.0, x + 0.0),
        "IF(AND({0}=0,{1}=0),0,ATAN2({1},{0}))",
    ),
    "normal_cdf": Function("x", "The standard normal distribution, Φ", "pure", _normal_cdf, "NORMSDIST({0})"),
    "normal_quantile": Function("p", "The inverse of Φ", "pure", _normal_quantile, "NORMSINV({0})"),
}

OPERATORS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "neg": np.negative,
    "<": tolerance.below,
    "<=": tolerance.at_most,
    ">": tolerance.above,
    ">=": tolerance.at_least,
    "==": tolerance.equal,
    "!=": tolerance.unequal,
    "not": np.logical_not,
    "in": lambda x, *options: reduce(np.logical_or, [tolerance.equal(x, option) for option in options]),
}

_FILTERED = ("where",)
_CHOOSING = ("where", "otherwise")
AXIS_FUNCTIONS: dict[str, AxisFunction] = {
    "sum": AxisFunction("x, over=axis, where=…", "Sum; 0 over nothing", 1, _FILTERED),
    "mean": AxisFunction("x, over=axis, where=…, otherwise=…", "Arithmetic mean", 1, _CHOOSING),
    "max": AxisFunction("x, over=axis, where=…, otherwise=…", "The largest element; the trace names it", 1, _CHOOSING),
    "min": AxisFunction("x, over=axis, where=…, otherwise=…", "The smallest element; the trace names it", 1, _CHOOSING),
    "any": AxisFunction("condition, over=axis, where=…", "True for some element; false over nothing", 1, _FILTERED),
    "all": AxisFunction("condition, over=axis, where=…", "True for every element; true over nothing", 1, _FILTERED),
    "count": AxisFunction("over=axis, where=…", "The number of elements", 0, _FILTERED),
    "first": AxisFunction(
        "x, over=axis, by=…, where=…, otherwise=…", "The first element that qualifies", 1, ("by", *_CHOOSING)
    ),
    "cumsum": AxisFunction("x, over=axis, by=…", "Running sum, up to and including each element", 1, ("by",)),
    "previous": AxisFunction("x, over=axis, by=…, otherwise=…", "The element before", 1, ("by", "otherwise")),
    "next": AxisFunction("x, over=axis, by=…, otherwise=…", "The element after", 1, ("by", "otherwise")),
    "integral": AxisFunction(
        "y, x, over=axis, by=…",
        "∫ y dx by trapezoids: from the first step of a numbered axis to its last, and otherwise from the lowest x up",
        2,
        ("by",),
    ),
    "running_integral": AxisFunction("y, x, over=axis, by=…", "The same, up to each element", 2, ("by",)),
    "pick": AxisFunction('x, axis="label"', "One element. With `axis=other_axis`, x along that axis, by label", 1),
    "join": AxisFunction("a, b, …, over=axis", "A value along a joined axis: one argument for each group", None),
    "slope": AxisFunction("y, x, over=axis, where=…", "Slope of the least-squares line of y on x", 2, _FILTERED),
    "intercept": AxisFunction("y, x, over=axis, where=…", "That line's y at x = 0", 2, _FILTERED),
}
REARRANGING = ("pick", "previous", "next", "join")
ORDERED = ("previous", "next", "cumsum", "first")
INTEGRALS = {"integral": "sum", "running_integral": "cumsum"}  # each with the sum that it is made of
# A standard may have a table with one of these names, which then hides the function. So the parser reads them as
# lookups, and expansion turns those that name no table into functions.
SHADOWABLE = ("round", "kelvin", *INTEGRALS)

REDUCTIONS: dict[str, Reduction] = {
    "sum": Reduction("SUM", if_empty=0.0, operator="+"),
    "cumsum": Reduction("SUM", if_empty=0.0, operator="+"),
    "count": Reduction("SUM", if_empty=0.0),
    "any": Reduction("OR", if_empty=False, operator="or"),
    "all": Reduction("AND", if_empty=True, operator="and"),
    "max": Reduction("MAX", picks_one=True),
    "min": Reduction("MIN", picks_one=True),
    "first": Reduction("", picks_one=True),
    "mean": Reduction("AVERAGE"),
    "slope": Reduction("SLOPE"),
    "intercept": Reduction("INTERCEPT"),
}

SPECIAL_FORMS = {
    "given(input)": "Whether the case gives this input",
    'given("block")': "Whether the case has anything at this dotted path",
    'unit("m/s")': 'One unit, or with a number a quantity: `unit("75 mm")`',
    "table.column(key, …)": "A table's entry; `table(key, …)` where it has one column",
    "pi": "π",
    "unlimited": "No limit: more than any number, in any unit",
}
RESERVED = frozenset({"pi", "true", "false"})
