"""`standards show` lists by clause."""

import pytest

from support import cli, own_standard, write

pytestmark = pytest.mark.quick

RULE = """
    sources: {rule: The house rule}
    clauses: {rule: {"6.9": eq. 1–3, "6.10": "eq. 4, table 2"}}
    uses: [./guards/sizes]
    inputs: {x: {from: x}}
    values:
      in_annex: {formula: x, source: {ref: rule, at: annex B, basis: printed}}
      annex_equation: {formula: x, source: {ref: rule, at: eq. B.3, basis: printed}}
      twenty: {formula: x, source: {ref: rule, at: clause 6.20, basis: printed}}
      fourth: {formula: x, source: {ref: rule, at: eq. (4), basis: printed}}
      third: {formula: x, source: {ref: rule, at: eq. 3, basis: printed}}
      first: {formula: x, source: {ref: rule, at: eq. 1a, basis: printed}}
      below: {formula: x, source: {ref: rule, at: "6.2.1, eq. 77", basis: printed}}
      both: {formula: x, source: {ref: rule, at: §6.20 and §6.2, basis: printed}}
      unplaced: {formula: x, source: {ref: rule, at: eq. 50, basis: printed}}
      plain: {formula: x, source: {at: "EN 13103, figure 2", basis: derived}}
    results: [in_annex, annex_equation, twenty, fourth, third, first, below, both, unplaced, plain]
    rules: {positive: {require: x > 0, message: It must be positive.}}
    doubts: {printed: {require: x < 5, keys: [x], message: Too high, source: {ref: rule, at: §6.9, basis: printed}}}
"""
GUARDS = """
    format: 1
    validity: {small: {require: x < 9, message: Too high, source: {ref: rule, at: §6.2, basis: derived}}}
"""


@pytest.fixture
def rule():
    write("guards/sizes.yaml", GUARDS)
    return own_standard(RULE)


def contents(*arguments):
    groups = cli("standards", "show", *arguments, "--format", "json").json["contents"]
    return [(each["heading"], [name for names in each["sections"].values() for name in names]) for each in groups]


def test_items_stand_in_the_order_of_their_clauses_and_equations(rule):
    assert contents(rule) == [
        ("rule, §6.2", ["both"]),
        ("rule, §6.2.1", ["below"]),
        ("rule, §6.9", ["first", "third", "printed"]),
        ("rule, §6.10", ["fourth"]),
        ("rule, §6.20", ["twenty"]),
        ("rule, annex B", ["in_annex", "annex_equation"]),
        ("rule, equations and tables", ["unplaced"]),
        ("Without a clause", ["x", "plain"]),
        ("Guards", ["positive", "small"]),
    ]
    assert "rule, §6.10 Values fourth = x (As in rule, eq. (4))" in cli("standards", "show", rule).words


@pytest.mark.parametrize(
    ("clause", "names"),
    [
        *((each, ["both", "below", "small"]) for each in ("6.2", "§6.2", "6.2.", "clause 6.2")),
        ("6.20", ["twenty", "both"]),
        *((each, ["in_annex", "annex_equation"]) for each in ("B", "b", "Б", "Annex B")),
    ],
)
def test_one_clause_is_shown_with_its_subclauses(rule, clause, names):
    assert [name for _, listed in contents(rule, "--clause", clause) for name in listed] == names


def test_the_json_keeps_its_sections_and_holds_only_the_clause(rule):
    shown = cli("standards", "show", rule, "--clause", "6.10", "--format", "json").json
    assert shown.keys() == {"id", "title", "standing", "sections", "contents"}
    assert list(shown["sections"]["values"]) == ["fourth"] and shown["sections"]["inputs"] == {}


@pytest.mark.parametrize("clause", ["6.1", "C", "", "?", "9" * 5000], ids=lambda clause: clause[:5])
def test_an_unknown_clause_is_an_error_that_lists_the_clauses(rule, clause):
    shown = cli("standards", "show", rule, "--clause", clause)
    assert shown.code == 2 and "The clauses of rule are 6.2, 6.2.1, 6.9, 6.10, 6.20, B." in shown.words


def test_a_standard_without_clauses_says_so():
    shown = cli("standards", "show", own_standard("values: {a: {value: 1}}\nresults: [a]"), "--clause", "1")
    assert shown.code == 2 and "None of its items cites a clause" in shown.words


def test_a_cyrillic_annex_may_be_typed_in_latin_letters():
    assert contents("gost-33783", "--clause", "G.1") == [("gost-33783, annex Г.1", ["P_none", "P_one"])]
