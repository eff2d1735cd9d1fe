"""The skill and the cost of `forecast` with its defaults on the real regions, beside the naive rules.

It gets the maps up to an interval's start and the observed number of new cells. Classes are as delivered, water is not
excluded, and every cell that turns urban counts. Each region is scored with a prior that was trained without any region
of its producer, unless `--shipped` is given. A baseline always has its own prior.
"""

from __future__ import annotations

import argparse
import os
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Optional
from unittest.mock import patch

import numpy as np
from scipy.special import expit

from ..core.analysis.distance import distance_to
from ..core.analysis.scores.bootstrap import Lead
from ..core.analysis.scores.naive import best_naive, past_rate_logits
from ..core.analysis.scores.validation import ObservedChange, explained_share, figures_of_merit, placed_share
from ..core.arrays import Array
from ..core.io.in_memory.raster import load
from ..core.landscape import History, Landscape
from ..core.models.allocation import shift_to
from ..core.models.prior.network import OVERRIDE, SHIPPED
from .measuring import Usage, add_baseline, command, options, print_table
from .regions import RealRegion, places
from .train_prior import examples, save, train

_WORTH_SCORING = 0.02
"""A naive figure of merit below this comes from too few hits for a ratio to mean anything."""
_CLASSES = (0, 0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)


@dataclass(frozen=True)
class Score:
    figure: float
    naive: float
    lead: Lead
    explained: float
    by_rate: float
    """The share of the log-loss that the past rate at each distance explains, as `explained` is the forecast's."""
    reliability: Array
    """For each of _CLASSES: its cells, their summed probability, and how many were built; over all that were built."""
    usage: Usage

    @property
    def ratio(self) -> float:
        return self.figure / self.naive


def score(
    place: RealRegion,
    land: Landscape,
    history: History,
    dates: range,
    version: Path | None,
    ahead: int,
    prior: Path = SHIPPED,
) -> Score:
    """The forecast from the maps of these `dates` to that so many `ahead`, by the command of this `version`."""
    k, free = dates[-1], land.starting_from(history.maps[dates[-1]]).buildable()
    change = ObservedChange(land.grid, free | history.maps[k], history.maps[k], history.maps[k + ahead])
    with tempfile.TemporaryDirectory() as scratch, patch.dict(os.environ, {} if version else {OVERRIDE: str(prior)}):
        outputs = {name: Path(scratch, f"{name}.tif") for name in ("result", "probability")}
        known = {
            **place.arguments(dates.start, dates.stop),
            "end_year": place.years[k + ahead],
            "new_cells": change.count,
        }
        if version:  # it dates no driver, and so would test twice
            known.pop("driver_years", None)
        usage = command("forecast", version, **known, **outputs, report=Path(scratch, "report.html"))
        result, chance = (load(path, name).array[change.candidates] for name, path in outputs.items())
    chance, rules = chance.clip(0), change.naive()
    own = change.skill(result == 2)
    was_free = land.starting_from(history.maps[k - 1]).buildable()
    before, now = distance_to(history.maps[k - 1])[was_free], distance_to(history.maps[k])[free]
    logits = past_rate_logits(before, history.maps[k][was_free], now)
    explained = (explained_share(one, change.built) for one in (chance, expit(logits + shift_to(change.count, logits))))
    index = np.searchsorted(_CLASSES, chance, "right") - 1
    table = np.array([np.bincount(index, weights, len(_CLASSES)) for weights in (None, chance, change.built)])
    naive, lead = best_naive(figures_of_merit(rules))[1], change.lead(own, rules)
    return Score(
        own.agreement.figure_of_merit, naive, lead, next(explained), next(explained), table / change.count, usage
    )


def rows(given: argparse.Namespace, scores: list[tuple[Score, Score | None]]) -> Iterator[list[str]]:
    every = places(given.data)
    sampled = [] if given.shipped or given.one_date else [one for place in every.values() for one in examples(place)]
    trained_on = {one.place.producer for one in sampled}
    with tempfile.TemporaryDirectory() as scratch:
        for place in (every[name] for name in given.place or every):
            if (k := len(place.years) - 1 - given.ahead) < 1:
                continue
            prior = Path(scratch, place.producer) if place.producer in trained_on else SHIPPED
            if not prior.exists():
                save(train(sampled, without=place.producer), prior)
            (land, history), dates = place.load(), range(k * given.one_date, k + 1)
            own = score(place, land, history, dates, None, given.ahead, prior)
            other = given.baseline and score(place, land, history, dates, given.baseline, given.ahead)
            scores.append((own, other))
            name = f"{place.name} {place.years[k]}-{place.years[-1]}"
            row = [name, f"{placed_share(own.figure):.1%}", f"{placed_share(own.naive):.1%}", own.lead.verdict]
            row += [f"{own.by_rate:.3f}"]
            for one in filter(None, (own, other)):
                row += [f"{one.ratio:.2f}", f"{one.explained:.3f}", f"{one.usage.cpu_seconds:.1f}"]
            yield row


def summarise(name: str, scores: list[Score]) -> None:
    ratios = np.array([one.ratio for one in scores if one.naive > _WORTH_SCORING])
    leads = np.array([one.explained - one.by_rate for one in scores])
    print(
        f"\n{name}: on {len(ratios)} intervals the geometric mean is {np.exp(np.log(ratios).mean()):.3f} times the "
        f"best naive rule, the least {ratios.min():.2f}, and {np.count_nonzero(ratios < 1)} are under 1. On all "
        f"{len(scores)}, it explains {np.mean([one.explained for one in scores]):.3f} of the log-loss, against "
        f"the past rate's {np.mean([one.by_rate for one in scores]):.3f}, and its least lead over that is "
        f"{leads.min():+.3f}. CPU time is {sum(one.usage.cpu_seconds for one in scores):.0f} s."
    )
    cells, stated, built = np.sum([one.reliability for one in scores], axis=0)
    some = cells > 0
    print_table(
        ["Stated", *(f"{share:.3f}" for share in stated[some] / cells[some])],
        [["Built", *(f"{share:.3f}" for share in built[some] / cells[some])]],
    )


def main() -> None:
    parser = options(__doc__)
    add_baseline(parser)
    parser.add_argument("--place", action="append", help="a region's name; all by default")
    parser.add_argument("--ahead", type=int, default=1, help="how many intervals to forecast, up to the last map")
    parser.add_argument("--one-date", action="store_true", help="give it only the map at the start")
    parser.add_argument("--shipped", action="store_true", help="use the shipped prior, which has seen many regions")
    given, scores = parser.parse_args(), list[tuple[Score, Optional[Score]]]()
    header = ["Interval", "Placed", "Best naive rule", "Verdict", "Explained by the past rate"]
    own = ["Ratio", "Explained", "CPU s"]
    print_table([*header, *own, *(f"Baseline: {name}" for name in own if given.baseline)], rows(given, scores))
    summarise("Forecast", [own for own, _ in scores])
    if given.baseline:
        summarise("Baseline", [other for _, other in scores if other])


if __name__ == "__main__":
    main()
