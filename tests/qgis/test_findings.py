import json

import numpy as np
import pytest
from histories import write_history
from maps import raster, said

pytestmark = pytest.mark.qgis
ROW, COLUMN = np.indices((50, 60))
REACH, LAKE = np.hypot(ROW - 25, COLUMN - 35), COLUMN < 10
OPEN_KM2 = (~LAKE & (REACH >= 12)).sum() / 100


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("doubted")
    return {
        "maps": write_history({2010: REACH < 9, 2020: REACH < 12}, folder, "urban"),
        "mask": raster(folder / "water; constraint!.tif", ~LAKE),
        "distance": raster(folder / "river_distance.tif", COLUMN * 100),
    }


def test_qgis_process_stops_and_returns_findings(qgis, files):
    given = {"URBAN": files["maps"], "EXCLUDED": files["mask"]}
    refused = qgis.attempt("prepare", **given)
    assert refused.returncode and said([refused.stderr], "constraint! forbids", "EXCLUDED_VALUES")
    (finding,) = json.loads(qgis.run("prepare", **given, EXCLUDED_VALUES=1)["FINDINGS"])
    assert (finding["kind"], finding["weight"]) == ("excludes_the_town", "serious")


def test_the_panel_settles_a_finding_and_prints_a_serious_one(qgis, files):
    seen = qgis.desktop("doubting.py", **files)
    assert seen["distance"] == "Driver" and "forbids building" in seen["stopped"]
    assert seen["confirmed"] == pytest.approx(5, rel=0.002)
    assert seen["turned"] == [pytest.approx(OPEN_KM2, rel=0.002), []]
    assert "But it may mislead. The demand was not met" in seen["verdict"]
    assert any(page == 0 and text.startswith("The demand was not met") for page, text in seen["warnings"])
