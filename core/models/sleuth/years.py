"""A run of SLEUTH from year to year: the rules that turn coefficients into growth, and self-modification."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...arrays import Array
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.pulse import beat
from ...compute.randomness import below
from .bitboard import flip
from .growth import City, Ground, Pace, grow_along_roads, grow_edges, grow_spontaneously
from .parameters import COEFFICIENTS
from .roads import Networks

COEFFICIENT_SERIES = tuple(parameter.name.lower() for parameter in COEFFICIENTS)
KINDS = ("spontaneous", "centre", "edge", "road")
SERIES = (*COEFFICIENT_SERIES, *(f"year_{kind}" for kind in KINDS), *(f"total_{kind}" for kind in KINDS))
D, B, S, K, G = range(5)
"""Where dispersion, breed, spread, slope resistance and road gravity lie in the coefficients `c`."""
_YEAR, _TOTAL = 5, 9
_PATIENCE = 2000
"""Passes in a row without growth after which a demand counts as out of reach."""


class Rules(NamedTuple):
    """The parameters that stay fixed during a run."""

    published: bool
    critical_slope: float
    self_modification: bool
    critical_low: float
    critical_high: float
    boom: float
    bust: float
    slope_sensitivity: float
    road_sensitivity: float
    trial_factor: float
    """This and the next two are SLEUTH-3r's auxiliary values: 0.005, -1 and -1 in the standard model."""
    walk_setting: float
    trip_setting: float


class StartCounts(NamedTuple):
    urban: int
    usable: int
    """Valid and not fully excluded."""
    buildable: int


class Years(NamedTuple):
    """The first four have an entry for each year."""

    networks: Array
    """The road map to use."""
    quota: Array
    """Empty if the model keeps its own pace."""
    ends: Array
    """With `series`, filled as in a `Run`."""
    series: Array
    pulse: Array
    share: float
    """How much of the run's work they are."""


@inline_kernel
def auxiliary(setting: float, coefficient: float) -> float:
    """A setting of 0 or more stands as it is; -a means a times the coefficient."""
    return setting if setting >= 0 else -setting * coefficient


@inline_kernel
def _pace(rules: Rules, c: Array, rows: int, columns: int) -> Pace:
    trials = rules.trial_factor * c[D] * math.sqrt(float(rows) ** 2 + float(columns) ** 2)
    trips = 1 + int(auxiliary(rules.trip_setting, c[B]))
    walk = auxiliary(rules.walk_setting, c[D])
    g = c[G] / 100 * (rows + columns) / 16
    if rules.published:
        limit = int(4 * g * (g + 1))
        return Pace(math.ceil(trials), False, c[B] / 100, 2, c[S] / 100, trips if c[B] else 0, limit, walk, True)
    limit = max(4 * int(g) * (int(g) + 1), rows, columns)
    return Pace(1 + int(trials), True, int(c[B]) / 101, 8, math.ceil(c[S]) / 101, trips, limit, walk, False)


@inline_kernel
def _fill_slope_table(rules: Rules, resistance: float, table: Array) -> None:
    exponent = resistance / (200 if rules.published else 50)
    for slope in range(min(math.ceil(rules.critical_slope), 255)):
        table[slope] = (1 - slope / rules.critical_slope) ** exponent * 2.0**32 / 100


@inline_kernel
def _modify(rules: Rules, c: Array, which: int, value: float) -> None:
    if rules.published and c[which] == 0 and which != K:
        return  # switched off, and stays off
    c[which] = 1.0 if value <= 0.01 and value < c[which] else min(value, 100.0)


@lean_kernel
def self_modify(rules: Rules, c: Array, growth_rate: float, percent_urban: float) -> None:
    """Change `c` after a boom or a bust. `growth_rate` is in percent a year."""
    if growth_rate > rules.critical_high:
        _modify(rules, c, K, c[K] - percent_urban * rules.slope_sensitivity)
        _modify(rules, c, G, c[G] + percent_urban * rules.road_sensitivity)
        if c[D] < 100:
            for which in (D, B, S):
                _modify(rules, c, which, c[which] * rules.boom)
    if growth_rate < rules.critical_low:
        _modify(rules, c, K, c[K] + percent_urban * rules.slope_sensitivity)
        _modify(rules, c, G, c[G] - percent_urban * rules.road_sensitivity)
        for which in (D, B, S):
            _modify(rules, c, which, c[which] * rules.bust)


@inline_kernel
def _trim(city: City, first: int, count: int, wanted: int) -> int:
    """Give back cells of this pass, at random, until `wanted` stand."""
    while count > wanted:
        lost = first + below(city.stream, count - first)
        count -= 1
        flip(city.taken, city.cells[lost], 1)
        city.cells[lost], city.kinds[lost] = city.cells[count], city.kinds[count]
    return count


@lean_kernel
def grow_years(
    ground: Ground, city: City, roads: Networks, rules: Rules, counts: StartCounts, c: Array, years: Years
) -> None:
    """Grow each year, changing the coefficients `c`. A year is one pass, or with a quota as many as meet it."""
    networks, quota, ends, series, pulse, share = years
    count, idle, table_for = 0, 0, -1.0
    for year in range(len(networks)):
        if c[K] != table_for:
            table_for = c[K]
            _fill_slope_table(rules, table_for, city.slope_pass)
        pace = _pace(rules, c, ground.rows, ground.columns)
        start = count
        while not len(quota) or (count < min(quota[year], counts.buildable) and idle < _PATIENCE):
            if not beat(pulse, 0.0):
                return
            first = count
            count = grow_spontaneously(ground, city, pace, count)
            count = grow_edges(ground, city, pace, count)
            count = grow_along_roads(ground, city, pace, roads, networks[year], first, count)
            if len(quota):
                count = _trim(city, first, count, quota[year])
            urban = city.urban[ground.margin :]
            for word in range(len(urban)):
                urban[word] = city.taken[word]
            idle = 0 if count > first else idle + 1
            if not len(quota):
                break
        ends[year] = count
        beat(pulse, share / len(networks))
        for which in range(5):
            series[year, which] = c[which]
        kinds = city.kinds[start:count]
        for kind in range(4):
            gained = 0
            for i in range(len(kinds)):
                gained += kinds[i] == kind
            series[year, _YEAR + kind] = gained
            series[year, _TOTAL + kind] = gained + (series[year - 1, _TOTAL + kind] if year else 0)
        if rules.self_modification:
            population = counts.urban + count
            road_cells = roads.cells[networks[year]] if networks[year] >= 0 else 0
            percent_urban = 100 * (population + road_cells) / max(counts.usable - road_cells, 1)
            self_modify(rules, c, 100 * (count - start) / max(population, 1), percent_urban)
