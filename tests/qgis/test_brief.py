"""The brief's numbers against the rasters, on a region of hectare cells."""

import re
import runpy
import zipfile
from pathlib import Path

import numpy as np
import pytest
from histories import grown, hills, villages
from maps import ROOT, block, raster, read, vector
from PIL import Image

pytestmark = pytest.mark.qgis
TYPED = "[% 6*7 %] <b>$CURRENT_DATE</b>"
SHAPE = (60, 90)
ROW, COLUMN = np.indices(SHAPE)
LAKE, FLOOD, WEST = (ROW > 50) & (COLUMN < 20), ROW >= 35, COLUMN < 45
TOWNS = grown(villages(SHAPE, 14) & ~LAKE, (2000, 2010, 2020), 200, pull=~LAKE)
COVER = {year: np.select([town, LAKE, ROW < 20], [2, 4, 1], 3).astype("uint8") for year, town in TOWNS.items()}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("brief")


@pytest.fixture(scope="module")
def seen(qgis, folder):
    zipfile.ZipFile(ROOT / "tests" / "released" / "panel_study.zip").extractall(folder / "released")
    layers = [
        *(raster(folder / f"cover_{year}.tif", cover) for year, cover in COVER.items()),
        raster(folder / "driver_slope.tif", (12 * hills(SHAPE)).astype("float32")),
        raster(folder / "layer_7.tif", (30.5 * COLUMN).astype("float32")),
        raster(folder / "flood_zone.tif", FLOOD.astype("uint8")),
        vector(
            folder / "districts.gpkg",
            [block(0, 0, 60, 45), block(0, 45, 60, 90)],
            code=["AB1", "AB2"],
            nome=["Westside", "Eastside"],
        ),
    ]
    return qgis.desktop("briefing.py", folder=folder, layers=layers, typed=TYPED)


@pytest.fixture(scope="module")
def chances(seen):
    """The km² that the baseline and the scenario expect on each cell."""
    return [read(Path(run, "probability.tif")).clip(0, 1) / 100 for run in seen["folders"][:2]]


def texts(brief, name, page=None):
    return [text for own, kind, text in brief["texts"] if kind == name and page in (None, own)]


def numbers(text):
    return [float(one) for one in re.findall(r"-?\d[\d.]*\d|-?\d", text.replace(",", "").replace("−", "-"))]


def is_rounded(text, true):
    """Whether the first number is the true one to its last digit, and lies in the range that follows it."""
    (value, low, high), digits = numbers(text)[:3], re.search(r"[\d.]+", text.replace(",", ""))[0]
    step = 10.0 ** -len(digits.partition(".")[2]) if "." in digits else 10 ** (len(digits) - len(digits.rstrip("0")))
    return abs(value - true) <= 0.51 * step + 0.002 * abs(true) and low <= value <= high


def test_a_role_comes_from_name_and_values_and_a_doubt_is_asked_about(seen):
    assert seen["roles"] == {
        **{f"cover_{year}": "Urban map" for year in COVER},
        "driver_slope": ["Slope in %", "Slope in degrees", "Driver", "Not used"],
        "layer_7": ["Driver", "Elevation", "Population", "Not used"],
        "flood_zone": "Exposed land",
        "districts": "Districts",
    }


def test_page_one_has_four_findings_with_their_ranges(seen, chances):
    amount, exposed, scenario, test = texts(seen["urban"], "finding", 0)
    assert amount.startswith("With 12,000 more people") and is_rounded(amount.split("grow by")[1], chances[0].sum())
    assert numbers(amount)[-2:] == pytest.approx([TOWNS[2020].sum() / 100, 2020], rel=0.003)
    assert "“Flood zone”" in exposed and is_rounded(exposed, chances[0][FLOOD].sum())
    assert is_rounded(scenario.split("moves")[1], (chances[0] - chances[1]).clip(0).sum())
    assert TYPED in scenario and "rule of thumb" in test and chances[0][LAKE].sum() == 0
    assert texts(seen["urban"], "figure")[2:] == ["12,000", "3,000"]


def test_the_first_map_shows_the_chances_the_town_and_the_closed_land(seen, chances):
    colours = runpy.run_path(str(ROOT / "ui" / "sharing" / "colours.py"))
    cells = np.histogram(100 * chances[0], [0.1, 0.25, 0.5, 0.75, 1])[0]
    held = [colour for colour, count in zip(colours["CHANCES"], cells) if count > 10]
    assert held and {*held, colours["TOWN"], colours["CLOSED"]} <= set(seen["urban"]["colours"])


def test_the_tables_are_the_sums_of_the_rasters(seen, chances):
    baseline, scenario, taken, *_ = ({row[0]: row[1:] for row in table} for table in seen["urban"]["tables"])
    for name, cells in (("Westside", WEST), ("Eastside", ~WEST)):
        assert is_rounded(baseline[name][0], chances[0][cells].sum())
        assert is_rounded(baseline[name][3], chances[0][cells & FLOOD].sum())
        assert is_rounded(scenario[name][0], (chances[1] - chances[0])[cells].sum())
    assert sum(numbers(baseline[name][1])[0] for name in ("Westside", "Eastside")) == pytest.approx(12_000, rel=0.01)
    for name, code in (("Forest", 1), ("Fields", 3)):
        assert all(is_rounded(text, own[COVER[2020] == code].sum()) for text, own in zip(taken[name], chances))


