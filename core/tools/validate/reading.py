"""Reading a simulation that any program may have made, and noticing layers that do not belong together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...analysis.scores.validation import ObservedChange
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.phrases import Phrase
from ...io.opening import AnyLayer
from ...io.raster.band import RasterBand, Survey
from ...io.raster.pictures import own_colours
from ...io.raster.resampling import Resampler
from ...io.raster.value_rules import ValueRule, class_names_of
from ...io.region import Region, UrbanLayer
from ...io.themes.probability import require_probability
from ...io.themes.urban import UrbanOptions, output_of
from ...io.themes.urban_stack import UrbanSource, UrbanStack, at, rules_for
from ...io.vector.layer import Vector
from ..common.parameters import END_YEAR, START_YEAR


def read_layers(
    region: Region, opened: Sequence[AnyLayer], start: int | None, end: int | None, simulated_values: str | None
) -> list[UrbanLayer]:
    """The start, the observed and the simulated map. Urban values may hold a rule for each of the first two."""
    rules = rules_for(region.options.urban, opened[:2], "maps, the start and the observed")
    sources = [region.as_urban(layer, rule) for layer, rule in zip(opened, rules)]
    sources.append(_read_simulated(region, opened[2], simulated_values, rules[1]))
    dates = (start, START_YEAR), (end, END_YEAR), (end, END_YEAR)
    for source, (year, parameter) in zip(sources, dates):
        if source.dates and year is None:
            holds = "a band for each year" if isinstance(source, UrbanStack) else "the year built"
            raise UserError(f"{source.name} holds {holds}, so it shows many dates. Say which in {parameter.title}.")
    return [at(source, year) for source, (year, _) in zip(sources, dates)]


def _read_simulated(region: Region, layer: AnyLayer, text: str | None, observed: UrbanOptions) -> UrbanSource:
    """`text` names the urban values. Without it, the observed map's values apply only if they match something."""
    options = replace(observed, values=text)
    if text is None and isinstance(layer, RasterBand) and output_of(layer) != "RESULT":
        survey = Resampler(layer, region.grid).survey()
        if observed.values and _matches_any(observed.values, layer, survey):
            options = observed
        elif survey.values.tolist() == [0, 1, 2]:
            options = replace(observed, values="1,2")
            region.feedback.warn(
                f"In {layer.name}, 1 and 2 are both taken as urban. If not, set Simulated urban values."
            )
    elif text is None and not isinstance(layer, RasterBand) and observed.field:
        options = observed if _has_field(layer, observed.field) else replace(options, field=None)
    try:
        return region.as_urban(layer, options)
    except UserError as error:
        raise UserError(str(error).replace("Urban values (URBAN_", "Simulated urban values (SIMULATED_")) from None


def _has_field(layer: Vector, name: str) -> bool:
    try:
        return bool(layer.field(name))
    except UserError:
        return False


def _matches_any(text: str, layer: RasterBand, survey: Survey) -> bool:
    try:
        rule = ValueRule(text, "", class_names_of(layer, survey), own_colours(layer))
    except UserError:  # it names classes that only the observed map has
        return False
    return bool(rule.matches(survey.values).any())


def kept_cells(layer: UrbanLayer, kept: Array, feedback: Feedback) -> Array | None:
    """`kept` says which starting cells are urban in the simulated `layer`. None if it shows new growth alone."""
    if len(kept) and not kept.any():
        feedback.assume(f"{layer.name} holds none of the starting city, so it is read as the new growth alone.")
        return None
    if np.count_nonzero(kept) < 0.9 * len(kept):
        feedback.warn(
            f"{np.count_nonzero(~kept):,} of the starting urban cells are not urban in {layer.name}. Check that it "
            "began from this start, and check Simulated urban values."
        )
    return kept


def check_maps(region: Region, layers: list[UrbanLayer], change: ObservedChange, observed: Array) -> None:
    """`layers` are the start, the observed and the simulated. Our own results say what they started from."""
    (first, second, third), feedback = layers, region.feedback
    if not change.count:
        raise UserError(
            f"{second.name} has no urban cell that {first.name} lacks, so there is no growth to compare with. Check "
            "that the start is the earlier map, and check Urban values."
        )
    lost = int(np.count_nonzero(change.start & ~observed))
    if lost:
        feedback.warn(
            f"{lost:,} cells are urban in {first.name} but not in {second.name}. The figure of merit counts growth "
            "only. If that is many, check that the start is the earlier map."
        )
    if None not in (second.year, third.year) and second.year != third.year:
        feedback.warn(f"{second.name} is dated {second.year} and {third.name} {third.year}. Compare like dates.")
    if second.simulated:
        feedback.warn(f"{second.name} is a simulated map, but is given as the observed one. Check the two.")
    if third.simulated and isinstance(third.layer, RasterBand):
        given = int(np.count_nonzero(region.surface(third.layer, "nearest")[change.candidates] == 1))
        if given > 0.02 * change.count:
            feedback.warn(
                f"{third.name} began with {given:,} urban cells that {first.name} lacks. Unless an earlier step "
                "simulated those, its scores are too good: give the map that it started from as the start."
            )


def read_scores(region: Region, layer: RasterBand | None, change: ObservedChange) -> tuple[Array | None, Array | None]:
    """The candidates' scores, and the same as probabilities if they can be that."""
    if layer is None:
        return None, None
    ranks_only = output_of(layer) in ("SUITABILITY", "POTENTIAL")
    if not ranks_only:
        require_probability(layer, "Probability (PROBABILITY)")
    surface = region.surface(layer, "nearest")
    score = surface[change.candidates]
    missing = np.isnan(score)
    if missing.all():
        raise UserError(f"{layer.name} has no data on the land that was open at the start. Check its extent and CRS.")
    gap = change.candidates & np.isnan(surface)
    region.warn_uncovered(layer.name, gap, change.candidates, Phrase("They count as the least likely."))
    low, high = score[~missing].min(), score[~missing].max()
    score[missing] = min(low, 0)
    if ranks_only:
        region.feedback.assume(f"{layer.name} is no probability, so it only ranks cells, and there is no Brier score.")
        return score, None
    if low < 0 or high > 100:
        region.feedback.warn(
            f"{layer.name} runs from {low:g} to {high:g}, so it is no probability. It is used to rank cells, and there "
            "is no Brier score. Rescale it to 0 to 1 for one."
        )
        return score, None
    if high > 1.001:
        region.feedback.assume(f"{layer.name} reaches {high:g}, so it is read as percent.")
        return score, score / np.float32(100)
    return score, score
