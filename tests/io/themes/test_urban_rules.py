"""Classes by name, several dates in one layer, projections, flags, and the blank around a clip."""

import numpy as np
import pytest
import rasterio
from maps import block, raster, read, said, town, vector

import urban_growth
from urban_growth import UserError
from urban_growth.core.io.raster.value_rules import ValueRule

pytestmark = pytest.mark.usefixtures("work")
NAMES = {1: "Forest", 2: "Developed, Open Space", 3: "Built-up", 4: "建设用地", 5: "5 - Área Urbana", 6: "#dc1414"}
REACH = np.hypot(*(np.mgrid[:40, :50] - np.array([19.5, 24.5])[:, None, None]))
DISCS = [radius > REACH for radius in (4, 6, 8)]
SIZES = [int(disc.sum()) for disc in DISCS]


def prepare(urban, **options):
    return urban_growth.prepare(urban=urban, output_folder="out", **options)


def sizes(*years):
    return [int((read(f"out/urban_{year}.tif") == 1).sum()) for year in years]


def stack(names, maps=DISCS):
    path = raster("stack.tif", np.array(maps), photometric="MINISBLACK")
    with rasterio.open(path, "r+") as file:
        for band, name in enumerate(names, 1):
            file.set_band_description(band, name)
    return path


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("BUILT UP", [3]),
        ("forest, Developed, open space,6", [1, 2, 6]),
        ("建设用地，Forest", [1, 4]),
        ("area urbana", [5]),
        ("#DC1414; <2", [1, 6]),
        ("'Built-up', 5 - 6", [3, 5, 6]),
    ],
)
def test_classes_by_name(text, codes):
    values = np.arange(1, 7)
    assert values[ValueRule(text, "Values", NAMES).matches(values)].tolist() == codes


def test_an_unknown_name_lists_the_known_ones():
    with pytest.raises(UserError, match=r"'Town'.*1 Forest; 2 Developed, Open Space"):
        ValueRule("Forest,Town", "Values", NAMES)


def test_a_palettes_colour_names_its_class():
    path = raster("map.tif", np.where(town(), 3, 1).astype("uint8"))
    with rasterio.open(path, "r+") as file:
        file.write_colormap(1, {1: (0, 99, 0), 3: (220, 20, 20)})
    assert prepare(path, urban_values="#DC1414")["urban_cells"] == 115


def test_a_rule_for_each_layer_follows_the_order_given():
    layers = [raster("b_2010.tif", np.where(DISCS[1], 1, 2)), raster("a_2000.tif", np.where(DISCS[0], 2, 1))]
    prepare(layers, urban_values="1|2")
    assert sizes(2000, 2010) == SIZES[:2]
    with pytest.raises(UserError, match=r"3 rules.*2 urban layers"):
        prepare(layers, urban_values="1|2|3")


def test_a_rule_for_each_date_of_an_index():
    index = raster("index.tif", np.select(DISCS, [22, 12, 2]))
    prepare(index, years="2000,2010,2020", urban_values=">=22|>=12|>=2")
    assert sizes(2000, 2010, 2020) == SIZES
    with pytest.raises(UserError, match="YEARS"):
        prepare(index, urban_values=">=22|>=12|>=2")
    found = urban_growth.validate(
        start=index, observed=index, simulated=raster("s.tif", DISCS[1]), urban_values=">=22|>=2", simulated_values="1"
    )
    assert (found["hits"], found["misses"]) == (SIZES[1] - SIZES[0], SIZES[2] - SIZES[1])


@pytest.mark.parametrize("compare", ["series", "separate"])
def test_measuring_gives_each_polygon_layer_its_rule(compare):
    shapes = [block(0, 0, 10, 10), block(20, 20, 40, 40)]
    layers = [vector(f"use_{year}.gpkg", shapes, use=["a", "b"]) for year in (2000, 2010)]
    options = {"urban": layers, "urban_field": "use", "compare": compare, "cell_size": 100}
    tables = [urban_growth.clusters(**options, urban_values=rules, table=True)["table"] for rules in ("a|a,b", "a,b|a")]
    areas = [table.value[table.measure == "urban_km2"].round(1).tolist() for table in tables]
    assert areas == [[1, 5], [5, 1]]


