"""The comparison in a few plain sentences. None claims a difference whose range includes 0."""

from __future__ import annotations

from ...framework.ranges import Ranged, figure
from ..common.compared_runs import ComparedRun, ComparedRuns
from .lands import CHANGE, DISTANCE, EXPOSED, FORM, ZONE
from .table import ComparisonTable, Row

KM2 = " km²"
_SLIGHT = 0.005
"""A difference of less than this share of the baseline's growth is not put into words."""


def summarise(runs: ComparedRuns, table: ComparisonTable, likely_km2: float, percent: float) -> list[str]:
    """A paragraph for the baseline, one for each scenario, and one for what they share."""
    baseline, *others = runs.scenarios
    subject = "The baseline" + f", {baseline.name}," * (baseline.name.lower() != "baseline")
    opening = f"{subject} is expected to build {table.rows[0].new.text(KM2)}{_by(baseline)}."
    ranges = ["Brackets hold 80% ranges."] * any(run.drawing for run in runs.scenarios)
    shared = f"{figure(likely_km2)} km² of land has" if likely_km2 else "No land has"
    return [
        " ".join([opening, *ranges, *runs.mismatches]),
        *(" ".join(_sentences(scenario, baseline, table)) for scenario in others),
        f"{shared} a chance of {percent:g}% or more of being built in every scenario.",
    ]


def _by(scenario: ComparedRun) -> str:
    return f" by {scenario.year}" if scenario.year else ""


def _sentences(scenario: ComparedRun, baseline: ComparedRun, table: ComparisonTable) -> list[str]:
    name, total = scenario.name, table.total(scenario.name)
    if not total.gained.value and not total.lost.value:
        return [f"{name} does not differ from the baseline."]
    slight, net = _SLIGHT * total.baseline.value, total.difference

    def clear(change: Ranged) -> bool:
        return abs(change.value) > slight and change.surely_not_zero

    amount = "is about as much as the baseline"
    if clear(net):
        amount = f"is {net.size().text(KM2)} {'more' if net.value > 0 else 'less'} than the baseline"
    elif abs(net.value) > slight:
        amount = f"may be more or less than the baseline, as the difference is {net.text(KM2, True)}"
    when = _by(scenario) if scenario.year != baseline.year else ""
    found = [f"{name} builds {total.new.text(KM2)}{when}, which {amount}."]
    if clear(total.displaced):
        found.append(f"It moves {total.displaced.text(KM2)} of growth{_whither(name, table)}.")
    elif total.displaced.value > slight:
        found.append(f"It may move no growth, or as much as {total.displaced.rounded(total.displaced.high)} km².")
    elif abs(net.value) <= slight:
        found.append("It moves hardly any growth.")
    for change, row in zip(scenario.changes or (), table.of(name, CHANGE)):
        if change.place and clear(row.difference):
            found.append(f"Growth {change.place} {_goes(row)}.")
    zones, leaders = [row for row in table.of(name, ZONE) if clear(row.difference)], []
    for sign, verb in ((1, "rises"), (-1, "falls")):
        if top := max((row for row in zones if sign * row.difference.value > 0), key=_size, default=None):
            by = top.difference
            leaders.append(
                f"{verb} most in {top.name}"
                + (f", by {by.size().text(KM2)}" if by.known else f" ({by.text(KM2, True)})")
            )
    found += [f"By zone, growth {', and '.join(leaders) if net.known else ' and '.join(leaders)}."] if leaders else []
    exposures = sorted((row for row in table.of(name, EXPOSED) if clear(row.difference)), key=_size, reverse=True)
    found += [f"Growth inside {row.name} {_goes(row)}." for row in exposures[:2]]
    if forms := table.of(name, FORM):
        shift, after = forms[-1].share_difference, forms[-1].share.value
        if abs(shift.value) >= 2 and shift.surely_not_zero:
            points = f", by {shift.size().text(' points')}" * shift.known
            found.append(f"The share of leapfrog growth goes from {after - shift.value:.0f}% to {after:.0f}%{points}.")
    return found


def _whither(name: str, table: ComparisonTable) -> str:
    bands, moved = table.of(name, DISTANCE), table.total(name).displaced.value
    if bands and bands[0].displaced.value > 0.995 * moved:
        return " to the changed land"
    near = sum(row.displaced.value for row in bands[:3])
    return f", {near / moved:.0%} of it to within 1 km of what was changed" if bands else " to other land"


def _size(row: Row) -> float:
    return abs(row.difference.value)


def _goes(row: Row) -> str:
    verb = "rises" if row.difference.value > 0 else "falls"
    if row.difference.known:
        return f"{verb} by {row.difference.size().text(KM2)}, to {row.new.text(KM2)}"
    return f"{verb} from {figure(row.baseline.value)} to {figure(row.new.value)} km²"
