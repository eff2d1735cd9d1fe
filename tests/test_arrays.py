"""Objects in memory as inputs and outputs."""

import doctest
import json
import runpy
import subprocess
import sys
from pathlib import Path

import geopandas
import numpy as np
import pandas as pd
import pytest
from affine import Affine
from maps import ROOT, TRANSFORM, UTM, block, raster, read, read_rows, town, vector

import urban_growth
from urban_growth import Raster, UserError
from urban_growth.core.framework.parameters import Layer
from urban_growth.core.tools import built_in

GROWTH = {"end_year": 2030, "runs": 4}


def placed(values, **more):
    return Raster(values, **{"transform": TRANSFORM, "crs": UTM, "name": "town_2020", **more})


def seen(urban, **more):
    """The aligned urban maps."""
    layers = urban_growth.prepare(urban=urban, output_folder=True, **more)["output_folder"]
    return {name: (np.asarray(one).tolist(), one.transform, one.crs) for name, one in layers.items()}


def test_objects_give_the_values_that_their_files_give(work):
    dem = np.add.outer(np.arange(40.0), np.arange(50.0) ** 1.5).astype("float32")
    parks = geopandas.read_file(vector("parks.gpkg", [block(5, 5, 30, 11)], to_crs=4326, kind=["park"]))
    demand = pd.DataFrame({"year": [2025, 2030], "new_area_km2": [0.125, 0.5], "note": ["low, then", "high"]})
    Path("demand.csv").write_text("year,new_area_km2\n2025,0.125\n2030,0.5\n")
    files = {"urban": raster("town_2020.tif", town()), "dem": raster("dem.tif", dem), "excluded": "parks.gpkg"}
    by_file = urban_growth.sleuth(**files, demand="demand.csv", **GROWTH, probability="p.tif", statistics="s.csv")
    objects = {"urban": placed(town()), "dem": placed(dem), "excluded": parks, "demand": demand.set_index("year")}
    before = set(work.iterdir())
    done = urban_growth.sleuth(**objects, **GROWTH, probability=True, statistics=True, report=True, result=False)
    assert done["built_cells"] == by_file["built_cells"] > 50 and "result" not in done
    assert np.array_equal(done["probability"], read("p.tif")) and done["probability"].transform == TRANSFORM
    assert done["probability"].masked().count() == 2000 - 115 and done["probability"].crs == UTM
    assert done["statistics"]["mean"].tolist() == [float(row["mean"]) for row in read_rows("s.csv")]
    assert "town_2020" in done["report"] and set(work.iterdir()) == before


@pytest.mark.parametrize("dtype", ["uint8", "int8", "int64", "uint64", "float16", "float64", ">i2"])
def test_any_type_of_number_and_of_no_data_is_read(dtype, work):
    values = town().astype(dtype)
    values[:3] = 9
    expected = seen(raster("town_2020.tif", values.astype("uint8"), nodata=9))
    assert seen(placed(values, nodata=9)) == seen(placed(np.ma.masked_equal(values, 9), nodata=-1)) == expected


def test_a_data_array_is_read_however_it_is_laid_out(work):
    rioxarray, xarray = pytest.importorskip("rioxarray"), pytest.importorskip("xarray")
    values = town().astype("uint8")
    values[:3] = 9
    expected = seen(raster("town_2020.tif", values, nodata=9))
    with (
        rioxarray.open_rasterio("town_2020.tif") as opened,
        rioxarray.open_rasterio("town_2020.tif", masked=True) as nan,
    ):
        flat = opened.squeeze().rename("town_2020")
        bare = xarray.DataArray(values, {"y": flat.y.values, "x": flat.x.values}, name="town_2020")
        for data in (opened, nan, flat.T, flat[::-1], bare.assign_attrs(crs=UTM, nodata=9)):
            assert seen(data) == expected
        cut = raster("cut_2020.tif", values[4:, 6:], Affine(100, 0, TRANSFORM.c + 600, 0, -100, TRANSFORM.f - 400))
        assert seen(flat[4:, 6:]) == seen(cut)
        stack = xarray.concat([flat * (flat.x < flat.x[25]), flat], pd.to_datetime(["2005", "2020"]).rename("time"))
        maps = seen(stack[:, 3:])
        assert {name: np.sum(cells) for name, (cells, *_) in maps.items()} == {"urban_2005": 100, "urban_2020": 115}
        with pytest.raises(UserError, match="x coordinates of town_2020 are not evenly spaced"):
            seen(flat[:, [0, 1, 2, 9]])


