"""A standard's titles, formulas and notices in one language."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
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
from .findings import Notice, Phrase, PhrasePart, StandardText

# The words in a place such as "tables 3 and 4", which are translated one by one.
CLAUSE_WORDS = re.compile(r"^(?:eq\.|tables?|annex)(?= \S*[0-9А-Я])|(?<=[0-9] )and\b|(?<=and )annex")
_JOINED_WORDS = re.compile(r"[a-z]{2,}(_[a-z0-9]+)+")
_CITATIONS = translatable(
    {
        "printed": "As in {place}",
        "corrected": "As in {place}, with a misprint corrected",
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
        return ", ".join(f"{self.axis(standard, axis).lower()} {self.member(standard, axis, at[axis])}" for axis in at)

    def source(self, standard: Standard, source: Source | None) -> str:
        if source is None:
            return ""
        whole = self._translation(standard, PLACE, source.at, f"at.{source.at}")
        at = whole or CLAUSE_WORDS.sub(lambda word: self(word[0]), source.at)
        citation = standard.citations.get(source.ref, source.ref)
        place = ", ".join(filter(None, [self.text_of(standard, f"{source.ref}.short", {"en": citation}), at]))
        if source.rule_of:
            rule = self(_UNVERIFIED_RULE if source.basis == "unverified" else _OWN_RULE, author=source.rule_of)
            return f"{rule} ({place})" if place else rule
        return self(_CITATIONS[source.basis], place=place or self("a source that is not named"))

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

    def notice(self, standard: Standard, notice: Notice) -> str:
        detail = self.formula(standard, notice.detail) if notice.detail else ""
        where = f" ({self.members(standard, notice.at)})" if notice.at else ""
        if notice.kind == "default":
            return f"{notice.id} = {detail or self(notice.message)}{where}"
        sentences = in_sentences(self.phrase(standard, each) for each in notice.phrases)
        if notice.kind == "override":
            return f"{notice.id} = {sentences}"
        if sentences and not notice.localised:
            return sentences
        text = self.text_of(standard, notice.id, notice.localised) if notice.localised else self(notice.message)
        if notice.kind == "doubtful":
            subject = f"{text} ({notice.id})" if text else notice.id
            return f"{subject}: {self.source(standard, notice.source)}"
        text += where + (f" [{detail}]" if detail else "")
        if notice.kind == "assumed" and notice.source:
            text += f" ({self.source(standard, notice.source)})"
        return in_sentences([text, sentences])

    def default_in_words(self, standard: Standard, notice: Notice) -> str:
        """Describe a default by the title of its input instead of its path."""
        names = (name for name, spec in standard.inputs.items() if spec.path == notice.id)
        axes = (name for name, axis in standard.axes.items() if axis.path == notice.id)
        name = next(chain(names, axes), notice.id)
        item = standard.definitions.get(name) or standard.axes[name]
        match notice.detail:
            case None:
                value = self(notice.message)
            case Literal(value=bool(is_so)):
                value = self("yes" if is_so else "no")
            case Literal(value=str(choice)):
                value = self.word_of(standard)(choice)
            case formula:
                value = self.formula(standard, formula)
        where = f" ({self.members(standard, notice.at)})" if notice.at else ""
        return f"{self.text_of(standard, name, item.title) or notice.id}: {value}{where}"

    def phrase(self, standard: Standard, phrase: Phrase) -> str:
        return self(phrase.text, **{name: self._part(standard, part) for name, part in phrase.parts.items()})

    def _part(self, standard: Standard, part: PhrasePart) -> str:
        if isinstance(part, StandardText):
            return part.shown_as(self.text_of(standard, part.name, part.localised))
        if isinstance(part, Spans):
            return part.written(self.decimal_mark)
        return part if isinstance(part, str) else self.formula(standard, part)


IN_ENGLISH = Wording()
