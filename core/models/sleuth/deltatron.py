"""The Deltatron land-cover model, driven by a run's urban growth.

Classes are numbered from 0, and the last number is no data. The map lies in a frame of no data so wide that a patch's
cursor never leaves it, and a *place* is an index into that. In place of ages, a board for each of the last LIFETIME
years holds the cells that changed in it: they have age 1 in that year, 2 in the next, and 0 once their board is reused.

Few of the tests can be predicted, so they give masks (see `_less`), and a failure is written past the end of a list.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.intrinsics import read_word
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.pulse import beat
from ...compute.randomness import fill_random, i64, u64
from .bitboard import BLOCK, list_cells, neighbours

LIFETIME = 5
PATCH_MOVES = 30
NEIGHBOUR_DRAWS = 16
REACH = 1 + 2 * PATCH_MOVES
"""The most cells that a patch converts."""
_SEEDS_AT_ONCE = 256
_WINDOWS = [[k for k in range(9) if k != 4 and window >> k & 1] for window in range(512)]
"""The neighbours in each 3 x 3 window of bits, in reading order."""
_COUNT = np.array([len(positions) for positions in _WINDOWS], np.uint8)
NTH_NEIGHBOUR = np.array([(positions + [4] * 8)[:8] for positions in _WINDOWS])
_FOUND = np.rint((1 - (1 - _COUNT / 8) ** NEIGHBOUR_DRAWS) * 2**31).astype(np.int64)
"""The chance, of 2³¹, that drawing neighbours finds one of a window's. Each is then as likely as another."""


class Terrain(NamedTuple):
    """What all runs share."""

    columns: int
    width: int
    """With the frame. It is a multiple of 8, so that the rows of a board begin on whole bytes."""
    first: int
    end: int
    """The place of the first cell, and that of the row after the last."""
    slope: Array
    interior: Array
    """The board of cells off the outermost rows and columns."""
    ring: Array
    """The change in place to each neighbour."""
    nth_neighbour: Array
    """NTH_NEIGHBOUR as changes in place."""
    chance: Array
    """`Transitions.chance` of 2³¹, with a row for each class to change into."""
    misfit: Array
    """For each slope (row) and class, how far the class's mean slope is from it, as a rank."""
    free: Array
    """-1 for each class that may change, and 0 for the others."""
    free_classes: Array
    built: Array


class Cover(NamedTuple):
    """One run's state."""

    classes: Array
    before: Array
    """The classes before this year's patches."""
    free: Array
    """The board of cells whose class may change."""
    changed: Array
    """A board for each of the last LIFETIME years."""
    counts: Array
    """How many cells each class has."""
    stream: Array
    aged: Array
    """The board of cells of age 2. This and the rest are work space."""
    sources: Array
    """The board of those that are free."""
    words: Array
    places: Array
    draws: Array
    reached: Array


@inline_kernel
def _set_class(cover: Cover, place: int, new: int) -> None:
    cover.counts[cover.classes[place]] -= 1
    cover.counts[new] += 1
    cover.classes[place] = new


@inline_kernel
def _less(one: int, other: int) -> int:
    """-1 if `one < other`, else 0, for numbers up to 2³¹. The compiler would turn a comparison into a branch."""
    return (one - other) >> 32


@inline_kernel
def _passes(bits: int, chance: int) -> int:
    """A mask that is set with a `chance` of 2³¹, by the low 31 of the random `bits`."""
    return _less(i64(bits & u64(2**31 - 1)), chance)


@inline_kernel
def _scaled(bits: int, count: int) -> int:
    """The high 32 bits, as a whole number below `count`."""
    return (bits >> u64(32)) * u64(count) >> u64(32)


