"""All that a forecast was given, as its model file records it and a scenario inherits it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import File, Layer, Parameter
from ...framework.source import Source
from ...framework.tool import Tool
from ...framework.values import Key, Values
from ...grid import Grid
from ...io.outputs.model_file import ModelFile, read_model_file
from ...io.outputs.study_layers import StudyLayers
from ...models.protocol import Plan
from ..common import parameters as shared
from ..common.people_parameters import DENSITIES, LAND_DRIFT
from ..common.scenario_parameters import BASELINE, NAME
from ..common.sources import gather
from .amount import zone_totals
from .declaration import ADDED, FIXED, MODELS, OUTPUT, REPLACED, TABLE_IN_STUDY, TOOL

STUDY = "study"
"""Its entry in a model file."""
IN_PEOPLE = "in_people"
"""In that entry, whether the demand is in people or homes."""
_DRIFTS = "land_drifts"
"""Whether land per head drifts unless that is set. In a study of version 0.3 it stays as it is."""
_AMOUNTS = (shared.NEW_AREA, shared.NEW_CELLS, shared.DEMAND)
_OF_A_TABLE = (shared.DEMAND_UNIT, shared.DEMAND_TOTALS, *shared.TABLE_PART)
PLANNED = Key[bool]("PLANNED")
"""Among a run's values: a year in a layer's name is the year from which it applies. Runs of version 0.3 lack it."""


class StudyKind(NamedTuple):
    """Which of a `tool`'s parameters are `fixed` by a baseline, `added` to it or `replaced`, and its `maps`."""

    tool: Tool
    maps: Layer
    fixed: Sequence[Parameter]
    added: Sequence[Parameter]
    replaced: Sequence[Parameter]
    superseded: Callable[[Job], Sequence[Parameter]]
    """Gives the baseline's settings that a job's own do away with."""

    @property
    def of_later_runs(self) -> tuple[Parameter, ...]:
        return (*self.added, shared.TABLE_ENCODING)

    @property
    def of_first_run(self) -> tuple[Parameter, ...]:
        return (*(p for p in self.fixed if p.name not in (shared.PARAMETERS.name, MODELS.name)), *self.of_later_runs)


class RunValues(NamedTuple):
    """The layers and options of one run of a study, with archives unpacked and tiles joined."""

    values: Values
    inherited: bool
    """Whether they come from the baseline's model file, and not from this job."""
    planned: bool
    """As in `dated_layers`."""


