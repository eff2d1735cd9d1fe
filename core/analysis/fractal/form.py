"""The form of an urban map: Batty, Longley and Fotheringham's (1989) Table 1, and measures of its boundary.

Lengths are in metres on `grid`, or in cells without one. Cells off the map count as open land.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, neighbour_sum
from ...grid import Grid
from ..labelling import label
from ..regression import PowerLaw, power_law

Centre = tuple[float, float]
"""A city's centre, as a row and a column. Whole numbers are a cell's centre."""
BOXES = (2, 4, 8, 16, 32)


@dataclass(frozen=True)
class Form:
    """The measures of form in the paper's Table 1. Distances are from the centre, and shares are of urban cells."""

    cells: int
    """N, the number of urban cells."""
    radius: float
    """R_m, the distance to the farthest urban cell."""
    effective_area: float
    density: float
    mean_distance: float
    sd_distance: float
    mean_over_radius: float
    sd_over_radius: float
    sd_over_mean: float
    circumference: float
    boundary: float
    """B, the length of the contour that steps through the outermost cells."""
    tortuosity: float
    perimeter: float
    """The length of the exposed cell sides."""
    interior_cells: int
    """N_i, the cells whose 8 neighbours are all urban."""
    boundary_cells: int
    interior_share: float
    boundary_share: float
    neighbours: int
    """N_n, the urban 8-neighbours summed over the urban cells."""
    neighbours_per_cell: float


def distances(urban: Array, centre: Centre, grid: Grid | None = None) -> Array:
    """The distance from the centre to each urban cell, in reading order, so as to pair with `values[urban]`."""
    rows, columns = np.nonzero(urban)
    return (grid or Grid.blank(urban.shape)).distance(rows - centre[0], columns - centre[1])


def central_cell(urban: Array, grid: Grid | None = None) -> Centre:
    """The cell of the largest 8-connected cluster that is nearest to that cluster's centre of mass."""
    largest = label(urban, 8).largest()
    rows, columns = np.nonzero(largest)
    nearest = distances(largest, (rows.mean(), columns.mean()), grid).argmin()
    return int(rows[nearest]), int(columns[nearest])


def form(urban: Array, centre: Centre, grid: Grid | None = None) -> Form:
    """The table of form of a map that has an urban cell. Ratios to a length of 0 are NaN."""
    urban, grid = np.asarray(urban, bool), grid or Grid.blank(urban.shape)
    distance, around = distances(urban, centre, grid), urban_neighbours(urban)[urban]
    cells, interior, neighbours = len(distance), int(np.count_nonzero(around == 8)), int(around.sum(dtype=np.int64))
    radius, mean, sd = float(distance.max()), float(distance.mean()), float(distance.std())
    boundary, padded, divisor = _contour_length(urban, grid), np.pad(urban, 1), radius or math.nan
    return Form(
        cells=cells,
        radius=radius,
        effective_area=math.pi * radius**2,
        density=cells * grid.cell_size**2 / (math.pi * divisor**2),
        mean_distance=mean,
        sd_distance=sd,
        mean_over_radius=mean / divisor,
        sd_over_radius=sd / divisor,
        sd_over_mean=sd / (mean or math.nan),
        circumference=2 * math.pi * radius,
        boundary=boundary,
        tortuosity=boundary / (2 * math.pi * divisor),
        perimeter=np.count_nonzero(padded[1:] != padded[:-1]) * grid.cell_width
        + np.count_nonzero(padded[:, 1:] != padded[:, :-1]) * grid.cell_height,
        interior_cells=interior,
        boundary_cells=cells - interior,
        interior_share=interior / cells,
        boundary_share=1 - interior / cells,
        neighbours=neighbours,
        neighbours_per_cell=neighbours / cells,
    )


def urban_neighbours(urban: Array) -> Array:
    """uint8: how many of each cell's 8 neighbours are urban."""
    return neighbour_sum(urban.astype(np.uint8), wrap=False)


def _contour_length(urban: Array, grid: Grid) -> float:
    """The length of the contour through the outermost urban cells.

    Each 2 x 2 window adds a step for three urban cells or a side-by-side pair, and two for a diagonal pair.
    """
    cells = np.pad(urban.astype(np.uint8), 1)
    window = cells[:-1, :-1] | cells[:-1, 1:] << 1 | cells[1:, :-1] << 2 | cells[1:, 1:] << 3
    count = np.bincount(window.ravel(), minlength=16)
    across, down = count[[0b0011, 0b1100]].sum(), count[[0b0101, 0b1010]].sum()
    turning = count[[0b0111, 0b1011, 0b1101, 0b1110]].sum() + 2 * count[[0b0110, 0b1001]].sum()
    return float(across * grid.cell_width + down * grid.cell_height + turning * grid.cell_size)


def perimeter_cells(urban: Array, valid: Array | None = None) -> int:
    """Andersson and others' (2002) perimeter: the open cells of the map that have an urban 8-neighbour."""
    beside = (urban_neighbours(urban) > 0) & (urban == 0)
    return int(np.count_nonzero(beside if valid is None else beside & valid))


def stage_counts(maps: Sequence[Array], valid: Array | None = None) -> tuple[Array, Array]:
    """The urban cells and the perimeter cells of each map."""
    areas = np.array([np.count_nonzero(urban) for urban in maps])
    return areas, np.array([perimeter_cells(urban, valid) for urban in maps])


def area_perimeter(areas: Array, perimeters: Array, side: float = 1) -> PowerLaw:
    """Fit area on perimeter, from `stage_counts` of cells of this `side`: 2 for a compact shape, 1 for a dendrite."""
    return power_law(perimeters * side, areas * side**2)


def growth_stages(urban: Array, arrival: Array, stages: int = 10, smallest: int = 100) -> list[Array]:
    """The map at log-spaced areas from `smallest` cells to the end. Cells that arrived together stay together."""
    times = np.sort(arrival[urban])
    if len(times) < smallest:
        return []
    areas = np.rint(np.geomspace(smallest, len(times), stages)).astype(int)
    return [urban & (arrival <= time) for time in np.unique(times[areas - 1])]


def envelope(cluster: Array) -> Array:
    """The cells of a cluster that share a side with the land outside it. Holes have no part in it."""
    outside = label(np.pad(cluster == 0, 1, constant_values=True), 4).labels == 1
    return (cluster != 0) & (outside[:-2, 1:-1] | outside[2:, 1:-1] | outside[1:-1, :-2] | outside[1:-1, 2:])


def box_dimension(cells: Array, boxes: Sequence[int] = BOXES, grid: Grid | None = None) -> PowerLaw:
    """The box-counting dimension of `cells`, by aligned boxes. Boxes that span all the cells are not fitted."""
    rows, columns = np.nonzero(cells)
    counts = [
        np.count_nonzero(np.bincount(rows // side * (cells.shape[1] // side + 1) + columns // side)) for side in boxes
    ]
    extent = max(np.ptp(rows), np.ptp(columns)) + 1 if len(rows) else 0
    sides = np.array(boxes)
    return power_law(sides * (grid.cell_size if grid else 1), counts, sides < extent, sign=-1)


def envelope_dimension(
    urban: Array, connectivity: int = 4, boxes: Sequence[int] = BOXES, grid: Grid | None = None
) -> PowerLaw:
    """Rybski and others' (2013) d_B: the box-counting dimension of the largest cluster's envelope."""
    return box_dimension(envelope(label(urban, connectivity).largest()), boxes, grid)
