"""SLEUTH's sample city and the reference program's results on it."""

import math
from dataclasses import replace

import numpy as np
from maps import read_rows

from urban_growth import Feedback
from urban_growth.core.framework.job import Job
from urban_growth.core.models.sleuth.parameters import SPEC
from urban_growth.core.tools.common.region import JobRegion
from urban_growth.core.tools.prepare import declaration as prepare

SETS = (
    "zeros",
    "spontaneous",
    "centres",
    "edge",
    "road",
    "mixed",
    "steep",
    "mixed_selfmod",
    "demo_selfmod",
    "saturating_selfmod",
    "graded",
)
YEARS = (1930, 1950, 1970, 1990)


def gif(shared, layer):
    return shared / "data/demo_city/Input/demo200" / f"demo200.{layer}.gif"


def demo_city(shared, graded=False):
    """The landscape of 1930 and the history, read as any user's files are."""
    layers = {
        "URBAN": [gif(shared, f"urban.{year}") for year in YEARS],
        "ROADS": [gif(shared, f"roads.{year}") for year in YEARS],
        "SLOPE": gif(shared, "slope"),
        "EXCLUDED": gif(shared, "excluded"),
    }
    land, history = JobRegion(Job(prepare.TOOL, layers, Feedback()), 50).study().ahead()
    if graded:
        for _, weight in land.roads:
            weight[:, :100] //= 2
        land.resistance[:100] = np.maximum(land.resistance[:100], 50)
    return replace(land, urban=history.maps[0]), history


def oracle_values(shared, name):
    """A set's parameters, and whether it uses the graded inputs."""
    (row,) = [row for row in read_rows(shared / "models/sleuth-oracle/sets.csv") if row["set"] == name]
    coefficients = {p.name: float(row[p.name.lower()]) for p in SPEC.searched}
    values = SPEC.defaults.updated({**coefficients, "SELF_MODIFICATION": row["self_modification"] == "1"})
    return values, row["inputs"] == "graded"


def z_scores(shared, name, ours, runs):
    """For each of our (mean, sd) by (year, statistic) that the oracle has."""
    scores = {}
    for row in read_rows(shared / "models/sleuth-oracle/runs.csv"):
        key = int(row["year"]), row["statistic"]
        if row["set"] == name and row["variant"] == "patched" and key in ours:
            (mean, sd), expected = ours[key], float(row["mean"])
            error = math.sqrt(sd**2 / runs + float(row["sd"]) ** 2 / int(row["runs"]))
            if error > 1e-9:
                scores[key] = (mean - expected) / error
            else:  # neither varies; the table has eight digits
                scores[key] = 0 if math.isclose(mean, expected, rel_tol=1e-7, abs_tol=1e-9) else math.inf
    return scores
