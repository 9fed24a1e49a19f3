"""The form of a case, made from the inputs that its standards declare."""

from __future__ import annotations

from collections.abc import Iterator

from ..case.paths import get
from ..documents.nodes import to_plain
from ..results.input_help import NAME_HELP, about_input, help_of_block
from ..results.wording import IN_ENGLISH, role_title
from ..standard.model.inputs import Input
from ..standard.model.reachability import list_axis, reachable
from ..standard.model.schemas import DOCUMENT_KEYS
from ..standard.model.standard import Definition, Standard
from ..standard.reading.library import is_shipped
from .drafts import Draft, Json
from .evaluated_draft import EvaluatedDraft
from .messages import messages
from .needs import Needs, needs_of
from .results import symbol_data
from .workspace import RequestContext


def form(context: RequestContext, request: Json) -> Json:
    """Blocks of fields and lists. Each has a `need`: now, optional, or none under the present choices."""
    with context.evaluated(Draft.read(request)) as evaluated:
        needs = needs_of(evaluated.runs, request.get("expected") or ())
        blocks: dict[str, Json] = {}
        for standard in evaluated.standards:
            _add_inputs(blocks, standard, needs)
        tables = {each.path: each for each in evaluated.case.tables} if evaluated.case else {}
        for listed in (each for block in blocks.values() for each in block["lists"].values()):
            if evaluated.case and listed["path"] in tables:
                listed["table_rows"] = to_plain(get(evaluated.case.data, listed["keys"]))
        return {
            # None keeps the form as it stands while a standard's file or a table is being corrected.
            "blocks": list(_in_order(blocks, evaluated))
            if evaluated.standards or not evaluated.draft.data.get("standards")
            else None,
            "document_keys": DOCUMENT_KEYS,
            "required": list(needs.required),
            "defaults": [{"keys": keys, **default} for keys, default in needs.defaults.items()],
            "messages": messages(evaluated),
        }


def _add_inputs(blocks: dict[str, Json], standard: Standard, needs: Needs) -> None:
    """Where several standards read one key, the first describes it, and the choices of all are offered."""
    # A shipped module's rules also guard keys that only its other users read.
    used = reachable(standard, with_rules=not is_shipped(standard.path))
    for name, definition in standard.definitions.items():
        spec = definition.input
        if spec is None or name not in used:
            continue
        block = _block(blocks, standard, (spec.list_path or spec.path).rpartition(".")[0], needs)
        fields = block["fields"]
        if axis := list_axis(standard, definition):
            fields = block["lists"].setdefault(spec.list_path, _list(standard, axis, needs))["columns"]
        described = fields.setdefault(spec.path, _field(standard, definition, spec, needs))
        described["choices"] = list(dict.fromkeys([*described["choices"], *spec.choices]))
        described["labels"] = {each: IN_ENGLISH.label(standard, each) for each in spec.choices} | described["labels"]


def _heading(standard: Standard, path: str) -> Json:
    return {"title": IN_ENGLISH.block(standard, path) or "Inputs", "help": help_of_block(standard, path)}


def _block(blocks: dict[str, Json], standard: Standard, path: str, needs: Needs) -> Json:
    if path not in blocks:
        if "." in path:
            _block(blocks, standard, path.rpartition(".")[0], needs)
        keys = path.split(".") if path else []
        blocks[path] = {
            "keys": keys,
            **_heading(standard, path),
            "is_switch": path in needs.optional,
            "fields": {},
            "lists": {},
        }
    return blocks[path]


def _list(standard: Standard, name: str, needs: Needs) -> Json:
    axis = standard.axes[name]
    is_needed = axis.path in needs.required_lists or (axis.path in needs.optional and axis.absent == "default")
    label = {"keys": [axis.label_key], "title": "Name", "kind": "text", "is_label": True}
    label |= {"need": "now" if axis.needs_names else "optional"}
    return {
        "path": axis.path,
        "keys": axis.path.split("."),
        **_heading(standard, axis.path),
        "element": standard.text_of(name, axis.title) or name,
        "need": "now" if is_needed else "optional" if axis.path in needs.optional else "none",
        "columns": {
            f"{axis.path}.*.{axis.label_key}": {**label, "unit": "", "choices": [], "labels": {}, "about": [NAME_HELP]}
        },
    }


def _field(standard: Standard, definition: Definition, spec: Input, needs: Needs) -> Json:
    """Describe one field. For a column of a list, its keys are relative to the row."""
    keys = spec.path.rpartition(".*.")[2].split(".")
    return {
        "keys": keys,
        "title": standard.text_of(definition.name, definition.title) or role_title(keys[-1]),
        "name": definition.symbol or definition.name,
        "symbol": symbol_data(definition),
        "kind": spec.kind,
        "unit": spec.unit.text,
        "shown_unit": spec.unit.pretty,
        "choices": spec.choices,
        "labels": {},
        "is_open": spec.others or bool(spec.quantities),
        "usual": str(spec.usual or ""),
        "about": about_input(standard, definition, spec, lists_choices=False),
        "has_default": bool(spec.default),
        "need": "now" if spec.path in needs.in_use else "optional" if spec.path in needs.optional else "none",
    }


def _in_order(blocks: dict[str, Json], evaluated: EvaluatedDraft) -> Iterator[Json]:
    """Order the blocks as in the case, and then as in the standards. Nested blocks stay with their parent."""
    first = [""] if "" in blocks and blocks[""]["fields"] else []
    tops = list(
        dict.fromkeys([*first, *evaluated.draft.data, *filter(None, (path.partition(".")[0] for path in blocks)), ""])
    )
    for path in sorted(blocks, key=lambda path: tops.index(path.partition(".")[0])):
        block = blocks[path]
        lists = [{**each, "columns": list(each["columns"].values())} for each in block["lists"].values()]
        yield {**block, "fields": list(block["fields"].values()), "lists": lists}
