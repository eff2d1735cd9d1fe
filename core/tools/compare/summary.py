"""The comparison in a few plain sentences."""

from __future__ import annotations

from ..common.compared_runs import ComparedRun, ComparedRuns
from .lands import CHANGE, DISTANCE, EXPOSED, FORM, ZONE
from .table import ComparisonTable, Row

_SLIGHT = 0.005
"""A difference of less than this share of the baseline's growth is not put into words."""


def figure(km2: float, signed: bool = False) -> str:
    """An area without its unit, and with no more digits than a forecast can bear."""
    size = abs(km2)
    if not size > 0:
        return "0" if size == 0 else "n/a"
    text = f"{size:,.0f}" if size >= 99.95 else f"{size:.1f}" if size >= 9.995 else f"{size:.2f}"
    if size < 0.00995:
        text = f"{size:.4f}".rstrip("0") if size >= 0.00005 else "0"
    return text if text == "0" or not signed else ("+" if km2 > 0 else "−") + text


def summarise(runs: ComparedRuns, table: ComparisonTable, likely_km2: float, percent: float) -> list[str]:
    """A paragraph for the baseline, one for each scenario, and one for what they share."""
    baseline, *others = runs.scenarios
    subject = "The baseline" + f", {baseline.name}," * (baseline.name.lower() != "baseline")
    opening = f"{subject} is expected to build {figure(table.rows[0].new_km2)} km²{_by(baseline)}."
    shared = f"{figure(likely_km2)} km² of land has" if likely_km2 else "No land has"
    return [
        " ".join([opening, *runs.mismatches]),
        *(" ".join(_sentences(scenario, baseline, table)) for scenario in others),
        f"{shared} a chance of {percent:g}% or more of being built in every scenario.",
    ]


def _by(scenario: ComparedRun) -> str:
    return f" by {scenario.year}" if scenario.year else ""


def _sentences(scenario: ComparedRun, baseline: ComparedRun, table: ComparisonTable) -> list[str]:
    name, total = scenario.name, table.total(scenario.name)
    if not total.gained_km2 and not total.lost_km2:
        return [f"{name} does not differ from the baseline."]
    slight, net = _SLIGHT * total.baseline_km2, total.difference_km2
    amount = f"{figure(net)} km² {'more' if net > 0 else 'less'} than" if abs(net) > slight else "about as much as"
    when = _by(scenario) if scenario.year != baseline.year else ""
    found = [f"{name} builds {figure(total.new_km2)} km²{when}, which is {amount} the baseline."]
    if total.displaced_km2 > slight:
        found.append(f"It moves {figure(total.displaced_km2)} km² of growth{_whither(name, table)}.")
    elif abs(net) <= slight:
        found.append("It moves hardly any growth.")
    for change, row in zip(scenario.changes or (), table.of(name, CHANGE)):
        if change.place and abs(row.difference_km2) > slight:
            found.append(f"Growth {change.place} {_goes(row)}.")
    zones, leaders = [row for row in table.of(name, ZONE) if _size(row) > slight], []
    for sign, verb in ((1, "rises"), (-1, "falls")):
        if top := max((row for row in zones if sign * row.difference_km2 > 0), key=_size, default=None):
            leaders.append(f"{verb} most in {top.name} ({figure(top.difference_km2, True)} km²)")
    found += [f"By zone, growth {' and '.join(leaders)}."] if leaders else []
    exposures = sorted((row for row in table.of(name, EXPOSED) if _size(row) > slight), key=_size, reverse=True)
    found += [f"Growth inside {row.name} {_goes(row)}." for row in exposures[:2]]
    if forms := table.of(name, FORM):
        before, after = table.of(baseline.name, FORM)[-1].share_pct, forms[-1].share_pct
        if abs(after - before) >= 2:
            found.append(f"The share of leapfrog growth goes from {before:.0f}% to {after:.0f}%.")
    return found


def _whither(name: str, table: ComparisonTable) -> str:
    bands, moved = table.of(name, DISTANCE), table.total(name).displaced_km2
    if bands and bands[0].displaced_km2 > 0.995 * moved:
        return " to the changed land"
    near = sum(row.displaced_km2 for row in bands[:3])
    return f", {near / moved:.0%} of it to within 1 km of what was changed" if bands else " to other land"


def _size(row: Row) -> float:
    return abs(row.difference_km2)


def _goes(row: Row) -> str:
    verb = "rises" if row.difference_km2 > 0 else "falls"
    return f"{verb} from {figure(row.baseline_km2)} to {figure(row.new_km2)} km²"
