"""Transitions, totals and frozen land, as land_change is given them."""

import numpy as np
import pytest
from covers import BUILT, CROPS, FOREST, SHAPE, START, WATER, moved, named, sizes, table, write_maps
from maps import block, raster, read, said, vector

from urban_growth import UserError, land_change

NOW = sizes(START)
EITHER = pytest.mark.parametrize("urban", [None, "Built"])


def run(urban=None, end_year=2030, **more):
    return land_change(
        maps=write_maps(), classes=named(), urban_values=urban, end_year=end_year, result=True, future=True, **more
    )


@EITHER
def test_every_stated_amount_is_met_in_both_maps(work, urban):
    rows = "from,to,cells/*,*,0/Forest,Crops,300/20,10,17/Crops,Built,90/Forest,Built,41/Built,Water,5"
    done = run(urban, transitions=table("t.csv", rows))
    wanted = {(FOREST, CROPS): 300, (CROPS, FOREST): 17, (CROPS, BUILT): 90, (FOREST, BUILT): 41, (BUILT, WATER): 5}
    assert moved(done["result"]) == moved(done["future"]) == wanted
    assert done["short_cells"] == 0 and done["low_km2"] is None


@pytest.mark.parametrize("text", ["area_km2/10,20,1.5", "Area (ha)/10,20,150", "cells,multiple/10,20,150,"])
def test_an_amount_in_any_unit(work, text):
    assert moved(run(transitions=table("t.csv", f"from,to,{text}"))["result"])[FOREST, CROPS] == 150


@EITHER
def test_a_multiple_scales_its_transition(work, urban):
    usual = moved(run(urban)["result"])
    less = moved(run(urban, transitions=table("t.csv", "from,to,multiple/Crops,Built,0.3/Crops,Forest,0"))["result"])
    assert less[CROPS, BUILT] == pytest.approx(0.3 * usual[CROPS, BUILT], abs=1) and (CROPS, FOREST) not in less
    assert less.get((FOREST, BUILT)) == usual.get((FOREST, BUILT))


def test_a_small_multiple_is_a_small_change_to_the_likeliest_map(work):
    usual = run("Built", probability=True)
    less = run("Built", transitions=table("t.csv", "from,to,multiple/Crops,Built,0.9"), probability=True)
    before, after = (np.asarray(one["result"]) == BUILT for one in (usual, less))
    assert not (after & ~before).any() and (before & ~after).sum() == round(0.1 * moved(usual["result"])[CROPS, BUILT])
    chances = [np.asarray(one["probability"])[2][START == CROPS].sum() for one in (usual, less)]
    assert chances[1] == pytest.approx(0.9 * chances[0], abs=1)


@EITHER
def test_a_star_shares_one_amount_and_yields_to_a_narrower_row(work, urban):
    for cover in ("result", "future"):
        found = moved(run(urban, transitions=table("t.csv", "from,to,cells/Forest,*,100"))[cover])
        assert found[FOREST, CROPS] + found.get((FOREST, BUILT), 0) == 100 and found[FOREST, CROPS] > 50
    found = moved(run(urban, transitions=table("t.csv", "from,to,multiple/Forest,Crops,1/Forest,*,0"))["result"])
    assert found[FOREST, CROPS] > 200 and (FOREST, BUILT) not in found


def test_what_has_no_effect_or_gives_way_is_warned_of(work, log):
    rows = "from,to,multiple,cells/Forest,Forest,1.2,/Built,*,1,/Forest,Built,0,/Crops,Built,,300"
    site = raster("site.tif", (START == FOREST) & (np.arange(90) < 3))
    done = run("Built", transitions=table("t.csv", rows), new_cells=100, committed=site, feedback=log)
    assert moved(done["result"])[FOREST, BUILT] == read(site).sum() and moved(done["result"])[CROPS, BUILT] == 300
    for words in ("Land that stays", "multiple of Built to any class", "come to 3 km²", "committed land is Forest"):
        assert said(log.warnings, words)
    run(output="base.json")
    land_change(baseline="base.json", new_area=2, feedback=log)
    assert said(log.warnings, "NEW_AREA", "no effect")


@EITHER
def test_rounded_totals_of_every_class_are_scaled_and_met(work, urban):
    done = run(urban, 2027, demand=table("d.csv", "year,10 (km2),20 (km2),50 (km2),80 (km2)/2030,26,27,7,2.8"))
    assert done["short_cells"] == 0 and "could not be met" not in done["statement"]


def test_a_stated_urban_amount_replaces_that_of_the_baselines_totals(work):
    run("Built", demand=table("d.csv", TOTALS["by class"].format(*WANTED)), output="base.json")
    done = land_change(baseline="base.json", new_cells=30, result=True)
    assert sizes(done["result"])[2] == NOW[2] + 30 and done["short_cells"] == 0


def test_earlier_years_lie_on_the_way(work):
    done = run("Built", 2040, output_folder="out")
    middle = read("out/likeliest_2030.tif")
    assert moved(middle) and not ((middle != START) & (np.asarray(done["result"]) == START)).any()


def test_a_flood_that_drains_is_not_carried_on_in_silence(work, log):
    flooded = START.copy()
    flooded[:, -9:] = WATER
    maps = write_maps({2000: START, 2010: flooded, 2020: START})
    land_change(maps=maps, classes=named(), end_year=2040, feedback=log)
    assert said(log.warnings, "was Water on every map is lost", "TRANSITIONS")
    land_change(maps=write_maps({2000: flooded, 2010: START, 2020: flooded}), classes=named(), feedback=log)
    assert said(log.warnings, "Water goes from 6.3 km²", "the other way")


