"""The user's own models, as the worker declares them. Their code never runs inside QGIS, so it cannot harm it."""

from __future__ import annotations

import os
from dataclasses import dataclass, field

from qgis.core import QgsProcessingException

from ..core.framework.tool import Tool
from ..core.tools import custom
from ..ui.language import tr
from .environment.interpreter import OVERRIDE, worker_python
from .launcher import Worker, home, time_limit

_PATIENCE_SECONDS = 30


@dataclass
class CustomTools:
    tools: list[Tool] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Why each model that is missing was left out."""
    fatal: list[str] = field(default_factory=list)
    """The files that stop or hang Python when they are read."""


def find_custom_tools() -> CustomTools:
    found = CustomTools()
    installed = worker_python(home()).package_folders()
    if custom.model_files() or os.environ.get(OVERRIDE) or custom.entry_points(installed):
        try:
            while not _read(found):
                continue
        except QgsProcessingException as error:
            found.problems.append(tr("Your own models were left out. {cause}").format(cause=error))
    return found


def _read(found: CustomTools) -> bool:
    """Fill in `found`. Returns False if one more file proved fatal, and the others must be read again."""
    worker = Worker("declare_models", fatal=found.fatal)
    with time_limit(_PATIENCE_SECONDS) as feedback:
        try:
            outcome = worker.outcome(feedback, responsive=False)
        except QgsProcessingException:
            file = worker.last.get("reading")
            slow = tr("Reading took over {} s").format(_PATIENCE_SECONDS) if feedback.isCanceled() else ""
            if not file:
                if slow:
                    raise QgsProcessingException(f"{slow}.") from None
                raise
            problem = tr("The model in {file} was left out. {cause}. Correct or remove it.")
            found.problems.append(problem.format(file=file, cause=slow or tr("Python stopped while reading it")))
            found.fatal.append(file)
            return False
    found.tools = [custom.declared_tool(model) for model in outcome["models"]]
    found.problems += outcome["problems"]
    return True
