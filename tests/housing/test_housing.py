"""Nobody is lost and no density is exceeded, over seeded grids, zones and levers; and the manual's case."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from affine import Affine
from covers import table
from histories import grown, hills, villages, write_history
from maps import NORTH, ROOT, WEST, at, block, raster, read, read_rows, said, vector
from shapely.geometry import Point

from urban_growth import compare, forecast

ZONES = ("west", "middle", "east")


def indicators(path="i.csv"):
    """Each row's numbers, by its scenario, place and measure."""
    return {
        (row["scenario"], row["name"], row["measure"]): {key: float(row[key] or "nan") for key in list(row)[5:]}
        for row in read_rows(path)
    }


class Case:
    """By its seed, it has no zones, zones that follow the past or a table by zone; zoning or none; levers or none."""

    def __init__(self, seed):
        self.random = random = np.random.default_rng(seed)
        self.kind, self.zoned, self.size = seed % 3, seed // 3 % 2, float(random.uniform(1.5, 5))
        maps = grown(villages((40, 60), 14, seed), (2000, 2010, 2020), 130, seed=seed)
        self.town, self.infill = maps[2020], float(random.choice([0, 20, 65]))
        self.people = (random.exponential(1, (40, 60)) * np.where(self.town, 40, 0.4)).astype("f4")
        self.columns = [slice(20 * k, 20 * k + 20) for k in range(3)] if self.kind == 2 else [slice(None)]
        self.asked = random.integers(100, 60_000 if seed % 4 == 1 else 4000, len(self.columns))
        rows = "/".join(f"{name},2045,{people}" for name, people in zip(ZONES, self.asked))
        text = f"zone,year,new_population/{rows}" if self.kind == 2 else f"year,new_population/2045,{self.asked[0]}"
        self.inputs = {"urban": write_history(maps), "population": raster("p.tif", self.people)}
        self.inputs.update(demand=table("d.csv", text), household_size=self.size, infill_share=self.infill)
        if self.kind:
            shapes = [block(0, 20 * k, 40, 20 * k + 20) for k in range(3)]
            self.inputs["zones"] = vector("zones.gpkg", shapes, name=ZONES)
        self.homes = (np.floor(5 * hills((40, 60), seed)) * random.uniform(1, 12)).astype("f4")
        if self.zoned:
            self.inputs["densities"] = raster("homes.tif", self.homes)
        if seed // 6 % 2:
            self.inputs.update(excluded=self.patch("belt", 45), incentives=self.patch("area", 20))
            self.inputs.update(committed=self.patch("site", 6), excluded_years=int(random.integers(2020, 2045)))

    def patch(self, name, size):
        (top, left), (height, width) = self.random.integers(0, 25, 2), self.random.integers(3, size, 2)
        return vector(f"{name}.gpkg", [block(top, left, top + height, left + width)])


@pytest.mark.parametrize("seed", range(24))
def test_people_are_conserved_and_no_density_is_exceeded(work, log, seed):
    case = Case(seed)
    done = forecast(**case.inputs, probability=True, people=True, result=True, feedback=log)
    chance, new = np.asarray(done["probability"]).clip(0), np.asarray(done["people"]).astype(float) - case.people
    wanted, short = case.asked.sum(), done["short_people"]
    assert done["new_people"] + short == pytest.approx(wanted, rel=2e-6) and bool(short) == said(
        log.warnings, "no room"
    )
    assert new.sum() == pytest.approx(done["new_people"], rel=1e-5) and new.min() >= 0
    assert done["new_homes"] * case.size == pytest.approx(done["new_people"], rel=2e-6)
    assert not new[~case.town & (chance == 0)].any()
    assert chance.sum() == pytest.approx((np.asarray(done["result"]) == 2).sum(), abs=1.5)
    for columns, asked in zip(case.columns, case.asked):
        infill = asked * case.infill / 100 * case.town[:, columns].any()
        assert (new * case.town)[:, columns].sum() == pytest.approx(infill, rel=1e-5, abs=0.01)
        assert short or new[:, columns].sum() == pytest.approx(asked, rel=1e-5)
    if case.zoned:
        room = chance * case.homes * case.size
        assert (new <= room * (1 + 2e-6) + 1e-5)[~case.town].all()
        if "committed" not in case.inputs:
            spare = room.sum() - (new * ~case.town).sum()
            assert spare <= (3 if case.kind else 1) * case.homes.max() * case.size, "more is built than is needed"
            if short and case.kind == 0:
                assert (chance == 1)[~case.town & (case.homes > 0)].all()


