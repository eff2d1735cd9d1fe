"""What the panel knows of a study, and how that is kept in the QGIS project."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject

from ...core.framework.findings import serious_in

_ENTRY, _FORMAT = ("urban_growth", "study"), 1
OWN = "urban_growth/study"
"""The property that marks a layer which the panel made, and so never proposes as data."""
MODEL_FILE, REPORT_FILE = "model.json", "report.html"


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

    def given(self) -> dict[str, Any]:
        return dict(json.loads(self.inputs))

    def serious(self) -> list[str]:
        """The evidence of its serious findings. A run of version 0.3 has none."""
        return [one["evidence"] for one in serious_in(self.values.get("FINDINGS"))]

    def layer(self, stem: str) -> Any:
        return layer_of(self.layers.get(stem))

    def file(self, name: str) -> Path:
        """The path of one of its files. It looks beside the layers first, as QGIS finds those after a move."""
        homes = [Path(layer.source()).parent for layer in map(self.layer, self.layers) if layer]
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
        if data.pop("format") != _FORMAT:
            return None
        data.update({name: outcome(data[name]) for name in ("check", "baseline", "comparison")})
        data["scenarios"] = [PanelScenario(**{**one, "outcome": outcome(one["outcome"])}) for one in data["scenarios"]]
        return PanelStudy(**data)
    except (ValueError, TypeError, KeyError, AttributeError):
        return None


def new_path(name: str, suffix: str = "") -> Path:
    """An unused path for output: beside the project, or in the profile until the project is saved. Never temporary.

    No run writes over another's files, as a saved copy of the project may still show them.
    """
    project = QgsProject.instance()
    if project.absoluteFilePath():
        home = Path(project.absolutePath(), f"{project.baseName()}_study")
    else:
        home = Path(QgsApplication.qgisSettingsDirPath(), "urban_growth", "studies")
    home.mkdir(parents=True, exist_ok=True)
    return next(path for path in (home / f"{name}-{k}{suffix}" for k in count(1)) if not path.exists())
