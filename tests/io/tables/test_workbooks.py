import zipfile
from datetime import date
from pathlib import Path

import pytest
from maps import said
from workbooks import Formula, Percent, workbook

from urban_growth import UserError
from urban_growth.core.framework.parameters import Number
from urban_growth.core.io.tables.table import checked_column, read_table
from urban_growth.core.tools.unwilling_neighbour.land_uses import UseTable, read_interactions

pytestmark = pytest.mark.usefixtures("work")
both = pytest.mark.parametrize("name", ["t.xlsx", "t.ods"])


@both
@pytest.mark.parametrize("above", [[], [["Plan"]], [[], [], [None, "Plan"], []], [["Plan"], []], [[], ["Plan"]]])
def test_cells_are_read_as_they_are_shown(name, above, log):
    rows = [
        [None, "Year", "Area", "Noise", "Zone"],
        [None, date(2020, 7, 1), 1.234, Percent(0.07), "北京"],
        [],
        [None, 2030, Formula("1+1.5", 2.5), 12, "Köln & Bonn", None, "a remark"],
        [None, "Source: the council"],
    ]
    table = read_table(workbook(name, Cover=[["About"]], Empty=[], Plan=above + rows), ["year"], feedback=log)
    assert (table.years("year"), table.numbers("area")) == ([2020, 2030], [1.234, 2.5])
    assert checked_column(table, "noise", Number("NOISE", "Noise", unit="%")) == [7, 12]
    assert table.texts("zone") == ["北京", "Köln & Bonn"] and table.lines == [len(above) + 2, len(above) + 4]
    assert not log.warnings and said(log.assumptions, "sheet Plan")


@both
def test_a_number_typed_as_text_may_be_ambiguous(name):
    table = read_table(workbook(name, A=[["year", "area"], [2020, 1.5], [2030, "1.234"]]), ["year"])
    with pytest.raises(UserError, match=r"line 3: 1\.234 in area could be"):
        table.numbers("area")


def test_a_formula_never_calculated_is_not_an_empty_cell():
    table = read_table(workbook("t.xlsx", A=[["year", "noise"], [2020, Formula("1+1")]]), ["year"])
    with pytest.raises(UserError, match="formula with no stored result"):
        table.numbers("noise", blanks=True)


@both
def test_two_sheets_that_fit_are_named(name, log):
    workbook(name, Low=[["year", "cells"], [2020, 1]], High=[["year", "cells"], [2020, 2]])
    assert read_table(name, ["year"], feedback=log).numbers("cells") == [1] and said(log.warnings, "Low, High")
    assert read_table(name, ["year"], sheet="High").numbers("cells") == [2]


@both
def test_uses_and_interactions_share_a_workbook(name, log):
    pairs = [["use", "neighbour", "level", "xi"], ["homes", "homes", 1, -1.125]]
    uses = UseTable(workbook(name, Pairs=pairs, Uses=[["use", "New area (ha)"], ["homes", 50]]), log)
    assert uses.land_uses(0.01, None).uses[0].demand == 50
    assert read_interactions(name, uses, 3, log)[0, 0, 0] == -1.125 and not log.warnings


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1", r"old Excel workbook \(.xls\)"),
        (b"PK\x03\x04cut", "damaged"),
        (b"<html>", "web page"),
    ],
)
def test_what_is_no_workbook(data, message):
    Path("t.xls").write_bytes(data)
    with pytest.raises(UserError, match=message):
        read_table("t.xls", ["year"])


def test_repeated_rows_count_towards_the_limit():
    with zipfile.ZipFile(workbook("a.ods", A=[["year", "cells"]])) as book, zipfile.ZipFile("t.ods", "w") as large:
        repeated = b'<table:table-row table:number-rows-repeated="900000">'
        large.writestr("content.xml", book.read("content.xml").replace(b"<table:table-row>", repeated))
    with pytest.raises(UserError, match="more rows than the limit of 500,000"):
        read_table("t.ods", ["year"])


def test_the_unpacked_size_is_limited():
    with (
        zipfile.ZipFile("t.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/a.xml", "w") as part,
    ):
        for _ in range(101):
            part.write(bytes(2**20))
    with pytest.raises(UserError, match=r"Unpacked, t\.xlsx is larger than the limit of 100 MB"):
        read_table("t.xlsx", ["year"])