@pytest.mark.parametrize("seed", range(12))
def test_a_comparison_counts_the_people_of_the_rasters(work, seed):
    case = Case(seed)
    runs = {"A": forecast(**case.inputs, name="A", output="a.json", probability="a.tif", people="A_people.tif")}
    runs["B"] = forecast(baseline="a.json", name="B", infill_share=50, probability="b.tif", people="B_people.tif")
    districts = vector("n.gpkg", [block(0, 0, 17.5, 60), block(17.5, 0, 35, 60)], name=["north", "south"])
    flood, stop = vector("flood.gpkg", [block(5, 5, 30, 25)]), vector("stop.gpkg", [Point(at(20.5, 30.5))])
    compare(probabilities=["a.tif", "b.tif"], zones=districts, exposure=flood, stations=stop, indicators="i.csv")
    found, (rows, columns) = indicators(), np.indices((40, 60))
    shares = {"All land": 1, "north": np.clip(17.5 - rows, 0, 1), "Outside every zone": rows >= 35}
    shares.update({"flood": (rows >= 5) & (rows < 30) & (columns >= 5) & (columns < 25)})
    shares["Within 1,000 m of a station"] = np.hypot(rows - 20, columns - 30) <= 10
    for name, done in runs.items():
        people = read(f"{name}_people.tif").astype(float)
        for place, share in shares.items():
            for measure, values in {"people": people, "new_people": people - case.people}.items():
                assert found[name, place, measure]["value"] == pytest.approx((values * share).sum(), rel=1e-5, abs=0.01)
        total = found[name, "All land", "new_people"]
        assert total["low"] == total["high"] == total["value"] == pytest.approx(done["new_people"], rel=1e-5)
        assert found[name, "All land", "short_people"]["value"] == pytest.approx(done["short_people"], rel=1e-5)
    own, base = (found[name, "north", "new_people"] for name in "BA")
    assert own["difference"] == pytest.approx(own["value"] - base["value"], abs=0.05) and own["low"] <= own["high"]


def test_the_case_that_the_manual_works_by_hand(work, log):
    town = np.zeros((30, 30), bool)
    town[10:20, 10:20] = True
    study = {"urban": raster("town_2020.tif", town), "population": raster("people.tif", town * np.float32(40))}
    study.update(demand=table("d.csv", "year,population/2020,4000/2040,7000"), household_size=2.5, infill_share=25)
    plans = {homes: vector(f"plan{homes}.gpkg", [block(10, 20, 20, 25)], density=[homes]) for homes in (30, 12)}
    done = forecast(**study, densities=plans[30], name="Plan", output="plan.json", probability="a.tif", people=True)
    low = forecast(baseline="plan.json", densities=plans[12], name="Low", probability="b.tif", feedback=log)
    compare(probabilities=["a.tif", "b.tif"], indicators="i.csv", report="r.html")
    found = {measure: row["value"] for (name, _, measure), row in indicators().items() if name == "Plan"}
    results = [
        *(done["new_people"], done["new_homes"], np.asarray(done["people"])[town].sum() - 4000, done["built_cells"]),
        *(found["capacity_left"], found["years_of_supply"], found["land_per_head"], found["sdg_11_3_1"]),
        low["short_people"],
    ]
    page = (ROOT / "docs" / "people.md").read_text(encoding="utf-8")
    by_hand = [float(text.replace(",", "")) for text in re.findall(r"\| \*\*([\d,.]+)\*\*", page)]
    assert results == pytest.approx(by_hand, rel=2e-3) and results[:4] == pytest.approx([3000, 1200, 750, 30], 1e-6)
    assert said(log.warnings, "no room for 750 of the 3,000 new people") and "no room" in low["statement"]
    text = Path("r.html").read_text(encoding="utf-8")
    assert text.index("Plan houses 3,000 new people in 1,200 homes") < text.index("is expected to build")
    assert "no demographic forecast" in text and "Yours" in text


@pytest.fixture
def history(work):
    return grown(villages((40, 60), 14), (2000, 2010, 2020), 130)


def test_where_the_plan_is_denser_matters(history):
    inputs = {
        "urban": write_history(history),
        "demand": table("d.csv", "year,new_homes/2040,3000"),
        "household_size": 2,
    }
    chance = np.asarray(forecast(**inputs, land_per_head=300, output="base.json", probability=True)["probability"])
    likely = chance > np.median(chance[chance > 0])
    near, far = (
        forecast(baseline="base.json", densities=raster("z.tif", np.where(dense, 60, 10)))["built_cells"]
        for dense in (likely, ~likely)
    )
    assert 50 <= near < 60 and 3 * near < far <= 300


