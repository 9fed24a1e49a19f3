"""One step of a calculation for the page, with the steps that it rests on."""

from __future__ import annotations

from ..documents.diagnostics import NOWHERE, fault, located, printable
from ..expressions.typeset import as_mathml
from ..output.locales import ENGLISH, Locale
from ..output.members import knowing_members
from ..output.report.blocks import typesetter
from ..output.report.blocks import work as worked_out
from ..output.report.series import Drawable
from ..results.result import Result
from ..studies.compare import compare
from ..studies.sensitivity import sensitivities_of
from ..tracing.folding import Folding
from ..tracing.step import Step
from .drafts import Draft, Json, member
from .live import Live
from .messages import keys_in_form
from .workspace import Work

_MOST_CHILDREN = 200
_MOST_SENSITIVITIES = 6


def trace(work: Work, request: Json) -> Json:
    subject = member(request, "subject", dict)
    with work.evaluated(Draft.read(request)) as live:
        run = _run_of(live, member(subject, "standard", str))
        whole = _step_of(run, member(subject, "name", str), member(subject, "at", dict))
        step = whole if request.get("full") else Folding().of(whole)
        locale = knowing_members(ENGLISH, [run])
        return {
            **_described(live, locale, step),
            "children": [_described(live, locale, child) for child in step.children[:_MOST_CHILDREN]],
            "left_out": max(len(step.children) - _MOST_CHILDREN, 0),
            "sensitivities": _sensitivities(live, run, whole),
        }


def _run_of(live: Live, standard: str) -> Drawable:
    """A number of a comparison may be of a standard that the case does not list."""
    runs = [run for run in live.runs if run.standard.id == standard]
    if not runs:
        runs = [each for each in compare(live.require_assessment().case).results if each.standard.id == standard]
    if not runs:
        raise fault("name", f"{standard} no longer runs on this case", hint="Click another number.")
    return runs[0]


def _step_of(run: Drawable, name: str, at: dict[str, str]) -> Step:
    if isinstance(run, Result):
        return run.trace(name, **at)
    if name not in run.standard.definitions:
        raise fault("name", "the case has no result yet", hint="Correct its errors, or click another number.")
    axes = run.standard.axes_of(name)
    with located("name", NOWHERE, name):
        mask = run.evaluator.selection({axis: label for axis, label in at.items() if axis in axes})
    for index in run.evaluator.indices(axes, mask):
        return run.tracer.step(name, index)
    raise fault("name", "it has no elements in this case", key=name, hint="Click another number.")


def _described(live: Live, locale: Locale, step: Step) -> Json:
    """`symbol`, `value`, `equation` and `condition` are MathML, with their text escaped; all else is plain text."""
    standard, worked = step.tracer.standard, worked_out(locale, step)
    head = step.aliases[0] if step.aliases else step
    setter = typesetter(locale, standard)
    brief = (setter.symbol(head.name),) if step.kind != "check" else ()
    return {
        "subject": {"standard": standard.id, "name": head.name, "at": head.at},
        "title": worked.title,
        "symbol": printable(as_mathml(brief)),
        "value": printable(as_mathml(setter.row(step.shown))) if step.shown else "",
        "equation": printable(as_mathml(worked.equation)),
        "condition": printable(as_mathml(worked.condition)),
        "notes": worked.notes,
        "source": worked.source,
        "keys": keys_in_form(live, step.path) if step.path else None,
        "is_leaf": not step.children,
    }


def _sensitivities(live: Live, run: Drawable, step: Step) -> list[Json]:
    slopes = list(sensitivities_of(run, step).items())[:_MOST_SENSITIVITIES] if isinstance(run, Result) else []
    return [{"path": path, "keys": keys_in_form(live, path), "text": f"{slope:+.2f}"} for path, slope in slopes]
