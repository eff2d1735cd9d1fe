"""What each of a scenario's settings does to the maps."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import rasterio
from histories import write_history
from maps import at, block, raster, read, read_rows, said, statistics, vector
from shapely.geometry import Point
from studies import MAPS, OPEN, PARK, SHAPE, cells, line, maps_of, write_study

import urban_growth
from urban_growth import UserError
from urban_growth.core.analysis.distance import distance_to
from urban_growth.core.forecasting.levers import distance_in_metres
from urban_growth.core.framework.source import Source
from urban_growth.core.grid import Grid
from urban_growth.core.io.outputs import run_tags

AREA = (20, 30, 45, 60)
INSIDE, REST = cells(*AREA), OPEN & ~cells(*AREA) & ~cells(*PARK)


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    return write_study(tmp_path_factory.mktemp("study"))


@pytest.fixture
def area(work):
    return vector("area.gpkg", [block(*AREA)], strength=[6.0], due=[2022])


def multiples(chance, base, others=REST):
    """Of each cell's odds, relative to those of the `others`."""
    after, before = (np.where(OPEN, p, 0).astype(float) for p in (chance, read(base["probability"])))
    with np.errstate(invalid="ignore"):
        ratio = after / (1 - after) / (before / (1 - before))
    return ratio / np.median(ratio[others])


def test_a_belt_adds_to_the_park_and_other_land_keeps_its_order(base, area):
    chance, result, _ = maps_of(base["output"], excluded=area)
    before = read(base["probability"])
    assert not chance[INSIDE | cells(*PARK)].any() and chance[cells(40, 0, 60, 20)].all()
    assert chance[OPEN].sum() == pytest.approx(base["built_cells"], rel=1e-4) == (result == 2).sum()
    assert (np.diff(chance[REST][np.argsort(before[REST], kind="stable")]) >= 0).all()
    assert (result[REST & (read(base["result"]) == 2)] == 2).all()


@pytest.mark.parametrize(
    ("kind", "options", "strength"),
    [
        ("polygons", {}, 3),
        ("polygons", {"incentive_field": "strength"}, 6),
        ("mask", {"incentive_strength": 0.25}, 0.25),
        ("strengths", {}, 2.5),
    ],
)
def test_an_incentive_multiplies_the_odds(base, area, kind, options, strength):
    layer = area if kind == "polygons" else raster("i.tif", INSIDE * (1 if kind == "mask" else np.float32(2.5)))
    chance, result, _ = maps_of(base["output"], incentives=layer, **options)
    assert multiples(chance, base)[INSIDE] == pytest.approx(strength, rel=1e-4)
    assert multiples(chance, base)[REST] == pytest.approx(1, rel=1e-4)
    assert chance[OPEN].sum() == pytest.approx(base["built_cells"], rel=1e-4)
    assert chance[result == 2].min() >= chance[result == 0].max()


def test_a_later_incentive_does_less_and_nothing_before_its_year(base, area):
    chance, _, year = maps_of(base["output"], incentives=area, incentive_strength=8, incentive_years=2031)
    assert (multiples(chance, base)[INSIDE] > 2).all() and (multiples(chance, base)[INSIDE] < 7).all()
    before = read(base["year"])
    assert np.array_equal(np.where(year < 2031, year, 0) > 0, np.where(before < 2031, before, 0) > 0)


@pytest.mark.parametrize("with_baseline", [True, False])
def test_an_exclusion_lets_growth_happen_only_before_its_year(base, area, with_baseline):
    study = {"urban": write_history(MAPS), "end_year": 2040} if not with_baseline else {}
    chance, result, year = maps_of(
        base["output"] if with_baseline else None, excluded=area, excluded_years=2030, **study
    )
    assert year[INSIDE].max() == 2029 and year.max() == 2040
    assert 0 < chance[INSIDE].sum() < 0.7 * read(base["probability"])[INSIDE].sum()
    assert chance[OPEN].sum() == pytest.approx((result == 2).sum(), rel=1e-4) == base["built_cells"]


