"""The skill and the cost of `forecast` with its defaults on the real regions, beside the naive rules.

It gets the maps up to an interval's start and the observed number of new cells. Each region is scored with a prior
that was trained without any region of its producer.
"""

from __future__ import annotations

import argparse
import os
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from unittest.mock import patch

import numpy as np

from ..core.analysis.scores.bootstrap import Lead
from ..core.analysis.scores.naive import RANDOM, best_naive
from ..core.analysis.scores.validation import ObservedChange, figures_of_merit, placed_share
from ..core.arrays import Array
from ..core.io.in_memory.raster import load
from ..core.landscape import History, Landscape
from ..core.models.prior.network import OVERRIDE
from ..core.report.statements import span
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
    brier: float
    flat_brier: float
    """Of one probability everywhere."""
    reliability: Array
    """For each of _CLASSES: its cells, their summed probability, and how many were built; over all that were built."""
    usage: Usage

    @property
    def ratio(self) -> float:
        return self.figure / self.naive


def score(
    place: RealRegion, land: Landscape, history: History, k: int, one_date: bool, version: Path | None, **variables: str
) -> Score:
    """The forecast of the date after number `k`, by the command of this `version`, with these `variables`."""
    start = land.starting_from(history.maps[k])
    change = ObservedChange(land.grid, land.valid, start.urban, history.maps[k + 1])
    amount = int(np.count_nonzero(start.buildable() & history.maps[k + 1]))
    with tempfile.TemporaryDirectory() as scratch, patch.dict(os.environ, variables):
        outputs = {name: Path(scratch, f"{name}.tif") for name in ("result", "probability")}
        known, ahead = place.arguments(k * one_date, k + 1), {"end_year": place.years[k + 1], "new_cells": amount}
        usage = command("forecast", version, **known, **ahead, **outputs, report=Path(scratch, "report.html"))
        result, chance = (load(path, name).array[change.candidates] for name, path in outputs.items())
    chance = chance.clip(0)
    own, rules = change.skill(result == 2, None, chance), change.naive(amount, start.buildable())
    index = np.searchsorted(_CLASSES, chance, "right") - 1
    table = np.array([np.bincount(index, weights, len(_CLASSES)) for weights in (None, chance, change.built)])
    naive, lead = best_naive(figures_of_merit(rules))[1], change.lead(own, rules)
    return Score(
        own.agreement.figure_of_merit, naive, lead, own.brier, rules[RANDOM].brier, table / change.count, usage
    )


def rows(given: argparse.Namespace, scores: list[tuple[Score, Score | None]]) -> Iterator[list[object]]:
    every = places(given.data)
    sampled = [one for place in every.values() for one in examples(place)]
    with tempfile.TemporaryDirectory() as scratch:
        for place in (every[name] for name in given.place or every):
            if not (prior := Path(scratch, place.producer)).exists():
                save(train(sampled, without=place.producer), prior)
            land, history = place.load()
            for k in range(1, len(history) - 2) if given.earlier else [len(history) - 2]:
                own = score(place, land, history, k, given.one_date, None, **{OVERRIDE: str(prior)})
                other = given.baseline and score(place, land, history, k, False, given.baseline)
                scores.append((own, other))
                row = [f"{place.name} {place.years[k]}-{place.years[k + 1]}", f"{placed_share(own.figure):.1%}"]
                row += [
                    f"{placed_share(own.naive):.1%}",
                    span(own.lead),
                    own.lead.verdict,
                ]
                row += [f"{own.ratio:.2f}", f"{1 - own.brier / own.flat_brier:.2f}", f"{own.usage.cpu_seconds:.0f}"]
                yield [*row, *([f"{other.ratio:.2f}", f"{other.usage.cpu_seconds:.0f}"] if other else [])]


def summarise(name: str, scores: list[Score]) -> None:
    ratios = np.array([one.ratio for one in scores if one.naive > _WORTH_SCORING])
    print(
        f"\n{name}: on {len(ratios)} intervals the geometric mean is {np.exp(np.log(ratios).mean()):.3f} times the "
        f"best naive rule's figure of merit, and the least {ratios.min():.2f}; "
        f"{np.count_nonzero(ratios < 1)} are under 1. "
        f"Over all {len(scores)}, the mean Brier score is {np.mean([one.brier for one in scores]):.4f}, against "
        f"{np.mean([one.flat_brier for one in scores]):.4f} for one probability everywhere, and the CPU time is "
        f"{sum(one.usage.cpu_seconds for one in scores):.0f} s."
    )
    cells, stated, built = np.sum([one.reliability for one in scores], axis=0)
    found = zip(_CLASSES, stated / np.maximum(cells, 1e-9), built / np.maximum(cells, 1e-9))
    print_table(["Probability from", "Stated", "Built"], ([low, f"{a:.3f}", f"{b:.3f}"] for low, a, b in found if a))


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--place", action="append", help="one region only")
    parser.add_argument("--earlier", action="store_true", help="the intervals before the last, instead of that")
    parser.add_argument("--one-date", action="store_true", help="from the map at the interval's start alone")
    add_baseline(parser)
    given, scores = parser.parse_args(), list[tuple[Score, "Score | None"]]()
    header = ["Region", "Placed", "Best naive rule", "Lead (points)", "Verdict", "Ratio", "Brier skill", "CPU (s)"]
    print_table(header + ["Baseline's ratio", "Its CPU (s)"] * bool(given.baseline), rows(given, scores))
    summarise("This version", [own for own, _ in scores])
    if given.baseline:
        summarise("The baseline", [other for _, other in scores if other])


if __name__ == "__main__":
    main()
