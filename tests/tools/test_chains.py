"""One tool's output as another's input, where a slip would otherwise give a plausible wrong number."""

import json
from pathlib import Path

import numpy as np
import pytest
from affine import Affine
from histories import grown, hills, villages, write_history
from maps import NORTH, WEST, block, command, raster, read, said, vector

import urban_growth
from urban_growth import UserError

MAPS = grown(villages((60, 60), 6), (1990, 2000, 2010, 2020), 130)


@pytest.fixture
def urban(work):
    files = write_history(MAPS)
    urban_growth.gravity(
        urban=files[2], end_year=2020, new_cells=130, runs=8, result="r.tif", probability="p.tif", potential="u.tif"
    )
    return files


def test_validate_notices_a_result_that_began_later_or_is_called_observed(urban, log):
    urban_growth.validate(start=urban[2], observed=urban[3], simulated="r.tif", feedback=log)
    assert log.warnings == []
    urban_growth.validate(start=urban[0], observed=urban[3], simulated="r.tif", feedback=log)
    urban_growth.validate(start=urban[2], observed="r.tif", simulated=urban[3], feedback=log)
    assert said(log.warnings, "began with 260 urban cells") and said(log.warnings, "given as the observed one")


def test_a_thresholded_probability_leaves_the_naive_rules_their_city(urban):
    pair = {"start": urban[2], "observed": urban[3]}
    cut = urban_growth.validate(**pair, simulated="p.tif", simulated_values=">=0.25")
    assert cut == urban_growth.validate(**pair, simulated=raster("plain.tif", MAPS[2010] | (read("p.tif") >= 0.25)))
    with pytest.raises(UserError, match="SIMULATED_VALUES"):
        urban_growth.validate(**pair, simulated="p.tif")


def test_our_other_outputs_are_not_taken_for_probabilities(urban, log):
    zones, maps = (
        vector("z.gpkg", [block(0, 0, 60, 60)]),
        {"start": urban[2], "observed": urban[3], "simulated": "r.tif"},
    )
    with pytest.raises(UserError, match="u is a POTENTIAL layer"):
        urban_growth.zones(zones=zones, probability="u.tif")
    with pytest.raises(UserError, match="r is a RESULT layer"):
        urban_growth.validate(**maps, probability="r.tif")
    ranked = urban_growth.validate(**maps, probability="u.tif")
    assert ranked["auc"] > 0.7 and ranked["brier"] is None
    urban_growth.zones(zones=zones, probability=urban[0], feedback=log)
    assert said(log.warnings, "only 0 and 1")


def test_skill_on_a_simulated_map_or_in_another_place_is_not_claimed(urban, log):
    urban_growth.forecast(urban=[*urban[:3], "r.tif"], models="gravity", feedback=log)
    urban_growth.forecast(urban=urban, models="gravity", output="m.json", feedback=log)
    far = [
        raster(f"far_{year}.tif", MAPS[year], Affine(100, 0, WEST + 90_000, 0, -100, NORTH)) for year in (2010, 2020)
    ]
    urban_growth.forecast(urban=far, parameters="m.json", feedback=log)
    assert said(log.warnings, "simulated maps (r)", "no evidence") and said(
        log.warnings, "test was made in another place"
    )


def test_what_the_layers_could_not_show_is_left_out_of_the_model_file(urban, log):
    urban_growth.calibrate(urban=urban, output="m.json", evaluations=10, runs=1)
    assert not {"ROAD_GRAVITY", "SLOPE_RESISTANCE"} & set(json.loads(Path("m.json").read_text())["parameters"])
    roads = raster("roads.tif", np.eye(60, dtype=bool))
    urban_growth.sleuth(urban=urban[3], parameters="m.json", roads=roads, road_gravity=50, runs=1, feedback=log)
    assert len(log.warnings) == 1 and said(log.warnings, "fitted without roads")


def test_a_road_that_opens_late_draws_less_than_one_that_opens_early(urban):
    urban_growth.forecast(urban=urban, models="gravity", output="m.json")
    road, drawn = np.indices((60, 60))[0] == 57, []
    for year in (2021, 2050, 2051):
        roads = {"roads": raster("bypass.tif", road), "road_years": year}
        urban_growth.forecast(urban=urban, parameters="m.json", end_year=2050, probability="p.tif", **roads)
        drawn.append(read("p.tif")[52:].clip(0).sum())
    assert 0 <= drawn[1] - drawn[2] < 0.15 * (drawn[0] - drawn[2])


def test_a_result_continues_a_history_of_land_cover(work):
    covers = write_history(
        {year: np.where(urban, 2, np.where(hills((60, 60)) > 0.5, 1, 3)) for year, urban in MAPS.items()}
    )
    options = {"urban_values": 2, "runs": 1}
    urban_growth.suitability(urban=covers, **options, end_year=2030, result="r.tif", output="m.json")
    done = urban_growth.suitability(urban=[*covers, "r.tif"], **options, end_year=2040, parameters="m.json")
    assert done["built_cells"] == 130


def test_an_empty_first_map_and_years_past_the_data_do_no_silent_harm(work, log):
    built = raster("built.tif", np.select(list(MAPS.values()), list(MAPS), 0).astype("int16"))
    assert (
        urban_growth.forecast(urban=built, years="1980,1990,2000,2010", models="gravity", new_cells=9)["built_cells"]
        == 9
    )
    urban_growth.prepare(urban=built, years="2010,2025", feedback=log)
    assert said(log.warnings, "no year after 2020")


def test_a_shell_pattern_gives_several_layers(urban):
    done = command("prepare", "--urban", *urban, "--cell-size", 100, "--json")
    assert json.loads(done.stdout)["urban_cells"] == MAPS[2020].sum() and "1990 from town_1990" in done.stderr
