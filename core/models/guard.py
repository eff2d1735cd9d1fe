"""Holding a user's model to the protocol. The kernels that take its runs check nothing themselves."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..framework.errors import Cancelled, UserError, fault_in
from ..framework.values import Values
from ..landscape import Landscape
from .protocol import Grower, Model, Plan, Run
from .watching import watched_land, watched_values


def guarded(model: Any) -> type[Model]:
    """The same model, whose mistakes and exceptions become a message that names it."""
    methods = [value for value in vars(model).values() if inspect.isfunction(value)]
    file = methods[0].__code__.co_filename if methods else ""

    class Guarded(Model):
        labels, series = model.labels, model.series
        source = Path(file).read_bytes() if Path(file).is_file() else b""

        def __init__(self, land: Landscape) -> None:
            super().__init__(land)
            self.buildable = land.buildable().ravel()
            self.names_read: set[str] = set()
            with _blaming(model.name, file):
                self.inner = model(watched_land(land, self.names_read))

        def grower(self, values: Values, plan: Plan) -> Grower:
            with _blaming(model.name, file):
                inner = self.inner.grower(watched_values(values, self.names_read), plan)

            def grow(seed: int) -> Run:
                with _blaming(model.name, file):
                    return _checked(inner(seed), self.buildable, plan, len(self.labels), len(self.series))

            return grow

    return Guarded


@contextmanager
def _blaming(name: str, file: str) -> Iterator[None]:
    try:
        yield
    except (UserError, Cancelled, MemoryError):
        raise
    except (Exception, SystemExit) as error:
        raise UserError(f"The model {name} failed: {fault_in(error, file)}. Correct {file or 'its code'}.") from error


def _checked(run: Any, buildable: Array, plan: Plan, labels: int, series: int) -> Run:
    if not isinstance(run, Run):
        raise ValueError("its grower's function must return a Run")
    cells, ends = np.asarray(run.cells, np.int64), np.asarray(run.ends, np.int64)
    if cells.ndim != 1 or ((cells < 0) | (cells >= len(buildable))).any() or not buildable[cells].all():
        raise ValueError("a run built on a cell that is off the grid, urban, excluded or without data")
    if len(np.unique(cells)) < len(cells):
        raise ValueError("a run built on a cell twice")
    if ends.shape != (plan.steps,) or (np.diff(ends, prepend=0) < 0).any() or ends[-1] != len(cells):
        raise ValueError(f"a run's ends must be {plan.steps} rising counts, the last of them the number of its cells")
    if plan.quota is not None and (ends > plan.quota).any():
        raise ValueError("a run built more than the plan's quota")
    if run.labels is not None and (np.shape(run.labels) != cells.shape or not np.isin(run.labels, range(labels)).all()):
        raise ValueError("a run's labels must be an index into the model's labels for each cell")
    if (() if run.series is None else np.shape(run.series)) != ((plan.steps, series) if series else ()):
        raise ValueError("a run's series must have a row for each step and a column for each of the model's series")
    kinds = None if run.labels is None else np.asarray(run.labels, np.uint8)
    return Run(cells.astype(np.int32), ends, kinds, run.series)
