"""Testing a forecast on growth that it has not seen, beside the naive rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..analysis.distance import distance_to
from ..analysis.noise import flickering, spaced_dates
from ..analysis.scores.naive import (
    DENSITY,
    NEAREST,
    NO_CHANGE,
    PAST_RATE,
    RANDOM,
    local_density,
    past_rate_logits,
    top_share,
)
from ..analysis.scores.validation import ObservedChange, explained_share
from ..arrays import Array, best
from ..compute.computing import Computing
from ..framework.tool import ModelSpec
from ..models.allocation import Allocator, shift_to
from .form import PastGrowth
from .holdout import Fold, Holdout
from .odds import FORECAST_TITLE, distinct_titles, fit_members, latest, weigh


class Evidence:
    """How the forecast, each of its models and each rule did in a `test`, given the amount of growth.

    Nothing is tuned on the cells that are scored, so every figure is out of sample.
    """

    def __init__(self, specs: Sequence[ModelSpec], test: Holdout, computing: Computing) -> None:
        start, demand = test.start, test.plan.total or 0
        allocator = Allocator(replace(start, valid=test.scored, urban=start.urban & test.scored), test.plan)
        self.test, self.change = test, ObservedChange(start.grid, test.scored, start.urban, test.observed)
        with computing.feedback.stage(0, 0.85):
            *by_model, by_rate = _out_of_sample(specs, test, allocator.cells, computing)
        cells, blocks = allocator.cells, self.change.blocks
        free, built = start.buildable()[self.change.candidates], test.observed.ravel()[cells]
        logits = {spec.name: one for spec, one in zip(specs, by_model)}
        right = {name: top_share(one, demand)[built] for name, one in logits.items()}

        def weights(among: Array) -> dict[str, float]:
            scored = among[built]
            hits = {name: float(one[scored].sum(dtype=np.float64)) for name, one in right.items()}
            return weigh(hits, np.count_nonzero(scored) * demand / len(cells))

        def spread(values: Array) -> Array:
            everywhere = np.zeros(len(free), np.float32)
            everywhere[free] = values
            return everywhere

        black = blocks.black[free]
        self.weights = weights(np.ones_like(black))
        """From the whole test, for the forecast. In the test, each block's weights come from other blocks."""
        halves = (sum(share * logits[name] for name, share in weights(other).items()) for other in (~black, black))
        own = np.where(black, *halves) if len(specs) > 1 else by_model[0]
        titles = distinct_titles(specs)

        def others() -> Iterator[tuple[str, Array]]:
            """One at a time, as each is as large as the map."""
            yield from ((titles[name], top_share(one, demand)) for name, one in logits.items() if len(specs) > 1)
            yield PAST_RATE, top_share(by_rate, demand)
            yield NEAREST, top_share(-distance_to(start.urban).ravel()[cells], demand)
            yield DENSITY, top_share(local_density(start.urban).ravel()[cells], demand)
            yield RANDOM, np.full(len(built), demand / len(built), np.float32)

        tallies = {title: blocks.tally(spread(one)) for title, one in others()}
        computing.feedback.progress(0.9)
        self.probability = spread(allocator.chances(own, allocator.quotas[:, -1]))
        """This and the tallies are over the change's candidates."""
        self.explained = {
            FORECAST_TITLE: explained_share(self.probability[free], built),
            PAST_RATE: explained_share(allocator.chances(by_rate, allocator.quotas[:, -1]), built),
        }
        computing.feedback.progress(0.95)
        new = np.zeros(start.grid.shape, bool)
        new.ravel()[best(cells, own, demand)] = True
        self.skill = self.change.skill(new[self.change.candidates], None, self.probability)
        self.lead = blocks.lead(self.skill.by_block, [tallies[rule] for rule in (RANDOM, NEAREST, DENSITY)])
        self.figures = {NO_CHANGE: 0.0}
        """The figure of merit of each, by title."""
        for title, (hits, predicted) in {FORECAST_TITLE: self.skill.by_block, **tallies}.items():
            self.figures[title] = round(float(hits.sum() / (self.change.count + predicted.sum() - hits.sum())), 6)

    def past(self) -> PastGrowth:
        """The maps of the interval that was tested on."""
        change, shape = self.change, self.change.grid.shape
        chance, built = np.zeros(shape, np.float32), np.zeros(shape, bool)
        chance[change.candidates], built[change.candidates] = self.probability, change.built
        return PastGrowth(self.test.start.urban, chance, built)


def _out_of_sample(specs: Sequence[ModelSpec], test: Holdout, cells: Array, computing: Computing) -> Array:
    """The log-odds of some open `cells`: a row for each model, and one for the past rate at their distance."""
    feedback, count = computing.feedback, len(test.folds)
    logits, start = np.zeros((len(specs) + 1, len(cells)), np.float32), latest(test.start, test.known)
    for k, fold in enumerate(test.folds):
        feedback.info(f"Testing {', '.join(spec.title for spec in specs)}" + f", half {k + 1}" * (count > 1) + ".")
        with feedback.stage(k / count, (k + 0.5) / count):
            members = fit_members(specs, fold.land, fold.history, computing)
        own, rows = fold.tested.ravel()[cells], []
        for done, member in enumerate(members):
            with feedback.stage(*((k + 0.5 + 0.5 * end / len(specs)) / count for end in (done, done + 1))):
                rows.append(member.logits(start, test.plan, cells, computing))
        rows.append(_past_rate(fold, distance_to(start.urban).ravel()[cells]))
        # Each fit has its own constant, so each is shifted to the whole demand before the halves are joined.
        for scores, row in zip(logits, rows):
            scores[own] = row[own] + np.float32(shift_to(test.plan.total or 0, row))
    return logits


def _past_rate(fold: Fold, distance: Array) -> Array:
    """The log-odds with which land at each `distance` from town was built in the fold's last interval."""
    history = fold.history
    first, last = spaced_dates(history)[-2:]
    free = fold.land.starting_from(history.maps[first]).buildable() & ~flickering(history, first, last)
    return past_rate_logits(distance_to(history.maps[first])[free], history.maps[last][free], distance)
