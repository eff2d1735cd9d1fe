"""Each layer has one date, however it is given, and nothing later than a year reaches a test or fit up to it."""

import json
from pathlib import Path

import numpy as np
import pytest
import rasterio
from histories import grown, hills, villages, write_history
from maps import TRANSFORM, at, block, raster, read, said, vector
from rasterio import Affine
from scipy import ndimage
from shapely.geometry import LineString, Point

import urban_growth
from urban_growth import UserError
from urban_growth.core.io.outputs.credits import credit_geopackage, dated_credit

SHAPE = (50, 60)
MAPS = grown(villages(SHAPE, 10), (2000, 2010, 2020), 160)
OPEN, NEW = ~MAPS[2020], MAPS[2020] & ~MAPS[2000]
OPTIONS = {
    "roads": "road_years",
    "excluded": "excluded_years",
    "drivers": "driver_years",
    "land_cover": "land_cover_year",
    "incentives": "incentive_years",
    "committed": "committed_years",
    "stations": "station_years",
}
FITTED = ("members", "mix")


@pytest.fixture(scope="module")
def urban(tmp_path_factory):
    return write_history(MAPS, tmp_path_factory.mktemp("town"))


def east_by(columns):
    return Affine(100, 0, TRANSFORM.c + 100 * columns, 0, -100, TRANSFORM.f)


def forecast(urban, **layers):
    """The default forecast: what it returns, its model file, and its probability."""
    done = urban_growth.forecast(urban=urban, end_year=2040, **layers, output="m.json", probability="p.tif")
    return done, json.loads(Path("m.json").read_text()), read("p.tif")


@pytest.fixture(scope="module")
def plain(urban):
    return urban_growth.forecast(urban=urban, end_year=2040, output=True)["output"]


def layer(role, name, seed=0):
    """With seed 0 it gives the growth away, as far as its role can. With another, it is a random pattern."""
    random = np.random.default_rng(seed)
    shown = NEW if seed == 0 else hills(SHAPE, seed) > random.uniform(0.6, 0.8)
    if role == "stations":
        return vector(f"{name}.gpkg", [Point(at(*random.uniform(1, 49, 2))) for _ in range(3)])
    cells = {
        "excluded": ~shown & OPEN & (hills(SHAPE, 9) > 0.4),
        "land_cover": 1 + shown,
        "committed": hills(SHAPE, seed) > 0.85,
    }
    return raster(f"{name}.tif", cells.get(role, shown).astype("uint8"))


def by_name(role, year, seed):
    return {role: layer(role, f"layer_{year}", seed)}


def by_option(role, year, seed):
    return {role: layer(role, "layer", seed), OPTIONS[role]: year}


def by_option_over_name(role, year, seed):
    return {role: layer(role, "layer_1995", seed), OPTIONS[role]: str(year)}


def by_tag(role, year, seed):
    with rasterio.open(path := layer(role, "tagged", seed), "r+") as file:
        file.update_tags(URBAN_GROWTH_YEAR=year)
    return {role: path}


def by_field(role, year, seed):
    lines = [LineString([at(*pair[:2]), at(*pair[2:])]) for pair in np.random.default_rng(seed).uniform(1, 49, (3, 4))]
    return {role: vector("lines.gpkg", lines, opens=[year] * 3), "road_year_field": "opens"}


WAYS = [(role, way) for role in OPTIONS for way in (by_name, by_option, by_option_over_name, by_tag)]
WAYS = [pair for pair in WAYS if pair != ("stations", by_tag)] + [("roads", by_field)]


