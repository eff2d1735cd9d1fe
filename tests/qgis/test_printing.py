import numpy as np
import pytest
import rasterio
from affine import Affine
from maps import raster, town
from PIL import Image

import urban_growth

pytestmark = pytest.mark.qgis
TYPED = "[% 6*7 %] <b>$CURRENT_DATE</b>"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("printing")
    (folder / "out").mkdir()
    return folder


@pytest.fixture(scope="module")
def seen(qgis, folder):
    start = raster(folder / "town_2020.tif", town())
    with rasterio.open(start, "r+") as dataset:
        dataset.update_tags(URBAN_GROWTH_CREDITS="A satellite")
    at_60_north = raster(folder / "north_2020.tif", town(), Affine(200, 0, 1000, 0, -200, 8_400_000), "EPSG:3857")
    for name, spread in (("one", 20), ("other", 60)):
        urban_growth.sleuth(urban=start, end_year=2030, spread=spread, runs=2, probability=folder / f"{name}.tif")
    urban_growth.sleuth(urban=at_60_north, end_year=2030, spread=50, runs=1, year=folder / "mercator.tif")
    return qgis.desktop("printing.py", folder=folder)


def test_maps_share_one_view_and_one_legend(seen):
    usual = seen["usual"]
    assert usual["layers"] == [["[% 6*7 %]", "One"], ["[% 6*7 %]", "Other"]] and usual["pages"] == 1
    assert usual["views"][0] == usual["views"][1] and seen["long"]["views"] == [seen["long"]["views"][0]] * 4
    assert usual["headings"] == ["[% 6*7 %]", "Chance of being built by 2030"]
    assert usual["entries"].count("25 to 50%") == 1 and not any("Band" in entry for entry in usual["entries"])


def test_text_is_printed_as_it_was_typed_with_the_layers_credits(seen):
    texts = dict(seen["usual"]["texts"])
    assert texts["title"] == texts["caption 1"] == TYPED and texts["statement"] == "Better than the best naive rule."
    assert texts["credits"].startswith("Data: © A survey (ODbL); A satellite\n")
    assert dict(seen["long"]["texts"])["credits"].startswith("Data: Mine\n")
    assert seen["names"] == [TYPED, f"{TYPED} (2)"]


@pytest.mark.parametrize("name", ["usual", "long", "mercator"])
def test_nothing_is_cut_off_or_covered(seen, name):
    assert [seen[name][fault] for fault in ("cut off", "off the page", "overlaps")] == [False, 0, 0]


def test_a_long_statement_goes_on_to_further_pages(seen):
    words = " ".join(text for name, text in seen["long"]["texts"] if name == "statement").split()
    assert words == [f"word{k}" for k in range(900)] and seen["long"]["pages"] > 1


def test_scale_bars_measure_the_ground_where_mercator_doubles_it(seen):
    assert seen["mercator"]["views"][0][0] == "EPSG:32631"
    pixels, label = seen["bar"]
    assert label.endswith(" km")
    assert pixels * seen["units a pixel"] / 2 == pytest.approx(1000 * float(label.split()[0]), rel=0.02)


def test_the_pdf_is_written_and_a_refusal_leaves_nothing(seen, folder):
    assert [file.name for file in (folder / "out").iterdir()] == ["study.pdf"]
    assert (folder / "out" / "study.pdf").read_bytes().startswith(b"%PDF")
    causes = ("6 were chosen", "“Gone” lacks a layer", "such.pdf could not be written")
    assert [cause in message for cause, message in zip(causes, seen["refused"])] == [True] * 3


def test_growth_shows_from_far_away_and_is_refused_if_too_faint_to_see(seen, folder):
    frame = np.array(Image.open(folder / "far.png").convert("RGB"))
    left_of_the_legend = frame[:, :-280]
    assert np.count_nonzero(np.ptp(left_of_the_legend, axis=2) > 120) >= 20
    assert "every frame would be the same" in seen["faint"]


def test_the_menu_opens_the_manual_or_says_that_there_is_none(seen, qgis):
    page = qgis.plugin / "help" / "index.html"
    assert seen["manual"] == (str(page) if page.exists() else None)
    assert any("has no manual" in text for text in seen["said"]) != page.exists()