def test_results_in_memory_feed_other_tools_and_keep_their_names_as_text():
    done = urban_growth.gravity(urban=placed(town()), new_cells=30, **GROWTH, probability=True, result=True)
    later = urban_growth.gravity(urban=done["result"], new_cells=5, end_year=2035, runs=1, result=True)["result"]
    assert (np.asarray(later) == 1).sum() == 145 and later.name.endswith("2035")
    names = ["007", "NA", "=1+1"]
    zones = geopandas.GeoDataFrame(
        {"name": names, "tags": [[1], None, {}], "made": pd.to_datetime(["2020", None, "2021"])},
        geometry=[block(0, 0, 40, 15), block(0, 15, 40, 30), block(0, 30, 40, 50)],
        crs=UTM,
    )
    summed = urban_growth.zones(
        zones=zones, probability=done["probability"], table=True, polygons=True, difference=True
    )
    assert summed["table"]["zone"].tolist() == summed["polygons"]["zone"].tolist() == names
    assert summed["table"]["new_km2"].sum() == pytest.approx(0.3) and summed["difference"] is None


def test_a_model_goes_out_and_in_as_a_dictionary(work):
    maps = [placed(town() & (np.arange(50) < edge), name=f"map {year}") for year, edge in ((2000, 18), (2010, 50))]
    model = urban_growth.calibrate(urban=maps, model="gravity", output=True)["output"]
    Path("model.json").write_text(json.dumps(model))
    results = [
        urban_growth.gravity(urban=maps[1], parameters=one, new_cells=30, runs=2, result=True)["result"]
        for one in (model, "model.json", None)
    ]
    assert np.array_equal(results[0], results[1]) and not np.array_equal(results[0], results[2])


@pytest.mark.parametrize("tool", built_in().values(), ids=lambda tool: tool.name)
def test_every_layer_of_every_tool_says_which_objects_it_takes(tool):
    for parameter in tool.parameters:
        if isinstance(parameter, Layer):
            with pytest.raises(UserError, match=rf"\({parameter.name}\) was given a ndarray.*urban_growth.Raster"):
                getattr(urban_growth, tool.name)(**{parameter.name.lower(): town()})


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"values": np.zeros(5)}, "in rows and columns"),
        ({"transform": TRANSFORM.to_gdal()}, "Affine.from_gdal"),
        ({"crs": "nowhere"}, "The CRS of town_2020 is not understood"),
    ],
)
def test_a_raster_that_makes_no_sense_is_refused(arguments, message):
    with pytest.raises(UserError, match=message):
        placed(**{"values": town(), **arguments})


@pytest.mark.parametrize("documented", [urban_growth, Raster])
def test_the_docstrings_examples_run(documented):
    examples = doctest.DocTestParser().get_doctest(documented.__doc__, {}, "example", None, 0)
    outcome = doctest.DocTestRunner().run(examples)
    assert outcome.attempted > 3 and not outcome.failed


def test_the_notebook_runs(capsys):
    runpy.run_path(str(ROOT / "examples" / "notebooks" / "arrays.py"))
    printed = capsys.readouterr().out
    assert "10 km² are built, and the chance on the hills is at most 0." in printed and "North-west" in printed


def test_a_type_checker_knows_the_tools(work):
    pytest.importorskip("mypy")
    script = runpy.run_path(str(ROOT / "scripts" / "build_signatures.py"))
    assert script["TARGET"].read_text(encoding="utf-8") == script["stub"](), "run `make reference`"
    Path("urban_growth").symlink_to(ROOT)
    Path("mine.py").write_text(
        "import urban_growth as u\nu.sleuth(urban=u.Raster([[1]]), urban_values=2, result=True)\n"
        "u.sleuth(urban='a.tif', end_yaer=2050)\nu.sleuth(urban='a.tif', rules='printed')\n"
    )
    options = ["--follow-imports", "silent", "--ignore-missing-imports", "--no-site-packages"]
    said = subprocess.run([sys.executable, "-m", "mypy", *options, "mine.py"], capture_output=True, text=True).stdout
    assert [line.split(":")[1] for line in said.splitlines() if ": error:" in line] == ["3", "4"], said
