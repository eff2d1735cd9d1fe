import shutil

import numpy as np
import pytest
from maps import at, block, raster, read, statistics, town, vector

import urban_growth
from urban_growth.core.tools import catalogue

pytestmark = pytest.mark.qgis


def test_every_tool_is_listed(qgis):
    listed = qgis.process("list").stdout
    assert [name for name in catalogue() if f"urbangrowth:{name}\t" not in listed] == []


def test_the_main_job_headless_equals_python(qgis, data, work):
    region = shutil.copytree(data / "plum_island", work / "plum_island")  # QGIS writes files beside what it opens
    inputs = {
        "URBAN": region / "landcover_1999.tif",
        "URBAN_VALUES": 2,
        "DEM": region / "dem.tif",
        "ROADS": region / "roads.gpkg",
        "START_YEAR": 1999,
        "END_YEAR": 2050,
        "RUNS": 100,
    }
    names = {"PROBABILITY": "p.tif", "RESULT": "r.tif", "YEAR": "y.tif", "STATISTICS": "s.csv", "REPORT": "report.html"}
    results = qgis.run("sleuth", **inputs, **{key: work / name for key, name in names.items()})
    assert all((work / name).exists() for name in [*names.values(), "p.qml", "r.qml", "y.qml"])
    assert statistics("s.csv")[1999, "area"] == (43_455, 0)
    direct = urban_growth.sleuth(**{key.lower(): value for key, value in inputs.items()}, result="direct.tif")
    assert results["BUILT_CELLS"] == pytest.approx(direct["built_cells"], rel=0.002)  # PROJ versions may move a road
    assert np.count_nonzero(read("r.tif") == 2) == round(results["BUILT_CELLS"])


def test_bad_input_fails_with_the_cores_message(qgis, work):
    """The layer keeps the whole of its file's name, which QGIS would cut at the first dot."""
    done = qgis.attempt("sleuth", URBAN=raster(work / "cover.2000.tif", town() + 1), RESULT=work / "r.tif")
    assert done.returncode == 1
    assert "cover.2000 holds the values 1 (1,885 cells) and 2 (115 cells)" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr
    assert all(file.name.startswith("cover.2000.tif") for file in work.iterdir())


@pytest.fixture(scope="module")
def toolbox(qgis, demo, tmp_path_factory):
    return qgis.desktop("toolbox.py", demo=demo, folder=tmp_path_factory.mktemp("cancelled"))


def test_results_arrive_named_grouped_and_styled(toolbox):
    layers = {name: layer for name, layer in toolbox["layers"].items() if layer["group"] == "SLEUTH 2020-2050"}
    assert list(layers) == ["SLEUTH probability 2050", "SLEUTH result 2050", "SLEUTH year built 2050"]
    assert layers["SLEUTH result 2050"]["legend"] == ["Open land", "Urban in 2020", "New by 2050"]
    assert layers["SLEUTH probability 2050"]["legend"][-1] == "Over 90%"
    assert layers["SLEUTH year built 2050"]["renderer"] == "singlebandpseudocolor"
    assert len(set(toolbox["progress"])) > 10


def test_cancel_ends_the_run_and_leaves_nothing(toolbox):
    assert toolbox["cancel"]["ended"] and toolbox["model cancel"]["ended"]
    assert toolbox["left"] == []


def test_a_two_step_model_in_the_desktop_and_headless(toolbox, qgis, demo, work):
    (layer,) = toolbox["model"].values()
    assert layer["legend"] == ["Open land", "Urban in 2030", "New by 2040"]
    model = qgis.profile / "processing" / "models" / "chain.model3"
    output = "second:final" if "second:final" in qgis.process("help", model).stdout else "final"
    qgis.run(model, urban=demo / "urban_2020.tif", runs=2, **{output: work / "final.tif"})
    assert np.count_nonzero(read("final.tif") == 1) > np.count_nonzero(read(demo / "urban_2020.tif"))


def test_layers_are_taken_as_qgis_sees_them(qgis, work):
    from affine import Affine

    classes = town().astype("uint8")
    classes[0, :9] = 7

    def ring(*corners):
        return ", ".join("{} {} 5".format(*at(*corner)) for corner in corners)

    bow_tie = f"POLYGON Z(({ring((0, 0), (10, 10), (0, 10), (10, 0), (0, 0))}))"
    circle = f"CURVEPOLYGON Z(CIRCULARSTRING Z({ring((20, 0), (20, 20), (20, 0))}))"
    answer = qgis.desktop(
        "layers.py",
        town=raster(work / "town.tif", classes),
        no_crs=raster(work / "plain.tif", town(), Affine(100, 0, 980_000, 0, -100, 200_000), None),
        blocks=vector(
            work / "b.gpkg", [block(0, 0, 10, 10), block(20, 0, 22, 3)], kind=["large", "small"], year=[2000, 1990]
        ),
        boxes=[bow_tie, circle],
    )
    assert answer.pop("memory, invalid, curved and empty") == pytest.approx(50 + np.pi * 100, abs=2)
    assert answer.pop("km2 in the layer's CRS") == pytest.approx(115 * 30.48**2 / 1e6, rel=1e-4)
    assert answer.pop("error").startswith("Land cover <1999> holds the values")
    assert answer == {
        "whole": 106,
        "selection ignored": 106,
        "selection": 6,
        "told of no selection": [True, False],
        "hits by a field": 100,
        "selection as a source": 6,
        "dated": 6,
        "unsaved edit": 100,
        "filter": 6,
        "no-data on the layer": 115,
        "in memory": 115,
        "virtual": 9,
    }
