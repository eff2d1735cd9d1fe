import threading

import numpy as np
import pytest
from maps import raster, read, read_rows, said, town
from measured import figures

import urban_growth
from urban_growth import UserError
from urban_growth.core.analysis.clusters.sizes import zipf_trend
from urban_growth.core.models.gravity.filling import Filling


@pytest.fixture
def urban(work):
    values = town().astype("uint8")
    values[:, 45:] = 255
    return raster("town_2000.tif", values, nodata=255)


def test_gravity_runs_the_paper_with_no_input(work, log):
    numbers = urban_growth.gravity(result="r.tif", year="y.tif", potential="q.tif", feedback=log)
    assert read("r.tif").shape == (630, 630) and read("y.tif").max() == 11 and said(log.assumptions, "11 iterations")
    assert numbers["urban_share"] == (read("r.tif") > 0).mean() == pytest.approx(0.078, abs=0.045)
    assert read("q.tif")[315, 315:318] == pytest.approx([-9999, 1, 2**-2.5], rel=1e-3)


def test_gravity_spreads_iterations_over_the_years(urban):
    urban_growth.gravity(urban=urban, iterations=2, end_year=2010, runs=1, year="y.tif")
    assert set(np.unique(read("y.tif"))) == {-32768, 2005, 2010}


def test_gravity_takes_iterations_or_an_amount(work):
    with pytest.raises(UserError, match="ITERATIONS and NEW_CELLS"):
        urban_growth.gravity(iterations=2, new_cells=5)


def test_the_potential_includes_the_land_factor(urban):
    options = {"urban": urban, "iterations": 1, "runs": 1}
    urban_growth.gravity(**options, potential="flat.tif")
    urban_growth.gravity(**options, slope=raster("slope.tif", np.full((40, 50), 10.5)), potential="steep.tif")
    flat, steep = read("flat.tif"), read("steep.tif")
    assert steep[flat > 0] == pytest.approx(flat[flat > 0] / 2)


def test_the_urban_share_is_of_the_cells_with_data(urban):
    assert urban_growth.gravity(urban=urban, new_cells=65, runs=1)["urban_share"] == (115 + 65) / (40 * 45)


@pytest.mark.slow
def test_a_sweep_measures_each_grid_and_exponent_whatever_the_workers(work):
    options = {"size": 20, "iterations": 2, "sweep_gammas": "3.5, 2; 2.5 3", "sweep_sizes": "70,40", "sweep_runs": 6}
    urban_growth.gravity(**options, sweep="a.csv", sweep_fits="fits.csv", report="report.html", workers=1)
    urban_growth.gravity(**options, sweep="b.csv", workers=2)
    rows, fits = read_rows("a.csv"), {tuple(row.values())[:3]: row["value"] for row in read_rows("fits.csv")}
    assert rows == read_rows("b.csv") and figures(work) == 3 + 4
    lengths = []
    for gamma in ("2", "2.5", "3", "3.5"):
        own = [row for row in rows if (row["grid"], row["gamma"]) == ("70 x 70", gamma)]
        p, zipf, size = ([float(row[k] or "nan") for row in own] for k in ("urban_share", "zipf_binned", "mean_size"))
        assert p == sorted(p) and p[-2] < 0.99 < p[-1]
        assert float(fits["70 x 70", gamma, "zipf_trend_b"]) == pytest.approx(zipf_trend(p, zipf).b)
        assert float(fits["70 x 70", gamma, "peak_mean_size"]) == pytest.approx(np.nanmax(size))
        lengths.append(len(own))
    assert (np.diff(lengths) > 0).all() and ("40 x 40", "2", "envelope_slope") in fits and fits["all", "", "k1"]


def test_a_sweep_fills_a_real_map_and_leaves_the_simulation_alone(urban, log):
    options = {"urban": urban, "iterations": 1, "runs": 1, "excluded": raster("out.tif", np.tri(40, 50, -25, "uint8"))}
    urban_growth.gravity(**options, result="plain.tif")
    urban_growth.gravity(**options, result="r.tif", sweep_gammas=[3], sweep_runs=1, sweep="s.csv", feedback=log)
    assert np.array_equal(read("plain.tif"), read("r.tif")) and said(log.warnings, "equation 3 is not fitted")
    assert float(read_rows("s.csv")[-1]["urban_share"]) == pytest.approx(1 - 120 / (40 * 45), abs=0.01)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"sweep_gammas": "2, x"}, r"SWEEP_GAMMAS\) is 'x', which is not a number"),
        ({"sweep_gammas": ","}, r"SWEEP_GAMMAS\) is '', which is not a number"),
        ({"sweep_gammas": "2, 9"}, "is 9. Make it at least 0 and at most 8"),
        ({"sweep_gammas": "2", "sweep_sizes": "30.5"}, r"SWEEP_SIZES\) is 30.5. Make it a whole number"),
    ],
)
def test_a_sweep_refuses_what_is_not_in_range(work, options, message):
    with pytest.raises(UserError, match=message):
        urban_growth.gravity(**options, sweep="s.csv")


def test_a_sweep_needs_land_to_fill(urban):
    steep = raster("slope.tif", np.full((40, 50), 60.0))
    with pytest.raises(UserError, match="needs both urban land and open land"):
        urban_growth.gravity(urban=urban, slope=steep, iterations=1, sweep_gammas="3", sweep="s.csv")


def test_a_sweep_with_too_few_clusters_says_so_and_still_reports(work, log):
    urban_growth.gravity(size=3, sweep_gammas="0", sweep_runs=2, report="report.html", feedback=log)
    assert said(log.warnings, "γ = 0 on 3 x 3, there is no percolation threshold") and figures(work) == 3 + 3


@pytest.mark.parametrize(
    ("typed", "swept", "warned"),
    [
        ("2,5; 3,5", ["2.5", "3.5"], False),
        ("2, 2,5, 3", ["2", "2.5", "3"], False),
        ("2,2.5,3", ["2", "2.5", "3"], False),
        ([2, 3, 4], ["2", "3", "4"], False),
        ("2,5", ["2", "5"], True),
        ("2,5,3,5", ["2", "3", "5"], True),
    ],
)
def test_a_decimal_comma_in_the_exponents_is_read_or_warned_of(work, log, typed, swept, warned):
    urban_growth.gravity(size=8, sweep_gammas=typed, sweep_runs=1, sweep="s.csv", feedback=log)
    assert sorted({row["gamma"] for row in read_rows("s.csv")}) == swept
    assert bool(said(log.warnings, "decimal mark")) == warned


def test_the_bar_moves_within_one_run_of_a_sweep(work, monkeypatch):
    moved, fill = threading.Event(), Filling.__call__

    class Watcher(urban_growth.Feedback):
        def show_progress(self, fraction):
            if fraction > 0.5:
                moved.set()

    def fill_and_wait(self, seed):
        run = fill(self, seed)
        assert moved.wait(30)
        return run

    monkeypatch.setattr(Filling, "__call__", fill_and_wait)
    urban_growth.gravity(size=8, sweep_gammas="3", sweep_runs=1, sweep="s.csv", feedback=Watcher())
