"""Numbers with units: reading them as engineers write them, and printing them."""

from __future__ import annotations

import json
import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from .. import limits
from .errors import TextError, shorten
from .tolerance import TOLERANCE
from .units import (
    FROM_SUPERSCRIPT,
    NUMBER,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Unit,
    differ_by_an_angle,
    parse_unit,
    parse_unit_for,
)

_MINUS_SIGNS = str.maketrans("−–‐‑", "----")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)"
    r"(?P<digits>[0-9]{1,3}(?:[\s'’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*\.?|[.,][0-9]+)"
    r"(?P<exponent>[eE][-+]?[0-9]{1,3}(?![0-9]))?"
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+") for mark in ".,"}
_POWER_OF_TEN = re.compile(
    r"(?P<sign>[-+]?)(?:(?P<factor>[0-9]+(?:[.,][0-9]+)?)\s*[·⋅∙×xXхХ*]\s*)?10"
    r"(?:\s*(?:\^|\*\*)\s*(?:(?P<plain>[-+]?[0-9]+)|\((?P<bracketed>[-+]?[0-9]+)\))|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))"
)
_FRACTION = re.compile(
    r"(?P<sign>[-+]?)(?:(?P<whole>[0-9]+)(?:\s+|-))?(?P<above>[0-9]+)[/⁄](?P<below>[0-9]+)(?![0-9.,/])"
)
_FRACTION_SIGN = re.compile("[¼½¾⅛⅜⅝⅞]")
_DRAWING_MARK = re.compile(r"\s*(?:(?P<diameter>[Øø⌀∅])|(?P<radius>R))\s*(?=[0-9.,])")


class Quantity(NamedTuple):
    """A quantity as it was written. The decimal keeps the number of digits."""

    number: Decimal
    unit: Unit

    @property
    def si(self) -> float:
        return float(self.unit.to_si(float(self.number)))


def parse_quantity(text: str, own_units: Mapping[str, Unit] | None = None) -> Quantity:
    """Read `12 000 kg`, `1,8 m`, `2·10^7` or `0.35`; refuse what could be read in two ways."""
    return _parse_quantity(text, lambda unit_text: parse_unit(unit_text, own_units))


def parse_quantity_for(text: str, wanted: Unit, *, bare: bool = False) -> Quantity:
    """Read a quantity that should be of this unit's kind. With `bare`, a number alone is taken to be in that unit."""
    return _parse_quantity(text, lambda unit: wanted if bare and not unit else parse_unit_for(unit, wanted))


def _parse_quantity(text: str, read_unit: Callable[[str], Unit]) -> Quantity:
    if len(text) > limits.QUANTITY_LENGTH:
        raise TextError(
            f"the quantity is longer than {limits.QUANTITY_LENGTH} characters",
            "Write only a number and its unit, like 12.5 mm.",
        )
    plain = _plainly_spelt(text)
    if fraction := _FRACTION.match(plain):
        return _in_inches(text, fraction, read_unit(plain[fraction.end() :].strip()))
    match = _NUMBER.match(plain)
    if not match:
        raise TextError(f"'{shorten(text)}' is not a finite number", "Write a number and its unit, like 12.5 mm.")
    unit_text = plain[match.end() :].strip()
    if re.match(r"[-:/][0-9]", unit_text):
        raise _no_single_number(text)
    digits = _plain_digits(match["digits"], unit_text, bool(match["exponent"]))
    if unit_text in ("1", "-"):
        raise TextError(f"cannot read '{shorten(text)}'", "Write one number, then its unit if it has one.")
    unit = read_unit("1" + unit_text if unit_text.startswith("/") else unit_text)
    written = Quantity(Decimal(match["sign"] + digits + (match["exponent"] or "")), unit)
    if not math.isfinite(written.si):
        raise TextError(f"'{shorten(text)}' is too large to compute with", "Check the exponent.")
    if unit.zero and written.si < 0:
        raise TextError(
            f"'{shorten(text)}' is below absolute zero",
            "Check the sign and the unit. If you mean a difference of temperature, write it in K.",
        )
    return written


def _no_single_number(text: str) -> TextError:
    hint = "Write one decimal number. Only inches may have a fraction, like 61/64 in or 1 1/2 in."
    return TextError(f"'{shorten(text)}' is a date, a range or a fraction, not a number", hint)


def _in_inches(text: str, fraction: re.Match[str], unit: Unit) -> Quantity:
    """Accept only proper fractions of an inch, since 920/840 mm may be two sizes and 11/2 in may mean 1 1/2 in."""
    above, below, inch = int(fraction["above"]), int(fraction["below"]), parse_unit("in")
    if (unit.factor, unit.dimension) != (inch.factor, inch.dimension) or not 0 < above < below:
        raise _no_single_number(text)
    size = int(fraction["whole"] or 0) + Decimal(above) / below
    return Quantity(-size if fraction["sign"] == "-" else size, unit)


def _plainly_spelt(text: str) -> str:
    """Rewrite a number in plain characters: a hyphen for the minus sign, 2e7 for 2·10^7, and 1 1/2 for 1½."""
    spelt_out = _FRACTION_SIGN.sub(
        lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text.translate(_MINUS_SIGNS)
    )
    return _with_plain_exponent(spelt_out.strip())


def _with_plain_exponent(text: str) -> str:
    power = _POWER_OF_TEN.match(text)
    if not power:
        return text
    exponent = power["plain"] or power["bracketed"] or power["raised"].translate(FROM_SUPERSCRIPT)
    return f"{power['sign']}{power['factor'] or 1}e{exponent}{text[power.end() :]}"