@pytest.mark.parametrize(("role", "way"), WAYS, ids=lambda one: getattr(one, "__name__", one))
def test_what_is_later_than_a_year_changes_nothing_tested_or_fitted_up_to_it(role, way, urban, plain, work):
    """The test starts in 2010, and the last map is of 2020."""
    random = np.random.default_rng([*role.encode(), *way.__name__.encode()])
    for seed, first, last in ((0, 2011, 2020), (0, 2021, 2039), (int(random.integers(1, 99)), 2011, 2039)):
        year = int(random.integers(first, last + 1))
        _, model, _ = forecast(urban, **way(role, year, seed))
        assert {**model["skill"], "held_back": []} == plain["skill"], year
        assert year <= 2020 or [model[key] for key in FITTED] == [plain[key] for key in FITTED], year


@pytest.mark.parametrize("role", ["roads", "excluded", "drivers", "land_cover"])
@pytest.mark.parametrize(("year", "changed"), [(0, "skill"), (2010, "skill"), (2020, "members")])
def test_what_is_not_later_is_used(role, year, changed, urban, plain, work):
    assert forecast(urban, **by_option(role, year, 3))[1][changed] != plain[changed]


def test_later_roads_do_not_rescale_or_replace_earlier_ones_in_a_fit(urban, work):
    old = raster("roads_2000.tif", 2 * (np.indices(SHAPE)[0] % 9 == 0))
    _, alone, before = forecast(urban, roads=old)
    _, both, after = forecast(urban, roads=[old, raster("roads_2045.tif", 90 * NEW)])
    assert [both[key] for key in FITTED] == [alone[key] for key in FITTED] and np.array_equal(before, after)


@pytest.mark.parametrize("way", ["names", "years", "year_built"])
def test_urban_maps_after_the_start_year_change_nothing(way, urban, plain, work):
    later = grown(MAPS[2020], (2020, 2024), 300, seed=4)[2024]
    given = {
        "names": {"urban": [*urban, raster("town_2024.tif", later)]},
        "years": {"urban": [*urban, raster("last.tif", later)], "years": "2000,2010,2020,2024"},
        "year_built": {"urban": raster("built.tif", np.select([*MAPS.values(), later], [*MAPS, 2024]))},
    }[way]
    _, model, _ = forecast(**given, start_year=2020)
    assert [model[key] for key in ("skill", *FITTED)] == [plain[key] for key in ("skill", *FITTED)]


@pytest.mark.parametrize("role", OPTIONS)
@pytest.mark.parametrize("year", [2005, 2015, 2030])
def test_a_year_in_a_name_means_what_it_does_in_the_option(role, year, urban, work):
    (named, _, one), (stated, _, other) = (forecast(urban, **way(role, year, 3)) for way in (by_name, by_option))
    assert np.array_equal(one, other) and named["placed"] == stated["placed"]


@pytest.mark.parametrize("role", ["roads", "excluded", "incentives", "committed", "stations"])
def test_and_so_it_does_in_a_scenario(role, plain, work):
    def maps(**layers):
        done = urban_growth.forecast(baseline=plain, **layers, probability=True, year=True)
        return np.nan_to_num([np.asarray(done[name]) for name in ("probability", "year")])

    named, stated, undated = (
        maps(**by_name(role, 2024, 3)),
        maps(**by_option(role, 2024, 3)),
        maps(**by_option(role, 0, 3)),
    )
    assert np.array_equal(named, stated) and (role == "committed" or not np.array_equal(named, undated))


@pytest.mark.parametrize("role", ["roads", "excluded", "drivers", "land_cover"])
@pytest.mark.parametrize("way", [by_name, by_option])
def test_calibrate_and_hindcast_leave_out_what_is_later(role, way, urban, work, log):
    def learned(**layers):
        fit = urban_growth.calibrate(urban=urban, model="suitability", **layers, output=True, feedback=log)["output"]
        return fit["learned"], urban_growth.hindcast(urban=urban, models="forecast", **layers)["placed"]

    assert learned(**way(role, 2021, 0)) == learned()
    assert said(log.warnings, "after the last urban map (2020)", "layer", OPTIONS[role].upper())


