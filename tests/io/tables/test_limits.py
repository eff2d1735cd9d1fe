from pathlib import Path

import pytest

from urban_growth import UserError
from urban_growth.core.io.outputs.checkpoint import Checkpoint
from urban_growth.core.io.outputs.model_file import read_model_file
from urban_growth.core.io.tables.table import read_table

pytestmark = pytest.mark.usefixtures("work")


def test_rows_and_columns_are_limited_but_empty_ones_do_not_count():
    Path("t.csv").write_text("year,cells\n" + "1,1\n" * 500_001)
    with pytest.raises(UserError, match="more rows than the limit of 500,000"):
        read_table("t.csv", ["year"])
    Path("t.csv").write_text("year" + ",a" * 1000 + "\n1,1\n")
    with pytest.raises(UserError, match="more columns than the limit of 1,000"):
        read_table("t.csv", ["year"])
    Path("t.csv").write_text("year,cells" + "," * 16_000 + "\n1,2\n" + ",\n" * 500_001)
    assert read_table("t.csv", ["year"]).rows == [["1", "2"]]


def test_sizes_are_limited(log):
    with open("big", "wb") as file:
        file.truncate(51 * 2**20)
    with pytest.raises(UserError, match="limit of 50 MB"):
        read_table("big", ["year"])
    with pytest.raises(UserError, match="limit of 10 MB"):
        read_model_file("big", "sleuth")
    with pytest.raises(UserError, match="not a checkpoint"):
        Checkpoint(Path("big"), "", True, log)


def test_nesting_is_limited_but_not_within_strings(log):
    Path("m.json").write_text("[" * 200_000 + "]" * 200_000 + "\n")
    with pytest.raises(UserError, match="deeper than the limit of 50"):
        read_model_file("m.json", "sleuth")
    with pytest.raises(UserError, match="deeper than the limit of 50"):
        Checkpoint(Path("m.json"), "", True, log)
    Path("m.json").write_text('{"format": 1, "model": "sleuth", "note": "\\"' + "[" * 99 + '"}')
    assert len(read_model_file("m.json", "sleuth").content["note"]) == 100
