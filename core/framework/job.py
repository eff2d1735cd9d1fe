"""One call of a tool: check the arguments, do the work, then publish every output or none."""

from __future__ import annotations

import difflib
import errno
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ... import __version__
from .errors import UserError
from .feedback import Feedback
from .parameters import File, Layer
from .source import Source
from .staging import Staging
from .tool import Tool, resolve

_NO_EFFECT_ON_RESULTS = ("WORKERS", "SCHEDULER", "CHECKPOINT")


@dataclass
class Outcome:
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
        self.values = {p.name: p.check(arguments.get(p.name)) for p in tool.parameters}
        self.heading = tool.title
        self.outputs = Staging(tool.outputs, arguments, feedback.warn)
        for parameter in tool.parameters:
            if isinstance(parameter, (Layer, File)):
                for item in self.listed(parameter.name):
                    self.outputs.protect(item.path if isinstance(item, Source) else item)

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def get(self, name: str) -> Any:
        """A value, or None if the tool has no such parameter."""
        return self.values.get(name)

    def listed(self, name: str) -> tuple[Any, ...]:
        """A value as a tuple of none, one or many items."""
        value = self.values.get(name)
        return value if isinstance(value, tuple) else () if value is None else (value,)

    def wants(self, *outputs: str) -> bool:
        """Whether any of these outputs was asked for."""
        return any(name in self.outputs.paths for name in outputs)

    def settings(self) -> dict[str, Any]:
        """The values that repeat this job."""
        return {
            name: value
            for name, value in self.values.items()
            if value not in (None, ()) and name not in _NO_EFFECT_ON_RESULTS
        }

    def tags(self) -> dict[str, str]:
        """What a raster records of how it was made."""
        tags = {"VERSION": __version__, "TOOL": self.tool.name, "PARAMETERS": json.dumps(self.settings(), default=str)}
        if "SEED" in self.values:
            tags["SEED"] = str(self["SEED"])
        return {f"URBAN_GROWTH_{key}": value for key, value in tags.items()}


def run_tool(
    tool: Tool, arguments: Mapping[str, Any], feedback: Feedback, places: Mapping[str, str] | None = None
) -> Outcome:
    """A caller that will publish the outputs itself gives the `places` of its own `Staging`."""
    job = Job(tool, arguments, feedback)
    job.outputs.places.update(places or {})
    from ..compute.jit import announce_compilation, steady_typing

    try:
        with job.outputs, announce_compilation(feedback), steady_typing():
            if not job.outputs.paths:
                names = ", ".join(output.name for output in tool.outputs)
                feedback.info(f"No file will be written. To keep one, give a path for any of: {names}.")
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
    feedback.progress(1)
    returned = {item.name: _plain(numbers.get(item.name)) for item in tool.returns}
    return Outcome({**job.outputs.written(), **returned}, job.outputs.titles, job.heading, job.outputs.spent)


def _plain(value: Any) -> Any:
    """A value that JSON can hold. A number that could not be measured is None."""
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and not math.isfinite(value) else value
