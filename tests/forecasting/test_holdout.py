from dataclasses import replace

import numpy as np

from urban_growth import Landscape
from urban_growth.core.forecasting.holdout import known_in


def test_a_road_is_known_from_the_year_in_which_it_opens():
    roads = tuple((year, np.eye(3, dtype=np.uint8)) for year in (1999, 2000, 2001))
    land = replace(Landscape.of(np.eye(3)), roads=roads)
    assert [year for year, _ in known_in(land, 2000).roads] == [1999, 2000]
