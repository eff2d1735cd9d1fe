"""What holds exactly for any forecast, over seeded amounts, zones, levers, years and margins."""

from pathlib import Path

import numpy as np
import pytest
from histories import grown, villages, write_history
from maps import block, raster, said, vector

import urban_growth

ZONE_NAMES = ("west", "middle", "east")
SEEDS = range(12)


class Case:
    """A baseline in the working folder, with no zones, zones that follow the past, or a table by zone."""

    def __init__(self, seed):
        self.random = random = np.random.default_rng(seed)
        margin = int(random.integers(0, 25))
        maps = grown(villages((40, 60), 9, seed), (2000, 2010, 2020), 130, seed=seed)
        maps = {year: np.pad(urban, ((0, margin), (0, margin))) for year, urban in maps.items()}
        self.open, self.end, self.kind = ~maps[2020], int(random.integers(2024, 2060)), seed % 3
        self.columns = [slice(20 * k, 20 * k + 20) for k in range(3)] if self.kind else [slice(None)]
        inputs = {"urban": write_history(maps), "end_year": self.end}
        if self.kind:
            shapes = [block(0, one.start, len(self.open), one.stop) for one in self.columns]
            inputs.update(zones=vector("zones.gpkg", shapes, name=ZONE_NAMES), zone_field="name")
        if self.kind == 2:
            self.asked = random.uniform(5, 150, 3)
            inputs["demand"] = table(self.end, dict(zip(ZONE_NAMES, self.asked)), "first.csv")
        self.done = urban_growth.forecast(**inputs, output="base.json", probability=True, result=True, year=True)

    def scenario(self, baseline="base.json", **changes):
        return urban_growth.forecast(baseline=baseline, probability=True, result=True, year=True, **changes)

    def patch(self, name, size=25):
        top, left = self.random.integers(0, 30, 2)
        height, width = self.random.integers(3, size, 2)
        return vector(f"{name}.gpkg", [block(top, left, top + height, left + width)])

    def levers(self):
        """One of each kind, from random years."""
        years = self.random.integers(2021, self.end + 1, 3).tolist()
        return {
            "excluded": self.patch("belt", 45),
            "excluded_years": years[0],
            "incentives": self.patch("area"),
            "incentive_strength": float(self.random.choice([0.2, 4, 50])),
            "incentive_years": years[1],
            "committed": self.patch("site", 5),
            "committed_years": years[2],
        }

    def by_zone(self, cells):
        return np.array([cells[:, one].sum() for one in self.columns])


def table(year, cells, name="demand.csv"):
    """A demand table of so many new cells in each zone."""
    rows = "".join(f"{zone},{year},{count / 100}\n" for zone, count in cells.items())
    Path(name).write_text("zone,year,new_km2\n" + rows)
    return name


def chance(done):
    return np.asarray(done["probability"]).clip(0).astype(float)


def new(done):
    return np.asarray(done["result"]) == 2


@pytest.fixture(params=SEEDS)
def case(request, work):
    return Case(request.param)


def test_chances_add_up_to_the_amount_in_each_zone_also_when_land_runs_short(case):
    levers = case.levers()
    for done in (
        case.done,
        case.scenario(**levers),
        *(case.scenario(**levers, new_cells=cells) for cells in (1, 1500, 20_000)),
    ):
        assert chance(done).sum() == pytest.approx(done["built_cells"], abs=0.01)
        assert chance(done).sum() / 100 == pytest.approx(done["built_km2"], rel=2e-3)
        # Land that closes while the rest runs short is expected to get a part of a cell.
        assert case.by_zone(chance(done)) == pytest.approx(case.by_zone(new(done)), abs=0.501)
    assert done["built_cells"] < 20_000
    assert case.by_zone(chance(case.done)) == pytest.approx(case.by_zone(new(case.done)), abs=1e-3)


def test_a_scenario_that_changes_nothing_changes_nothing_however_its_amount_is_stated(case):
    cells = case.done["built_cells"]
    amounts = [{}, {"new_cells": cells}, {"new_area": case.done["built_km2"]}]
    if case.kind:
        amounts.append({"demand": table(case.end, dict(zip(ZONE_NAMES, case.by_zone(new(case.done)))))})
    for amount in amounts:
        again = case.scenario(**amount)
        assert np.abs(chance(again) - chance(case.done)).max() < 1e-6, amount
        assert np.array_equal(new(again), new(case.done)) and again["built_cells"] == cells
        assert "demand" in amount or np.array_equal(again["year"], case.done["year"])


def test_more_demand_lowers_no_cells_chance(case):
    levers, first = case.levers(), int(case.random.integers(20, 300))
    amounts = (first, first + 1, first + 2, 2 * first, 900, 5000)
    chances = [chance(case.scenario(**levers, new_cells=cells)) for cells in amounts]
    assert np.diff(chances, axis=0).min() > -1e-6


def test_protecting_land_never_adds_growth(case):
    belt = {"excluded": case.patch("belt", 60), "excluded_years": int(case.random.integers(2015, case.end))}
    for amount in ({}, {"new_cells": 1800}):
        before, after = (chance(case.scenario(**amount, **more)) for more in ({}, belt))
        assert (case.by_zone(after) <= case.by_zone(before) + 1e-3).all()


@pytest.mark.parametrize("seed", [2, 5, 8, 11])
def test_rounding_keeps_a_tables_total_and_a_new_amount_scales_its_split(seed, work):
    case = Case(seed)
    cells_per_hectare = case.done["built_cells"] / case.done["built_km2"] / 100
    assert case.done["built_cells"] == round(case.asked.sum() * cells_per_hectare)
    built = case.by_zone(chance(case.done))
    assert built == pytest.approx(case.asked * cells_per_hectare, abs=1)
    case.scenario(new_cells=2 * case.done["built_cells"], output="double.json")
    assert case.by_zone(chance(case.scenario("double.json"))) == pytest.approx(2 * built, abs=1e-3)
    assert case.by_zone(chance(case.scenario("double.json", new_cells=50))) == pytest.approx(
        50 * built / built.sum(), abs=1
    )


def test_a_lever_that_cannot_act_is_named(work, log):
    case = Case(2)
    demand = table(case.end, {"west": 50, "middle": 0, "east": 50})
    idle, whole, acting = (
        vector(f"{name}.gpkg", [block(*corners)])
        for name, corners in (("idle", (5, 22, 30, 38)), ("whole", (0, 0, 99, 20)), ("acting", (5, 42, 30, 58)))
    )
    case.scenario(demand=demand, incentives=[idle, whole, acting], feedback=log)
    assert [said(log.warnings, name, "has no effect") for name in ("idle", "whole", "acting")] == [True, True, False]


@pytest.mark.parametrize("seed", range(3))
def test_an_empty_margin_hardly_changes_any_chance(seed, work):
    maps, found = grown(villages((120, 120), 6, seed), (2000, 2010, 2020), 300, seed=seed), []
    for margin in (20, 150):
        urban = [raster(f"town_{year}.tif", np.pad(cells, margin)) for year, cells in maps.items()]
        whole = chance(urban_growth.forecast(urban=urban, probability=True))
        found.append(whole[margin : margin + 120, margin : margin + 120][~maps[2020]])
    assert found[1] == pytest.approx(found[0], rel=0.1)
