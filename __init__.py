"""Urban Growth: a QGIS plugin, a command and a Python package.

Every tool is a function here. It takes paths or objects, and an output is a path to write or True to get it in memory:

>>> import urban_growth
>>> layers = urban_growth.demo(output_folder=True)["output_folder"]
>>> done = urban_growth.sleuth(urban=layers["urban_2020"], end_year=2030, new_area=5, runs=2, statistics=True)
>>> round(done["built_km2"]), list(done["statistics"].columns)
(5, ['year', 'statistic', 'mean', 'sd'])

QGIS imports this file at start-up, so everything is loaded on first use.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .core.framework.errors import Cancelled as Cancelled
    from .core.framework.errors import UserError as UserError
    from .core.framework.feedback import Feedback as Feedback
    from .core.framework.parameters import Choice as Choice
    from .core.framework.parameters import Integer as Integer
    from .core.framework.parameters import Number as Number
    from .core.framework.parameters import Switch as Switch
    from .core.io.in_memory.raster import Raster as Raster
    from .core.landscape import Landscape as Landscape
    from .core.models.protocol import Model as Model
    from .core.models.protocol import Plan as Plan
    from .core.models.protocol import Run as Run
    from .core.models.weighted import WeightedModel as WeightedModel
    from .signatures import *  # noqa: F403

__version__ = "0.4.0"

_SUBMODULES = ("api", "cli", "core", "plugin", "processing", "ui")
_PUBLIC = {
    "Cancelled": "core.framework.errors",
    "UserError": "core.framework.errors",
    "Feedback": "core.framework.feedback",
    "Choice": "core.framework.parameters",
    "Integer": "core.framework.parameters",
    "Number": "core.framework.parameters",
    "Switch": "core.framework.parameters",
    "Raster": "core.io.in_memory.raster",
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
