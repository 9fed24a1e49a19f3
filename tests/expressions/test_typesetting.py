"""Read each printed form back as a reader would, and compare its value with the formula's."""

import random
import re
import xml.etree.ElementTree as ElementTree

import pytest

from railcalc.engine.expressions.layout import Typesetter, symbol_token
from railcalc.engine.expressions.parser import parse_formula
from railcalc.engine.expressions.tree import Call, Literal, Name
from railcalc.engine.expressions.typeset import as_mathml, as_text, as_typst
from railcalc.engine.expressions.units import parse_unit
from support.formulas import VALUES, random_formula, value_of

pytestmark = pytest.mark.quick


def read_mathml(element):
    parts = [read_mathml(child) for child in element]
    if element.tag == "mrow" and element[0].text == "|" == element[-1].text:
        return f"abs({parts[1]})"
    if element.get("class") == "unit":
        return f"*{element.text}"
    # The base of a power is read as it stands, without brackets of the reader's own.
    forms = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "sqrt({})"}
    return forms[element.tag].format(*parts) if element.tag in forms else " ".join(parts) or element.text or ""


def read_typst(source):
    functions = {
        "sign": lambda text: f" {text} ",
        "italic": str,
        "prose": str,
        "gap": str,
        "frac": lambda top, bottom: f"(({top})/({bottom}))",
        "attach": lambda base, tr: f"{base}**({tr})",
        "sqrt": lambda body: f"sqrt({body})",
        "fenced": lambda body: f"({body})",
        "abs": lambda body: f"abs({body})",
    }
    return eval(re.sub(r"\)(?=[a-z])", ")+", source).replace("tr:", "tr="), functions)


def printed_forms(tree):
    row = Typesetter(stacked=True).row(tree)
    mathml = as_mathml(row).replace("<wbr>", "").replace("&nbsp;", " ")
    yield as_text(tree).replace(" mm", "*mm")
    yield read_mathml(ElementTree.fromstring(f"<all>{mathml}</all>"))
    yield "".join(map(read_typst, as_typst(row))).replace(" mm", "*mm")


def with_numbers(tree):
    """As a trace puts them in: signed, and with units."""
    if isinstance(tree, Name):
        return Literal(VALUES[tree.name], parse_unit("mm"), f"{VALUES[tree.name] * 1000:g}")
    return Call(tree.function, tuple(map(with_numbers, tree.arguments))) if isinstance(tree, Call) else tree


@pytest.mark.parametrize("seed", range(8))
def test_brackets_powers_and_signs_never_change_the_meaning(seed):
    chance, compared = random.Random(seed), 0
    for _ in range(100):
        formula = random_formula(chance, chance.choice([2, 3, 4]))
        expected = value_of(formula)
        if expected is None or len(formula) > 1500 or not 1e-6 < abs(expected) < 1e6:
            continue
        tree = parse_formula(formula)
        for text in (*printed_forms(tree), *printed_forms(with_numbers(tree))):
            assert value_of(text) == pytest.approx(expected, rel=1e-6), (formula, text)
            compared += 1
    assert compared > 300


@pytest.mark.parametrize(
    ("name", "base", "subscript"),
    [("sigma_max", "σ", "max"), ("P1", "P", "1"), ("tau_c_max", "τ", "c,max"), ("load_case", "load case", "")],
)
def test_names_become_symbols(name, base, subscript):
    assert (symbol_token(name).text, symbol_token(name).subscript) == (base, subscript)
