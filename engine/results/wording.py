"""A standard's titles, formulas and notices in one language."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase

from ..documents.catalogues import LABEL, PLACE, Catalogue
from ..expressions.layout import Token, Typesetter
from ..expressions.tree import Literal, Node
from ..expressions.typeset import spell
from ..phrases import fill, translatable
from ..standard.model.provenance import LocalisedText, Source, in_language
from ..standard.model.standard import Standard
from ..standard.model.usual_ranges import Spans
from ..standard.reading.translations import catalogue_of
from .findings import Notice, Phrase, PhrasePart, Place, StandardText

# The words in a place such as "tables 3 and 4", which are translated one by one.
CLAUSE_WORDS = re.compile(r"^(?:eq\.|tables?|annex)(?= \S*[0-9А-Я])|(?<=[0-9] )and\b|(?<=and )annex")
_JOINED_WORDS = re.compile(r"[a-z]{2,}(_[a-z0-9]+)+")
_CITATIONS = translatable(
    {
        "printed": "As in {place}",
        "corrected": "As in {place}, with a correction",
        "derived": "Derived from {place}",
        "secondary": "Not from the standard itself, but from {place}",
        "unverified": "Not verified: {place}",
    }
)
_OWN_RULE = translatable("{author}'s own rule")
_UNVERIFIED_RULE = translatable("{author}'s own rule, not verified")
_MOST_LABELS = 6
_MOST_NUMBERS = 20


def role_title(role: str) -> str:
    return role.replace("_", " ").capitalize()


def label_in_english(standard: Standard, label: str) -> str:
    if label in standard.labels:
        return in_language(standard.labels[label][0])
    return label.replace("_", " ") if _JOINED_WORDS.fullmatch(label) else label


def in_sentences(texts: Iterable[str]) -> str:
    """Join the texts, adding a full stop between them where one is missing."""
    *firsts, last = [text.strip() for text in texts if text.strip()] or [""]
    return " ".join([*(text if text.endswith((".", ":")) else f"{text}." for text in firsts), last])


@dataclass(frozen=True)
class Wording:
    code: str = "en"
    decimal_mark: str = "."
    phrases: Mapping[str, str] = field(default_factory=dict)
    catalogue: Catalogue = field(default_factory=Catalogue)  # the texts of standards that the language file has
    unit_signs: Mapping[str, str] = field(default_factory=dict)
    # The number, if any, and the description of each member in the present case, by standard, axis and label.
    described: Mapping[tuple[str, str, str], tuple[str, str]] = field(default_factory=dict)

    def __call__(self, phrase: str, /, **parts: object) -> str:
        return fill(self.phrases.get(phrase, phrase), parts)

    def text_of(self, standard: Standard, name: str, localised: LocalisedText) -> str:
        """An item's text, in English where it has no current translation."""
        english = in_language(localised)
        in_yaml = localised.get(self.code) or standard.translations.get(self.code, {}).get(name)
        return self.catalogue.find(name, english) or in_yaml or self._translation(standard, name, english) or english

    def _translation(self, standard: Standard, context: str, english: str, name_in_yaml: str = "") -> str:
        return (
            self.catalogue.find(context, english)
            or standard.translations.get(self.code, {}).get(name_in_yaml)
            or catalogue_of(standard, self.code).find(context, english)
        )

    def label(self, standard: Standard, label: str) -> str:
        """A label or choice of the standard's own, in words."""
        localised = standard.labels[label][0] if label in standard.labels else {}
        english = label_in_english(standard, label)
        in_yaml = localised.get(self.code) or standard.translations.get(self.code, {}).get(f"label.{label}")
        # The catalogues of the first releases have a label as it is typed.
        found = (self._translation(standard, LABEL, each) for each in (english, label))
        return self.catalogue.find(LABEL, english) or in_yaml or next(filter(None, found), english)

    def block(self, standard: Standard, path: str) -> str:
        """What a block or a list of the case is called."""
        if path in standard.blocks:
            return self.text_of(standard, f"block.{path}", standard.blocks[path].title)
        return role_title(path.rpartition(".")[2])

    def axis(self, standard: Standard, axis: str) -> str:
        return self.text_of(standard, axis, standard.axes[axis].title or {"en": axis})

    def member(self, standard: Standard, axis: str, label: str) -> str:
        number, description = self.described.get((standard.id, axis, label), ("", label))
        declared = standard.axes[axis]
        if declared.labels or declared.stands_in(label):
            return self.label(standard, label)
        return f"{number} ({description})" if number not in ("", description) else description

    def at(self, standard: Standard, at: Mapping[str, str]) -> str:
        """A place, such as "section 3, load case: starting". Only a number reads well without the colon."""
        members = [(self.axis(standard, axis).lower(), self.member(standard, axis, at[axis])) for axis in at]
        return ", ".join(f"{axis}{'' if name[:1].isdigit() else ':'} {name}" for axis, name in members)

    def check_at(self, standard: Standard, name: str, at: Mapping[str, str]) -> str:
        title = self.text_of(standard, name, standard.conditions[name].title) or name
        return ", ".join(filter(None, [title, self.at(standard, at)]))

    def source(self, standard: Standard, source: Source | None) -> str:
        if source is None:
            return ""
        whole = self._translation(standard, PLACE, source.at, f"at.{source.at}")
        at = whole or CLAUSE_WORDS.sub(lambda word: self(word[0]), source.at)
        place = ", ".join(filter(None, [self.citation(standard, source.ref), at]))
        if source.rule_of:
            rule = self(_UNVERIFIED_RULE if source.basis == "unverified" else _OWN_RULE, author=source.rule_of)
            return f"{rule} ({place})" if place else rule
        return self(_CITATIONS[source.basis], place=place or self("a source that is not named"))

    def citation(self, standard: Standard, ref: str) -> str:
        return self.text_of(standard, f"{ref}.short", {"en": standard.citations.get(ref, ref)})

    def formula(self, standard: Standard, node: Node) -> str:
        setter = Typesetter(False, lambda name: Token("symbol", name), self.word_of(standard), self.decimal_mark)
        return spell(setter.row(node))

    def word_of(self, standard: Standard) -> Callable[[str], str]:
        return lambda word: self.phrases.get(word) or self.label(standard, word)

    def members(self, standard: Standard, places: Sequence[Mapping[str, str]]) -> str:
        names = [" ".join(self.member(standard, axis, label) for axis, label in at.items()) for at in places]
        numbers = [self.described.get((standard.id, *pair), ("", ""))[0] for at in places for pair in at.items()]
        if len(numbers) == len(places) > 1 and all(numbers) and len(numbers) <= _MOST_NUMBERS:
            in_order = sorted(numbers, key=lambda number: (len(number.rstrip(ascii_lowercase)), number))
            return f"{self.axis(standard, next(iter(places[0]))).lower()} {', '.join(in_order)}"
        more = f" {self('and {count} more', count=len(names) - _MOST_LABELS)}" if len(names) > _MOST_LABELS + 1 else ""
        return ", ".join(names[:_MOST_LABELS] if more else names) + more

    def short_title(self, standard: Standard) -> str:
        return self.text_of(standard, "short_title", standard.short_titles) or standard.id

    def notice(self, standard: Standard, notice: Notice) -> str:
        detail = self.formula(standard, notice.detail) if notice.detail else ""
        if notice.kind == "default":
            return f"{notice.id} = {detail or self(notice.message)}{self.where(standard, notice)}"
        sentences = in_sentences(self.phrase(standard, each) for each in notice.phrases)
        if notice.kind == "override":
            return f"{notice.id} = {sentences}"
        if sentences and not notice.localised:
            return sentences
        text = self.text_of(standard, notice.id, notice.localised) if notice.localised else self(notice.message)
        if notice.kind == "doubtful":
            return in_sentences([text or notice.id, self.source(standard, notice.source)])
        # The place and the numbers belong to the first sentence, which says what is wrong.
        first, _, others = text.partition(". ")
        first += self.where(standard, notice) + (f": {detail}" if detail else "")
        source = self.source(standard, notice.source) if notice.kind == "assumed" else ""
        return in_sentences([first, others, source, sentences])

    def where(self, standard: Standard, notice: Notice) -> str:
        return f" ({self.members(standard, notice.at)})" if notice.at else ""

    def phrase(self, standard: Standard, phrase: Phrase) -> str:
        return self(phrase.text, **{name: self.part(standard, part) for name, part in phrase.parts.items()})

    def part(self, standard: Standard, part: PhrasePart) -> str:
        match part:
            case str():
                return part
            case StandardText():
                return part.shown_as(self.text_of(standard, part.name, part.localised))
            case Spans():
                return part.written(self.decimal_mark)
            case Phrase():
                return self.phrase(standard, part)
            case Place():
                return self.at(standard, part.at)
            case Literal(value=bool(is_so)):
                return self("yes" if is_so else "no")
            case Literal(value=str(choice)):
                return self.label(standard, choice)
        return self.formula(standard, part)


IN_ENGLISH = Wording()
