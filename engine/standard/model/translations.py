"""A standard's texts in other languages. A shipped file of them is read only when its language is asked for."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping

Texts = dict[str, str]  # by the name of an item
_Edit = Callable[[str, Texts], object]


class Translations(Mapping[str, Texts]):
    """By language. Each is put together on first use, by the edits in the order in which loading met them."""

    def __init__(self) -> None:
        self._edits: list[_Edit] = []
        self._languages: dict[str, Texts | None] = {}

    def add(self, languages: Collection[str], read: Callable[[], Mapping[str, Mapping[str, str]]]) -> None:
        self._languages |= dict.fromkeys(languages)
        self._edits.append(lambda language, texts: texts.update(read()[language] if language in languages else {}))

    def drop(self, name: str) -> None:
        self._edits.append(lambda _, texts: texts.pop(name, None))

    def copy(self, name: str, new_name: str) -> None:
        self._edits.append(lambda _, texts: texts.update({new_name: texts.get(name, "")}))

    def __getitem__(self, language: str) -> Texts:
        texts = self._languages[language]
        if texts is None:
            texts = {}
            for edit in self._edits:
                edit(language, texts)
            self._languages[language] = texts
        return texts

    def __iter__(self) -> Iterator[str]:
        return iter(self._languages)

    def __len__(self) -> int:
        return len(self._languages)
