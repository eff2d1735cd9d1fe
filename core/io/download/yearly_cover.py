"""Esri's yearly land cover on a grid, and the urban history that is drawn from it."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np

from ...analysis.first_built import BUILT, OPEN, UNSEEN, first_built
from ...arrays import Array
from ...framework.feedback import Feedback
from ...framework.phrases import area_text
from . import catalogue as known
from .catalogue import TileSet
from .http import Unavailable
from .rasters import Rasters

_NONE = 0


@dataclass(frozen=True)
class YearlyCover:
    years: list[int]
    maps: Array
    """uint8: a map of Esri's classes for each year, with 0 where no year has data."""
    built: Array
    """float32: the year from which each cell is built, 0 if it never is, and NaN where no year has data."""

    def lasting_water(self) -> Array:
        """The cells that are water in the last year, and in most of the years."""
        water = self.maps == known.ESRI_WATER
        return water[-1] & (2 * water.sum(axis=0, dtype=np.uint8) > len(water))


def held_years(rasters: Rasters, feedback: Feedback) -> tuple[TileSet, list[int]]:
    """The edition that has the most years of this area, and those years. Editions are never mixed."""
    held: dict[TileSet, list[int]] = {}
    failures = []
    for edition, published in known.ESRI_EDITIONS.items():
        try:
            held[edition] = [year for year in published if rasters.coverage(edition, year).found]
        except Unavailable as error:
            if rasters.store.folder:
                raise
            failures.append(error)
            continue
        try:
            for year in range(published[-1] + 1, date.today().year) if held[edition] else ():
                held[edition] += [year] * bool(rasters.coverage(edition, year).found)
        except Unavailable:
            feedback.info(f"Whether {edition.credit.title} has a year after {held[edition][-1]} could not be learned.")
        if set(published) <= set(held[edition]):
            break
    if failures and not any(held.values()):
        raise failures[0]
    edition = max(held, key=lambda one: len(held[one]))
    years, where = held[edition], rasters.store.where
    if not years:
        names = (name for one in held for name in rasters.coverage(one, known.ESRI_EDITIONS[one][0]).absent)
        raise Unavailable(
            f"There is no tile of {edition.credit.title} for this area in {where}, which lacks {' or '.join(names)}, "
            "and those of the later years. Add them to a mirror, or check that the area is on land."
        )
    for failure in failures:
        feedback.warn(f"One edition of {edition.credit.title} could not be had, so the other is used. {failure}")
    if lacking := [str(year) for year in known.ESRI_EDITIONS[edition] if year not in years]:
        feedback.warn(
            f"There is no tile of {edition.credit.title} for {', '.join(lacking)} in {where}, so the history lacks "
            "those years. Add their tiles to have them."
        )
    if others := sorted({year for own in held.values() for year in own} - set(years)):
        feedback.warn(
            f"The tiles of {', '.join(map(str, others))} are of another edition of {edition.credit.title} than the "
            "rest, and are not used, as a change of edition would look like growth. Get all years from one site."
        )
    return edition, years


def read_cover(rasters: Rasters, edition: TileSet, years: list[int], feedback: Feedback) -> YearlyCover:
    """The maps without clouds or flicker of the built class, so that each has the town of the history in its year."""
    maps = np.zeros((len(years), *rasters.grid.shape), np.uint8)
    for k, year in enumerate(years):
        with feedback.stage(0.9 * k / len(years), 0.9 * (k + 1) / len(years)):
            maps[k] = np.nan_to_num(rasters.classes(edition, year))
    votes_of = np.full(256, OPEN, np.int8)
    votes_of[[_NONE, known.ESRI_CLOUD, known.ESRI_BUILT]] = UNSEEN, UNSEEN, BUILT
    votes = votes_of[maps]
    first, seen = first_built(votes), votes.any(axis=0)
    if len(years) > 2:
        turned = sum(rasters.grid.area_km2(one == np.where(first <= k, OPEN, BUILT)) for k, one in enumerate(votes))
        grown = rasters.grid.area_km2((first > 0) & (first < len(years)))
        raw = rasters.grid.area_km2(votes[-1] == BUILT) - rasters.grid.area_km2(votes[0] == BUILT)
        feedback.assume(
            f"Each year of {edition.credit.title} was classified alone, so cells flicker. A cell is built from the "
            "year that the fewest maps contradict, and stays built. That corrects "
            f"{area_text(turned / len(years))} in the average year. From {years[0]} to {years[-1]} the town grows by "
            f"{area_text(grown)}, where the maps as they come show {'a loss of ' * (raw < 0)}{area_text(abs(raw))}."
        )
    else:
        feedback.warn(f"With only {len(years)} of its years, growth cannot be told from the errors of the maps.")
    for k in range(len(years)):
        feedback.check()
        _fill_open_land(maps, votes, k, seen & (first > k) & (votes[k] != OPEN))
    for k, classes in enumerate(maps):
        classes[first <= k], classes[~seen] = known.ESRI_BUILT, _NONE
    built = np.array([*years, 0], np.float32)[first]
    built[~seen] = np.nan
    return YearlyCover(years, maps, built)


def _fill_open_land(maps: Array, votes: Array, number: int, wrong: Array) -> None:
    """Give the `wrong` cells of one map their class in the nearest year that shows them as open land."""
    rows, columns = np.nonzero(wrong)
    for k in sorted(range(len(maps)), key=lambda other: abs(other - number)):
        shown = votes[k, rows, columns] == OPEN
        maps[number, rows[shown], columns[shown]] = maps[k, rows[shown], columns[shown]]
        rows, columns = rows[~shown], columns[~shown]
