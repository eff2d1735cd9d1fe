"""How equation 3's a, b and c depend on gamma: the curves of Rybski, García Cantú Ros and Kropp's (2013) Fig. 3."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np
from scipy import optimize

from ...arrays import Array
from .sizes import ZipfTrend

TURN = 3.0
"""The gamma at which b changes from one form to the other."""


def _exp(power: Array) -> Array:
    return np.exp(np.minimum(power, 50))  # the search's trial steps must not overflow


class LawCurve(NamedTuple):
    """One of the paper's curves, for gammas above `above` and up to `up_to`."""

    term: str
    text: str
    guesses: dict[str, float]
    """Where the search for each of its constants starts."""
    curve: Callable[[Array, Array], Array]
    above: float = -math.inf
    up_to: float = math.inf


FORMS = (
    LawCurve("a", "a = -k1 γ + k2", {"k1": 0, "k2": 2}, lambda g, k: -k[0] * g + k[1]),
    LawCurve("b", "b = -exp(-k3 γ + k4), γ ≤ 3", {"k3": 1, "k4": 0}, lambda g, k: -_exp(-k[0] * g + k[1]), up_to=TURN),
    LawCurve(
        "b", "b = -exp(k3 γ - k5), γ > 3", {"k3_above": 1, "k5": 6}, lambda g, k: -_exp(k[0] * g - k[1]), above=TURN
    ),
    LawCurve(
        "c",
        "c = exp(-k6 γ + k7) - exp(-k8 + k7)",
        {"k6": 1, "k7": 0, "k8": 3},
        lambda g, k: _exp(-k[0] * g + k[1]) - _exp(-k[2] + k[1]),
    ),
)
"""The paper's curves for a, b and c.

It gives both forms of b one k3. Each has its own here, so that a sweep on one side of TURN can be fitted.
"""


class Law(NamedTuple):
    """One of FORMS with its constants, fitted by least squares over the gammas in `span`."""

    form: LawCurve
    constants: dict[str, float]
    r2: float
    span: tuple[float, float]

    def at(self, gammas: Array) -> Array:
        return self.form.curve(gammas, np.array(list(self.constants.values())))


def coefficient_laws(gammas: Sequence[float], trends: Sequence[ZipfTrend]) -> list[Law]:
    """Fit each of FORMS that has more distinct gammas than constants. A gamma may recur, as for several grids."""
    laws, x = [], np.array(gammas, np.float64)
    for form in FORMS:
        y = np.array([getattr(trend, form.term) for trend in trends])
        used = (x > form.above) & (x <= form.up_to) & np.isfinite(y)
        if len(np.unique(x[used])) > len(form.guesses):
            laws.append(_fit(form, x[used], y[used]))
    return laws


def _fit(form: LawCurve, x: Array, y: Array) -> Law:
    best = optimize.least_squares(lambda k: form.curve(x, k) - y, list(form.guesses.values()))
    r2 = 1 - float(np.mean(best.fun**2)) / (float(y.var()) or math.nan)
    return Law(form, dict(zip(form.guesses, best.x.tolist())), r2, (float(x.min()), float(x.max())))
