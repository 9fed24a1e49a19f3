"""One step of a calculation for the page, with the steps that it rests on."""

from __future__ import annotations

from ..documents.diagnostics import NOWHERE, fault, located, printable
from ..expressions.typeset import as_mathml
from ..output.locales import ENGLISH, Locale
from ..output.report.blocks import typesetter, worked_step
from ..output.report.series import Drawable
from ..results.member_descriptions import with_member_descriptions
from ..results.result import Result
from ..studies.compare import compare
from ..studies.sensitivity import sensitivities_of
from ..tracing.folding import Folding
from ..tracing.step import Step
from .drafts import Draft, Json, request_field
from .evaluated_draft import EvaluatedDraft
from .messages import keys_in_form
from .workspace import RequestContext

_MOST_CHILDREN = 200
_MOST_SENSITIVITIES = 6


def trace(context: RequestContext, request: Json) -> Json:
    subject = request_field(request, "subject", dict)
    with context.evaluated(Draft.read(request)) as evaluated:
        run = _run_of(evaluated, request_field(subject, "standard", str))
        whole = _step_of(run, request_field(subject, "name", str), request_field(subject, "at", dict))
        step = whole if request.get("full") else Folding().of(whole)
        locale = with_member_descriptions(ENGLISH, [run])
        return {
            **_described(evaluated, locale, step),
            "children": [_described(evaluated, locale, child) for child in step.children[:_MOST_CHILDREN]],
            "left_out": max(len(step.children) - _MOST_CHILDREN, 0),
            "sensitivities": _sensitivities(evaluated, run, whole),
        }


def _run_of(evaluated: EvaluatedDraft, standard: str) -> Drawable:
    """The run of this standard. A number in a comparison may belong to a standard that the case does not list."""
    runs = [run for run in evaluated.runs if run.standard.id == standard]
    if not runs:
        runs = [each for each in compare(evaluated.require_assessment().case).results if each.standard.id == standard]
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
    raise fault("name", "it has no value in this case", key=name, hint="Click another number.")


def _described(evaluated: EvaluatedDraft, locale: Locale, step: Step) -> Json:
    """Describe a step. `symbol`, `value`, `equation` and `condition` are escaped MathML, and all else is plain text."""
    standard, worked = step.tracer.standard, worked_step(locale, step)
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
        "keys": keys_in_form(evaluated, step.path) if step.path else None,
        "is_leaf": not step.children,
    }


def _sensitivities(evaluated: EvaluatedDraft, run: Drawable, step: Step) -> list[Json]:
    slopes = list(sensitivities_of(run, step).items())[:_MOST_SENSITIVITIES] if isinstance(run, Result) else []
    return [{"path": path, "keys": keys_in_form(evaluated, path), "text": f"{slope:+.2f}"} for path, slope in slopes]
