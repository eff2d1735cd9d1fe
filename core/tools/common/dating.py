"""Which parameters give a study its layers, and which options date them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...framework.parameters import Layer, Text
from ...framework.values import Values
from ...io.opening import AnyLayer
from ...io.themes.levers import check_field
from ...io.themes.water import permanent_water
from ...study.dates import DatedLayer, Role, date_role
from . import learning
from . import parameters as shared
from . import scenario_parameters as levers

ROLES: dict[Role, tuple[Layer, Text | None]] = {
    Role.ELEVATION: (shared.DEM, None),
    Role.SLOPE: (shared.SLOPE, None),
    Role.ROADS: (shared.ROADS, shared.ROAD_YEARS),
    Role.EXCLUDED: (shared.EXCLUDED, levers.EXCLUDED_YEARS),
    Role.DRIVER: (learning.DRIVERS, learning.DRIVER_YEARS),
    Role.LAND_COVER: (learning.LAND_COVER, learning.LAND_COVER_YEAR),
    Role.INCENTIVE: (levers.INCENTIVES, levers.INCENTIVE_YEARS),
    Role.COMMITTED: (levers.COMMITTED, levers.COMMITTED_YEARS),
    Role.STATION: (levers.STATIONS, levers.STATION_YEARS),
}
"""The parameter that takes the layers of each role, and the option that gives their years."""


def dated_layers(
    opened: Mapping[str, Sequence[AnyLayer]], values: Values, planned: bool, added: bool = False
) -> list[DatedLayer]:
    """Date the layers of one run, which are `opened` by the name of their parameter, by the options among `values`.

    If the layers may be `planned`, a year in a name is the year from which the layer applies. A plain simulation
    cannot close land later, and its one road layer is the network that it starts from, so there that holds only for
    roads that stand beside others: in several layers, or `added` to a baseline.
    """
    dated = []
    for role, (parameter, option) in ROLES.items():
        layers, roads = opened.get(parameter.name, ()), role is Role.ROADS
        years, title = (values.get(option), option.title) if option else (None, "")
        water = permanent_water(layers, values.get(shared.EXCLUDED_VALUES)) if role is Role.EXCLUDED else ()
        check_field(layers, field := values.get(shared.ROAD_YEAR_FIELD) if roads else None)
        own = date_role(role, layers, years, title, planned or (roads and (added or len(layers) > 1)), water)
        dated += [one.with_openings(field) for one in own]
    return dated
