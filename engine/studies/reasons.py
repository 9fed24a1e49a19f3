"""Why a variant of a study is inconclusive.

As with their departures, variants are put in classes, and the reason of a class is that of its first variant. So it
leaves out the numbers, which differ within a class.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator

from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import OUTSIDE, Array
from ..evaluation.outcome import CONSEQUENCES, INCONCLUSIVE, somewhere
from ..evaluation.verdict import Judgement
from ..expressions.tree import Cases, Lookup, Outside, Root, walk
from ..results.findings import Notice
from ..results.result import Result
from ..results.wording import in_sentences


def marks_of_reasons(evaluator: Evaluator, judgement: Judgement) -> Iterator[tuple[Hashable, Array]]:
    """Named arrays whose last dimension is the variants'. Variants that are alike in all have the same reasons."""
    lacks_an_answer = False
    for name, outcome in judgement.outcomes.items():
        forces = CONSEQUENCES[outcome.condition.kind]
        if forces.violated == INCONCLUSIVE and outcome.least_verdict is not None:
            yield name, outcome.unsettled
        if forces.outside and (outside := outcome.flagged(OUTSIDE)).any():
            lacks_an_answer = True
            yield (name, "outside"), somewhere(outside)
    for name, field in list(evaluator.values.items()) if lacks_an_answer else ():
        definition = evaluator.standard.definitions.get(name)
        if definition and field.flags is not None and field.varies and (field.flags & OUTSIDE).any():
            for number, node in enumerate(walk(definition.expression)):
                if isinstance(node, Lookup | Root) and (flags := evaluator.field(node).flags) is not None:
                    yield (name, number), somewhere(flags != 0)
                elif isinstance(node, Cases) and any(isinstance(each.then, Outside) for each in node.branches):
                    tests = [evaluator.field(each.when).data for each in node.branches if each.when]
                    yield from (((name, number, place), test) for place, test in enumerate(tests))


def reasons_in_brief(results: Iterable[Result]) -> str:
    lines = (_in_brief(result, notice) for result in results for notice in result.noticed("scope", "validity"))
    return in_sentences(dict.fromkeys(lines))


def _in_brief(result: Result, notice: Notice) -> str:
    if notice.localised:
        return result.standard.text_of(notice.id, notice.localised) + (
            f" ({', '.join(notice.keys)})" if notice.keys else ""
        )
    return notice.message if notice.summary is None else notice.summary
