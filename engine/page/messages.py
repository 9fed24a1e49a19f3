"""What stands at a field of the form: errors with their hints, doubts that can be confirmed, and what is not used."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ..case.confirmations import OF_AN_OVERLAY, path_of
from ..case.paths import Keys, has
from ..documents.diagnostics import Diagnostic, EmptyKey, RailcalcError
from ..output.report.series import Drawable
from ..results.doubts import without_confirmation
from ..results.notices import condition_notices
from ..results.result import unused_keys
from .drafts import UNSAVED, Json
from .live import Live
from .places import keys_of, rows_of


def keys_in_form(live: Live, path: str) -> Keys:
    label_keys = {axis.path: axis.label_key for each in live.standards for axis in each.axes.values()}
    return keys_of(live.case.data if live.case else live.draft.data, path, label_keys)


def fault_message(live: Live, fault: Diagnostic) -> Json:
    """A fault of another file, such as a standard or a table, says where it is."""
    is_in_form = fault.location.file in (live.draft.file or UNSAVED, "")
    is_in_table = live.case is not None and any(fault.location.file == t.sheet.header.file for t in live.case.tables)
    return {
        "kind": "missing" if fault.code in ("missing", "unnamed") or isinstance(fault, EmptyKey) else "error",
        "keys": keys_in_form(live, fault.key) if is_in_form or is_in_table else (),
        "path": fault.key,
        "where": "" if is_in_form else str(fault.location),
        "message": fault.message[:1].upper() + fault.message[1:],
        "hint": fault.mend,
    }


def messages(live: Live) -> list[Json]:
    found = [fault_message(live, fault) for fault in live.faults]
    for run in live.runs:
        with suppress(RailcalcError):
            found += _doubts(live, run)
    if live.assessment:
        for path in unused_keys(live.assessment.results):
            found.append(
                {"kind": "unused", "keys": keys_in_form(live, path), "path": path, "message": "Given but not used"}
            )
    # What several standards share is said once.
    return list({(each["keys"], each["message"]): each for each in found}.values())


def _doubts(live: Live, run: Drawable) -> Iterator[Json]:
    """They are shown before the case is complete, so that a slip is seen where it is typed."""
    for notice in condition_notices(run.tracer, run.judgement):
        if notice.kind not in ("validity", "confirmed"):
            continue
        outcome = run.judgement.outcomes.get(notice.id)
        if outcome and outcome.condition.kind == "doubts" and notice.keys:
            (path,) = notice.keys
            message = live.locale.notice(run.standard, without_confirmation(notice))
            kind = "confirmed" if notice.kind == "confirmed" else "doubt"
            keys = keys_in_form(live, path_of(path))
            can_confirm = has(run.evaluator.binding.case.data, keys) or path.startswith(("override.", OF_AN_OVERLAY))
            yield {"kind": kind, "keys": keys, "path": path, "message": message, "can_confirm": can_confirm}
        elif live.assessment:
            for at in notice.at:
                message = live.locale.notice(run.standard, replace(notice, at=()))
                yield from ({"kind": "conflict", "keys": row, "message": message} for row in rows_of(run.evaluator, at))
