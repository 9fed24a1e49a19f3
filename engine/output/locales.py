"""Numbers, checks and steps in one language."""

from __future__ import annotations

from collections.abc import Iterable

from ..expressions.quantities import digits_to_tell_apart, format_number, format_rounded, format_utilisation
from ..expressions.tree import COMPARISONS, Lookup, Name
from ..phrases import translatable
from ..results.findings import Check
from ..results.result import Result
from ..results.wording import Wording
from ..standard.model.provenance import LocalisedText, in_language
from ..standard.model.standard import Standard
from ..standard.reading.translations import has_language
from ..tracing.round_off import is_round_off
from ..tracing.step import Step

_ORIGINS = translatable({"input": "input {path}", "default": "default for {path}", "missing": "{path} is not given"})
# Words that a report translates, but that are data where they are written.
translatable(
    {
        "verdicts": ("pass", "fail", "inconclusive", "error"),
        "kinds of steps": ("default", "override"),
        "places in a source": ("eq.", "table", "tables", "annex"),
        "formulas": (
            "and",
            "or",
            "if",
            "else",
            "where",
            "otherwise",
            "by",
            "between",
            "first",
            "then",
            "true",
            "false",
        ),
        "sheets of the workbook": ("Summary", "Inputs", "Checks", "Values", "Tables", "Terms"),
    }
)


class Locale(Wording):
    """The wording of a language, with its numbers, checks and steps."""

    def decimal(self, text: str) -> str:
        return text.replace(".", self.decimal_mark)

    def number(self, value: object, digits: int = 5) -> str:
        if isinstance(value, bool):
            return self("yes" if value else "no")
        if isinstance(value, float):
            if 0.999 < value < 1 - 1e-12:
                # A probability next to 1 must not print as 1.
                digits = digits_to_tell_apart(value, 1.0, digits) + 2
            return self.decimal(format_number(value, digits))
        return "–" if value is None else str(value)

    def utilisation(self, share: float | None) -> str:
        return self.decimal(format_utilisation(share))

    def sides(self, check: Check) -> tuple[str, str]:
        """A check's value and limit, with enough digits to show a near miss."""
        digits = 3 if 10 <= abs(check.value or 0) < 100 else 4
        if check.value is not None and check.limit is not None:
            digits = digits_to_tell_apart(check.value, check.limit, digits)
            if is_round_off(check.value, check.limit):
                return "0", self._rounded(check.limit, digits)
        return self._rounded(check.value, digits), self._rounded(check.limit, digits)

    def _rounded(self, number: float | None, digits: int) -> str:
        return "–" if number is None else self.decimal(format_rounded(number, digits))

    def inequality(self, result: Result, check: Check) -> str:
        """The check's value and limit as a true statement, so the operator is negated where the check fails."""
        condition = result.condition_of(check)
        if not condition.comparison:
            return ""
        required = condition.comparison.function
        actual = COMPARISONS[required] if check.verdict == "fail" else required
        sign = actual.replace("<=", "≤").replace(">=", "≥")
        value, limit = self.sides(check)
        return f"{value} {sign} {limit} {condition.unit.pretty}".strip()

    def check_title(self, result: Result, check: Check) -> str:
        return self.text_of(result.standard, check.id, result.condition_of(check).title) or check.id

    def check_and_place(self, result: Result, check: Check) -> str:
        return self.check_at(result.standard, check.id, check.at)

    def compared_quantity(self, result: Result, check: Check) -> str:
        """What a check's number is, where no unit tells that, as with a safety factor."""
        standard, condition = result.standard, result.condition_of(check)
        left = condition.comparison.arguments[0] if condition.comparison else None
        if condition.unit.text or not isinstance(left, Name) or left.name not in standard.definitions:
            return ""
        title = self.text_of(standard, left.name, standard.definitions[left.name].title)
        return "" if title == self.check_title(result, check) else title

    def translated_first(self, results: Iterable[Result]) -> list[Result]:
        """Put the standards that have this language first, so that a text which several share is shown translated."""
        return sorted(results, key=lambda result: self.code != "en" and not has_language(result.standard, self.code))

    def lacks_translation(self, standard: Standard) -> bool:
        """Whether the standard's own texts stay in English. A user's language file may translate any standard."""
        is_in_english = self.standard_title(standard) == (standard.title or standard.id)
        return self.code != "en" and is_in_english and not has_language(standard, self.code)

    def standard_title(self, standard: Standard) -> str:
        return self.text_of(standard, "title", standard.titles) or standard.id

    def step_notes(self, standard: Standard, step: Step) -> list[str]:
        """Where a step's number comes from, besides its formula."""
        notes = []
        if step.kind in _ORIGINS:
            notes.append(self(_ORIGINS[step.kind], path=step.path))
        if step.kind == "override":
            notes.append(self("override: {reason}", reason=step.reason))
        if step.otherwise:
            notes.append(self("no earlier case applies"))
        for table, row, source in step.rows:
            title = self.text_of(standard, table, standard.tables[table].title) or table
            labels = ", ".join(self._row_key(standard, key) for key in row.split(", "))
            note = self("read from the table {table}, row {row}", table=f"“{title}”", row=labels)
            for entries in (each for (name, _), each in step.interpolated.get(row, {}).items() if name == table):
                between = " … ".join(self.formula(standard, each) for each in entries)
                note += f", {self('interpolated between {entries}', entries=between)}"
            notes.append(f"{note}. {self.source(standard, source)}" if source else note)
        for name, source in step.functions.items():
            title = self.text_of(standard, name, standard.functions[name].title) or name
            note = self("by the formula {title}", title=f"“{title}”")
            notes.append(f"{note}. {self.source(standard, source)}" if source and source != step.source else note)
        if step.largest:
            count, at, numbers = step.largest
            text = translatable("the largest of its {count} terms, at {at}, is {term}")
            notes.append(self(text, count=count, at=self.at(standard, at), term=self.formula(standard, numbers)))
        if step.follows:
            notes.append(self("from the values at {at}", at=self.at(standard, step.follows)))
        notes += [self("governed by {at}", at=self.at(standard, at)) for at in step.governs]
        return list(dict.fromkeys(notes))

    def step_source(self, standard: Standard, step: Step) -> str:
        """The source of a step's formula, unless the table row that it reads is cited more exactly."""
        source, of_rows = step.source, [each for _, _, each in step.rows if each]
        if source is None:
            return ""
        is_covered = any(
            (each.ref, each.basis) == (source.ref, source.basis) or (not source.ref and source.basis == "derived")
            for each in of_rows
        )
        is_only_a_lookup = isinstance(step.expression, Lookup) or step.expression is None
        return "" if is_covered and is_only_a_lookup and not source.rule_of else self.source(standard, source)

    def _row_key(self, standard: Standard, key: str) -> str:
        """A choice, or a number with its unit."""
        if not key[:1].isdigit():
            return self.label(standard, key)
        return " ".join(self.unit_signs.get(word, word) for word in self.decimal(key).split(" "))

    def title(self, localised: LocalisedText) -> str:
        return in_language(localised, self.code)


ENGLISH = Locale()
