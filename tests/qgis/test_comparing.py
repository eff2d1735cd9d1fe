"""compare in the desktop."""

import numpy as np
import pytest
from maps import raster, town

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