@inline_kernel
def _move(terrain: Terrain, cover: Cover, chance: Array, home: int, cursor: int, bits: int, count: int) -> Any:
    """One move of a patch's cursor, which lists two places if it passes. Returns the new `cursor` and `count`."""
    cursor = (cursor if bits >> u64(61) else home) + terrain.ring[bits >> u64(58) & u64(7)]
    further = terrain.ring[bits >> u64(55) & u64(7)]
    passed = _passes(bits, chance[cover.before[u64(cursor)]])
    cover.reached[count], cover.reached[count + u64(1)] = cursor, cursor + further
    return cursor + (passed & further), count + u64(passed & 2)


@inline_kernel
def _convert_reached(terrain: Terrain, cover: Cover, now: Array, first: int, end: int, target: int) -> None:
    """Cells that are not free are marked in `now` too, until `spread_change` clears them."""
    for i in range(first, end):
        place = u64(cover.reached[i])
        now[place >> u64(6)] |= u64(1) << (place & u64(63))
        if terrain.free[cover.classes[place]] & i64(cover.classes[place] ^ target):
            _set_class(cover, place, target)


@lean_kernel
def _grow_patches(terrain: Terrain, cover: Cover, now: Array, patches: int) -> None:
    """From the first of `cover.places`, to the classes in `cover.draws`.

    Each move waits for the last, so two patches are walked at once. An odd one has a twin that is not used.
    """
    moves, second = cover.words, u64(REACH)
    for one in range(0, patches, 2):
        other = min(one + 1, patches - 1)
        homes, targets = (i64(cover.places[one]), i64(cover.places[other])), (cover.draws[one], cover.draws[other])
        chances = terrain.chance[targets[0]], terrain.chance[targets[1]]
        fill_random(cover.stream, moves, 64)
        cover.reached[0], cover.reached[second] = a, b = homes
        end_a, end_b = u64(1), second + u64(1)
        for move in range(PATCH_MOVES):
            a, end_a = _move(terrain, cover, chances[0], homes[0], a, moves[2 * move], end_a)
            b, end_b = _move(terrain, cover, chances[1], homes[1], b, moves[2 * move + 1], end_b)
        _convert_reached(terrain, cover, now, u64(0), end_a, targets[0])
        if other > one:
            _convert_reached(terrain, cover, now, second, end_b, targets[1])


@inline_kernel
def _draw_free(terrain: Terrain, cover: Cover, wanted: int) -> None:
    """Put so many random free cells first in `cover.places`."""
    found, span = 0, float(terrain.end - terrain.first) * 2.0**-53
    while found < wanted:
        draws = wanted - found
        fill_random(cover.stream, cover.draws, draws)
        for i in range(draws):
            place = u64(terrain.first + int(i64(cover.draws[u64(i)] >> u64(11)) * span))
            cover.places[u64(found)] = place
            found -= terrain.free[cover.before[place]]


@lean_kernel
def seed_change(terrain: Terrain, cover: Cover, now: Array, seeds: int) -> None:
    """Try to start `seeds` patches, all judged on the map as it was."""
    choices, free_cells, places, draws = len(terrain.free_classes), 0, cover.places, cover.draws
    for free_class in terrain.free_classes:
        free_cells += cover.counts[free_class]
    if not free_cells or not seeds:
        return
    before, classes = cover.before[terrain.first : terrain.end], cover.classes[terrain.first : terrain.end]
    for i in range(len(before)):
        before[i] = classes[i]
    for done in range(0, seeds, _SEEDS_AT_ONCE):
        count, patches = min(seeds - done, _SEEDS_AT_ONCE), u64(0)
        _draw_free(terrain, cover, count)
        fill_random(cover.stream, draws, 2 * count)
        for i in range(count):
            place, bits, more = u64(places[u64(i)]), draws[u64(2 * i)], draws[u64(2 * i + 1)]
            first, second = _scaled(bits, choices), _scaled(more, choices - 1)
            one, other = terrain.free_classes[first], terrain.free_classes[second + u64(second >= first)]
            misfit = terrain.misfit[terrain.slope[place]]
            target = other ^ (one ^ other) & u64(_less(misfit[one], misfit[other]))
            places[patches], draws[patches] = place, target
            patches -= u64(_passes(bits, terrain.chance[target, cover.before[place]]))
        _grow_patches(terrain, cover, now, i64(patches))


