"""Edge cells, clusters and slope at every step of a run, at a cost that follows its growth and not the grid.

Each cell has a uint16 state. Its high byte has a bit for each neighbour that is in a cluster, and its low byte counts
up to _ENCLOSED as the cell and its four sides are built. A new cell tells its neighbours of itself by adding one word
to each of three rows, so it never has to ask them.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.intrinsics import prefetch, read_word, write_word
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.randomness import i64, u64

CHUNK = 512
"""Cells added at a time, few enough to stay in the processor's cache and for a 16-bit sum of _ENCLOSED."""
_CACHED = 200_000
"""The most cells of a grid that needs no prefetching. On a larger one, memory is fetched _AHEAD cells early."""
_AHEAD = 32
_ENCLOSED = 8
_BORDER = 128
"""The flag in a cell's state that marks the outermost rows and columns, which belong to no cluster."""
_N, _NE, _E, _SE, _S, _SW, _W, _NW = (256 << k for k in range(8))


def _word(west: int, middle: int, east: int) -> int:
    return u64(west | middle << 16 | east << 32)


_TELL_NORTH, _TELL_OWN, _TELL_SOUTH = _word(_SE, _S + 1, _SW), _word(_E + 1, 1, _W + 1), _word(_NE, _N + 1, _NW)
_MIDDLE, _ALL = _word(0, _ENCLOSED, 0), _word(_ENCLOSED, _ENCLOSED, _ENCLOSED)


def _group_sides(ring: int) -> list[int]:
    """One side (0 to 3: N, E, S, W) in each group that a cell's neighbours form, going by its `ring` of their bits."""
    sides = [k for k in range(4) if ring >> 2 * k & 1]
    return [k for k in sides if not ring >> (2 * k - 1) % 8 & ring >> (2 * k - 2) % 8 & 1] or sides[:1]


_APART = 256
"""The ring of a cell on the border. It is its own one group, so it neither starts a cluster nor joins any."""
_RING_SIDES = [*map(_group_sides, range(256)), [4]]
_GROUPS = np.array([len(sides) for sides in _RING_SIDES], np.uint8)
_SIDES = np.array([(sides + [4] * 4)[:4] for sides in _RING_SIDES], np.uint8)


class Replay(NamedTuple):
    """An urban map that cells are added to one by one, with what is needed to follow its edges and clusters."""

    state: Array
    label: Array
    """For each cell in a cluster, an entry of `parent`. A run overwrites its own cells, so this is never reset."""
    parent: Array
    """The union-find forest of clusters."""
    rings: Array
    """Work space: the high byte of each cell's state when it was added."""
    joints: Array
    """Work space: the cells that may join clusters, each as its number times 256 plus its ring."""
    slope: Array
    offsets: Array
    """A row for each group of neighbours and a column for each ring: the way to one of the group, or else 0."""
    columns: int

    @classmethod
    def empty(cls, valid: Array, slope: Array, room: int) -> Replay:
        """A map with no urban cell yet, and work space for `room` of them."""
        columns, framed = valid.shape[1], np.pad(valid, 1).view(np.uint8)
        state = np.full(valid.size + 1, _BORDER + _ENCLOSED - 1, np.uint16)  # a word reaches one cell further
        rows = state[:-1].reshape(valid.shape)
        rows[1:-1, 1:-1] -= _BORDER
        rows -= framed[:-2, 1:-1] + framed[2:, 1:-1] + framed[1:-1, :-2] + framed[1:-1, 2:]
        offsets = np.array([-columns, 1, columns, -1, 0], np.int32)[_SIDES.T].copy()
        return cls(state, np.zeros(valid.size, np.uint32), *_work_space(room), slope, offsets, columns)

    def copy(self, room: int) -> Replay:
        """A copy for another thread. Its `state` and `parent` are left to be filled for each run."""
        return Replay(np.empty_like(self.state), self.label.copy(), *_work_space(room), *self[5:])


