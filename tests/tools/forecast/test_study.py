"""A model file as the record of a whole study."""

import json
import os
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from histories import write_history
from maps import ROOT, TRANSFORM, UTM, block, raster, read, said, vector
from studies import MAPS, OPEN, PARK, cells, maps_of, write_study

import urban_growth
from urban_growth import Raster, UserError
from urban_growth.core.io.outputs.credits import credit_geopackage

BELT = (20, 30, 45, 60)


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    write_study(folder, name="As now", seed=7)
    return folder


@pytest.fixture
def study(original, work):
    """A copy with new dates."""
    return shutil.copytree(original, work / "copy", copy_function=shutil.copyfile) / "study.json"


def same_maps(model, **options):
    found = maps_of(model, **options)
    return all(
        np.array_equal(one, read(model.with_name(f"{n}.tif")))
        for one, n in zip(found, ("probability", "result", "year"))
    )


def test_a_baseline_alone_repeats_its_maps_whatever_defaults_a_dialog_sends(study, original, log):
    defaults = {"seed": 1, "runs": 100, "excluded_lines": "auto", "incentive_strength": 3, "excluded": []}
    assert same_maps(study, **defaults, output="again.json", feedback=log)
    assert not said(log.warnings, "no effect") and str(original) not in study.read_text()
    again = json.loads(Path("again.json").read_text())["study"]
    assert (again["name"], again["settings"]["SEED"]) == ("As now", 7)


def test_a_scenario_is_a_baseline_too_and_each_layer_keeps_its_options(study):
    belt = vector("belt.gpkg", [block(*BELT), block(50, 70, 60, 90)], kind=["belt", "park"])
    first = maps_of(
        study, excluded=belt, excluded_field="kind", excluded_values="belt", new_area=2, output="a/one.json"
    )
    assert all(map(np.array_equal, first, maps_of("a/one.json")))
    done = urban_growth.forecast(baseline="a/one.json", excluded=raster("x.tif", cells(0, 80, 9, 90)), probability=True)
    assert np.array_equal(np.asarray(done["probability"]) == 0, cells(*PARK) | cells(*BELT) | cells(0, 80, 9, 90))
    assert done["built_cells"] == 200 and done["probability"].name.startswith("As now with belt, new urban area 2 km²")


def test_an_amount_replaces_one_of_any_kind(study):
    Path("people.csv").write_text("year,population\n2020,10000\n2040,20000\n2050,25000\n")

    def built(baseline, **changes):
        return urban_growth.forecast(baseline=baseline, **changes)["built_cells"]

    assert built(study, new_area=1, output="area.json") == 100
    assert (
        built("area.json", demand="people.csv", land_per_head=300, demand_totals="growth", output="table.json") == 300
    )
    assert built("table.json", land_per_head=150) == 150
    assert built("table.json", end_year=2050) == 450
    os.remove("people.csv")
    assert built("table.json", new_cells=7) == 7


def test_viewing_a_layer_or_adding_another_beside_it_is_no_change(study):
    (study.parent / "town_2020.tif.aux.xml").write_text("<PAMDataset/>")
    (study.parent / "roads.qml").write_text("<qgis/>")
    vector(study.parent / "uses.gpkg", [block(*BELT)], layer="belt")
    with closing(sqlite3.connect(study.parent / "uses.gpkg")) as database:
        database.execute("PRAGMA journal_mode=WAL")
        assert same_maps(study)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda folder: os.remove(folder / "roads.dbf"), "roads, an input of study.json, has moved .*roads.dbf"),
        (lambda folder: raster(folder / "town_2010.tif", MAPS[2000]), "town_2010, an input of study.json, has changed"),
        (lambda folder: vector(folder / "uses.gpkg", [block(*BELT)], use=["park"]), "uses, .* has changed"),
    ],
)
def test_a_moved_or_changed_layer_is_named(study, change, message):
    change(study.parent)
    with pytest.raises(UserError, match=message):
        maps_of(study, output="new.json")
    assert not Path("new.json").exists()


def test_layers_in_memory_in_archives_and_in_temporary_folders_travel_with_the_study(work):
    Path("s").mkdir()
    Path("processing_Ab3dEf").mkdir()
    arrays = [Raster(urban, TRANSFORM, UTM, name=f"town {year}") for year, urban in MAPS.items()]
    with zipfile.ZipFile("s/land.zip", "w") as archive:
        archive.write(raster("park.tif", cells(*PARK)))
        archive.write(raster("other.tif", OPEN))
    belt = vector("processing_Ab3dEf/belt.gpkg", [block(*BELT)])
    credit_geopackage(Path(belt), "A survey")
    layers = {"urban": arrays, "excluded": ["s/land.zip|layername=park", belt]}
    first = maps_of(None, **layers, output="s/study.json")
    maps_of("s/study.json", new_cells=5, output="s/less.json")
    assert len(list(Path("s").glob("saved-*"))) == 4
    shutil.rmtree("processing_Ab3dEf")
    os.rename("s", "elsewhere")
    assert all(map(np.array_equal, first, maps_of("elsewhere/study.json")))
    chance = urban_growth.forecast(baseline="elsewhere/less.json", probability=True)["probability"]
    assert chance.tags["URBAN_GROWTH_CREDITS"] == "A survey"


def test_a_model_in_memory_is_a_baseline(work):
    belt = Raster(cells(*BELT), TRANSFORM, UTM)
    done = urban_growth.forecast(
        urban=write_history(MAPS)[-1], excluded=belt, new_cells=50, output=True, probability=True
    )
    assert np.array_equal(maps_of(done["output"])[0], done["probability"])


def test_parameters_warns_of_each_layer_that_is_lacking(study, log):
    renamed = [shutil.copy(study.with_name(f"town_{year}.tif"), f"city_{year}.tif") for year in MAPS]
    layers = {"roads": study.with_name("roads.shp"), "excluded": vector("belt.gpkg", [block(*BELT)])}
    chance, *_ = maps_of(None, urban=renamed, parameters=study, **layers, feedback=log)
    (lacking,) = [text for text in log.warnings if "this run lacks" in text]
    assert "had uses as Excluded land" in lacking and chance[cells(*PARK)].all()


def test_what_is_no_baseline_is_refused(study):
    with pytest.raises(UserError, match=r"forecast\.json is from an earlier version.*\(PARAMETERS\)"):
        maps_of(ROOT / "tests" / "released" / "forecast.json")
    with pytest.raises(UserError, match=r"\(URBAN\) is missing.*\(BASELINE\)"):
        maps_of(None)
    content = json.loads(study.read_text())
    content["study"]["inputs"]["URBAN"] = [3]
    study.write_text(json.dumps(content))
    with pytest.raises(UserError, match=r"study\.json is damaged"):
        maps_of(study)
