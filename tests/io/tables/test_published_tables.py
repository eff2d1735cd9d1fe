"""Demand tables in the layouts of those who publish them. The town has 115 cells of a hectare in 2020."""

from pathlib import Path

import pytest
from histories import write_history
from maps import block, raster, read, said, town, vector
from workbooks import workbook

import urban_growth
from urban_growth import UserError

pytestmark = pytest.mark.usefixtures("work")
PEOPLE = {"demand_unit": "population"}
BANK = (
    '"Data Source","World Development Indicators",/'
    '"Country Name","Country Code","Indicator Name","Indicator Code","2019","2020","2030",/'
    '"Côte A","AAA","Population, total","SP.POP.TOTL","","1000","1200",/'
    '"Côte A","AAA","Urban population","SP.URB.TOTL","","500","700",/'
    '"Bland","BBB","Population, total","SP.POP.TOTL","1","9000","9001",'
)
LONG = "geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG/XX,2020,1000,/XX,2025,,/XX,2030,1200,p/YY,2020,50,/YY,2030,100,"


def built(table, **options):
    """`table` is a file, or the lines of one with / between them."""
    if not table.endswith(("xlsx", "ods")):
        Path("t.csv").write_text(table.replace("/", "\n"), encoding="utf-8")
        table = "t.csv"
    return urban_growth.gravity(urban=raster("town_2020.tif", town()), runs=1, demand=table, **options)["built_cells"]


@pytest.mark.parametrize(
    ("text", "options", "cells"),
    [
        (
            "year,Low,High/2020,2030,2050/2030,2100,2900",
            {"demand_unit": "population", "land_per_head": 1000, "demand_column": "low"},
            7,
        ),
        (
            "year,Built-up,Cropland/2020,115,1885/2030,150,1850",
            {"demand_unit": "cells", "demand_column": "built up"},
            35,
        ),
        ("Year,Total population,Urban population/2020,2000,1000/2030,2100,1200", {"demand_column": "Urban"}, 23),
        (BANK, {"demand_row": "cote a|Urban population"}, 46),
        (BANK, {"demand_row": "SP.POP.TOTL|AAA"}, 23),
        (
            "indic,geo\\time\t2020 \t2025 \t2030 /JAN,XX\t1000 b\t: c\t1200 ep/JAN,YY\t1\t2\t3",
            {**PEOPLE, "demand_row": "XX"},
            23,
        ),
        ("year;population/2020;1 000 (e)/2025;../2030;1 200*", {}, 23),
        (LONG, {**PEOPLE, "demand_row": "XX"}, 23),
        ("REF_AREA,TIME_PERIOD,OBS_VALUE,UNIT_MULT/XX,2020,1.0,3/XX,2030,1.2,3", {**PEOPLE, "land_per_head": 1000}, 20),
        ("unit,TIME_PERIOD,OBS_VALUE/THS_PER,2020,1.0/THS_PER,2030,1.2", {"land_per_head": 1000}, 20),
        ("Entity,Code,Year,Population/A,AA,2020,1000/A,AA,2030,1200/B,BB,2020,5/B,BB,2030,5", {"demand_row": "A"}, 23),
        ("place,men 2020,women 2020,men 2030,women 2030/A,500,500,600,700", {**PEOPLE, "demand_column": "women"}, 46),
        ("Unit of measure,,Thousand/GEO,2020,2030/A,1.0,1.2", {**PEOPLE, "land_per_head": 1000}, 20),
        ("Población (miles de personas)/año,población/2020,1.0/2030,1.2", {"land_per_head": 1000}, 20),
        ("year,population/2020,1.0/2030,1.2/Note: figures are in thousands", {"land_per_head": 1000}, 20),
        ("NAME,POP2020,POP2030,BIRTHS2020,BIRTHS2030/A,1000,1200,9,9", {**PEOPLE, "demand_column": "pop"}, 23),
        (
            "Domain,Area,Year,Unit,Value/Annual population,A,2020,1000 No,1/Annual population,A,2030,1000 No,1.2",
            {"land_per_head": 1000},
            20,
        ),
        ("TIME_PERIOD,Time period,OBS_VALUE,Observation value/2020,,1000,/2030,,1200,", PEOPLE, 23),
        (
            "geo: Place,TIME_PERIOD: Time period,OBS_VALUE: Observed value/A: Aland,2020,1000/A: Aland,2030,1200",
            PEOPLE,
            23,
        ),
        ("Population (thousands)/year,population/2020,1.0/2030,1.2", {"land_per_head": 1000}, 20),
        ("Cities of over 300,000 inhabitants/year,population/2020,1000/2030,1200", {"land_per_head": 1000}, 20),
    ],
)
def test_layouts(text, options, cells, log):
    assert built(text, **options, feedback=log) == cells
    assert not log.warnings


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("year,Low,High/2025,2030,2050/2030,2100,2300", {"demand_unit": "cells"}, r"Low; High\. .*DEMAND_COLUMN"),
        ("year,Low,High/2025,130,150", {"demand_column": "Middle"}, r"no column Middle\. .* Low; High\."),
        (BANK, {}, r"DEMAND_ROW.*Côte A\|Population, total; Côte A\|Urban population; Bland\|"),
        (BANK, {"demand_row": "Côte A"}, "DEMAND_ROW.*Population, total; Urban population"),
        (BANK, {"demand_row": "Blandd"}, r"no row Blandd\. .* one of: Bland\|"),
        (LONG, PEOPLE, r"DEMAND_ROW\) to one of: XX; YY\."),
        ("year,population/2020,1000/2030,1.2 m", {}, "'1.2 m', which is not a number"),
    ],
)
def test_a_refusal_lists_the_choices(text, options, message):
    with pytest.raises(UserError, match=message):
        built(text, **options)


