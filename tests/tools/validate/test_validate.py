from pathlib import Path

import numpy as np
import pytest
from histories import grown, villages
from maps import block, raster, read, read_rows, said, vector
from sklearn import metrics

import urban_growth
from urban_growth import UserError


@pytest.fixture
def case(work):
    start = villages((50, 70), 8)
    observed, simulated = (grown(start, (0, 1), cells, seed=cells)[1] for cells in (300, 220))
    observed[tuple(np.argwhere(start)[:5].T)] = False
    chance = (np.random.default_rng(1).random(start.shape) * (0.5 + 0.5 * observed)).round(1).astype("float32")
    maps = {"start": start, "observed": observed, "simulated": simulated, "probability": chance}
    return maps, {name: raster(f"{name}.tif", values) for name, values in maps.items()}


def test_the_scores_agree_with_scikit_learn_and_their_definitions(case):
    maps, files = case
    start, observed, simulated, chance = (values.ravel() for values in maps.values())
    found = urban_growth.validate(**files, output="o.tif", table="t.csv", report="r.html")
    seen, new = observed[~start], simulated[~start]
    _, false_alarms, misses, hits = metrics.confusion_matrix(seen, new).ravel()
    by_change = sum(
        part.mean() * np.mean(observed[part] == urban) * np.mean(simulated[part] == urban)
        for part in (start, ~start)
        for urban in (False, True)
    )
    quantity = abs(observed.mean() - simulated.mean())
    expected = {
        "hits": hits,
        "misses": misses,
        "false_alarms": false_alarms,
        "figure_of_merit": metrics.jaccard_score(seen, new),
        "kappa": metrics.cohen_kappa_score(observed, simulated),
        "kappa_simulation": (np.mean(observed == simulated) - by_change) / (1 - by_change),
        "quantity_disagreement": quantity,
        "allocation_disagreement": np.mean(observed != simulated) - quantity,
        "auc": metrics.roc_auc_score(seen, chance[~start]),
        "brier": metrics.brier_score_loss(seen, chance[~start]),
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-5)
    assert np.bincount(read("o.tif").ravel())[1:].tolist() == [start.sum(), hits, misses, false_alarms]
    rows = {row["prediction"]: row for row in read_rows("t.csv")}
    assert list(rows) == ["Simulated", "No change", "Random allocation", "Nearest to urban", "Local density"]
    assert all(name in Path("r.html").read_text() for name in rows)
    assert float(rows["Random allocation"]["kappa_simulation"]) == pytest.approx(0, abs=1e-6)
    blocks = [
        np.pad(m & ~maps["start"], ((0, 2), (0, 2))).reshape(13, 4, 18, 4).sum(axis=(1, 3))
        for m in (maps["observed"], maps["simulated"])
    ]
    assert float(rows["Simulated"]["figure_of_merit_4x4"]) == pytest.approx(
        np.minimum(*blocks).sum() / np.maximum(*blocks).sum()
    )


def test_other_programs_codings_give_the_same_scores(case, log):
    maps, files = case
    plain = urban_growth.validate(**files)
    words = {key: plain.pop(key) for key in ("verdict", "findings")}
    start, observed, simulated, chance = maps.values()
    cover = {"start": raster("a.tif", start * 4 + 3), "observed": raster("b.tif", observed * 4 + 3), "urban_values": 7}
    for change in (
        {"simulated": raster("three.tif", simulated * 2 - start)},
        {"simulated": raster("growth.tif", simulated & ~start)},
        {"probability": raster("percent.tif", np.rint(chance * 100).astype("uint8"))},
        cover,
        {**cover, "simulated": raster("c.tif", simulated * 4 + 3)},
        {"simulated": raster("d.tif", 9 - simulated * 2), "simulated_values": 7},
    ):
        found = urban_growth.validate(**{**files, **change})
        assert {key: found.pop(key) for key in words} == words and found == pytest.approx(plain, rel=1e-6)
    ranks = urban_growth.validate(**{**files, "probability": raster("logit.tif", chance * 8 - 4)}, feedback=log)
    assert (
        ranks["auc"] == pytest.approx(plain["auc"]) and ranks["brier"] is None and said(log.warnings, "no probability")
    )


def test_the_naive_rules_keep_off_excluded_land(case):
    files = case[1]
    urban_growth.validate(**files, excluded=vector("park.gpkg", [block(0, 0, 50, 69)]), table="t.csv")
    assert [float(row["hits"]) + float(row["false_alarms"]) for row in read_rows("t.csv")[2:]] == [50] * 3


def test_swapped_dates_are_explained(case):
    files = case[1]
    with pytest.raises(UserError, match="start is the earlier map"):
        urban_growth.validate(start=files["simulated"], observed=files["start"], simulated=files["observed"])


@pytest.mark.parametrize(
    ("files", "options", "built", "expected"),
    [
        ("valledupar/urban_{}.tif 2009 2018", {}, 1417, (0.0282, 0.3435, 0.3548)),
        ("plum_island/landcover_{}.tif 1991 1999", {"urban_values": 2}, 3247, (0.0215, 0.0335, 0.0367)),
        (
            "washington/year_built.tif 2015 2020",
            {"area": "washington/boundary.geojson"},
            14_816,
            (0.019, 0.0512, 0.167),
        ),
    ],
)
def test_the_naive_rules_score_as_published(data, work, files, options, built, expected):
    pattern, start, end = files.split()
    options = {key: data / value if key == "area" else value for key, value in options.items()}
    first, last = (data / pattern.format(year) for year in (start, end))
    found = urban_growth.validate(
        start=first, observed=last, simulated=last, start_year=start, end_year=end, table="t.csv", **options
    )
    assert (found["hits"], found["figure_of_merit"]) == (built, 1)
    assert [float(row["figure_of_merit"]) for row in read_rows("t.csv")[2:]] == pytest.approx(expected, abs=0.0016)
