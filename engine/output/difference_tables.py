"""Why the methods differ at one place: their factors side by side, and the reasons in sentences."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

from ..expressions.quantities import format_rounded
from ..expressions.units import ONE, Unit
from ..standard.model.factors import UNEXPLAINED
from ..studies.breakdown import Breakdown, Part
from ..studies.differences import MethodDifference, divides, title_of_factor
from .grids import NO_NUMBER, Cell, Grid, utilisation_cell
from .locales import Locale

_TORSION = "torsion"
_WORTH_DIVIDING = 1.05  # in a smaller ratio the stages mostly cancel, so none of them explains it
_MINOR_SHARE = 0.1  # of all the changes together; a smaller one stays out of the sentence


def by_place(found: Sequence[MethodDifference]) -> list[list[MethodDifference]]:
    places: dict[tuple[tuple[str, str], ...], list[MethodDifference]] = {}
    for each in found:
        places.setdefault(tuple(each.at.items()), []).append(each)
    return list(places.values())


def is_noticeable(ratio: float) -> bool:
    return abs(ratio - 1) >= 5e-4


def ratio_text(locale: Locale, ratio: float) -> str:
    return locale.decimal(f"{ratio:.3f}" if 0.01 <= ratio < 100 else format_rounded(ratio, 3))


def factor_title(locale: Locale, difference: MethodDifference, name: str) -> str:
    return title_of_factor(locale, [difference.reference.result, difference.own.result], name)


def has_factors(differences: Sequence[MethodDifference]) -> bool:
    return any(each.own.factors or each.reference.factors for each in differences)


def factor_grid(locale: Locale, differences: Sequence[MethodDifference]) -> Grid:
    """A row for each factor and stage, with each method's value and then each ratio to the reference."""
    methods = [differences[0].reference, *(each.own for each in differences)]
    results = [each.result for each in methods]
    reference, *others = names = [locale.short_title(result.standard) for result in results]
    ratios = [locale("Ratio for {method}", method=each) for each in others]
    words = {"place": locale.at(results[0].standard, differences[0].at), "reference": reference}
    if words["place"]:
        title = locale("Factors of the utilisation at {place}, and their ratios to {reference}", **words)
    else:
        title = locale("Factors of the utilisation, and their ratios to {reference}", **words)
    grid = Grid(title, [Cell(locale("Factor")), *(Cell(text, numeric=True) for text in (*names, *ratios))])

    def add(heading: str, parts: Sequence[Part | None], unit: Unit, found: Sequence[float | None]) -> None:
        shown = [_value(locale, part, unit) for part in parts]
        cells = [NO_NUMBER if each is None else Cell(ratio_text(locale, each), numeric=True) for each in found]
        grid.add([Cell(heading), *shown, *cells], differences[0].at)

    for name in dict.fromkeys(name for result in results for name in result.standard.factors):
        parts = [each.factors.get(name) for each in methods]
        if not any(parts):
            continue
        unit = next(part.unit for part in parts if part)
        heading = unit.heading(title_of_factor(locale, results, name))
        add(heading, parts, unit, [each.factors.get(name) for each in differences])
        declared = (each.standard.factors[name].stages for each in results if name in each.standard.factors)
        stages = dict.fromkeys(stage for each in declared for stage in each)
        for number, stage in enumerate(each for each in stages if any(part and each in part.stages for part in parts)):
            heading = title_of_factor(locale, results, stage)
            add(
                f"+ {heading}" if number else locale("{stage} alone", stage=heading),
                [part.stages.get(stage) if part else None for part in parts],
                unit,
                [each.stages.get(name, {}).get(stage) for each in differences],
            )
    if any(is_noticeable(each.factors.get(UNEXPLAINED, 1)) for each in differences):
        add(
            locale("Not explained"), [None] * len(methods), ONE, [each.factors.get(UNEXPLAINED) for each in differences]
        )
    shares = [utilisation_cell(locale, each.result, each.check) for each in methods]
    totals = [Cell(ratio_text(locale, each.ratio), numeric=True) for each in differences]
    grid.add([Cell(locale("Utilisation")), *shares, *totals], differences[0].at)
    return grid


def _value(locale: Locale, part: Part | None, of_row: Unit) -> Cell:
    """A value in the unit of its row. One of another dimension has its own unit beside it."""
    if part is None:
        return NO_NUMBER
    unit = of_row if of_row.dimension == part.unit.dimension else part.unit
    number = locale.number(float(unit.from_si(part.value)), 4)
    return Cell(number if unit is of_row else f"{number} {unit.pretty}".strip(), numeric=True)


def how_to_read(locale: Locale, differences: Sequence[MethodDifference]) -> str:
    text = locale("Each ratio is the effect on the utilisation, so a higher limit gives a ratio below 1.")
    text += " " + locale("A dash means that the method has no such factor.")
    if any(stages for each in differences for stages in each.stages.values()):
        text += " " + locale("A row with + includes the stages above it, but its ratio is that of this stage alone.")
    return text


