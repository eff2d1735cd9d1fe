"""The layers that get_data makes from a mirror's folder."""

import json
import sys
from datetime import date
from pathlib import Path

import geopandas
import numpy as np
import pytest
import rasterio
from click.testing import CliRunner
from maps import read, said
from open_data import City, places
from shapely.geometry import box

import urban_growth
from urban_growth import Feedback
from urban_growth.cli import _command
from urban_growth.core.framework.errors import UserError
from urban_growth.core.tools import find_tool

WSF = "WSFevolution_v1_-76_4.tif"


def get(city, mirror, **options):
    return urban_growth.get_data(**{"area": city.extent(), "mirror": mirror, "output_folder": "out", **options})


@pytest.mark.parametrize(
    ("lon", "lat", "epsg"), [(-72.001, -18, 32718), (0.001, 0.001, 32631), (179.999, -16.5, 32760)]
)
def test_tile_corners_both_hemispheres_and_180_degrees(lon, lat, epsg, work, log):
    city = City(lon, lat)
    done = get(city, city.publish(work / "mirror"), feedback=log)
    east, north = places(city, done["urban"])
    grids = set()
    for name in ("urban", "dem", "water", "population"):
        with rasterio.open(done[name]) as file:
            grids.add((file.crs.to_epsg(), file.res, file.shape, file.transform))
    assert [grid[:2] for grid in grids] == [(epsg, (30, 30))] and log.warnings == []
    years, true = read(done["urban"]).astype(int), city.year(east, north)
    assert np.abs(years - true)[np.hypot(east, north) < 3.8].max() <= 2  # a tile's cell is two years' growth wide
    assert not years[np.hypot(east, north) > 4.2].any()
    error = np.abs(read(done["dem"]) - city.height(east, north))
    assert np.median(error) < 0.01 and error.max() < 7  # at a tile's edge, up to a cell's fall
    assert np.mean(read(done["water"]) != city.water(east, north)) < 0.005 < read(done["water"]).mean()
    assert read(done["population"]).sum() == pytest.approx(50 * 100 * np.pi * 9, rel=0.02)
    roads, parks = (geopandas.read_file(done[name]) for name in ("roads", "protected"))
    hundredth = 1113 * np.cos(np.radians(lat))
    assert list(roads["highway"]) == ["trunk", "secondary_link"]
    assert roads.length[0] == pytest.approx(12 * hundredth, rel=0.03)
    assert parks.area.sum() == pytest.approx(8 * hundredth * 1106, rel=0.01)


def test_the_layers_forecast_with_no_option_and_no_test_sees_the_later_ones(city, mirror, log):
    done, year = get(city, mirror), date.today().year
    layers = {"urban": done["urban"], "dem": done["dem"], "excluded": [done["water"], done["protected"]]}
    result = urban_growth.forecast(
        **layers, roads=done["roads"], end_year=2035, probability="p.tif", report="report.html", feedback=log
    )
    page, credits = (Path(name).read_text(encoding="utf-8") for name in ("report.html", "out/credits.txt"))
    assert [text for text in log.warnings if "best naive rule" not in text] == []  # which is perfect for a disc
    assert result["verdict"] != "untested"
    assert said(log.assumptions, "year in which each cell was built, 1985 to 2015")
    assert f"left out of it: roads_{year}, protected_{year}." in page
    for words in (
        "German Aerospace Center",
        "Airbus",
        "do not incur any liability",
        "ESA WorldCover project",
        "as of 2024-05-06",
        "ODbL",
        "CC BY 4.0",
    ):
        assert words in page and words in credits
    with rasterio.open("p.tif") as file:
        assert "OpenStreetMap contributors" in file.tags()["URBAN_GROWTH_CREDITS"]
        chance = file.read(1, masked=True).filled(0)
    assert chance.any() and not chance[read(done["water"]) == 1].any()


def test_ghsl_by_its_threshold_and_without_projections(city, mirror, log):
    for threshold, shrunk in ((None, 0), (30, 1)):
        path = get(city, mirror, history="ghsl", layers="urban", threshold=threshold)["urban"]
        years = read(path)
        assert set(np.unique(years)) - {1975} <= {0, *range(1980, 2021, 5)} and years.max() == 2020
        assert np.count_nonzero(years) / 100 == pytest.approx(np.pi * (5.5 - shrunk) ** 2, rel=0.02)
    next(mirror.glob("*BUILT_S_E1980*")).unlink()
    assert 1980 not in read(get(city, mirror, history="ghsl", layers="urban", feedback=log)["urban"])
    assert said(log.warnings, "for 1980")
    assert "Pesaresi et al. (2024)" in Path("out/credits.txt").read_text(encoding="utf-8")


