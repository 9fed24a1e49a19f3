"""Wording and numbers in one language. A language is a data file of phrases, keyed by their English."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..documents.diagnostics import Faults, Location, fault
from ..documents.files import is_file
from ..documents.structured import SUFFIXES, read_document
from ..evaluation.departures import in_brief
from ..evaluation.findings import Check, Departure, Notice, Phrase
from ..evaluation.result import Result
from ..evaluation.trace import Step
from ..expressions.errors import one_of
from ..expressions.layout import Token, Typesetter
from ..expressions.quantities import digits_to_tell_apart, format_number, format_rounded, format_utilisation
from ..expressions.tree import COMPARISONS, Node
from ..expressions.typeset import spell
from ..standard.model import Standard
from ..standard.provenance import Source, Words, in_language

LANGUAGES = Path(__file__).parent / "languages"
_MOST_LABELS = 6

NOTICE_HEADINGS = {
    "warning": "Warning",
    "scope": "Does not apply",
    "validity": "Outside the range",
    "overlay": "Overlay",
    "override": "Overridden",
    "confirmed": "Confirmed",
    "departure": "Own factors, limits and choices",
    "not_assessed": "Not assessed",
    "standing": "Edition and standing",
    "doubtful": "Rests on secondary or unverified data",
    "default": "Defaults",
    "unused": "Given but not used",
    "advice": "Advice",
}


@dataclass(frozen=True)
class Voice:
    code: str = "en"
    decimal_mark: str = "."
    phrases: Mapping[str, str] = field(default_factory=dict)
    titles: Mapping[str, str] = field(default_factory=dict)  # of standards' items, by their English

    def __call__(self, phrase: str, **parts: object) -> str:
        text = self.phrases.get(phrase, phrase)
        return re.sub(r"{(\w+)}", lambda match: str(parts.get(match[1], match[0])), text)

    def say(self, standard: Standard, name: str, words: Words) -> str:
        text = standard.say(name, words, self.code)
        return self.titles.get(text, text)

    def label(self, standard: Standard, label: str) -> str:
        """A label or choice of the standard's own. What a user named stays as it is."""
        return standard.translations.get(self.code, {}).get(f"label.{label}", label)

    def axis(self, standard: Standard, axis: str) -> str:
        return self.say(standard, axis, standard.axes[axis].title) or axis

    def member(self, standard: Standard, axis: str, label: str) -> str:
        return self.label(standard, label) if standard.axes[axis].labels else label

    def at(self, standard: Standard, at: Mapping[str, str]) -> str:
        return ", ".join(f"{self.axis(standard, axis).lower()} {self.member(standard, axis, at[axis])}" for axis in at)

    def decimal(self, text: str) -> str:
        return text.replace(".", self.decimal_mark)

    def number(self, value: object, digits: int = 5) -> str:
        if isinstance(value, bool):
            return self("true" if value else "false")
        if isinstance(value, float):
            # A probability next to 1 must not print as 1.
            digits = digits_to_tell_apart(value, 1.0, digits) + 2 if 0.999 < value < 1 - 1e-12 else digits
            return self.decimal(format_number(value, digits))
        return "–" if value is None else str(value)

    def utilisation(self, share: float | None) -> str:
        return self.decimal(format_utilisation(share))

    def sides(self, check: Check) -> tuple[str, str]:
        """A check's value and limit, with enough digits to show a near miss."""
        digits = 3 if 10 <= abs(check.value or 0) < 100 else 4
        if check.value is not None and check.limit is not None:
            digits = digits_to_tell_apart(check.value, check.limit, digits)
        value, limit = (
            None if side is None else self.decimal(format_rounded(side, digits)) for side in (check.value, check.limit)
        )
        return value or "–", limit or "–"

    def inequality(self, result: Result, check: Check) -> str:
        """As it stands, so with the sign turned where the check fails."""
        condition = result.condition_of(check)
        if not condition.comparison:
            return ""
        required = condition.comparison.function
        sign = (COMPARISONS[required] if check.verdict == "fail" else required).replace("<=", "≤").replace(">=", "≥")
        return f"{f' {sign} '.join(self.sides(check))} {condition.unit.pretty}".strip()

    def check_title(self, result: Result, check: Check) -> str:
        return self.say(result.standard, check.id, result.condition_of(check).title) or check.id

    def check_and_place(self, result: Result, check: Check) -> str:
        return ", ".join(filter(None, [self.check_title(result, check), self.at(result.standard, check.at)]))

    def standard_title(self, standard: Standard) -> str:
        return self.say(standard, "title", standard.titles) or standard.id

    def source(self, standard: Standard, source: Source | None) -> str:
        if source is None:
            return ""
        whole = standard.translations.get(self.code, {}).get(f"at.{source.at}")
        at = whole or re.sub(
            r"^[a-z]+\.?(?= \S*[0-9А-Я])|(?<=[0-9] )and\b|(?<=and )annex", lambda word: self(word[0]), source.at
        )
        return f"{', '.join(filter(None, [source.ref, at]))} [{self(source.basis)}]".strip()

    def formula(self, standard: Standard, node: Node) -> str:
        setter = Typesetter(False, lambda name: Token("symbol", name), self.word_of(standard), self.decimal_mark)
        return spell(setter.row(node))

    def word_of(self, standard: Standard) -> Callable[[str], str]:
        return lambda word: self.phrases.get(word) or self.label(standard, word)

    def members(self, standard: Standard, places: Iterable[Mapping[str, str]]) -> str:
        names = [" ".join(self.member(standard, axis, label) for axis, label in at.items()) for at in places]
        more = f" {self('and {count} more', count=len(names) - _MOST_LABELS)}" if len(names) > _MOST_LABELS + 1 else ""
        return ", ".join(names[:_MOST_LABELS] if more else names) + more

    def notice(self, standard: Standard, notice: Notice) -> str:
        detail = self.formula(standard, notice.detail) if notice.detail else ""
        where = f" ({self.members(standard, notice.at)})" if notice.at else ""
        if notice.kind == "default":
            return f"{notice.id} = {detail or self(notice.message)}{where}"
        if notice.kind == "override":
            return f"{notice.id} = {notice.message}"
        sentences = " ".join(self.phrase(standard, each) for each in notice.phrases).strip()
        if sentences and not notice.words:
            return sentences
        text = self.say(standard, notice.id, notice.words) if notice.words else self(notice.message)
        if notice.kind == "doubtful":
            return (
                f"{text} ({notice.id}): {self.source(standard, notice.source)}"
                if text
                else f"{notice.id}: {self.source(standard, notice.source)}"
            )
        text += where + (f" [{detail}]" if detail else "")
        return f"{text}. {sentences}" if sentences else text

    def phrase(self, standard: Standard, phrase: Phrase) -> str:
        return phrase.filled(self.phrases.get(phrase.text), self.code, lambda node: self.formula(standard, node))

    def verdict(self, verdict: str, departures: Iterable[Departure]) -> str:
        """The word of the verdict, with its departures in brief."""
        return "; ".join(filter(None, [self(verdict).upper(), in_brief(departures, self)]))

    def step_notes(self, standard: Standard, step: Step) -> list[str]:
        """Where a step's number comes from, besides its formula."""
        notes = []
        if step.kind in ("input", "default", "missing"):
            kind = {"input": "input {path}", "default": "default for {path}", "missing": "{path} is not given"}[
                step.kind
            ]
            notes.append(self(kind, path=step.path))
        if step.kind == "override":
            notes.append(self("override: {reason}", reason=step.reason))
        if step.otherwise:
            notes.append(self("no earlier case applies"))
        for table, row, source in step.rows:
            title = self.say(standard, table, standard.tables[table].title) or table
            labels = ", ".join(self.decimal(p) if p[:1].isdigit() else self.label(standard, p) for p in row.split(", "))
            notes.append(
                self("table {table}, row {row}", table=f"“{title}”", row=labels)
                + f"; {self.source(standard, source)}" * bool(source)
            )
        notes += [self("governed by {at}", at=self.at(standard, at)) for at in step.governs]
        return list(dict.fromkeys(notes))

    def title(self, words: Words) -> str:
        return in_language(words, self.code)


