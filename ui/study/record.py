"""What the panel knows of a study, and how that is kept in the QGIS project."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject

_ENTRY, _FORMAT = ("urban_growth", "study"), 2
"""Format 1 only lacks some entries."""
OWN = "urban_growth/study"
"""The property that marks a layer which the panel made, and so never proposes as data."""
MODEL_FILE, REPORT_FILE = "model.json", "report.html"
TABLE_FILE, INDICATORS_FILE, AREAS_FILE = "comparison.csv", "indicators.csv", "areas.csv"
TREND, AREA, PEOPLE, HOMES, TABLE = "trend", "area", "people", "homes", "table"
"""The ways to state the amount of growth."""


def layer_of(layer_id: str | None) -> Any:
    """The project's layer with this id, or None if it has been removed."""
    return QgsProject.instance().mapLayer(layer_id or "")


@dataclass
class FinishedRun:
    """A run of a tool that ended well."""

    folder: str
    inputs: str
    """The values that the tool was given, as JSON, to tell when the run is out of date."""
    values: dict[str, Any]
    warnings: list[str]
    layers: dict[str, str]
    """The id of each layer that it loaded, by its file's stem."""
    findings: dict[str, Any] = field(default_factory=dict)
    """The parts of each of the `warnings` that is a finding, so that it can be worded in any language."""
    shapes: dict[str, str] = field(default_factory=dict)
    """The fingerprints of the vector layers that it was given, by their ids."""

    @property
    def of_classes(self) -> bool:
        """Whether it forecast every class of land cover."""
        return "CHANGED_KM2" in self.values

    @property
    def urban_classes(self) -> list[int]:
        """The codes that a run of every class took as urban."""
        return [int(code) for code in str(self.values.get("URBAN_CLASSES", "")).split(",") if code]

    @property
    def main_stem(self) -> str:
        return "result" if self.of_classes else "probability"

    def main(self) -> Any:
        """The layer that shows a forecast, and by which it is compared."""
        return self.layer(self.main_stem)

    def difference(self, number: int) -> Any:
        """A comparison's map of how the run of this number differs from the first."""
        return next(
            (self.layer(stem) for stem in self.layers if stem.split("_")[:2] == ["difference", str(number)]), None
        )

    def given(self) -> dict[str, Any]:
        return dict(json.loads(self.inputs))

    def layer(self, stem: str) -> Any:
        return layer_of(self.layers.get(stem))

    def file(self, name: str) -> Path:
        """The path of one of its files. It looks beside the layers first, as QGIS finds those after a move."""
        homes = [Path(layer.source().split("|")[0]).parent for layer in map(self.layer, self.layers) if layer]
        return next((home / name for home in homes if (home / name).exists()), Path(self.folder, name))


@dataclass
class PanelScenario:
    name: str
    changes: dict[str, str] = field(default_factory=dict)
    """For each layer's id, the forecast's parameter that takes it."""
    road_pull: float = 0
    """How strongly roads attract growth; 0 for the pull that they had in the past."""
    strength: float = 3
    new_km2: float = 0
    """The new urban area; 0 for the baseline's amount."""
    outcome: FinishedRun | None = None
    years: dict[str, int] = field(default_factory=dict)
    """The year in which a change opens or applies, by its layer's id."""


