import numpy as np
import pytest
from maps import raster, read_rows, said

import urban_growth
from urban_growth import UserError

GROWS = {"inertia": 100, "noise": 100, "runs": 2, "step_floors": 5, "max_floors": 40}


def flat():
    return raster("city_2020.tif", np.full((5, 5), 5, np.int16))


def test_the_class_by_year_and_its_transitions(work):
    floors = np.zeros((20, 20), np.int16)
    floors[::4, ::4] = 5
    outputs = {"class_table": "c.csv", "transitions": "t.csv", "report": "r.html"}
    (work / "s.csv").write_text("when,interaction\nclass = b,0\n")
    found = urban_growth.heights(
        heights=raster("city_2020.tif", floors), end_year=2026, tall_floors=15, schedule="s.csv", **outputs, **GROWS
    )
    rows = read_rows("c.csv")
    assert [row["year"] for row in rows] == [str(year) for year in range(2020, 2027)]
    assert "".join(row["height_class"] for row in rows) == "aabeeee" and found["class_path"] == "abe"
    assert [float(row["share_b"]) for row in rows] == [0, 0, 1, 0, 0, 0, 0]
    passed = [(row["from_class"], row["to_class"], row["runs"], row["mean"]) for row in read_rows("t.csv")]
    assert passed == [("a", "b", "2", "2022"), ("b", "e", "2", "2023")]
    page = (work / "r.html").read_text(encoding="utf-8")
    assert "2 of 2 runs passed through the classes a, b, e." in page and ">2023.0<" in page


@pytest.mark.parametrize(
    "text",
    [
        "when,max_floors\nmean_floors >= 15,15\n",
        "Year;When;Max floors\n;Mean floors ≥ 12,5;15\n",
        "period,when,max_floors\n3,built_percent > 50 %,15\n",
        "year,when,max_floors\n2023,CLASS==E,15\n",
    ],
)
def test_a_condition_as_people_write_it(work, text):
    (work / "s.csv").write_text(text, encoding="utf-8")
    found = urban_growth.heights(heights=flat(), end_year=2026, schedule="s.csv", change_times="t.csv", **GROWS)
    (row,) = read_rows("t.csv")
    assert found["mean_floors_end"] == 15 and (row["sets"], row["runs"], row["mean"]) == ("max_floors 15", "2", "2023")


def test_a_column_of_notes_called_when_is_no_condition(work, log):
    (work / "s.csv").write_text("year,when,max_floors\n2023,after the new plan,15\n")
    found = urban_growth.heights(heights=flat(), end_year=2026, schedule="s.csv", feedback=log, **GROWS)
    assert found["mean_floors_end"] == 15 and said(log.warnings, "when")


def test_a_range_follows_the_seed_and_an_unmet_condition_warns(work, log):
    (work / "s.csv").write_text("period,when,step_floors,noise\n1,,1 to 3,\n,mean_floors > 99,,10%-20%\n")
    options = {"heights": flat(), "periods": 9, "schedule": "s.csv", "change_times": "t.csv", "feedback": log, **GROWS}
    one, two = (urban_growth.heights(workers=workers, **options)["mean_floors_end"] for workers in (1, 2))
    assert 5 + 9 < one == two < 5 + 27 and said(log.warnings, "No run met", "mean_floors > 99")
    acted = {row["sets"]: row["runs"] for row in read_rows("t.csv")}
    assert acted == {"noise 10 to 20": "0", "step_floors 1 to 3": "2"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("when,noise\nheight > 3,20", "line 2: when is 'height > 3'.*mean_floors, built_percent"),
        ("when,noise\nclass = c and mean_floors > 3,20", "Write one condition"),
        ("period,when,noise\n1,class c,20", "Write one condition"),
        ("when,noise\nclass = f,20", "a letter from a to e"),
        ("when,noise\nmean_floors > c,20", "a number of 0 or more"),
        ("when,noise\ntall_percent > 120,20", "from 0 to 100"),
        ("when,noise\nclass = c,20\nclass = C,30", "line 3: the condition class = c is listed twice"),
        ("when,noise\nclass = c,20\n,30", "line 3: when is empty"),
        ("period,noise\n1,80 to 20", "lower value first"),
        ("period,noise\n1,80 to 120", "line 2: Noise .* is 120"),
    ],
)
def test_a_bad_condition_or_range_names_its_line(work, text, message):
    (work / "s.csv").write_text(text)
    with pytest.raises(UserError, match=message):
        urban_growth.heights(schedule="s.csv", size=12)


def test_towers_at_their_cap_stimulate_only_if_asked(work):
    floors = np.zeros((7, 7), np.int16)
    floors[2:5, 2:5] = 40
    options = {"heights": raster("h.tif", floors), "periods": 2, **GROWS}
    built = [urban_growth.heights(at_cap=at_cap, **options)["built_cells"] for at_cap in ("stop", "stimulate")]
    assert built == [0, 12]
