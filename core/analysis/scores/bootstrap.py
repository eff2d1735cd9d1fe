"""Whether a prediction's lead over the naive rules is more than chance: a paired bootstrap over spatial blocks.

Neighbouring cells are right and wrong together, so whole blocks are drawn, and the same ones for every prediction.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import scipy

from ...arrays import Array, counted, edge_sides, pieces, scramble

BETTER, UNCLEAR, WORSE = "better", "unclear", "worse"
LEVEL, DRAWS = 0.95, 4000
_WANTED, _FEWEST = 30, 6
"""Blocks that hold growth, counted as if each held the same amount: how many to aim for, and to judge at all."""
_MOST_GROUPS, _MOST_CELLS = 512, 2**20


@dataclass(frozen=True)
class Lead:
    """A prediction's share of new cells in the right place, less the best naive rule's, with its interval.

    The intervals are as wide as they can be if growth lies in too few blocks to judge.
    """

    points: float
    low: float
    high: float
    placed_low: float
    """This and `placed_high` are the interval of the prediction's own share."""
    placed_high: float

    @property
    def verdict(self) -> str:
        return BETTER if self.low > 0 else WORSE if self.high < 0 else UNCLEAR

    @property
    def judged(self) -> bool:
        return self.high - self.low < 2


def lowest(*verdicts: str) -> str:
    """The least favourable of these verdicts."""
    return min(verdicts, key=(WORSE, UNCLEAR, BETTER).index)


class SquareBlocks:
    """The largest squares of which enough hold some of the growth, but well larger than its patches are thick.

    The growth is on these `cells` of a grid of `shape`, and so many `sides` of cells part it from other land.
    """

    def __init__(self, cells: Array, sides: int, shape: tuple[int, ...]) -> None:
        self._patch, self._width = max(4 * len(cells) / max(sides, 1), 1), shape[1]
        """The side of a patch of growth, if all were equal squares."""
        least, places = math.ceil(4 * self._patch), np.divmod(cells[:: len(cells) // _MOST_CELLS | 1], shape[1])
        self.side = max(max(shape) // 4, least)
        while self.side > least and _evened_count(*places, self.side) < _WANTED:
            self.side = max(int(self.side / 1.2), least)
        self._down, self._across = (np.arange(length, dtype=np.int32) // self.side for length in shape)
        # Very many blocks are drawn in scattered groups, which are as independent as the blocks are.
        number = np.arange((self._down[-1] + 1) * (self._across[-1] + 1))
        self._group_of = (
            (np.argsort(scramble(number)) % _MOST_GROUPS).astype(np.int16).reshape(-1, self._across[-1] + 1)
        )
        self._groups = min(len(number), _MOST_GROUPS)
        self._observed = self._counted(cells)
        self.count = float(self._observed.sum() ** 2 / max((self._observed.astype(float) ** 2).sum(), 1))
        """How many blocks with equal shares of the growth would give as much evidence (Kish's effective size)."""

    def _counted(self, cells: Array) -> Array:
        counts = np.zeros(self._groups, np.int64)
        for part in pieces(len(cells)):
            rows, columns = np.divmod(cells[part], self._width)
            counts += np.bincount(self._group_of[self._down[rows], self._across[columns]], minlength=self._groups)
        return counts

    def tally_cells(self, predicted: Array, right: Array) -> Array:
        """Each block's hits, and in a second row its cells that were `predicted`, of which some are `right`."""
        return np.array([self._counted(predicted[right]), self._counted(predicted)], np.float64)

    def lead(self, own: Array, rules: Sequence[Array], rivals: int = 1) -> Lead:
        """From tallies. `better` means better than every rule, and `worse` that one of them is surely better.

        So for the lower end the best rule is chosen again in each draw. The upper end is widened for there being
        several rules, and both are if the best of several `rivals` will be picked (Bonferroni).
        """
        draws = _draws(self._groups)
        observed = draws @ self._observed
        placed = np.array(
            [2 * (draws @ hits) / np.maximum(draws @ new + observed, 1e-9) for hits, new in (own, *rules)]
        )
        leads = np.round(placed[0] - placed[1:], 6)  # so that rounding never parts equal maps
        points = float(leads[:, 0].min())
        if self.count < _FEWEST:
            return Lead(points, -1, 1, 0, 1)
        tail = self._tail(rivals)
        low = np.quantile(leads[:, 1:].min(axis=0), tail)
        high = np.quantile(leads[:, 1:], 1 - self._tail(rivals * len(rules)), axis=1).min()
        # Draws cannot show that a prediction with no hit might have had a few (the rule of three), or a few patches.
        few = 3 / observed[0]
        low, high = min(low, points - few), max(high, min(points + few * self._patch**2, 1))
        return Lead(points, float(low), float(high), *np.quantile(placed[0, 1:], [tail, 1 - tail]).tolist())

    def _tail(self, comparisons: int) -> float:
        """The share of the draws beyond an end. Percentiles of few blocks are expanded (Hesterberg 2015)."""
        student = scipy.special.stdtrit(self.count - 1, (1 - LEVEL) / 2 / comparisons)
        return float(scipy.special.ndtr(math.sqrt(self.count / (self.count - 1)) * student))


class Blocks(SquareBlocks):
    """For bool maps of the `growth` and of the `candidates` for it. Other arrays have an entry for each candidate."""

    def __init__(self, growth: Array, candidates: Array) -> None:
        super().__init__(np.flatnonzero(growth), edge_sides(growth), growth.shape)
        self.black = ((self._down % 2 == 1)[:, None] ^ (self._across % 2 == 1))[candidates]
        """Alternate blocks, as on a chessboard."""
        self._group, self._built = self._group_of[self._down][:, self._across][candidates], growth[candidates]

    def tally(self, new: Array) -> Array:
        """As `tally_cells`, for a prediction whose cells that are `new` may be shares."""
        chosen = new != 0
        shares, group = new[chosen], self._group[chosen]
        return np.array([counted(group, self._groups, one) for one in (shares * self._built[chosen], shares)])


@lru_cache(maxsize=4)
def _draws(blocks: int) -> Array:
    """How often each block is taken. The first row takes each once, and so is the map itself."""
    drawn = np.random.default_rng(0).multinomial(blocks, np.full(blocks, 1 / blocks), DRAWS)
    return np.vstack([np.ones(blocks), drawn])


def _evened_count(rows: Array, columns: Array, side: int) -> float:
    across = columns // side
    counts = np.bincount(rows // side * (across.max(initial=0) + 1) + across).astype(np.float64)
    return float(counts.sum() ** 2 / max(counts @ counts, 1))
