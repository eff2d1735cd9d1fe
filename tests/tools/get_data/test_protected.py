"""Which of OpenStreetMap's protected land is excluded, and its rings."""

import json
import re

import geopandas
import pytest
from maps import said

import urban_growth

HUNDREDTH = 1.1096 * 1.106
"""The km² in a square of a hundredth of a degree."""


def square(city, west, south, side, **more):
    east, north = west + side, south + side
    return city._way((west, south), (east, south), (east, north), (west, north), (west, south), **more)


def get(city, mirror, log, *elements):
    (mirror / "protected.json").write_text(json.dumps({"elements": elements}))
    return urban_growth.get_data(
        area=city.extent(), layers="urban,protected", mirror=mirror, output_folder="out", feedback=log
    )


def test_an_island_in_a_hole_is_kept_with_its_own_hole(city, mirror, log):
    rings = [
        square(city, -k, -k, 2 * k, role=role) for k, role in ((1, "inner"), (4, "outer"), (2, "outer"), (3, "inner"))
    ]
    done = get(city, mirror, log, {"type": "relation", "members": rings, "tags": {"leisure": "nature_reserve"}})
    assert geopandas.read_file(done["protected"]).area.sum() / 1e6 == pytest.approx(
        (64 - 36 + 16 - 4) * HUNDREDTH, rel=0.005
    )


def test_only_designations_that_forbid_building_are_excluded(city, mirror, log):
    classes = {"Park": "2", "Plain": "", "Both": "98;4", "Biosphere": "98", "Aquifer": "12", "Reserve": "24"}
    tags = [{"boundary": "protected_area", "name": name, "protect_class": own} for name, own in classes.items()]
    done = get(city, mirror, log, *(square(city, 2 * k - 5.5, -5.5, 1, tags=own) for k, own in enumerate(tags)))
    layer = geopandas.read_file(done["protected"])
    assert list(layer["name"]) == list(classes) and list(layer["forbids"]) == [1, 1, 1, 0, 0, 0]
    told = re.search(r"building takes (\S+) km² .* cover (\S+) km² more", " ".join(log.assumptions)).groups()
    assert list(map(float, told)) == pytest.approx([3 * HUNDREDTH] * 2, rel=0.02)

    def squares(excluded, **more):
        left = (
            urban_growth.prepare(urban=done["urban"], **one)["buildable_km2"]
            for one in ({}, {"excluded": excluded, "feedback": log, **more})
        )
        return round((next(left) - next(left)) / HUNDREDTH, 1)

    assert squares(done["protected"]) == 3 and log.warnings == []
    assert squares(layer.assign(forbids=[0, 1, 1, 1, 1, 0])) == 4
    assert squares(done["protected"], excluded_field="protect_class", excluded_values="98") == 1
    assert squares(layer.drop(columns="forbids")) == 3  # as version 0.3 and QuickOSM write it
    assert said(log.warnings, "do not forbid building, and are not excluded: ")
