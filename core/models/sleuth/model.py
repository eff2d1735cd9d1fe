"""SLEUTH behind the model protocol."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compute.pulse import advance, own_pulse
from ...compute.randomness import new_stream
from ...framework.errors import UserError
from ...framework.values import Key, Values
from ...landscape import FORBIDDEN, Landscape
from ..protocol import Grower, Model, Plan, Run
from . import parameters as parameters
from .bitboard import BLOCK, LISTED, margin_words, pack
from .growth import City, Ground
from .roads import RING_COLUMNS, RING_ROWS, index_networks
from .years import KINDS, SERIES, Rules, StartCounts, Years, grow_years


class Sleuth(Model):
    """A run's `state` is its five coefficients after the last year's self-modification."""

    labels = KINDS
    series = SERIES
    growth_share = 1.0
    """How much of a run's work is urban growth."""

    def __init__(self, land: Landscape) -> None:
        super().__init__(land)
        rows, columns = shape = land.grid.shape
        if min(shape) < 3:
            raise UserError(f"The grid has {columns} x {rows} cells, and SLEUTH needs 3 x 3. Use a smaller Cell size.")
        resistance = np.zeros(shape, np.uint8) if land.resistance is None else land.resistance
        terrain = np.where(land.valid & ~land.urban, 99 - np.minimum(resistance, 99), 0).astype(np.uint16)
        terrain |= whole_slope(land).astype(np.uint16) << 8
        interior = np.zeros(shape, bool)
        interior[1:-1, 1:-1] = True
        ring = RING_ROWS * columns + RING_COLUMNS
        self._ground = Ground(rows, columns, margin_words(columns), terrain.ravel(), pack(interior), ring)
        self._roads = index_networks([weight for _, weight in land.roads], shape)
        self._start = pack(land.urban)
        self._urban = int(np.count_nonzero(land.urban))
        self._usable = int(np.count_nonzero(land.valid & (resistance < FORBIDDEN)))
        self._open_by_slope = np.zeros(256, np.int64)
        for row in terrain:
            self._open_by_slope += np.bincount(row[row & 255 > 0] >> 8, minlength=256)

    def grower(self, values: Values, plan: Plan) -> Grower:
        rules = _rules(values)
        start = np.array([values[coefficient] for coefficient in parameters.COEFFICIENTS], np.float64)
        if not rules.published:
            start[start == 0] = 1
        buildable = int(self._open_by_slope[: min(int(np.ceil(rules.critical_slope)), 255)].sum())
        counts = StartCounts(self._urban, self._usable, buildable)
        networks = np.array([self.land.road_index(year) for year in plan.years], np.int64)
        quota = np.zeros(0, np.int64) if plan.quota is None else plan.quota.astype(np.int64)
        most_trips = 2 + int(max(rules.trip_setting, -100 * rules.trip_setting))

        def grow(seed: int) -> Run:
            city = City(
                urban=self._start.copy(),
                taken=self._start[self._ground.margin :].copy(),
                cells=np.empty(buildable + 1, np.int32),
                kinds=np.empty(buildable + 1, np.uint8),
                slope_pass=np.zeros(256, np.uint64),
                stream=new_stream(seed),
                spreaders=np.empty(BLOCK, np.uint64),
                active=np.empty(BLOCK + 1, np.uint32),
                sources=np.empty(LISTED, np.int32),
                draws=np.empty(LISTED, np.uint64),
                walkers=np.empty(most_trips, np.int64),
            )
            coefficients = start.copy()
            ends, series = np.empty(plan.steps, np.int64), np.empty((plan.steps, len(SERIES)))
            years = Years(networks, quota, ends, series, own_pulse(), self.growth_share)
            grow_years(self._ground, city, self._roads, rules, counts, coefficients, years)
            advance()
            return Run(city.cells[: ends[-1]], ends, city.kinds[: ends[-1]], series, coefficients)

        return grow


def whole_slope(land: Landscape) -> Array:
    """uint8: the slope in percent, rounded."""
    if land.slope is None:
        return np.zeros(land.grid.shape, np.uint8)
    return np.minimum(land.slope + np.float32(0.5), np.float32(255)).astype(np.uint8)


def _auxiliary(values: Values, key: Key[float]) -> float:
    value = values.get(key)
    return -1.0 if value is None else float(value)


def _rules(values: Values) -> Rules:
    trial_factor = _auxiliary(values, parameters.AUX_DIFFUSION_MULT)
    return Rules(
        published=values[parameters.RULES] == "published",
        critical_slope=float(values[parameters.CRITICAL_SLOPE]),
        self_modification=bool(values[parameters.SELF_MODIFICATION]),
        critical_low=float(values[parameters.CRITICAL_LOW]),
        critical_high=float(values[parameters.CRITICAL_HIGH]),
        boom=float(values[parameters.BOOM]),
        bust=float(values[parameters.BUST]),
        slope_sensitivity=float(values[parameters.SLOPE_SENSITIVITY]),
        road_sensitivity=float(values[parameters.ROAD_GRAV_SENSITIVITY]),
        trial_factor=trial_factor if trial_factor > 0 else 0.005,
        walk_setting=_auxiliary(values, parameters.AUX_DIFFUSION_COEFF),
        trip_setting=_auxiliary(values, parameters.AUX_BREED_COEFF),
    )