@inline_kernel
def _window(board: Array, row_bytes: int, place: int) -> int:
    """The 3 x 3 bits round a place."""
    byte, shift = (place - u64(1)) >> u64(3), (place - u64(1)) & u64(7)
    north, south = read_word(board, byte - row_bytes) >> shift, read_word(board, byte + row_bytes) >> shift
    return north & u64(7) | (read_word(board, byte) >> shift & u64(7)) << u64(3) | (south & u64(7)) << u64(6)


@lean_kernel
def _mark_copiers(terrain: Terrain, cover: Cover, first: int, count: int) -> None:
    """Put in `words` the interior free cells of age 0 with as many neighbours of age 2 as a draw of 1 or 2."""
    words, changed = cover.words, cover.changed
    fill_random(cover.stream, words, count)
    for i in range(count):
        one, two, _ = neighbours(cover.aged, first + i, terrain.width)
        words[i] = two | one & words[i]
    for i in range(count):
        word, young = u64(first + i), u64(0)
        for year in range(LIFETIME):
            young |= changed[year, word]
        words[i] &= terrain.interior[word] & cover.free[word] & ~young


@lean_kernel
def spread_change(terrain: Terrain, cover: Cover, now: Array, last_year: Array) -> None:
    """Cells of age 0 copy neighbours of age 2. No cell gains or loses age 2 here, so the order is of no account."""
    for word in range(len(now)):
        now[word] &= cover.free[word]
        cover.aged[word] = last_year[word] & ~now[word]
    for word in range(len(now)):
        cover.sources[word] = cover.aged[word] & cover.free[word]
    sources, row_bytes, end = cover.sources.view(np.uint8), u64(terrain.width // 8), terrain.end // 64 + 1
    for first in range(terrain.first // 64, end, BLOCK):
        words = min(BLOCK, end - first)
        _mark_copiers(terrain, cover, first, words)
        count = list_cells(cover.words, words, 64 * first, cover.places)
        fill_random(cover.stream, cover.draws, count)
        for i in range(count):
            place, bits = u64(cover.places[i]), cover.draws[i]
            window = _window(sources, row_bytes, place)
            theirs = cover.classes[u64(i64(place) + terrain.nth_neighbour[window, _scaled(bits, _COUNT[window])])]
            chance = _FOUND[window] * terrain.chance[theirs, cover.classes[place]] >> 31
            passed = u64(_passes(bits, chance))
            now[place >> u64(6)] |= passed & u64(1) << (place & u64(63))
            if passed & u64(cover.classes[place] ^ theirs):  # most cells copy the class that they have
                _set_class(cover, place, theirs)


@lean_kernel
def follow_growth(
    terrain: Terrain, cover: Cover, cells: Array, ends: Array, wait: int, counts: Array, pulse: Array, share: float
) -> None:
    """Change the cover for each step of a run, after the first `wait`, and fill a row of `counts` for each.

    This is a `share` of the run's work.
    """
    first, frame, per_column = 0, terrain.width - terrain.columns, 1 / terrain.columns
    for step in range(len(ends)):
        built = cells[first : ends[step]]
        for i in range(len(built)):
            place = u64(terrain.first + built[i] + frame * int((built[i] + 0.5) * per_column))
            _set_class(cover, place, terrain.built[cover.classes[place]])
            cover.free[place >> u64(6)] &= ~(u64(1) << (place & u64(63)))
        if step >= wait:
            now = cover.changed[step % LIFETIME]
            for word in range(len(now)):
                now[word] = 0
            seed_change(terrain, cover, now, len(built))
            spread_change(terrain, cover, now, cover.changed[(step - 1) % LIFETIME])
        for k in range(counts.shape[1]):
            counts[step, k] = cover.counts[k]
        first = ends[step]
        if not beat(pulse, share / len(ends)):
            return
