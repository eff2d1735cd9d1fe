"""Holding what a model file has learned to the layers that a run was given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...landscape import COVER, DRIVER, RECENT, Landscape
from ...models.drivers import driver_names, group_of, is_driver


@dataclass(frozen=True)
class StoredLayers:
    """The `LayerCheck` of the model file that is called `name`, for the landscape of this run."""

    name: str
    land: Landscape
    feedback: Feedback

    def matched(self, features: Sequence[str], optional: Sequence[str] = ()) -> list[str]:
        """The file's `features` by the names of the layers given. Drivers go by name, or else by their order.

        A layer that the file was fitted without gets a warning, unless its feature is `optional`.
        """
        offered = [name for name in driver_names(self.land) if name in features or name not in optional]
        needed, given = ([one for one in names if one.startswith(DRIVER)] for names in (features, offered))
        if len(needed) == len(given) and set(needed) != set(given):
            renamed = dict(zip(needed, given))
            pairs = (f"{group_of(new)} stands for {group_of(old)}" for old, new in renamed.items())
            self.feedback.warn(f"Drivers: {', '.join(pairs)}.")
            features = [renamed.get(one, one) for one in features]
        used, there = ({group_of(one) for one in names if is_driver(one)} for names in (features, offered))
        if missing := used - there - ({group_of(COVER)} if COVER in self.land.layers else set()):
            raise UserError(
                f"{self.name} was fitted with layers for: {', '.join(sorted(missing))}. Give those layers again."
            )
        if unused := there - used:
            self.feedback.warn(
                f"{self.name} was fitted without: {', '.join(sorted(unused))}. What it learned takes no account of "
                "that; fit again with those layers."
            )
        return list(features)

    def need_history(self) -> None:
        """Warn if there is only one map, for a model that learned from recent growth."""
        if RECENT not in self.land.layers:
            self.feedback.warn("With one urban map, nearness to recent growth is not used. Add the map before it.")