def _work_space(room: int) -> tuple[Array, Array, Array]:
    return np.empty(room + 1, np.uint32), np.empty(CHUNK, np.uint16), np.empty(CHUNK + 1, np.uint64)


@inline_kernel
def _tell(state: Array, west: int, news: int) -> int:
    word = read_word(state, west) + news
    write_word(state, west, word)
    return word


@lean_kernel
def _tell_from_border(state: Array, columns: int, cell: int) -> int:
    """Count a new cell of the border in its own state and its four neighbours'. Returns how many it encloses."""
    column, enclosed = cell % columns, 0
    west, east = cell - 1 if column else -1, cell + 1 if column + 1 < columns else -1
    for other in (cell, cell - columns, cell + columns, west, east):
        if 0 <= other < len(state) - 1:
            state[other] += 1
            enclosed += state[other] & _ENCLOSED != 0
    return enclosed


@inline_kernel
def tell_neighbours(replay: Replay, cells: Array, count: int) -> tuple[int, int]:
    """Add the first `count` of `cells`, at most CHUNK. Returns how many cells they enclose, and those on the border."""
    state, columns, lanes, enclosed, border = replay.state, replay.columns, u64(0), 0, 0
    for i in range(count):
        cell = i64(cells[u64(i)])
        own = u64(state[u64(cell)])
        replay.rings[u64(i)] = own >> u64(8)
        if len(state) > _CACHED:
            soon = i64(cells[u64(min(i + _AHEAD, len(cells) - 1))])
            for row in (-columns, 0, columns):
                prefetch(state, soon + row)
            prefetch(replay.slope, cell)
            prefetch(replay.label, cell)
            prefetch(replay.label, cell + replay.offsets[0, own >> u64(8)])
        if own & u64(_BORDER):
            replay.rings[u64(i)] = _APART
            border, enclosed = border + 1, enclosed + _tell_from_border(state, columns, cell)
        else:
            lanes += _tell(state, cell - columns - 1, _TELL_NORTH) & _MIDDLE
            lanes += _tell(state, cell - 1, _TELL_OWN) & _ALL
            lanes += _tell(state, cell + columns - 1, _TELL_SOUTH) & _MIDDLE
    for shift in (0, 16, 32):
        enclosed += i64(lanes >> u64(shift) & u64(0xFFFF)) // _ENCLOSED
    return enclosed, border


@inline_kernel
def _root(parent: Array, label: int) -> int:
    root = parent[parent[label]]
    while parent[root] != root:
        parent[root] = parent[parent[root]]
        root = parent[root]
    parent[label] = root
    return root


@lean_kernel
def label_cells(replay: Replay, cells: Array, count: int, labels: int) -> tuple[int, int, float]:
    """Put the cells that `tell_neighbours` has just added into clusters. `labels` is how many are already in use.

    Returns the clusters begun, those that merged into others, and the sum of the cells' slopes.
    """
    label, parent, offsets = replay.label, replay.parent, replay.offsets
    first, joints, merged, slope = labels, u64(0), 0, 0.0
    for i in range(count):
        cell, ring = i64(cells[u64(i)]), u64(replay.rings[u64(i)])
        slope += replay.slope[u64(cell)]
        # A lone cell starts a cluster; any other takes a neighbour's label. Neither needs a branch.
        label[u64(cell)] = labels
        label[u64(cell)] = label[u64(cell + offsets[0, ring])]
        labels += _GROUPS[ring] == 0
        replay.joints[joints] = u64(cell) << u64(8) | ring
        joints += u64(_GROUPS[ring] > 1)
    for k in range(first, labels):
        parent[u64(k)] = k
    for i in range(joints):
        cell, ring = i64(replay.joints[i] >> u64(8)), replay.joints[i] & u64(255)
        own = _root(parent, label[u64(cell)])
        for group in range(1, 4):
            other = _root(parent, label[u64(cell + offsets[group, ring])])
            merged += other != own
            parent[max(own, other)] = min(own, other)
            own = min(own, other)
            if _GROUPS[ring] == group + 1:
                break
    return labels - first, merged, slope