@pytest.mark.parametrize("role", ["dem", "slope"])
def test_terrain_is_timeless_whatever_its_name(role, urban, plain, work):
    skills = [
        forecast(urban, **{role: raster(f"{name}.tif", 40 * hills(SHAPE))})[1]["skill"] for name in ("a", "a_2026")
    ]
    assert skills[0] == skills[1] != plain["skill"] and "unchecked" not in skills[0]


LAKE = OPEN & (hills(SHAPE, 5) > 0.55)


@pytest.mark.parametrize(
    ("name", "values", "timeless"),
    [
        ("water_2021", None, True),
        ("Lakes and rivers 2030", None, True),
        ("Gewässer_2021", None, True),
        ("ESA_WorldCover_10m_2021_v200", "80", True),
        ("ESA_WorldCover_10m_2021_v200", "80,90", False),
        ("water_protection_zone_2021", None, False),
        ("new_lake_2030", None, False),
        ("watershed_2021", None, False),
        ("sea_level_rise_2030", None, False),
    ],
)
def test_permanent_water_is_timeless_whatever_its_name(name, values, timeless, urban, work):
    cells = np.where(LAKE, 80, np.where(OPEN, 30, 50)) if values else LAKE
    given = {"excluded": raster(f"{name}.tif", cells), "excluded_values": values}
    (_, model, chance), (_, stated, _) = forecast(urban, **given), forecast(urban, **given, excluded_years=0)
    assert (model["skill"] == stated["skill"]) == timeless and not (timeless and chance[LAKE].any())


def test_the_naive_rules_do_not_lose_by_building_on_water(work):
    """The town grows by the nearest rule, which only a rule that knows the water can match."""
    random = np.random.default_rng(0)
    water = ndimage.gaussian_filter(random.normal(size=(120, 120)), 5) > 0.005
    maps = [ndimage.binary_dilation(random.random(water.shape) < 0.005, iterations=3) & ~water]
    for _ in range(2):
        far = ndimage.distance_transform_edt(~maps[-1]) + random.random(water.shape) / 1000 + 1000 * (water | maps[-1])
        maps.append(maps[-1] | (far < np.sort(far, axis=None)[500]))
    given = {"urban": write_history(dict(zip(MAPS, maps))), "excluded": raster("water_2021.tif", water)}
    for done in (urban_growth.forecast(**given), urban_growth.hindcast(**given, models="forecast")):
        assert done["verdict"] != "better" and done["naive_figure_of_merit"] > 0.8


@pytest.mark.parametrize("role", ["roads", "excluded", "drivers", "land_cover"])
def test_a_layer_without_a_date_never_earns_a_better(role, urban, plain, work):
    """Resistance is graded, as the naive rules would gain as much as the models from land that is wholly closed."""
    leak = raster("layer.tif", 99 * ~NEW) if role == "excluded" else layer(role, "layer")
    assert forecast(urban, **{role: leak, OPTIONS[role]: 0})[0]["verdict"] == "better"
    done, model, _ = forecast(urban, **{role: leak})
    assert done["verdict"] != "better" and model["skill"]["figures"] == plain["skill"]["figures"]
    assert urban_growth.forecast(baseline="m.json")["statement"] == done["statement"]


def test_a_name_that_postpones_an_exclusion_is_pointed_out(urban, work, log):
    parks = vector("parks_2030.gpkg", [block(0, 0, 25, 60)])
    assert forecast(urban, excluded=parks, feedback=log)[2][:25].max() > 0
    assert said(log.warnings, "By its name, parks_2030 applies only from 2030", "give 2020 in", "EXCLUDED_YEARS")
    assert forecast(urban, excluded=parks, excluded_years=2020)[2][:25].max() == 0


def test_so_are_roads_that_open_too_late_and_water_that_is_dated_in_the_future(urban, work, log):
    forecast(urban, roads=layer("roads", "roads_2040", 3), excluded=raster("lake_2090.tif", LAKE), feedback=log)
    assert said(log.warnings, "By its name, roads_2040 opens only in 2040", "give 2020 in Road years")
    assert said(log.warnings, "lake_2090 is taken as permanent water", "give 2090", "EXCLUDED_YEARS")


