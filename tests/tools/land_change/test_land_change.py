"""What land_change writes, and that its numbers are those of its maps."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
import rasterio
from covers import (
    BUILT,
    CODES,
    COLOURS,
    CROPS,
    FOREST,
    MAPS,
    NAMES,
    SHAPE,
    SOIL,
    START,
    WATER,
    history,
    moved,
    named,
    sizes,
    table,
    write_maps,
)
from maps import at, block, raster, read, read_rows, said, vector
from shapely.geometry import LineString

import urban_growth
from urban_growth import Feedback, UserError, land_change

CARBON = "lucode,c_above,c_below,c_soil,c_dead/10,100,20,70,10/20,5,1,44,0/50,0,0,10,0/80,0,0,0,0"


@pytest.fixture(scope="module", params=[None, "Built"], ids=["no class urban", "urban"])
def whole(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    done = land_change(
        maps=write_maps(folder=folder, colours=True),
        classes=named(folder / "classes.csv"),
        carbon=table(folder / "carbon.csv", CARBON),
        drivers=raster(folder / "soil_2000.tif", SOIL),
        urban_values=request.param,
        end_year=2037,
        **{name: folder / f"{name}.tif" for name in ("result", "future", "probability")},
        **{name: folder / f"{name}.csv" for name in ("areas", "matrix")},
        report=folder / "report.html",
        output_folder=folder / "paper",
    )
    return done


def test_tables_and_numbers_are_those_of_the_likeliest_map(whole):
    result, rows = read(whole["result"]), read_rows(whole["matrix"])
    for (first, last), after in {(2000, 2010): MAPS[2010], (2010, 2020): START, (2020, 2037): result}.items():
        own = [row for row in rows if (int(row["start_year"]), int(row["end_year"])) == (first, last)]
        listed = {(int(row["from"]), int(row["to"])): int(row["cells"]) for row in own if row["from"] != row["to"]}
        assert {pair: cells for pair, cells in listed.items() if cells} == moved(after, MAPS[first])
        assert [float(row["km2"]) for row in own] == pytest.approx([int(row["cells"]) / 100 for row in own], rel=1e-3)
    areas = read_rows(whole["areas"])
    for year, cover in {**MAPS, 2030: read(Path(whole["output_folder"], "likeliest_2030.tif")), 2037: result}.items():
        assert [int(row["cells"]) for row in areas if int(row["year"]) == year] == sizes(cover)
    assert whole["changed_km2"] == pytest.approx((result != START).sum() / 100, rel=1e-3)
    change = np.subtract(sizes(result), sizes(START)) @ [200, 50, 10, 0]
    assert whole["carbon_tonnes"] == pytest.approx(change, rel=1e-3) and whole["short_cells"] == 0


def test_each_band_adds_up_to_its_class_and_each_cell_to_one(whole):
    with rasterio.open(whole["probability"]) as dataset:
        chances, names = dataset.read(), dataset.descriptions
    assert names == tuple(f"{code} {name}" for code, name in NAMES.items())
    assert np.allclose(chances.sum(axis=0), 1, atol=1e-4) and not chances[3][START != WATER].any()
    expected = [100 * float(row["expected_km2"]) for row in read_rows(whole["areas"]) if row["year"] == "2037"]
    assert chances.sum(axis=(1, 2)) == pytest.approx(expected, rel=1e-3, abs=1)
    assert np.abs(np.subtract(sizes(read(whole["future"])), expected)).max() < 20
    assert sizes(read(whole["future"]))[2:] == sizes(read(whole["result"]))[2:]


def test_maps_keep_the_codes_names_and_colours(whole):
    for name in ("result", "future"):
        assert set(np.unique(read(whole[name]))) == set(CODES)
        style = Path(whole[name]).with_suffix(".qml").read_text(encoding="utf-8")
        for code in CODES:
            (entry,) = re.findall(f'<paletteEntry[^>]* value="{code}"[^>]*>', style)
            assert NAMES[code] in entry and bytes(COLOURS[code]).hex() in entry


def test_the_driver_is_found_and_followed(whole):
    assert whole["verdict"] == "better" and whole["figure_of_merit"] > 1.2 * whole["naive_figure_of_merit"]
    rows = {row["Gains of"]: row for row in read_rows(Path(whole["output_folder"], "contributions.csv"))}
    soil = {name: float(next(text for key, text in row.items() if "soil" in key)) for name, row in rows.items()}
    assert soil["Crops"] > 1.5 * soil["Forest"]
    cleared = (START == FOREST) & (read(whole["result"]) == CROPS)
    assert SOIL[cleared].mean() > SOIL[START == FOREST].mean() + 0.1


def test_the_paper_has_each_table_and_figure_and_kappa_stands_beside_no_change(whole):
    tables = "areas matrix past_areas past_matrix_km2 past_matrix_probability future_areas future_matrix_km2 noise "
    tables += "carbon associations contributions test_scores test_amounts patches"
    figures = "past_maps future_maps change_maps areas flows contributions test_maps test_errors"
    wanted = {f"{name}.csv" for name in tables.split()} | {f"{name}.png" for name in figures.split()}
    assert wanted - {path.name for path in Path(whole["output_folder"]).iterdir()} == set()
    before, after = (np.bincount(MAPS[year].ravel()) / START.size for year in (2010, 2020))
    kappa = ((MAPS[2010] == START).mean() - before @ after) / (1 - before @ after)
    assert whole["kappa_no_change"] == pytest.approx(kappa, abs=1e-5)
    assert f"{kappa:.3f}" in whole["statement"] and f"{whole['kappa']:.3f}" in whole["statement"]
    assert said([whole["method"]], "2037", "2000, 2010 and 2020", "soil", "100 m")


def test_uneven_dates_give_yearly_rates(work):
    done = land_change(maps=write_maps(), years="1990,2015,2020", end_year=2030, result=True)
    twice = land_change(maps=write_maps(), end_year=2040, result=True)
    assert moved(done["result"]) == moved(twice["result"])


def test_two_maps_are_tested_in_blocks(work):
    done = land_change(maps=write_maps()[1:], drivers=raster("soil_2000.tif", SOIL), end_year=2030)
    assert "alternate blocks" in done["statement"] and done["figure_of_merit"] > done["naive_figure_of_merit"]


def test_random_change_earns_no_claim_and_what_reverts_is_called_noise(work, log):
    random = np.random.default_rng(0)
    maps = {year: np.where(random.random(SHAPE) < 0.08, random.choice(CODES, SHAPE), START) for year in MAPS}
    land_change(maps=write_maps({year: one.astype("u1") for year, one in maps.items()}), end_year=2030, feedback=log)
    assert said(log.warnings, "undone on the next map", "likely noise")
    maps = {2000: START}
    for year in (2010, 2020):
        maps[year] = np.where(random.random(SHAPE) < 0.08, random.choice(CODES, SHAPE), maps[year - 10]).astype("u1")
    assert land_change(maps=write_maps(maps), end_year=2030)["verdict"] != "better"


def test_maps_that_do_not_change_stay_so(work, log):
    done = land_change(
        maps=write_maps({2010: START, 2020: START}), end_year=2030, result=True, report="r.html", feedback=log
    )
    assert not moved(done["result"]) and done["verdict"] == "untested" and said(log.warnings, "very same")


LEVERS = {
    "none": dict,
    "an amount": lambda: {"new_area": 4.2},
    "all": lambda: {
        "roads": vector("road_2025.gpkg", [LineString([at(0, 40.5), at(70, 40.5)])]),
        "dem": raster("dem.tif", 300 * SOIL),
        "excluded": vector("belt.gpkg", [block(0, 0, 25, 40)]),
        "incentives": vector("area.gpkg", [block(40, 40, 70, 80)]),
        "committed": vector("site.gpkg", [block(30, 70, 34, 75)]),
    },
}


@pytest.mark.parametrize("levers", LEVERS.values(), ids=LEVERS)
def test_urban_growth_is_that_of_forecast(work, levers):
    shared = {"urban_values": "50", "end_year": 2040, "result": True, "probability": True, "future": True, **levers()}
    every, urban = land_change(maps=write_maps(), **shared), urban_growth.forecast(urban=write_maps(), **shared)
    for name in ("result", "future"):
        assert ((np.asarray(every[name]) == BUILT) == (np.asarray(urban[name]) > 0)).all()
    assert np.abs(np.asarray(every["probability"])[2] - np.asarray(urban["probability"]))[START != BUILT].max() < 1e-4
    assert [every[key] for key in ("built_km2", "low_km2", "high_km2")] == pytest.approx(
        [urban[key] for key in ("built_km2", "low_km2", "high_km2")]
    )


def test_results_do_not_depend_on_the_workers(work):
    one, two = (land_change(maps=write_maps(), end_year=2030, future=True, workers=n)["future"] for n in (1, 2))
    assert (np.asarray(one) == np.asarray(two)).all()


def test_progress_is_steady_and_cancelling_leaves_nothing(work):
    class Watching(Feedback):
        def __init__(self, stop):
            super().__init__()
            self.shown, self.stop = [0], stop

        def show_progress(self, fraction):
            self.shown.append(fraction)
            self.cancelled = fraction > self.stop

    inputs = {"maps": write_maps(), "end_year": 2030, "result": "out/r.tif", "probability": "out/p.tif"}
    Path("out").mkdir()
    with pytest.raises(urban_growth.Cancelled):
        land_change(**inputs, feedback=Watching(0.9))
    assert not list(Path("out").iterdir())
    land_change(**inputs, report="r.html", feedback=(watching := Watching(2)))
    assert watching.shown[-1] == 1 and np.diff(watching.shown).max() < 0.2


def test_a_scenario_adds_to_its_baseline_and_fits_nothing_again(work, log):
    inputs = {"maps": write_maps(), "classes": named(), "urban_values": "Built", "end_year": 2040}
    first = {"transitions": table("a.csv", "from,to,multiple/Crops,Forest,0")}
    frozen = vector("park.gpkg", [block(0, 0, 30, 30)])
    base = land_change(**inputs, **first, future=True, output="base.json")
    again = land_change(baseline="base.json", future=True, report="again.html", feedback=log)
    assert set(log.warnings) <= {base["statement"]}
    assert (np.asarray(again["future"]) == np.asarray(base["future"])).all() and again["kappa"] == base["kappa"]
    half = table("b.csv", "from,to,multiple/Forest,Crops,0.5")
    land_change(baseline="base.json", name="Half", transitions=half, output="half.json")
    chained = land_change(baseline="half.json", frozen=frozen, result=True)
    both = table("c.csv", "from,to,multiple/Crops,Forest,0/Forest,Crops,0.5")
    direct = land_change(**inputs, transitions=both, frozen=frozen, result=True)
    result = np.asarray(chained["result"])
    assert (result == START)[:30, :30].all() and (CROPS, FOREST) not in moved(result)
    assert (result == np.asarray(direct["result"])).all()


def test_a_model_file_of_another_tool_or_a_damaged_one_is_refused(work):
    urban_growth.forecast(urban=write_maps(), urban_values="50", end_year=2030, output="urban.json")
    land_change(maps=write_maps(), end_year=2030, output="all.json")
    with pytest.raises(UserError, match="forecast"):
        land_change(baseline="urban.json")
    with pytest.raises(UserError, match="land_change"):
        urban_growth.forecast(baseline="all.json")
    content = json.loads(Path("all.json").read_text(encoding="utf-8"))
    content["transitions"]["odds"]["shared"].pop()
    Path("all.json").write_text(json.dumps(content), encoding="utf-8")
    with pytest.raises(UserError, match=r"all\.json"):
        land_change(baseline="all.json")


def test_a_name_stays_text(work):
    classes = table("c.csv", 'value,name/10,"<b>Oak & $ash$"/20,=1+1')
    land_change(maps=write_maps(history(seed=3)), classes=classes, end_year=2030, report="r.html", areas="a.csv")
    page = Path("r.html").read_text(encoding="utf-8")
    assert "<b>Oak" not in page and "&lt;b&gt;Oak &amp; $ash$" in page
    assert not any(row["name"].startswith("=") for row in read_rows("a.csv"))
