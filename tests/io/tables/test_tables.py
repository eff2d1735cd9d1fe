from pathlib import Path

import pytest
from maps import raster, said, statistics, town

import urban_growth
from urban_growth import UserError
from urban_growth.core.io.tables.table import read_table

pytestmark = pytest.mark.usefixtures("work")
CLEAN = "year,area_km2,note\n2010,1.5,é\n2020,1200.25,\n"
SAVED = {
    **{name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "CR": CLEAN.replace("\n", "\r").encode(),
    "tabs": CLEAN.replace(",", "\t").encode(),
    "German": "sep=;\nYear;Area (km²);Note\n2010;1,5;é\n2020;1.200,25;\n".encode("cp1252"),
    "French": "YEAR;AREA_KM2;note\n2010;1,5;é\n2020;1\u202f200,25;\n".encode(),
    "quoted": 'year,area_km2,note\n"2010","1,5",é\n2020.0,"1200,25"\n'.encode(),
    "thousands": 'year,area_km2,note\n2010,1.5,é\n"2,020","1,200.25",\n'.encode(),
    "title and gaps": "Demand, 1,,\n\n,,\n year , area km2 ,note,\n2010, 1.5,é,\n\n2020,1.20025E3,,\n,,\n".encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_however_it_was_saved(form):
    Path("t.csv").write_bytes(SAVED[form])
    table = read_table("t.csv", ["year"])
    assert (table.numbers("year", whole=True), table.numbers("area_km2"), table.texts("note")) == (
        [2010, 2020],
        [1.5, 1200.25],
        ["é", ""],
    )


def grown(text, **options):
    """The urban cells in 2005 and 2010 of a town of 115 in 2000."""
    Path("t.csv").write_text(text)
    urban_growth.sleuth(urban=raster("t_2000.tif", town()), demand="t.csv", runs=2, statistics="s.csv", **options)
    return [statistics("s.csv")[year, "area"] for year in (2005, 2010)]


@pytest.mark.parametrize(
    "text",
    [
        "year,cells\n2010,215\n1990,80\n",
        "year,area_km2\n2000,1.15\n2010,2.15\n",
        "year,new_cells\n2005,50\n2010,50\n",
        "year;new_area_km2\n2010;1,0\n",
        "year;population\n2000;11.500\n2010;21.500\n",
        "year,population,land_per_head\n2000,7,1\n2010,5007,200\n",
        "year,population,land_per_head\n2010,10750,200\n",
    ],
)
def test_each_kind_of_demand(text):
    assert grown(text) == [(165, 0), (215, 0)]


def test_a_demand_beyond_the_land_says_how_much_is_short(log):
    assert grown("year,new_cells\n2010,10000\n", feedback=log)[1] == (2000, 0)
    assert said(log.warnings, "81.2 km² of", "short")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("year;area_km2\n2010;1.234\n", r"line 2: 1.234 in area_km2 could be 1.234 or 1234"),
        ("year,area_km2\n2010,1,5\n", "line 2: there are more values"),
        ("year,cells\n\n2010,many\n", "line 3: cells is 'many'"),
        ("year,cells\n2010,200\n2010,300\n", "2010 is listed twice"),
        ("year,cells\n2010,20\n", "less urban land.*new_cells"),
        ("year,cells\n1990,200\n", "no year after the start"),
        ("year,shops\n2010,20\n", "exactly one of"),
        ("2010,200\n", "no header that names year"),
        ("", "no header"),
        ("PK\x03\x04\0\0 a workbook", "not a text file"),
    ],
)
def test_messages(text, message):
    with pytest.raises(UserError, match=message):
        grown(text)


def test_a_stray_byte_spoils_no_other_name_and_is_reported(work, log):
    (work / "t.csv").write_bytes("zone,year\nKöln,2000\n".encode() + b"caf\xe9,2001\n")
    assert read_table("t.csv", ["year"], feedback=log).texts("zone") == ["Köln", "café"]
    assert "'café'" in log.warnings[0]


def test_full_width_digits_are_numbers(work):
    (work / "t.csv").write_text("year,cells\n２０００,１２．５\n", encoding="utf-8")
    assert read_table("t.csv", ["year"]).numbers("cells") == [12.5]


def test_a_model_file_typed_by_hand_is_read_but_an_empty_value_is_not_guessed(work):
    arguments = {"urban": raster("town_2000.tif", town()), "runs": 1}
    (work / "m.json").write_text('{"format": "1", "model": " SLEUTH", "parameters": {"spread": "40"}}')
    assert urban_growth.sleuth(**arguments, parameters="m.json") == urban_growth.sleuth(**arguments, spread=40)
    (work / "m.json").write_text('{"format": 1.0, "model": "sleuth", "parameters": {"SPREAD": null}}')
    with pytest.raises(UserError, match="SPREAD has no value"):
        urban_growth.sleuth(**arguments, parameters="m.json")
