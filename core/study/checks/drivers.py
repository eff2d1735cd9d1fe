"""Whether the layers that models learn from are what they are given as."""

from __future__ import annotations

from ...framework.findings import Concern, Finding, Weight
from .texture import Texture
from .town import Town, share_of

CLASSES = Concern(
    "classes_as_driver",
    Weight.WARNING,
    "The driver {layer} holds {held} on its {km2}, and looks like a map of classes. A driver is read as a quantity, in "
    "which 2 lies between 1 and 3.",
    "If the classes have no order, give it as Land cover (LAND_COVER).",
)
IS_TOWN = Concern(
    "driver_is_town",
    Weight.SERIOUS,
    "The driver {layer} marks the same {km2} as the last urban map, so it shows the growth that is to be learned.",
    "Leave it out, or give its year in Driver years (DRIVER_YEARS).",
)
SURFACE = Concern(
    "surface_as_classes",
    Weight.WARNING,
    "{layer} is given as land cover, but on its {km2} it is a surface with {held}.",
    "Give it as one of the Further drivers (DRIVERS).",
)


def check_driver(driver: Texture, town: Town, dated: bool) -> Finding | None:
    """A driver that is `dated` is kept out of the tests that it would spoil."""
    if len(driver.values) == 2 and town.tells and not dated and len(town.history) > 1:
        marked = driver.cells == driver.in_town
        if share_of(marked | town.urban, marked & town.urban) > 0.98:
            return IS_TOWN.of(driver.name, km2=town.km2(marked))
    if driver.is_classes and len(driver.values) > 2 and driver.high < 1000:
        return CLASSES.of(driver.name, held=driver.range_text(), km2=town.km2(town.valid))
    return None


def check_cover(cover: Texture, town: Town) -> Finding | None:
    if cover.is_surface:
        return SURFACE.of(cover.name, held=cover.range_text(), km2=town.km2(town.valid))
    return None