def reasons(locale: Locale, difference: MethodDifference) -> str:
    """What makes most of the difference, said of the method with the higher utilisation."""
    power = 1 if difference.ratio >= 1 else -1
    higher, lower = (_name(locale, each) for each in (difference.own, difference.reference)[::power])
    if not is_noticeable(difference.ratio):
        sentences = [locale("{first} and {second} give the same utilisation.", first=higher, second=lower)]
    else:
        ratio = difference.ratio**power
        times = locale.decimal(format_rounded(ratio, 3 if ratio >= 1.01 else 4))
        text = locale(
            "{higher} gives {times} times the utilisation that {lower} gives.", higher=higher, times=times, lower=lower
        )
        sentences = [text]
    effects = {names: ratio**power for names, ratio in _taken_together(difference).items() if is_noticeable(ratio)}
    whole = sum(abs(math.log(each)) for each in effects.values())
    main = [names for names, effect in effects.items() if abs(math.log(effect)) >= _MINOR_SHARE * whole]
    main = sorted((names for names in main if names != (UNEXPLAINED,)), key=lambda each: -abs(math.log(effects[each])))
    raising = [_clause(locale, difference, names, effects[names]) for names in main if effects[names] > 1]
    lowering = [_clause(locale, difference, names, effects[names]) for names in main if effects[names] < 1]
    if raising:
        sentences.append(locale("In {method}, {reasons}.", method=higher, reasons=_listed(locale, raising)))
    if lowering:
        sentences.append(locale("On the other hand, {reasons}.", reasons=_listed(locale, lowering)))
    for names in main:
        stages = {stage: ratio**power for stage, ratio in difference.stages.get(names[0], {}).items()}
        if len(stages) > 1 and difference.factors[names[0]] ** power > _WORTH_DIVIDING:
            stage = max(stages, key=stages.__getitem__)
            text = locale(
                "The stage “{stage}” adds most to the difference in the {factor} (a factor of {times}).",
                stage=factor_title(locale, difference, stage),
                factor=_in_a_sentence(factor_title(locale, difference, names[0])),
                times=ratio_text(locale, stages[stage]),
            )
            sentences.append(text)
    return " ".join(sentences)


def _taken_together(difference: MethodDifference) -> Mapping[tuple[str, ...], float]:
    """Join the factors that mean little alone: torsion with its moment, and one that a method has inside another."""
    staged = next((name for name, stages in difference.stages.items() if stages), "")
    inside = {_TORSION: staged, **difference.reference.inside, **difference.own.inside}
    groups = {name: [name] for name in difference.factors}
    for name, outer in inside.items():
        if name in groups and outer in groups and name != outer and is_noticeable(difference.factors[name]):
            groups[outer] += groups.pop(name)
    return {tuple(names): math.prod(difference.factors[name] for name in names) for names in groups.values()}


def _clause(locale: Locale, difference: MethodDifference, names: Sequence[str], effect: float) -> str:
    first, *others = (_in_a_sentence(factor_title(locale, difference, name)) for name in names)
    factor = locale("{factor} with {other}", factor=first, other=_listed(locale, others)) if others else first
    parts = {"factor": factor, "times": ratio_text(locale, max(effect, 1 / effect))}
    if (effect > 1) != divides([difference.reference.result, difference.own.result], names[0]):
        return locale("the {factor} is {times} times as high", **parts)
    return locale("the {factor} is {times} times as low", **parts)


def checks_behind(locale: Locale, differences: Sequence[MethodDifference]) -> str:
    """Name each method's check. Titles differ even for the same thing, so a method's first check is its usual one."""
    methods = [differences[0].reference, *(each.own for each in differences)]
    titles = [locale.check_title(each.result, each.check) for each in methods]
    if len(set(titles)) == 1:
        return locale("In each method, the check “{check}” governs here.", check=titles[0])
    named = [
        locale("“{check}” in {method}", check=title, method=_name(locale, each))
        for title, each in zip(titles, methods, strict=True)
    ]
    if all(each.check.id == next(iter(each.result.standard.utilisations), each.check.id) for each in methods):
        return locale("The checks that govern here are {checks}.", checks=_listed(locale, named))
    return locale("Different checks govern here: {checks}.", checks=_listed(locale, named))


def factors_inside_others(locale: Locale, differences: Sequence[MethodDifference]) -> Iterator[str]:
    methods: dict[tuple[str, str], dict[str, None]] = {}
    for difference in differences:
        for each in (difference.reference, difference.own):
            for pair in each.inside.items():
                inner, outer = (_in_a_sentence(factor_title(locale, difference, name)) for name in pair)
                methods.setdefault((inner, outer), {})[_name(locale, each)] = None
    for (inner, outer), names in methods.items():
        yield locale(
            "In {method}, the {inner} is included in the {outer}. So compare these two factors only together.",
            method=_listed(locale, list(names)),
            inner=inner,
            outer=outer,
        )


def cautions(locale: Locale, difference: MethodDifference) -> Iterator[str]:
    """What keeps the two methods from being compared factor by factor."""
    pair = (difference.reference, difference.own)
    if all(each.is_complete for each in pair) and is_noticeable(rest := difference.factors.get(UNEXPLAINED, 1)):
        yield locale(
            "The factors of {method} do not match those of the reference, so a ratio of {ratio} is not explained.",
            method=_name(locale, difference.own),
            ratio=ratio_text(locale, rest),
        )
    for each in pair:
        method = _name(locale, each)
        if not each.factors:
            yield locale(
                "{method} declares no factors for its governing check, so the difference is not explained.",
                method=method,
            )
        elif not each.is_complete:
            yield locale("The factors that {method} declares explain only a part of its utilisation.", method=method)


def _name(locale: Locale, method: Breakdown) -> str:
    return locale.short_title(method.result.standard)


def _in_a_sentence(title: str) -> str:
    return title[:1].lower() + title[1:] if title[1:2].islower() else title


def _listed(locale: Locale, parts: Sequence[str]) -> str:
    *firsts, last = parts
    return f"{', '.join(firsts)} {locale('and')} {last}" if firsts else last
