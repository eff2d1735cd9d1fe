"""The tables of land uses and of their interactions, and the map of uses at the start."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.parameters import Number, Switch
from ...io.opening import AnyLayer
from ...io.raster.band import RasterBand
from ...io.raster.resampling import Resampler
from ...io.raster.value_rules import ValueRule, drop_fills
from ...io.region import Region
from ...io.tables.table import Header, Table, checked_column, find_table, key, read_table, warn_of_unused
from ...io.tables.units import KM2, measure_of
from ...io.themes.urban import output_of
from ...io.vector.burning import burn, parts_on
from ...io.vector.layer import LINE, Vector
from ...models.unwilling_neighbour.model import MOST_LEVELS, LandUses, Use
from ...models.unwilling_neighbour.parameters import PER_USE, XI
from .declaration import LAND_USE

EXAMPLE_USES = Path(__file__).with_name("example_land_uses.csv")
EXAMPLE_INTERACTIONS = Path(__file__).with_name("example_interactions.csv")
NO_DATA = 255
_DEMANDS = ("demand", "new_cells", "new_area_km2")
_USE = dict.fromkeys(("name", "class", "land_use"), "use")
_MOST_USES = 100


def _is_demand(column: str) -> bool:
    """A share, new cells, or a new area in any unit."""
    measure = measure_of(column)
    return column in (*_DEMANDS, "new_area") or (measure.understood and measure.new and measure.unit in KM2)


class UseTable:
    """The table CLASSES, checked. A use's index is its row."""

    def __init__(self, path: str, feedback: Feedback, encoding: str | None = None) -> None:
        aliases = {**_USE, "value": "values", "code": "values", "codes": "values", "share": "demand"}
        tests = (lambda names, _: "use" in names and any(map(_is_demand, names)), lambda names, _: "use" in names)
        self.table = table = find_table(path, Header("names use", tests, aliases), feedback, encoding)
        if len(table) > _MOST_USES:
            raise UserError(f"{table.name} lists {len(table)} uses. Merge them into at most {_MOST_USES}.")
        self.name, self.names = table.name, table.texts("use")
        self._keys = [key(name) for name in self.names]
        for row, name in enumerate(self._keys):
            if not name or name in self._keys[:row]:
                raise table.problem(row, "the use has no name, or is listed twice. Give each use a name of its own.")
            if name in ("total", "totals", "sum", "grand_total"):
                raise table.problem(row, f"{self.names[row]} would be grown as a land use. Remove that row.")
        own = {key(parameter.name): parameter for parameter in PER_USE}
        self._kind, self._demand = self._read_demand()
        warn_of_unused(table, ["use", self._kind, "values", "layer", "built", *own], feedback)
        self._own = {p.name: checked_column(table, name, p) for name, p in own.items() if name in table.columns}
        self._layers = [key(text) for text in self._texts("layer")]
        for row, layer in enumerate(self._layers):
            if layer not in ("", "urban", "roads") or (layer and layer in self._layers[:row]):
                raise table.problem(row, "layer must be empty, urban or roads, and each word may appear once.")
        self._built = [self._is_built(row, text) for row, text in enumerate(self._texts("built"))]
        static = [
            f"{name} ({'built' if built else 'not built'})"
            for name, built, demand in zip(self.names, self._built, self._demand)
            if not demand
        ]
        if static:
            feedback.assume(f"These uses of {self.name} have no {self._kind}, and do not grow: {', '.join(static)}.")

    def _texts(self, column: str) -> list[str]:
        return self.table.texts(column) if column in self.table.columns else [""] * len(self.table)

    def _read_demand(self) -> tuple[str, list[float]]:
        found = list(dict.fromkeys(filter(_is_demand, self.table.columns)))
        if len(found) != 1:
            raise UserError(f"{self.name} needs exactly one of the columns {', '.join(_DEMANDS)}. Add or remove one.")
        if found[0] == "new_cells":
            demand = self.table.numbers("new_cells", counts=True, blanks=True)
        else:
            share = Number("demand", found[0], unit="%" if found[0] == "demand" else "")
            demand = [value or 0 for value in checked_column(self.table, found[0], share)]
        for row, value in enumerate(demand):
            if value < 0 or value > 1e12:
                raise self.table.problem(row, f"{found[0]} is out of range. For a use that does not grow, write 0.")
        if not any(value > 0 for value in demand):
            raise UserError(f"No use in {self.name} has any {found[0]}, so nothing would grow. Give one of them some.")
        return found[0], [0 if math.isnan(value) else value for value in demand]

    def _is_built(self, row: int, text: str) -> bool:
        try:
            built = Switch("built", "Built", default=True).check(text)
        except UserError:
            raise self.table.problem(row, f"built is {text!r}. Make it yes or no.") from None
        if not built and (self._demand[row] or self._layers[row] == "urban"):
            raise self.table.problem(row, "a use that grows, or takes the urban land, is built. Make built yes.")
        return built

    def index(self, name: str) -> int | None:
        return self._keys.index(key(name)) if key(name) in self._keys else None

    @property
    def urban(self) -> int:
        """The use of urban cells that have no other: the one whose layer says so, or the first that grows."""
        return self._layers.index("urban") if "urban" in self._layers else int(np.flatnonzero(self._demand)[0])

    def rules(self) -> list[ValueRule | None]:
        """Each use's values in a map. In a table that gives none, they are the rows' numbers."""
        texts = self._texts("values")
        texts = texts if any(texts) else [str(row + 1) for row in range(len(texts))]
        return [
            ValueRule(text.lstrip("'"), f"{self.name}, line {line}: values") if text else None
            for text, line in zip(texts, self.table.lines)
        ]

    def land_uses(self, cell_km2: float, xi: Array | None) -> LandUses:
        """Amounts are turned into cells."""
        exact, measure = self._kind != "demand", measure_of(self._kind)
        scale = 1 if self._kind in ("demand", "new_cells") else KM2[measure.unit or "km2"] * measure.scale / cell_km2
        uses = LandUses(
            tuple(
                Use(
                    name,
                    round(self._demand[row] * scale) if exact else self._demand[row],
                    self._built[row],
                    self._layers[row] == "roads",
                    {name: value for name, values in self._own.items() if (value := values[row]) is not None},
                )
                for row, name in enumerate(self.names)
            ),
            xi,
            exact,
        )
        if not uses.growing:
            raise UserError(f"Every amount in {self.name} is under half a cell. Raise one, or use a smaller Cell size.")
        return uses


