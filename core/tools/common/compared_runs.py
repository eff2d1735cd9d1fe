"""The probabilities of one or more runs, on the cells that they share, as the tools that sum them read them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...analysis.land.scenarios import difference
from ...arrays import Array
from ...framework.conditions import listing
from ...framework.errors import UserError
from ...framework.findings import Concern, Weight, evidence_of, serious_in
from ...framework.job import FINDINGS_TAG
from ...framework.parameters import Layer
from ...framework.phrases import Phrase
from ...grid import Grid
from ...io.outputs import run_tags, styles
from ...io.outputs.writing import masked
from ...io.raster.band import RasterBand
from ...io.raster.resampling import Resampler
from ...io.themes.probability import horizon, read_probability, read_start
from ...io.themes.zones import told_apart
from .parameters import URBAN
from .region import JobRegion


class SettingChange(NamedTuple):
    """A kind of land, such as protected land, that a scenario has `added` to the baseline or taken from it."""

    bit: int
    label: str
    colour: str
    place: str = ""
    """What follows "growth" in a sentence. A road or station has none, as it is drawn thin."""
    added: bool = True

    @property
    def thin(self) -> bool:
        return not self.place


_CARRIED = Concern("in_a_run", Weight.SERIOUS, "In {layer}: {evidence}", confirmable=False)
_CHANGES = (
    SettingChange(run_tags.EXCLUDED, "Newly protected", styles.GREEN, "on the newly protected land"),
    SettingChange(run_tags.INCENTIVE, "Incentive", styles.BLUE, "on the land with an incentive"),
    SettingChange(run_tags.COMMITTED, "Committed", styles.PURPLE, "on the committed land"),
    SettingChange(run_tags.ROAD | run_tags.STATION, "New road or station", "#111111"),
    SettingChange(
        run_tags.EXCLUDED, "No longer protected", styles.GREEN, "on the land that is no longer protected", False
    ),
    SettingChange(run_tags.INCENTIVE, "Incentive removed", styles.BLUE, "on the land that lost its incentive", False),
    SettingChange(
        run_tags.COMMITTED, "No longer committed", styles.PURPLE, "on the land that is no longer committed", False
    ),
    SettingChange(run_tags.ROAD | run_tags.STATION, "Road or station removed", styles.SKY, added=False),
)


class ComparedRun(NamedTuple):
    """One run's name, end year and chance of being built."""

    name: str
    year: str | None
    chance: Array
    """float32, and 0 off the cells that are compared."""
    changes: dict[SettingChange, Array] | None
    """The cells of each difference from the baseline's setting. None if either run does not record its setting."""
    drawing: run_tags.Drawing | None
    """How its futures are drawn, if its raster records that."""
    setting: Array | None


@dataclass(frozen=True)
class ComparedRuns:
    """Runs of one region, of which the first is the baseline. Arrays are bool, and have the grid's shape."""

    grid: Grid
    scenarios: list[ComparedRun]
    compared: Array
    """Open land that has a probability in every scenario."""
    growing: Array
    """Where any scenario's is above 0."""
    urban: Array | None
    """Urban at the start, if that is known."""
    mapped: Array
    """Compared, or urban."""
    mismatches: list[str]
    """A sentence for each way in which the runs are not alike."""
    unrecorded: list[str]
    """The names of the runs whose rasters do not record their setting."""


def read_runs(region: JobRegion, *parameters: Layer) -> ComparedRuns:
    """Read the probabilities in these `parameters`, and warn where they and URBAN do not fit together.

    The urban land that a run's raster records stands in for URBAN if that is not given.
    """
    given = [(one, p.title) for p in parameters for one in region.opened(p) if isinstance(one, RasterBand)]
    layers = [layer for layer, _ in given]
    names, grid = names_of_runs(layers), region.grid
    for layer in layers[1:]:
        if Resampler(layer, grid).window is None:
            raise UserError(
                f"{layer.name} is of another place than the baseline, {layers[0].name}: the two do not overlap. Give "
                "scenarios of one region, or correct the layer's CRS."
            )
    chances = [read_probability(region, layer, title) for layer, title in given]
    settings = [_setting(layer, grid) for layer in layers]
    starts = {name: one & run_tags.URBAN > 0 for name, one in zip(names, settings) if one is not None}
    urban = _start(region, starts, names[0], chances[0])
    mismatches = [*_other_years(names, layers), *_other_starts(starts, grid)]
    compared = np.logical_and.reduce([~np.isnan(chance) for chance in chances])
    if urban is not None:
        compared &= ~urban
    if not compared.any():
        raise UserError(
            f"No open cell has a probability in each of {listing(names, 'and')}. Check that they are of one study "
            "area, and each layer's no-data value."
        )
    mismatches += _left_out(names, chances, compared, urban, region)
    for text in mismatches:
        region.feedback.warn(text)
    scenarios = [
        ComparedRun(
            name,
            horizon(layer),
            np.where(compared, chance, np.float32(0)),
            _changes(setting, settings[0]),
            None if setting is None else run_tags.read_drawing(layer.source),
            setting,
        )
        for name, layer, chance, setting in zip(names, layers, chances, settings)
    ]
    growing = np.logical_or.reduce([scenario.chance > 0 for scenario in scenarios])
    return ComparedRuns(
        grid,
        scenarios,
        compared,
        growing,
        urban,
        compared if urban is None else compared | urban,
        mismatches,
        [name for name in names if name not in starts],
    )


