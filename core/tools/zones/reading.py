"""One or two scenarios, on the cells that they share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...io.themes.probability import horizon, read_probability, read_start
from ..common.parameters import URBAN
from ..common.region import JobRegion
from .declaration import OTHER, PROBABILITY


@dataclass(frozen=True)
class Scenarios:
    """Arrays have the grid's shape."""

    names: list[str]
    forecast: Array
    """bool: open land that has a probability in every scenario."""
    chances: list[Array]
    """Each scenario's probability, and 0 off `forecast`."""
    urban: Array | None
    """bool: urban at the start, if that is known."""

    @property
    def mapped(self) -> Array:
        return self.forecast if self.urban is None else self.forecast | self.urban

    @property
    def difference(self) -> Array:
        """The other scenario's probability less the first's."""
        return self.chances[1] - self.chances[0]


def read_scenarios(region: JobRegion) -> Scenarios:
    """PROBABILITY, OTHER and URBAN. Warns where they do not fit together."""
    given = [(layer, parameter.title) for parameter in (PROBABILITY, OTHER) if (layer := region.raster(parameter))]
    feedback, first, other = region.feedback, given[0][0], region.raster(OTHER)
    chances = [read_probability(region, layer, title) for layer, title in given]
    forecast = ~np.isnan(chances[0])
    if other is not None:
        also = ~np.isnan(chances[1])
        if unshared := np.count_nonzero(forecast != also):
            feedback.warn(
                f"{unshared:,} cells have a probability in only one of {first.name} and {other.name}, and are left out "
                "of both. Check that the scenarios start from the same map and study area."
            )
        if len({horizon(first), horizon(other)} - {None}) == 2:
            feedback.warn(f"{first.name} runs to {horizon(first)}, but {other.name} runs to {horizon(other)}.")
        forecast &= also
    start, urban = region.layer(URBAN), None
    if start is None:
        feedback.assume(
            f"The area urban now is not known, as {first.name} has no data both on urban land and outside the study "
            "area. Give Urban land (URBAN) to tell them apart."
        )
    else:
        name, (urban, known) = start.name, read_start(region)
        region.warn_uncovered(name, forecast & ~known, forecast, "They are taken to be open land.")
        gap = known & ~urban & np.isnan(chances[0])
        region.warn_uncovered(first.name, gap, known & ~urban, f"They are open in {name}, and are left out.")
        if already := np.count_nonzero(urban & forecast):
            feedback.warn(
                f"{already:,} cells have a probability in {first.name} but are already urban in {name}, so they do not "
                "count as new. Check that this is the map that the simulation started from."
            )
        forecast &= ~urban
    return Scenarios(
        [layer.name for layer, _ in given],
        forecast,
        [np.where(forecast, chance, np.float32(0)) for chance in chances],
        urban,
    )
