"""The random walk of diffusion-limited aggregation, on a lattice with a margin of barrier round the map.

A walker steps to one of its 8 neighbours. Where nothing lies within some distance, it instead jumps to a random point
on a circle 2 cells inside that distance, which is where its steps would first have crossed that circle.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.randomness import i64, random_bits, u64, uniform

MARGIN = 16
"""The width of the margin, and the largest gap that is recorded."""
LAUNCH_GAP = 5
"""How far from development a walker starts."""
MOVES_PER_RUN, MOVES_PER_WALKER = 30_000_000, 5_000
"""The allowance that bounds a run on a maze of a map. What one walker does not use is left for the next."""
ROWS = np.array([-1, 1, 0, 0, -1, -1, 1, 1])
COLUMNS = np.array([0, 0, -1, 1, -1, 1, -1, 1])
"""The 8 steps. The first four are straight, and step k ^ 1 undoes step k among them."""
HOME, UNREACHED = 4, 255

_OFFSETS = np.arange(-MARGIN, MARGIN)
_STAMP = np.minimum(np.hypot(_OFFSETS[:, None], _OFFSETS), MARGIN).astype(np.uint8)
_ANGLES = 1024
_CIRCLE = np.column_stack([wave(np.arange(_ANGLES) * 2 * np.pi / _ANGLES) for wave in (np.sin, np.cos)])
_BLOCK_BITS = 5
_BESIDE, _HOLDS = 1, 2


class Cluster(NamedTuple):
    """What is built, as a walker sees it."""

    gap: Array
    """uint8: the distance to the nearest built cell, rounded down, at most MARGIN. So 1 means an 8-neighbour."""
    blocks: Array
    """uint8 by level, row and column of blocks of side 32, 64, ...: 0 if neither it nor a neighbour holds any."""

    @classmethod
    def of(cls, urban: Array) -> Cluster:
        shape = (urban.shape[0] + 2 * MARGIN, urban.shape[1] + 2 * MARGIN)
        levels = max(max(shape).bit_length() - _BLOCK_BITS - 1, 1)
        blocks = np.zeros((levels, *((side >> _BLOCK_BITS) + 3 for side in shape)), np.uint8)
        cluster = cls(np.full(shape, MARGIN, np.uint8), blocks)
        _build_all(cluster, urban)
        return cluster

    def copy(self) -> Cluster:
        return Cluster(self.gap.copy(), self.blocks.copy())


class WalkableLand(NamedTuple):
    """Where walkers may go. Both arrays are uint8, and have the margin."""

    wall: Array
    """The distance to the nearest barrier, never overstated. 0 is a barrier."""
    homeward: Array
    """The straight step that leads towards the starting city; HOME in it; UNREACHED if no way leads there."""


class WalkRules(NamedTuple):
    factor: Array
    """The land factor, without the margin."""
    sticking: float
    patience: int
    """A walker that has failed to stick this often settles on one of the places it tried, by their chances."""
    stream: Array
    moves: Array
    """One int64: what is left of the run's allowance."""


