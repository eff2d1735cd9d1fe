"""Runs of land_change side by side."""

import numpy as np
import pytest
from covers import CODES, CROPS, FOREST, START, history, moved, named, sizes, table, write_maps
from maps import block, read, read_rows, said, vector

from urban_growth import UserError, compare, forecast, land_change

STOCKS = [200, 50, 10, 0]


@pytest.fixture
def runs(work):
    """The likeliest maps of a baseline and a scenario, by their names."""
    study = {"maps": write_maps(), "classes": named(), "urban_values": "Built", "end_year": 2040}
    land_change(**study, name="Trend", output="base.json", result="a.tif", probability="pa.tif")
    spare = table("t.csv", "from,to,multiple/Forest,*,0.2")
    land_change(baseline="base.json", name="Woods", transitions=spare, result="b.tif", probability="pb.tif")
    return {"Trend": read("a.tif"), "Woods": read("b.tif")}


def test_areas_transitions_and_carbon_are_those_of_the_maps(runs):
    carbon = table("c.csv", "lucode,c_above/" + "/".join(map("{},{}".format, CODES, STOCKS)))
    zones = vector("z.gpkg", [block(0, 0, 70, 40), block(0, 40, 70, 90)], name=["West", "East"])
    done = compare(
        probabilities=["pa.tif", "pb.tif"],
        carbon=carbon,
        zones=zones,
        zone_field="name",
        table="o.csv",
        report="r.html",
    )
    rows = read_rows("o.csv")

    def column(key, *wanted):
        return [float(row[key]) for row in rows if (row["scenario"], row["topic"], row["place"]) == wanted]

    for name, cover in runs.items():
        for place, part in {"All land": np.s_[:], "West": np.s_[:, :40], "East": np.s_[:, 40:]}.items():
            cells = np.array(sizes(cover[part]))
            assert column("value", name, "area", place) == pytest.approx(cells / 100, rel=1e-3)
            more = (cells - sizes(runs["Trend"][part])) @ STOCKS
            assert column("difference", name, "carbon", place) == pytest.approx([more], rel=1e-3)
        assert column("value", name, "transition", "All land") == pytest.approx(
            [moved(cover).get(pair, 0) / 100 for pair in sorted({*moved(cover), *moved(runs["Trend"])})], rel=1e-3
        )
    apart = (runs["Woods"] != runs["Trend"]).sum() / 100
    assert sum(column("value", "Woods", "instead", "All land")) == pytest.approx(apart, rel=1e-3)
    assert moved(runs["Woods"])[FOREST, CROPS] < 0.25 * moved(runs["Trend"])[FOREST, CROPS]
    assert said([done["summary"]], "Woods", "more Forest", "less Crops", "more carbon")
    assert done["baseline_km2"] == pytest.approx((runs["Trend"] != START).sum() / 100, rel=1e-3)
    assert compare(probabilities=["a.tif", "b.tif"], carbon=carbon)["summary"] == done["summary"]


def test_runs_of_other_studies_or_tools_are_refused(runs):
    forecast(urban=write_maps(), urban_values="50", end_year=2040, probability="urban.tif")
    with pytest.raises(UserError, match="one tool"):
        compare(probabilities=["pa.tif", "urban.tif"])
    land_change(maps=write_maps(history(seed=1)), end_year=2040, probability="other.tif")
    with pytest.raises(UserError, match="another map"):
        compare(probabilities=["pa.tif", "other.tif"])
