import re

import pytest
from maps import ROOT

pytestmark = pytest.mark.qgis


@pytest.fixture(scope="module")
def seen(qgis):
    example = re.search("```python\n(.*?)```", (ROOT / "docs" / "qgis.md").read_text(encoding="utf-8"), re.S)[1]
    return qgis.desktop("first_run.py", example=example)


def test_the_demo_opens_as_a_styled_project_with_the_forecast_filled_in(seen):
    layers, inputs = seen["demo"], seen["inputs"]
    assert {layer["group"] for layer in layers.values()} == {"Demo region (synthetic)"} and seen["crs"] == "EPSG:32625"
    assert list(layers)[-1] == "Elevation (synthetic)" and layers["Roads (synthetic)"]["legend"] == [
        "2 lanes",
        "4 lanes",
    ]
    assert inputs["URBAN"] == [f"Urban {year} (synthetic)" for year in (1990, 2000, 2010, 2020)]
    assert inputs["EXCLUDED"] == ["Parks (synthetic)", "River (synthetic)"] and inputs["END_YEAR"] == 2050
    assert inputs["DEM"] == "Elevation (synthetic)" and inputs["ROADS"] == ["Roads (synthetic)"]


def test_the_forecast_arrives_under_the_roads_and_in_the_panel(seen):
    assert seen["groups"] == ["Roads (synthetic)", "Forecast 2020-2050", "Demo region (synthetic)"]
    assert list(seen["layers"])[1:4] == [f"Forecast {what} 2050" for what in ("probability", "result", "year built")]
    assert seen["years"] == [2020, 2050] and seen["km2"] == pytest.approx(seen["built"]) and seen["built"] > 1


def test_the_workflows_can_be_copied_for_editing(seen):
    assert sorted(seen["models"]) == [
        "Baseline against green belt",
        "Baseline and two scenarios",
        "Calibrate, simulate, validate",
        "From a city's name to a forecast",
        "Get data and forecast",
        "Land cover: baseline and scenario",
    ]


def test_the_manuals_console_example_runs(seen):
    assert seen["example"]["BUILT_KM2"] > 1 and seen["example"]["PROBABILITY"].endswith(".tif")


def test_a_workflows_results_are_told_apart_and_styled(seen):
    assert len(seen["scenario"]) == 4
    for name in ("Baseline", "Scenario: Green belt"):
        assert seen["scenario"][f"{name} probability 2040"]["legend"][-1] == "Over 90%"
