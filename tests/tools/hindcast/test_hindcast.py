import numpy as np
import pytest
from histories import grown, hills, villages, write_history
from maps import raster, read, read_rows

import urban_growth

SHAPE = (110, 120)
GOOD = hills(SHAPE, 3) > 0.5
MAPS = grown(villages(SHAPE, 25), (1980, 1990, 2000, 2010, 2020), 600, pull=np.where(GOOD, 30, 1))
del MAPS[1980]


@pytest.mark.parametrize("observed_amount", [False, True])
def test_nothing_of_the_held_back_map_reaches_a_model(work, observed_amount):
    maps = grown(villages((50, 50), 6), (1990, 2000, 2010), 120)
    other = grown(maps[2000], (0, 1), 120 if observed_amount else 300, pull=hills((50, 50)) ** 4, seed=5)[1].astype(
        "uint8"
    )
    if not observed_amount:
        other[:9] = 255
    outcomes = []
    for name, last in (("a", maps[2010].astype("uint8")), ("b", other)):
        urban = [raster("last_2010.tif", last, nodata=255), *write_history(maps)[:2]]
        roads = {"roads": raster("roads.tif", (last == 1) & ~maps[2000]), "road_years": 2010}
        models = ["forecast"] if observed_amount else ["sleuth", "gravity", "suitability"]
        outcomes.append(
            urban_growth.hindcast(
                urban=urban, **roads, models=models, runs=5, observed_amount=observed_amount, output_folder=name
            )
        )
    files = sorted(file.name for file in (work / "a").glob("*.tif"))
    assert len(files) == 2 * len(models) and outcomes[0]["figure_of_merit"] != outcomes[1]["figure_of_merit"]
    assert [name for name in files if not np.array_equal(read(work / "a" / name), read(work / "b" / name))] == []


def test_a_hindcast_ranks_models_beside_the_naive_rules_as_validate_would(work):
    urban, soil = write_history(MAPS), raster("soil.tif", GOOD)
    done = urban_growth.hindcast(
        urban=urban,
        drivers=soil,
        models="suitability,gravity",
        runs=40,
        table="t.csv",
        report="r.html",
        output_folder="maps",
    )
    rows = read_rows("t.csv")
    merit = [float(row["figure_of_merit"]) for row in rows]
    assert len(rows) == 6 and merit == sorted(merit, reverse=True) and done["best_model"] == "suitability"
    assert 0 < float(rows[0]["form"]) <= 1 and float(rows[0]["seconds"]) > 0
    scores = urban_growth.validate(start=urban[-2], observed=urban[-1], simulated="maps/suitability_result.tif")
    assert scores["figure_of_merit"] == pytest.approx(done["figure_of_merit"])
    assert scores["naive_figure_of_merit"] == pytest.approx(done["naive_figure_of_merit"])
