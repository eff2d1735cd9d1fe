"""The pictures that a scenario file names, found wherever the study now lies and read as SLEUTH reads them."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.source import Source
from ...grid import Grid
from ...io.grid.memory import check_fits
from ...io.raster.band import READ_ERRORS, RasterBand
from ...io.raster.pictures import read_whole
from ...landscape import ALWAYS, FORBIDDEN, History, Landscape
from ...models.sleuth.land_cover import LandCover
from .scenario_file import ScenarioFile, ScenarioLine


def _parts(text: str) -> list[str]:
    return [part for part in re.split(r"[\\/]", text) if part]


def _descend(folder: Path, parts: Sequence[str]) -> Path | None:
    """The path down from `folder`, in any letter case; None if there is none."""
    for part in parts:
        if not os.path.exists(folder / part):
            try:
                alike = sorted(name for name in os.listdir(folder) if name.casefold() == part.casefold())
            except OSError:
                return None
            if len(alike) > 1:
                raise UserError(f"{folder} holds {' and '.join(alike)}, and {part} could be either. Spell it as one.")
            if not alike:
                return None
            part = alike[0]
        folder = folder / part
    return folder


def _locate(folder: Path, text: str) -> Path | None:
    path = Path(os.path.expanduser(text.replace("\\", "/")))
    return _descend(Path(path.anchor), path.parts[1:]) if path.is_absolute() else _descend(folder, _parts(text))


def input_folder(scenario: ScenarioFile) -> Path:
    """INPUT_DIR from the scenario's folder. Failing that, ever shorter ends of it from there and the folder above."""
    entry, first, home = scenario.one("INPUT_DIR"), scenario.all("URBAN_DATA")[0].text, scenario.path.parent
    text = entry.text if entry else ""
    stated, parts = _locate(home, text), _parts(text)
    if stated and _locate(stated, first):
        return stated
    guesses = [(Path.cwd(), parts)] * bool(parts)
    guesses += [(base, parts[k:]) for k in range(len(parts) + 1) for base in (home, home.resolve().parent)]
    for base, end in guesses:
        folder = _descend(base, end)
        if folder and _locate(folder, first):
            scenario.feedback.warn(
                f"INPUT_DIR ({text}) does not hold {first}, so {folder.resolve()} is used, which does."
            )
            return folder
    raise UserError(
        f"{first} was not found in INPUT_DIR ({text or 'not set'}), taken from {home}, nor near {scenario.name}. Set "
        "INPUT_DIR to the folder of the pictures."
    )