def test_a_stated_urban_amount_goes_to_the_classes_that_may_be_built_on(work):
    done = run("Built", new_cells=200, transitions=table("t.csv", "from,to,multiple/Crops,Built,0"))
    assert (CROPS, BUILT) not in moved(done["result"]) and sizes(done["result"])[2] == NOW[2] + 200


def test_a_class_that_no_map_has(work, log):
    done = run(transitions=table("t.csv", "from,to,cells/Crops,90,25"), feedback=log)
    assert moved(done["result"])[CROPS, 90] == 25 and said(log.warnings, "No map has the class 90")


@EITHER
def test_an_amount_beyond_its_class_is_named_as_short(work, urban, log):
    done = run(urban, transitions=table("t.csv", f"from,to,cells/Water,Crops,{NOW[3] + 120}"), feedback=log)
    assert done["short_cells"] == 120 and sizes(done["result"])[3] == 0
    assert said(log.warnings, "Water to Crops is 1.2 km² short") and "1.2 km² of the demand" in done["statement"]


WANTED = [NOW[0] - 400, NOW[1] + 130, NOW[2] + 260, NOW[3] + 10]
TOTALS = {
    "by class": "year,Forest,Crops,Built,Water/2030,{},{},{},{}",
    "as PLUS has it": "Year,Type1,Type2,Type3,Type4/2030,{},{},{},{}".replace("e1", "e10").replace("e2", "e20")
    .replace("e3", "e50").replace("e4", "e80"),
    "with remarks": "year,Forest,Crops,Built,Water,remarks/2030,{},{},{},{},agreed",
    "by year": "class,2030/10,{}/20,{}/50,{}/80,{}",
    "long": "year,class,area_ha/2030,Forest,{}/2030,Crops,{}/2030,Built,{}/2030,Water,{}",
}  # fmt: skip


@EITHER
@pytest.mark.parametrize("text", TOTALS.values(), ids=TOTALS)
def test_totals_are_met_to_the_cell(work, urban, text):
    done = run(urban, None, demand=table("d.csv", text.format(*WANTED)))
    assert sizes(done["result"]) == sizes(done["future"]) == WANTED and done["short_cells"] == 0


@EITHER
def test_some_totals_in_each_year(work, urban):
    forest, built = NOW[0] / 100, NOW[2] / 100
    rows = f"year,Forest (km2),Built (km2)/2025,{forest - 1},{built + 0.5}/2040,{forest - 1.5},{built + 3}"
    done = run(urban, 2040, demand=table("d.csv", rows), output_folder="out")
    for cover, change in ((read("out/likeliest_2025.tif"), [-100, 50]), (done["result"], [-150, 300])):
        assert np.subtract(sizes(cover), NOW)[[0, 2]].tolist() == change


@EITHER
def test_a_total_that_frozen_land_prevents_is_named(work, urban, log):
    demand = table("d.csv", f"year,Forest (cells)/2030,{NOW[0] - 200}")
    done = run(urban, demand=demand, frozen=raster("woods.tif", START == FOREST), confirmed="woods", feedback=log)
    assert done["short_cells"] == 200 and said(log.warnings, "Forest is 2 km² over its total")


@EITHER
def test_frozen_land_has_no_chance_of_change_and_excluded_land_none_of_building(work, urban):
    layers = {
        name: vector(f"{name}.gpkg", [block(top, 0, top + 20, 90)]) for name, top in (("frozen", 0), ("excluded", 30))
    }
    done = run(urban, probability=True, **layers)
    assert (np.asarray(done["probability"]).max(axis=0)[:20] == 1).all()
    for cover in map(np.asarray, (done["result"], done["future"])):
        assert (cover == START)[:20].all() and ((cover == BUILT) == (START == BUILT))[30:50].all()
        assert (cover != START)[30:50].any() == bool(urban)


def test_a_constraint_whose_1_allows_change_is_stopped_until_its_values_are_given(work):
    allowed = np.ones(SHAPE, bool)
    allowed[:, -5:] = False
    with pytest.raises(UserError, match=r"constraint.*km².*FROZEN_VALUES"):
        run(frozen=raster("constraint.tif", allowed))
    result = np.asarray(run(frozen="constraint.tif", frozen_values="0")["result"])
    assert (result == START)[:, -5:].all() and moved(result)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("transitions", "from,to,cells/Meadow,Crops,5", "no class 'Meadow'.*10 Forest; 20 Crops"),
        ("transitions", "from,to,multiple/10,20,-70%", "like 0.3 for 70% less"),
        ("transitions", "from,to,cells,multiple/10,20,5,2", "either an amount or a multiple"),
        ("transitions", "from,to,cells/10,20,5/Forest,Crops,6", "has a row already"),
        ("transitions", "from,to,share/10,20,5", "give it one of cells"),
        ("demand", "year,Forest/2030,25", "DEMAND_UNIT"),
        ("demand", "year,Forest (km2)/2030,2500", "the maps cover 63"),
        ("demand", "year,Forest (km2)/2025,20", "ends in 2025"),
        ("carbon", "lucode,c_above/10,5", r"no row for the classes 20 \(Crops\)"),
    ],
)
def test_a_table_that_cannot_be_meant_is_refused(work, name, text, words):
    with pytest.raises(UserError, match=f"t.csv.*{words}"):
        run(**{name: table("t.csv", text)})
