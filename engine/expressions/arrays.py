"""Scalars as numpy arrays. Text is held as numbered entries of one word list, which compare as fast as numbers."""

from __future__ import annotations

from collections.abc import Sequence
from threading import Lock
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .tree import Scalar

Array = NDArray[Any]

TEXT = np.dtype(np.uint32)
DTYPES: dict[str, Any] = {"number": float, "text": TEXT, "boolean": bool, "any": float}
# A faulty element holds one of these, so that it disturbs no later operation.
PLACEHOLDER: dict[str, Scalar] = {"number": 1.0, "text": "", "boolean": False, "any": 1.0}

_words: list[str] = []
_numbers: dict[str, int] = {}
_adding = Lock()


def encoded(value: Scalar) -> Any:
    if not isinstance(value, str):
        return value
    with _adding:
        if value not in _numbers:
            _numbers[value] = len(_words)
            _words.append(str(value))
        return TEXT.type(_numbers[value])


def to_array(values: Sequence[Scalar | None], kind: str) -> Array:
    """With a placeholder for each None."""
    return np.array([encoded(PLACEHOLDER[kind] if value is None else value) for value in values], dtype=DTYPES[kind])


def to_scalar(entry: np.generic) -> Any:
    return _words[int(entry.item())] if entry.dtype == TEXT else entry.item()


def to_lists(array: Array, sound: Array) -> Any:
    """Nested lists of plain values, with None wherever `sound` is false."""
    objects = np.vectorize(_words.__getitem__, otypes=[object])(array) if array.dtype == TEXT else array.astype(object)
    objects[~sound] = None
    return objects.tolist()
