"""Reading a simulation that any program may have made, and noticing layers that do not belong together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...analysis.validation import Change
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...io.layers.opening import AnyLayer
from ...io.layers.probability import require_probability
from ...io.layers.raster import Raster
from ...io.layers.region import Region, UrbanLayer
from ...io.layers.resampling import Resampler
from ...io.layers.urban import output_of
from ...io.layers.value_rules import ValueRule


def read_simulated(region: Region, layer: AnyLayer, text: str | None) -> UrbanLayer:
    """`text` names the urban values. Without it, the other maps' values apply only if they match something."""
    if text is None and isinstance(layer, Raster) and output_of(layer) != "RESULT":
        values, text = Resampler(layer, region.grid).survey().values, region.options.urban.values
        if text and not ValueRule(text, "Urban values (URBAN_VALUES)").matches(values).any():
            text = None
        if text is None and values.tolist() == [0, 1, 2]:
            text = "1,2"
            region.feedback.warn(
                f"In {layer.name}, 1 and 2 are both taken as urban. If not, set Simulated urban values."
            )
    try:
        return region.as_urban(layer, replace(region.options.urban, values=text))
    except UserError as error:
        raise UserError(str(error).replace("Urban values (URBAN_", "Simulated urban values (SIMULATED_")) from None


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


def check_maps(region: Region, layers: list[UrbanLayer], change: Change, observed: Array) -> None:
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
    if third.simulated and isinstance(third.layer, Raster):
        given = int(np.count_nonzero(region.surface(third.layer, "nearest")[change.candidates] == 1))
        if given > 0.02 * change.count:
            feedback.warn(
                f"{third.name} began with {given:,} urban cells that {first.name} lacks. Unless an earlier step "
                "simulated those, its scores are too good: give the map that it started from as the start."
            )


def read_scores(region: Region, layer: Raster | None, change: Change) -> tuple[Array | None, Array | None]:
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
    region.warn_uncovered(layer.name, gap, change.candidates, "They count as the least likely.")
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
