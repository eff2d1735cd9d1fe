"""What suitability learned, from its own model file or a forecast's."""

from __future__ import annotations

from dataclasses import replace

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...io.outputs.model_file import ModelFile
from ...landscape import COVER, DRIVER, RECENT, Landscape
from ...models.drivers import group_of
from ...models.suitability.features import feature_names
from ...models.suitability.learned import Learned


def read_learned(file: ModelFile, data: object, land: Landscape, feedback: Feedback) -> Learned:
    """The file's `data`, if `land` has the layers that it needs. Drivers go by name, or else by their order."""
    with file.reading():
        learned = Learned.from_data(data)
    warn_of_one_map(land, feedback)
    return replace(learned, features=matched(file, learned.features, feature_names(land), land, feedback))


def matched(file: ModelFile, features: list[str], offered: list[str], land: Landscape, feedback: Feedback) -> list[str]:
    """The file's `features` by the names of those that `land` has `offered`."""
    needed, given = ([one for one in names if one.startswith(DRIVER)] for names in (features, offered))
    if len(needed) == len(given) and set(needed) != set(given):
        renamed = dict(zip(needed, given))
        feedback.warn(
            "Drivers: " + ", ".join(f"{group_of(b)} stands for {group_of(a)}" for a, b in renamed.items()) + "."
        )
        features = [renamed.get(one, one) for one in features]
    used, there = ({group_of(one) for one in names} for names in (features, offered))
    if missing := used - there - ({group_of(COVER)} if COVER in land.layers else set()):
        raise UserError(
            f"{file.name} was fitted with layers for: {', '.join(sorted(missing))}. Give those layers again."
        )
    if unused := there - used:
        feedback.warn(
            f"{file.name} was fitted without: {', '.join(sorted(unused))}. What it learned takes no account of that; "
            "fit again with those layers."
        )
    return features


def warn_of_one_map(land: Landscape, feedback: Feedback) -> None:
    if RECENT not in land.layers:
        feedback.warn("With one urban map, nearness to recent growth is not used. Add the map before it.")
