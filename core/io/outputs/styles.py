"""Colours and legends, shared by map layers and reports.

Classes take Okabe and Ito's colours, and ramps are ordered by lightness, so colour-blind readers can tell them apart.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

ORANGE, SKY, GREEN, YELLOW = "#e69f00", "#56b4e9", "#009e73", "#f0e442"
BLUE, VERMILION, PURPLE = "#0072b2", "#d55e00", "#cc79a7"
DARK, GREY, PALE = "#4d4d4d", "#a8a8a8", "#f2f0e9"
SERIES = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, DARK, YELLOW)
WARM = ("#fee391", "#fec44f", "#fb8d2e", "#dd4c16", "#a31621", "#54082b")
VIRIDIS = ("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725")
BLUES = ("#dbe9f6", "#b0d2e7", "#6baed6", "#3585bf", "#0f5aa3", "#08306b")
GREENS = ("#d9f0d3", "#a6dba0", "#5aae61", "#1b7837", "#00441b")
PURPLES = ("#e7e1f2", "#cbc0e3", "#a08cc8", "#7f5fb0", "#5c2d91", "#35065f")
BRIGHT = ("#a811a8", "#d81b7a", "#f4442e", "#fb7d07", "#ffb000")
"""Stands out both from a dark grey city and from pale open land."""
PROTECTED, INCENTIVE, COMMITTED, NEW_ROAD = GREEN, SKY, PURPLE, BLUE
"""Of what a scenario changes, wherever that is drawn."""
DIVERGING = ("#2166ac", "#67a9cf", "#d1e5f0", None, "#fddbc7", "#ef8a62", "#b2182b")


@dataclass(frozen=True)
class Entry:
    value: float
    colour: str | None
    """None is transparent."""
    label: str


@dataclass(frozen=True)
class Style:
    kind: Literal["classes", "steps", "ramp"]
    """An entry's value is a class's code, a step's upper limit (the last step has none), or a point on a ramp."""
    caption: str
    entries: tuple[Entry, ...]
    band: int = 1


def on_band(style: Style, band: int) -> Style:
    return replace(style, band=band)


def classes(caption: str, *entries: tuple[float, str | None, str]) -> Style:
    return Style("classes", caption, tuple(Entry(*entry) for entry in entries))


def categories(caption: str, labels: Sequence[str], first: int = 1) -> Style:
    """Classes numbered from `first`. Beyond eight, the colours repeat, darker."""
    colours = [blend(SERIES[k % 8], "#000000", 1 - 0.6 ** (k // 8)) for k in range(len(labels))]
    return classes(caption, *((first + k, colours[k], label) for k, label in enumerate(labels)))


def steps(caption: str, limits: Sequence[float], colours: Sequence[str | None], labels: Sequence[str]) -> Style:
    return Style("steps", caption, tuple(map(Entry, limits, colours, labels)))


def ramp(caption: str, low: float, high: float, colours: Sequence[str] = VIRIDIS, whole: bool = False) -> Style:
    high = high if high > low else low + 1
    last = len(colours) - 1
    values = [low + (high - low) * k / last for k in range(last + 1)]
    colour_at = {round(value) if whole else value: colour for value, colour in zip(values, colours)}
    return Style("ramp", caption, tuple(Entry(v, c, f"{v}" if whole else f"{v:.3g}") for v, c in colour_at.items()))


def spread(colours: Sequence[str], count: int) -> list[str]:
    """`count` colours evenly along a ramp."""
    places = [k * (len(colours) - 1) / max(count - 1, 1) for k in range(count)]
    return [blend(colours[int(at)], colours[min(int(at) + 1, len(colours) - 1)], at % 1) for at in places]


def blend(colour: str, other: str, share: float) -> str:
    """A colour with this `share` of the `other` mixed in."""
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(other[1:]))
    return "#" + bytes(round(a + (b - a) * share) for a, b in pairs).hex()


def probability(
    caption: str = "Chance of being built", colours: Sequence[str] = ("#fff5d1", "#fedd8e", *WARM[2:])
) -> Style:
    """Its colours are solid, as a see-through one would be darker than the rest on a dark map."""
    labels = ("2% or less", "2 to 10%", "10 to 25%", "25 to 50%", "50 to 75%", "75 to 90%", "Over 90%")
    limits = [limit + 1e-6 for limit in (0.02, 0.1, 0.25, 0.5, 0.75, 0.9)]  # Float32's 0.1 is a little over 0.1
    return steps(caption, [*limits, 1], (None, *colours), labels)


def result(start: str, end: str) -> Style:
    return classes("Urban land", (0, None, "Open land"), (1, GREY, f"Urban {start}"), (2, VERMILION, f"New {end}"))


def years(first: int, last: int, caption: str = "Year built") -> Style:
    return ramp(caption, first, last, BRIGHT, whole=True)


def urban(colour: str = DARK) -> Style:
    return classes("Urban land", (0, None, "Not urban"), (1, colour, "Urban"))


def people(cell_km2: float) -> Style:
    """For the people in each cell of this area, which it shows by the hectare."""
    limits = (1, 10, 25, 50, 100, 200)
    labels = ["Under 1", *(f"{low} to {high}" for low, high in zip(limits, limits[1:])), "Over 200"]
    tops = [limit * 100 * cell_km2 for limit in (*limits, 400)]
    return steps("People in a cell", tops, (None, *VIRIDIS[::-1]), [f"{label} a hectare" for label in labels])


def changes() -> Style:
    """What a scenario changed. No class is warm or grey, as growth and urban land are."""
    return classes(
        "Changed by the scenario",
        (0, None, "Unchanged"),
        (1, PROTECTED, "Newly protected"),
        (2, INCENTIVE, "Incentive"),
        (3, COMMITTED, "Committed"),
        (4, NEW_ROAD, "New road or station"),
    )


def difference(points: tuple[int, int, int] = (2, 10, 30)) -> Style:
    """For one run's chance of being built less another's, in classes that part at these percentage `points`."""
    small, middle, large = points
    sizes = (f"{small} to {middle} points", f"{middle} to {large} points", f"Over {large} points")
    ends = [limit / 100 + 1e-6 for limit in points]  # a difference of Float32 values may pass a limit by round-off
    return steps(
        "Chance of being built, against the baseline (percentage points)",
        [*(-end for end in ends[::-1]), *ends, 1],
        DIVERGING,
        [*(f"{size} lower" for size in sizes[::-1]), f"Within {small} points", *(f"{size} higher" for size in sizes)],
    )
