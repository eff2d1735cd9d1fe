import pytest
from histories import grown, villages

from urban_growth import Landscape
from urban_growth.core.analysis.runs.statistics import MapStatistics
from urban_growth.core.calibration.comparison import Comparison, column
from urban_growth.core.calibration.objectives import OBJECTIVES
from urban_growth.core.landscape import History


@pytest.mark.parametrize("wrong", ["built", "hits", "edges", "clusters", "slope", "reach"])
def test_the_default_objective_sees_the_amount_the_place_and_each_part_of_the_form(wrong):
    maps = grown(villages((40, 40)), (2000, 2010), 100)
    comparison = Comparison(MapStatistics(Landscape.of(maps[2000])), History(tuple(maps), tuple(maps.values())))
    score, simulated = OBJECTIVES["balanced"].score, comparison.observed.copy()
    assert score(comparison, simulated) == pytest.approx(1)
    column(simulated, wrong)[:] = column(simulated, wrong) / 2 + 5
    assert score(comparison, simulated) < 0.95
