"""Each layer is checked against its role and the town's history. Cells are hectares."""

import json
from pathlib import Path

import numpy as np
import pytest
from histories import hills, write_history
from maps import at, block, raster, read, said, vector
from scipy import ndimage
from shapely.geometry import LineString

import urban_growth
from urban_growth import Feedback, UserError
from urban_growth.core.framework.findings import names_layer
from urban_growth.core.framework.phrases import area_text

pytestmark = pytest.mark.usefixtures("work")
ROW, COLUMN = np.indices((70, 90))
REACH = np.hypot(ROW - 33, COLUMN - 48) + (ROW * 7 + COLUMN * 13) % 3
TOWN = {2000: REACH < 10, 2010: REACH < 13, 2020: REACH < 16}
NOW, LAKE = TOWN[2020], COLUMN < 12
RELIEF = hills(ROW.shape).astype("float32")
DISTANCE = (100 * ndimage.distance_transform_edt(~((ROW == 60) | (COLUMN == 5)))).astype("float32")
CLASSES = np.select([NOW, LAKE, RELIEF > 0.6], [7, 2, 11], 4)


@pytest.fixture
def town():
    return write_history(TOWN)


def prepared(urban, **layers):
    log = Feedback()
    done = urban_growth.prepare(urban=urban, feedback=log, **layers)
    return done, {one["kind"]: one for one in json.loads(done["findings"])}, log


def test_sound_layers_get_no_finding(town):
    done, found, log = prepared(
        town,
        dem=raster("dem.tif", 200 + 90 * RELIEF),
        roads=[raster("roads.tif", ROW % 20 == 3), vector("lanes.gpkg", [LineString([at(0, 0), at(70, 90)])])],
        excluded=[raster("lake.tif", LAKE), raster("cost.tif", np.rint(100 * REACH / REACH.max()).astype("uint8"))],
        area=vector("county.gpkg", [block(0, 0, 70, 80)]),
    )
    assert (found, log.warnings, done["findings"]) == ({}, [], "[]")


def test_the_demo_gets_no_finding(demo):
    layers = {
        "dem": demo / "dem.tif",
        "roads": demo / "roads.gpkg",
        "excluded": [demo / "parks.gpkg", demo / "river.gpkg"],
    }
    assert prepared(sorted(demo.glob("urban_*.tif")), **layers)[1] == {}


NONSENSE = {
    "a constraint in which 1 may change": ("excluded", lambda: ~LAKE, "excludes_the_town", {"excluded_values": "1"}),
    "a whole mask": ("excluded", lambda: LAKE | True, "excludes_everything", {"excluded_values": "1"}),
    "a distance as a mask": ("excluded", lambda: DISTANCE, "surface_as_mask", {"excluded_values": "<100"}),
    "a distance as roads": ("roads", lambda: DISTANCE, "surface_as_roads", {"road_values": ">0"}),
    "classes as roads": ("roads", lambda: CLASSES, "roads_everywhere", {"road_values": "4"}),
    "a distance as heights": ("dem", lambda: DISTANCE, "heights_unreal", {"dem_unit": "metres"}),
    "heights as slopes": ("slope", lambda: 300 + 50 * RELIEF, "slopes_unreal", {"confirmed": "*"}),
}


@pytest.mark.parametrize(("role", "values", "kind", "way"), NONSENSE.values(), ids=NONSENSE)
def test_nonsense_stops_and_its_option_goes_on(town, role, values, kind, way):
    layer = {role: raster("my layer.tif", values())}
    with pytest.raises(UserError) as refusal:
        urban_growth.prepare(urban=town, output_folder="out", **layer)
    assert said([str(refusal.value)], "my layer", "km²", f"({next(iter(way)).upper()})") and not Path("out").exists()
    assert prepared(town, **layer, **way)[0]["urban_cells"] == NOW.sum()
    _, found, log = prepared(town, **layer, confirmed="other, My Layer.tif")
    assert found[kind]["weight"] == "trifle" and not log.warnings


@pytest.mark.parametrize("tool", ["forecast", "hindcast", "suitability", "gravity", "sleuth", "dla", "calibrate"])
def test_every_tool_stops_at_a_reversed_mask(town, tool):
    urban, more = (
        (town[-1] if tool in ("gravity", "sleuth", "dla") else town),
        {"model": "gravity"} if tool == "calibrate" else {},
    )
    with pytest.raises(UserError, match=r"may_change forbids .* set Excluded values \(EXCLUDED_VALUES\) to 0"):
        getattr(urban_growth, tool)(urban=urban, excluded=raster("may_change.tif", ~LAKE), **more)


def test_a_reversed_mask_is_read_rightly_with_its_option(town):
    done, found, _ = prepared(town, excluded=raster("may_change.tif", ~LAKE), excluded_values="0")
    assert done["buildable_km2"] == pytest.approx((~LAKE & ~NOW).sum() / 100, rel=0.002) and not found


