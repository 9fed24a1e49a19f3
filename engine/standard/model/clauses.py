"""The clauses, equations and tables that a source cites, and their printed order."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

# Russian annex letters as they are typed on a Latin keyboard.
_LATIN = dict(zip("АБВГДЕЖИКЛМНПРСТУФ", [*"ABVGDE", "ZH", *"IKLMNPRSTUF"], strict=True))
_LETTER = "(?:Z[A-Z]|[A-ZА-Я])"
_NUMBER = rf"(?:{_LETTER}\.)?\d{{1,6}}(?:\.\d{{1,6}})*(?!\d)"
_WORDS = {
    "clause": r"§+|(?:sub)?clauses?|sections?|chapters?|paragraphs?|cl\.|čl\.|odst\.|Abschnitt|п\.|т\.",
    "annex": r"annex(?:es)?|appendix|приложение",
    "equation": r"eqs?\.?|equations?|formulas?|формула",
    "table": r"tables?|tab\.|таблица",
}
_KINDS = "|".join(f"(?P<{kind}>{words})" for kind, words in _WORDS.items())
# A bare number counts only at the start or in a list, so that "ISO 281" and "figure 2" cite no clause.
_CITATION = (
    rf"(?:(?<!\w)(?i:{_KINDS})|^|[,;]|\band\b)\s*\(?(?P<first>{_NUMBER}|{_LETTER}(?!\w))[a-z]?\)?(?!\w)"
    rf"(?:\s*[–-]\s*\(?(?P<last>{_NUMBER}))?"
)

ClauseKey = tuple[tuple[str, int], ...]


def clause_key(number: str) -> ClauseKey:
    """A sorting key that puts 6.10 after 6.9, and the annexes after all clauses."""
    return tuple(("", int(part)) if part.isdecimal() else (part, 0) for part in re.findall(r"\d{1,9}|[^\W\d]+", number))


@dataclass(frozen=True)
class Citation:
    kind: str  # clause, equation or table
    first: str
    last: str

    def overlaps(self, other: Citation) -> bool:
        starts, ends = (self.first, other.first), (self.last, other.last)
        return self.kind == other.kind and max(map(clause_key, starts)) <= min(map(clause_key, ends))


def citations(at: str) -> Iterator[Citation]:
    """The citations in a text such as "§6.2, eq. 4–7 and annex B"."""
    kind = "clause"
    for match in re.finditer(_CITATION, at):
        kind = next((each for each in _WORDS if match[each]), kind)
        first = match["first"]
        if kind == "annex" or not first.isalpha():
            yield Citation("clause" if kind == "annex" else kind, first, match["last"] or first)


def clauses_cited(at: str, contents: Mapping[str, str]) -> list[str]:
    """The clauses that a citation refers to.

    `contents` lists the equations and tables of each clause. Without it, an equation or a table can be placed only by
    the letter of its annex.
    """
    found: list[str] = []
    for cited in citations(at):
        if cited.kind == "clause":
            listed = [each for each in contents if cited.overlaps(Citation("clause", each, each))]
            found += [cited.first, *listed, cited.last]
        else:
            listed = [clause for clause, held in contents.items() if any(map(cited.overlaps, citations(held)))]
            found += listed or filter(None, [clause_key(cited.first)[0][0]])
    return list(dict.fromkeys(found))


def is_within(clause: str, wanted: str) -> bool:
    """6.2 holds 6.2.1, but not 6.20. The letter of an annex may be Latin or Cyrillic on either side."""
    wanted = re.sub(f"(?i)^(?:{_WORDS['clause']}|{_WORDS['annex']})", "", wanted)
    own, start = (
        [(_LATIN.get(letter, letter), number) for letter, number in clause_key(each.upper())]
        for each in (clause, wanted)
    )
    return bool(start) and own[: len(start)] == start
