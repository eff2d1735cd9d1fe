"""What QGIS loads: the Processing provider, and in the desktop the menu."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication

from .processing.provider import Provider


class UrbanGrowthPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.menu: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            self.provider.register()

    def initGui(self) -> None:
        from .ui.menu import Menu  # qgis_process has no use for the widgets

        self.initProcessing()
        self.menu = Menu(self.iface, self.provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.menu = self.provider = None
        # QGIS forgets only the modules that it saw imported. The rest would meet new classes on the next load.
        for name in [name for name in sys.modules if name.startswith(f"{__package__}.")]:
            del sys.modules[name]
