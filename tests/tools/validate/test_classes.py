"""Scoring any program's map of several classes."""

import numpy as np
import pytest
from covers import CROPS, FOREST, MAPS, START, write_maps
from maps import raster, read, read_rows, said

from urban_growth import UserError, land_change, validate

BEFORE = MAPS[2010]


def scored(simulated, **more):
    _, start, observed = write_maps()
    return validate(start=start, observed=observed, simulated=raster("peer.tif", simulated), **more)


def test_the_counts_and_kappas_of_another_program(work):
    guess = BEFORE.copy()
    guess[:30], guess[30:40] = START[:30], np.where(BEFORE == FOREST, CROPS, BEFORE)[30:40]
    done = scored(guess, output="where.tif", table="scores.csv", report="r.html")
    real, made = START != BEFORE, guess != BEFORE
    counts = [(real & (guess == START)).sum(), (real & ~made).sum(), (made & ~real).sum()]
    counts.append((real | made).sum() - sum(counts))
    assert [done[key] for key in ("hits", "misses", "false_alarms", "wrong_hits")] == counts and min(counts) > 0
    assert np.bincount(read("where.tif").ravel())[2:].tolist() == counts
    assert done["figure_of_merit"] == pytest.approx(counts[0] / sum(counts), abs=1e-5)
    for key, cover in (("kappa", guess), ("kappa_no_change", BEFORE)):
        chance = np.bincount(cover.ravel()) @ np.bincount(START.ravel()) / START.size**2
        assert done[key] == pytest.approx(((cover == START).mean() - chance) / (1 - chance), abs=1e-5)
    rows = read_rows("scores.csv")
    assert {row["class"] for row in rows} == {"all", "10", "20", "50"} and all(row["kappa_no_change"] for row in rows)


def test_the_truth_is_better_and_no_change_worse_despite_its_kappa(work):
    assert scored(START)["verdict"] == "better"
    still = scored(BEFORE)
    assert still["verdict"] == "worse" and still["kappa"] == still["kappa_no_change"] > 0.8


def test_urban_values_score_urban_growth_alone(work):
    assert scored(START, urban_values="50")["hits"] == 140
    assert scored(START, urban_values="50", score="classes")["hits"] == 460


def test_a_map_in_other_codes_is_noticed(work, log):
    scored(START // 10, feedback=log)
    assert said(log.warnings, "peer", "little better than by chance")


def test_swapped_or_unlike_dates(work, log):
    _, start, observed = write_maps()
    with pytest.raises(UserError, match="earlier map as the start"):
        validate(start=observed, observed=start, simulated=start)
    validate(start=start, observed=observed, simulated=raster("peer_2040.tif", START), feedback=log)
    assert said(log.warnings, "like dates")


def test_it_agrees_with_the_test_of_land_change(work):
    first, start, observed = write_maps()
    land_change(maps=[first, start], end_year=2020, result="own.tif")
    done, test = (
        validate(start=start, observed=observed, simulated="own.tif"),
        land_change(maps=write_maps(), end_year=2030),
    )
    assert [done[key] for key in ("naive_figure_of_merit", "kappa_no_change")] == [
        test[key] for key in ("naive_figure_of_merit", "kappa_no_change")
    ]
