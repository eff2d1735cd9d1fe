import json
from pathlib import Path

import numpy as np
import pytest
from histories import grown, hills, villages, write_history
from maps import block, raster, read, read_rows, said, vector

import urban_growth
from urban_growth import UserError

SHAPE = (70, 80)
GOOD = hills(SHAPE, 3) > 0.5


@pytest.fixture
def maps(work):
    return grown(villages(SHAPE), (2000, 2010, 2020), 250, pull=np.where(GOOD, 30, 1))


def test_the_driver_that_caused_growth_is_found_and_followed(maps):
    drivers = [raster("noise.tif", hills(SHAPE, 9).astype("float32")), raster("=soil &1.tif", GOOD)]
    done = urban_growth.suitability(
        urban=write_history(maps),
        drivers=drivers,
        end_year=2040,
        runs=20,
        result="r.tif",
        suitability="s.tif",
        importance="i.csv",
        report="r.html",
    )
    assert done["top_driver"] == "=soil &1" and read_rows("i.csv")[0]["driver"] == "'=soil &1"
    assert done["built_cells"] == 500 and GOOD[read("r.tif") == 2].mean() > 0.9
    surface = read("s.tif")
    assert surface[GOOD & ~maps[2020]].mean() > surface[~GOOD & ~maps[2020]].mean() + 0.3
    assert "<1>" not in Path("r.html").read_text()


def test_land_cover_comes_from_the_urban_rasters_and_a_later_map_gives_nothing_away(maps, log):
    covers = write_history({year: np.where(urban, 2, np.where(GOOD, 1, 3)) for year, urban in maps.items()})
    assert urban_growth.suitability(urban=covers, urban_values=2, runs=1)["top_driver"] == "Land cover"
    unrelated = raster("cover.tif", np.where(maps[2020], 2, np.where(hills(SHAPE, 9) > 0.5, 1, 3)))
    urban_growth.suitability(urban=write_history(maps), land_cover=unrelated, runs=1, importance="i.csv", feedback=log)
    assert said(log.assumptions, "built classes (2)")
    assert {row["driver"]: float(row["auc_lost"]) for row in read_rows("i.csv")}["Land cover"] < 0.02


def test_a_model_file_repeats_the_run_and_says_what_it_needs(maps, work):
    arguments = {"urban": write_history(maps), "new_cells": 99, "runs": 5}
    soil = raster("soil.tif", GOOD)
    urban_growth.suitability(**arguments, drivers=soil, output="m.json", probability="a.tif")
    urban_growth.suitability(**arguments, drivers=raster("b.tif", GOOD), parameters="m.json", probability="c.tif")
    assert np.array_equal(read("a.tif"), read("c.tif"))
    with pytest.raises(UserError, match="fitted with layers for: soil"):
        urban_growth.suitability(**arguments, parameters="m.json")
    for key, value in (
        ("split_features", [[999] * 15] * 60),
        ("leaves", []),
        ("patch_sizes", [[0, 1]]),
        ("terms", None),
    ):
        content = json.loads((work / "m.json").read_text())
        content["learned"][key] = value
        (work / "bad.json").write_text(json.dumps(content))
        with pytest.raises(UserError, match=r"bad\.json is damaged"):
            urban_growth.suitability(**arguments, drivers=soil, parameters="bad.json")


def test_all_the_land_can_be_built_however_uneven_the_weights(maps, log):
    done = urban_growth.suitability(urban=write_history(maps), new_cells=6000, runs=2, feedback=log)
    assert done["built_cells"] == (~maps[2020]).sum() == 6000 - done["short_cells"] and said(log.warnings, "short")


@pytest.mark.parametrize("tool", ["suitability", "forecast"])
def test_demand_by_zone_is_met_in_each_zone(maps, work, tool):
    zones = vector("zones.gpkg", [block(0, 0, 70, 30), block(0, 30, 70, 60)], name=["Wést", "Middle"])
    (work / "d.csv").write_text("Zone;Year;New cells\nwést;2025;10\nWést;2030;30\nMiddle;2030;200\n", encoding="cp1252")
    options = {"models": "gravity"} if tool == "forecast" else {"runs": 1}
    getattr(urban_growth, tool)(
        urban=write_history(maps), zones=zones, demand="d.csv", year="y.tif", probability="p.tif", **options
    )
    year, chance = read("y.tif"), read("p.tif").clip(0)
    parts = (slice(0, 30), slice(30, 60), slice(60, 80))
    assert [(year[:, part] > 0).sum() for part in parts] == [40, 200, 0]
    assert [chance[:, part].sum() for part in parts] == pytest.approx([40, 200, 0], rel=1e-3)
    assert np.isin(year[:, :30], range(2021, 2026)).sum() == 10


def test_a_zone_that_the_layer_lacks_is_named(maps, work):
    (work / "d.csv").write_text("zone,year,new_cells\nNowhere,2030,5\n")
    with pytest.raises(UserError, match="line 2: 'Nowhere' is not one of the zones"):
        urban_growth.suitability(urban=write_history(maps), zones=vector("z.gpkg", [block(0, 0, 9, 9)]), demand="d.csv")
