import json

import numpy as np
import pytest
from maps import at, block, command, raster, read, read_rows, said, town, vector
from scipy import ndimage, stats
from shapely.geometry import LineString

import urban_growth
from urban_growth import UserError

USES = "use,values,built,new_cells\nhomes,21-22,,120\nworks,30,,30\nlake,50,no,0\n"
PAIRS = "use,neighbour,level,xi\n"


def tables(uses=USES, pairs=None):
    texts = {"classes": uses, "interactions": pairs and PAIRS + pairs}
    for name, text in texts.items():
        with open(f"{name}.csv", "w", encoding="utf-8") as file:
            file.write(text or "")
    return {name: f"{name}.csv" for name, text in texts.items() if text}


def cover():
    codes = np.where(town(), 21, 1)
    codes[25:28, 30:35], codes[:8, 40:] = 30, 50
    return codes


def test_no_input_grows_one_branching_city(work):
    found = urban_growth.unwilling_neighbour(runs=1, result="r.tif", land_use="u.tif")
    assert found["built_cells"] == 5000 and ndimage.label(read("r.tif"), np.ones((3, 3)))[1] == 1
    assert (read("u.tif") == (read("r.tif") > 0)).all()


def test_without_a_seed_a_city_starts_anywhere(work, log):
    blank = {"no_seed": True, "size": 9}
    urban_growth.unwilling_neighbour(runs=1, new_cells=30, order="o.tif", result="r.tif", **blank)
    order, built = read("o.tif"), read("r.tif") == 2
    assert sorted(order[built]) == list(range(1, 31)) and not (read("r.tif") == 1).any()
    assert all(ndimage.label(built & (order <= k), np.ones((3, 3)))[1] == 1 for k in range(1, 31))
    urban_growth.unwilling_neighbour(runs=1620, workers=1, new_cells=1, probability="p.tif", feedback=log, **blank)
    assert stats.chisquare(np.rint(read("p.tif").ravel().astype(float) * 1620)).pvalue > 0.001
    assert said(log.warnings, "no one city")


def test_without_a_seed_a_map_is_cleared_and_its_terrain_kept(work, log):
    slope = np.zeros((40, 50), np.float32)
    slope[:, :35] = 40
    inputs = {"urban": raster("u.tif", town()), "slope": raster("s.tif", slope), "confirmed": "s", "feedback": log}
    found = urban_growth.unwilling_neighbour(no_seed=True, runs=1, result="r.tif", **inputs)
    assert found["built_cells"] == town().sum() == np.sum(read("r.tif")[:, 35:] == 2)
    assert not (read("r.tif") == 1).any() and not log.warnings


def test_a_real_landscape_is_honoured_and_a_shortfall_stated(work, log):
    urban, slope = town().astype(np.uint8), np.zeros((40, 50), np.float32)
    urban[:5], slope[:, :10] = 255, 40
    inputs = {
        "urban": raster("u_2020.tif", urban, nodata=255),
        "slope": raster("s.tif", slope),
        "excluded": vector("x.gpkg", [block(30, 0, 40, 50)]),
        "feedback": log,
    }
    found = urban_growth.unwilling_neighbour(new_area=3, end_year=2030, runs=1, year="y.tif", **inputs)
    years = read("y.tif")[5:30, 10:]
    assert found["short_cells"] == 0 and np.bincount(years[years > 0] - 2021).tolist() == [30] * 10
    assert urban_growth.unwilling_neighbour(new_cells=1000, runs=2, **inputs)["short_cells"] == 115
    assert said(log.warnings, "1.15 km² of 10 km²")


def test_the_worked_example_from_the_command_and_from_copies_of_its_tables(work):
    options = ("--example", "--runs", 1, "--land-use", "a.tif", "--example-folder", "tables", "--json")
    done = command("unwilling-neighbour", *options)
    assert json.loads(done.stdout)["built_cells"] == 5000, done.stderr
    copies = {"classes": "tables/example_land_uses.csv", "interactions": "tables/example_interactions.csv"}
    urban_growth.unwilling_neighbour(runs=1, land_use="b.tif", report="r.html", **copies)
    uses = read("a.tif")
    assert (uses == read("b.tif")).all() and "commerce" in (work / "a.qml").read_text()
    assert np.bincount(uses.ravel())[1:5] / 5000 == pytest.approx([0.7, 0.1, 0.04, 0.16], abs=0.02)
    near_highway = ndimage.maximum_filter(uses == 5, 27)  # the square of level 3, which attracts industry
    assert near_highway[uses == 4].mean() > 0.9 and near_highway[uses == 1].mean() < 0.5


