"""The model files of suitability and forecast, which hold what was learned beside any parameters."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...forecasting.blend import RULES, Blend
from ...forecasting.members import Member
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.outputs.model_file import stored_values
from ...landscape import Landscape
from ...models.suitability.features import COVER, DRIVER, RECENT, feature_names, group_of
from ...models.suitability.learned import Learned, checked_patch_sizes
from .. import find_model


@contextmanager
def reading(job: Job) -> Iterator[str]:
    """Gives the PARAMETERS file's name, and turns any fault in its structure into one message."""
    name = Path(job["PARAMETERS"]).name
    try:
        yield name
    except UserError:
        raise
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise UserError(f"{name} is damaged: {cause}. Restore it, or fit the model again.") from None


def learned_for(job: Job, data: Any, land: Landscape) -> Learned:
    """What the file holds, if `land` has the layers that it needs. Drivers go by name, or else by their order."""
    with reading(job) as name:
        learned = Learned.from_data(data)
    offered = feature_names(land)
    needed, given = ([one for one in names if one.startswith(DRIVER)] for names in (learned.features, offered))
    if len(needed) == len(given) and set(needed) != set(given):
        renamed = dict(zip(needed, given))
        job.feedback.warn(
            "Drivers: " + ", ".join(f"{group_of(b)} stands for {group_of(a)}" for a, b in renamed.items()) + "."
        )
        learned = replace(learned, features=[renamed.get(one, one) for one in learned.features])
    used, there = ({group_of(one) for one in names} for names in (learned.features, offered))
    if missing := used - there - ({group_of(COVER)} if COVER in land.layers else set()):
        raise UserError(f"{name} was fitted with layers for: {', '.join(sorted(missing))}. Give those layers again.")
    if unused := there - used:
        job.feedback.warn(
            f"{name} was fitted without: {', '.join(sorted(unused))}. What suitability learned takes no account of "
            "that; fit again with those layers."
        )
    if RECENT not in land.layers:
        job.feedback.warn("With one urban map, nearness to recent growth is not used. Add the map before it.")
    return learned


def blend_data(blend: Blend) -> dict[str, Any]:
    members = [
        {
            "model": member.spec.name,
            "weight": blend.weights[member.spec.title],
            "parameters": {name: value for name, value in member.values.items() if name != "LEARNED"},
            **({"learned": member.values["LEARNED"].as_data()} if "LEARNED" in member.values else {}),
        }
        for member in blend.members
    ]
    rules = {name: weight for name, weight in blend.weights.items() if name in RULES}
    return {"members": members, "rules": rules, "curve": blend.curve, "patch_sizes": blend.patch_sizes}


def blend_for(job: Job, content: dict[str, Any], land: Landscape) -> Blend:
    with reading(job) as name:
        members = [_member(job, entry, land, name) for entry in content["members"]]
        weights = {member.spec.title: float(entry["weight"]) for member, entry in zip(members, content["members"])}
        weights.update({rule: float(content["rules"][rule]) for rule in RULES if rule in content["rules"]})
        curve, shares = np.array(content["curve"], np.float64), np.array(list(weights.values()))
        if not (shares >= 0).all() or not 0 < shares.sum() < np.inf:
            raise ValueError("its weights are not positive numbers")
        if not np.isfinite(curve).all() or (np.diff(curve[:, 0], prepend=0) <= 0).any() or curve.shape[1] != 2:
            raise ValueError("its curve does not rise")
        return Blend(members, weights, curve, checked_patch_sizes(content["patch_sizes"]))


def _member(job: Job, entry: dict[str, Any], land: Landscape, name: str) -> Member:
    if entry["model"] not in job.tool.parameter("MODELS").options:  # type: ignore[attr-defined]
        raise UserError(f"{name} blends the model {entry['model']}, which is not installed. Add it, or fit again.")
    spec = find_model(entry["model"])
    values = {**spec.defaults, **stored_values(entry["parameters"], spec, name)}
    if spec.name == "suitability":
        values["LEARNED"] = learned_for(job, entry["learned"], land)
    return Member(spec, values)