def test_a_scenario_is_drawn_with_its_changes_and_says_what_it_assumes(seen):
    outlook, difference, future = seen["urban"]["maps"]
    assert [outlook[0], difference[0], future[0]] == ["outlook", "difference", "future"]
    assert {"Protected area 1", "New road 1", "districts", "Study area"} <= set(difference[2])
    assert seen["urban"]["furniture"] == [3, 3] and seen["given"]["ROAD_YEARS"] == "2028"
    road = texts(seen["urban"], "change")[1]
    assert "It opens in 2028" in road and "assumed" in seen["pull"] and seen["pull"] in road


@pytest.mark.parametrize("name", ["urban", "classes", "released"])
def test_nothing_is_cut_off_or_covered_and_no_file_or_code_is_named(seen, name):
    assert [seen[name][fault] for fault in ("cut off", "off the page", "overlaps")] == [False, 0, 0]
    said = " ".join(text for *_, text in seen[name]["texts"]).replace(TYPED, "")
    assert re.findall(r"\w+_\w+|\.tif|\.csv|[/\\]\w+[/\\]|\b(?!QGIS)[A-Z]{4,}\b", said) == []
    assert texts(seen[name], "heading", seen[name]["texts"][-1][0])[0] == "How far to trust this"


def test_all_classes_are_tabled_as_the_likeliest_map_has_them(seen):
    result = read(Path(seen["folders"][2], "result.tif"))
    found = {row[0]: [numbers(text)[0] for text in row[1:]] for row in seen["classes"]["tables"][-2][1:]}
    for code, name in enumerate(("Forest", "Town", "Fields", "Lake"), 1):
        assert found[name] == pytest.approx([(one == code).sum() / 100 for one in (COVER[2020], result)], rel=0.005)
    assert found["Lake"][0] == found["Lake"][1] and "New: Town" in texts(seen["classes"], "key", 0)


def test_the_animation_shows_the_drawn_future_at_its_true_size(seen, folder):
    with Image.open(folder / "growth.png") as animation:
        redness = []
        for frame in (0, animation.n_frames - 1):
            animation.seek(frame)
            red, green, _ = np.array(animation.convert("RGB"), float).T
            redness.append((red - green).clip(0).sum() / (0xA3 - 0x16))
    km2 = (redness[1] - redness[0]) * (seen["units a pixel"] / 1000) ** 2
    assert km2 == pytest.approx((read(Path(seen["folders"][0], "future_year.tif")) > 0).sum() / 100, rel=0.03)
    assert seen["pdf"] == "%PDF"


def test_the_canvas_shows_the_difference_and_agrees_with_the_list(seen):
    difference = f"{TYPED} against Baseline"
    assert difference in seen["compared"] and not any("probability" in name for name in seen["compared"])
    assert seen["reopened"] == [TYPED, seen["compared"]]


def test_editing_a_drawn_shape_puts_its_run_out_of_date(seen):
    assert seen["edited"][0] == "Out of date" and len(numbers(seen["edited"][1])) == 3


def test_a_study_of_version_0_3_opens_and_gets_a_brief(seen):
    runs, chosen = seen["released runs"]
    assert [name for name, _ in runs] == ["Baseline", "Belt"] and chosen == "Belt"
    assert all(is_rounded(built, 2.82) for _, built in runs)
    assert [name for name, *_ in seen["released"]["maps"]] == ["outlook", "difference"]


@pytest.mark.parametrize(("language", "tab", "number"), [("es", "Datos", "12.000"), ("zh-Hans", "数据", "12,000")])
def test_the_whole_brief_in_another_language(seen, qgis, folder, language, tab, number):
    other = qgis.desktop("briefing.py", options=["--lang", language], folder=folder)
    brief, english = other["urban"], {text for _, kind, text in seen["urban"]["texts"] if kind != "page"}
    assert tab in other["tabs"] and number in texts(brief, "finding")[0]
    assert [text for *_, text in brief["texts"] if text in english and re.search("[a-z]{3}", text)] == ["Flood zone"]
    assert re.search(r"\d,\d\b" if language == "es" else r"\d\.\d", brief["tables"][0][1][1])
    assert [brief[fault] for fault in ("cut off", "off the page", "overlaps")] == [False, 0, 0]


def test_the_menu_opens_the_manual_or_says_that_there_is_none(seen, qgis):
    page = qgis.plugin / "help" / "index.html"
    assert seen["manual"] == (str(page) if page.exists() else None)
    assert any("has no manual" in text for text in seen["said"]) != page.exists()


def test_buildings_on_a_blank_grid_raise_no_banner(seen):
    assert seen["blank"] > 1 and not any("transform" in text for text in seen["said"])
