"""The road network as a trip sees it: the search from its origin, and the walk along the road."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.randomness import i64

RING_ROWS = np.array([-1, 0, 1, 1, 1, 0, -1, -1])
RING_COLUMNS = np.array([-1, -1, -1, 0, 1, 1, 1, 0])
"""The 8 neighbours in SLEUTH's order: NW, W, SW, S, SE, E, NE, N."""
_FAR = 65535
_REMEMBERED = 1 << 16


class Networks(NamedTuple):
    """A row for each dated road map."""

    code: Array
    """uint16 for each cell: the weight times 256, plus a bit for each ring position that is road."""
    distance: Array
    """uint16 for each cell: the chessboard distance to a road."""
    memory: Array
    """int64 pairs of origin and first road, in one word so that threads can share them without a lock."""
    moves: Array
    """The change in cell number, by the ring bits times 8 plus the ring position drawn."""
    cells: Array
    """How many road cells each map has."""


def index_networks(weights: Sequence[Array], shape: tuple[int, int]) -> Networks:
    code = np.zeros((len(weights), *shape), np.uint16)
    distance = np.empty_like(code)
    for index, weight in enumerate(weights):
        _index(weight, code[index], distance[index])
    offsets = RING_ROWS * shape[1] + RING_COLUMNS
    moves = [
        next((offsets[k % 8] for k in range(drawn, drawn + 8) if ring >> k % 8 & 1), 0)
        for ring in range(256)
        for drawn in range(8)
    ]
    size = shape[0] * shape[1]
    return Networks(
        code.reshape(-1, size),
        distance.reshape(-1, size),
        np.full((len(weights), _REMEMBERED), -1, np.int64),
        np.array(moves, np.int32),
        np.array([np.count_nonzero(weight) for weight in weights], np.int64),
    )


@lean_kernel
def _index(weight: Array, code: Array, distance: Array) -> None:
    rows, columns = weight.shape
    for row in range(rows):
        for column in range(columns):
            distance[row, column] = 0 if weight[row, column] else _FAR
            if weight[row, column]:
                code[row, column] = weight[row, column] * 256
                for k in range(8):
                    r, c = row + RING_ROWS[k], column + RING_COLUMNS[k]
                    if 0 <= r < rows and 0 <= c < columns and weight[r, c]:
                        code[row, column] |= 1 << k
    for step in (1, -1):  # the two passes of a chamfer transform
        for row in range(0 if step == 1 else rows - 1, rows if step == 1 else -1, step):
            before = min(max(row - step, 0), rows - 1)
            last = _FAR
            for column in range(0 if step == 1 else columns - 1, columns if step == 1 else -1, step):
                left, right = max(column - 1, 0), min(column + 1, columns - 1)
                near = min(distance[before, left], distance[before, column], distance[before, right])
                last = min(distance[row, column], min(last, near) + 1)
                distance[row, column] = last


@inline_kernel
def _spiral_position(down: int, across: int) -> int:
    """How many positions the spiral has inspected once it reaches this offset."""
    b = max(abs(down), abs(across))
    if across == -b:
        along = down + b
    elif down == b:
        along = 3 * b + across
    elif across == b:
        along = 5 * b - down
    else:
        along = 7 * b - across
    return 4 * b * (b - 1) + along + 1


@lean_kernel
def _first_on_square(code: Array, rows: int, columns: int, row: int, column: int, b: int) -> int:
    """The first road cell down the west side, east along the south, up the east and west along the north."""
    top, bottom, west, east = row - b, row + b, column - b, column + b
    if west >= 0:
        for r in range(max(top, 0), min(bottom + 1, rows)):
            if code[r * columns + west]:
                return r * columns + west
    if bottom < rows:
        for c in range(max(west, 0), min(east + 1, columns)):
            if code[bottom * columns + c]:
                return bottom * columns + c
    if east < columns:
        for r in range(min(bottom, rows - 1), max(top - 1, -1), -1):
            if code[r * columns + east]:
                return r * columns + east
    if top >= 0:
        for c in range(min(east, columns - 1), max(west - 1, -1), -1):
            if code[top * columns + c]:
                return top * columns + c
    return -1


@inline_kernel
def find_road(roads: Networks, network: int, rows: int, columns: int, origin: int, limit: int) -> int:
    """The first road cell among `limit` positions of the square spiral round `origin`, or -1."""
    b: int = max(i64(roads.distance[network, origin]), 1)  # every smaller square is free of roads
    if 4 * b * (b - 1) >= limit:
        return -1
    row, column = divmod(origin, columns)
    known = roads.memory[network, origin % _REMEMBERED]
    road = known & 0xFFFFFFFF if known >> 32 == origin else -1
    while road < 0:
        if 4 * b * (b - 1) >= limit:
            return -1
        road = _first_on_square(roads.code[network], rows, columns, row, column, b)
        if road >= 0:
            roads.memory[network, origin % _REMEMBERED] = origin << 32 | road
        b += 1
    if _spiral_position(road // columns - row, road % columns - column) > limit:
        return -1
    return road
