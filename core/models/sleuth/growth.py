"""One pass of SLEUTH's four growth types, which is one year of the standard model."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.intrinsics import count_bits, lowest_bit
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.randomness import below, fill_random, i64, random_bits, u64
from .bitboard import BLOCK, find_spreaders, flip, holds
from .roads import RING_COLUMNS, RING_ROWS, Networks, find_road

SPONTANEOUS, CENTRE, EDGE, ROAD = range(4)


class Ground(NamedTuple):
    """What all runs share."""

    rows: int
    columns: int
    margin: int
    terrain: Array
    """uint16 for each cell: the whole-percent slope times 256, plus the percent chance of passing exclusion."""
    interior: Array
    """The board of cells off the outermost rows and columns."""
    ring: Array
    """The change in cell number to each neighbour."""


class City(NamedTuple):
    """One run's state."""

    urban: Array
    """The board at the start of the pass."""
    taken: Array
    """The board with this pass's gains, without its first margin."""
    cells: Array
    kinds: Array
    slope_pass: Array
    """For each slope, the chance of passing it, times 2³² / 100."""
    stream: Array
    spreaders: Array
    """This and the rest are work space."""
    active: Array
    sources: Array
    draws: Array
    walkers: Array


class Pace(NamedTuple):
    """What this year's coefficients come to under the chosen rules."""

    trials: int
    border_wasted: bool
    breed_chance: float
    centre_tries: int
    spread_chance: float
    trips: int
    search_limit: int
    walk_length: float
    weighted_walk: bool


@inline_kernel
def _attempt(ground: Ground, city: City, cell: int, bits: int, kind: int, count: int) -> int:
    """Try to build on `cell` with 32 of the random `bits`, and return the new count of cells.

    The outcome cannot be predicted, so there is no branch: a failure writes past the count and flips nothing.
    The test is the borrow of a subtraction, as the compiler would turn a comparison into a branch.
    """
    code = u64(ground.terrain[u64(cell)])
    shortfall = (u64(bits) >> u64(32)) - city.slope_pass[code >> u64(8)] * (code & u64(255))
    built = shortfall >> u64(40) & ~holds(city.taken, cell) & u64(1)
    flip(city.taken, cell, built)
    city.cells[u64(count)] = cell
    city.kinds[u64(count)] = kind
    return count + int(i64(built))


@inline_kernel
def _attempt_neighbour(ground: Ground, city: City, cell: int, kind: int, count: int) -> int:
    bits = random_bits(city.stream)
    k = i64(bits & u64(7))
    if not holds(ground.interior, cell + 64 * ground.margin):
        row, column = divmod(cell, ground.columns)
        while not (0 <= row + RING_ROWS[k] < ground.rows and 0 <= column + RING_COLUMNS[k] < ground.columns):
            k = (k + 1) & 7
    return _attempt(ground, city, cell + ground.ring[u64(k)], bits, kind, count)


@lean_kernel
def grow_spontaneously(ground: Ground, city: City, pace: Pace, count: int) -> int:
    """Spontaneous growth, with each success followed by its chance of a new spreading centre."""
    for _ in range(pace.trials):
        if pace.border_wasted:
            cell = below(city.stream, ground.rows * ground.columns)
            if not holds(ground.interior, cell + 64 * ground.margin):
                continue
        else:
            cell = (1 + below(city.stream, ground.rows - 2)) * ground.columns + 1
            cell += below(city.stream, ground.columns - 2)
        before, bits = count, random_bits(city.stream)
        count = _attempt(ground, city, cell, bits, SPONTANEOUS, count)
        if (count > before) & (i64(bits & u64(0xFFFFFFFF)) < pace.breed_chance * 2.0**32):
            for _ in range(pace.centre_tries):
                count = _attempt_neighbour(ground, city, cell, CENTRE, count)
                if count == before + 3:
                    break
    return count


@lean_kernel
def grow_edges(ground: Ground, city: City, pace: Pace, count: int) -> int:
    """Each spreader attempts a neighbour with probability `spread_chance`.

    That probability is split into 2^-halvings, applied to 64 spreaders at a time by masking with random words,
    and a remainder, applied to those that are left.
    """
    if pace.spread_chance <= 0:
        return count
    halvings, remainder = 0, pace.spread_chance
    while remainder <= 0.5 and halvings < 4:
        halvings, remainder = halvings + 1, remainder * 2
    keep = u64(remainder * 2.0**29)
    draws = city.draws
    end = len(city.urban) - ground.margin
    for first in range(ground.margin, end, BLOCK):
        words = min(BLOCK, end - first)
        find_spreaders(city.urban, ground.interior, ground.columns, first, words, city.spreaders)
        active = u64(0)
        for i in range(words):
            city.active[active] = i
            active += u64(city.spreaders[i] != 0)
        for _ in range(halvings):
            fill_random(city.stream, draws, active)
            for i in range(active):
                city.spreaders[city.active[i]] &= draws[i]
        sources = u64(0)
        for i in range(active):
            word = city.spreaders[city.active[i]]
            base = u64(first - ground.margin + city.active[i]) << u64(6)
            slot, sources = sources, sources + count_bits(word)
            while True:  # four at a time, as most words hold no more; any surplus is overwritten
                for j in range(4):
                    city.sources[slot + u64(j)] = base + lowest_bit(word)
                    word &= word - u64(1)
                slot += u64(4)
                if not word:
                    break
        targets = u64(0)
        fill_random(city.stream, draws, sources)
        for i in range(sources):
            bits = draws[i]
            cell = city.sources[i] + ground.ring[bits & u64(7)]
            city.sources[targets] = cell
            targets += u64(bits >> u64(35) < keep) & ~holds(city.taken, cell)
        fill_random(city.stream, draws, targets)
        for i in range(targets):
            count = _attempt(ground, city, city.sources[i], draws[i], EDGE, count)
    return count


@lean_kernel
def grow_along_roads(
    ground: Ground, city: City, pace: Pace, roads: Networks, network: int, first: int, count: int
) -> int:
    """Trips from the cells `first` to `count`. No walk depends on another, so all take their steps together."""
    if network < 0 or count == first:
        return count
    code = roads.code[network]
    walkers = 0
    for _ in range(pace.trips):
        origin = i64(city.cells[first + below(city.stream, count - first)])
        road = find_road(roads, network, ground.rows, ground.columns, origin, pace.search_limit)
        if road >= 0 and code[road] & 255:
            city.walkers[walkers] = road
            walkers += 1
    for step in range(int(pace.walk_length) + (0 if pace.weighted_walk else 1)):
        # A walker moves on only from a cell of at least this weight. It never falls, so one that stops stays.
        least = int(np.ceil(100 * (step + 1) / pace.walk_length)) if pace.weighted_walk else 100 * (step > 0)
        bits = u64(0)
        for i in range(walkers):
            bits = bits >> u64(3) if i & 15 else random_bits(city.stream)
            here = u64(code[u64(city.walkers[i])])
            move = roads.moves[(here & u64(255)) << u64(3) | bits & u64(7)]
            city.walkers[i] += move * (here >= u64(least * 256))
    for i in range(walkers):
        before = count
        count = _attempt_neighbour(ground, city, city.walkers[i], ROAD, count)
        if count > before:
            for _ in range(3):
                count = _attempt_neighbour(ground, city, i64(city.cells[before]), ROAD, count)
    return count
