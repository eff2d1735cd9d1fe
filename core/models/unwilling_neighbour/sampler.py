"""An exact sampler of cells whose log weights change with the counts of new cells in squares of side 3, 9, 27...

One event changes the weight of every cell, so the weights are not kept. A pyramid of 2 x 2 blocks keeps an upper
bound on each. A cell is drawn by the bounds and accepted with probability weight / bound, which is a draw by the
weights. A rejected cell's bound falls to its weight.

The invariant: a cell's log weight is at most its leaf plus the `lift` of each block above it, and a block's `total` is
its lift plus the logarithm of the sum of the exponentials of its four children's totals. Repulsion only lowers
weights, so it needs no update. Attraction lifts the few blocks that cover its square. Everything is a logarithm, so no
temperature overflows and nothing is ever rebuilt.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.pulse import beat
from ...compute.randomness import i64, u64, uniform

NO_EDGE, OLD_EDGE, NEW_EDGE = 0, 1, 2
_NEGLIGIBLE = -37.0
"""The logarithm of a share that float64 cannot add to 1."""


class SharedField(NamedTuple):
    """What runs share. The first index of the last three is the growing land use."""

    tiers: Array
    """For each tier of the pyramid, from the cells up to one block: its first node, and the nodes in a row."""
    edge: Array
    """uint8 on the grid: OLD_EDGE beside a built cell, else NO_EDGE."""
    total: Array
    """The pyramid at the start. Its leaves are the exact log weights, -inf where nothing can be built."""
    edge_gain: Array
    """What a log weight gains when its cell comes to be on an edge."""
    gain: Array
    """[a, b, level - 1]: what a log weight of use a gains for each new cell of use b in the square of that level."""


class State(NamedTuple):
    """One run's own arrays."""

    edge: Array
    total: Array
    lift: Array
    counts: Array
    """For each use, a 2-D Fenwick tree of its new cells."""


def empty_field(edge: Array, edge_gain: Array, gain: Array) -> SharedField:
    """Fill in its `leaves`, and then call `sum_up`."""
    tiers: list[tuple[int, int]] = []
    first, (rows, columns) = 0, edge.shape
    while not tiers or rows * columns > 1:
        rows, columns = (rows + 1) // 2, (columns + 1) // 2
        tiers.append((first, 2 * columns))
        first += 4 * rows * columns
    return SharedField(np.array([*tiers, (first, 1)]), edge, np.full((len(gain), first + 1), -np.inf), edge_gain, gain)


def leaves(field: SharedField, use: int) -> Array:
    """A view of the log weights on the grid."""
    rows, columns = field.edge.shape
    return field.total[use, : field.tiers[1, 0]].reshape(-1, field.tiers[0, 1])[:rows, :columns]


def new_state(field: SharedField) -> State:
    (rows, columns), (uses, nodes) = field.edge.shape, field.total.shape
    lift = np.zeros((uses, nodes - field.tiers[1, 0]))
    return State(field.edge.copy(), field.total.copy(), lift, np.zeros((uses, rows + 1, columns + 1), np.int32))


@lean_kernel
def add_squares(values: Array, summed: Array, radius: int, gain: float) -> None:
    """Add `gain` for each cell within `radius` rows and columns, counted in the summed-area table `summed`."""
    rows, columns = values.shape
    inner = max(columns - radius - 1, 0)  # the columns whose squares end before the grid does
    for row in range(rows):  # the right ends and the left ends have loops of their own, which vectorise
        line, above, below = values[row], summed[max(row - radius, 0)], summed[min(row + radius + 1, rows)]
        for column in range(inner):
            line[u64(column)] += gain * np.int32(below[u64(column + radius + 1)] - above[u64(column + radius + 1)])
        to_the_end = gain * (below[columns] - above[columns])
        for column in range(inner, columns):
            line[u64(column)] += to_the_end
        for left in range(columns - radius):
            line[u64(left + radius)] -= gain * np.int32(below[u64(left)] - above[u64(left)])


