"""When a parameter has an effect, or an output can be made, as its declaration says. Standard library only.

A condition that cannot be told yet counts as met, so that a warning is never a guess.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Protocol


class Named(Protocol):
    """A parameter or an output. A `Key` stands for one that cannot be imported."""

    @property
    def name(self) -> str: ...


@dataclass
class Facts:
    """What is known of a job."""

    given: set[str]
    """The parameters that the user set to something other than their defaults, and the outputs that are wanted."""
    values: dict[str, Any]
    """The parameters' values, without those that may yet change."""
    found: dict[Circumstance, bool] = field(default_factory=dict)


class Condition(ABC):
    """`a | b` is met if either is."""

    @abstractmethod
    def met(self, facts: Facts) -> bool: ...

    @abstractmethod
    def when(self, titles: Mapping[str, str]) -> str:
        """What follows "it applies only". `titles` says what to call each parameter and output."""

    @property
    @abstractmethod
    def remedy(self) -> str:
        """A command that meets the condition, to follow `when`."""

    @abstractmethod
    def within(self, names: Collection[str], required: Collection[str]) -> Condition | bool:
        """For a tool that has only these `names`; or the answer, if it is the same for each of its jobs."""

    def __or__(self, other: Condition) -> Condition:
        options = [one.options if isinstance(one, _Either) else (one,) for one in (self, other)]
        return _Either((*options[0], *options[1]))


def given(*parameters: Named) -> Condition:
    """One of them is set to something other than its default."""
    return _Given(tuple(parameter.name for parameter in parameters))


def absent(*parameters: Named) -> Condition:
    """None of them is set."""
    return _Absent(tuple(parameter.name for parameter in parameters))


def wanted(*outputs: Named) -> Condition:
    """One of them is asked for."""
    return _Wanted(tuple(output.name for output in outputs))


def listing(words: Iterable[str], last: str = "or") -> str:
    *others, final = words
    return f"{', '.join(others)} {last} {final}" if others else final


@dataclass(frozen=True)
class _Given(Condition):
    names: tuple[str, ...]

    def met(self, facts: Facts) -> bool:
        return not facts.given.isdisjoint(self.names)

    def when(self, titles: Mapping[str, str]) -> str:
        return f"with {listing(titles[name] for name in self.names)}"

    @property
    def remedy(self) -> str:
        return "Give that" if len(self.names) == 1 else "Give one of those"

    def within(self, names: Collection[str], required: Collection[str]) -> Condition | bool:
        own = tuple(name for name in self.names if name in names)
        return any(name in required for name in own) or (bool(own) and replace(self, names=own))


class _Wanted(_Given):
    def when(self, titles: Mapping[str, str]) -> str:
        return f"when {listing(titles[name] for name in self.names)} is written"

    @property
    def remedy(self) -> str:
        return "Ask for that" if len(self.names) == 1 else "Ask for one of those"


@dataclass(frozen=True)
class _Absent(Condition):
    names: tuple[str, ...]

    def met(self, facts: Facts) -> bool:
        return facts.given.isdisjoint(self.names)

    def when(self, titles: Mapping[str, str]) -> str:
        return f"without {listing(titles[name] for name in self.names)}"

    @property
    def remedy(self) -> str:
        return "Do without that" if len(self.names) == 1 else "Do without those"

    def within(self, names: Collection[str], required: Collection[str]) -> Condition | bool:
        own = tuple(name for name in self.names if name in names)
        return not own or _Absent(own)


@dataclass(frozen=True)
class HasValue(Condition):
    """Made by a parameter's `among` and `other_than`. One that takes several values needs only one that suits."""

    name: str
    values: tuple[Any, ...]
    words: str
    """The values as people read them, with their verb."""
    wanted: bool = True

    def met(self, facts: Facts) -> bool:
        if self.name not in facts.values:
            return True
        value = facts.values[self.name]
        return any((one in self.values) == self.wanted for one in (value if isinstance(value, tuple) else (value,)))

    def when(self, titles: Mapping[str, str]) -> str:
        return f"when {titles[self.name]} {self.words}"

    @property
    def remedy(self) -> str:
        return "Change that"

    def within(self, names: Collection[str], required: Collection[str]) -> Condition | bool:
        return self.name in names and self


@dataclass(frozen=True)
class Circumstance(Condition):
    """Something that only the run can tell, such as a layer's kind, and that it reports with `job.settle`."""

    phrase: str
    """As `when` gives it, with names in braces, like "with a raster in {URBAN}"."""
    command: str

    def met(self, facts: Facts) -> bool:
        return facts.found.get(self, True)

    def when(self, titles: Mapping[str, str]) -> str:
        return self.phrase.format_map(titles)

    @property
    def remedy(self) -> str:
        return self.command

    def within(self, names: Collection[str], required: Collection[str]) -> Condition | bool:
        return self


@dataclass(frozen=True)
class _Either(Condition):
    options: tuple[Condition, ...]

    def met(self, facts: Facts) -> bool:
        return any(option.met(facts) for option in self.options)

    def when(self, titles: Mapping[str, str]) -> str:
        return ", or ".join(option.when(titles) for option in self.options)

    @property
    def remedy(self) -> str:
        return "Change one of those"

    def within(self, names: Collection[str], required: Collection[str]) -> Condition | bool:
        answers = [option.within(names, required) for option in self.options]
        left = tuple(answer for answer in answers if isinstance(answer, Condition))
        return True in answers or (bool(left) and (left[0] if len(left) == 1 else _Either(left)))
