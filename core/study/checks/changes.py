"""A scenario's changes that change nothing."""

from __future__ import annotations

from ...framework.findings import Concern, Weight

TOO_LATE = Concern(
    "change_too_late",
    Weight.WARNING,
    "{layer} has no effect: it applies from {year}, after the end year.",
    confirmable=False,
)
NO_NEW_ROAD = Concern(
    "no_new_road",
    Weight.WARNING,
    "{layer} adds no road by {end} that the baseline lacks.",
    "Check it and its years.",
    confirmable=False,
)
ON_NO_OPEN_LAND = Concern(
    "change_on_no_open_land",
    Weight.WARNING,
    "{layer} has no effect: it covers no open cell of the study area.",
    "Check that it lies on land that is not yet urban, and is no smaller than a cell.",
    confirmable=False,
)
IDLE = Concern(
    "change_is_idle",
    Weight.WARNING,
    "{layer} has no effect, as it sets no open land apart where growth is still to be placed.",
    "Check that its strength is not 1, that its zone has demand, and that its land is not already excluded, committed "
    "or sure to be built.",
    confirmable=False,
)