def test_a_boundary_gets_room_to_grow_and_layers_come_back_in_memory(city, mirror, log):
    boundary = geopandas.GeoSeries([box(554_000, 496_000, 557_000, 499_000)], crs=32618)
    for margin, side in ((None, 9000), (0, 3000)):
        done = get(city, mirror, area=boundary, layers="dem", margin=margin, output_folder=True, feedback=log)
        assert np.asarray(done["dem"]).shape == pytest.approx((side / 30,) * 2, abs=1) and done["urban"] is None
    assert said(log.assumptions, "3 km of room to grow")


def test_the_command_takes_an_extent_and_a_folder_needs_no_http_library(city, mirror, monkeypatch):
    monkeypatch.setitem(sys.modules, "requests", None)
    words = ["--area", city.extent(), "--layers", "urban", "--output-folder", "out", "--json", "--quiet", "--mirror"]
    done = CliRunner().invoke(_command(find_tool("get_data")), [*words, str(mirror)])
    assert Path(json.loads(done.output)["urban"]).is_file()
    with pytest.raises(UserError, match="needs the Python package requests"):
        get(city, "http://127.0.0.1:1")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"area": None}, r"Area \(AREA\) is missing"),
        ({"area": "-76,-73,4,5 [EPSG:4326]"}, "the limit is 200 km a side"),
        ({"area": "-180,180,-90,90"}, "the limit is 200 km a side"),
        ({"margin": 100}, "the limit is 200 km a side"),
        ({"area": "-75.5,-75.4,5.5,5.6"}, "nothing built"),
        ({"area": "10,10.1,10,10.1"}, "lacks .*WSFevolution_v1_10_10.tif"),
        ({"area": "500000,510000,0,9000"}, "not in degrees"),
        ({"area": "2,1,3,4"}, "not below"),
        ({"area": "1,2,3,4 [EPSG:1]"}, "not understood"),
        ({"area": None, "extent": "Lima"}, "not an extent"),
        ({"mirror": "nowhere"}, "there is no folder"),
    ],
)
def test_bad_input(options, words, city, mirror):
    with pytest.raises(UserError, match=words):
        get(city, **{"mirror": mirror, **options})
    assert not Path("out").exists()


@pytest.mark.parametrize(
    ("spoil", "words"), [(lambda b: b[:-40], "truncated"), (lambda b: b"<!DOCTYPE html>", "web page")]
)
def test_a_spoilt_history_fails_and_any_other_layer_is_left_out(spoil, words, city, mirror, log):
    for file in (*mirror.glob("*_DEM.tif"), *mirror.glob("GHS_POP*"), mirror / "roads.json"):
        file.write_bytes(spoil(file.read_bytes()))
    done = get(city, mirror, feedback=log)
    assert [name for name, path in done.items() if not path][:3] == ["dem", "roads", "population"]
    assert len(log.warnings) == 3 and all(words in text and "is left out" in text for text in log.warnings)
    before = {file: file.read_bytes() for file in Path("out").iterdir()}
    (mirror / WSF).write_bytes(spoil((mirror / WSF).read_bytes()))
    with pytest.raises(UserError, match=f"{WSF}.*{words}"):
        get(city, mirror)
    assert {file: file.read_bytes() for file in Path("out").iterdir()} == before


def test_a_missing_tile_is_sea_only_if_other_products_agree(work, log):
    coastal, inland = City(-72.03, 4.5, coast=2), City(-72.03, 4.5)
    done = get(coastal, coastal.publish(work / "coast"), feedback=log)
    sea = places(coastal, done["urban"])[0] > 3.5
    assert log.warnings == [] and said(log.assumptions, "WSFevolution_v1_-72_4.tif is taken as sea")
    assert (read(done["urban"])[sea] == 65535).all() and read(done["water"])[sea].all()
    assert not read(done["dem"])[sea].any()
    mirror = inland.publish(work / "inland")
    for lost, words in (
        ("WSF*-72_4*", "WorldCover.*shows land there"),
        ("*W072*", "WorldCover.*shows land there"),  # all lack the tile, but land runs up to it
        ("ESA*", "DEM.*shows land there"),
        ("Copernicus*", "no other product"),
    ):
        for file in mirror.glob(lost):
            file.unlink()
        with pytest.raises(UserError, match=f"WSFevolution_v1_-72_4.tif is missing.*{words}"):
            get(inland, mirror, layers="urban", feedback=Feedback())
