"""A breach of one of the laws, as the search reports it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Breach:
    kind: str  # step, omission or reversal
    example: str  # the title of the design that it was found in
    name: str  # of the input
    path: str
    message: str
    items: tuple[str, ...] = ()  # of a step: the values, tables and checks whose outcome changes there
    settings: tuple[str, ...] = ()  # PATH=VALUE that bring the design to its limit first

    @property
    def identity(self) -> tuple[str, str, tuple[str, ...]]:
        return self.kind, self.name, self.items
