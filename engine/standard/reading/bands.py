"""Read a band as printed tables write it: `180..200`, `over 180 up to and including 200`, `180 < d ≤ 200`."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...expressions.errors import TextError, shorten
from ...expressions.quantities import is_bare_number, parse_quantity_for
from ..model.lookup_tables import Band, Column

LOW, HIGH = 0, 1
# The words before a number, by the end that they give and by whether the band includes it. None leaves that unsaid.
_BEFORE = {
    (LOW, False): "over|above|more than|greater than|exceeding|>|über|přes|nad|свыше|св.|более|над",
    (LOW, True): "at least|not less than|from and including|≥|>=|⩾|≧|не менее",
    (LOW, None): "from|von|ab|od|от",
    (HIGH, False): "below|under|less than|to below|to under|to less than|up to but not including|up to but excluding"
    "|<|to <|unter|bis unter|pod|менее|под",
    (HIGH, True): "up to and including|up to and incl.|up to incl.|to and including|at most|not over|not more than"
    "|not exceeding|≤|<=|⩽|≦|to ≤|to <=|bis einschließlich|bis einschl.|не более",
    (HIGH, None): "up to|to|bis|do|až|до|..|...|…|÷",
}
# The words after a number. Those without an end apply to the one that the number has already.
_AFTER = {
    (LOW, True): "and over|and above|or more|or over|und mehr|a více|и более|и повече",
    (HIGH, True): "and under|and below|or less|or under|und weniger|a méně|и менее",
    (None, True): "incl.|incl|inclusive|včetně|включ.|вкл.|включительно|включително",
    (None, False): "excl.|excl|exclusive",
}
_WORDS_BEFORE = {word: meaning for meaning, words in _BEFORE.items() for word in words.split("|")}
_WORDS_AFTER = {word: meaning for meaning, words in _AFTER.items() for word in words.split("|")}


def _pattern(word: str) -> str:
    before, after = r"(?<![^\W\d])" * word[0].isalpha(), r"(?![^\W\d])" * word[-1].isalpha()
    return before + re.escape(word) + after


_WORD = "|".join(map(_pattern, sorted([*_WORDS_BEFORE, *_WORDS_AFTER], key=len, reverse=True)))
# A dash between two ends is neither a minus sign nor part of min-1 or of 1-1/2 in.
_DASH = r"(?<=\d)[-–—](?!\d+/\d)|(?<=\S) [-–—] |(?<=[^\W\d])(?<!min)[–—](?=\d)"
_SEPARATOR = rf"(?:[,;] | and (?=.*\d)| but )?({_WORD}|{_DASH})"
_NOT_ENGLISH = re.compile(
    r"(?<![^\W\d])(?:über|von|ab|bis|unter|und|přes|nad|od|do|až|pod|více|méně|св|свыше|над|от|до|под|более|менее|и)"
    r"(?![^\W\d])",
    re.IGNORECASE,
)
_INTERVAL = r"([\[\](⟨<]) ?(.+?)(?:; ?|, )(.+?) ?([\[\])⟩>])"
_SIGN = "<=|>=|[<>≤≥⩽⩾≦≧]"
_INEQUALITY = rf"(?:(.+?) ?({_SIGN}) ?)?[^\W\d]\w*(?: ?({_SIGN}) ?(.+))?"
_HINT = "Write it like 'over 180 up to and including 200', '180 < d <= 200', 'below 200' or 180..200."


class _End(NamedTuple):
    side: int
    is_included: bool | None
    quantity: str


def read_band(text: str, key: Column) -> Band:
    numbers = [-math.inf, math.inf]
    included: list[bool | None] = [None, None]
    ends = _ends(text)
    _refuse_a_thousands_point(text, ends)
    # In "over 18 up to 20 cm" the unit is that of both ends.
    units = [parse_quantity_for(end.quantity, key.unit).unit for end in ends if not is_bare_number(end.quantity)]
    for end in ends:
        shares_unit = units and is_bare_number(end.quantity) and (not _is_plain(text) or _has_one_unit_for_both(text))
        numbers[end.side] = float(key.parse(f"{end.quantity} {units[0].text}" if shares_unit else end.quantity))
        included[end.side] = end.is_included
    if numbers[LOW] > numbers[HIGH] or (numbers[LOW] == numbers[HIGH] and not all(included)):
        raise TextError(f"'{shorten(text)}' is not a band", "Its lower end must be below its upper end.")
    return Band(numbers[LOW], numbers[HIGH], included[LOW], included[HIGH])


def _has_one_unit_for_both(plain: str) -> bool:
    """True of 18..20 cm. In 500..2 m the first end cannot be in metres, so it is in the key's unit."""
    low, _, high = plain.partition("..")
    numbers = [re.match(r"\s*([-−]?\d*[.,]?\d+)", end) for end in (low, high)]
    values = [float(each[1].replace(",", ".").replace("−", "-")) for each in numbers if each]
    return len(values) == 2 and values[0] < values[1] and is_bare_number(low) and not is_bare_number(high)