def test_a_scenarios_zoning_lies_over_the_baselines_and_its_population_replaces_it(history):
    town = history[2020]
    study = {"urban": write_history(history), "new_cells": 100, "household_size": 2, "output": "base.json"}
    wide = vector("wide.gpkg", [block(0, 0, 40, 60)], density=[10])
    base = forecast(**study, densities=wide, population=raster("a.tif", town * np.float32(30)))
    assert base["new_people"] == pytest.approx(2000)
    changes = {"densities": vector("west.gpkg", [block(0, 0, 40, 30)], homes=[40]), "density_field": "homes"}
    changes["population"] = vector("b.gpkg", [block(0, 0, 40, 60)], population=[50 * int(town.sum())])
    forecast(baseline="base.json", **changes, output="next.json")
    done = forecast(baseline="next.json", people=True, probability=True)
    each = np.where(np.arange(60) < 30, 80, 20) * np.asarray(done["probability"])
    assert np.allclose(done["people"], np.where(town, 50, each), rtol=1e-5)


def test_new_land_is_as_dense_as_the_recent_growth_near_it(history):
    history = {year: np.hstack([town[:, :30], town[:, 29::-1]]) for year, town in history.items()}
    recent, west = history[2020] & ~history[2010], np.arange(60) < 30
    people = np.where(recent, np.where(west, 80, 20), history[2020] * 50).astype("f4")
    study = {
        "urban": write_history(history),
        "population": raster("p.tif", people),
        "people": True,
        "probability": True,
    }
    for amount, times in (({"new_cells": 100}, 1), ({"demand": table("d.csv", "year,new_population/2040,900")}, None)):
        done = forecast(**study, **amount)
        each = np.asarray(done["people"]) / np.asarray(done["probability"])
        dense, thin = (np.median(each[:, part][~history[2020][:, part]]) for part in (slice(10), slice(50, 60)))
        assert 2.8 < dense / thin < 4.4 and (not times or dense == pytest.approx(80, rel=0.15))


def test_cost_carbon_and_the_past(history):
    people = {
        year: raster(f"people_{year}.tif", history[year] * np.float32(each)) for year, each in ((2010, 50), (2020, 45))
    }
    study = {"urban": write_history(history), "population": list(people.values()), "new_cells": 200}
    forecast(**study, name="A", output="a.json", probability="a.tif")
    forecast(baseline="a.json", name="B", excluded=vector("wood.gpkg", [block(0, 0, 40, 20)]), probability="b.tif")
    cover = raster("cover.tif", np.where(history[2020], 3, np.where(np.arange(60) < 20, 1, 2)).astype("u1"))
    carbon = table("c.csv", "lucode,c_above,c_soil/1,150,60/2,5,45/3,0,10")
    costs = {"capital_cost": 3e6, "yearly_cost": 5e4}
    done = compare(probabilities=["a.tif", "b.tif"], land_cover=cover, carbon=carbon, **costs, indicators="i.csv")
    found, chance = indicators(), read("a.tif").clip(0)
    first = {measure: row["value"] for (name, _, measure), row in found.items() if name == "A"}
    assert (first["capital_cost"], first["yearly_cost"]) == pytest.approx((6e6, 1e5), rel=1e-5)
    assert first["carbon_lost"] == pytest.approx(200 * chance[:, :20].sum() + 40 * chance[:, 20:].sum(), rel=1e-5)
    spared = found["B", "All land", "carbon_lost"]
    assert spared["value"] == pytest.approx(8000, 1e-5) and spared["difference_low"] < spared["difference_high"] < 0
    grew = history[2020].sum() / history[2010].sum()
    assert [first[name] for name in ("past_land_per_head", "start_land_per_head", "past_sdg_11_3_1")] == pytest.approx(
        [200, 1e4 / 45, np.log(grew) / np.log(grew * 0.9)], rel=1e-5
    )
    assert "costs 6.00 million to build" in done["summary"]


def test_ranges_by_district_hold_what_futures_do(history):
    study = {"urban": write_history(history), "demand": table("d.csv", "year,new_population/2040,6000")}
    forecast(**study, land_per_head=250, name="A", output="a.json", probability="a.tif")
    districts = vector("n.gpkg", [block(0, 0, 40, 30)], name=["west"])
    compare(probabilities=["a.tif", "a.tif"], zones=districts, indicators="i.csv", table="t.csv")
    people = next(
        row for (_, place, measure), row in indicators().items() if (place, measure) == ("west", "new_people")
    )
    land = next(row for row in read_rows("t.csv") if row["name"] == "west")
    assert people["low"] < people["value"] < people["high"]
    assert [people["low"], people["high"]] == pytest.approx(
        [4000 * float(land[key]) for key in ("low_km2", "high_km2")], 1e-4
    )


