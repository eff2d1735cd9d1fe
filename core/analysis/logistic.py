"""Logistic regression whose coefficients are held near 0 by Gaussian priors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from ..arrays import Array

_CONSTANT_PENALTY = 1e-3


class Term(NamedTuple):
    """Rows of the regression, with a column for each sampled cell, and the inverse covariance of their coefficients."""

    rows: Array
    penalty: Array


def curve_term(values: Array, knots: Array, sd: float) -> Term:
    """The coefficients are a curve's heights at its `knots`, and `sd` is that of its rise from end to end."""
    unit = np.eye(len(knots))
    steps = np.diff(unit, axis=0) * np.sqrt(len(knots) - 1) / sd
    return Term(np.array([np.interp(values, knots, row) for row in unit]), steps.T @ steps + unit / 9)


def regress(terms: Sequence[Term], sizes: Sequence[int], happened: Array, weights: Array, offset: Array) -> list[Array]:
    """The likeliest coefficients of each term, by Newton's method. Each sample of `sizes` gets a constant.

    The constants are eliminated from each step, so that hundreds of samples cost no more than one.
    """
    if not terms:
        return []
    table, ends = np.vstack([term.rows for term in terms]).astype(float), np.cumsum([0, *(len(t.rows) for t in terms)])
    penalty, firsts = np.zeros((len(table), len(table))), np.cumsum([0, *sizes[:-1]])
    for term, first in zip(terms, ends):
        penalty[first : first + len(term.rows), first : first + len(term.rows)] = term.penalty

    def judged(fit: Array, constants: Array) -> tuple[float, Array]:
        logits = fit @ table + offset + np.repeat(constants, sizes)
        held = fit @ penalty @ fit + _CONSTANT_PENALTY * constants @ constants
        return float(weights @ (np.logaddexp(0, logits) - happened * logits) + held / 2), logits

    fit, constants = np.zeros(len(table)), np.zeros(len(sizes))
    loss, logits = judged(fit, constants)
    for _ in range(50):
        chance, before = expit(logits), loss
        spread, errors = weights * chance * (1 - chance), weights * (happened - chance)
        weighted, own = table * spread, np.add.reduceat(spread, firsts) + _CONSTANT_PENALTY
        shared, pull = (
            np.add.reduceat(weighted, firsts, 1),
            np.add.reduceat(errors, firsts) - _CONSTANT_PENALTY * constants,
        )
        curvature = weighted @ table.T + penalty - (shared / own) @ shared.T
        step = np.linalg.solve(curvature, table @ errors - penalty @ fit - shared @ (pull / own))
        moves = (pull - step @ shared) / own
        while (tried := judged(fit + step, constants + moves))[0] > before and np.abs(np.r_[step, moves]).max() > 1e-6:
            step, moves = step / 2, moves / 2
        fit, constants, (loss, logits) = fit + step, constants + moves, tried
        if before - loss < 1e-3:
            break
    return np.split(fit, ends[1:-1])
