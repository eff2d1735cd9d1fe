from pathlib import Path

import pytest
from maps import block, raster, said, town, vector

import urban_growth
from urban_growth import UserError
from urban_growth.core.io.tables.demand import DemandTable
from urban_growth.core.io.tables.demand_layout import DemandOptions

pytestmark = pytest.mark.usefixtures("work")


def table(text, log, saved="utf-8", **options):
    Path("t.csv").write_bytes(text.replace("|", "\n").encode(saved))
    return DemandTable("t.csv", DemandOptions(**options), log)


def demand(text, log, **options):
    """For a town of 2 km² in 2020, on cells of a hectare."""
    return table(text, log, **options).demand(2020, 200, 0.01)


@pytest.mark.parametrize(
    ("text", "options", "cells"),
    [
        ("year,new_area_km2|2010,0|2030,2|2040,1", {}, 200),
        ("year,new_area_km2|2020,5|2030,2|2040,1", {}, 300),
        ("year,area_ha|2020,200|2040,300", {}, 100),
        ("Year,Area / km²|2020,2|2040,3", {}, 100),
        ("Year,Urban area (sq. km)|2020,2|2040,3", {}, 100),
        ("Year,Built-up area ('000 ha)|2020,0.2|2040,0.3", {}, 100),
        ("Jahr;Fläche (ha)|2020;200|2040;300", {}, 100),
        ("year,area|,ha|2020,200|2040,300|From the plan,", {}, 100),
        ("year,value,unit|2020,200,ha|2040,300,ha", {}, 100),
        ("year,new_cells|2030,40|2040,60|Total,100", {}, 100),
        ("Plan for Ha Noi and Thousand Oaks|year,area|2040,3", {}, 100),
        ("name,2020,2040|Ha Noi,2,3", {"unit": "km2"}, 100),
        ("year,New acres|2040,1000", {}, 405),
        ("year,growth (mi²)|2040,1", {}, 259),
        ("year;area_m2|2040;3.000.000", {}, 100),
        ("year,area|2020,200|2040,300", {"unit": "hectares"}, 100),
        ("year,homes|2020,200|2040,300", {"unit": "cells"}, 100),
        ("year,area_km2,population|2020,2,10|2040,3,20", {"unit": "population"}, 200),
        ("year,area_km2,area_ha|2020,2,200|2040,3,300", {}, 100),
        ("date,area_km2|01/07/2020,2|2040-07-01,3", {}, 100),
        ("year,Population (thousands)|2020,10|2040,15", {"land_per_head": 200}, 100),
        ("年份,人口(万人)|2020,1|2040,1.5", {"land_per_head": 200}, 100),
        ("year,new residents|2010,7|2040,7500", {"land_per_head": 200}, 100),
        ("year,population,land_per_head_ha|2020,10,0.02|2040,5010,0.02", {}, 100),
        ("zone,2020,2040|all,2,3", {"unit": "km2"}, 100),
        ("2020,2030,2040|200,,300", {"unit": "hectares"}, 100),
        ("Year,2020,2040|Area (ha),200,300", {}, 100),
        ("name,pop2020,pop2040|Ely,1000,1500", {}, 100),
        ("year,area_km2|2020,3|2040,4", {"totals": "growth"}, 100),
        ("year,area_km2|2020,3|2040,4", {"totals": "reach"}, 200),
        ("year,area_km2|2010,0.5|2040,2", {"totals": "growth"}, 100),
        ("year,population|2030,30000|2040,32500", {"totals": "growth", "land_per_head": 200}, 100),
        ("year,population|2020,15000|2040,20000", {"totals": "reach", "land_per_head": 200}, 200),
        ("year,area_km2|2020,2.04|2040,3", {}, 100),
        ("year,area_km2|2000,1.9|2040,3", {}, 100),
    ],
)
def test_the_growth_that_a_table_states(text, options, cells, log):
    found = demand(text, log, **options)
    assert found.quota([2040]) == [cells] and not found.mismatch and not log.warnings


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("year,area_km2|2020,3|2040,4", {}),
        ("year,cells|2010,300|2030,300|2040,400", {}),
        ("year,area_km2|2021,3|2040,4", {}),
        ("year,population|2021,15000|2040,20000", {"land_per_head": 200}),
    ],
)
def test_totals_that_differ_from_the_map(text, options, log):
    assert said([demand(text, log, **options).mismatch], "has 3.00 km²", "map 2.00 km²", "grows by 1.00 km²")


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("zone,2020,2040|all,2,3", {}, "does not say.*DEMAND_UNIT"),
        ("year,area_ha|2040,300", {"unit": "acres"}, "says area_ha, but.*DEMAND_UNIT.* is acres"),
        ("zone,2021-25,2026-30|all,2,3", {"unit": "km2"}, "spans of years"),
        ("2020,2100|2040,2300", {"unit": "cells"}, "no header"),
        ("year,growth (%)|2040,30", {"unit": "km2"}, "exactly one"),
        ("year,new ha/yr|2040,30", {}, "exactly one"),
        ("year,value,unit|2020,2,km2|2040,300,ha", {}, "mixes the units"),
        ("name,pop_2020,area_ha_2040|Ely,2,3", {}, "different amounts"),
        ("year,area_km2|2020,1|2040,1.5", {}, "DEMAND_TOTALS"),
        ("year,cells|2040,300", {"encoding": "klingon"}, "TABLE_ENCODING.*not known"),
    ],
)
def test_refusals(text, options, message, log):
    with pytest.raises(UserError, match=message):
        demand(text, log, **options)


