"""One call of a tool: check the arguments, do the work, then publish every output or none."""

from __future__ import annotations

import difflib
import errno
import json
import math
import shutil
import tempfile
from collections.abc import Collection, Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from ... import __version__
from .conditions import Circumstance
from .errors import UserError
from .feedback import Feedback
from .findings import CONFIRMED, Weight, as_json
from .parameters import File, Layer, Parameter
from .relevance import Relevance
from .source import Source
from .staging import Staging
from .tool import FINDINGS, Output, Tool, resolve
from .values import Values

_Value = TypeVar("_Value")

_GATHER = "tools.common.sources:gather"
"""The first step of every tool that was given a layer."""
FINDINGS_TAG = "URBAN_GROWTH_FINDINGS"
_NO_EFFECT_ON_RESULTS = ("WORKERS", "SCHEDULER", "CHECKPOINT")


@dataclass
class Outcome:
    """What a front end learns of a finished job."""

    values: dict[str, Any]
    """Paths and numbers, by output name."""
    titles: dict[str, str]
    """What to call each map layer that was written, by path."""
    heading: str
    """What to call the layers together."""
    spent: list[str]
    """Working files that whoever publishes the outputs removes afterwards."""


class Job:
    """A tool's checked values, its feedback, and the files that it is writing."""

    def __init__(self, tool: Tool, arguments: Mapping[str, Any], feedback: Feedback) -> None:
        known = [parameter.name for parameter in tool.parameters] + [output.name for output in tool.outputs]
        for name in arguments:
            if name not in known:
                close = difflib.get_close_matches(name, known, 1)
                remedy = f"Did you mean {close[0].lower()}?" if close else "See its help for those that it has."
                raise UserError(f"{tool.name} has no parameter {name.lower()}. {remedy}")
        self.tool = tool
        self.feedback = feedback
        feedback.options = [parameter.name for parameter in tool.parameters]
        self.values = Values({p.name: p.check(arguments.get(p.name)) for p in tool.parameters})
        feedback.findings, feedback.accepted, feedback.confirmed = [], (), "".join(self.values.listed(CONFIRMED))
        self.arguments = self.values
        """The values as they were given, which `values` may cease to be."""
        self.inherited: tuple[Source, ...] = ()
        """The layers that a model file brought with it. Outputs record and credit them beside the job's own."""
        self.heading = tool.title
        self.cleanup = ExitStack()
        self.outputs = Staging(tool.outputs, arguments, feedback.warn)
        for parameter in tool.parameters:
            if isinstance(parameter, (Layer, File)):
                for item in self.listed(parameter):
                    self.outputs.protect(item.path if isinstance(item, Source) else str(item))
        self.relevance = Relevance(tool, self.values, self.outputs.paths, feedback)

    def __getitem__(self, parameter: Parameter[_Value]) -> _Value:
        """The value of a parameter that takes one."""
        if self.tool.own(parameter).many:
            raise TypeError(f"{parameter.name} takes several values, which `listed` gives.")
        return self.values[parameter]

    def get(self, parameter: Parameter[_Value]) -> _Value | None:
        """A value, or None if the tool has no such parameter."""
        return self[parameter] if parameter.name in self.values else None

    def listed(self, parameter: Parameter[_Value | None]) -> tuple[_Value, ...]:
        """A value as a tuple of none, one or many items."""
        return self.values.listed(parameter)

    def given(self, parameter: Parameter) -> bool:
        """Whether the user set it to something other than its default."""
        return self.relevance.given(parameter)

    def settle(self, circumstance: Circumstance, true: object, final: bool = True) -> None:
        """Report what the run has found, and so warn of whatever was given and needs it."""
        self.relevance.settle(circumstance, bool(true), final)

    def supply(self, values: Mapping[str, Any]) -> None:
        """Take a model file's values in place of the user's."""
        own = [name for name, value in self.values.items() if name in values and values[name] == value]
        self.values = self.values.updated(dict(values))
        self.relevance.supplied(self.values, set(values) - set(own))

    def wants(self, *outputs: Output) -> bool:
        """Whether any of these outputs was asked for."""
        return any(output.name.partition("/")[0] in self.outputs.paths for output in outputs)

    def path(self, output: Output, title: str | None = None) -> Path:
        """Where to write an output until it is published. A `title` marks a map layer."""
        return self.outputs.path(output.name, title)

    def scratch(self) -> Path:
        """A new folder, which is removed when the job ends."""
        folder = tempfile.mkdtemp(prefix="urban_growth_")
        self.cleanup.callback(shutil.rmtree, folder, ignore_errors=True)
        return Path(folder)

    def settings(self) -> dict[str, Any]:
        """The values that repeat this job."""
        return {
            name: value
            for name, value in (*self.values.items(), ("INHERITED", self.inherited))
            if value not in (None, ()) and name not in _NO_EFFECT_ON_RESULTS
        }

    def tags(self) -> dict[str, str]:
        """What a raster records of how it was made."""
        tags = {"VERSION": __version__, "TOOL": self.tool.name, "PARAMETERS": json.dumps(self.settings(), default=str)}
        tags.update({name: str(value) for name, value in self.values.items() if name == "SEED"})
        serious = [finding for finding in self.feedback.findings if finding.weight is Weight.SERIOUS]
        tags = {f"URBAN_GROWTH_{key}": value for key, value in tags.items()}
        return {**tags, FINDINGS_TAG: as_json(serious)} if serious else tags


def run_tool(
    tool: Tool,
    arguments: Mapping[str, Any],
    feedback: Feedback,
    places: Mapping[str, str] | None = None,
    unasked: Collection[str] = (),
) -> Outcome:
    """A caller that will publish the outputs itself gives the `places` of its own `Staging`.

    `unasked` names the outputs that a dialog filled in by itself.
    """
    job = Job(tool, arguments, feedback)
    job.outputs.places.update(places or {})
    job.relevance.unasked = unasked
    job.relevance.check()
    from ..compute.jit import announce_compilation, steady_typing

    try:
        with job.cleanup, job.outputs, announce_compilation(feedback), steady_typing():
            if not job.outputs.paths:
                names = ", ".join(output.name for output in tool.outputs)
                feedback.info(f"No file will be written. To keep one, give a path for any of: {names}.")
            if any(isinstance(parameter, Layer) and job.listed(parameter) for parameter in tool.parameters):
                job.values = resolve(_GATHER)(job, job.values)
            numbers = resolve(tool.job)(job)
            feedback.check()
            if places is None:
                job.outputs.publish()
    except MemoryError:
        raise UserError(
            "The machine ran out of memory. Use a larger Cell size, a smaller Study area, or fewer Workers."
        ) from None
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT):
            raise
        folders = ", ".join(sorted({str(path.parent) for path in job.outputs.paths.values()}))
        raise UserError(
            f"There is no room on the disk for the outputs in {folders} ({error.strerror}). Earlier files are "
            "unchanged. Free some space or choose another folder."
        ) from None
    finally:
        feedback.announce()
    feedback.progress(1)
    named = {item.name: value for item, value in numbers.items()}
    named[FINDINGS.name] = as_json(feedback.findings)
    returned = {item.name: _plain(named.get(item.name)) for item in tool.returns}
    return Outcome({**job.outputs.written(), **returned}, job.outputs.titles, job.heading, job.outputs.spent)


def _plain(value: Any) -> Any:
    """A value that JSON can hold. A number that could not be measured is None."""
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and not math.isfinite(value) else value