def read_interactions(path: str, uses: UseTable, levels: int, feedback: Feedback, encoding: str | None = None) -> Array:
    """ξ by use, neighbour and level, 0 where the table is silent. "all" means the first `levels`."""
    aliases = {**_USE, "neighbor": "neighbour", "levels": "level", "ξ": "xi"}
    table = read_table(path, ["use", "neighbour", "level", "xi"], aliases, feedback, encoding)
    warn_of_unused(table, ["use", "neighbour", "level", "xi"], feedback)
    xi = np.full((len(uses.names), len(uses.names), max(MOST_LEVELS, levels)), np.nan)
    for row, (text, value) in enumerate(zip(table.cells("level"), checked_column(table, "xi", XI))):
        chosen = xi[_named(table, row, "use", uses), _named(table, row, "neighbour", uses)][_levels(table, row, levels)]
        if value is None:
            raise table.problem(row, "xi is empty. Give a number: above 0 repels, and below 0 attracts.")
        if not np.isnan(chosen).all():
            raise table.problem(row, f"an earlier row already sets this pair at level {text}. Keep one of them.")
        chosen[:] = value
    return np.nan_to_num(xi)


def _named(table: Table, row: int, column: str, uses: UseTable) -> int:
    name = table.cell(row, column)
    index = uses.index(name)
    if index is None:
        raise table.problem(row, f"{column} is {name!r}, which {uses.name} lacks. Use one of: {', '.join(uses.names)}.")
    return index


