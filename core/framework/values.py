"""Values that are looked up by their declaration and not by a string, so that mypy knows each name and type."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

if TYPE_CHECKING:
    from typing_extensions import TypeVar as DefaultedTypeVar

    Value = DefaultedTypeVar("Value", covariant=True, default=Any)
else:
    Value = TypeVar("Value", covariant=True)
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Key(Generic[Value]):
    """A parameter, or something else that a model is given, such as what it has learned."""

    name: str


class Values(dict[str, Any]):
    """Our own code writes `values[GAMMA]`. To a user's model it is a plain dictionary by name."""

    def __getitem__(self, key: Key[_Value]) -> _Value:  # type: ignore[override]
        return super().__getitem__(key.name if isinstance(key, Key) else key)

    def __setitem__(self, key: Key[_Value], value: _Value) -> None:  # type: ignore[override]
        super().__setitem__(key.name if isinstance(key, Key) else key, value)

    def get(self, key: Key[_Value], default: _Value | None = None) -> _Value | None:  # type: ignore[override]
        return super().get(key.name if isinstance(key, Key) else key, default)

    def listed(self, key: Key[_Value | None]) -> tuple[_Value, ...]:
        """A value as a tuple of none, one or many items."""
        value = self.get(key)
        return value if isinstance(value, tuple) else () if value is None else (value,)

    def having(self, key: Key[_Value], value: _Value) -> Values:
        """A copy with one value set."""
        return self.updated({key.name: value})

    def updated(self, others: dict[str, Any]) -> Values:
        """A copy with these values set, which are by name as in a model file."""
        return Values([*self.items(), *others.items()])