def split_drawing_mark(text: str) -> tuple[str, str]:
    """What a leading Ø or R says ("diameter", "radius" or nothing), and the quantity after it."""
    mark = _DRAWING_MARK.match(text)
    return (mark.lastgroup or "", text[mark.end() :]) if mark else ("", text)


def is_bare_number(text: str) -> bool:
    """Whether this is written like a number that has no unit."""
    plain = _plainly_spelt(split_drawing_mark(text)[1])
    return bool(re.fullmatch(r"[-+]?[0-9.,\s'’]+([eE][-+]?[0-9]+)?", plain) or _FRACTION.fullmatch(plain))


def _plain_digits(digits: str, unit_text: str, has_exponent: bool) -> str:
    spaced = re.search(r"[\s'’]", digits)
    digits = re.sub(r"[\s'’]", "", digits)
    marks = [character for character in digits if character in ".,"]
    if marks == [","] and not spaced and not has_exponent and _GROUPED[","].fullmatch(digits):
        # With three decimals the point could be taken for a thousands mark in its turn.
        spellings = (digits.replace(",", ""), f"{digits.replace(',', '.')}0")
        whole, decimal = (f"{each} {unit_text}".strip() for each in spellings)
        raise TextError(
            f"'{digits}' is ambiguous: the comma may mark thousands or decimals", f"Write {whole} or {decimal}."
        )
    if len(marks) <= 1:
        return digits.replace(",", ".")
    whole, _, fraction = (digits, "", "") if len(set(marks)) == 1 else digits.rpartition(marks[-1])
    if not _GROUPED[marks[0]].fullmatch(whole):
        raise TextError(
            f"cannot read the number '{digits}'", "Use one decimal point or comma, and no marks between the thousands."
        )
    return whole.replace(marks[0], "") + "." + fraction


def is_convertible(given: Unit, wanted: Unit) -> bool:
    if wanted.dimension == TEMPERATURE and given.text in ("K", "К"):
        return True
    # A bare 1 where per cent is asked for could mean 1 % or 100 %.
    return given.dimension == wanted.dimension and (bool(given.text) or wanted.factor == 1)


def require_dimension(written: Quantity, unit: Unit) -> None:
    """Refuse a quantity that cannot be converted to `unit`."""
    if is_convertible(written.unit, unit):
        return
    if not written.unit.text:
        raise TextError(f"{written.number} has no unit", f"Add the unit, like '{written.number} {unit.text}'.")
    if unit.dimension == NUMBER:
        raise TextError(
            f"a pure number is needed here, but {written.number} has the unit {written.unit.text}", "Remove the unit."
        )
    raise TextError(
        f"wrong dimension: {written.number} {written.unit.text} cannot be converted to {unit.text}",
        f"Give it in {unit.text} or another unit of the same kind. {_why_apart(written.unit, unit)}".strip(),
    )


def _why_apart(given: Unit, wanted: Unit) -> str:
    if {given.dimension, wanted.dimension} == {TEMPERATURE, TEMPERATURE_DIFFERENCE}:
        return "°C and °F are temperatures; K, Δ°C and Δ°F are differences."
    if differ_by_an_angle(given.dimension, wanted.dimension):
        return "A speed of rotation is given in rpm, rev/s or rad/s, and a frequency in Hz or 1/min."
    return ""


def to_si(text: str, unit: Unit, *, bare: bool = False) -> float:
    """Read a quantity of `unit`'s dimension. With `bare`, a number alone is taken to be in `unit`."""
    written = parse_quantity_for(text, unit, bare=bare)
    require_dimension(written, unit)
    return written.si


def spelt_for_json(data: Any) -> Any:
    """Replace each infinity with the word "unlimited", because JSON has no infinity."""
    if isinstance(data, dict):
        return {key: spelt_for_json(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [spelt_for_json(value) for value in data]
    return "unlimited" if data == math.inf else data


def to_json(data: Any) -> str:
    # ASCII survives a shell that decodes a redirected stream in its own code page.
    return json.dumps(spelt_for_json(data), allow_nan=False, indent=1) + "\n"


def format_number(number: float, digits: int = 5) -> str:
    """Round to significant digits, keeping whole numbers whole."""
    if math.isinf(number):
        return "∞"
    if 10**digits <= abs(number) + 0.5 < 1e10:
        return f"{number:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{number + 0.0:.{digits}g}")


def format_quantity(si: float, unit: Unit, digits: int = 5) -> str:
    """Write an SI number in this unit, as a case would give it."""
    return f"{format_number(unit.from_si(si), digits)} {unit.text}".strip()


def format_rounded(number: float, digits: int) -> str:
    """Like `format_number`, but a number that was rounded keeps its trailing zeros: 31.0 for 30.98, 92 for 92."""
    text = format_number(number, digits)
    if (
        "e" in text
        or math.isinf(number)
        or math.isclose(float(text), number, rel_tol=1e-12)
        or abs(float(text)) >= 10 ** (digits - 1)
    ):
        return text
    return f"{number:#.{digits}g}"


def digits_to_tell_apart(first: float, second: float, digits: int = 4) -> int:
    """Enough digits that a near miss shows: 92.02 against 92, never 92 against 92."""
    if math.isclose(first, second, rel_tol=TOLERANCE) or math.isinf(first - second):
        return digits
    while digits < 17 and format_number(first, digits) == format_number(second, digits):
        digits += 1
    return digits


def format_utilisation(utilisation: float | None) -> str:
    if utilisation is None:
        return "–"
    if abs(utilisation) >= 1e5:
        return format_number(utilisation, 3)
    decimals = 3
    while utilisation != 1 and decimals < 16 and round(utilisation, decimals) == 1:
        decimals += 1
    return f"{utilisation:.{decimals}f}"
