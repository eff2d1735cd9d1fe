import numpy as np
import pytest
from affine import Affine
from forms import from_middle, line
from maps import block, raster, read, read_rows, said, town, vector
from measured import figures, table

import urban_growth
from urban_growth import UserError

RADIUS = from_middle(60)


def test_separate_maps_keep_their_own_grids_and_names(work):
    (work / "far").mkdir()
    elsewhere = raster("far/_$map$.tif", line(150), Affine(30, 0, 300_000, 0, -30, 900_000))
    urban_growth.fractal(urban=[raster("_$map$.tif", RADIUS <= 50), elsewhere], table="table.csv", report="report.html")
    found = table()
    assert (found["_$map$ (1)", "radius"], found["_$map$ (2)", "radius"]) == (5000, 4500)
    assert [found[f"_$map$ ({k})", "radial_dimension"] for k in (1, 2)] == pytest.approx([2, 1], abs=0.03)
    assert figures(work) == 6


def test_our_own_results_are_read_with_their_start_and_years(work, log):
    grown = urban_growth.sleuth(
        urban=raster("town_2000.tif", town()), end_year=2006, runs=1, result="r.tif", year="y.tif", probability="p.tif"
    )
    new = grown["built_cells"] / 100
    assert urban_growth.clusters(urban="r.tif")["new_km2"] == pytest.approx(new)
    assert urban_growth.clusters(urban="r.tif", arrival="y.tif", table="table.csv")["new_km2"] == pytest.approx(new)
    assert table()["Start", "urban_km2"] == 1.15
    assert table()["By 2003", "new_km2"] == pytest.approx(np.sum(read("y.tif") == 2003) / 100)
    urban_growth.fractal(urban="r.tif", arrival="y.tif", accounts="accounts.csv")
    assert sum(int(row["cells"]) for row in read_rows("accounts.csv") if row["period"] == "Start") == 115
    assert urban_growth.fractal(urban="y.tif", feedback=log)["urban_km2"] == pytest.approx(new)
    assert said(log.warnings, "Only the cells that y gives a time")
    for arguments, message in (
        ({"urban": "p.tif"}, "PROBABILITY"),
        ({"urban": "town_2000.tif", "arrival": "y.tif"}, "no urban"),
    ):
        with pytest.raises(UserError, match=message):
            urban_growth.fractal(**arguments)


@pytest.mark.parametrize("urban", [np.ones((1, 1), bool), RADIUS <= 3, np.ones((8, 8), bool)])
def test_a_tiny_map_gets_a_message_and_no_number(work, log, urban):
    arguments = {"urban": raster("tiny.tif", urban), "report": "report.html", "feedback": log}
    values = urban_growth.fractal(**arguments)
    assert [name for name, value in values.items() if ("point" in name or "dimension" in name) and value] == []
    assert said(log.warnings, "tiny", "smaller Cell size")
    values = urban_growth.clusters(**arguments)
    assert (values["cluster_count"], values["zipf_binned"], values["zipf_likelihood"]) == (1, None, None)
    assert said(log.warnings, "too few clusters in tiny", "likelihood")


def test_undated_maps_are_a_series_only_if_asked_and_later_polygons_set_the_extent(work):
    small, large = block(0, 0, 10, 10), block(0, 50, 10, 70)
    layers = [vector("first.gpkg", [small]), vector("second.gpkg", [small, large])]
    assert urban_growth.clusters(urban=layers, cell_size=100)["new_km2"] is None
    for arguments in ({"urban": layers, "compare": "series"}, {"urban": layers[::-1], "years": "2010,1990"}):
        values = urban_growth.clusters(cell_size=100, **arguments)
        assert (values["new_km2"], values["leapfrog_share"]) == pytest.approx((2, 1))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"centre": "the middle"}, "Write it like"),
        ({"centre": "1,2 [EPSG:0]"}, "Write it like"),
        ({"centre": "4499000,501000"}, "is not on town"),
        ({"fit_from": 900, "fit_to": 300}, "less than Fit to"),
        ({"urban": ["town.tif", "town.tif"], "arrival": "town.tif"}, "one urban layer"),
        ({"urban": ["town.tif", "town.tif"], "years": "2000", "compare": "separate"}, "1 years for 2"),
        ({"urban": "absent.tif"}, "was not found"),
    ],
)
def test_bad_input_is_named(work, arguments, message):
    with pytest.raises(UserError, match=message):
        urban_growth.fractal(**{"urban": raster("town.tif", town()), **arguments})
