"""Noting which parameters and layers a user's model reads, so that one which it ignores can be reported."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from ..framework.values import Key, Values
from ..landscape import Landscape


def watched_land(land: Landscape, read: set[str]) -> Landscape:
    """The same landscape, which adds to `read` the name of each attribute that is looked up."""

    class WatchedLand(Landscape):
        def __getattribute__(self, name: str) -> Any:
            read.update(_FIELDS if name == "__dict__" else (name,))
            return super().__getattribute__(name)

        def __reduce__(self) -> tuple[Any, ...]:
            return Landscape, tuple(getattr(self, name) for name in _FIELDS)

    return WatchedLand(*(getattr(land, name) for name in _FIELDS))


def watched_values(values: Values, read: set[str]) -> Values:
    """The same for values. To go through them, as a copy does, is to read them all."""

    class WatchedValues(Values):
        def __getitem__(self, key: Any) -> Any:  # type: ignore[override]
            read.add(key.name if isinstance(key, Key) else key)
            return super().__getitem__(key)

        def get(self, key: Any, default: Any = None) -> Any:  # type: ignore[override]
            read.add(key.name if isinstance(key, Key) else key)
            return super().get(key, default)

        def __iter__(self) -> Iterator[str]:
            read.update(values)
            return super().__iter__()

        def items(self) -> Any:
            read.update(values)
            return super().items()

        def values(self) -> Any:
            read.update(values)
            return super().values()

        def pop(self, key: Any, *default: Any) -> Any:  # type: ignore[override]
            read.add(key)
            return super().pop(key, *default)

        def __reduce__(self) -> tuple[Any, ...]:
            return Values, (list(self.items()),)

    return WatchedValues(values.items())


_FIELDS = tuple(field.name for field in fields(Landscape))