@inline_kernel
def _share(difference: float) -> float:
    return 1.0 if difference == 0 else math.exp(difference) if difference > _NEGLIGIBLE else 0.0


@lean_kernel
def _children_total(total: Array, tiers: Array, tier: int, row: int, column: int) -> float:
    width = tiers[tier - 1, 1]
    first = tiers[tier - 1, 0] + 2 * (row * width + column)
    a, b, c, d = total[u64(first)], total[u64(first + 1)], total[u64(first + width)], total[u64(first + width + 1)]
    most = max(max(a, b), max(c, d))
    if most == -math.inf:
        return most
    shares = _share(a - most) + _share(b - most) + _share(c - most) + _share(d - most)
    return most if shares == 1 else most + math.log(shares)


@lean_kernel
def sum_up(total: Array, tiers: Array, rows: int, columns: int) -> None:
    """Fill one use's pyramid from its leaves."""
    for tier in range(1, len(tiers)):
        for row in range(((rows - 1) >> tier) + 1):
            for column in range(((columns - 1) >> tier) + 1):
                node = tiers[tier, 0] + row * tiers[tier, 1] + column
                total[node] = _children_total(total, tiers, tier, row, column)


@inline_kernel
def _span(centre: int, radius: int, size: int, tier: int) -> tuple[int, int]:
    """The blocks of a tier, from and up to, that hold a cell within `radius` along one axis."""
    return max(centre - radius, 0) >> tier, (min(centre + radius, size - 1) >> tier) + 1


@lean_kernel
def _restore(field: SharedField, state: State, use: int, row: int, column: int, reach: int, gains: Array) -> None:
    """Restore the invariant after the leaves within `reach` changed, lifting for the `gains` from level 2 on."""
    tiers, total, lift = field.tiers, state.total[use], state.lift[use]
    (rows, columns), blocks = field.edge.shape, tiers[1, 0]
    level, side = 1, 9
    for tier in range(1, len(tiers)):
        first, width = tiers[tier, 0], tiers[tier, 1]
        (top, bottom), (left, right) = _span(row, reach, rows, tier), _span(column, reach, columns, tier)
        for r in range(top, bottom):
            for c in range(left, right):
                node = first + r * width + c
                total[u64(node)] = lift[u64(node - blocks)] + _children_total(total, tiers, tier, r, c)
        while level < len(gains) and (side < 4 << tier or tier == len(tiers) - 1):  # at most 5 blocks across
            if gains[level] > 0:
                reach = side // 2
                (top, bottom), (left, right) = _span(row, reach, rows, tier), _span(column, reach, columns, tier)
                for r in range(top, bottom):
                    for node in range(first + r * width + left, first + r * width + right):
                        total[u64(node)] += gains[level]
                        lift[u64(node - blocks)] += gains[level]
            level, side = level + 1, 3 * side


@inline_kernel
def _descend(tiers: Array, total: Array, lift: Array, stream: Array) -> tuple[int, int]:
    """The row and column of a cell drawn by the bounds."""
    row, column = 0, 0
    for tier in range(len(tiers) - 1, 0, -1):
        node = tiers[tier, 0] + row * tiers[tier, 1] + column
        whole, width = total[u64(node)] - lift[u64(node - tiers[1, 0])], tiers[tier - 1, 1]
        first, left, chosen = tiers[tier - 1, 0] + 2 * (row * width + column), uniform(stream), 0
        for child in range(4):
            share = _share(total[u64(first + (child >> 1) * width + (child & 1))] - whole)
            if share > 0:  # if round-off leaves a remainder, the last child with any weight takes it
                chosen, left = child, left - share
                if left < 0:
                    break
        row, column = 2 * row + (chosen >> 1), 2 * column + (chosen & 1)
    return row, column


@inline_kernel
def _count_in_row(counts: Array, row: int, left: int, right: int) -> int:
    """The two prefix sums meet at a common node, and what lies beyond it cancels."""
    count = 0
    while right > left:
        count, right = count + counts[u64(row), u64(right)], right & (right - 1)
    while left > right:
        count, left = count - counts[u64(row), u64(left)], left & (left - 1)
    return count


