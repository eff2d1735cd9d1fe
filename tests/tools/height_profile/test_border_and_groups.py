import numpy as np
import pytest
from maps import raster, read_rows, said

import urban_growth
from urban_growth import UserError

SMALL = {"sweep_steps": 3, "size": 20, "runs": 1}


def test_the_border_parts_the_settings_that_end_in_class_e_from_the_others(work):
    found = urban_growth.height_profile(
        sweep="noise,interaction", inertia=100, border="b.csv", sweep_table="s.csv", **SMALL
    )
    diverges = {(row["interaction"], row["noise"]): row["height_class"] == "e" for row in read_rows("s.csv")}
    rows = read_rows("b.csv")
    assert [(row["interaction"], row["noise"]) for row in rows] == [("1", "25"), ("4", "75")]
    for row in rows:
        assert diverges[row["interaction"], row["diverges_at"]] > diverges[row["interaction"], row["converges_at"]]
    assert found["divergent_share"] == pytest.approx(3 / 9)


def test_a_sweep_without_a_border_says_so(work, log):
    found = urban_growth.height_profile(sweep="inertia,coverage", noise=0, border="b.csv", feedback=log, **SMALL)
    assert read_rows("b.csv") == [] and said(log.warnings, "border table is empty", "along inertia")
    assert found["sweep_classes"] == "a"


def test_a_sweep_follows_the_reading_of_the_cap(work):
    totals = []
    for at_cap in ("stop", "stay_active"):
        urban_growth.height_profile(at_cap=at_cap, max_floors=10, sweep_table="s.csv", **SMALL)
        totals.append(sum(float(row["mean_floors"]) for row in read_rows("s.csv")))
    assert totals[0] < totals[1]


def test_three_groups_of_height_and_their_clusters(work):
    floors = np.zeros((20, 20), np.int16)
    floors[:4], floors[6:8, :5], floors[10, 10], floors[14:17, 14:17], floors[19, 0] = 3, 4, 8, 9, 30
    options = {"heights": raster("h.tif", floors), "tall_floors": 9, "group_table": "g.csv"}
    urban_growth.height_profile(medium_floors=4, **options)
    found = [[float(value) for value in list(row.values())[2:]] for row in read_rows("g.csv")]
    expected = [[1, 0.8, 80 / 101, 1, 0.8], [4, 0.11, 11 / 101, 2, 0.1], [9, 0.1, 10 / 101, 2, 0.09]]
    assert np.array(found) == pytest.approx(np.array(expected))
    urban_growth.height_profile(**options)
    assert [row["from_floors"] for row in read_rows("g.csv")] == ["1", "5", "9"]
    with pytest.raises(UserError, match="must be under Tall from"):
        urban_growth.height_profile(medium_floors=9, **options)