def test_growth_stops_when_all_land_closes(base, work, log):
    everything = {"excluded": vector("all.gpkg", [block(0, 0, *SHAPE)]), "excluded_years": 2031}
    done = urban_growth.forecast(baseline=base["output"], **everything, statistics="s.csv", runs=2, feedback=log)
    assert done["built_cells"] == done["short_cells"] == 200 and not said(log.warnings, "nothing can be built")
    assert statistics("s.csv")[2040, "area_km2"][0] == pytest.approx((MAPS[2020].sum() + 200) / 100, rel=1e-2)


def test_committed_land_is_certain_on_time_and_counted(base, work, log):
    sites = vector(
        "sites.gpkg", [block(50, 70, 58, 80), block(30, 80, 35, 90), block(0, 80, 5, 90)], due=[2022, 0, 2050]
    )
    chance, result, year = maps_of(base["output"], committed=sites, committed_year_field="due", feedback=log)
    dated, undated, late = cells(50, 70, 58, 80), cells(30, 80, 35, 90), cells(0, 80, 5, 90)
    assert (chance[dated | undated] == 1).all() and (chance[late] < 1).all() and said(log.warnings, "only after 2040")
    assert year[dated].min() > 2020 and year[dated].max() == 2022
    assert year[undated].max() <= year[(result == 2) & ~dated & ~undated].min()
    assert chance[OPEN].sum() == pytest.approx(base["built_cells"], rel=1e-4) == (result == 2).sum()


def test_committed_land_warns_of_excess_and_of_excluded_land(base, work, log):
    site = cells(10, 10, 30, 40)
    chance, result, _ = maps_of(base["output"], committed=raster("c.tif", site), new_cells=50, feedback=log)
    assert np.array_equal(result == 2, site) and np.array_equal(chance > 0, site)
    assert said(log.warnings, "exceeds the amount") and said(log.warnings, "lies on excluded land")


def test_each_zone_keeps_its_amount(work):
    zones = vector("zones.gpkg", [block(0, 0, 60, 45), block(0, 45, 60, 90)])
    first = urban_growth.forecast(urban=write_history(MAPS), zones=zones, result="r.tif", output="m.json")
    site = vector("site.gpkg", [block(50, 40, 55, 50)])
    chance, result, _ = maps_of("m.json", committed=site, incentives=raster("i.tif", INSIDE), new_cells=400)
    west = (read(first["result"])[:, :45] == 2).sum()
    assert first["built_cells"] == 400 and (result[:, :45] == 2).sum() == west
    assert chance[:, :45].clip(0).sum() == pytest.approx(west, rel=1e-4)


def test_a_stated_pull_fades_to_nothing_at_its_reach(base, work):
    road, distance = vector("new.gpkg", [line(60)]), np.abs(np.indices(SHAPE)[1] - 60)
    chance, *_ = maps_of(base["output"], roads=road, road_pull=4, pull_reach=800)
    found = multiples(chance, base, REST & (distance >= 8))
    for away, expected in ((0, 4), (4, 2), (8, 1), (20, 1)):
        assert found[OPEN & (distance == away)] == pytest.approx(expected, rel=1e-2)
    chance, *_ = maps_of(base["output"], stations=vector("s.gpkg", [Point(at(58.5, 88.5))]), station_pull=9)
    assert multiples(chance, base)[58, 88] == pytest.approx(9, rel=1e-3)


def test_a_planned_road_of_the_first_run_takes_its_stated_pull(work):
    study = {"urban": write_history(MAPS), "roads": vector("new.gpkg", [line(60)]), "road_years": "2021"}
    neutral = urban_growth.forecast(**study, road_pull=1, probability="p.tif", output="m.json")
    chance, *_ = maps_of(None, **study, parameters="m.json", road_pull=5)
    assert multiples(chance, neutral)[:, 60][OPEN[:, 60]] == pytest.approx(5, rel=1e-3)


def test_a_road_without_a_pull_changes_only_the_land_near_it(base, work, log):
    chance, *_ = maps_of(base["output"], roads=vector("new.gpkg", [line(80)]), feedback=log)
    far = REST & (np.indices(SHAPE)[1] < 50)
    found = multiples(chance, base, far)
    assert found[far] == pytest.approx(1, rel=1e-4)
    times = np.median(found[:, 80][OPEN[:, 80]])
    assert said(log.warnings + log.assumptions, "Going by past growth", f"{times:.1f} times the odds")


