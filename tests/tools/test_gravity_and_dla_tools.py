"""What holds for both tools."""

from pathlib import Path

import numpy as np
import pytest
from maps import at, block, raster, read, said, statistics, town, vector
from shapely.geometry import LineString

import urban_growth

BOTH = pytest.mark.parametrize("tool", ["gravity", "dla"])


@pytest.fixture
def urban(work):
    values = town().astype("uint8")
    values[:, 45:] = 255
    return raster("town_2000.tif", values, nodata=255)


@BOTH
def test_a_demand_is_met_on_allowed_land_and_dates_the_cells(urban, tool):
    Path("demand.csv").write_text("year,new_cells\n2005,50\n2010,200\n")
    layers = {
        "slope": raster("slope.tif", np.where(np.indices((40, 50))[0] < 10, 40, 2)),
        "excluded": vector("park.gpkg", [block(10, 0, 40, 12)]),
        "roads": vector("roads.gpkg", [LineString([at(22.5, 0), at(22.5, 50)])]),
    }
    outputs = {"probability": "p.tif", "year": "y.tif", "statistics": "s.csv", "report": "r.html"}
    numbers = getattr(urban_growth, tool)(urban=urban, demand="demand.csv", runs=5, **layers, **outputs)
    chance, year, table = read("p.tif"), read("y.tif"), statistics("s.csv")
    assert (numbers["built_cells"], numbers["short_cells"]) == (250, 0)
    assert chance[10:, 12:45].clip(0).sum() == pytest.approx(250)
    assert table[2005, "area"] == (165, 0) and table[2010, "area"] == (365, 0)
    assert year[year > 0].min() >= 2001 and year.max() == 2010 and "2000 to 2010" in Path("r.html").read_text()


@BOTH
def test_a_shortfall_is_stated(urban, log, tool):
    numbers = getattr(urban_growth, tool)(urban=urban, new_cells=2000, runs=2, feedback=log)
    assert numbers["short_cells"] == 2000 - (40 * 45 - 115) and said(log.warnings, "3.15 km² of 20 km² is short")


@BOTH
def test_results_do_not_depend_on_the_workers(urban, tool):
    def chances(**options):
        getattr(urban_growth, tool)(urban=urban, new_area=3, probability="p.tif", **options)
        return read("p.tif")

    one = chances(workers=1)
    assert (one == chances(workers=3)).all() and (one != chances(seed=2)).any()
    assert len(np.unique(one)) > 30  # on a map there are many runs by default


@BOTH
def test_a_map_with_no_room_builds_nothing(work, log, tool):
    full = raster("full.tif", np.ones((2, 2), bool))
    numbers = getattr(urban_growth, tool)(urban=full, urban_values="1", new_cells=5, result="r.tif", feedback=log)
    assert (numbers["built_cells"], numbers["short_cells"]) == (0, 5) and (read("r.tif") == 1).all()