ENGLISH = Voice()


def load_voice(language: str) -> Voice:
    """A shipped language by its code, or a language file by its path."""
    if language == "en":
        return ENGLISH
    shipped = {path.stem: path for path in sorted(LANGUAGES.glob("*.yaml"))}
    path = shipped.get(language, Path(language))
    if path.suffix.lower() not in SUFFIXES or not is_file(path):
        mend = f"{one_of(language, ['en', *shipped])} Or give the path of a language file."
        raise fault("language", f"unknown language '{language}'", Location("--lang"), mend=mend)
    faults = Faults()
    document = read_document(path, faults)
    faults.raise_any()
    document = document if isinstance(document, dict) else {}
    maps = [document.get(key, {}) for key in ("phrases", "titles")]
    is_text = all(isinstance(each, dict) and all(isinstance(text, str) for text in each.values()) for each in maps)
    if (
        not is_text
        or not re.fullmatch("[a-z]{2,3}", str(document.get("code")))
        or document.get("decimal_mark") not in (".", ",")
    ):
        mend = "It needs a 'code' like de, a 'decimal_mark', and 'phrases' that map English to text."
        raise fault("language", "this is not a language file", Location(str(path)), mend=mend)
    return Voice(str(document["code"]), str(document["decimal_mark"]), *maps)