@dataclass(frozen=True)
class StudyRecord:
    """The first run of a study and the runs that have added to it. Layers are as the user gave them."""

    kind: StudyKind
    name: str | None
    runs: list[Values]
    """The inputs of the first run, to which the models were fitted, and then what each later run added."""
    settings: Values
    """The amount, the end year and the others that a run may replace."""
    layers: StudyLayers
    baseline: ModelFile | None = None
    inherited: int = 0
    """How many of the `runs` come from the baseline."""
    first_totals: list[int] | None = None
    """The first run's demand in cells, for each zone if that is recorded. `grow_scenario` says what it is for."""
    learned_until: int | None = None
    """The year as of which the baseline's models were fitted. None if they may have seen every layer."""
    schedule: Array | None = None
    """The quota by zone and step that a demand table gave the baseline. A new amount is shared and paced as it was."""

    @classmethod
    def of(cls, job: Job, kind: StudyKind) -> StudyRecord:
        """The record of the job's baseline with the job's own run added, or a new one if it has no baseline."""
        given, layers, path = job.arguments, StudyLayers(job.feedback), job[BASELINE]
        if not path:
            if not job.listed(kind.maps):
                raise UserError(
                    f"{kind.maps.title} is missing. {kind.maps.help} For a scenario, give {BASELINE.title} instead."
                )
            return cls(
                kind,
                job[NAME],
                [_among(given, kind.of_first_run).having(PLANNED, True)],
                _among(given, kind.replaced),
                layers,
            )
        file = read_model_file(path, kind.tool.name)
        if STUDY not in file.content:
            raise UserError(
                f"{file.name} is from an earlier version and records no study, so it cannot be a {BASELINE.title}. "
                f"Give it as {shared.PARAMETERS.title} with its layers; the model file that this writes can be one."
            )

        def restored(data: Any, parameters: Sequence[Parameter]) -> Values:
            return _restored(data, parameters, job, layers, Path(path))

        with file.reading():
            data = file.content[STUDY]
            runs = [
                restored(data["inputs"], kind.of_first_run),
                *(restored(one, kind.of_later_runs) for one in data["added"]),
            ]
            dropped = {p.name for p in kind.superseded(job)}
            settings = restored({k: v for k, v in data["settings"].items() if k not in dropped}, kind.replaced)
            if kind is FORECAST and shared.DEMAND.name in data["settings"] and not data.get(_DRIFTS):
                settings = settings.having(LAND_DRIFT, 0.0)
            if data.get(IN_PEOPLE) and shared.DEMAND.name in dropped and not job.given(shared.DEMAND):
                job.feedback.warn(
                    f"The amount replaces the table of people in {file.name}, and any infill, so this run houses only "
                    f"as many as that land holds. For the same people on other land, give {shared.LAND_PER_HEAD.title} "
                    f"or {DENSITIES.title} instead."
                )
            name = NAME.check(data.get("name"))
            totals = [shared.NEW_CELLS.convert(one) for one in data.get("first_totals") or [data["ranked_for"]]]
            learned_until = shared.START_YEAR.check(data.get("learned_until"))
            schedule = _checked_schedule(data["schedule"]) if data.get("schedule") else None
            if not runs[0][kind.maps]:
                raise ValueError("its study has no maps")
        by_table = runs[0].get(shared.ZONES) and shared.DEMAND.name in data["settings"]
        if by_table and dropped and schedule is None and not job.given(shared.DEMAND):
            job.feedback.warn(
                f"{file.name} does not record how its demand table was split between the zones, so each gets its share "
                "of recent growth. Run the baseline again to keep the table's split."
            )
        changed, inherited = [p for p in kind.replaced if job.given(p)], len(runs)
        settings = settings.updated(_among(given, changed))
        job.settle(TABLE_IN_STUDY, settings[shared.DEMAND])
        if new := [
            one.name if isinstance(one, Source) else Path(str(one)).stem
            for p in kind.added
            if isinstance(p, (Layer, File))
            for one in job.listed(p)
        ]:
            runs.append(_among(given, kind.of_later_runs).having(PLANNED, True))
        new += [_change(p, given[p]) for p in changed if p.name not in (shared.RUNS.name, shared.SEED.name)]
        if new and not job[NAME]:
            name = f"{name or ('Forecast' if kind is FORECAST else 'Land change')} with {', '.join(new)}"
            job.feedback.assume(f"This run is called {name}. Give {NAME.title} to call it otherwise.")
        return cls(kind, job[NAME] or name, runs, settings, layers, file, inherited, totals, learned_until, schedule)

    def apply_to(self, job: Job) -> list[RunValues]:
        """Give the job its baseline's name, settings and credits, and return the values of each run of the study."""
        earlier = [RunValues(gather(job, one), True, bool(one.get(PLANNED))) for one in self.runs[: self.inherited]]
        if earlier:
            layers = [p for p in self.kind.tool.parameters if isinstance(p, Layer)]
            job.inherited = tuple(source for run in earlier for p in layers for source in run.values.listed(p))
            feedback = job.feedback
            feedback.accepted = {source.name for source in job.inherited}
            feedback.confirmed = "|".join(
                [feedback.confirmed, *(run.values[shared.CONFIRMED] or "" for run in earlier)]
            )
            job.supply(self.settings.having(NAME, self.name).updated({p.name: p.check(None) for p in self.kind.fixed}))
        return earlier + [RunValues(job.values, False, True)] * (len(self.runs) > self.inherited)

    def warn_of_other_grid(self, grid: Grid, job: Job) -> None:
        """Warn if the baseline's layers no longer give the grid that its model file records."""
        if self.baseline is None:
            return
        with self.baseline.reading():
            recorded = self.baseline.content[STUDY]["grid"]
            same = tuple(recorded["shape"]) == grid.shape and np.allclose(recorded["transform"], grid.transform[:6])
        if not same:
            job.feedback.warn(
                f"The layers of {self.baseline.name} now give another grid than they did, so this run cannot be "
                "compared with that one cell by cell. Run the baseline again on this machine."
            )

    def as_data(
        self, job: Job, grid: Grid, plan: Plan, first: Plan, learned_until: int | None, schedule: Array | None
    ) -> dict[str, Any]:
        """The model file's entry for the study. Layers that are temporary are saved beside that file."""
        folder, stage = job.outputs.paths[OUTPUT.name].parent, job.path(OUTPUT).parent

        def recorded(values: Values) -> dict[str, Any]:
            data = {name: value for name, value in values.items() if value not in (None, ())}
            for p in self.kind.tool.parameters:
                if p.name in data and isinstance(p, (Layer, File)):
                    data[p.name] = [self.layers.record(one, folder, stage) for one in _sources(data[p.name])]
            return data

        return {
            "name": self.name,
            "grid": {"shape": grid.shape, "transform": grid.transform[:6], "crs": grid.crs},
            "start_year": plan.start_year,
            "new_cells": plan.total,
            "ranked_for": first.total,
            "first_totals": zone_totals(first),
            "learned_until": learned_until,
            "schedule": schedule,
            _DRIFTS: True,
            "settings": recorded(self.settings.having(shared.END_YEAR, plan.years[-1])),
            "inputs": recorded(self.runs[0]),
            "added": [recorded(values) for values in self.runs[1:]],
        }

    def warn_of_lacking_layers(self, file: ModelFile, job: Job) -> None:
        """Warn of each layer that this run lacks, and that the study in `file` had when its models were fitted."""
        with file.reading():
            data = file.content.get(STUDY)
            for values in (data["inputs"], *data["added"]) if data else ():
                for p in (p for p in self.kind.tool.parameters if isinstance(p, Layer)):
                    given = _sources(self.runs[0][p])
                    for entry in values.get(p.name, ()):
                        if not any(self.layers.is_same(entry, source) for source in given):
                            job.feedback.warn(
                                f"{file.name} had {entry['source']['name']} as {p.title}, which this run lacks. Give "
                                f"it again, or give the model file as {BASELINE.title}, which keeps all its layers."
                            )


