"""A standard's dependency graph as Mermaid or DOT."""

from __future__ import annotations

import re

import networkx as nx

from ..documents.diagnostics import fault
from ..expressions.errors import suggest
from ..standard.model.dependencies import mentions
from ..standard.model.standard import Standard

_MERMAID = {"input": '(["{}"])', "value": '["{}"]', "table": '[("{}")]', "axis": '[/"{}"/]', "check": '{{{{"{}"}}}}'}
_DOT = {"input": "ellipse", "value": "box", "table": "cylinder", "axis": "parallelogram", "check": "hexagon"}


def draw_graph(standard: Standard, style: str, target: str | None = None) -> str:
    """What the checks and results rest on, or what one value or check does. Arrows run from the inputs."""
    graph = standard.graph.as_graph()
    for check in standard.of_kind("checks"):
        graph.add_node(f"check_{check.name}", check=check.name)
        graph.add_edges_from((name, f"check_{check.name}") for name in mentions(check.when, check.test))
    roots = [f"check_{check.name}" for check in standard.of_kind("checks")]
    roots += [name for result in standard.of_kind("results") for name in mentions(result.test)]
    if target:
        roots = [name for name in (target, f"check_{target}") if name in graph][:1]
        if not roots:
            raise fault("name", f"{standard.id} has no such value or check", key=target, hint=suggest(target, graph))
    kept = set(roots).union(*(nx.ancestors(graph, root) for root in roots))
    nodes = [(name, graph.nodes[name].get("check") or name, _kind(standard, name)) for name in graph if name in kept]
    edges = [edge for edge in graph.edges if edge[1] in kept]
    if style == "dot":
        lines = [f'  "{name}" [label="{label}", shape={_DOT[kind]}];' for name, label, kind in nodes]
        lines += [f'  "{first}" -> "{second}";' for first, second in edges]
        return "\n".join(
            [f"digraph {re.sub(r'[^A-Za-z0-9]', '_', 'g_' + standard.id)} {{", "  rankdir=LR;", *lines, "}\n"]
        )
    # The prefix keeps a name such as "end" from being read as a keyword.
    lines = [f"  n_{name}{_MERMAID[kind].format(label)}" for name, label, kind in nodes]
    return "\n".join(["flowchart LR", *lines, *(f"  n_{first} --> n_{second}" for first, second in edges), ""])


def _kind(standard: Standard, name: str) -> str:
    if name in standard.definitions:
        return "input" if standard.definitions[name].input else "value"
    return "table" if name in standard.tables else "axis" if name in standard.axes else "check"