@pytest.mark.parametrize(
    ("names", "options"),
    [
        (["classification_2000", "classification_2010", "classification_2020"], {}),
        (["2000-07-01", "2010-07-01", "2020-07-01"], {}),
        ([], {"years": "2000,2010,2020"}),
    ],
)
def test_a_band_for_each_year(names, options, log):
    prepare(stack(names), feedback=log, **options)
    assert sizes(2000, 2010, 2020) == SIZES
    assert not log.warnings


def test_years_choose_among_named_bands(log):
    path = stack(["y2000", "y2010", "y2020"])
    assert prepare(path, years="2000,2010")["urban_cells"] == SIZES[1]
    with pytest.raises(UserError, match="no band for 2005"):
        prepare(path, years="2005,2010")
    found = urban_growth.validate(start=path, observed=path, simulated=path, start_year=2010, end_year=2020)
    assert found["hits"] == SIZES[2] - SIZES[1]
    assert set(urban_growth.clusters(urban=path, table=True, feedback=log)["table"]["map"]) >= {"2000", "2010", "2020"}
    assert not said(log.warnings, "bands")


def test_bands_that_are_not_years_are_still_asked_about(log):
    assert prepare(stack(["ndvi_2000", "built_2010", "water_2020"]), feedback=log)["urban_cells"] == SIZES[0]
    assert said(log.warnings, "3 bands")


@pytest.mark.parametrize("kind", ["year built", "stack", "list"])
def test_the_future_is_history_only_on_request(kind, log):
    years = 2000, 2010, 2150
    urban = {
        "year built": lambda: raster("built.tif", np.select(DISCS, years)),
        "stack": lambda: stack([f"y{year}" for year in years]),
        "list": lambda: [raster(f"u_{year}.tif", disc) for year, disc in zip(years, DISCS)],
    }[kind]()
    assert prepare(urban, years="2000,2010,2150", feedback=log)["urban_cells"] == SIZES[2]
    assert not log.warnings
    assert prepare(urban, feedback=log)["urban_cells"] == SIZES[1]
    assert said(log.warnings, "2150", "(YEARS)")


def test_five_yearly_epochs_that_end_2025_2030_are_ghsls(log):
    built = raster("built.tif", np.select(DISCS, [2020, 2025, 2030]))
    urban_growth.gravity(urban=built, new_cells=5, runs=1, result="r.tif", feedback=log)
    assert (read("r.tif") == 1).sum() == SIZES[0]
    assert said(log.warnings, "2025, 2030")
    assert prepare(raster("other.tif", np.select(DISCS, [2015, 2020, 2025])))["urban_cells"] == SIZES[2]


@pytest.mark.parametrize("rule", [">=50", "50-100"])
def test_flags_beside_percentages_are_no_data(rule, log):
    values = np.where(town(), 80, 10)
    values[0], values[-1] = 254, 255
    found = prepare(raster("sealed.tif", values), urban_values=rule, feedback=log)
    assert (found["urban_cells"], round(found["buildable_km2"] * 100)) == (115, 1785)
    assert said(log.warnings, "254 and 255", "100 cells")


def test_values_that_run_on_past_100_are_not_flags(log):
    values = np.where(town(), 254, np.arange(2000).reshape(40, 50) % 120)
    assert prepare(raster("light.tif", values), urban_values=">=150", feedback=log)["urban_cells"] == 115
    assert not log.warnings


@pytest.mark.parametrize(("nodata", "asks", "outside"), [("auto", 1, 0), ("open", 0, 0), ("outside", 0, 1)])
def test_an_untagged_0_around_a_clip(nodata, asks, outside, log):
    clipped = raster("clip.tif", np.select([REACH < 8, REACH < 18], [1, 2]))
    found = prepare(clipped, urban_values="1", urban_nodata=nodata, feedback=log)
    assert round(found["buildable_km2"] * 100) == ((REACH < 18).sum() if outside else 2000) - SIZES[2]
    assert len(log.warnings) == asks == said(log.warnings, "clip", "URBAN_NODATA")


@pytest.mark.parametrize(
    "values",
    [
        town(),
        np.where(town(), 1, np.where(REACH > 28, 2, 0)),
        np.where(town(), 1, np.random.default_rng(1).choice([0, 2, 3], (40, 50))),
    ],
    ids=["mask", "background", "scattered"],
)
def test_a_0_that_is_land_is_not_asked_about(values, log):
    for nodata in ("auto", "outside"):
        found = prepare(raster("map.tif", values), urban_values="1", urban_nodata=nodata, feedback=log)
        assert round(found["buildable_km2"] * 100) == 1885
    assert not said(log.warnings, "clipped")
