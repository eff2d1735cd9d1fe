import numpy as np
import pytest
from affine import Affine
from maps import raster, read, town
from PIL import Image

import urban_growth

pytestmark = pytest.mark.qgis


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("panel")
    (folder / "animations").mkdir()
    return folder


@pytest.fixture(scope="module")
def seen(qgis, folder):
    start = raster(folder / "town_2020.tif", town())
    north = raster(folder / "north_2020.tif", town(), Affine(200, 0, 0, 0, -200, 8_400_000), "EPSG:3857")
    period = {"end_year": 2030, "spread": 50, "runs": 1}
    urban_growth.sleuth(urban=start, year=folder / "year.tif", probability=folder / "probability.tif", **period)
    mercator = urban_growth.sleuth(urban=north, year=folder / "mercator.tif", **period)
    urban_growth.gravity(size=41, new_cells=50, runs=1, year=folder / "steps.tif")
    urban_growth.sleuth(urban=start, new_cells=0, year=folder / "nothing.tif", **period)
    return {**qgis.desktop("playing.py", folder=folder), "true mercator": mercator["built_km2"]}


@pytest.fixture(scope="module")
def built_by(seen, folder):
    years = read(folder / "year.tif")
    return {year: np.count_nonzero((years > 0) & (years <= year)) for year in range(2020, 2031)}


def test_the_curve_is_the_ground_area_built_by_each_year(seen, built_by):
    assert seen["first"] == 2020 and seen["km2"] == pytest.approx([cells / 100 for cells in built_by.values()])
    assert f"2025: {built_by[2025] / 100:.3g} km² new" in seen["label"]
    assert seen["mercator"] == pytest.approx(seen["true mercator"], rel=1e-3)
    assert "Step " in seen["steps"] and seen["nothing"] == "Nothing was built in this layer."


def test_the_map_follows_the_slider_and_is_put_back(seen, built_by):
    assert 0 < built_by[2025] < built_by[2030]
    assert seen["part"] == [2025, built_by[2025], False] and seen["clicked"] == [2020, 0, False]
    assert seen["played"] == list(range(2021, 2031))
    assert seen["untouched"] == seen["closed"] == seen["exported"] == [2030, built_by[2030], True]


def test_the_panel_follows_the_projects_layers_without_the_cores_packages(seen):
    assert not seen["empty"] and seen["offered"] == ["Renamed"] and seen["removed"] == [0, False]
    assert seen["imported"] == []


@pytest.mark.parametrize("name", ["growth.gif", "growth.png"])
def test_an_animation_has_a_frame_a_year_in_which_the_town_grows(seen, folder, name):
    coloured = []
    with Image.open(folder / "animations" / name) as animation:
        for frame in range(animation.n_frames):
            animation.seek(frame)
            coloured.append(np.count_nonzero(np.ptp(np.array(animation.convert("RGB")), axis=2) > 40))
    assert len(coloured) == 11 and coloured[0] > 0  # the legend, which is all the colour that the first frame has
    grown = np.array(coloured) - coloured[0]
    assert grown / grown[-1] == pytest.approx(np.array(seen["km2"]) / seen["km2"][-1], abs=0.03)


def test_a_failed_or_cancelled_export_leaves_nothing(seen, folder):
    assert sorted(file.name for file in (folder / "animations").iterdir()) == ["growth.gif", "growth.png"]
    assert sum("folder.gif could not be written" in message for message in seen["messages"]) == 1
    assert seen["in the background"] == [True] * 3
    assert any("every frame would be the same" in message for message in seen["out of view"])


def test_the_scale_bar_measures_the_ground_where_mercator_doubles_it(seen):
    pixels, label, units_a_pixel = seen["bar"]
    assert pixels * units_a_pixel / 2 == pytest.approx(1000 * float(label.removesuffix(" km")), rel=0.02)