@pytest.mark.parametrize("name", ["t.xlsx", "t.ods"])
def test_a_sheet_a_row_and_a_scale_in_the_title(name, log):
    def sheet(last):
        title = ["Population of Agglomerations with 300,000 Inhabitants or More, 2020-2030 (thousands)"]
        head = ["Index", "Country", "Agglomeration", "Latitude", 2020, 2030]
        return [title, [], head, [1, "A", "Al-Madinah (Town)", 4.5, 1.0, last], [2, "A", "Other", 5.5, 9.0, 9.5]]

    workbook(name, Notes=[["About"]], Low=sheet(1.1), High=sheet(1.3))
    options = {**PEOPLE, "land_per_head": 1000, "demand_row": "town"}
    assert built(name, **options, demand_sheet="high", feedback=log) == 30
    assert said(log.assumptions, "units of 1,000 people, as its title says") and not log.warnings
    assert built(name, **options, feedback=log) == 10 and said(log.warnings, "Low, High", "DEMAND_SHEET")
    for chosen in ("Middle", "Notes"):
        with pytest.raises(UserError, match="Notes, Low, High"):
            built(name, **options, demand_sheet=chosen)


def test_a_unit_in_a_wordy_title_is_taken_and_asked_about(log):
    assert built("Land to be released, hectares/year,new_area/2030,20", feedback=log) == 20
    assert said(log.warnings, "Going by its title", "hectares")


def test_a_scale_that_may_be_of_another_amount_is_not_applied(log):
    assert built("Population (thousands)/year,area_km2/2020,1.15/2030,1.35", feedback=log) == 20
    assert said(log.warnings, "units of 1,000", "read as they stand")


@pytest.mark.parametrize("beside", [[2020, 1, 115], ["year", "working", "sum"]])
def test_a_longer_table_beside_the_first(beside):
    own = [["year", "area (ha)"], [2020, 115], [2030, 145], [None, None], [None, None]]
    others = [beside, *([2021 + k, k, 118 + k] for k in range(4))]
    assert built(workbook("t.xlsx", Plan=[[*row, None, *other] for row, other in zip(own, others)])) == 30


def test_a_census_lists_more_places_than_there_are_zones(log):
    rows = [["Estimates of the Resident Population"], ["Geographic Area", "Base", "Estimate"], [None, None, 2020, 2030]]
    rows += [["Ohio", 9000, 9000, 9900], [".North County, Ohio", 500, 500, 700], [".South County, Ohio", 400, 400, 500]]
    zones = vector("counties.gpkg", [block(0, 0, 22, 50), block(22, 0, 40, 50)], name=["North County", "South County"])
    earlier = town()
    earlier[10:14] = False
    given = {"urban": write_history({2010: earlier, 2020: town()}), "runs": 1, "zones": zones, "land_per_head": 1000}
    urban_growth.suitability(**given, **PEOPLE, demand=workbook("t.xlsx", A=rows), result="r.tif", feedback=log)
    assert [(part == 2).sum() for part in (read("r.tif")[:22], read("r.tif")[22:])] == [20, 10]
    assert said(log.assumptions, "other places are skipped: Ohio")
    with pytest.raises(UserError, match=r"'Ohio' is not one of the zones.*no row names South County"):
        urban_growth.suitability(**given, **PEOPLE, demand=workbook("t.xlsx", A=rows[:-1]))


def test_valledupar(data):
    folder = data / "valledupar"
    given = {"urban": folder / "urban_2018.tif", "runs": 1, "demand": folder / "official_population.xlsx"}
    with pytest.raises(UserError, match=r"VALLEDUPAR; LA_PAZ.*DEMAND_COLUMN.*DEMAND_UNIT"):
        urban_growth.gravity(**given)
    added = 8941.174 * 12  # its rows rise by so many people a year
    done = urban_growth.gravity(**given, **PEOPLE, demand_column="Valledupar", land_per_head=100, end_year=2030)
    assert done["built_km2"] == pytest.approx(added * 100 / 1e6, abs=0.011)
