"""What the case gives at some paths, as a phrase."""

from __future__ import annotations

from collections.abc import Sequence

from ..expressions.tree import Node
from ..tracing.trace import Tracer
from .findings import Phrase


def with_values(tracer: Tracer, paths: Sequence[str]) -> Phrase:
    """Each given key at or under these paths, with its value."""
    evaluator = tracer.evaluator
    prefixes = tuple(f"{path}." for path in paths)
    parts: dict[str, str | Node] = {}
    pairs: list[str] = []
    for name, bound in evaluator.binding.inputs.items():
        for index in evaluator.indices(filter(None, [bound.axis]), bound.given):
            path = evaluator.binding.entry(name, index).path
            if f"{path}.".startswith(prefixes) and (shown := tracer.step(name, index).shown):
                number = len(pairs)
                parts |= {f"path{number}": path, f"value{number}": shown}
                pairs.append(f"{{path{number}}} = {{value{number}}}")
    return Phrase(", ".join(pairs), parts) if pairs else Phrase("{keys}", {"keys": ", ".join(paths)})