@pytest.mark.parametrize(
    ("text", "options", "word"),
    [
        ("year,new_cells|2040,100", {"totals": "growth"}, "DEMAND_TOTALS"),
        ("year,new_cells|2040,100", {"land_per_head": 5}, "LAND_PER_HEAD"),
        ("Plan, in hectares|year,area|2040,300", {}, "DEMAND_UNIT"),
    ],
)
def test_warnings(text, options, word, log):
    assert demand(text, log, **options).quota([2040]) == [100] and said(log.warnings, word)


@pytest.mark.parametrize(
    ("saved", "names"),
    [
        ("cp1251", ["Север", "Юг"]),
        ("gbk", ["朝阳", "海淀"]),
        ("cp932", ["港区", "渋谷"]),
        ("cp1250", ["Łódź", "Plzeň"]),
    ],
)
def test_the_zones_show_the_code_page(saved, names, log):
    text = f"zone,year,new_cells|{names[1]},2040,1|{names[0]},2040,2"
    assert table(text, log, saved).rows_by_zone(names) == ({1: [0], 0: [1]}, []) and not log.warnings
    assert table(text, log, saved, encoding=saved).zones == names[::-1]
    assert table(text, log, saved).rows_by_zone(["A", "B"])[1] == [0, 1] and said(log.warnings, "TABLE_ENCODING")


def test_odd_bytes_that_are_not_used_are_not_reported(log):
    assert demand("year,new_cells,note|2040,100,план", log, saved="cp1251").quota([2040]) == [100] and not log.warnings


def test_years_across_the_top_by_zone(log):
    Path("t.csv").write_text("District,2000,2010\nWest,500,510\nEast,700,720\nTotal,1200,1230\n")
    before = town()
    before[:, ::2] = 0
    zones = vector("z.gpkg", [block(0, 0, 40, 25), block(0, 25, 40, 50)], name=["West", "East"])
    urban = [raster("t_1990.tif", before), raster("t_2000.tif", town())]
    options = {"urban": urban, "zones": zones, "demand": "t.csv", "demand_unit": "hectares", "runs": 1, "feedback": log}
    assert urban_growth.suitability(**options, demand_totals="growth")["built_cells"] == 30
    assert not said(log.warnings, "DEMAND_TOTALS")
    urban_growth.suitability(**options)
    assert said(log.warnings, "zone West", "5.00 km²", "also differ in East", "DEMAND_TOTALS")
