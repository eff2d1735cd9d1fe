"""Tables of whole numbers whose rows and columns have given sums."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def whole_rows(weights: Array, sums: Array) -> Array:
    """int64: each of the `sums` shared by its row of `weights`, with the largest remainders rounded up."""
    exact = weights / np.maximum(weights.sum(axis=1, keepdims=True), 1e-300) * sums[:, None]
    whole = np.floor(exact + 1e-9)
    places = np.argsort(np.argsort(whole - exact, axis=1, kind="stable"), axis=1)
    return (whole + ((places < (sums - whole.sum(axis=1))[:, None]) & (weights > 0))).astype(np.int64)


def balanced(prior: Array, rows: Array, columns: Array) -> Array:
    """The table nearest to the `prior` with those sums, by iterative proportional fitting. A NaN column is free.

    An entry that is 0 stays so. The rows are always met, and the columns as nearly as that allows.
    """
    listed, scales = ~np.isnan(columns), np.ones(prior.shape[1])
    wanted = np.maximum(columns[listed], 1e-9)
    for _ in range(2000):
        sums = scales * (rows / np.maximum(prior @ scales, 1e-300) @ prior)
        if np.abs(sums[listed] - wanted).max() < 0.01:
            break
        scales[listed] = np.clip(scales[listed] * wanted / np.maximum(sums[listed], 1e-300), 1e-30, 1e30)
    table = whole_rows(prior * scales, rows)
    while _mend(table, prior * scales, np.where(listed, table.sum(axis=0) - np.maximum(columns, 0), np.nan)):
        pass
    return table


def _mend(table: Array, weights: Array, excess: Array) -> bool:
    """Move cells along the shortest chain of columns that lessens an error. It returns False if there is none.

    `excess` is what each column has too much, or NaN if it may have any sum.
    """
    free = np.isnan(excess)
    ease = np.minimum(table[:, :, None], weights[:, None, :] / weights.sum(axis=1).clip(1e-300)[:, None, None])
    for givers, takers in ((excess > 0, excess < 0), (excess > 0, free), (free, excess < 0)):
        came_from, waiting = dict.fromkeys(np.flatnonzero(givers).tolist(), -1), np.flatnonzero(givers).tolist()
        for column in waiting:
            if takers[column]:
                chain = [column]
                while came_from[chain[0]] >= 0:
                    chain.insert(0, came_from[chain[0]])
                moves = [(int(ease[:, a, b].argmax()), a, b) for a, b in zip(chain, chain[1:])]
                count = int(np.nanmin([excess[chain[0]], -excess[column], *(table[row, a] for row, a, _ in moves)]))
                for row, a, b in moves:
                    table[row, a] -= count
                    table[row, b] += count
                return True
            best = ease[:, column].max(axis=0)
            for other in np.argsort(-best, kind="stable").tolist():
                if best[other] > 0 and other not in came_from:
                    came_from[other] = column
                    waiting.append(other)
    return False
