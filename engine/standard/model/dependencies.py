"""Which item of a standard needs which. networkx, which is slow to import, is loaded only for a cycle or a drawing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from graphlib import TopologicalSorter
from typing import TYPE_CHECKING

from ...expressions.tree import AxisCall, Given, Lookup, Name, Node, Recurrence, axes_named, walk

if TYPE_CHECKING:
    import networkx as nx


def mentions(*nodes: Node | None) -> Iterator[str]:
    """The values, axes and tables that these expressions name."""
    for root in nodes:
        for node in walk(root) if root else ():
            if isinstance(node, Name) or (isinstance(node, Given) and not node.block):
                yield node.name
            elif isinstance(node, Lookup):
                yield node.table
            elif isinstance(node, (AxisCall, Recurrence)):
                yield from axes_named(node)


class Dependencies:
    def __init__(self, names: Iterable[str] = ()) -> None:
        self._needs: dict[str, list[str]] = {name: [] for name in names}
        self._users: dict[str, list[str]] = {name: [] for name in self._needs}

    def __contains__(self, name: object) -> bool:
        return name in self._needs

    def __iter__(self) -> Iterator[str]:
        return iter(self._needs)

    def add(self, user: str, needs: Iterable[str | None]) -> None:
        """Record what an item needs. Unknown names are skipped, because linking reports them."""
        for need in dict.fromkeys(needs):
            if need is not None and need in self:
                self._needs[user].append(need)
                self._users[need].append(user)

    def needs_of(self, name: str) -> list[str]:
        return self._needs[name]

    def users_of(self, names: Iterable[str]) -> list[str]:
        return list(dict.fromkeys(user for name in sorted(names) for user in self._users[name]))

    def in_order(self, without: Iterable[str] = ()) -> list[str]:
        """Sort the names topologically, dependencies first. Raises graphlib.CycleError if there is a cycle."""
        left_out = set(without)
        sorter: TopologicalSorter[str] = TopologicalSorter({name: () for name in self if name not in left_out})
        for need, users in self._users.items():
            for user in users:
                if need not in left_out and user not in left_out:
                    sorter.add(user, need)
        return list(sorter.static_order())

    def with_needs(self, names: Iterable[str]) -> set[str]:
        """These names, and everything that they depend on."""
        return _closure(names, self._needs)

    def with_users(self, names: Iterable[str]) -> set[str]:
        """These names, and everything that depends on them."""
        return _closure(names, self._users)

    def as_graph(self) -> nx.DiGraph[str]:
        """The networkx graph, with an edge from each item to each of its users."""
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self)
        graph.add_edges_from((need, user) for need, users in self._users.items() for user in users)
        return graph

    def cycles(self) -> Iterator[tuple[set[str], list[str]]]:
        """Each strongly connected component, with one loop through it in which each item needs the next."""
        import networkx as nx

        graph = self.as_graph()
        for cycle in nx.strongly_connected_components(graph):
            first = min(cycle)
            if len(cycle) > 1 or graph.has_edge(first, first):
                yield cycle, [edge[0] for edge in reversed(nx.find_cycle(graph.subgraph(cycle), first))]


def _closure(names: Iterable[str], neighbours: Mapping[str, list[str]]) -> set[str]:
    pending = [name for name in names if name in neighbours]
    found = set(pending)
    while pending:
        fresh = [name for name in neighbours[pending.pop()] if name not in found]
        found.update(fresh)
        pending += fresh
    return found
