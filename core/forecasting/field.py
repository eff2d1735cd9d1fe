"""Drawing a possible city from chances: the cells whose log-odds are highest with a random field added.

The field is Gaussian, turned logistic cell by cell, so each cell is built about as often as its chance says, and more
demand only adds to a future. How its variance is shared among scales decides whether cells come as specks or estates.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.special import logit

from ..arrays import Array, pieces
from ..compute.jit import lean_kernel
from ..compute.randomness import u64

SCALES = (0, 1, 3, 10, 30)
"""The standard deviations, in cells, of the blurs of white noise that a field is made of."""
Mix = tuple[float, ...]
"""The share of a field's variance at each of the SCALES."""
_LEAST_CELLS = 2**20
"""A field has at least so many, so that its shifts differ even at the widest scale."""
_SURE = 100.0
"""The log-odds of a chance of 1. No field can outweigh it."""


def checked_mix(data: Sequence[float]) -> Mix:
    """A mix from a file. Raises ValueError if it cannot be one."""
    mix = tuple(map(float, data))
    if len(mix) != len(SCALES) or not (min(mix) >= 0 and abs(sum(mix) - 1) < 0.01):
        raise ValueError("the shares of its random field do not add up")
    return mix


class RandomField:
    """One sheet of noise, as wide as a grid of `shape`, whose edges join. Each draw reads it from another place.

    So a draw costs no new noise, and all that use one `mix`, grid and `seed` get the same draws.
    """

    def __init__(self, mix: Mix, shape: tuple[int, int], seed: int, least: int = _LEAST_CELLS) -> None:
        columns = shape[1]
        rows = -(-max(shape[0], least // columns) // 64) * 64
        power = np.zeros((rows, columns // 2 + 1), np.float32)
        for share, scale in zip(mix, SCALES):
            down, across = (np.exp(-((2 * np.pi * scale * np.fft.fftfreq(size)) ** 2)) for size in (rows, columns))
            across = share * across[: power.shape[1]] / across.mean() / down.mean()
            power += down.astype(np.float32)[:, None] * across.astype(np.float32)
        noise = np.random.default_rng(seed).standard_normal((rows, 2 * power.shape[1]), np.float32).view(np.complex64)
        noise *= np.sqrt(power, out=power)
        self._sheet = np.fft.irfft2(noise, (rows, columns)).astype(np.float32, copy=False).ravel()
        del noise, power
        self._sheet -= self._sheet.mean()
        self._sheet /= self._sheet.std()
        for part in pieces(len(self._sheet)):
            squares = np.square(self._sheet[part])  # the polynomial is within 0.5% of the normal distribution's logit
            self._sheet[part] *= np.float32(1.5957) + squares * (np.float32(0.0727) - np.float32(0.00066) * squares)

    def spreads(self, zones: Array) -> Array:
        """float32: the share of the field's standard deviation that lies within each of the `zones`, a map of labels.

        A zone builds a set amount, so what all its cells share does nothing. Unless its log-odds are scaled down by
        this, its likelier cells are built too often.
        """
        order, counts = np.argsort(zones, axis=None, kind="stable"), np.bincount(zones.ravel())
        shifts, spreads = np.arange(0, len(self._sheet), len(self._sheet) // 61), np.ones(len(counts), np.float32)
        for zone, cells in enumerate(np.split(order, counts.cumsum()[:-1])):
            if len(cells) > 1:
                sample = cells[np.linspace(0, len(cells) - 1, min(len(cells), 199)).astype(int)]
                within = self._sheet.take(shifts[:, None] + sample, mode="wrap").var(axis=1).mean()
                spreads[zone] = np.sqrt(3 * within) / np.pi
        return spreads

    def highest(
        self, draw: int, cells: Array, logits: Array, count: int, taken: Array, guess: float = -0.5
    ) -> tuple[Array, Array]:
        """The rising places of the `count` of `cells` that the draw of this number builds, and their scores.

        It builds none that is `taken` or has a chance of 0, and so may build fewer. It is quickest if a few more than
        the count score over the `guess`, and about as many as are expected score over 0.
        """
        places, scores = np.empty(len(cells) + 1, np.int32), np.empty(len(cells) + 1, np.float32)
        start, sign, found = draw // 2 % len(self._sheet), np.float32(1 - 2 * (draw % 2)), 0
        for least in (guess, guess - 2, -np.inf) if count > 0 else ():
            found = _above(self._sheet, start, sign, cells, logits, taken, np.float32(least), places, scores)
            if found >= count:
                break
        if found > count:
            ranked = np.partition(scores[:found], found - count)[found - count :]
            found = _keep(places[:found], scores, ranked[0], int(np.count_nonzero(ranked == ranked[0])))
        return places[:found], scores[:found]


@lean_kernel
def _keep(places: Array, scores: Array, cut: np.float32, ties: int) -> int:
    """Move those that score over the `cut` to the front, with so many `ties`, and return how many there are."""
    kept = u64(0)
    for k in range(len(places)):
        score = scores[k]
        places[kept], scores[kept] = places[k], score
        ties -= score == cut
        kept += u64((score > cut) | ((score == cut) & (ties >= 0)))
    return int(kept)


@lean_kernel
def _above(
    sheet: Array,
    start: int,
    sign: np.float32,
    cells: Array,
    logits: Array,
    taken: Array,
    least: np.float32,
    places: Array,
    scores: Array,
) -> int:
    """List the places and scores of the cells that score over `least`, and return how many there are."""
    found, size = u64(0), u64(len(sheet))
    for k in range(len(cells)):
        at = u64(cells[k] + start)
        score = logits[k] + sign * sheet[min(at, at - size)]
        places[found], scores[found] = k, score
        found += u64((score > least) & ~taken[k])
    return int(found)


class Chances:
    """A map of `chance` to draw from. Each draw builds as much as is expected in each of the `zones`, or in all.

    With zones, give the field's `spreads` in them.
    """

    def __init__(self, chance: Array, zones: Array | None = None, spreads: Sequence[float] | Array = (1,)) -> None:
        cells = np.flatnonzero(chance > 0).astype(np.int32)
        labels = np.zeros(len(cells), np.uint8) if zones is None else zones.ravel()[cells]
        self._zones = []
        parts = np.split(cells[np.argsort(labels, kind="stable")], np.cumsum(np.bincount(labels))[:-1])
        for own, spread in zip(parts, spreads):
            values = chance.ravel()[own]
            logits = np.minimum(spread * logit(values), _SURE).astype(np.float32)
            self._zones.append((own, logits, float(values.sum(dtype=np.float64)), int(np.count_nonzero(values >= 1))))
        self._none = np.zeros(len(cells), bool)

    def draw(self, field: RandomField, draw: int, multiple: float = 1) -> Array:
        """The rising numbers of the cells that are built, with that `multiple` of the amount, and all sure ones."""
        built, guess = [], -0.3 - float(np.log(multiple)) * (1.7 if multiple > 1 else 1)
        for cells, logits, amount, certain in self._zones:
            count = max(round(multiple * amount), certain)
            built.append(cells.take(field.highest(draw, cells, logits, count, self._none, guess)[0]))
        return built[0] if len(built) == 1 else np.sort(np.concatenate(built), kind="stable")
