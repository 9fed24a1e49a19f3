"""Random formulas, and their values as Python computes them."""

import math

VALUES = {"a": 1.3, "b": -0.7, "c": 2.0}
SIGNS = {"·": "*", "×": "*", "−": "-", "^": "**", "√": "sqrt", "≤": "<=", "≥": ">=", "≠": "!=", "\u00a0": " "}


def random_formula(chance, depth):
    if depth == 0 or chance.random() < 0.12:
        return chance.choice([*VALUES, "2", "0.5", "3e-2"])
    forms = [
        "({} + {})",
        "({} - {})",
        "({} * {})",
        "({} / {})",
        "({} ** 2)",
        "(abs({}) ** {})",
        "(-{})",
        "sqrt(abs({}))",
        "max({}, {})",
    ]
    forms += ["({} if {} <= {} else {})", "({} if not ({} < {} or {} > 0) and a > 0 else 1)", "({} ** -3)"]
    form = chance.choice(forms)
    return form.format(*(random_formula(chance, depth - 1) for _ in range(form.count("{}"))))


def value_of(text):
    for sign, python in SIGNS.items():
        text = text.replace(sign, python)
    try:
        return eval(text, {"sqrt": math.sqrt, "mm": 0.001, **VALUES})
    except (ZeroDivisionError, OverflowError):
        return None
