"""Conditions on shared parameters that only a run can tell. Standard library only."""

from __future__ import annotations

from ...framework.conditions import Circumstance


def raster_in(layer: str) -> Circumstance:
    """`layer` is the name of a layer parameter, here and in `vector_in`."""
    return Circumstance(f"with a raster in {{{layer}}}", "Give one")


def vector_in(layer: str) -> Circumstance:
    return Circumstance(f"with a vector layer in {{{layer}}}", "Give one")


def read_by_model(name: str) -> Circumstance:
    """For a user's model. `name` is one of its parameters, or a field of the landscape."""
    what = f'values["{name}"]' if name.isupper() else f"the landscape's {name}"
    return Circumstance(f"when the model's code reads {what}, which it did not in these runs", "Change the model")


URBAN_RASTER = Circumstance("when an urban layer is a raster", "Give one")
URBAN_RESAMPLED = Circumstance(
    "to urban polygons, and to urban rasters whose cells are not those of the working grid", "Set a larger Cell size"
)
URBAN_MAP = Circumstance("when {URBAN} is not a simulation's YEAR or ORDER", "Give the simulation's RESULT")
NOT_A_RESULT = Circumstance("when {URBAN} is not a simulation's RESULT", "Give the map that it started from")
LINES_EXCLUDED = Circumstance("with lines in {EXCLUDED}", "Give some")
TABLE_AS_LAYER = Circumstance("with a table of coordinates as a layer", "Give one")
GEOREFERENCED = Circumstance("to layers whose coordinates can be in that CRS", "Georeference them")
YEAR_MATTERS = Circumstance(
    "when it chooses among the years of a year-built layer or of the roads", "Give a layer of that kind"
)
YEAR_KNOWN = Circumstance("when the date of the urban map is known", "Give Start year (START_YEAR)")
SEVERAL_MAPS = Circumstance("with several layers in {URBAN}", "Add another")
TIMES_KNOWN = Circumstance("with {ARRIVAL}, or with one simulation's YEAR or ORDER as {URBAN}", "Give one of those")
SUITABILITY_USED = Circumstance(
    "when a model learns from layers, as suitability and a forecast's usual models do from two or more dates",
    "Choose such a model",
)
