"""Every measure of one map of heights."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...analysis.heights.classes import LEAST_CLUSTER, HeightProfile, height_profile
from ...framework.feedback import Feedback
from ..common.measures import Measure
from ..heights.reading import HeightMap
from . import declaration as own

_LEAST_CELLS = 125
"""With fewer, one tall cell is already over the 0.8% that ends class a."""


@dataclass(frozen=True)
class Skyline:
    """A measured map. `cells` and `area_km2` are of its valid land."""

    heights: HeightMap
    profile: HeightProfile
    cells: int
    area_km2: float

    @property
    def height_class(self) -> str | None:
        """None if the map is too small to have one."""
        return self.profile.height_class if self.cells >= _LEAST_CELLS else None

    @property
    def measures(self) -> list[Measure]:
        profile, grid, sizes = self.profile, self.heights.grid, self.profile.tall_sizes
        clustered = f"Share of tall cells in clusters of {LEAST_CLUSTER} or more"
        return [
            Measure("cells", "Cells", self.cells),
            Measure("cell_size_m", "Cell size", grid.cell_size, "m"),
            Measure("area_km2", "Area", self.area_km2, "km²"),
            Measure(own.BUILT_SHARE, "Built share", profile.built_share),
            Measure(own.MEAN_FLOORS, "Mean floors, all cells", profile.mean_floors),
            Measure("mean_built_floors", "Mean floors, built cells", profile.mean_floors / profile.built_share),
            Measure(own.TALLEST_FLOORS, "Tallest", profile.tallest_floors, "floors"),
            Measure("low_share", "Low or empty share", profile.low_share),
            Measure(own.TALL_SHARE, "Tall share", profile.tall_share),
            Measure(own.TALL_CLUSTERS, "Tall clusters", len(sizes)),
            Measure("largest_cluster_km2", "Largest tall cluster", sizes.max(initial=0) * grid.cell_km2, "km²"),
            Measure(own.CLUSTERED_SHARE, clustered, profile.clustered_share),
            Measure("span", "Widest reach of middling and tall cells", profile.span),
            Measure(own.PERCOLATES, "Percolates", int(profile.percolates), "1 yes, 0 no"),
        ]


def measure_skyline(heights: HeightMap, tall: int, feedback: Feedback) -> Skyline:
    """`tall` is in floors. Warns of a map whose class would say little."""
    profile, cells = height_profile(heights.floors, heights.valid, tall), int(np.count_nonzero(heights.valid))
    if cells < _LEAST_CELLS:
        feedback.warn(
            f"{heights.name} has {cells} cells, and a class needs {_LEAST_CELLS}. Use a smaller Cell size or more land."
        )
    elif not profile.tall_share:
        feedback.warn(
            f"{heights.name} has no tall cell: it reaches {profile.tallest_floors} floors. To compare low-rise towns, "
            f"lower Tall from (TALL_FLOORS), now {tall}."
        )
    return Skyline(heights, profile, cells, heights.grid.area_km2(heights.valid))
