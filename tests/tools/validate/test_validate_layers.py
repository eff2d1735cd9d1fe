"""Validate takes the options that its layers' readers ask for."""

import numpy as np
import pytest
from maps import block, raster, said, town, vector

from urban_growth import UserError, validate

pytestmark = pytest.mark.usefixtures("work")


def grown(rows):
    urban = town()
    urban[20 : 20 + rows, 12:22] = True
    return urban


def test_a_field_chooses_the_urban_polygons_of_each_map():
    def plan(name, bottom):
        return vector(name, [block(10, 10, bottom, 20), block(bottom, 10, 30, 20)], use=["town", "farm"])

    maps = {"start": plan("a.gpkg", 20), "observed": plan("b.gpkg", 24), "simulated": plan("c.gpkg", 23)}
    with pytest.raises(UserError, match="URBAN_FIELD"):
        validate(**maps, urban_values="town", cell_size=100)
    done = validate(**maps, urban_values="town", urban_field="use", cell_size=100)
    assert (done["hits"], done["misses"], done["false_alarms"]) == (30, 10, 0)


def test_the_band_is_that_of_the_real_maps_only():
    start, observed = (raster(f"{k}.tif", np.stack([town(), grown(k)])) for k in (1, 4))
    done = validate(start=start, observed=observed, simulated=raster("s.tif", grown(3)), urban_band=2)
    assert (done["hits"], done["misses"], done["false_alarms"]) == (20, 10, 0)


def test_excluded_land_is_chosen_by_class_and_may_be_an_outline(log):
    maps = {name: raster(f"{name}.tif", grown(k)) for name, k in (("start", 0), ("observed", 2), ("simulated", 2))}
    rings = vector("rings.gpkg", [block(20, 0, 40, 50).boundary, block(0, 0, 8, 50).boundary], kind=["belt", "lake"])

    def naive(kind):
        options = {"excluded_field": "kind", "excluded_values": kind, "excluded_lines": "inside"}
        return validate(**maps, excluded=rings, feedback=log, **options)["naive_figure_of_merit"]

    assert naive("belt") == 0 < naive("lake")
    assert not said(log.warnings, "EXCLUDED_LINES")
