import subprocess
from pathlib import Path

import numpy as np
import pytest
import rasterio

pytestmark = pytest.mark.qgis


def land_cover(folder):
    """Hectare cells of 1 forest, 2 built and 3 fields. A corner is built only in the earlier map."""
    for year, half in ((2005, 8), (2015, 12)):
        cells = np.ones((60, 60), np.uint8)
        cells[:10], cells[30 - half : 30 + half, 30 - half : 30 + half] = 3, 2
        cells[48:, 40:] = 2 if year == 2005 else 1
        path, place = folder / f"landcover_{year}.tif", rasterio.Affine(100, 0, 497_000, 0, -100, 4_990_000)
        with rasterio.open(path, "w", "GTiff", 60, 60, 1, "EPSG:32625", place, "uint8") as file:
            file.write(cells, 1)
        yield path


def shell_words(line):
    """The arguments that a real shell makes of it."""
    return subprocess.check_output(["sh", "-c", f"printf '%s\\n' {line}"], text=True).splitlines()


@pytest.fixture(scope="module")
def seen(qgis, tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    return qgis.desktop("study_panel.py", folder=folder, cover=list(land_cover(folder)))


def test_the_layers_are_proposed_with_their_years(seen):
    assert seen["first"] == "Study Panel"
    assert {name.removesuffix(" (synthetic)"): use for name, use in seen["proposed"].items()} == {
        **{f"Urban {year}": ["Urban map", year] for year in (1990, 2000, 2010, 2020)},
        **{name: [name, 0] for name in ("Elevation", "Roads", "Districts")},
        **{name: ["Never built", 0] for name in ("Parks", "River")},
        **{name: ["Not used", 0] for name in ("Proposed green belt", "Planned bypass")},
    }


def test_the_chart_shows_the_amount_that_the_forecast_then_builds(seen):
    (year, km2, span), built = seen["outlook"], seen["baseline"]
    assert [year for year, _ in seen["areas"]] == [1990, 2000, 2010, 2020] and year == 2045
    assert km2 == pytest.approx(built["BUILT_KM2"], abs=0.18**2)  # one cell
    assert span == pytest.approx([built["LOW_KM2"], built["HIGH_KM2"]])


def test_the_verdict_and_the_reports_are_at_hand(seen):
    assert ("better than" in seen["verdict"]) == (seen["baseline"]["VERDICT"] == "better") and seen["verdict"]
    assert [title.split()[0] for title in seen["reports"]] == ["Data", "Baseline:", "Scenarios"]


def test_each_run_is_in_the_history_and_can_be_copied(seen):
    latest = seen["history"][-6:]  # the profile also holds other tests' runs
    tools = [command.split("urbangrowth:")[1].split('"')[0] for command in latest]
    assert tools == ["demo", "prepare", "forecast", "forecast", "forecast", "compare"]
    program, *words = shell_words(seen["command"])
    assert program.startswith("qgis_process") and words[:3] == ["run", "urbangrowth:forecast", "--"]
    maps = [Path(word).name for word in words if word.startswith("URBAN=")]
    assert maps == [f"urban_{year}.tif" for year in (1990, 2000, 2010, 2020)] and "END_YEAR=2045" in words
    assert f"NAME={seen['runs'][2][0]}" in shell_words(seen["scenario_command"])


def test_a_slope_is_passed_on_with_its_unit(seen):
    use, command = seen["slope"]
    given = dict(word.split("=", 1) for word in shell_words(command)[4:])
    assert use == "Slope in degrees" and given["SLOPE_UNIT"] == "degrees" and given["SLOPE"].endswith("2005.tif")


def test_a_scenario_builds_its_own_amount(seen):
    assert seen["own_amount"] == pytest.approx(9, abs=0.18**2) and seen["baseline"]["BUILT_KM2"] > 10


def test_the_map_switches_between_runs(seen):
    names = [name for name, _ in seen["runs"]]
    assert names[:2] == ["Baseline", "Green belt"] and all(name in seen["summary"] for name in names[1:])
    for name, layers in zip(reversed(names), seen["maps"]):
        assert [layer for layer in layers if "probability" in layer] == [f"{name} probability 2045"]
    assert [{"New road 1", "Growth area 1"} <= set(layers) for layers in seen["maps"]] == [True, False, False]
    assert ["Proposed green belt (synthetic)" in layers for layers in seen["maps"]] == [False, True, False]


def test_the_brief_and_the_animation_are_written(seen):
    assert seen["files"] == ["%PDF", "GIF8"] and "Urban growth to 2045" in seen["page"]
    assert all(f"Scenario: {name}" in seen["page"] for name, _ in seen["runs"][1:])
    assert " ".join(seen["verdict"].split(". ")[0].split()) + "." in seen["page"]


def test_the_study_comes_back_with_its_project_from_another_folder(seen):
    assert seen["closed"] == [["Baseline", "Not run"]]
    assert seen["reopened"] == [True, 3, seen["runs"], False] and seen["edited"] == "Out of date"


def test_classes_are_ticked_and_previewed_and_warnings_stand_by_their_layer(seen):
    assert seen["classes"] == [["Value 1", "24.3"], ["Value 2", "5.76"], ["Value 3", "6"]]
    assert seen["refused"].startswith("No class is urban")
    assert list(seen["warned"]) == ["landcover_2015"] and "240 cells, are urban" in seen["warned"]["landcover_2015"]
    assert seen["preview"] == [0, 255] and seen["after_preview"] is None
    assert sorted(seen["previewed"]) == ["landcover_2005", "landcover_2015"]  # no layer that a tool could be given


def test_a_typed_rule_ticks_the_classes_that_the_tools_would_take(seen):
    assert seen["typed"] == {">=2": [2, 3], "1 - 2": [1, 2], "<": [], "1|3": [3], "2": [2]}


def test_without_data_a_download_is_offered_for_the_canvas(seen):
    tool, extent = seen["download"]
    west, east, south, north = map(float, extent.removesuffix(" [EPSG:32625]").split(","))
    assert tool == "get_data" and west < 500_000 < east and south < 4_987_000 < north


def test_a_run_survives_whatever_interrupts_it(seen):
    assert "no longer in the project" in seen["removed"]
    assert seen["cancelled"] == ["Cancelled.", None]
    assert seen["left"] == [[], ""] and seen["unloaded"] == [[], 0, 2]


def test_the_tools_still_take_layers_when_the_plugin_is_loaded_again(seen):
    assert seen["loaded_again"] == "multilayer"


def test_every_step_fits_a_small_screen_and_is_reached_by_the_tab_key(seen):
    assert len(seen["fit"]) == 7 and seen["fit"] == {step: [[1366, 700], 0, 0] for step in seen["fit"]}
