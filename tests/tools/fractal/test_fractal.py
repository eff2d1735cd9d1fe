import numpy as np
import pytest
from affine import Affine
from forms import from_middle
from maps import NORTH, UTM, WEST, at, raster, read_rows, said
from measured import figures, table
from pyproj import Transformer
from scipy import ndimage

import urban_growth
from urban_growth import UserError
from urban_growth.core.tools.fractal import charts

RADIUS = from_middle(60)
DIMENSIONS = ("one_point_count", "one_point_density", "one_point_band_density", "radial_dimension")


def test_a_disc_is_measured_in_ground_units_on_oblong_cells(work):
    rows, columns = np.mgrid[-120:121, -60:61]
    disc = raster("disc.tif", np.hypot(50 * rows, 100 * columns) <= 5000, Affine(100, 0, WEST, 0, -50, NORTH))
    values = urban_growth.fractal(urban=disc, table="table.csv", profiles="profiles.csv", fit_from=1000, fit_to=4000)
    assert [values[name] for name in DIMENSIONS] == pytest.approx([2] * 4, abs=0.03)
    assert (values["radius"], values["density"], values["urban_km2"]) == pytest.approx((5000, 1, 25 * np.pi), rel=0.005)
    (fit,) = (row for row in read_rows("table.csv") if row["measure"] == "one_point_count")
    assert (fit["fit_from"], fit["fit_to"], fit["points"]) == ("1000", "4000", "31") and float(fit["error"]) > 0
    bands = [float(row["urban_cells"]) for row in read_rows("profiles.csv") if row["profile"] == "one_point"]
    assert sum(bands) == table()["disc", "cells"] and values["area_perimeter"] is None


def test_a_chosen_centre_may_be_in_any_crs(work):
    disc, (x, y) = raster("disc.tif", RADIUS <= 20), at(60.5, 70.5)
    lon, lat = Transformer.from_crs(UTM, 4326, always_xy=True).transform(x, y)
    for centre in (f"{x},{y}", (x, y), f"{lon}, {lat} [EPSG:4326]"):
        assert urban_growth.fractal(urban=disc, centre=centre)["radius"] == 3000


def test_a_city_cut_by_a_coast_keeps_its_density(work):
    coast = raster("coast.tif", np.where(np.arange(121) > 65, 255, RADIUS <= 55).astype("uint8"), nodata=255)
    centre = at(60.5, 60.5)
    assert urban_growth.fractal(urban=coast, centre=centre)["one_point_density"] == pytest.approx(2)
    assert urban_growth.fractal(urban=coast, centre=centre, outside="open")["one_point_density"] < 1.9


@pytest.mark.slow
def test_a_year_built_layer_is_a_series_with_accounts(work):
    years = np.select([r >= RADIUS for r in (10, 20, 35, 55)], [1980, 1990, 2000, 2010], 0)
    outputs = {"table": "table.csv", "accounts": "accounts.csv", "report": "report.html"}
    values = urban_growth.fractal(urban=raster("built.tif", years), **outputs)
    assert [table()[year, "radius"] for year in ("1980", "1990", "2000", "2010")] == [1000, 2000, 3500, 5500]
    discs = [r >= RADIUS for r in (10, 20, 35, 55)]
    rims = [np.sum(ndimage.binary_dilation(disc, np.ones((3, 3))) & ~disc) for disc in discs]
    slope = np.polyfit(np.log(rims), np.log(np.sum(discs, axis=(1, 2))), 1)[0]
    assert values["area_perimeter"] == pytest.approx(slope) and figures(work) == 9
    rows = read_rows("accounts.csv")
    assert sum(int(row["cells"]) for row in rows if row["period"] == "1990") == np.sum(years == 1990)
    assert int(rows[-1]["cumulative"]) == np.count_nonzero(years)
    found = {measure: value for (name, measure), value in table().items() if name == "all maps"}
    assert found["slope_in_period_1"] == found["dimension_up_to_period_1"] > 0 and found["slope_in_period_4"] is None
    assert (found["nearest_in_period_4"], found["crest_in_period_1"]) == pytest.approx((3520, 990))  # bands of 110 m


