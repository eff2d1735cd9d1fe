import numpy as np
import pytest
from maps import raster, read, said, town

import urban_growth
from urban_growth import UserError


@pytest.fixture
def urban(work):
    values = town().astype("uint8")
    values[:, 45:] = 255
    return raster("town_2000.tif", values, nodata=255)


def test_gravity_runs_the_paper_with_no_input(work, log):
    numbers = urban_growth.gravity(result="r.tif", year="y.tif", potential="q.tif", feedback=log)
    assert read("r.tif").shape == (630, 630) and read("y.tif").max() == 11 and said(log.assumptions, "11 iterations")
    assert numbers["urban_share"] == (read("r.tif") > 0).mean() == pytest.approx(0.078, abs=0.045)
    assert read("q.tif")[315, 315:318] == pytest.approx([-9999, 1, 2**-2.5], rel=1e-3)


def test_gravity_spreads_iterations_over_the_years(urban):
    urban_growth.gravity(urban=urban, iterations=2, end_year=2010, runs=1, year="y.tif")
    assert set(np.unique(read("y.tif"))) == {-32768, 2005, 2010}


def test_gravity_takes_iterations_or_an_amount(work):
    with pytest.raises(UserError, match="ITERATIONS and NEW_CELLS"):
        urban_growth.gravity(iterations=2, new_cells=5)


def test_the_potential_includes_the_land_factor(urban):
    options = {"urban": urban, "iterations": 1, "runs": 1}
    urban_growth.gravity(**options, potential="flat.tif")
    urban_growth.gravity(**options, slope=raster("slope.tif", np.full((40, 50), 10.5)), potential="steep.tif")
    flat, steep = read("flat.tif"), read("steep.tif")
    assert steep[flat > 0] == pytest.approx(flat[flat > 0] / 2)


def test_the_urban_share_is_of_the_cells_with_data(urban):
    assert urban_growth.gravity(urban=urban, new_cells=65, runs=1)["urban_share"] == (115 + 65) / (40 * 45)