def test_amounts_by_use_are_exact_in_a_run_and_in_the_likeliest_map(work):
    inputs = {"start_uses": raster("cover.tif", cover()), **tables()}
    for workers in (1, 2):
        outputs = {"land_use": f"u{workers}.tif", "result": "r.tif", "use_statistics": "s.csv"}
        urban_growth.unwilling_neighbour(runs=12, workers=workers, **inputs, **outputs)
    uses = read("u1.tif")
    assert np.bincount(uses.ravel())[1:].tolist() == [220, 45, 80] and (uses == read("u2.tif")).all()
    assert (uses[:8, 40:] == 3).all() and ((read("r.tif") == 1) == town()).all()
    assert [(r["use"], r["new_cells"], r["sd"]) for r in read_rows("s.csv")[-2:]] == [
        ("homes", "120", "0"),
        ("works", "30", "0"),
    ]
    urban_growth.unwilling_neighbour(start_uses="u1.tif", classes="classes.csv", runs=1, land_use="next.tif")
    assert np.bincount(read("next.tif").ravel())[1:].tolist() == [340, 75, 80]


def test_interactions_and_terrain_act_on_their_own_use(work):
    slope = np.zeros((40, 50), np.float32)
    slope[:, :25] = 18
    uses = "use,values,built,new_area_km2,slope_resistance\nhomes,21,,0.6,0\nworks,30,,0.6,100\nlake,50,no,,\n"
    inputs = {"start_uses": raster("c.tif", cover()), "slope": raster("s.tif", slope), "epsilon": 0.5, "runs": 1}
    urban_growth.unwilling_neighbour(land_use="u.tif", **inputs, **tables(uses, "homes,Lake,2 to 3,-20"))
    new = np.where(cover() == 1, read("u.tif"), 0)
    from_lake = ndimage.distance_transform_cdt(cover() != 50)
    assert from_lake[new == 1].max() < 8 < from_lake[new == 2].mean()
    assert (new[:, :25] == 2).sum() <= 5 and (new == 2).sum() == 60


def test_uses_from_shapes_urban_land_and_roads(work, log):
    uses = "use,layer,demand\nworks,,1\nhomes,urban,3\npark,,0\nroad,roads,0\n"
    shapes = vector("z.gpkg", [block(25, 30, 28, 35), block(0, 0, 2, 2), block(5, 0, 6, 1)], kind=["Works", "3", "bog"])
    urban_growth.unwilling_neighbour(
        urban=raster("u.tif", town()),
        start_uses=shapes,
        use_field="kind",
        roads=vector("r.gpkg", [LineString([at(35.5, 0), at(35.5, 50)])]),
        new_cells=5000,
        runs=1,
        land_use="out.tif",
        feedback=log,
        **tables(uses),
    )
    found = read("out.tif")
    assert (found[25:28, 30:35] == 1).all() and (found[10:20, 12:22] == 2).all() and (found[:2, :2] == 3).all()
    assert (found[35] == 4).all() and found.all() and said(log.warnings, "bog")


def test_the_example_on_a_real_region(work, data):
    region = data / "plum_island"
    inputs = {"urban": region / "landcover_1999.tif", "urban_values": 2, "dem": region / "dem.tif", "runs": 2}
    urban_growth.unwilling_neighbour(
        example=True, roads=region / "roads.gpkg", new_cells=3000, land_use="u.tif", **inputs
    )
    cells = np.bincount(read("u.tif").ravel())
    assert cells[1:5].sum() == 43_455 + 3000 and cells[1:6].all()


@pytest.mark.parametrize(
    ("uses", "pairs", "message"),
    [
        ("use,demand\na,1\nA,2", None, "line 3.*twice"),
        ("use,values\na,1", None, "exactly one of the columns demand"),
        ("use,new_cells\na,1\nTotal,1", None, "line 3.*Remove that row"),
        ("use,demand\na,0", None, "nothing would grow"),
        ("use,demand\na,-1", None, "line 2.*out of range"),
        ("use,demand,built\na,1,no", None, "line 2.*Make built yes"),
        ("use,demand,layer\na,1,rail", None, "line 2.*urban or roads"),
        ("use,demand,epsilon\na,1,2", None, "line 2.*EPSILON"),
        ("use,demand,values\na,1,21\nb,1,20-30", None, "line 3.*overlap"),
        ("use,demand,values\na,1,7", None, "No cell of c .* has a use"),
        (USES, "homes,shops,1,1", "line 2.*'shops'.*homes, works, lake"),
        (USES, "homes,works,02-Apr,1", "line 2.*a range like 2 to 4"),
        (USES, "homes,works,all,1\nhomes,works,2,3", "line 3.*already sets"),
        (USES, "homes,works,1,", "line 2.*xi is empty"),
        (None, "homes,works,1,1", "needs the table Land uses"),
    ],
)
def test_bad_tables_name_the_line_and_the_cause(work, uses, pairs, message):
    with pytest.raises(UserError, match=message):
        urban_growth.unwilling_neighbour(start_uses=raster("c.tif", cover()), **tables(uses, pairs))