@dataclass
class PanelStudy:
    """The choices and finished runs of the panel's study. A number that is 0 is left to the tools."""

    roles: dict[str, str] = field(default_factory=dict)
    """For each layer's id, the parameter that takes it, or nothing if it is not used."""
    years: dict[str, int] = field(default_factory=dict)
    confirmed: list[str] = field(default_factory=list)
    """The ids of the layers that are right as they are, whatever the checks find."""
    urban_values: str = ""
    values_chosen: bool = False
    """Whether the user has set `urban_values`, so that they are no longer proposed."""
    cell_size: int = 0
    end_year: int = 0
    new_km2: float | None = None
    """The new urban area to forecast; None for the trend."""
    title: str = ""
    step: int = 0
    commands: dict[str, str] = field(default_factory=dict)
    """The command that repeats each step's latest run, by the step's key."""
    check: FinishedRun | None = None
    baseline: FinishedRun | None = None
    comparison: FinishedRun | None = None
    scenarios: list[PanelScenario] = field(default_factory=list)
    questions: dict[str, list[str]] = field(default_factory=dict)
    """For each layer whose role is in doubt, the roles that it may have. It has none until the user answers."""
    options: dict[str, str] = field(default_factory=dict)
    """Further parameters by their names, or by NAME/id for one layer's part of one."""
    all_classes: bool = False
    never_built: str = ""
    """The codes of the latest map's classes on which nothing is built."""
    class_names: dict[str, str] = field(default_factory=dict)
    """The user's own, by code."""
    amount: str = ""
    """PEOPLE, HOMES or TABLE. Otherwise `new_km2` decides."""
    people_now: int = 0
    people_then: int = 0
    new_homes: int = 0
    household: float = 0
    table: str = ""
    download: FinishedRun | None = None
    shown: int = 0
    """The number of the run that the map shows. The baseline is 0."""
    show_differences: bool = True
    base_map: bool = False

    @property
    def amount_kind(self) -> str:
        return self.amount if self.amount and not self.all_classes else TREND if self.new_km2 is None else AREA

    @property
    def counts_people(self) -> bool:
        mapped = self.layers("POPULATION") or self.layers("DENSITIES")
        return not self.all_classes and bool(self.amount or mapped)

    @property
    def chosen(self) -> PanelScenario | None:
        """The scenario that the map shows; None for the baseline."""
        return self.scenarios[self.shown - 1] if 0 < self.shown <= len(self.scenarios) else None

    def layers(self, role: str) -> list[Any]:
        """The layers with this role that are still in the project, the earliest first."""
        ids = sorted((key for key, own in self.roles.items() if own == role), key=lambda k: (self.years.get(k, 0), k))
        return [layer for layer in map(layer_of, ids) if layer is not None]

    def save(self) -> None:
        QgsProject.instance().writeEntry(*_ENTRY, json.dumps({"format": _FORMAT, **asdict(self)}))


def is_saved() -> bool:
    return bool(QgsProject.instance().readEntry(*_ENTRY)[0])


def load() -> PanelStudy | None:
    """The project's study, or a new one. None if what the project holds cannot be read."""
    if not is_saved():
        return PanelStudy()

    def outcome(data: Any) -> FinishedRun | None:
        return FinishedRun(**data) if data else None

    try:
        data = json.loads(QgsProject.instance().readEntry(*_ENTRY)[0])
        if data.pop("format") not in (1, _FORMAT):
            return None
        data.update({name: outcome(data.get(name)) for name in ("check", "baseline", "comparison", "download")})
        data["scenarios"] = [PanelScenario(**{**one, "outcome": outcome(one["outcome"])}) for one in data["scenarios"]]
        return PanelStudy(**data)
    except (ValueError, TypeError, KeyError, AttributeError):
        return None


def _home() -> Path:
    """Beside the project, or in the profile until the project is saved. Never temporary."""
    project = QgsProject.instance()
    if project.absoluteFilePath():
        return Path(project.absolutePath(), f"{project.baseName()}_study")
    return Path(QgsApplication.qgisSettingsDirPath(), "urban_growth", "studies")


def new_path(name: str, suffix: str = "") -> Path:
    """An unused path for output. No run writes over another's files, as a saved copy of the project may show them."""
    home = _home()
    home.mkdir(parents=True, exist_ok=True)
    return next(path for path in (home / f"{name}-{k}{suffix}" for k in count(1)) if not path.exists())


def relocated(path: str) -> Path:
    """A file that may have moved with the project: from among the study's files, or from beside the project."""
    old = Path(path)
    places = (old, _home() / old.parent.name / old.name, _home().parent / old.name)
    return next((place for place in places if place.is_file()), old)
