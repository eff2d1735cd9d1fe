"""An invented but believable region, for the demo. Its history follows none of the models that are tried on it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import dijkstra

from ...arrays import Array, best
from ...landscape import History

SHAPE = (360, 480)
CELL = 50.0
YEARS = (1990, 2000, 2010, 2020)
_URBAN_CELLS = (6500, 8700, 11300, 14200)
URBAN, FARMS, GRASS, FOREST, WATER = range(1, 6)
_COVER_CHANGES = ((FOREST, FARMS, 0.07), (GRASS, FARMS, 0.06), (FARMS, GRASS, 0.02), (GRASS, FOREST, 0.03))
"""The class that is lost, that gained, and the share of the first that it takes in ten years."""
_TOWNS = ((165, 215, 1.0), (85, 95, 0.3), (250, 375, 0.38), (280, 130, 0.22), (75, 350, 0.2))  # row, column, size
_GATES = ((0, 40), (140, 479), (359, 430), (359, 90), (200, 0))
_LINKS = ((0, 1), (0, 2), (0, 3), (0, 4), (1, 5), (2, 7), (4, 6), (3, 8), (3, 9), (2, 4), (1, 3))


@dataclass(frozen=True)
class SyntheticRegion:
    elevation: Array
    water: Array
    parks: Array
    green_belt: Array
    districts: Array
    """1 for the first town's, and so on."""
    roads: list[tuple[Array, int]]
    """Each road's rows and columns, and its lanes."""
    bypass: Array
    history: History
    covers: list[Array]
    """The map of each year, in the codes from URBAN to WATER."""


def invent_region(seed: int) -> SyntheticRegion:
    rng = np.random.default_rng(seed)

    def noise(scale: float) -> Array:
        field = ndimage.gaussian_filter(rng.normal(size=SHAPE), scale)
        return (field - field.mean()) / field.std()

    rows, columns = np.indices(SHAPE)
    x = np.arange(SHAPE[1])
    river = 150 + 0.2 * x + 16 * np.sin(x / 38 + rng.uniform(0, 6)) + 6 * np.sin(x / 13 + rng.uniform(0, 6))
    to_river = ndimage.distance_transform_edt(np.abs(rows - river) > 1)
    water = to_river < 1.2
    to_town = np.array([np.hypot(rows - row, columns - column) for row, column, _ in _TOWNS])
    sizes = np.array([size for _, _, size in _TOWNS])[:, None, None]
    upland = (1 - np.exp(-((to_river / 75) ** 2))) * (1 - 0.8 * np.exp(-((to_town / 45) ** 2)).max(axis=0))
    hills = np.logaddexp(0, 1.2 * noise(26) + 0.45 * noise(10) + 0.1 * noise(3.5) + 0.6)
    elevation = 40 - 0.02 * columns + 0.25 * to_river + 95 * upland * hills
    slope = 100 * np.hypot(*np.gradient(elevation, CELL))

    cost = 1 + (slope / 5) ** 2 + 25 * water + np.exp(0.9 * noise(5))
    places = [(row, column) for row, column, _ in _TOWNS] + list(_GATES)
    roads = [(_route(cost, places[a], places[b]), 4 if a == 0 or b > 4 else 2) for a, b in _LINKS]
    bypass = _route(cost + 30 * (to_town[0] < 75), places[3], places[2])
    on_road = np.zeros(SHAPE, bool)
    for path, _ in roads:
        on_road[tuple(np.rint(path).astype(int).T)] = True

    parks = ndimage.binary_opening((noise(14) + slope / 30 > 1.75) & (to_town.min(axis=0) > 22), iterations=4) & ~water
    appeal = (
        2.2 * np.log((sizes**2 / (1 + (to_town / (30 * np.sqrt(sizes))) ** 2)).sum(axis=0))
        + 2.2 * np.exp(-ndimage.distance_transform_edt(~on_road) / 6)
        - 0.22 * slope
        + 0.7 * noise(4)
    )
    appeal[water | parks] = -np.inf
    urban, maps = np.zeros(SHAPE, bool), []
    for total in _URBAN_CELLS:
        for target in np.linspace(urban.sum(), total, 6)[1:]:
            score = appeal + 2.5 * np.sqrt(ndimage.gaussian_filter(urban * 1.0, 2)) + 0.9 * noise(1.3)
            cells = np.flatnonzero(~urban)
            urban.ravel()[best(cells, score.ravel()[cells], int(target - urban.sum()))] = True
        maps.append(urban.copy())
    ring = to_town[0] + 4 * noise(15)
    belt = (ring > 48) & (ring < 85) & ~ndimage.binary_closing(urban, iterations=2)
    districts = (to_town + 4 * np.array([noise(15) for _ in _TOWNS])).argmin(axis=0) + 1
    return SyntheticRegion(
        elevation,
        water,
        parks,
        ndimage.binary_opening(belt, iterations=2),
        districts,
        roads,
        bypass,
        History(YEARS, tuple(maps)),
        list(_covers(maps, water, slope + 30 * parks, on_road, noise)),
    )


