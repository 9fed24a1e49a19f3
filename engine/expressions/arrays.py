"""Scalars as numpy arrays. Each text is stored as a number, so that texts compare as fast as numbers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from threading import Lock
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from .tree import Scalar

Array = NDArray[Any]

TEXT = np.dtype(np.uint32)
DTYPES: dict[str, Any] = {"number": float, "text": TEXT, "boolean": bool, "any": float}
# A faulty element holds one of these, so that it disturbs no later operation.
PLACEHOLDER: dict[str, Scalar] = {"number": 1.0, "text": "", "boolean": False, "any": 1.0}


@dataclass(eq=False)
class _Word:
    text: str
    number: int


_by_text: WeakValueDictionary[str, _Word] = WeakValueDictionary()
_by_number: WeakValueDictionary[int, _Word] = WeakValueDictionary()
_numbers = count()
_adding = Lock()


class Vocabulary:
    """Keeps alive the words that it has numbered, so it must live as long as their arrays.

    A word has the same number in every vocabulary, and is forgotten with the last of them.
    """

    def __init__(self) -> None:
        self._kept: dict[str, _Word] = {}

    def encoded(self, value: Scalar) -> Any:
        if not isinstance(value, str):
            return value
        if value not in self._kept:
            with _adding:
                word = _by_text.get(value) or _Word(str(value), next(_numbers))
                self._kept[word.text] = _by_text[word.text] = _by_number[word.number] = word
        return TEXT.type(self._kept[value].number)

    def to_array(self, values: Sequence[Scalar | None], kind: str) -> Array:
        """Make an array of the values, with a placeholder for each None."""
        encoded = [self.encoded(PLACEHOLDER[kind] if value is None else value) for value in values]
        return np.array(encoded, dtype=DTYPES[kind])


def _text_of(number: int) -> str:
    return _by_number[int(number)].text


def to_scalar(entry: np.generic) -> Any:
    return _text_of(entry.item()) if entry.dtype == TEXT else entry.item()


def to_lists(array: Array, sound: Array) -> Any:
    """Nested lists of plain values, with None wherever `sound` is false."""
    objects = for_each(_text_of, array, object) if array.dtype == TEXT else array.astype(object)
    objects[~sound] = None
    return objects.tolist()


# An array has one dimension for each axis of a standard. These four functions replace numpy's, which stop at 32.


def common_shape(*shapes: tuple[int, ...]) -> tuple[int, ...]:
    """The shape to which these shapes broadcast. Each of them has either all dimensions or none."""
    distinct = {shape for shape in shapes if shape}
    if len(distinct) < 2:
        return next(iter(distinct), ())
    return tuple(max(sizes) if min(sizes) else 0 for sizes in zip(*distinct, strict=True))


def broadcast(*arrays: Any) -> list[Array]:
    shape = common_shape(*map(np.shape, arrays))
    return [np.broadcast_to(array, shape) for array in arrays]


def for_each(function: Callable[[Any], Any], array: Array, dtype: Any) -> Array:
    return np.array([function(each) for each in np.ravel(array).tolist()], dtype=dtype).reshape(np.shape(array))


def sorting(array: Array, dimension: int) -> Array:
    """The positions that sort it along a dimension. Equal elements keep their order."""
    long = [size for place, size in enumerate(array.shape) if size != 1 or place == dimension]
    among_long = sum(size != 1 for size in array.shape[:dimension])
    return np.argsort(array.reshape(long), among_long, kind="stable").reshape(array.shape)
