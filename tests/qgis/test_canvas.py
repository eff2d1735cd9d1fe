"""What the real canvas shows after each of several runs in one project."""

import numpy as np
import pytest
from maps import at, block, raster, read, town, vector
from PIL import Image, ImageColor, ImageSequence
from shapely.geometry import LineString

from urban_growth.core.io.outputs import styles

pytestmark = pytest.mark.qgis

ROAD, BELT = 21, np.s_[:, :12]
WHITE, BLUE = (255, 255, 255), (0, 0, 255)
OPEN = ~town() & (np.arange(40) != ROAD)[:, None]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("canvas")


@pytest.fixture(scope="module")
def seen(qgis, folder):
    raster(folder / "town_2020.tif", town())
    vector(folder / "road.gpkg", [LineString([at(ROAD + 0.5, 0), at(ROAD + 0.5, 50)])])
    vector(folder / "belt.gpkg", [block(0, 0, 40, 12)])
    vector(folder / "zones.gpkg", [block(0, 0, 40, 12), block(0, 12, 40, 50)], name=["West", "East"])
    return qgis.desktop("canvas.py", folder=folder)


def canvas(seen, run):
    return np.array(seen[run]["cells"])


def drawn(path, style):
    """The legend's colours for this file, on white."""
    values = read(path)
    colours = np.array([ImageColor.getrgb(entry.colour or "white") for entry in style.entries])
    picture = colours[np.searchsorted([entry.value for entry in style.entries[:-1]], values)]
    return np.where((values < -1)[..., None], WHITE, picture)


def differ(picture, other):
    return np.abs(picture - other).max(axis=-1) > 2  # Qt rounds as it blends


@pytest.mark.parametrize(
    ("run", "file", "earlier"),
    [("baseline", "base", None), ("again", "base", None), ("batch", "row_1", "row_0"), ("model", "step_a", "step_z")],
)
def test_the_canvas_shows_the_latest_probability_and_nothing_through_it(seen, folder, run, file, earlier):
    expected = drawn(folder / f"{file}.tif", styles.probability())
    assert differ(expected, WHITE).sum() > 20 and not differ(canvas(seen, run), expected)[OPEN].any()
    if earlier:
        assert ((read(folder / f"{earlier}.tif") > 0.1) & (read(folder / f"{file}.tif") == 0) & OPEN).any()


def test_the_belt_is_visible_and_does_not_look_built_on(seen, folder):
    assert (read(folder / "base.tif")[BELT] > 0.25).any()
    assert not differ(canvas(seen, "belt"), ImageColor.getrgb(styles.GREEN))[BELT][OPEN[BELT]].any()
    assert differ(canvas(seen, "belt"), canvas(seen, "baseline"))[:, 12:].any()


def test_faint_chances_stay_faint(seen, folder):
    chance = read(folder / "base.tif")
    faint, likely = (OPEN & (chance > low) & (chance < high) for low, high in ((0.021, 0.1), (0.5, 1)))
    assert canvas(seen, "baseline")[faint].min() > 200 and canvas(seen, "baseline")[likely].min(axis=1).max() < 60


def test_zones_do_not_cover_the_difference(seen, folder):
    difference, picture = read(folder / "difference.tif"), canvas(seen, "zones")
    less, same, more = (OPEN & test for test in (difference < -0.06, abs(difference) < 0.04, difference > 0.06))
    assert (picture[less][:, 2] - picture[less][:, 0]).min() > 0 > (picture[more][:, 2] - picture[more][:, 0]).max()
    assert same.any() and not differ(picture, WHITE)[same].any()


def test_the_roads_and_the_users_layers_stay_visible(seen, folder):
    assert (read(folder / "base.tif")[ROAD] > 0.25).any()
    for run in ("baseline", "belt", "zones", "again", "batch", "model"):
        assert not differ(canvas(seen, run)[ROAD], BLUE).any() and not canvas(seen, run)[town()].any()
    assert "My notes" in seen["model"]["ticked"]


def test_each_run_has_a_group_with_a_name_of_its_own(seen):
    assert seen["belt"]["tree"] == ["Baseline 2020-2040", "Belt 2020-2040", "Baseline 2020-2040 (2)", "Town 2020"]
    assert len(set(seen["model"]["tree"])) == len(seen["model"]["tree"]) == 9
    assert seen["again"]["tree"] == seen["zones"]["tree"]


def test_a_legend_of_areas_has_units(seen):
    assert all("km²" in label for label in seen["layers"]["Growth by zone"]["legend"])


def test_an_earlier_run_can_be_animated_and_the_map_is_put_back(seen, folder):
    with Image.open(folder / "growth.gif") as animation:
        frames = [np.array(frame.convert("RGB"), int) for frame in ImageSequence.Iterator(animation)]
    bright = [np.count_nonzero(frame[..., 0] - frame[..., 1:].min(axis=2) > 120) for frame in frames]
    assert len(bright) == 21 and (np.diff(bright) > 0).all()
    assert seen["exported"] == seen["belt"]


def test_an_animation_in_which_nothing_would_change_is_refused(seen, folder):
    assert not (folder / "elsewhere.gif").exists()
    assert sum("every frame would be the same" in message for message in seen["messages"]) == 1
