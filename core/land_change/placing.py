"""From the odds and the amounts to each cell's chances, to the likeliest map, and to a drawn one.

Each transition's odds get one multiple, at which its chances add up to its amount. A map then gives each transition
its cells, the rarest first, so that it has every amount exactly.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from ..arrays import Array, best
from ..compute.jit import kernel, lean_kernel
from ..compute.randomness import run_seed
from ..forecasting.field import RandomField
from ..framework.feedback import Feedback
from .odds import UNIT, OriginOdds
from .series import cells_of, without_diagonal
from .windows import NONE

_FIRST_DRAW = 10**6
"""The number of the field's draw for the first class, which is far from any that an urban future takes."""
_SAMPLE = 20_000


@cache
def _exponentials() -> Array:
    """float32 odds for each int16 score, as its bits index them."""
    return np.exp(np.arange(2**16, dtype=np.uint16).view(np.int16) / UNIT).astype(np.float32)


class Contest:
    """Some `rows` of a class's `odds`, which compete for its cells and are to get these `amounts`.

    Each cell takes part with its chance in `room`. Unless it may also `stay`, it goes to one of them.
    """

    def __init__(
        self, odds: OriginOdds, rows: Array, amounts: Array, room: Array | None, stay: bool, feedback: Feedback
    ) -> None:
        self.odds, self.targets, self.stay, self._rows, self._feedback = odds, odds.targets[rows], stay, rows, feedback
        self._scores, room = odds.scores.view(np.uint16), np.ones(0, np.float32) if room is None else room
        whole = float(room.sum(dtype=np.float64)) if len(room) else len(odds.cells)
        wanted = np.maximum(amounts, 1e-6)
        wanted = wanted * (min(whole * (1 - 1e-6) / wanted.sum(), 1) if stay else whole / wanted.sum())
        self._multiples = np.log(np.maximum(wanted, 1e-30) / max(whole, 1e-9))
        for step in dict.fromkeys((max(len(odds.cells) // _SAMPLE, 1), 1)) if whole > 0 else ():
            self._solve(wanted, room, whole, step)
        self._factors = np.exp(self._multiples).astype(np.float32)
        self._shares = np.empty(len(odds.cells), np.float32)
        _shares(self._scores, rows, _exponentials(), self._factors, np.float32(stay), self._shares)

    def _solve(self, wanted: Array, room: Array, whole: float, step: int) -> None:
        """Newton's method on the logarithms of the multiples, over every cell or every so many."""
        for turn in range(60):
            self._feedback.check()
            factors = np.exp(self._multiples)
            sums, spread, seen = _sums(self._scores, self._rows, _exponentials(), factors, float(self.stay), room, step)
            if not seen:
                return
            sums, spread = np.maximum(sums * whole / seen, 1e-300), spread * whole / seen
            if (np.abs(sums - wanted) <= (1e-4 if step == 1 else 0.01) * wanted + 0.01).all():
                return
            errors = np.log(wanted / sums)
            move = np.linalg.solve(np.eye(len(sums)) * (1 + 1e-7) - spread / sums[:, None], errors)
            self._multiples = np.clip(self._multiples + move * min(1, (4 - 0.05 * turn) / np.abs(move).max()), -55, 55)

    def chances(self, k: int, part: slice | Array = slice(None)) -> Array:
        """float32: the chance of the target `k` in some of the cells, if they take part."""
        return _exponentials()[self._scores[self._rows[k], part]] * self._factors[k] * self._shares[part]

    def place(
        self, cover: Array, counts: Array, free: Array, field: RandomField | None, seed: int, later: Array | None
    ) -> None:
        """Write so many cells of each target into the flat map `cover`: the likeliest `free` ones, or drawn ones.

        Cells that have the target on a `later` map come first, and those that have another one last.
        """
        places = np.flatnonzero(free).astype(np.int32) if not free.all() else slice(None)
        cells = self.odds.cells[places]
        taken, left = np.zeros(len(cells), bool), np.ones(len(cells) * bool(field), np.float32)
        for k in np.argsort(counts, kind="stable").tolist():
            if not counts[k]:
                continue
            self._feedback.check()
            chance = self.chances(k, places)
            if field:
                left -= chance
                with np.errstate(divide="ignore"):
                    logits = np.log(np.maximum(chance, np.float32(1e-30)) / np.maximum(left, np.float32(1e-7)))
                draw = run_seed(seed, _FIRST_DRAW + int(self.targets[k]))
                chosen = field.highest(draw, cells, logits, int(counts[k]), taken)[0]
            else:
                if later is not None:
                    ends = later.ravel()[cells]
                    chance *= np.where(ends == self.targets[k], 1e18, np.where(ends == self.odds.origin, 1e9, 1))
                chosen = _highest(cells, chance, int(counts[k]), taken)
            taken[chosen], cover[cells[chosen]] = True, self.targets[k]


class Placing:
    """The chances of all transitions from the map `start`, which add up to the `matrix` of amounts.

    With a map of the chance of being `built`, the classes that are `urban` share that, and the others the rest.
    """

    def __init__(
        self,
        start: Array,
        odds: Sequence[OriginOdds],
        matrix: Array,
        feedback: Feedback,
        urban: Array | None = None,
        built: Array | None = None,
    ) -> None:
        self._start, self._built, self._feedback, self.classes = start, built, feedback, len(matrix)
        self._contests = []
        for k, one in enumerate(odds):
            chance = None if built is None or urban is None or urban[one.origin] else built.ravel()[one.cells]
            building = np.zeros(len(one.targets), bool) if chance is None or urban is None else urban[one.targets]
            for stay, rows in ((True, np.flatnonzero(~building)), (False, np.flatnonzero(building))):
                if len(rows):
                    room = None if chance is None else 1 - chance if stay else chance
                    amounts = matrix[one.origin, one.targets[rows]]
                    self._contests.append(Contest(one, rows, amounts, room, stay, feedback))
            feedback.progress((k + 1) / len(odds))

    def map(
        self,
        matrix: Array,
        new: Array | None = None,
        field: RandomField | None = None,
        seed: int = 0,
        later: Array | None = None,
    ) -> Array:
        """The map with a `matrix` of amounts, in which the cells `new` turn urban. With a `field` it is drawn.

        It lies on the way to any `later` map, as far as its amounts allow.
        """
        cover, built = self._start.copy(), np.zeros(self._start.size, bool)
        if new is not None:
            built[new] = True
        for k, contest in enumerate(self._contests):
            free = built[contest.odds.cells] ^ contest.stay
            contest.place(cover.ravel(), matrix[contest.odds.origin, contest.targets], free, field, seed, later)
            self._feedback.progress((k + 1) / len(self._contests))
        return cover

    def chances(self, rows: slice) -> Array:
        """float32, for some rows of the grid: each class's chance in each cell at the end, or 0 outside."""
        start, width = self._start[rows].ravel(), self._start.shape[1]
        first, found = rows.start * width, np.zeros((self.classes, len(start)), np.float32)
        for contest in self._contests:
            part = slice(*np.searchsorted(contest.odds.cells, np.array([first, first + len(start)], np.int32)))
            cells, room = contest.odds.cells[part] - first, np.float32(1)
            if self._built is not None:
                room = self._built[rows].ravel()[cells]
                room = 1 - room if contest.stay else room
            for k, target in enumerate(contest.targets):
                found[target, cells] = contest.chances(k, part) * room
        inside = np.flatnonzero(start != NONE)
        found[start[inside], inside] = np.maximum(1 - found.sum(axis=0)[inside], 0)
        return found.reshape(self.classes, -1, width)

    def gain(self, target: int) -> Array:
        """The float32 map of the chance that another class turns into this one, where nothing is built."""
        found = np.zeros(self._start.shape, np.float32)
        for contest in self._contests:
            for k in np.flatnonzero(contest.targets == target).tolist():
                found.ravel()[contest.odds.cells] = contest.chances(k)
        return found


def ranked_map(start: Array, odds: Sequence[OriginOdds], matrix: Array, feedback: Feedback) -> Array:
    """The map in which each transition takes the free cells of its highest scores, the rarest first."""
    cover = start.copy()
    for done, one in enumerate(odds):
        taken, counts = np.zeros(len(one.cells), bool), matrix[one.origin, one.targets]
        for k in np.argsort(counts, kind="stable").tolist():
            feedback.check()
            chosen = _highest(one.cells, one.scores[k].copy(), int(counts[k]), taken)
            taken[chosen], cover.ravel()[one.cells[chosen]] = True, one.targets[k]
        feedback.progress((done + 1) / len(odds))
    return cover


def random_map(start: Array, matrix: Array, seed: int) -> Array:
    """A map with these amounts on cells that are drawn at random."""
    cover, random = start.copy(), np.random.default_rng(seed)
    for origin, row in enumerate(without_diagonal(matrix)):
        if row.any():
            classes = np.repeat(np.arange(len(row), dtype=np.uint8), matrix[origin])
            random.shuffle(classes)
            cover.ravel()[cells_of(start == origin)] = classes
    return cover


def _highest(cells: Array, score: Array, count: int, taken: Array) -> Array:
    """The places of the `count` highest scores that are not `taken`. It overwrites those that are."""
    score[taken] = -1
    places = np.arange(len(cells), dtype=np.int32)
    if count < len(cells) // 4:  # a sample tells a level that a few more than are wanted reach
        sample = np.sort(score[:: len(cells) // _SAMPLE | 1])
        level = sample[max(len(sample) - int(1.2 * count * len(sample) / len(cells)) - 30, 0)]
        if len(above := places[score >= level]) >= count:
            places = above
    return best(places, score[places], count)


@kernel
def _sums(
    scores: Array, rows: Array, odds: Array, factors: Array, stay: float, room: Array, step: int
) -> tuple[Array, Array, float]:
    """Over every `step` cells: the sums of the chances, of their larger products, and of the room."""
    count, seen = len(rows), 0.0
    sums, products, chance = np.zeros(count), np.zeros((count, count)), np.empty(count)
    for n in range(0, scores.shape[1], step):
        weight = np.float64(room[n]) if len(room) else 1.0
        total = stay
        for k in range(count):
            chance[k] = factors[k] * odds[scores[rows[k], n]]
            total += chance[k]
        seen, share = seen + weight, 1 / total
        for k in range(count):
            own = chance[k] * share
            sums[k] += weight * own
            if own > 0.02 or not stay:
                for other in range(count):
                    products[other, k] += weight * own * chance[other] * share
    return sums, products, seen


@lean_kernel
def _shares(scores: Array, rows: Array, odds: Array, factors: Array, stay: np.float32, out: Array) -> None:
    """One over the sum of each cell's odds."""
    for n in range(len(out)):
        total = stay
        for k in range(len(rows)):
            total += factors[k] * odds[scores[rows[k], n]]
        out[n] = 1 / total
