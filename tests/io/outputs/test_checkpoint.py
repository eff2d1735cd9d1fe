from dataclasses import replace

import numpy as np

from urban_growth import Landscape
from urban_growth.core.io.outputs.checkpoint import fingerprint


def test_every_layer_and_road_year_is_in_the_fingerprint():
    land, ones = Landscape.of(np.eye(3)), np.ones((3, 3), np.uint8)
    changes = [{}, {"valid": land.urban}, {"urban": land.valid}, {"slope": ones}, {"resistance": ones}]
    changes += [{"layers": {"floors": ones}}, *({"roads": (road,)} for road in ((1, ones), (2, ones), (1, 2 * ones)))]
    assert len({fingerprint(replace(land, **change), None, []) for change in changes}) == len(changes)
