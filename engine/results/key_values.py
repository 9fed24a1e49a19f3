"""Name keys and values as the reader of a case knows them."""

from __future__ import annotations

from collections.abc import Sequence

from ..expressions.tree import Name, Node
from ..tracing.trace import Tracer
from .findings import Phrase, PhrasePart, StandardText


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


def as_known_to_the_reader(tracer: Tracer, reference: Node) -> PhrasePart:
    """Name an input that the case gives by its path, and anything else by its title."""
    standard = tracer.standard
    definition = standard.definitions.get(reference.name) if isinstance(reference, Name) else None
    if definition and definition.input and tracer.evaluator.binding.inputs[definition.name].given.any():
        return definition.input.path.rpartition("*.")[2]
    if definition and definition.title:
        return StandardText(definition.name, definition.title, is_quoted=True)
    return reference