def _levels(table: Table, row: int, levels: int) -> slice:
    text = table.cell(row, "level")
    if key(text) == "all":
        return slice(levels)
    match = re.fullmatch(r"'?\+?(\d+)(?:[.,]0{1,2})?(?:\s*(?:-|–|to|\.\.)\s*(\d+))?", text.lower())
    first, last = (int(match[1]), int(match[2] or match[1])) if match else (0, 0)
    if not 1 <= first <= last <= MOST_LEVELS:
        raise table.problem(
            row, f"level is {text!r}. Write a level from 1 to {MOST_LEVELS}, a range like 2 to 4, or all."
        )
    return slice(first - 1, last)


def read_use_map(region: Region, layer: AnyLayer, field: str | None, uses: UseTable) -> Array:
    """uint8: 1 + the index of each cell's use, 0 for none, or NO_DATA."""
    found = (
        _from_raster(layer, region, uses) if isinstance(layer, RasterBand) else _from_shapes(layer, region, field, uses)
    )
    cells = np.bincount(found[region.area], minlength=256)[1 : len(uses.names) + 1]
    if not cells.any():
        raise UserError(f"No cell of {layer.name} in the study area has a use of {uses.name}. Check its values column.")
    listed = ", ".join(f"{count:,} of {use}" for use, count in zip(uses.names, cells))
    region.feedback.assume(f"{layer.name} has these cells: {listed}.")
    return found


def _coded(values: Array, rules: Sequence[ValueRule | None], uses: UseTable) -> Array:
    codes = np.zeros(values.shape, np.uint8)
    for row, rule in enumerate(rules):
        if rule:
            matches = rule.matches(values)
            if codes[matches].any():
                raise uses.table.problem(row, f"the values {rule.text} overlap an earlier use's. Give each to one use.")
            codes[matches] = row + 1
    return codes


def _from_raster(raster: RasterBand, region: Region, uses: UseTable) -> Array:
    resampler, ours = Resampler(raster, region.grid), output_of(raster) == LAND_USE.name
    rules = [ValueRule(str(row + 1), "") for row in range(len(uses.names))] if ours else uses.rules()
    survey = drop_fills(raster, resampler.survey(), [value for rule in rules if rule for value in rule.named])
    spare = survey.without(survey.values[_coded(survey.values, rules, uses) > 0])
    if ours:
        region.feedback.assume(f"{raster.name} is a result of this tool, so its values are rows of {uses.name}.")
    if len(spare.values):
        region.feedback.assume(f"In {raster.name}, land without a use of {uses.name} holds {spare.describe()}.")
    elif survey.missing and not ours:
        region.feedback.assume(
            f"No-data in {raster.name} is read as open land, as the layer has no other value for that."
        )
    blank = NO_DATA if len(spare.values) or ours else 0
    codes = resampler.sample(lambda values, missing: np.where(missing, blank, _coded(values, rules, uses)))
    return np.nan_to_num(codes, nan=NO_DATA).astype(np.uint8)


def _from_shapes(vector: Vector, region: Region, field: str | None, uses: UseTable) -> Array:
    """The field holds names of uses, or their values. Smaller shapes lie on top, and lines on top of all."""
    if not field:
        raise UserError(f"{vector.name} is a vector layer. Say which field holds its uses in Use field (USE_FIELD).")
    texts = [str(value).strip() for value in vector.frame[vector.field(field)]]
    numbers = np.array([float(text) if re.fullmatch(r"-?\d+(\.\d*)?", text) else np.nan for text in texts])
    named = np.array([0 if (index := uses.index(text)) is None else index + 1 for text in texts], np.uint8)
    codes = np.where(named > 0, named, _coded(numbers, uses.rules(), uses))
    if unknown := sorted({text for text, code in zip(texts, codes) if not code}):
        region.feedback.warn(f"{uses.name} has no use for these values of {vector.name}: {', '.join(unknown[:12])}.")
    parts = sorted(parts_on(vector, region.grid), key=lambda part: (part[1] <= LINE, -part[2].area))
    return burn([shape for _, _, shape in parts], region.grid, [codes[index] for index, _, _ in parts])
