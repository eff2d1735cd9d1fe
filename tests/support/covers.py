"""A small history of four classes whose causes are known, and reading what land_change makes of it."""

from pathlib import Path

import numpy as np
import rasterio
from histories import hills, villages
from maps import raster
from scipy import ndimage

FOREST, CROPS, BUILT, WATER = CODES = (10, 20, 50, 80)
NAMES = dict(zip(CODES, ("Forest", "Crops", "Built", "Water")))
COLOURS = dict(zip(CODES, ((0, 100, 0), (240, 150, 255), (250, 0, 0), (0, 100, 200))))
SHAPE = (70, 90)
SOIL = hills(SHAPE, 5)
"""Forest is cleared far more readily where this is high."""
STEPS = {(FOREST, CROPS): 260, (CROPS, FOREST): 60, (CROPS, BUILT): 110, (FOREST, BUILT): 30}
"""The cells of each transition in each ten years."""


def history(years=(2000, 2010, 2020), seed=0):
    random = np.random.default_rng(seed)
    cover = np.where(hills(SHAPE, seed + 1) > 0.45, FOREST, CROPS).astype(np.uint8)
    cover[villages(SHAPE, 10, seed)], cover[:, -4:] = BUILT, WATER
    maps = {years[0]: cover}
    for year in years[1:]:
        before, cover = cover, cover.copy()
        for (lost, gained), count in STEPS.items():
            pull = np.exp(14 * SOIL) if gained == CROPS else 1
            near = ndimage.gaussian_filter((before == gained) * 1.0, 2) + 0.01
            weight = (near * pull * ((before == lost) & (cover == lost))).ravel()
            cover.flat[random.choice(cover.size, count, False, weight / weight.sum())] = gained
        maps[year] = cover
    return maps


MAPS = history()
START = MAPS[2020]


def write_maps(maps=MAPS, folder=".", colours=False):
    paths = [raster(f"{folder}/cover_{year}.tif", cover, nodata=255) for year, cover in maps.items()]
    for path in paths * colours:
        with rasterio.open(path, "r+") as dataset:
            dataset.write_colormap(1, COLOURS)
    return paths


def table(name, text):
    """Write a CSV whose lines are parted by slashes."""
    Path(name).write_text(text.replace("/", "\n") + "\n", encoding="utf-8")
    return name


def named(name="classes.csv"):
    return table(name, "value,name/" + "/".join(f"{code},{word}" for code, word in NAMES.items()))


def moved(after, before=START):
    """The cells of each transition that has any."""
    after = np.asarray(after)
    pairs, counts = np.unique([before[before != after], after[before != after]], axis=1, return_counts=True)
    return dict(zip(map(tuple, pairs.T.tolist()), counts.tolist()))


def sizes(cover):
    return [int(np.count_nonzero(np.asarray(cover) == code)) for code in CODES]
