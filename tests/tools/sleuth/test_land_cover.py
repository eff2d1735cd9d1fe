"""Land cover as an option of the sleuth tool."""

from pathlib import Path

import numpy as np
import pytest
import rasterio
from affine import Affine
from maps import TRANSFORM, raster, read, said, statistics, town

import urban_growth
from urban_growth import UserError

FIELD, FOREST, WATER, CITY, SUBURB = 211, 311, 512, 111, 112


@pytest.fixture
def layers(work):
    before = np.full(town().shape, FOREST, np.int16)
    before[:, :15], before[35:] = FIELD, WATER
    start = before.copy()
    start[:35, :40], start[town()] = FIELD, SUBURB
    start[12:14, 14:16], start[0, 45:] = CITY, -1
    return {
        "urban": raster("urban_2020.tif", town()),
        "cover_before": raster("cover_2000.tif", before),
        "cover_start": raster("cover_2020.tif", start, nodata=-1),
        "fixed_classes": WATER,
        "end_year": 2030,
        "runs": 8,
    }


def test_maps_counts_and_report(layers, log):
    outputs = {"land_cover": "c.tif", "uncertainty": "u.tif", "statistics": "s.csv", "report": "r.html"}
    urban_growth.sleuth(**layers, **outputs, feedback=log)
    cover, doubt, start, table = read("c.tif"), read("u.tif"), read("cover_2020.tif"), statistics("s.csv")
    assert said(log.assumptions, "urban 111, 112; fixed 512; free to change 211, 311")
    assert said(log.assumptions, "cover_2020", "5 cells")
    assert np.array_equal(cover[town()], start[town()]) and not doubt[town()].any()
    assert (cover[0, 45:] == -(2**31)).all() and (doubt[0, 45:] == 255).all()
    assert set(np.unique(doubt[1:])) <= {100 - 100 * k // 8 for k in range(3, 9)} and doubt[1:].any()
    assert table[2020, "class_211"] == ((start == FIELD).sum(), 0)
    assert table[2030, "class_111"] == (4, 0)
    assert table[2030, "class_112"] == pytest.approx((table[2030, "area"][0] - 4, table[2030, "area"][1]))
    assert table[2030, "class_311"][0] < table[2020, "class_311"][0] - 20
    assert 'value="512"' in Path("c.qml").read_text() and "Class 311" in Path("r.html").read_text(encoding="utf-8")


def test_urban_growth_and_results_do_not_depend_on_cover_or_workers(layers):
    for workers in (1, 3):
        urban_growth.sleuth(**layers, workers=workers, uncertainty=f"u{workers}.tif", probability="with.tif")
    urban_growth.sleuth(urban=layers["urban"], end_year=2030, runs=8, probability="without.tif")
    assert np.array_equal(read("u1.tif"), read("u3.tif"))
    assert np.array_equal(read("with.tif"), read("without.tif"))


def test_a_finer_paletted_raster_is_aligned_and_keeps_its_colours(layers):
    for name in ("cover_before", "cover_start"):
        values = np.kron(np.maximum(read(layers[name]), 0) // 100, np.ones((2, 2))).astype(np.uint8)
        layers[name] = raster(f"{name}.tif", values, TRANSFORM * Affine.scale(0.5), nodata=0)
    with rasterio.open(layers["cover_start"], "r+") as dataset:
        dataset.write_colormap(1, {3: (0, 100, 0, 255)})
    urban_growth.sleuth(**{**layers, "fixed_classes": 5, "runs": 1}, new_cells=50, land_cover="c.tif", result="r.tif")
    assert np.array_equal(read("c.tif") == 1, read("r.tif") > 0) and (read("c.tif") == 1).sum() == 165
    assert "#006400" in Path("c.qml").read_text()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"cover_before": None}, "Give Earlier land cover"),
        ({"cover_before": None, "cover_start": None, "fixed_classes": None}, "COVER_BEFORE.* and .*COVER_START"),
        ({"fixed_classes": "7"}, "FIXED_CLASSES.* holds 111, 112, 211, 311, 512"),
        ({"fixed_classes": "300-600"}, "two classes that are free"),
        ({"cover_start": "cover_2000.tif"}, "Say which are urban"),
        ({"cover_start": "heights.tif"}, "heights holds values from"),
    ],
)
def test_bad_land_cover_is_explained(layers, changes, words):
    raster("heights.tif", np.random.default_rng(1).random(town().shape))
    with pytest.raises(UserError, match=words):
        urban_growth.sleuth(**{**layers, **changes}, land_cover="c.tif")


def test_likely_mistakes_are_pointed_out(layers, log):
    urban_growth.sleuth(**layers, result="r.tif", feedback=log)
    assert said(log.warnings, "(COVER_START)", "no effect", "(LAND_COVER)")
    swapped = {**layers, "cover_before": layers["cover_start"], "cover_start": layers["cover_before"]}
    urban_growth.sleuth(**swapped, urban_classes="111-112", land_cover="c.tif", feedback=log)
    assert said(log.warnings, "cover_2020 is later than cover_2000") and said(log.warnings, "is not of 2020")