@inline_kernel
def _build(cluster: Cluster, row: int, column: int) -> None:
    for i in range(1, 2 * MARGIN):
        line, stamp = cluster.gap[row - MARGIN + i, column - MARGIN :], _STAMP[i]
        for k in range(2 * MARGIN):
            line[k] = min(line[k], stamp[k])
    for level in range(len(cluster.blocks)):
        top, left = row >> (_BLOCK_BITS + level), column >> (_BLOCK_BITS + level)
        if cluster.blocks[level, top + 1, left + 1] & _HOLDS:
            break
        cluster.blocks[level, top + 1, left + 1] |= _HOLDS
        for k in range(9):
            cluster.blocks[level, top + k // 3, left + k % 3] |= _BESIDE


@lean_kernel
def _build_all(cluster: Cluster, urban: Array) -> None:
    for row in range(urban.shape[0]):
        for column in range(urban.shape[1]):
            if urban[row, column]:
                _build(cluster, row + MARGIN, column + MARGIN)


@inline_kernel
def clearance(cluster: Cluster, row: int, column: int) -> int:
    """A distance within which nothing is built."""
    clear, shift = i64(cluster.gap[u64(row), u64(column)]), _BLOCK_BITS
    if clear == MARGIN:
        for level in range(len(cluster.blocks)):
            if cluster.blocks[level, u64((row >> shift) + 1), u64((column >> shift) + 1)]:
                break
            clear = 1 << shift
            shift += 1
    return clear


@inline_kernel
def _jump(row: int, column: int, clear: int, stream: Array) -> tuple[int, int]:
    angle = random_bits(stream) & u64(_ANGLES - 1)
    down, across = (clear - 2) * _CIRCLE[angle, 0], (clear - 2) * _CIRCLE[angle, 1]
    return row + i64(np.rint(down)), column + i64(np.rint(across))


@inline_kernel
def _passable(wall: Array, row: int, column: int, step: int) -> bool:
    """Whether a step ends off the barriers, without slipping between two of their corners."""
    to_row, to_column = u64(row + ROWS[step]), u64(column + COLUMNS[step])
    return wall[to_row, to_column] > 0 and (wall[to_row, u64(column)] | wall[u64(row), to_column]) > 0


@inline_kernel
def _touches(gap: Array, wall: Array, row: int, column: int) -> bool:
    """For a cell with a built 8-neighbour: whether it has one that no barrier cuts off."""
    touches = wall[row, column] > 1
    for step in range(0 if touches else 8):
        touches |= gap[row + ROWS[step], column + COLUMNS[step]] == 0 and _passable(wall, row, column, step)
    return touches


@inline_kernel
def _try_to_stick(rules: WalkRules, row: int, column: int, tried: tuple) -> tuple:
    """`tried` is the number of tries, the sum of their chances, and the row and column of one drawn by those chances.

    Returns the same after this try. The walker has settled there if the tries have reached its patience.
    """
    tries, total, chosen_row, chosen_column = tried
    chance, draw = rules.sticking * rules.factor[row - MARGIN, column - MARGIN], uniform(rules.stream)
    if draw < chance:
        return rules.patience, total, row, column
    if uniform(rules.stream) * (total + chance) <= chance:
        return tries + 1, total + chance, row, column
    return tries + 1, total + chance, chosen_row, chosen_column


@inline_kernel
def _launch(origin: tuple[int, int], radius: float, stream: Array) -> tuple[int, int]:
    angle = 2 * math.pi * uniform(stream)
    down, across = (radius + LAUNCH_GAP) * math.sin(angle), (radius + LAUNCH_GAP) * math.cos(angle)
    return origin[0] + i64(np.rint(down)), origin[1] + i64(np.rint(across))


@inline_kernel
def _walk_from_circle(cluster: Cluster, rules: WalkRules, origin: tuple[int, int], radius: float) -> tuple[int, int]:
    """The paper's walker, and where it sticks. Outside the launch circle it only jumps, so it needs no lattice."""
    gap, stream, tried = cluster.gap, rules.stream, (0, 0.0, 0, 0)
    launch, lost = (radius + LAUNCH_GAP) ** 2, max(3 * radius, radius + 10) ** 2
    row, column = _launch(origin, radius, stream)
    while True:
        squared = (row - origin[0]) ** 2 + (column - origin[1]) ** 2
        if squared > lost:
            row, column = _launch(origin, radius, stream)
            continue
        clear = clearance(cluster, row, column) if 0 <= row < gap.shape[0] and 0 <= column < gap.shape[1] else 0
        if squared > launch:
            clear = max(clear, int(math.sqrt(squared) - radius), LAUNCH_GAP)
        if clear >= LAUNCH_GAP:
            row, column = _jump(row, column, clear, stream)
            continue
        if clear == 1:
            tried = _try_to_stick(rules, row, column, tried)
            if tried[0] >= rules.patience:
                return tried[2], tried[3]
        step = random_bits(stream) & u64(7)
        if clear > 1 or gap[row + ROWS[step], column + COLUMNS[step]]:
            row, column = row + ROWS[step], column + COLUMNS[step]


@lean_kernel
def grow_from_circle(
    cluster: Cluster, rules: WalkRules, origin: tuple[int, int], radius: float, room: float, cells: Array
) -> tuple[int, float]:
    """Fill `cells`, unless the launch circle outgrows `room` first. Returns how many, and the cluster's radius."""
    for count in range(len(cells)):
        if radius + LAUNCH_GAP + 2 >= room:
            return count, radius
        row, column = _walk_from_circle(cluster, rules, origin, radius)
        _build(cluster, row, column)
        cells[count] = (row - MARGIN) * rules.factor.shape[1] + column - MARGIN
        radius = max(radius, math.sqrt((row - origin[0]) ** 2 + (column - origin[1]) ** 2))
    return len(cells), radius


@inline_kernel
def _walk_on_map(
    cluster: Cluster, ground: WalkableLand, rules: WalkRules, row: int, column: int
) -> tuple[int, int, bool]:
    """Where a walker sticks, and whether it ran out of moves and was led there. Barriers turn it back."""
    gap, wall, stream, tried = cluster.gap, ground.wall, rules.stream, (0, 0.0, 0, 0)
    moves = rules.moves[0] + MOVES_PER_WALKER
    rules.moves[0] = 0
    for move in range(moves):
        clear = i64(wall[u64(row), u64(column)])
        if clear >= LAUNCH_GAP:
            clear = min(clear, clearance(cluster, row, column))
            if clear >= LAUNCH_GAP:
                row, column = _jump(row, column, clear, stream)
                continue
        beside = gap[u64(row), u64(column)] == 1
        if beside and _touches(gap, wall, row, column):
            tried = _try_to_stick(rules, row, column, tried)
            if tried[0] >= rules.patience:
                rules.moves[0] = moves - move
                return tried[2], tried[3], False
        step = i64(random_bits(stream) & u64(7))
        if _passable(wall, row, column, step) and (not beside or gap[row + ROWS[step], column + COLUMNS[step]]):
            row, column = row + ROWS[step], column + COLUMNS[step]
    if tried[0]:
        return tried[2], tried[3], False
    while not (gap[row, column] == 1 and _touches(gap, wall, row, column)):
        step = i64(ground.homeward[row, column])
        row, column = row + ROWS[step], column + COLUMNS[step]
    return row, column, True


@lean_kernel
def grow_from_starts(
    cluster: Cluster, ground: WalkableLand, rules: WalkRules, starts: Array, least_gap: int, cells: Array
) -> tuple[int, int]:
    """Release a walker from each of `starts` that is still `least_gap` from development, until `cells` is full.

    Returns how many cells were built, and how many of their walkers had to be led.
    """
    count = led = 0
    for start in starts:
        row, column = divmod(i64(start), cluster.gap.shape[1])
        if count < len(cells) and cluster.gap[row, column] >= least_gap:
            row, column, was_led = _walk_on_map(cluster, ground, rules, row, column)
            _build(cluster, row, column)
            cells[count] = (row - MARGIN) * rules.factor.shape[1] + column - MARGIN
            count += 1
            led += was_led
    return count, led


@lean_kernel
def find_ways_home(wall: Array, homeward: Array, queue: Array) -> None:
    """Breadth first from the HOME cells. Straight steps reach all that a walker can, as it slips between no corners."""
    last, width = 0, wall.shape[1]
    for row in range(len(wall)):
        for column in range(width):
            if homeward[row, column] == HOME:
                queue[last] = row * width + column
                last += 1
    first = 0
    while first < last:
        row, column = divmod(i64(queue[first]), width)
        first += 1
        for step in range(4):
            to_row, to_column = row + ROWS[step], column + COLUMNS[step]
            if wall[to_row, to_column] and homeward[to_row, to_column] == UNREACHED:
                homeward[to_row, to_column] = step ^ 1
                queue[last] = to_row * width + to_column
                last += 1
