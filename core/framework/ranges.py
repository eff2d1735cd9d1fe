"""Areas with their 80% ranges, in no more digits than those support."""

from __future__ import annotations

import math
from typing import NamedTuple

_NOT_KNOWN = math.nan


class Ranged(NamedTuple):
    """An expected `value`, and the ends of its range if it has one."""

    value: float
    low: float = _NOT_KNOWN
    high: float = _NOT_KNOWN

    @property
    def known(self) -> bool:
        return not math.isnan(self.low)

    @property
    def surely_not_zero(self) -> bool:
        """Whether its range excludes 0. Without a range, there is only the value to go by."""
        return self.low > 0 or self.high < 0 if self.known else bool(self.value)

    def text(self, unit: str = "", signed: bool = False) -> str:
        """Like "3.3 km² (2.1 to 4.6)". The last digit is worth a fifteenth of the range at most."""
        return _in_words(self.figures(signed), unit)

    def figures(self, signed: bool = False) -> tuple[str, ...]:
        """Its value as `text` writes it, and the ends of its range if they differ."""
        low, high = (self.rounded(end, signed or bool(self.low < 0)) for end in self[1:])
        return (self.rounded(self.value, signed), *((low, high) if low != high else ()))

    def rounded(self, number: float, signed: bool = False) -> str:
        """One of its numbers, or another of the same kind."""
        if not self.high > self.low:
            return figure(number, signed)
        digits = -math.floor(math.log10((self.high - self.low) / 15))
        finest = figure(abs(self.value) or max(abs(self.low), abs(self.high))).partition(".")[2]
        digits = min(digits, len(finest))
        if number and self.surely_not_zero and not round(number, digits):  # or the range would seem to include 0
            digits = min(-math.floor(math.log10(abs(number))), 4)
        return _signed(f"{round(abs(number), digits):,.{max(digits, 0)}f}", number, signed)

    def times(self, factor: float) -> Ranged:
        """For a `factor` above 0."""
        return Ranged(*(factor * one for one in self))

    def size(self) -> Ranged:
        """Without its sign, for a sentence that says which way it goes."""
        return self if self.value >= 0 else Ranged(-self.value, -self.high + 0.0, -self.low + 0.0)


def figure(km2: float, signed: bool = False) -> str:
    """An area that has no range, without its unit, and with no more digits than a forecast can bear."""
    size = abs(km2)
    if not size > 0:
        return "0" if size == 0 else "n/a"
    text = f"{size:,.0f}" if size >= 99.95 else f"{size:.1f}" if size >= 9.995 else f"{size:.2f}"
    if size < 0.00995:
        text = f"{size:.4f}".rstrip("0") if size >= 0.00005 else "0"
    return _signed(text, km2, signed)


def count(number: Ranged, unit: str = "") -> str:
    """As `Ranged.text`, for whole things such as people: in three figures at most, unless there is no range."""
    return "n/a" if math.isnan(number.value) else _in_words(whole_figures(number), unit)


def whole_figures(number: Ranged, signed: bool = False) -> tuple[str, ...]:
    """As `Ranged.figures`, for `count`."""
    width = number.high - number.low
    step = max(width / 15, abs(number.value) / 1000, 1) if width >= 1 else 1
    digits = -math.floor(math.log10(step))
    value, low, high = (
        _signed(f"{round(abs(one), digits):,.0f}", one, signed or bool(one < 0)) if one == one else "" for one in number
    )
    return (value, low, high) if low != high and width >= 1 else (value,)


def _in_words(figures: tuple[str, ...], unit: str) -> str:
    return f"{figures[0]}{unit}" + (" ({} to {})".format(*figures[1:]) if figures[1:] else "")


def _signed(size: str, number: float, signed: bool) -> str:
    if not size.strip("0.,"):
        return "0"
    return ("+" if number > 0 else "\N{MINUS SIGN}") * signed + size
