"""Esri's yearly land cover as a history."""

import shutil
from datetime import date
from pathlib import Path

import numpy as np
import pytest
import rasterio
from maps import read, said
from open_data import City, places

import urban_growth
from urban_growth.core.framework.errors import UserError
from urban_growth.core.io.download import store, yearly_cover

NEWER = "{zone}_{year}0101-{end}.tif"


def get(city, mirror, half=0.05, **options):
    given = {"area": city.extent(half), "history": "esri", "layers": "urban", "output_folder": "out"}
    return urban_growth.get_data(mirror=mirror, **{**given, **options})


@pytest.fixture(scope="module")
def tiles(city, tmp_path_factory):
    return city.publish_cover(tmp_path_factory.mktemp("cover"), ["18N"])


@pytest.fixture
def mirror(tiles, work):
    return shutil.copytree(tiles, work / "mirror")


@pytest.mark.parametrize(
    ("lon", "lat", "zones"),
    [(36.001, -16.001, "36K 36L 37K 37L"), (179.999, 0.001, "60M 60N 01M 01N"), (5.3, 60.4, "32V")],
)
def test_across_zones_bands_the_equator_and_180_degrees(lon, lat, zones, work, log):
    city = City(lon, lat)
    done = get(city, city.publish_cover(work / "mirror", zones.split(), (2017, 2018, 2019)), feedback=log)
    at = places(city, done["urban"])
    for year in (2017, 2018, 2019):
        cover, built = read(f"out/esri_land_cover_{year}.tif"), read(done["urban"])
        assert np.mean(cover != city.cover(*at, year)) < 0.004 and (cover < 255).all()
        assert np.array_equal(cover == 7, (built > 0) & (built <= year))
    assert len(log.warnings) == 1 and said(log.warnings, "for 2020, 2021, 2022, 2023, 2024 in")
    assert done["first_cover"].endswith("2017.tif") and done["last_cover"].endswith("2019.tif")


@pytest.mark.parametrize(("half", "metres"), [(0.04, 10), (0.05, 20)])
def test_the_cell_size_suits_the_area_and_is_told(half, metres, city, mirror, log):
    log.info = (lines := []).append
    with rasterio.open(get(city, mirror, half, feedback=log)["urban"]) as file:
        assert file.res == (metres, metres) and said(lines, f"in cells of {metres} m, which suit")


def test_flicker_and_clouds_are_not_growth_and_both_tools_take_the_layers(city, work, log):
    def spoil(cells, year):
        chance = np.random.default_rng(year).random((200, 200)).repeat(5, 0).repeat(5, 1)
        return np.select(
            [chance > 0.97, (chance < 0.02) & (cells == 7), chance < 0.02], [10, 5, 7], cells.astype(int)
        ).astype("uint8")

    done = get(city, city.publish_cover(work / "mirror", ["18N"], spoil=spoil), feedback=log)
    built, at = read(done["urban"]), places(city, done["urban"])
    for year in range(2017, 2025):  # as they come, the maps have 3 to 5% too much town, and 2% of all cells wrong
        true, cover = city.cover(*at, year), read(f"out/esri_land_cover_{year}.tif")
        assert np.count_nonzero((built > 0) & (built <= year)) == pytest.approx(np.count_nonzero(true == 7), rel=0.01)
        assert np.mean(cover != true) < 0.008 and 10 not in cover
    assert said(log.assumptions, "the year that the fewest maps contradict")
    maps, options = sorted(Path("out").glob("esri*.tif")), {"end_year": 2030, "cell_size": 60, "feedback": log}
    urban_growth.forecast(urban=done["urban"], result="town.tif", **options)
    urban_growth.land_change(maps=maps, result="all.tif", **options)
    assert said(log.assumptions, "is recognised as Esri land cover. Urban is 7")
    assert np.count_nonzero(read("town.tif") == 2) * 0.06**2 == pytest.approx(6 * 2 * np.pi * 3.4 / 10, rel=0.15)
    assert np.count_nonzero(read("all.tif") == 7) == pytest.approx(
        np.count_nonzero(np.isin(read("town.tif"), (1, 2))), rel=0.01
    )


def test_editions_are_not_mixed_and_missing_years_are_named(city, mirror, log):
    city.publish_cover(mirror, ["18N"], [2025], NEWER)
    (mirror / "18N_2019.tif").unlink()
    assert set(np.unique(read(get(city, mirror, feedback=log)["urban"]))) == {0, 2017, 2018, *range(2020, 2025)}
    assert said(log.warnings, "for 2019 in the mirror") and said(log.warnings, "tiles of 2025 are of another edition")
    (mirror / "18N_2024.tif").unlink()
    get(city, mirror, feedback=log)
    assert said(log.warnings, "An earlier run left esri_land_cover_2024.tif") and said(log.warnings, "2019, 2024 in")


def test_a_lake_that_only_esri_has_is_water_but_a_passing_flood_is_not(city, mirror):
    def flood(cells, year):
        cells[:, 470:480], cells[:, 520:530] = 1, (1 if year == 2024 else 5)
        return cells

    city.publish(mirror)
    done = get(city, city.publish_cover(mirror, ["18N"], spoil=flood), layers="urban,water")
    before, last = (read(f"out/esri_land_cover_{year}.tif") == 1 for year in (2023, 2024))
    water = read(done["water"]) == 1
    assert before.any() and water[before].all() and water[last & ~before].mean() < 0.5


def test_a_lacking_or_damaged_tile_stops_the_run(work):
    city = City(36.001, -17)
    mirror = city.publish_cover(work / "mirror", ["36K", "37K"], (2017, 2018))
    (mirror / "37K_2018.tif").write_bytes((mirror / "37K_2018.tif").read_bytes()[:-200])
    with pytest.raises(UserError, match=r"37K_2018\.tif is truncated"):
        get(city, mirror)
    (mirror / "37K_2018.tif").unlink()
    with pytest.raises(UserError, match=r"37K_2018\.tif is missing"):
        get(city, mirror)
    with pytest.raises(UserError, match=r"lacks 18N_20170101-20180101\.tif or 18N_2017\.tif"):
        get(City(-74.5, 4.5), mirror)
    assert not Path("out").exists()


def test_the_newest_edition_by_window_and_a_year_that_appears_later(city, producers, mirror, monkeypatch):
    city.publish_cover(mirror, ["18N"], range(2017, 2027), NEWER)
    monkeypatch.setattr(store, "HEAD_BYTES", 1200)  # so that, as in a real tile, the index of blocks reaches further
    monkeypatch.setattr(yearly_cover, "date", type("Later", (), {"today": lambda: date(2028, 1, 5)}))
    online = read(get(city, None, 0.035)["urban"])
    assert online.max() == 2026 and all(one.path.startswith("/lulctimeseriesv003/lc20") for one in producers.asked)
    assert all(one.headers["Range"] for one in producers.asked)
    assert sum(one.name == "18N_20240101-20241231.tif" for one in producers.asked) <= 2 + 4  # and not 16 blocks
    assert np.array_equal(online, read(get(city, mirror, 0.035, output_folder="by_hand")["urban"]))
    producers.fault = lambda request: request.reply(503)
    assert np.array_equal(online, read(get(city, None, 0.035)["urban"]))


def test_the_other_site_is_used_when_the_first_refuses(city, producers, log):
    producers.fault = lambda request: "lulctimeseries" in request.path and request.reply(403)
    assert read(get(city, None, feedback=log)["urban"]).max() == 2024 and said(log.warnings, "so the other is used")
