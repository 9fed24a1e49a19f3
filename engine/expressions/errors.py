"""Faults in a piece of text, before anyone knows which file it came from."""

from collections.abc import Iterable
from difflib import get_close_matches


class TextError(Exception):
    """What is wrong with a formula, unit or quantity, and how to mend it."""

    def __init__(self, message: str, mend: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.mend = mend


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """Return "Did you mean …?" for the nearest known word, or else `otherwise`."""
    names = list(known)
    by_folded = {name.casefold(): name for name in names}
    near = get_close_matches(word[:100].casefold(), by_folded, n=1, cutoff=0.6)
    if not near:
        return otherwise
    alike = [f"'{name}'" for name in dict.fromkeys(names) if name.casefold() == near[0]]
    return f"Did you mean {' or '.join(alike)}?"


def one_of(word: str, known: Iterable[str]) -> str:
    """A suggestion, followed by the choices where they are few."""
    names = list(known)
    shown = ", ".join(names[:20]) + (", …" if len(names) > 20 else "")
    return f"{suggest(word, names)} Use one of: {shown}.".strip() if names else ""


def shorten(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
