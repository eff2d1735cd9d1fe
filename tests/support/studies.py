"""A small study for the tests of scenarios."""

import numpy as np
from histories import grown, villages, write_history
from maps import at, block, vector
from shapely.geometry import LineString

import urban_growth

SHAPE = (60, 90)
MAPS = grown(villages(SHAPE, 14), (2000, 2010, 2020), 200)
OPEN = ~MAPS[2020]
PARK = (0, 0, 15, 20)


def cells(top, left, bottom, right):
    """The open cells of a block."""
    inside = np.zeros(SHAPE, bool)
    inside[top:bottom, left:right] = True
    return inside & OPEN


def line(column):
    return LineString([at(0.5, column + 0.5), at(SHAPE[0] - 0.5, column + 0.5)])


def write_study(folder, **more):
    """Its park is one class of a layer, so it is lost if that layer's options are."""
    uses = vector(folder / "uses.gpkg", [block(*PARK), block(40, 0, 60, 20)], use=["park", "farm"])
    return urban_growth.forecast(
        urban=write_history(MAPS, folder),
        roads=vector(folder / "roads.shp", [line(5)]),
        excluded=uses,
        excluded_field="use",
        excluded_values="park",
        end_year=2040,
        output=folder / "study.json",
        **{name: folder / f"{name}.tif" for name in ("probability", "result", "year")},
        **more,
    )


def maps_of(baseline, **changes):
    """PROBABILITY, RESULT and YEAR as arrays."""
    done = urban_growth.forecast(baseline=baseline, probability=True, result=True, year=True, **changes)
    return [np.asarray(done[name]) for name in ("probability", "result", "year")]
