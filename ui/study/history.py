"""Processing's history, which changed hands in QGIS 3.24."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsGui


def remember(algorithm: Any, parameters: dict[str, Any], context: Any) -> str:
    """Add a run to the history, and return it as a command for the Python console."""
    command = str(algorithm.asPythonCommand(parameters, context))
    if hasattr(QgsGui, "historyProviderRegistry"):
        entry = {
            "python_command": command,
            "algorithm_id": algorithm.id(),
            "parameters": algorithm.asMap(parameters, context),
        }
        line, possible = algorithm.asQgisProcessCommand(parameters, context)
        QgsGui.historyProviderRegistry().addEntry(
            "processing", {**entry, **({"process_command": line} if possible else {})}
        )
    else:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)
    return command
