"""compare in the desktop."""

import numpy as np
import pytest
from histories import grown, villages, write_history
from maps import block, raster, read, town, vector

pytestmark = pytest.mark.qgis


def test_the_dialog_keeps_the_order_and_loads_each_map_styled(qgis, work):
    chances = {"Trend": 0.6, "Belt": 0.2, "Fast": 0.9}
    layers = [(raster(work / f"{p}.tif", (town() * p).astype(np.float32)), name) for name, p in chances.items()]
    seen = qgis.desktop("comparing.py", layers=layers)
    assert seen["summary"].startswith("The baseline, Trend, is expected to build 0.69 km².")
    assert "no effect" not in seen["log"]
    assert sorted(seen["layers"]) == ["Belt against Trend", "Fast against Trend", "Likely in every scenario"]
    assert {layer["group"] for layer in seen["layers"].values()} == {"Scenarios against Trend"}
    assert "Over 30 points lower" in seen["layers"]["Belt against Trend"]["legend"]
    assert "50% or more in every scenario" in seen["layers"]["Likely in every scenario"]["legend"]


def test_a_compact_city_against_sprawl(qgis, work):
    maps, whole = grown(villages((40, 60), 14), (2010, 2020), 130), [block(0, 0, 40, 60)]
    (work / "homes.csv").write_text("year,new_homes\n2040,2000\n")
    study = {"URBAN": write_history(maps, work), "DEMAND": work / "homes.csv", "HOUSEHOLD_SIZE": 2.5}
    study.update(POPULATION=vector(work / "census.gpkg", whole, population=[12_000]), OUTPUT=work / "study.json")
    study.update(DENSITIES=vector(work / "low.gpkg", whole, density=[10]), PEOPLE=work / "people.tif")
    sprawl = qgis.run("forecast", **study, NAME="Sprawl", PROBABILITY=work / "a.tif")
    changes = {"DENSITIES": vector(work / "high.shp", whole, dph=[50]), "INFILL_SHARE": 25, "NAME": "Compact"}
    compact = qgis.run("forecast", BASELINE=work / "study.json", **changes, PROBABILITY=work / "b.tif")
    assert [(one["BUILT_CELLS"], one["NEW_PEOPLE"]) for one in (sprawl, compact)] == [(200, 5000), (30, 5000)]
    assert read(work / "people.tif").sum() == pytest.approx(17_000)
    done = qgis.run("compare", PROBABILITIES=[work / "a.tif", work / "b.tif"], INDICATORS=work / "i.csv")
    assert "Compact houses 5,000 new people in 2,000 homes" in done["SUMMARY"]