def test_a_baseline_without_roads_gives_a_new_one_the_usual_effect(work, log):
    first = urban_growth.forecast(urban=write_history(MAPS)[-1], new_cells=300, probability="p.tif", output="m.json")
    chance, *_ = maps_of("m.json", roads=vector("new.gpkg", [line(80)]), feedback=log)
    found = multiples(chance, first, REST & (np.indices(SHAPE)[1] < 50))
    usual = (3 ** (1 - np.exp(-100 * distance_to(~OPEN) / 250)))[:, 80][OPEN[:, 80]]
    assert found[:, 80][OPEN[:, 80]] == pytest.approx(usual, rel=0.015), "the town's access is found to within 3%"
    assert said(log.assumptions, "By the usual value", f"{np.median(found[:, 80][OPEN[:, 80]]):.1f} times")


def test_a_pull_goes_by_the_distance_on_the_ground_where_cells_are_sheared():
    grid, marked = replace(Grid.blank((21, 21), 100), skew=0.5), np.zeros((21, 21), bool)
    marked[10, 10] = True
    assert distance_in_metres(marked, grid) == pytest.approx(grid.distance(*np.indices((21, 21)) - 10), rel=0.06)


def test_more_growth_only_adds_to_less(base):
    (less, few, _), (more, many, _) = (maps_of(base["output"], new_cells=count) for count in (100, 900))
    assert (more >= less).all() and (many >= few).all() and (many == 2).sum() == 900


def test_the_outputs_name_the_run_and_show_its_changes(base, area):
    name = "=Belt <b>"
    layers = {
        "excluded": area,
        "incentives": vector("i.gpkg", [block(0, 70, 10, 90)]),
        "committed": vector("c.gpkg", [block(55, 70, 60, 75)]),
        "stations": vector("s.gpkg", [Point(at(58.5, 88.5))]),
    }
    outputs = {"probability": "p.tif", "changes": "c.tif", "statistics": "s.csv", "report": "r.html"}
    urban_growth.forecast(baseline=base["output"], name=name, runs=2, **layers, **outputs)
    places = (INSIDE, cells(0, 70, 10, 90), cells(55, 70, 60, 75), cells(58, 88, 59, 89), cells(*PARK))
    assert [set(read("c.tif")[place]) for place in places] == [{1}, {2}, {3}, {4}, {255}]
    new = run_tags.read_setting(Source.parse("p.tif")) ^ run_tags.read_setting(Source.parse(base["probability"]))
    assert new[30, 40] == run_tags.EXCLUDED and new[58, 88] == run_tags.STATION and new[5, 5] == 0
    assert run_tags.read_tag(Source.parse("c.tif"), run_tags.NAME_TAG) == name and {
        row["name"] for row in read_rows("s.csv")
    } == {f"'{name}"}
    with rasterio.open("p.tif") as dataset:
        assert run_tags.SETTING_TAG not in dataset.tags()
    page = Path("r.html").read_text(encoding="utf-8")
    stated = page[page.index("Your assumptions") : page.index("What comes from the model")]
    assert "=Belt &lt;b&gt;" in page and name not in page and "uses" in page[page.index("Inherited from") :]
    assert all(word in stated for word in ("Excluded land", "3 times the odds on", "Committed land", "New station"))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"incentive_field": "none"}, "area has no field none"),
        ({"incentive_field": "due"}, "area holds 2022, which is not a strength"),
        ({"incentive_years": "2030,2035"}, "lists 2 years for 1 layers"),
    ],
)
def test_bad_incentives_are_refused(base, area, options, message):
    with pytest.raises(UserError, match=message):
        maps_of(base["output"], incentives=area, **options)


def test_what_cannot_apply_is_reported(base, area, log):
    idle = {"excluded": area, "excluded_years": 2050, "cell_size": 200, "land_per_head": 90, "changes": "c.tif"}
    chance, *_ = maps_of(base["output"], **idle, feedback=log)
    assert np.array_equal(chance, read(base["probability"])) and not Path("c.tif").exists()
    for words in (
        "after the end year",
        "(CELL_SIZE) has no effect",
        "(LAND_PER_HEAD) has no",
        "(CHANGES) is not written",
    ):
        assert said(log.warnings, words)
