"""The parameters that a calibration tries, and those that it holds."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ..framework.errors import UserError
from ..framework.parameters import Integer, Numeric
from ..framework.tool import ModelSpec
from ..framework.values import Values
from ..landscape import Landscape


@dataclass(frozen=True)
class Axis:
    """A searched parameter and its range."""

    parameter: Numeric
    low: float
    high: float

    @property
    def name(self) -> str:
        return self.parameter.name

    def rounded(self, value: float) -> float:
        """To about a hundredth of the declared range, so that SLEUTH's coefficients are whole numbers."""
        low, high = self.parameter.search or (self.low, self.high)
        span = high - low if self.high - self.low > (high - low) / 50 else self.high - self.low
        digits = -math.floor(math.log10(span / 100) + 1e-9)
        if isinstance(self.parameter, Integer):
            return int(min(max(round(value), self.low), self.high))
        tidy = float(f"{value:.3g}") if self.logarithmic else round(value, digits)
        return float(min(max(tidy, self.low), self.high))

    @property
    def logarithmic(self) -> bool:
        return self.low > 0 and self.high > 200 * self.low

    def at(self, share: float) -> float:
        """The value a `share` of the way along. A range from near 0 is finer there, where a step matters more."""
        if self.logarithmic:
            return self.rounded(self.low * (self.high / self.low) ** share)
        return self.rounded(self.low + (self.high - self.low) * share**self._power)

    def share(self, value: float) -> float:
        """The inverse of `at`."""
        if self.logarithmic:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return float(((value - self.low) / (self.high - self.low)) ** (1 / self._power))

    @property
    def _power(self) -> int:
        return 2 if 0 <= 20 * self.low <= self.high else 1

    def levels(self, low: float, high: float, count: int) -> list[float]:
        """Evenly from `low` to `high`, without repeats."""
        shares = [k / (count - 1) for k in range(count)]
        spaced = (low * (high / low) ** share if self.logarithmic else low + (high - low) * share for share in shares)
        return list(dict.fromkeys(map(self.rounded, spaced)))


@dataclass(frozen=True)
class Space:
    """All that a search may try."""

    axes: tuple[Axis, ...]
    held: Values
    """A value for every parameter. A trial replaces those of the axes."""
    chosen: frozenset[str] = frozenset()
    """The parameters that the user gave a value or range."""

    @classmethod
    def of(cls, spec: ModelSpec, settings: str | None = None) -> Space:
        """The declared ranges, changed by text such as "SPREAD=10..40; CRITICAL_SLOPE=15"."""
        declared = {parameter.name: parameter for parameter in spec.parameters}
        axes, held = {p.name: Axis(p, *p.search) for p in spec.searched if p.search}, spec.defaults
        chosen = set()
        for item in filter(None, re.split(r"\s*(?:[;\n]|[,\s]\s*(?=[A-Za-z][\w-]*\s*=))\s*", (settings or "").strip())):
            name, _, text = (part.strip() for part in item.partition("="))
            parameter = declared.get(name.upper().replace("-", "_"))
            if parameter is None or not text:
                raise UserError(
                    f"Settings (SETTINGS) holds {item!r}. Write NAME=value or NAME=low..high, where the names of "
                    f"{spec.name} are: {', '.join(declared)}."
                )
            ends = sorted({parameter.check(end) for end in text.split("..", 1)})
            chosen.add(parameter.name)
            axes.pop(parameter.name, None)
            held[parameter] = ends[0]
            if len(ends) == 2:
                if not isinstance(parameter, Numeric):
                    raise UserError(f"Settings (SETTINGS) gives {parameter.name} a range. Give it one value.")
                axes[parameter.name] = Axis(parameter, *ends)
        return cls(tuple(axes[name] for name in declared if name in axes), held, frozenset(chosen))

    def holding(self, values: Values) -> Space:
        """The space with these parameters fixed, and no longer searched."""
        axes = tuple(axis for axis in self.axes if axis.name not in values)
        return Space(axes, self.held.updated(values), self.chosen)

    def idle(self, land: Landscape) -> Values:
        """The searched parameters, with their held values, that are named for a layer which `land` lacks."""
        absent = {word for word, there in (("SLOPE", land.slope is not None), ("ROAD", land.roads)) if not there}
        return Values({a.name: self.held[a.parameter] for a in self.axes if absent & set(a.name.split("_"))})

    def values(self, point: tuple[float, ...]) -> Values:
        """Every parameter's value in the trial at `point`."""
        return self.held.updated({axis.name: value for axis, value in zip(self.axes, point)})
