"""The Deltatron land-cover model, driven by a run's urban growth.

Classes are numbered from 0, and the last number is no data. In place of an age, a cell holds the year of its last
change: it has age 1 in that year, 2 in the next, and 0 again after LIFETIME years. So no year visits the whole grid.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.randomness import STRIDE, below, i64, mix, random_bits, u64, uniform
from .roads import RING_COLUMNS, RING_ROWS

LIFETIME = 5
PATCH_MOVES = 30
NEIGHBOUR_DRAWS = 16
BORDER = 0xFFFF
_POSITIONS = [[k for k in range(8) if ring >> k & 1] for ring in range(256)]
_COUNT = np.array([len(positions) for positions in _POSITIONS], np.uint8)
_NTH = np.array([(positions + [0] * 8)[:8] for positions in _POSITIONS], np.uint8)
_ENOUGH = np.minimum(_COUNT / 2, 1)
"""By a set of ring positions, the chance that it has at least as many as a draw of 1 or 2."""
_FOUND = 1 - (1 - _COUNT / 8) ** NEIGHBOUR_DRAWS
"""The chance that drawing neighbours finds one of the set. Each is then as likely as another."""


class Transitions(NamedTuple):
    """What two dated maps say about change."""

    chance: Array
    """The share of each class (row) in the first map that is each class (column) in the second."""
    slope: Array
    """Each class's mean slope in the second map."""
    free: Array
    """bool: the classes that may change, and be changed into."""
    free_classes: Array
    built: Array
    """The class that each class becomes when it is built on."""


class Cover(NamedTuple):
    """One run's state. The first four have an entry for each cell."""

    classes: Array
    changed: Array
    """int16: the year of the last change. Years count from LIFETIME, so 0 is long ago."""
    target: Array
    """The class that a cell changed this year is about to take."""
    listed: Array
    """The cells that have a neighbour of age 2."""
    near: Array
    """uint16 for each cell, 0 between years: a bit for each such neighbour, and 8 more bits for those that are free.

    It has a margin of a row and a cell at each end. There and on the outermost rows and columns it is always BORDER.
    """
    young: Array
    """Two lists, of the cells changed in the last even year and the last odd year."""
    counts: Array
    """How many cells each class has."""
    stream: Array
    rows: int
    columns: int


@inline_kernel
def _set_class(cover: Cover, cell: int, new: int) -> None:
    cover.counts[cover.classes[u64(cell)]] -= 1
    cover.counts[new] += 1
    cover.classes[u64(cell)] = new


@inline_kernel
def _convert(rules: Transitions, cover: Cover, cell: int, target: int, year: int, count: int) -> int:
    """Mark a cell for the class `target` if it is free, and return the new count of this year's changed cells."""
    if rules.free[cover.classes[u64(cell)]]:
        cover.target[u64(cell)] = target
        cover.young[year & 1, u64(count)] = cell
        count += cover.changed[u64(cell)] != year
        cover.changed[u64(cell)] = year
    return count


@inline_kernel
def _take_targets(cover: Cover, cells: Array, year: int) -> None:
    for cell in cells:
        cover.changed[u64(cell)] = year
        _set_class(cover, cell, cover.target[u64(cell)])


@inline_kernel
def _on_grid(cover: Cover, row: int, column: int) -> bool:
    return 0 <= row < cover.rows and 0 <= column < cover.columns


@lean_kernel
def _grow_patch(rules: Transitions, cover: Cover, start: int, target: int, year: int, count: int) -> int:
    """A cursor wanders from `start`, even off the grid, and converts cells two at a time."""
    count = _convert(rules, cover, start, target, year, count)
    home_row, home_column = divmod(start, cover.columns)
    row, column = home_row, home_column
    for _ in range(PATCH_MOVES):
        bits = i64(random_bits(cover.stream) >> u64(1))
        if bits & 7 == 0:
            row, column = home_row, home_column
        row, column = row + RING_ROWS[bits >> 3 & 7], column + RING_COLUMNS[bits >> 3 & 7]
        cell = row * cover.columns + column
        if _on_grid(cover, row, column) and bits >> 31 < rules.chance[cover.classes[u64(cell)], target] * 2.0**32:
            count = _convert(rules, cover, cell, target, year, count)
            row, column = row + RING_ROWS[bits >> 6 & 7], column + RING_COLUMNS[bits >> 6 & 7]
            if _on_grid(cover, row, column):
                count = _convert(rules, cover, row * cover.columns + column, target, year, count)
    return count