def has_ends_in_two_units(text: str, key: Column) -> bool:
    """True of 500..2 m, and also of 25..20 cm, which is more likely a band written backwards."""
    low, _, high = (part.strip() for part in text.partition(".."))
    if not (_is_plain(text) and low and high and is_bare_number(low)) or is_bare_number(high):
        return False
    return not _has_one_unit_for_both(text) and parse_quantity_for(high, key.unit).unit.factor != key.unit.factor


def _refuse_a_thousands_point(text: str, ends: list[_End]) -> None:
    """German, Czech, Russian and Bulgarian write decimals with a comma, so their 1.500 may well mean 1500."""
    for end in ends if _NOT_ENGLISH.search(text) else ():
        if grouped := re.match(r"[-+−]?([1-9]\d{0,2})\.(\d{3})(?![\d.,eE])", end.quantity):
            hint = f"Write {grouped[1]}{grouped[2]}, or {grouped[1]}.{grouped[2]}0."
            raise TextError(f"'{grouped[0]}' is ambiguous: the point may mark thousands or decimals", hint)


def is_word_for_an_end(text: str) -> bool:
    """Whether this can be the header of a column of lower or upper ends, like "over" or "up to and including"."""
    return text.casefold() in _WORDS_BEFORE


def with_unit(text: str, unit: str) -> str:
    """The band with this unit, unless it has one of its own."""
    if _is_plain(text) and not _has_one_unit_for_both(text):
        ends = (end.strip() for end in text.split(".."))
        return "..".join(f"{end} {unit}".strip() if is_bare_number(end) else end for end in ends)
    try:
        quantities = [end.quantity for end in _ends(text)]
    except TextError:
        return text  # to be refused where its row is read
    if not unit or not quantities or not all(map(is_bare_number, quantities)):
        return text
    before, last, after = _spaced(text).rpartition(quantities[-1])
    return f"{before}{last} {unit}{after}"


def label_of(text: str, unit: str) -> str:
    """The band as it was written, with the key's unit if it lacks one."""
    if not _is_plain(text):
        return with_unit(_spaced(text), unit)
    return f"{text} {unit}".strip() if is_bare_number(text.rstrip(". ").rpartition("..")[2]) else text.strip()


def _spaced(text: str) -> str:
    return " ".join(text.split())


def _is_plain(text: str) -> bool:
    """Whether it is LOW..HIGH, with no word or sign for an end. Format 1 reads 0...5 as 0..0.5, so that counts too."""
    words = re.findall(_WORD, text, re.IGNORECASE)
    return words == [".."] or (words == ["..."] and bool(re.match(r"\s*(?:[-−0.][^.]*(?:\.\d[^.]*)?)?\.\.\.\d", text)))


def _ends(written: str) -> list[_End]:
    text = _spaced(written)
    if _is_plain(text):
        return [_End(side, None, end.strip()) for side, end in enumerate(text.split("..", 1)) if end.strip()]
    if text.startswith("="):
        return [_End(side, True, text[1:].strip()) for side in (LOW, HIGH)]
    ends = _of_interval(text) or _of_inequality(text) or _of_words(text)
    if not ends or len({end.side for end in ends}) < len(ends):
        raise TextError(f"'{shorten(text)}' is not a band", _HINT)
    return ends


def _of_interval(text: str) -> list[_End] | None:
    match = re.fullmatch(_INTERVAL, text)
    if not match:
        return None
    ends = [_End(LOW, match[1] in "[⟨<", match[2]), _End(HIGH, match[4] in "]⟩>", match[3])]
    return [end for end in ends if end.quantity not in (("-∞", "−∞", "-inf"), ("∞", "+∞", "inf"))[end.side]]


def _of_inequality(text: str) -> list[_End] | None:
    match = re.fullmatch(_INEQUALITY, text)
    if not match or not (match[2] or match[3]) or re.search(_WORD, match[1] or "", re.IGNORECASE):
        return None
    ends = []
    if match[2]:
        side, is_included = _WORDS_BEFORE[match[2]]
        ends.append(_End(HIGH if side == LOW else LOW, is_included, match[1]))
    if match[3]:
        ends.append(_End(*_WORDS_BEFORE[match[3]], match[4]))
    return ends


def _of_words(text: str) -> list[_End] | None:
    first, *parts = (part.strip() for part in re.split(_SEPARATOR, text, flags=re.IGNORECASE))
    words, quantities = [part.lower() for part in parts[::2]], parts[1::2]
    if not words:
        return None
    ends = [_End(LOW, None, first)] if first else []
    for number, (word, quantity) in enumerate(zip(words, quantities, strict=True)):
        if word in _WORDS_AFTER:
            if quantity or not ends or ends[-1].is_included not in (None, _WORDS_AFTER[word][1]):
                return None
            side, is_included = _WORDS_AFTER[word]
            if side is None and first and not number:
                return None  # "200 incl." does not say which end it is
            ends[-1] = _End(ends[-1].side if side is None else side, is_included, ends[-1].quantity)
        elif quantity:
            ends.append(_End(*_WORDS_BEFORE.get(word, (HIGH, None)), quantity))
        elif word not in ("..", "...", "…"):
            return None
    # In "200 < " or "180 < 200" the sign may belong to either number.
    return None if first and re.fullmatch(_SIGN, words[0]) else ends
