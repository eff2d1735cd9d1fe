import numpy as np
import pytest
from maps import read_rows
from oracle import YEARS, demo_city

from urban_growth import Landscape, Run
from urban_growth.core.analysis.distance import distance_to
from urban_growth.core.analysis.runs.statistics import MapStatistics
from urban_growth.core.analysis.scores.naive import near_distance_to
from urban_growth.core.calibration.comparison import COLUMNS, Comparison, column
from urban_growth.core.calibration.scores import figure_of_merit, sleuth_scores
from urban_growth.core.landscape import History


def test_overlaps_are_those_of_the_maps_themselves():
    random = np.random.default_rng(0)
    maps = tuple(random.random((20, 30)) < share for share in (0.1, 0.2, 0.3))
    cells = random.permutation(np.flatnonzero(~maps[0]))[:90].astype(np.int32)
    comparison = Comparison(MapStatistics(Landscape.of(maps[0])), History((0, 1, 3), maps))
    table = comparison.of_run(Run(cells, np.array([30, 60, 90])))
    for k, end in enumerate((30, 90)):
        new, seen = np.isin(np.arange(600), cells[:end]).reshape(20, 30), maps[k + 1]
        assert column(table, "leesalee")[k] == pytest.approx(
            ((new | maps[0]) & seen).sum() / (new | maps[0] | seen).sum()
        )
        assert figure_of_merit(comparison.observed, table)[k] == pytest.approx(
            (new & seen).sum() / (new | seen & ~maps[0]).sum()
        )


def test_the_scores_of_the_references_means_are_its_own(shared):
    land, history = demo_city(shared)
    observed = Comparison(MapStatistics(land), history).observed
    folder = shared / "models/sleuth-oracle"
    means = {
        (r["set"], r["variant"], int(r["year"]), r["statistic"]): float(r["mean"])
        for r in read_rows(folder / "runs.csv")
    }
    checked = 0
    for row in read_rows(folder / "fit.csv"):
        if row["set"] in ("mixed", "edge", "demo_selfmod"):
            table = np.array(
                [[means.get((row["set"], row["variant"], year, name), 0) for name in COLUMNS] for year in YEARS[1:]]
            )
            ours = sleuth_scores(observed, table)
            for name in set(ours) & set(row) - {"pct_urban", "product"}:  # the reference's observed %urban is a defect
                assert ours[name] == pytest.approx(float(row[name]), abs=2e-4), (row["set"], name)
                checked += 1
    assert checked >= 50


@pytest.mark.parametrize("shape", [(3, 50), (50, 2), (40, 60)])
def test_the_near_distance_is_the_exact_one_rounded(shape):
    mask = np.random.default_rng(1).random(shape) < 0.01
    mask[1, 1] = True
    found = near_distance_to(mask, 8)
    assert np.array_equal(found, np.rint(np.minimum(distance_to(mask), 8))) and found.max() == 8
