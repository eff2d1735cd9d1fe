"""The 80% ranges of compare and zones."""

import re
from pathlib import Path

import numpy as np
import pytest
from histories import write_history
from maps import block, raster, read, said, vector
from studies import MAPS, cells

import urban_growth
from urban_growth.core.framework.ranges import Ranged

ZONES = [block(top, left, top + 30, left + 30) for top in (0, 30) for left in (0, 30, 60)]
BELT = (20, 30, 45, 60)


def forecast(name, **inputs):
    return urban_growth.forecast(**inputs, name=name, probability=f"{name}.tif", output=f"{name}.json")


def compared(*names, **more):
    done = urban_growth.compare(probabilities=[f"{name}.tif" for name in names], **more, table=True, report="r.html")
    return (
        done["table"].set_index(["scenario", "topic", "name"]).sort_index(),
        done["summary"],
        Path("r.html").read_text(),
    )


@pytest.fixture
def zones(work):
    forecast("base", urban=write_history(MAPS), end_year=2040, new_cells=400)
    forecast("belt", baseline="base.json", excluded=vector("belt.gpkg", [block(*BELT)]))
    return vector("zones.gpkg", ZONES)


def test_the_ranges_are_those_of_the_forecasts_own_futures(zones):
    table, _, page = compared("base", "belt", zones=zones)
    futures = [urban_growth.forecast(baseline="base.json", seed=seed, future=True)["future"] for seed in range(2, 62)]
    built = np.array([(np.asarray(one) == 2).reshape(2, 30, 3, 30).sum(axis=(1, 3)).ravel() / 100 for one in futures])
    own = table.loc["base", "zone"]
    held = (own["low_km2"].to_numpy() <= built + 0.002) & (built - 0.002 <= own["high_km2"].to_numpy())
    assert (
        0.7 < held.mean() < 0.9 and (own["low_km2"] < own["new_km2"]).all() and (own["new_km2"] < own["high_km2"]).all()
    )
    total = table.loc["belt", "total", "All land"]
    assert total["low_km2"] == total["high_km2"] == pytest.approx(total["new_km2"], rel=1e-4)
    assert total["difference_low_km2"] == total["difference_high_km2"] == 0 and "amount of growth was stated" in page
    by_zone = urban_growth.zones(zones=zones, probability="base.tif", other="belt.tif", table=True, report="z.html")
    for name, column in (
        ("low_km2", "baseline_low_km2"),
        ("other_high_km2", "high_km2"),
        ("diff_low_km2", "difference_low_km2"),
    ):
        assert by_zone["table"][name].tolist() == pytest.approx(table.loc["belt", "zone"][column].tolist())
    assert re.search(r">[\d.]+ \([\d.]+ to [\d.]+\)<", Path("z.html").read_text())


def test_shared_draws_make_a_difference_surer_than_either_figure(zones):
    table, summary, _ = compared("base", "belt", zones=zones)
    far = table.loc["belt", "zone", "1"]
    assert far["difference_low_km2"] >= 0
    assert far["difference_high_km2"] - far["difference_low_km2"] < 0.6 * (far["high_km2"] - far["low_km2"])
    spared = table.loc["belt", "change", "Newly protected"]
    assert spared["difference_km2"] == pytest.approx(-read("base.tif")[cells(*BELT)].sum() / 100, rel=2e-3)
    assert spared["difference_low_km2"] < spared["difference_km2"] < spared["difference_high_km2"] < 0
    assert re.search(r"newly protected land falls by [\d.]+ km² \([\d.]+ to [\d.]+\), to 0 km²", summary)


def test_a_difference_whose_range_includes_zero_is_not_claimed(zones):
    forecast("trend", urban=write_history(MAPS), end_year=2040)
    forecast("more", baseline="trend.json", new_cells=500)
    table, summary, _ = compared("trend", "more", zones=zones)
    total = table.loc["more", "total", "All land"]
    assert total["difference_low_km2"] < 0 < total["difference_km2"] < total["difference_high_km2"]
    assert "may be more or less than the baseline" in summary and "rises" not in summary


def test_a_trends_doubt_is_included_and_named_and_a_demand_zone_has_no_other(work):
    zones = vector("zones.gpkg", ZONES)
    first = forecast("base", urban=write_history(MAPS), end_year=2030, zones=zones)
    forecast("stated", baseline="base.json", new_cells=first["built_cells"])
    table, _, page = compared("base", "stated", zones=zones)
    total, stated = table.loc["base", "total", "All land"], table.loc["stated", "zone"]
    assert (total["low_km2"], total["high_km2"]) == pytest.approx((first["low_km2"], first["high_km2"]), rel=0.05)
    assert np.allclose(stated["low_km2"], stated["high_km2"]) and "The amount is the larger unknown for" in page


def test_a_zone_that_runs_out_of_land_lowers_the_forecasts_range_as_it_does_the_comparisons(work):
    zones = vector("zones.gpkg", [block(10, 10, 40, 40)])
    first = forecast("base", urban=write_history(MAPS), end_year=2090, zones=zones)
    total = compared("base", "base")[0].xs("total", level="topic").iloc[0]
    assert first["high_km2"] < 2.5 * first["built_km2"] and total["high_km2"] == pytest.approx(
        first["high_km2"], rel=0.03
    )


def test_another_programs_raster_gets_no_range_and_a_line_that_says_why(zones, log):
    raster("other.tif", read("belt.tif"), nodata=-9999)
    table, _, page = compared("base", "other", feedback=log)
    assert table.loc["other", ["low_km2", "difference_low_km2"]].isna().all(axis=None)
    assert table.loc["base", "low_km2"].notna().all()
    assert said(log.assumptions, "no range for other") and "There is no range for other" in page
    assert "low_km2" not in urban_growth.zones(zones=zones, probability="other.tif", table=True)["table"]


def test_a_probability_in_memory_keeps_its_range(zones):
    chance = urban_growth.forecast(baseline="base.json", probability=True)["probability"]
    one, other = (urban_growth.zones(zones=zones, probability=p, table=True)["table"] for p in (chance, "base.tif"))
    assert one["high_km2"].tolist() == other["high_km2"].tolist()


@pytest.mark.parametrize(
    ("figure", "signed", "text"),
    [
        ((3.274, 2.11, 4.58), False, "3.3 (2.1 to 4.6)"),
        ((21.75, 5.44, 56.55), False, "22 (5 to 57)"),
        ((1234, 310, 3208), False, "1,200 (300 to 3,200)"),
        ((0.31, -0.72, 0.94), True, "+0.3 (−0.7 to +0.9)"),
        ((34.64, 8.66, 90.06), False, "35 (9 to 90)"),
        ((0.8, 0.035, 1.9), False, "0.8 (0.04 to 1.9)"),
        ((4.0, 4.0, 4.0001), False, "4.00"),
        ((0.0042, 0, 0.02), False, "0.004 (0 to 0.020)"),
        ((3.274,), False, "3.27"),
    ],
)
def test_a_figure_has_the_digits_that_its_range_supports(figure, signed, text):
    assert Ranged(*figure).text(signed=signed) == text
