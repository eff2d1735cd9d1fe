"""The kinds of change that a scenario of the panel can make, by the parameter that takes their layers."""

from __future__ import annotations

from typing import NamedTuple

from ...core.io.outputs import styles
from ..language import translatable
from .proposing import LINES, POLYGONS


class ChangeKind(NamedTuple):
    title: str
    meaning: str
    dated: str
    """A sentence on its {year}."""
    shape: str
    colour: str
    pattern: str
    """Its hatching on a page, which tells it from the others without colour."""
    years: str
    """The parameter that takes its layers' years."""


KINDS = {
    "EXCLUDED": ChangeKind(
        translatable("Protected area"),
        translatable("Nothing new is built in it, so its growth goes elsewhere."),
        translatable("It applies from {year}."),
        *(POLYGONS, styles.PROTECTED, "b_diagonal", "EXCLUDED_YEARS"),
    ),
    "ROADS": ChangeKind(
        translatable("New road"),
        translatable("It can draw growth to the land beside it."),
        translatable("It opens in {year}."),
        *(LINES, styles.NEW_ROAD, "solid", "ROAD_YEARS"),
    ),
    "INCENTIVES": ChangeKind(
        translatable("Growth area"),
        translatable("Land in it is more likely to be built."),
        translatable("It applies from {year}."),
        *(POLYGONS, styles.INCENTIVE, "vertical", "INCENTIVE_YEARS"),
    ),
    "COMMITTED": ChangeKind(
        translatable("Committed land"),
        translatable("Land in it is certain to be built."),
        translatable("It is built by {year}."),
        *(POLYGONS, styles.COMMITTED, "diagonal_x", "COMMITTED_YEARS"),
    ),
}