def test_supply_counts_land_that_closes_later_and_a_zone_that_shrinks_is_no_infill(history, log):
    zones = vector("z.gpkg", [block(0, 0, 40, 15), block(0, 15, 40, 60)], name=["west", "east"])
    demand = table("d.csv", "zone,year,population/west,2020,9000/west,2040,8000/east,2020,9000/east,2040,17000")
    study = {"urban": write_history(history), "zones": zones, "demand": demand, "infill_share": 25, "household_size": 2}
    forecast(**study, densities=raster("h.tif", np.full((40, 60), 20)), name="A", output="a.json", probability="a.tif")
    closed = {"excluded": vector("all.gpkg", [block(0, 0, 40, 60)]), "excluded_years": 2031}
    done = forecast(baseline="a.json", **closed, name="B", probability="b.tif", feedback=log)
    assert done["short_people"] == pytest.approx(3000, abs=40) and said(log.warnings, "no room", "in east (")
    compare(probabilities=["a.tif", "b.tif"], zones=zones, indicators="i.csv")
    found = {key: row["value"] for key, row in indicators().items()}
    assert [found["A", "All land", f"{kind}_people"] for kind in ("new", "infill", "lost")] == [7000, 2000, 1000]
    assert found["B", "All land", "years_of_supply"] == pytest.approx(10, abs=0.2)
    assert not {("A", place, "years_of_supply") for place in ("west", "Outside every zone")} & set(found)


def test_slips_are_asked_about(history, log):
    study = {"urban": write_history(history), "household_size": 2, "feedback": log}
    study["demand"] = table("d.csv", "year,population/2020,9000/2040,12000")
    today = raster("today.tif", (0.5 + hills((40, 60))).astype("f4") * np.where(history[2020], 30, 1))
    forecast(**study, densities=today, infill_share=0.4, output="a.json")
    forecast(baseline="a.json", new_cells=10, feedback=log)
    forecast(
        **study, population=vector("half.gpkg", [block(0, 0, 40, 15)], pop_2005=[4000]), population_field="pop_2005"
    )
    for words in ("today's people", "If you mean 40%", "replaces the table of people", "says nothing of", "is of 2005"):
        assert said(log.warnings, words)
    acres = vector("acres.gpkg", [block(0, 0, 40, 60)], du_per_acre=[10])
    assert forecast(**study, densities=acres, density_field="du_per_acre")["built_cells"] == 61  # 3,000 / 49.42


def test_cells_whose_area_varies_by_row_hold_people_by_their_own(work):
    town = np.zeros((60, 20), bool)
    town[28:32, 8:12] = True
    place = {"transform": Affine(20_000, 0, WEST, 0, -20_000, 2 * NORTH), "crs": "EPSG:3857"}
    study = {"urban": raster("town_2020.tif", town, **place), "densities": raster("z.tif", 2 + 0 * town, **place)}
    done = forecast(**study, crs="EPSG:3857", new_cells=300, household_size=1, people=True)
    assert done["new_people"] == pytest.approx(200 * done["built_km2"], rel=1e-5)


def serious(work, people, **more):
    """The kinds of serious finding for a town of 50,000 that spreads over the whole map."""
    maps = grown(villages((40, 60), 14), (2000, 2010, 2020), 130)
    demand = table("d.csv", f"year,population/2020,50000/2040,{people}")
    found = json.loads(forecast(urban=write_history(maps), demand=demand, end_year=2040, **more)["findings"])
    return [one["kind"] for one in found if one["weight"] == "serious"]


def test_people_for_whom_the_average_with_the_trend_would_find_room_are_doubted(work):
    assert serious(work, 70_000) == [] and "people_need_more_than_is_open" in serious(work, 700_000)


@pytest.mark.parametrize(("rows", "kinds"), [(15, ["densities_for_part_of_town"]), (40, [])])
def test_a_plan_that_stops_short_of_the_town_is_doubted(work, rows, kinds):
    plan = vector("plan.gpkg", [block(0, 0, rows, 60)], homes_per_ha=[30])
    assert serious(work, 55_000, densities=plan, household_size=3) == kinds