def _checked_schedule(data: Any) -> Array:
    schedule = np.array(data, np.int64)
    if schedule.ndim != 2 or not schedule.size or (np.diff(schedule, prepend=0) < 0).any():
        raise ValueError("its schedule of growth does not rise")
    return schedule


def _among(values: Values, parameters: Iterable[Parameter]) -> Values:
    return Values({p.name: values[p] for p in parameters})


def _superseded(job: Job) -> tuple[Parameter, ...]:
    """The baseline's settings that a new amount does away with. Land per head outlasts a table, but no drift."""
    if not any(map(job.given, _AMOUNTS)):
        return (shared.LAND_PER_HEAD,) * job.given(LAND_DRIFT)
    per_head = (shared.LAND_PER_HEAD,) * (job.given(LAND_DRIFT) or not job.given(shared.DEMAND))
    return (*_AMOUNTS, *_OF_A_TABLE, *per_head)


FORECAST = StudyKind(TOOL, shared.URBAN_DATES, FIXED, ADDED, REPLACED, _superseded)


def _change(parameter: Parameter, value: Any) -> str:
    """A setting in a few words, for the name of a scenario that has none."""
    if isinstance(parameter, File):
        return Path(value).stem
    return f"{parameter.label.lower()} {parameter.describe(value)} {getattr(parameter, 'unit', '')}".strip()


def _sources(value: Any) -> list[Source]:
    """Each file of a layer or file parameter's value."""
    items = value if isinstance(value, tuple) else () if value is None else (value,)
    sources = [item if isinstance(item, Source) else Source(item, Path(item).name) for item in items]
    return [tile for source in sources for tile in source.tiles or [source]]


def _restored(data: Any, parameters: Sequence[Parameter], job: Job, layers: StudyLayers, model: Path) -> Values:
    """The checked values of these `parameters`, from the `data` of the file `model`, with their layers found again."""
    if unknown := set(data) - {PLANNED.name, *(p.name for p in parameters)}:
        raise UserError(f"{model.name} sets {min(unknown)}, which this version lacks. Upgrade Urban Growth to open it.")
    values = Values().having(PLANNED, True) if data.get(PLANNED.name) else Values()
    for p in map(job.tool.own, parameters):
        value = data.get(p.name)
        if isinstance(p, (Layer, File)) and value:
            sources = [layers.restore(entry, model, job.scratch) for entry in value]
            for source in sources:
                job.outputs.protect(source.path)
            value = sources if isinstance(p, Layer) else sources[0].path
        try:
            values[p] = p.check(value)
        except UserError as error:
            raise UserError(f"In {model.name}: {error}") from None
    return values
