"""A fault, where it is, and how to correct it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ..expressions.errors import TextError

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Replace the control characters that would disturb a terminal or break an XML file."""
    return _CONTROL.sub("\ufffd", text)


@dataclass(frozen=True)
class Location:
    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


NOWHERE = Location()


@dataclass(frozen=True)
class Diagnostic:
    code: str
    message: str
    location: Location = NOWHERE
    key: str = ""
    mend: str = ""  # the hint; this name is part of the released API
    severity: str = "error"

    def __str__(self) -> str:
        head = ": ".join(part for part in (str(self.location), self.severity, self.key, self.message) if part)
        return printable(f"{head}\n    {self.mend}" if self.mend else head)


class EmptyKey(Diagnostic):
    """A key that has not been filled in. Its code is that of any wrong value."""


class UnknownStandard(Diagnostic):
    """A standard that was not found. Its code is that of any faulty standard."""


class RailcalcError(Exception):
    """Bad or missing input, or a faulty standard. `diagnostics` holds every fault found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        unique = dict.fromkeys(diagnostics)
        self.diagnostics = tuple(sorted(unique, key=lambda each: (each.location.file, each.location.line or 0)))
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


def fault(code: str, message: str, location: Location = NOWHERE, key: str = "", hint: str = "") -> RailcalcError:
    return RailcalcError([Diagnostic(code, message, location, key, hint)])


class located:  # a class, since loading enters it thousands of times
    """Turn a `TextError` in this block into a `RailcalcError` with this location."""

    def __init__(self, code: str, location: Location, key: str = "") -> None:
        self.code, self.location, self.key = code, location, key

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, TextError):
            raise fault(self.code, error.message, self.location, self.key, error.hint) from None


class Faults(list[Diagnostic]):
    """Collects faults, so that one run reports all of them."""

    def add(self, code: str, message: str, location: Location, key: str = "", hint: str = "") -> None:
        self.append(Diagnostic(code, message, location, key, hint))

    def catching(self, code: str = "", location: Location = NOWHERE, key: str = "") -> _Catching:
        """Within this context, a fault is added to the list instead of being raised."""
        return _Catching(self, code, location, key)

    def raise_any(self) -> None:
        if self:
            raise RailcalcError(self)


class _Catching:
    def __init__(self, faults: Faults, code: str, location: Location, key: str) -> None:
        self.faults, self.code, self.location, self.key = faults, code, location, key

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, TextError):
            self.faults.add(self.code, error.message, self.location, self.key, error.hint)
        elif isinstance(error, RailcalcError):
            self.faults.extend(error.diagnostics)
        return isinstance(error, TextError | RailcalcError)