@lean_kernel
def seed_change(rules: Transitions, cover: Cover, slope: Array, seeds: int, year: int) -> int:
    """Try to start `seeds` patches, all judged on the map as it was. Returns how many cells changed."""
    choices, free_cells, count = len(rules.free_classes), 0, 0
    for free_class in rules.free_classes:
        free_cells += cover.counts[free_class]
    for _ in range(seeds if free_cells else 0):
        cell = below(cover.stream, len(cover.classes))
        while not rules.free[cover.classes[cell]]:
            cell = below(cover.stream, len(cover.classes))
        first, second = below(cover.stream, choices), below(cover.stream, choices - 1)
        one, other = rules.free_classes[first], rules.free_classes[second + (second >= first)]
        target = one if abs(rules.slope[one] - slope[cell]) < abs(rules.slope[other] - slope[cell]) else other
        if uniform(cover.stream) < rules.chance[cover.classes[cell], target]:
            count = _grow_patch(rules, cover, cell, target, year, count)
    _take_targets(cover, cover.young[year & 1, :count], year)
    return count


@inline_kernel
def _list_neighbours(rules: Transitions, cover: Cover, ring: Array, year: int, last_count: int) -> int:
    """List the interior cells beside one of age 2. A step off the grid lands on the border or in the margin."""
    listed, near, cells = u64(0), cover.near, cover.listed
    for source in cover.young[(year - 1) & 1, :last_count]:
        if cover.changed[u64(source)] == year - 1:
            mark = 1 + 256 * rules.free[cover.classes[u64(source)]]
            for k in range(8):
                cell = source - ring[k]
                slot = u64(cell + cover.columns + 1)
                known = near[slot]
                near[slot], cells[listed] = known | mark << k, cell
                listed += u64(known == 0)
    return int(i64(listed))


@lean_kernel
def spread_change(rules: Transitions, cover: Cover, ring: Array, year: int, last_count: int, count: int) -> int:
    """Cells of age 0 copy neighbours of age 2. No cell gains or loses age 2 here, so the order is of no account.

    The rule's three tests are one product of chances, and a failure writes past the count, so there is no branch.
    """
    young, first, state = cover.young[year & 1], count, cover.stream[0]
    for cell in cover.listed[: _list_neighbours(rules, cover, ring, year, last_count)]:
        slot = u64(cell + cover.columns + 1)
        aged, free = u64(cover.near[slot] & 255), u64(cover.near[slot] >> 8)
        cover.near[slot] = 0
        state += STRIDE
        bits = mix(state)
        position = _NTH[free, (bits >> u64(32)) * _COUNT[free] >> u64(32)]
        own, theirs = cover.classes[u64(cell)], cover.classes[u64(cell + ring[position])]
        chance = _ENOUGH[aged] * _FOUND[free] * rules.chance[own, theirs]
        ready = rules.free[own] & (year - cover.changed[u64(cell)] >= LIFETIME)
        young[u64(count)], cover.target[u64(cell)] = cell, theirs
        count += ready & (i64(bits & u64(0xFFFFFFFF)) < chance * 2.0**32)
    cover.stream[0] = state
    _take_targets(cover, young[first:count], year)
    return count


@lean_kernel
def follow_growth(
    rules: Transitions, cover: Cover, slope: Array, ring: Array, cells: Array, ends: Array, wait: int, counts: Array
) -> None:
    """Change the cover for each step of a run, after the first `wait`, and fill a row of `counts` for each."""
    first, changed = 0, 0
    for step in range(len(ends)):
        for cell in cells[first : ends[step]]:
            _set_class(cover, cell, rules.built[cover.classes[cell]])
        if step >= wait:
            seeded = seed_change(rules, cover, slope, ends[step] - first, LIFETIME + step)
            changed = spread_change(rules, cover, ring, LIFETIME + step, changed, seeded)
        for k in range(counts.shape[1]):
            counts[step, k] = cover.counts[k]
        first = ends[step]