DOUBTS = {
    "a mask that has the town too": ("excluded", lambda: LAKE | NOW, "excludes_the_town", "warning"),
    "all closed but a site by the town": (
        "excluded",
        lambda: NOW | (REACH > 21) | (ROW < 33),
        "excludes_the_town",
        "warning",
    ),
    "a constraint that spares the town": ("excluded", lambda: ~LAKE & ~NOW, "excludes_where_towns_grow", "serious"),
    "an empty mask": ("excluded", lambda: LAKE & False, "excludes_nothing", "warning"),
    "classes as resistance": ("excluded", lambda: CLASSES, "classes_as_resistance", "warning"),
    "slopes as resistance": ("excluded", lambda: 40 * RELIEF, "surface_as_mask", "warning"),
    "a lake as roads": ("roads", lambda: LAKE, "roads_are_solid", "warning"),
    "heights from 0 to 1": ("dem", lambda: RELIEF, "heights_scaled", "serious"),
    "heights from 0 to 255": ("dem", lambda: np.rint(RELIEF * 255).astype("uint8"), "heights_scaled", "warning"),
    "heights above any town": ("dem", lambda: 7000 + RELIEF, "heights_unreal", "serious"),
    "classes as heights": ("dem", lambda: CLASSES, "not_heights", "warning"),
    "a scaled distance as heights": ("dem", lambda: DISTANCE / 37, "not_heights", "warning"),
    "people as heights": ("dem", lambda: NOW * (5 + 9 * RELIEF), "not_heights", "warning"),
    "slopes from 0 to 1": ("slope", lambda: RELIEF, "not_slopes", "warning"),
    "a mask as slopes": ("slope", lambda: LAKE, "not_slopes", "warning"),
    "low heights as slopes": ("slope", lambda: 30 + 40 * RELIEF, "slopes_unreal", "serious"),
    "the town as the study area": ("area", lambda: NOW, "area_is_town", "serious"),
    "streets as the study area": ("area", lambda: ROW % 6 == 3, "area_in_scraps", "warning"),
}


@pytest.mark.parametrize(("role", "values", "kind", "weight"), DOUBTS.values(), ids=DOUBTS)
def test_a_doubt_is_one_warning_and_data(town, role, values, kind, weight):
    _, found, log = prepared(town, **{role: raster("layer.tif", values())})
    assert [(key, one["weight"], one["layer"]) for key, one in found.items()] == [(kind, weight, "layer")]
    assert len(log.warnings) == 1 and log.warnings[0].startswith(found[kind]["evidence"])
    assert f"({found[kind]['option']})" in log.warnings[0]


def test_the_evidence_is_measured(town):
    finding = prepared(town, excluded=raster("mask.tif", LAKE | NOW))[1]["excludes_the_town"]
    assert (
        finding["km2"] == pytest.approx(NOW.sum() / 100, rel=0.002) and "100% of its past growth" in finding["evidence"]
    )


@pytest.mark.parametrize("closed", [REACH > 20, (REACH >= 16) & (REACH < 24)], ids=["growth boundary", "belt"])
def test_a_plan_that_hems_the_town_in_is_sound(town, closed):
    assert not prepared(town, excluded=raster("plan.tif", closed))[1]


def test_polygons_of_the_whole_district_are_no_excluded_land_and_no_roads(town):
    district = vector("district.gpkg", [block(0, 0, 70, 88)])
    for role, words in (("excluded", "give it as Study area"), ("roads", "as road, which is 9")):
        with pytest.raises(UserError, match=words):
            prepared(town, **{role: district})


def test_layers_that_together_leave_nothing(town):
    halves = [raster(f"{name}.tif", ~NOW & (k == ROW % 3)) for k, name in enumerate("abc")]
    assert prepared(town, excluded=halves)[1]["excludes_everything"]["layer"] == "Excluded land (a, b, c)"


@pytest.mark.parametrize(
    ("maps", "kind", "weight"),
    [
        ({2000: NOW, 2010: TOWN[2000]}, "town_halves", "serious"),
        ({2000: NOW, 2010: LAKE}, "town_halves", "serious"),
        ({2018: REACH < 8, 2020: NOW}, "town_triples", "serious"),
        ({2000: NOW, 2010: NOW}, "same_map", "warning"),
        ({2000: NOW, 2010: np.roll(NOW, 3, 0)}, "urban_land_lost", "warning"),
        ({2000: TOWN[2000] | (ROW + COLUMN == 0), 2010: NOW}, "urban_land_lost", "trifle"),
        ({1990: REACH < 8, 2020: NOW}, None, None),
    ],
)
def test_the_change_between_maps(maps, kind, weight):
    _, found, log = prepared(write_history(maps))
    assert {key: one["weight"] for key, one in found.items()} == ({kind: weight} if kind else {})
    assert len(log.warnings) == (weight not in (None, "trifle"))


