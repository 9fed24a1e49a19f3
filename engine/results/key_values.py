"""Name keys and values as the reader of a case knows them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..expressions.tree import Name, Node
from ..standard.model.standard import Standard
from ..tracing.trace import Tracer
from .findings import Phrase, PhrasePart, StandardText, listed


def title_of_key(standard: Standard, path: str) -> StandardText | None:
    """The title of the input or the block at this path. It may name a row of a list in place of the star."""
    for name, spec in standard.inputs.items():
        before, star, after = spec.path.partition("*")
        if path == spec.path or (star and path.startswith(before) and path.endswith(after)):
            title = standard.definitions[name].title
            return StandardText(name, title) if title else None
    return StandardText(f"block.{path}", standard.blocks[path].title) if path in standard.blocks else None


def titled(title: StandardText | None, name: str) -> PhrasePart:
    """A title, followed in brackets by the key or the name that is typed for it."""
    return Phrase("{title} ({name})", {"title": title, "name": name}) if title and title.localised else name


def named_key(standard: Standard, path: str) -> PhrasePart:
    return titled(title_of_key(standard, path), path)


def named_keys(standard: Standard, paths: Iterable[str]) -> Phrase:
    return listed(named_key(standard, path) for path in paths)


def named_item(standard: Standard, name: str, selector: str = "") -> PhrasePart:
    """A value, table, named formula or condition. `selector` is its name with the labels of one element."""
    return titled(StandardText(name, standard.title_of(name)), selector or name)


def with_values(tracer: Tracer, paths: Sequence[str]) -> Phrase:
    """Each given key at or under these paths, with its value."""
    evaluator, standard = tracer.evaluator, tracer.standard
    prefixes = tuple(f"{path}." for path in paths)
    pairs = []
    for name, bound in evaluator.binding.inputs.items():
        for index in evaluator.indices(filter(None, [bound.axis]), bound.given):
            path = evaluator.binding.entry(name, index).path
            if f"{path}.".startswith(prefixes) and (shown := tracer.step(name, index).shown):
                pairs.append(Phrase("{key} = {value}", {"key": named_item(standard, name, path), "value": shown}))
    return listed(pairs, "; ") if pairs else named_keys(standard, paths)


def as_known_to_the_reader(tracer: Tracer, reference: Node) -> PhrasePart:
    """Name a value by its title. An input that the case gives also has its key."""
    standard = tracer.standard
    definition = standard.definitions.get(reference.name) if isinstance(reference, Name) else None
    if definition is None:
        return reference
    title = StandardText(definition.name, definition.title, is_quoted=True)
    if definition.input and tracer.evaluator.binding.inputs[definition.name].given.any():
        return titled(title, definition.input.path.rpartition("*.")[2])
    return title if definition.title else reference