@lean_kernel
def _count(counts: Array, row: int, column: int, radius: int) -> int:
    (top, bottom), (left, right) = _span(row, radius, len(counts) - 1, 0), _span(column, radius, counts.shape[1] - 1, 0)
    count = 0
    while bottom > top:
        count, bottom = count + _count_in_row(counts, bottom, left, right), bottom & (bottom - 1)
    while top > bottom:
        count, top = count - _count_in_row(counts, top, left, right), top & (top - 1)
    return count


@lean_kernel
def log_weight(field: SharedField, state: State, use: int, row: int, column: int) -> float:
    """The true log weight of a cell that is still open."""
    value = field.total[use, row * field.tiers[0, 1] + column]
    if state.edge[row, column] == NEW_EDGE:
        value += field.edge_gain[use]
    for other in range(field.gain.shape[1]):
        radius = 1
        for level in range(field.gain.shape[2]):
            if field.gain[use, other, level] != 0:
                value += field.gain[use, other, level] * _count(state.counts[other], row, column, radius)
            radius = 3 * radius + 1
    return value


@inline_kernel
def _exact_leaf(field: SharedField, state: State, use: int, row: int, column: int) -> float:
    """The leaf at which an open cell's bound is its weight."""
    tiers, leaf = field.tiers, log_weight(field, state, use, row, column)
    for tier in range(1, len(tiers)):
        leaf -= state.lift[use, u64(tiers[tier, 0] - tiers[1, 0] + (row >> tier) * tiers[tier, 1] + (column >> tier))]
    return leaf


@lean_kernel
def _build(field: SharedField, state: State, built: int, row: int, column: int) -> None:
    (rows, columns), width = field.edge.shape, field.tiers[0, 1]
    r = row + 1
    while r <= rows:
        c = column + 1
        while c <= columns:
            state.counts[built, u64(r), u64(c)] += 1
            c += c & -c
        r += r & -r
    for r in range(max(row - 1, 0), min(row + 2, rows)):
        for c in range(max(column - 1, 0), min(column + 2, columns)):
            fresh = state.edge[r, c] == NO_EDGE
            if fresh:
                state.edge[r, c] = NEW_EDGE
            for use in range(len(field.gain)):
                state.total[use, r * width + c] += field.gain[use, built, 0] + fresh * field.edge_gain[use]
            if fresh and state.total[built, r * width + c] > -math.inf:  # its old bound would only get it rejected
                state.total[built, r * width + c] = _exact_leaf(field, state, built, r, c)
    for use in range(len(field.gain)):
        state.total[use, row * width + column] = -math.inf
        _restore(field, state, use, row, column, i64(1), field.gain[use, built])


@lean_kernel
def grow(field: SharedField, state: State, uses: Array, cells: Array, known: int, stream: Array, pulse: Array) -> int:
    """Build a cell for each of `uses`: the first `known` as `cells` says, and the rest drawn and written there.

    Returns how many stand, which is fewer only if the land ran out or the `pulse` was stopped.
    """
    columns, width = field.edge.shape[1], field.tiers[0, 1]
    for event in range(len(uses)):
        if not beat(pulse, (event >= known) / len(cells)):
            return max(event, known)
        use = i64(uses[event])
        total = state.total[use]
        while event >= known:
            if total[-1] == -math.inf:
                return event
            row, column = _descend(field.tiers, total, state.lift[use], stream)
            leaf = _exact_leaf(field, state, use, row, column)
            if uniform(stream) < math.exp(leaf - total[row * width + column]):
                cells[event] = row * columns + column
                break
            total[row * width + column] = leaf
            _restore(field, state, use, row, column, i64(0), field.gain[use, 0, :0])
        _build(field, state, use, i64(cells[event] // columns), i64(cells[event] % columns))
    return len(uses)
