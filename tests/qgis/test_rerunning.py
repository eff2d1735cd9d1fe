"""Running again onto outputs that the desktop has open."""

import pytest
from maps import raster, read, town

pytestmark = pytest.mark.qgis


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("rerunning")


@pytest.fixture(scope="module")
def seen(qgis, folder):
    return qgis.desktop("rerunning.py", town=raster(folder / "town_2020.tif", town()), folder=folder)


def each(layers, key):
    return {file: [layer[key] for layer in found] for file, found in layers.items()}


def test_the_same_layers_show_the_new_run(seen):
    first, second = seen["first"], seen["second"]
    assert each(second, "id") == each(first, "id")
    assert first["year.tif"][0]["highest"] <= 2030 < second["year.tif"][0]["highest"]
    (result,) = second["result.tif"]
    assert (result["name"], result["group"]) == ("SLEUTH result 2040", "SLEUTH 2020-2040")
    assert result["legend"][-1] == "New by 2040"
    assert len(first["table.csv"]) == 2
    assert all(new["features"] > old["features"] for old, new in zip(first["table.csv"], second["table.csv"]))
    assert seen["panel"] == [2040, second["year.tif"][0]["name"], 1]


def test_what_the_user_set_is_kept(seen):
    (chance,) = seen["second"]["probability.tif"]
    assert [chance[key] for key in ("name", "opacity", "crs", "nodata")] == ["Mine", 0.5, "EPSG:32617", [0]]
    (result,) = seen["script"]["result.tif"]
    assert (result["name"], result["group"]) == ("SLEUTH result 2050", "My group")


def test_a_file_that_something_else_holds_fails_the_run_and_changes_no_layer(seen, folder):
    kept = folder / "urban-growth-new-outputs-1"
    assert f"{folder / 'table.csv'} cannot be replaced" in seen["locked"] and str(kept) in seen["locked"]
    assert seen["after the failure"] == seen["script"]
    assert read(folder / "year.tif").max() <= 2050 < read(kept / "year.tif").max()
    assert list(folder.rglob(".urban-growth-*")) == []


def test_vectors_keep_their_filters_styles_and_unsaved_edits(seen):
    assert seen["demo again"] == seen["demo"] and seen["demo"]["roads.gpkg"][0]["features"] == 2
    assert "roads.gpkg cannot be replaced" in seen["edited"] and "unsaved edits" in seen["edited"]
    assert seen["edits kept"]


def test_a_model_and_a_batch_load_nothing_twice(seen):
    assert seen["model again"] == seen["model"] and list(seen["model"]) == ["final.tif"]
    assert seen["batch again"] == seen["batch"] and seen["batch"]["complaints"] == []
    assert {"10.tif", "90.tif"} <= set(seen["batch"]["layers"])


def test_a_main_thread_that_waits_for_the_run_does_not_deadlock_it(seen):
    assert seen["waited"]