def difference_map(runs: ComparedRuns, run: ComparedRun) -> Array:
    """A run's chance less the baseline's, with no data off the cells that are compared."""
    return masked(difference(run.chance, runs.scenarios[0].chance), runs.compared, "float32")


def names_of_runs(layers: Sequence[RasterBand]) -> list[str]:
    """Each run's name, or else its layer's. Layers of one name take them too, so that messages tell them apart.

    Each run's serious findings are reported again under that name.
    """
    names = [layer.tags.get(run_tags.NAME_TAG) or layer.name for layer in layers]
    folders = [Path(layer.source.path).parent.name for layer in layers]
    marks = [layer.name for layer in layers], ["" if len(folder) > 24 else folder for folder in folders]
    for name in [name for name, count in Counter(names).items() if count > 1]:
        same = [k for k, other in enumerate(names) if other == name]
        if mark := next((mark for mark in marks if len({mark[k] for k in same} - {"", name}) == len(same)), None):
            for k in same:
                names[k] = f"{name} ({mark[k]})"
    names, counts = told_apart(names), Counter(marks[0])
    for layer, name in zip(layers, names):
        if counts[layer.name] > 1:
            layer.name = name
    pairs = (
        f"{name} is the layer {layer.source.name}" for name, layer in zip(names, layers) if name != layer.source.name
    )
    if renamed := "; ".join(pairs):
        layers[0].feedback.assume(f"In the order given, {renamed}.")
    for name, layer in zip(names, layers):
        for found in serious_in(layer.tags.get(FINDINGS_TAG)):
            layer.feedback.find(_CARRIED.of(name, evidence=evidence_of(found)))
    return names


def _setting(layer: RasterBand, grid: Grid) -> Array | None:
    """The setting that a raster records, if it has the grid's cells. Resampled, unchanged roads would seem to move."""
    same = layer.shape == grid.shape and np.allclose(layer.bounds, grid.bounds, 0, abs(grid.transform[0]) / 100)
    return run_tags.read_setting(layer.source) if same else None


def _changes(setting: Array | None, baseline: Array | None) -> dict[SettingChange, Array] | None:
    if setting is None or baseline is None:
        return None
    added, removed = setting & ~baseline, baseline & ~setting
    masks = {change: (added if change.added else removed) & change.bit > 0 for change in _CHANGES}
    return {change: mask for change, mask in masks.items() if mask.any()}


def _start(region: JobRegion, starts: dict[str, Array], first: str, baseline: Array) -> Array | None:
    """The urban land at the start: URBAN, or else the first of the recorded `starts`. `first` names the `baseline`."""
    name, recorded = next(iter(starts.items()), ("", None))
    if layer := region.layer(URBAN):
        (urban, known), forecast = read_start(region), ~np.isnan(baseline)
        region.warn_uncovered(layer.name, forecast & ~known, forecast, Phrase("They are taken to be open land."))
        gap = known & ~urban & ~forecast
        region.warn_uncovered(
            first, gap, known & ~urban, Phrase("They are open in {other}, and are left out.", other=layer.name)
        )
        if recorded is not None and (cells := np.count_nonzero(urban != recorded)):
            region.feedback.warn(
                f"{layer.name} is used as the start, but differs in {cells:,} cells from the map that {name} started "
                f"from. Leave {URBAN.title} empty to use that."
            )
        return urban
    if recorded is not None:
        region.feedback.assume(f"The land that was urban at the start is that recorded in {name}.")
    return recorded


def _other_years(names: Sequence[str], layers: Sequence[RasterBand]) -> list[str]:
    years = {name: year for name, layer in zip(names, layers) if (year := horizon(layer))}
    if len(set(years.values())) < 2:
        return []
    each = listing((f"{name} in {year}" for name, year in years.items()), "and")
    return [f"The runs end in different years ({each}), so part of the difference between them is only time."]


def _other_starts(starts: dict[str, Array], grid: Grid) -> list[str]:
    first = next(iter(starts), "")
    return [
        f"{name} starts from another map than {first}: they differ on {km2:.3g} km² of urban land."
        for name, urban in starts.items()
        if (km2 := grid.area_km2(urban != starts[first]))
    ]


def _left_out(
    names: Sequence[str], chances: Sequence[Array], compared: Array, urban: Array | None, region: JobRegion
) -> list[str]:
    """Warn of growth on land that is already urban, and return a sentence on the cells that only some runs have."""
    grid, unshared, lost = region.grid, np.zeros(compared.shape, bool), []
    for name, chance in zip(names, chances):
        own = ~np.isnan(chance) & ~compared
        if urban is not None:
            if km2 := grid.area_km2(np.where(own & urban, chance, 0)):
                region.feedback.warn(
                    f"{name} has {km2:.3g} km² of growth on {np.count_nonzero(own & urban):,} cells that were already "
                    "urban at the start, which does not count as new. Check that all started from the same map."
                )
            own &= ~urban
        unshared |= own
        if km2 := grid.area_km2(np.where(own, chance, 0)):
            lost.append(f"{km2:.3g} km² of growth in {name}")
    if not unshared.any():
        return []
    return [
        f"{np.count_nonzero(unshared):,} cells have a probability in only {'some' if len(names) > 2 else 'one'} of the "
        "runs, as happens when they start from different maps or cover different areas. Those cells are left out of all"
        + (f", and with them {listing(lost, 'and')}." if lost else ", and hold no growth.")
    ]