class Pictures:
    """Every picture must have the size of the first urban one. Cells are never resampled, and none is no data.

    `protect` is told of each file that is read, so that no output replaces it.
    """

    def __init__(self, scenario: ScenarioFile, bytes_per_cell: float, protect: Callable[[str], None]) -> None:
        self.scenario, self.feedback, self._protect = scenario, scenario.feedback, protect
        self.folder = input_folder(scenario)
        self._first = first = self._open(scenario.all("URBAN_DATA")[0])
        crs = first.crs.to_wkt() if first.crs else None
        self.grid = Grid(first.shape, tuple(first.affine)[:6], crs, georeferenced=first.transform is not None)
        dated = len(scenario.all("URBAN_DATA")) + 5 * len(scenario.all("ROAD_DATA"))
        check_fits(self.grid, first.name, bytes_per_cell + dated, "Use fewer Workers, or smaller pictures.")

    def _open(self, entry: ScenarioLine) -> RasterBand:
        path = _locate(self.folder, entry.text)
        if path is None or not path.is_file():
            raise UserError(f"{entry.place}: there is no {entry.text} in {self.folder.resolve()}. Check the name.")
        self._protect(str(path))
        try:
            return RasterBand(Source(str(path), path.name, use_nodata_tag=False), self.feedback)
        except READ_ERRORS:
            raise UserError(f"{entry.place}: {path.name} cannot be opened as a picture. Export it again.") from None

    def read(self, entry: ScenarioLine) -> Array:
        """uint8 grey levels."""
        raster, (rows, columns) = self._open(entry), self.grid.shape
        if raster.shape != self.grid.shape:
            raise UserError(
                f"{raster.name} has {raster.shape[1]} x {raster.shape[0]} cells, and {self._first.name} {columns} x "
                f"{rows}. Make them equal, or use the SLEUTH tool, which aligns layers."
            )
        values = read_whole(raster)
        if values.dtype != np.uint8 and not np.isin(values, np.arange(256)).all():
            raise UserError(
                f"{raster.name} holds values that are not grey levels from 0 to 255. Export it as an 8-bit picture, or "
                "use the SLEUTH tool, which reads any raster."
            )
        return values.astype(np.uint8, copy=False)

    def dated(self, key: str) -> dict[int, ScenarioLine]:
        """By year, oldest first. The year is the name's third field, or else the only year in it."""
        entries: dict[int, ScenarioLine] = {}
        for entry in self.scenario.all(key):
            name = "".join(_parts(entry.text)[-1:])
            field = "".join(name.split(".")[2:3])
            year = int(field) if re.fullmatch(r"\d{1,4}", field) else Source(name, name).year
            if year is None:
                raise UserError(f"{entry.place}: {name} has no year in its name. Name it like city.urban.1990.gif.")
            if entries.setdefault(year, entry) is not entry:
                raise UserError(f"{entry.place}: {key} already has a map of {year}. Keep one for each year.")
        return dict(sorted(entries.items()))

    def history(self) -> History:
        entries = self.dated("URBAN_DATA")
        maps = tuple(self.read(entry) > 0 for entry in entries.values())
        for entry, urban in zip(entries.values(), maps):
            if not 0 < urban.mean() <= 0.9:
                self.feedback.warn(
                    f"{urban.mean():.0%} of {entry.text} is urban. Every grey level but 0 counts, so check its palette."
                )
        return History(tuple(entries), maps)

    def landscape(self, urban: Array) -> Landscape:
        slope = self._optional("SLOPE_DATA", "the land is flat")
        excluded = self._optional("EXCLUDED_DATA", "all is open")
        return Landscape(
            self.grid,
            np.ones(self.grid.shape, bool),
            urban,
            None if slope is None else slope.astype(np.float32),
            self._roads(),
            None if excluded is None else np.minimum(excluded, FORBIDDEN),
        )

    def _optional(self, key: str, otherwise: str) -> Array | None:
        entry = self.scenario.one(key)
        if entry is None:
            self.feedback.assume(f"{self.scenario.name} has no {key}, so {otherwise}.")
        return None if entry is None else self.read(entry)

    def _roads(self) -> tuple[tuple[int, Array], ...]:
        """A weight is floor(100 v / V), with V the largest value of all. The first map stands for earlier years too."""
        entries = self.dated("ROAD_DATA")
        maps = [self.read(entry) for entry in entries.values()]
        largest = max((int(grey.max()) for grey in maps), default=0)
        if not largest:
            self.feedback.assume(f"{self.scenario.name} gives no roads, so there is no road-influenced growth.")
            return ()
        weights = (100 * np.arange(largest + 1) // largest).astype(np.uint8)
        return tuple(zip([ALWAYS, *list(entries)[1:]], (weights[grey] for grey in maps)))

    def land_cover(self) -> tuple[LandCover, list[int]] | None:
        """With the years of its two maps."""
        entries = self.dated("LANDUSE_DATA")
        if not entries:
            return None
        if len(entries) != 2:
            raise UserError(f"{self.scenario.name} has {len(entries)} LANDUSE_DATA lines. Give two, or none.")
        classes = self.scenario.cover_classes()
        index = np.full(256, len(classes), np.uint8)
        index[[item.code for item in classes]] = np.arange(len(classes))
        maps = []
        for entry in entries.values():
            grey = self.read(entry)
            maps.append(index[grey])
            if len(unknown := np.unique(grey[maps[-1] == len(classes)])):
                listed = ", ".join(map(str, unknown[:12])) + " and more" * (len(unknown) > 12)
                raise UserError(f"{entry.text} holds grey levels with no LANDUSE_CLASS: {listed}. Add a line for each.")
        return LandCover(classes, *maps), list(entries)

    def background(self) -> Array | None:
        """It is only for show, so a fault in it stops nothing."""
        entry = self.scenario.one("BACKGROUND_DATA")
        try:
            return None if entry is None else self.read(entry)
        except UserError as error:
            self.feedback.warn(f"There is no background map. {error}")
            return None