def _covers(
    towns: list[Array], water: Array, rough: Array, on_road: Array, noise: Callable[[float], Array]
) -> Iterator[Array]:
    """Farms clear forest and plough grass on easy land near roads, and some `rough` fields go back to grass."""
    ease = -0.2 * rough - 0.02 * ndimage.distance_transform_edt(~on_road) + 0.6 * noise(7)
    cover = np.where(ease > np.quantile(ease, 0.6), FARMS, np.where(noise(9) + 0.06 * rough > 0.2, FOREST, GRASS))
    for town in towns:
        before, cover = cover, np.where(water, WATER, np.where(town, URBAN, cover)).astype(np.uint8)
        for lost, gained, share in _COVER_CHANGES:
            cells, near = np.flatnonzero(cover == lost), ndimage.gaussian_filter((before == gained) * 1.0, 3)
            score = (1 if gained == FARMS else -0.3) * ease + 2 * np.sqrt(near) + 0.8 * noise(1.8)
            cover.ravel()[best(cells, score.ravel()[cells], int(share * len(cells)))] = gained
        yield cover


def _route(cost: Array, start: tuple[int, int], end: tuple[int, int], step: int = 3) -> Array:
    """The cheapest way between two cells, found on every `step`th cell and smoothed."""
    coarse = ndimage.uniform_filter(cost, step)[::step, ::step]
    index = np.arange(coarse.size).reshape(coarse.shape)
    pairs = [
        (index[:, :-1], index[:, 1:], 1.0),
        (index[:-1], index[1:], 1.0),
        (index[:-1, :-1], index[1:, 1:], 2**0.5),
        (index[:-1, 1:], index[1:, :-1], 2**0.5),
    ]
    tails, heads = (np.concatenate([np.ravel(pair[k]) for pair in pairs]) for k in (0, 1))
    lengths = np.concatenate([np.full(a.size, length) for a, _, length in pairs])
    graph = sparse.csr_matrix(((coarse.flat[tails] + coarse.flat[heads]) * lengths, (tails, heads)), (index.size,) * 2)
    first, last = (index[row // step, column // step] for row, column in (start, end))
    before = dijkstra(graph, directed=False, indices=first, return_predecessors=True)[1]
    path = [last]
    while path[-1] != first:
        path.append(before[path[-1]])
    smooth = ndimage.gaussian_filter1d(
        np.column_stack(np.unravel_index(path, coarse.shape)) * float(step), 1.5, 0, mode="nearest"
    )
    points = np.vstack([end, smooth, start])
    dense = np.linspace(0, len(points) - 1, 4 * len(points))
    return np.column_stack([np.interp(dense, np.arange(len(points)), points[:, k]) for k in (0, 1)])
