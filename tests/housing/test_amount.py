"""The land that a table of people or homes asks of a forecast."""

import json
from pathlib import Path

import numpy as np
import pytest
from covers import table
from histories import grown, villages, write_history
from maps import block, raster, said, vector

from urban_growth import UserError, forecast, gravity

MAPS = grown(villages((60, 90), 14), (2000, 2010, 2020), 100)
LAND = int(MAPS[2020].sum())
HALF_MORE = "year,population/2020,20000/2040,30000"
DRIFTING = LAND * (1.5 * 1.01**20 - 1)


def built(text=HALF_MORE, dates=3, **more):
    return forecast(urban=write_history(MAPS)[-dates:], demand=table("people.csv", text), **more)


def test_by_default_it_drifts_and_meets_the_trend_half_way(work, log):
    done = built(feedback=log, report="r.html")
    assert done["built_cells"] == round((DRIFTING * 200) ** 0.5)
    assert [done["low_km2"], done["high_km2"]] == pytest.approx([0.45 * done["built_km2"], 2.6 * done["built_km2"]])
    assert said(log.assumptions, "rise by 1% a year", "2 km² of the city's own trend", "LAND_DRIFT")
    page = Path("r.html").read_text(encoding="utf-8")
    assert "gains 10,000 people" in page and "no demographic forecast" in page and "only continues" not in page


def test_one_map_has_only_the_drift(work):
    done = built(dates=1)
    assert done["built_cells"] == round(DRIFTING) and done["low_km2"] < done["built_km2"]


@pytest.mark.parametrize(
    ("stated", "cells"),
    [
        ({"land_drift": 0}, LAND / 2),
        ({"land_drift": 1}, DRIFTING),
        ({"land_drift": -1}, LAND * (1.5 * 0.99**20 - 1)),
        ({"land_per_head": 150}, 150),
        ({"land_per_head": 150, "infill_share": 40}, 90),
        ({"land_drift": 0, "infill_share": 100}, 0),
        ({"land_drift": -5}, 0),
    ],
)
def test_what_is_stated_has_no_range(work, stated, cells):
    done = built(**stated)
    assert (done["built_cells"], done["low_km2"]) == (int(cells + 0.5), None)
    assert (done["new_people"], done["short_people"], done["new_homes"]) == (10_000, 0, None)


def test_a_shrinking_town_loses_people_and_builds_a_quarter_of_its_trend(work, log):
    done = built("year,population/2020,20000/2040,12000", people=True, feedback=log)
    assert said(log.warnings, "0.5 km² of the new land stands empty")
    assert (done["built_cells"], done["new_people"]) == (50, -8000)
    assert np.asarray(done["people"]).sum() == pytest.approx(12_000)


@pytest.mark.parametrize(
    "text",
    ["year,households/2020,8000/2040,12000", "year,new_homes/2030,1500/2040,2500", "Year,New dwellings/2040,4000"],
)
def test_homes_are_their_people(work, text):
    done = built(text, household_size=2.5, land_per_head=150)
    assert (done["built_cells"], done["new_people"], done["new_homes"]) == (150, 10_000, 4000)
    with pytest.raises(UserError, match=r"lists homes.*HOUSEHOLD_SIZE"):
        built(text)
    with pytest.raises(UserError, match=r"lists homes.*use forecast"):
        gravity(urban="town_2020.tif", demand="people.csv")


@pytest.mark.parametrize("header", ["Persons,Households", "Population in households,x"])
def test_people_beside_homes_are_still_the_demand(work, header):
    text = f"year,{header}/2020,20000,1/2040,30000,2"
    assert (
        built(text, land_drift=0, demand_column=header.partition(",")[0] * header.endswith("x"))["new_people"] == 10_000
    )


def test_a_population_stands_in_for_the_row_of_the_start(work, log):
    people = raster("p.tif", MAPS[2020] * np.float32(20_000 / LAND))
    for text in ("year,population/2040,30000", "year,new_population/2040,10000"):
        assert built(text, population=people)["built_cells"] == round((DRIFTING * 200) ** 0.5)
        with pytest.raises(UserError, match="lacks the population of 2020"):
            built(text)
    other = "year,population/2020,26000/2040,30000"
    assert built(other, population=people, feedback=log)["new_people"] == 4000
    assert said(log.warnings, "20,000 people", "26,000 in 2020")
    assert built(other, population=people, demand_totals="reach")["new_people"] == pytest.approx(10_000)


def test_a_table_of_some_zones_meets_their_part_of_the_trend(work):
    zones = vector("z.gpkg", [block(0, 0, 60, 30), block(0, 30, 60, 90)], name=["west", "east"])
    done = built("zone,year,population/west,2020,20000/west,2040,30000", zones=zones, result=True)
    share = (MAPS[2020] & ~MAPS[2000])[:, :30].sum() / 200
    by_people = MAPS[2020][:, :30].sum() * (1.5 * 1.01**20 - 1)
    assert (
        (np.asarray(done["result"]) == 2)[:, :30].sum()
        == done["built_cells"]
        == round((by_people * 200 * share) ** 0.5)
    )


def test_a_table_of_growth_invents_no_people_at_the_start(work):
    assert np.asarray(
        built("year,new_population/2040,900", land_per_head=100, people=True)["people"]
    ).sum() == pytest.approx(900)


def test_a_stored_study_keeps_constant_land_a_head(work):
    built(output="new.json")
    content = json.loads(Path("new.json").read_text(encoding="utf-8"))
    del content["study"]["land_drifts"]
    Path("old.json").write_text(json.dumps(content), encoding="utf-8")
    assert forecast(baseline="new.json")["built_cells"] == round((DRIFTING * 200) ** 0.5)
    assert forecast(baseline="old.json", output="again.json")["built_cells"] == int(LAND / 2 + 0.5)
    assert forecast(baseline="again.json")["built_cells"] == int(LAND / 2 + 0.5)


def test_a_scenarios_drift_replaces_a_land_per_head_and_densities_replace_both(work, log):
    built(land_per_head=150, household_size=2, output="base.json")
    assert forecast(baseline="base.json", land_drift=1)["built_cells"] == round(DRIFTING)
    zoning = vector("z.gpkg", [block(0, 0, 60, 90)], density=[50])
    assert forecast(baseline="base.json", densities=zoning, land_drift=1, feedback=log)["built_cells"] == 100
    assert said(log.warnings, "LAND_DRIFT", "no effect")


def test_settings_of_people_are_idle_without_them(work, log):
    done = forecast(urban=write_history(MAPS), infill_share=30, household_size=2, people="p.tif", feedback=log)
    assert done["new_people"] is None and not Path("p.tif").exists()
    assert all(said(log.warnings, name) for name in ("INFILL_SHARE", "HOUSEHOLD_SIZE", "PEOPLE"))
