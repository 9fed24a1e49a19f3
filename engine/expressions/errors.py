"""Errors in a piece of text whose file and line are not known yet, and hints for misspelt names."""

import re
from collections.abc import Iterable

_MOST_CHOICES = 40
_SEPARATORS = re.compile(r"[\s_./-]+")


class TextError(Exception):
    """What is wrong with a formula, unit or quantity, and how to correct it."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """Suggest the correct spelling of a known word. Failing that, return `otherwise` and the choices, if few."""
    names = list(dict.fromkeys(known))
    if slips := spelling_matches(word, names):
        return did_you_mean(slips)
    block, dot, _ = word.rpartition(".")
    choices = [name for name in names if dot and name.rpartition(".")[0] == block] or names
    if not 0 < len(choices) <= _MOST_CHOICES:
        return otherwise
    return f"{otherwise} The choices are: {', '.join(choices)}.".strip()


def one_of(word: str, known: Iterable[str]) -> str:
    """A suggestion if there is one, followed by the choices."""
    names = list(known)
    shown = ", ".join(names[:_MOST_CHOICES]) + (", …" if len(names) > _MOST_CHOICES else "")
    return f"{did_you_mean(spelling_matches(word, names))} Use one of: {shown}.".strip() if names else ""


def did_you_mean(names: Iterable[str]) -> str:
    quoted = " or ".join(f"'{name}'" for name in names)
    return f"Did you mean {quoted}?" if quoted else ""


def spelling_matches(word: str, known: Iterable[str]) -> list[str]:
    """The known names that `word` misspells: by letter case, by separators, or else by one typo.

    A hint gets followed, so a name that is merely similar is never offered: it may mean another, more lenient thing.
    """
    names = list(dict.fromkeys(known))
    spelling = _spelling(word)
    respelt = [name for name in names if _spelling(name) == spelling]
    return respelt or [name for name in names if _has_one_typo(word, name)]


def _spelling(name: str) -> tuple[str, list[str]]:
    """The name without letter case and separators. Its numbers are kept apart, because x_1_0 is not x_10."""
    return _SEPARATORS.sub("", name).casefold(), re.findall(r"\d+", name)


def _has_one_typo(written: str, name: str) -> bool:
    if abs(len(written) - len(name)) > 1:
        return False
    written_parts, parts = _SEPARATORS.split(written.casefold()), _SEPARATORS.split(name)
    if len(written_parts) != len(parts):
        return False
    differing = [(typed, part) for typed, part in zip(written_parts, parts, strict=True) if typed != part.casefold()]
    if len(differing) != 1:
        return False
    typed, part = differing[0]
    # In a designation, which has digits or inner capitals, every character carries meaning.
    is_word = typed.isalpha() and part.isalpha() and part[1:] == part[1:].lower()
    return is_word and _is_typo(typed, part.casefold())


def _is_typo(typed: str, word: str) -> bool:
    """Whether one letter is doubled, dropped, added, changed or swapped. A short word allows fewer of these."""
    shorter, longer = sorted((typed, word), key=len)
    at = next((index for index, letter in enumerate(shorter) if letter != longer[index]), len(shorter))
    is_long_enough = len(longer) >= (6 if at == 0 else 4)
    if len(shorter) == len(longer):
        is_swapped = typed == word[:at] + word[at : at + 2][::-1] + word[at + 2 :]
        return (is_swapped and len(word) >= 3) or (is_long_enough and typed[at + 1 :] == word[at + 1 :])
    if shorter != longer[:at] + longer[at + 1 :]:
        return False
    is_doubled = longer == typed and at > 0 and typed[at] == typed[at - 1]
    is_inside = 0 < at < len(shorter)
    return is_long_enough or is_doubled or is_inside


def shorten(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