def test_a_long_series_gets_one_warning_of_each_kind():
    random, files = np.random.default_rng(1), []
    for year in range(2000, 2020):
        values = ((12 + (year - 2000) / 8 > REACH) ^ (random.random(ROW.shape) < 0.03)).astype("int16")
        values[:, :4] = -9999
        files.append(raster(f"town_{year}.tif", values, crs=None if year > 2000 else "EPSG:32618"))
    _, _, log = prepared(files)
    assert len(log.warnings) == 3 and said(log.warnings, "town_2000 holds -9999", "town_2001", "and 15 more")
    assert said(log.warnings, "has no CRS") and said(log.warnings, "Urban land disappears")


@pytest.mark.parametrize(("columns", "warned"), [(1, False), (9, True)])
def test_a_small_gap_is_a_line_in_the_log(town, columns, warned):
    dem = np.where((COLUMN > 70) & (70 + columns >= COLUMN), np.nan, 200 + 90 * RELIEF)
    _, found, log = prepared(town, dem=raster("dem.tif", dem))
    assert said(log.warnings if warned else log.assumptions, "dem covers only part", f"{70 * columns} cells")
    assert bool(log.warnings) == warned and found["uncovered"]["km2"] == pytest.approx(0.7 * columns, rel=0.002)


@pytest.mark.parametrize(
    ("layers", "kind"),
    [
        (lambda: {"drivers": raster("soil.tif", CLASSES), "driver_years": "0"}, "classes_as_driver"),
        (lambda: {"drivers": raster("built.tif", NOW), "driver_years": "0"}, "driver_is_town"),
        (
            lambda: {"land_cover": raster("steep.tif", np.rint(40 * RELIEF)), "land_cover_year": "0"},
            "surface_as_classes",
        ),
        (lambda: {"new_area": 0.05}, "demand_far_from_trend"),
        (lambda: {"new_area": 45, "end_year": 2030}, "demand_far_from_trend"),
    ],
)
def test_what_a_model_learns_from_and_the_demand(town, layers, kind):
    done = urban_growth.suitability(urban=town, runs=1, **layers())
    assert [one["kind"] for one in json.loads(done["findings"])] == [kind]


def test_an_unmet_demand_stands_beside_the_verdict_wherever_that_goes(town):
    closed = raster("boundary.tif", REACH >= 17)
    given = {"urban": town, "excluded": closed, "excluded_years": "2020", "new_area": 3, "end_year": 2030}
    done = urban_growth.forecast(**given, name="Tight", probability="tight.tif", report="report.html")
    short = area_text(3 - (~NOW & (REACH < 17)).sum() / 100)
    assert f"Note that {short} of the demand could not be met." in done["statement"]
    head = Path("report.html").read_text(encoding="utf-8").partition('<div class="figures">')[0]
    assert "These figures may mislead" in head and f"{short} of 3 km² is short" in head
    urban_growth.forecast(urban=town, new_area=3, end_year=2030, probability="free.tif")
    compared = urban_growth.compare(probabilities=["free.tif", "tight.tif"], report="both.html")
    assert [one["layer"] for one in json.loads(compared["findings"])] == ["Tight"]
    assert "In Tight: The demand was not met" in Path("both.html").read_text(encoding="utf-8")


def test_a_scenario_is_checked_and_inherits_what_was_confirmed(town, log):
    reversed_mask = raster("may_change.tif", ~LAKE)
    urban_growth.forecast(urban=town, end_year=2025, output="plain.json")
    with pytest.raises(UserError, match="may_change forbids"):
        urban_growth.forecast(baseline="plain.json", excluded=reversed_mask)
    urban_growth.forecast(baseline="plain.json", excluded=reversed_mask, confirmed="may_change", output="odd.json")
    urban_growth.forecast(baseline="odd.json", new_area=1, result="odd.tif", feedback=log)
    assert not said(log.warnings, "may_change") and (read("odd.tif")[~LAKE] < 2).all()
    study = json.loads(Path("odd.json").read_text(encoding="utf-8"))
    del study["study"]["added"][0]["CONFIRMED"]  # as in a study of version 0.3, which must still open
    Path("old.json").write_text(json.dumps(study), encoding="utf-8")
    assert "serious doubt about may_change" in urban_growth.forecast(baseline="old.json", new_area=1)["statement"]


def test_only_committed_land_may_be_left_open(town):
    site = (ROW < 5) & (COLUMN < 10)
    layers = {"excluded": raster("all.tif", site | True), "committed": raster("site.tif", site)}
    urban_growth.forecast(urban=town, output="study.json")
    assert urban_growth.forecast(baseline="study.json", new_cells=50, **layers)["built_cells"] == 50


@pytest.mark.parametrize(
    ("text", "found"),
    [("*", True), ("a, Parks, East;b", True), ("C:\\gis\\parks, east.shp", True), ("parks", False), ("", False)],
)
def test_a_layer_is_confirmed_by_its_whole_name(text, found):
    assert names_layer(text, "parks, east") == found


def test_areas_have_three_figures():
    areas = (0, 0.0009, 0.9, 1.7784, 99.96, 100, 1234.5)
    assert [area_text(km2)[:-4] for km2 in areas] == ["0", "0.0009", "0.9", "1.78", "100", "100", "1,234"]