def test_wider_ranges_are_those_that_a_user_could_set(work):
    town = raster("town.tif", (RADIUS <= 30) | (np.arange(121) == 60) & (RADIUS <= 55))
    urban_growth.fractal(urban=town, table="table.csv", fit_to=2500)
    for name, farthest in (("from_band_1", 2500), ("all_bands", 1e6)):
        values = urban_growth.fractal(urban=town, fit_from=0, fit_to=farthest)
        for measure in ("one_point_count", "two_point_band_density"):
            assert table()["town", f"{measure}_{name}"] == pytest.approx(values[measure])
    spans = {row["measure"]: (row["fit_from"], row["fit_to"]) for row in read_rows("table.csv")}
    assert (spans["radial_dimension_from_1"], spans["radial_dimension_whole"]) == (("100", "2750"), ("100", "5500"))


def rings(name, **options):
    return raster(name, np.select([r >= RADIUS for r in (10, 20, 35)], [1980, 1990, 2000], 0), **options)


def test_a_model_and_a_distant_city_are_set_beside_a_series(work):
    urban_growth.unwilling_neighbour(runs=1, size=61, new_cells=400, order="model.tif")
    city, far = rings("city.tif"), rings("far.tif", transform=Affine(30, 0, WEST + 1e5, 0, -30, NORTH))
    values = urban_growth.fractal(urban=city, beside=["model.tif", far], table="table.csv", stages="stages.csv")
    assert values == {**urban_growth.fractal(urban=city), "table": values["table"], "stages": values["stages"]}
    assert table()["far", "area_perimeter"] == pytest.approx(values["area_perimeter"])
    alone = urban_growth.fractal(urban="model.tif")["area_perimeter"]
    assert table()["model", "area_perimeter"] == pytest.approx(alone) and alone < 1.4
    rows = {(row["map"], row["stage"]): list(row.values())[2:] for row in read_rows("stages.csv")}
    rim = ndimage.binary_dilation(RADIUS <= 20, np.ones((3, 3))) & (RADIUS > 20)
    assert rows["far", "1990"] == ["1257", str(rim.sum()), "30"] and rows["model", "By 400"][0] == "401"


def test_the_report_names_the_city_and_does_not_exaggerate_scattered_growth(work, monkeypatch):
    drawn, draw = {}, charts.period_maps
    monkeypatch.setattr(charts, "period_maps", lambda growth: drawn.setdefault("maps", draw(growth)))
    monkeypatch.setattr(charts, "_THUMBNAIL", 30)
    years = np.random.default_rng(0).choice([1980, 1990, 2000], RADIUS.shape, p=[0.9, 0.05, 0.05]) * (RADIUS < 55)
    city = raster("city.tif", years.astype("int16"))
    urban_growth.fractal(urban=city, beside=rings("far.tif"), report="r.html")
    last = drawn["maps"].axes[-1].images[0].get_array()
    assert 0.02 < np.sum(last == 2) / np.sum(last > 0) < 0.1
    assert ">city<" in (work / "r.html").read_text("utf-8").split("Growth of")[1]


def test_growth_to_compare_needs_dates_on_both_sides(work, log):
    city, once = rings("city.tif"), raster("once.tif", RADIUS <= 20)
    with pytest.raises(UserError, match="once shows one date"):
        urban_growth.fractal(urban=city, beside=once)
    with pytest.raises(UserError, match="cover cannot be Growth to compare"):
        urban_growth.fractal(urban=city, beside=raster("cover.tif", RADIUS.astype("uint8") % 3 + 1))
    urban_growth.fractal(urban=once, beside=city, feedback=log)
    assert said(log.warnings, "Growth to compare")


def test_an_arrival_order_gives_the_centre_and_the_periods(work):
    order = np.argsort(np.argsort(RADIUS, axis=None)).reshape(RADIUS.shape)
    urban = (RADIUS <= 55) & (np.arange(121) >= 60)
    arrival = raster("order.tif", np.where(urban, order, -1), nodata=-1)
    values = urban_growth.fractal(urban=raster("half.tif", urban), arrival=arrival, periods=4, accounts="accounts.csv")
    assert values["radius"] == 5500 and values["time_distance_r2"] == pytest.approx(0.96, abs=0.005)
    assert len({row["period"] for row in read_rows("accounts.csv")}) == 4


def test_connectivity_chooses_the_cluster_of_the_envelope(work, log):
    diagonal = raster("diagonal.tif", np.eye(128, dtype=bool))
    assert urban_growth.fractal(urban=diagonal, connectivity="8")["envelope_dimension"] == pytest.approx(1)
    assert urban_growth.fractal(urban=diagonal, feedback=log)["envelope_dimension"] is None
    assert said(log.warnings, "held together by corners")
