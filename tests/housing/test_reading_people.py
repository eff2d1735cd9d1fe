"""A population keeps its total on the working grid, and a layer that is none is noticed."""

import numpy as np
import pytest
from affine import Affine
from histories import hills
from maps import NORTH, UTM, WEST, at, block, raster, said, town, vector
from pyproj import Transformer
from shapely.geometry import Point

from urban_growth import UserError, forecast

TOWN = town()
PEOPLE = np.where(TOWN, 40, 0.5).astype("f4") * (0.5 + hills(TOWN.shape)).astype("f4")


def at_start(population, **more):
    """With nothing built, the people at the end are those of the start."""
    done = forecast(urban=raster("town_2020.tif", TOWN), new_cells=0, population=population, people=True, **more)
    return np.asarray(done["people"]).clip(0).astype(float)


def test_on_the_grid_itself_nothing_moves(work):
    assert (at_start(raster("p.tif", PEOPLE)) == PEOPLE).all()


def test_finer_cells_are_added_up_and_coarser_ones_shared(work):
    fine = raster("fine.tif", PEOPLE.repeat(4, 0).repeat(4, 1) / 16, Affine(25, 0, WEST, 0, -25, NORTH))
    assert np.allclose(at_start(fine), PEOPLE, rtol=1e-5)
    blocks = PEOPLE.reshape(8, 5, 10, 5).sum(axis=(1, 3))
    coarse = raster("coarse.tif", blocks, Affine(500, 0, WEST, 0, -500, NORTH))
    assert np.allclose(at_start(coarse), blocks.repeat(5, 0).repeat(5, 1) / 25, rtol=1e-5)


@pytest.mark.parametrize("seed", range(8))
def test_any_grid_within_the_map_keeps_its_total(work, seed):
    random = np.random.default_rng(seed)
    side, cells = float(random.uniform(20, 400)), int(random.integers(3, 7))
    counts, place = random.exponential(100, (cells, cells)).astype("f4"), at(*random.uniform(3, 9, 2))
    crs, transform = UTM, Affine(side, 0, place[0], 0, -side, place[1]) * Affine.rotation(5 * (seed % 4 == 1))
    if seed % 2 == 0:
        crs, (x, y) = "EPSG:4326", Transformer.from_crs(UTM, 4326, always_xy=True).transform(*place)
        transform = Affine(side / 1e5, 0, x, 0, -side / 1e5, y)
    found = at_start(raster("p.tif", counts, transform, crs), cell_size=(None, 170, 60)[seed % 3])
    assert found.sum() == pytest.approx(counts.sum(dtype=float), rel=1e-6)


def test_of_a_wider_raster_the_part_under_the_map_counts(work):
    wide = raster("p.tif", np.full((9, 9), 490, "f4"), Affine(700, 0, WEST - 333, 0, -700, NORTH + 555))
    assert np.allclose(at_start(wide), 10, rtol=1e-5)


def test_the_people_of_a_polygon_live_on_its_urban_land(work, log):
    shapes = [block(0, 0, 22, 50), block(22, 0, 40, 40), block(22, 40, 40, 50), Point(at(35.2, 3.2)).buffer(10)]
    census = vector("census.gpkg", shapes, to_crs=4326, id=[1, 2, 3, 4], POP2020=[5000, 300, 90, 7])
    found = at_start(census, feedback=log)
    assert said(log.assumptions, "POP2020", "people") and found.sum() == pytest.approx(5397)
    assert (found[10:20, 12:22] == 50).all() and (found[25:28, 30:35] == 20).all()
    assert (found[22:, 40:] == 0.5).all() and found[35, 3] == 7


def test_a_wide_municipality_keeps_its_people_and_a_neighbour_gives_a_sliver(work, log):
    shapes = [block(-200, -200, 240, 48), block(-30, 48, 70, 248)]
    found = at_start(vector("m.gpkg", shapes, population=[6000, 100_000]), feedback=log)
    assert found[TOWN].sum() == pytest.approx(6000) and found[:, 48:].sum() == pytest.approx(100_000 * 80 / 20_000)
    assert said(log.warnings, "1 polygons of m", "99,600")


def test_districts_beside_their_total_are_noticed(work, log):
    shapes = [block(0, 0, 40, 50), block(0, 0, 22, 50), block(22, 0, 40, 50)]
    at_start(vector("c.gpkg", shapes, population=[5000, 4000, 1000]), feedback=log)
    assert said(log.warnings, "counted twice")


@pytest.mark.parametrize(
    ("values", "words"),
    [
        (PEOPLE * 100, "not those in a km²"),
        (20 * hills(TOWN.shape, 3), "densest in the town"),
        (PEOPLE / 100, "for each hectare"),
    ],
    ids=["for a km²", "a slope", "in hundreds"],
)
def test_what_is_no_count_of_people_is_in_serious_doubt(work, log, values, words):
    at_start(raster("p.tif", values), feedback=log)
    assert said(log.warnings, "p ", words) or said(log.warnings, "p,", words)
    assert log.serious()


def test_refusals(work):
    whole = [block(0, 0, 40, 50)]
    for population, more, words in (
        (raster("a.tif", PEOPLE * 0), {}, "no people"),
        (raster("b.tif", PEOPLE - 3), {}, "no number of people"),
        (vector("c.gpkg", whole, pop2010=[1], pop2020=[2]), {}, "POPULATION_FIELD.*pop2010; pop2020"),
        (vector("d.gpkg", whole, pop=[-999]), {}, "-999"),
        ([raster("e.tif", PEOPLE), raster("f.tif", PEOPLE)], {}, "another year"),
        (None, {"densities": vector("g.gpkg", whole, density=[30])}, "HOUSEHOLD_SIZE"),
        (None, {"densities": vector("h.gpkg", whole, x=[30]), "household_size": 2}, "DENSITY_FIELD"),
        (None, {"densities": vector("i.gpkg", whole, density=[3000]), "household_size": 2}, "divide it by 100"),
    ):
        with pytest.raises(UserError, match=words):
            at_start(population, **more)
