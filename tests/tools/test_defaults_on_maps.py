"""The papers' models choose other defaults on a real map, say so, and leave given values and model files alone."""

import json

import numpy as np
import pytest
from maps import block, raster, read, said, town, vector

import urban_growth


def district():
    """Of 3 floors, with a row of 7 and one tower."""
    floors = town().astype(np.int16) * 3
    floors[11, floors[11] > 0] = 7
    floors[13, 15] = 60
    return floors


def model_file(work, model):
    (work / "m.json").write_text(json.dumps({"format": 1, "model": model, "parameters": {}}))
    return "m.json"


def test_a_low_district_stays_low_whatever_its_one_tower(work, log):
    floors = district()
    urban_growth.heights(heights=raster("h.tif", floors), runs=1, noise=100, floors="f.tif", feedback=log)
    final = read("f.tif")
    assert final[13, 15] == 60 and final[floors < 60].max() == 7 and final.sum() > floors.sum()
    assert said(log.assumptions, "(STEP_FLOORS) is 1") and said(log.assumptions, "(MAX_FLOORS) is 7")


def test_zoning_raises_only_its_own_zones(work, log):
    zoning = vector("z.gpkg", [block(0, 0, 40, 14)], max_floors=[50])
    options = {"inertia": 100, "noise": 100, "runs": 1, "feedback": log}
    urban_growth.heights(heights=raster("h.tif", district()), zoning=zoning, floors="f.tif", **options)
    final = read("f.tif")
    assert final[:, :14].max() == 50 and final[:, 16:].max() == 7 and not said(log.warnings, "zoning")


def test_a_model_file_keeps_the_papers_scale(work, log):
    inputs = {"heights": raster("h.tif", district()), "runs": 1, "noise": 100, "feedback": log}
    urban_growth.heights(parameters=model_file(work, "heights"), floors="a.tif", **inputs)
    urban_growth.heights(step_floors=5, max_floors=40, floors="b.tif", **inputs)
    assert (read("a.tif") == read("b.tif")).all() and (read("a.tif") == 40).any()
    assert not said(log.assumptions, "(MAX_FLOORS) is")


@pytest.mark.parametrize(
    ("model", "former", "words"),
    [("dla", {"release": "even"}, "near urban land"), ("unwilling_neighbour", {"xi": 1}, "(XI) is -0.2")],
)
def test_a_town_outgrows_the_hamlets_unless_told_otherwise(work, log, model, former, words):
    urban = np.zeros((90, 90), bool)
    urban[30:60, 30:60] = urban[8::73, 8::24] = True
    inputs = {"urban": raster("u.tif", urban), "new_cells": 200, "runs": 1}

    def grown(**options):
        return np.asarray(getattr(urban_growth, model)(result=True, **inputs, **options)["result"]) == 2

    default, given = grown(feedback=log), grown(**former)
    assert default[20:70, 20:70].sum() > 150 and given[20:70, 20:70].sum() < 100
    assert said(log.assumptions, words)
    assert (grown(parameters=model_file(work, model)) == given).all()