def test_land_that_was_already_protected_is_closed_from_the_start_but_not_in_the_fit(urban, plain, work):
    """It was downloaded, or its entry in the option is empty."""
    credit = dated_credit("OpenStreetMap.")
    downloaded = vector(f"protected_{credit[-11:-7]}.gpkg", [block(0, 0, 25, 60)])
    credit_geopackage(Path(downloaded), credit)
    both = [vector("parks_2024.gpkg", [block(0, 0, 25, 60)]), vector("belt.gpkg", [block(45, 0, 50, 9)])]
    for layers in ({"excluded": downloaded}, {"excluded": both, "excluded_years": ",2035"}):
        _, model, chance = forecast(urban, **layers)
        assert chance[:25].max() == 0 and model["members"] == plain["members"]


@pytest.mark.parametrize(
    ("name", "crs"), [("parks_2056", 2056), ("parks_2154", 32618), ("parks_EPSG2056", 32618), ("buffer_2050m", 32618)]
)
def test_a_code_or_a_distance_in_a_name_is_no_year(name, crs, work):
    urban = [raster(f"town_{year}.tif", cells, crs=f"EPSG:{crs}") for year, cells in MAPS.items()]
    assert not forecast(urban, excluded=raster(f"{name}.tif", LAKE, crs=f"EPSG:{crs}"))[2][LAKE].any()


def test_a_simulation_starts_with_its_only_roads_and_all_its_excluded_land(urban, work):
    def result(suffix):
        layers = {role: layer(role, role + suffix, 3) for role in ("roads", "excluded")}
        return np.asarray(urban_growth.gravity(urban=urban[-1], **layers, new_cells=99, runs=2, result=True)["result"])

    assert np.array_equal(result("_2026"), result(""))


def test_a_stored_model_may_be_given_later_drivers(urban, work):
    _, _, chance = forecast(urban, drivers=layer("drivers", "soil_2000", 3))
    Path("m.json").rename("fitted.json")
    assert np.array_equal(
        forecast(urban, parameters="fitted.json", drivers=layer("drivers", "soil_2025", 3))[2], chance
    )
    assert np.array_equal(
        np.nan_to_num(urban_growth.forecast(baseline="m.json", probability=True)["probability"])[OPEN], chance[OPEN]
    )


@pytest.mark.parametrize("role", ["roads", "excluded", "drivers", "incentives", "committed"])
def test_adjoining_rasters_with_their_own_years_are_separate_layers(role, urban, work):
    """The first two share a year, and so are tiles of one layer."""
    cells, years = hills(SHAPE, 2) > 0.7, (2003, 2003, 2008) if role == "drivers" else (2024, 2024, 2034)
    phases = [raster(f"phase_{k + 1}.tif", cells[:, 20 * k : 20 * k + 20], east_by(20 * k)) for k in range(3)]
    apart = [
        raster("early.tif", cells[:, :40]),
        raster("late.tif", cells[:, 40:], east_by(40)),
    ]
    one, other = (
        forecast(urban, **{role: phases, OPTIONS[role]: years}),
        forecast(urban, **{role: apart, OPTIONS[role]: years[1:]}),
    )
    assert np.array_equal(one[2], other[2])


def test_years_that_do_not_match_the_layers_are_refused(urban, work):
    with pytest.raises(UserError, match=r"Driver years \(DRIVER_YEARS\) lists 2 years for 1 layers"):
        forecast(urban, drivers=layer("drivers", "soil"), driver_years="2000,0")
    with pytest.raises(UserError, match=r"\(LAND_COVER_YEAR\) holds 'soon', which is not a year"):
        forecast(urban, land_cover=layer("land_cover", "cover"), land_cover_year="soon")
