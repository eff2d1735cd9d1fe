"""Urban Growth: a QGIS plugin, a command and a Python package.

Every tool is a function here, as in ``urban_growth.sleuth(urban="town_2020.tif", end_year=2050, result="out.tif")``.
QGIS imports this file at start-up, so everything is loaded on first use.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

_SUBMODULES = ("api", "cli", "core", "plugin", "processing", "ui")
_PUBLIC = {
    "Cancelled": "core.framework.errors",
    "UserError": "core.framework.errors",
    "Feedback": "core.framework.feedback",
    "Choice": "core.framework.parameters",
    "Integer": "core.framework.parameters",
    "Number": "core.framework.parameters",
    "Switch": "core.framework.parameters",
    "Landscape": "core.landscape",
    "Model": "core.models.protocol",
    "Plan": "core.models.protocol",
    "Run": "core.models.protocol",
    "WeightedModel": "core.models.weighted",
}


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin import UrbanGrowthPlugin

    return UrbanGrowthPlugin(iface)


def __getattr__(name: str) -> Any:
    if name in _PUBLIC:
        return getattr(import_module(f".{_PUBLIC[name]}", __name__), name)
    # QGIS asks for qCleanupResources while it unloads the plugin, when importing anything is an error.
    if __package__ and name.islower() and not name.startswith("_") and name not in _SUBMODULES:
        function = import_module(".api", __name__).tool_function(name)
        if function is not None:
            return function
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    from .core.tools import all_tools

    return sorted([*_PUBLIC, *all_tools(), "__version__"])
