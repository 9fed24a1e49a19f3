"""The sentences that explain an input or a block to someone who fills in a case."""

from __future__ import annotations

from ..expressions.tree import Cases, Given, Name, Node, Read, walk
from ..phrases import as_sentences, in_a_list
from ..standard.model.inputs import Input
from ..standard.model.provenance import in_language
from ..standard.model.standard import Definition, Standard

NAME_HELP = "A name of your choice, which identifies the row in the results."


def help_of_block(standard: Standard, path: str) -> str:
    return as_sentences(in_language(standard.blocks[path].help)) if path in standard.blocks else ""


def about_input(standard: Standard, definition: Definition, spec: Input, *, lists_choices: bool = True) -> list[str]:
    """The help, what to enter, the default and the usual size. A form that offers the choices need not list them."""
    sentences = [
        in_language(spec.help),
        f"Enter {spec.wanted}" if lists_choices or spec.kind == "number" or spec.others or spec.quantities else "",
        default_in_words(standard, definition, spec),
        usual_in_words(standard, definition, spec),
    ]
    return [as_sentences(each) for each in sentences if each]


def default_in_words(standard: Standard, definition: Definition, spec: Input) -> str:
    """A computed default is described by the titles of the values that it is computed from."""
    branches = definition.expression.branches if isinstance(definition.expression, Cases) else ()
    fallback = next((each for each in branches if not isinstance(each.then, Read)), None)
    if not (spec.has_computed_default and fallback):
        return spec.default_in_words
    titles = _titles_in(standard, fallback.then)
    asks_what_is_given = any(isinstance(node, Given) for node in walk(fallback.then))
    if asks_what_is_given or not titles:
        return spec.default_in_words
    origin = f"{'taken' if isinstance(fallback.then, Name) else 'computed'} from {in_a_list(titles)}"
    return f"If it is left out, it is {origin}{', where the case allows that' if fallback.when else ''}."


def usual_in_words(standard: Standard, definition: Definition, spec: Input) -> str:
    sizes = [spec.usual.in_prose] if spec.usual else []
    if (ratio := definition.usual_ratio) and ratio.reference:
        titles = _titles_in(standard, ratio.reference)
        if titles and isinstance(ratio.reference, Name):
            sizes.append(f"{ratio.spans.in_prose} times {titles[0]}")
        elif titles:
            sizes.append(f"in proportion to {in_a_list(titles)}")
    return f"It is usually {', and '.join(sizes)}." if sizes else ""


def _titles_in(standard: Standard, formula: Node) -> list[str]:
    """The quoted titles of the values in a formula, or none if one of them has no title."""
    names = (node.name for node in walk(formula) if isinstance(node, Name) and node.name in standard.definitions)
    titles = dict.fromkeys(standard.text_of(name, standard.definitions[name].title) for name in names)
    return [f"“{title}”" for title in titles] if all(titles) else []
