"""The JSON record: inputs, standards and every result, in bytes that depend on nothing else."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping
from typing import Any

from ..expressions.quantities import spelt_for_json
from ..expressions.typeset import as_text
from ..expressions.units import ONE
from ..results.assessment import Assessment, Skipped
from ..results.findings import Check, Notice
from ..results.result import Result
from ..results.wording import IN_ENGLISH
from ..standard.model.provenance import Source
from ..standard.model.standard import Standard, condition_as_text, usual_sizes
from ..studies.compare import role_steps
from ..studies.differences import differences
from ..tracing.step import Step
from ..version import VERSION

RECORD_FORMAT = 1


def to_record(assessment: Assessment) -> dict[str, Any]:
    """The record as plain data."""
    record = {
        "format": RECORD_FORMAT,
        "engine": VERSION,
        "verdict": assessment.verdict,
        "results": [spelt_for_json(_result(result)) for result in assessment.results],
        "skipped": [_skipped(each) for each in assessment.skipped],
        "differences": [each.as_data() for each in differences(assessment)],
        "inputs": json.loads(json.dumps(assessment.case.to_dict(), sort_keys=True)),
    }
    return {**record, "digest": digest_of(record)}


def digest_of(record: Mapping[str, Any]) -> str:
    """A hash that reveals an edit. It is not a signature, since anyone can compute it again."""
    content = {key: _canonical(value) for key, value in record.items() if key != "digest"}
    return "sha256:" + hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _canonical(node: Any) -> Any:
    # Other programs write 92.0 as 92, which changes nothing.
    if isinstance(node, dict):
        return {key: _canonical(value) for key, value in node.items()}
    if isinstance(node, list):
        return [_canonical(value) for value in node]
    return float(node) if type(node) is int and abs(node) < 1e300 else node


def _result(result: Result) -> dict[str, Any]:
    standard, governing = result.standard, result.governing
    return {
        "standard": standard.id,
        "title": standard.title,
        "verdict": result.verdict,
        "utilisation": result.utilisation,
        "governing": _check(governing) if governing else None,
        "notices": [_notice(standard, notice) for notice in result.notices],
        "departures": [each.as_data() for each in result.departures],
        "roles": {role: _brief_step(step) for role, step in role_steps(result).items()},
        "checks": [_check(check) for check in result.checks],
        "values": {
            name: {
                "unit": value.unit,
                "axes": list(value.axes),
                "labels": list(map(list, value.labels)),
                "data": value.data,
            }
            for name, value in result.values.items()
        },
        "reference": standard.reference,
        "files": dict(standard.files),
        "formulas": dict(formulas_of(standard)),
        "declarations": dict(declarations_of(standard)),
        "revisions": revisions_of(standard),
    }


def _check(check: Check) -> dict[str, Any]:
    numbers = {"value": check.value, "limit": check.limit, "unit": check.unit, "utilisation": check.utilisation}
    return {"id": check.id, "at": dict(check.at), **numbers, "verdict": check.verdict}


def source_data(source: Source | None) -> dict[str, str] | None:
    if source is None:
        return None
    data = {"ref": source.ref, "at": source.at, "basis": source.basis, "printed": source.printed}
    return data | {"rule_of": source.rule_of} if source.rule_of else data


def _notice(standard: Standard, notice: Notice) -> dict[str, Any]:
    message, at = IN_ENGLISH.notice(standard, notice), [dict(each) for each in notice.at]
    return {"kind": notice.kind, "id": notice.id, "message": message, "at": at, "source": source_data(notice.source)}


def _skipped(skipped: Skipped) -> dict[str, Any]:
    return {"standard": skipped.standard.id, "reasons": list(skipped.reasons), "missing": list(skipped.missing)}


def _brief_step(step: Step) -> dict[str, Any]:
    return {"name": step.name, "at": step.at, "value": step.value, "unit": step.unit}


def formulas_of(standard: Standard) -> Iterator[tuple[str, str]]:
    """Every formula, default, table row and condition as text, so that two records can be compared alone."""
    for name, definition in standard.definitions.items():
        if not definition.input:
            yield name, as_text(definition.expression)
        elif definition.input.default:
            yield name, f"default {definition.input.default}"
    for name, table in standard.tables.items():
        for row in table.rows:
            for column, cell in zip(table.columns, row.cells, strict=True):
                yield f"{name}.{column.name}({row.label})", column.show(cell)
    for condition in (each for each in standard.conditions.values() if not each.usual):
        yield f"{condition.kind}.{condition.name.removeprefix('results.')}", condition_as_text(condition)


def revisions_of(standard: Standard) -> list[dict[str, Any]]:
    return [{"since": each.since, "of": list(each.names), "why": each.why} for each in standard.revisions]


def declarations_of(standard: Standard) -> Iterator[tuple[str, str]]:
    """Everything besides the formulas that decides a result or a notice. Only wording and comments are left out."""
    for name, definition in standard.definitions.items():
        parts = [(definition.declared_unit or ONE).text, *(source.basis for source in definition.sources if source)]
        if spec := definition.input:
            parts += [spec.path, spec.allowed, *usual_sizes(definition)]
        yield name, "; ".join(filter(None, parts))
    for name, table in standard.tables.items():
        keys = [f"{key.name} {key.match} {key.shared_edge}".strip() for key in table.keys]
        yield name, "; ".join([*keys, *(row.source.basis for row in table.rows if row.source)])
    for name, axis in standard.axes.items():
        groups = [f"{each.label} of {each.each} {as_text(each.where) if each.where else ''}" for each in axis.groups]
        listed = [axis.path, axis.label_key, axis.absent] if axis.path else []
        listed += [f"{path}: {', '.join(labels)}" for path, labels in axis.instead]
        yield name, "; ".join(map(str.strip, [*axis.labels, *listed, *groups, *map(as_text, axis.ends), axis.order_by]))
    for name, function in standard.functions.items():
        yield name, function.source.basis if function.source else ""
    for symbol, unit in standard.units.items():
        yield f"units.{symbol}", f"{unit.factor} {unit.dimension}"
    for name, part in standard.parts.items():
        yield f"parts.{name}", as_text(part.when)
    for condition in (each for each in standard.conditions.values() if not each.usual):
        basis = condition.source.basis if condition.source else ""
        yield (
            f"{condition.kind}.{condition.name}",
            "; ".join(filter(None, [(condition.declared_unit or ONE).text, basis, *condition.keys])),
        )
    yield "compare.roles", f"{standard.compare_by} {standard.roles}"
    for check, declared in standard.utilisations.items():
        yield f"compare.utilisations.{check}", f"{declared.values} {declared.where}"
    yield "standing.basis", "; ".join([*(each.basis for each in standard.standings), *map(str, standard.overlays)])


def trace_data(root: Step, depth: int) -> dict[str, Any]:
    """The steps as a flat list that refers to itself by label, since a trace is a graph."""
    return {"root": root.label, "steps": [_step(step) for step in root.within(depth)]}


def _step(step: Step) -> dict[str, Any]:
    texts = ("label", "kind", "title", "formula", "numbers", "branch", "path", "reason")
    return {
        **_brief_step(step),
        **{key: getattr(step, key) for key in texts},
        "rows": [{"table": table, "row": row, "source": source_data(source)} for table, row, source in step.rows],
        "functions": [{"name": name, "source": source_data(source)} for name, source in step.functions.items()],
        "follows": step.follows,
        "governs": step.governs,
        "source": source_data(step.source),
        "location": str(step.location),
        "children": [child.label for child in step.children],
    }
