"""A blend as its model file holds it."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from ...forecasting.blend import Blend
from ...forecasting.members import Member
from ...forecasting.ranks import PULL, RULES
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.tool import Fitting
from ...io.outputs.model_file import ModelFile, stored_values
from ...landscape import Landscape
from ...models.allocation import checked_patch_sizes
from ...models.prior.effects import effect_names, has_usual_effect
from ...models.prior.model import ADAPTED, Adapted
from ...models.prior.network import Prior
from ...models.prior.parameters import PatternSpec
from ...models.suitability.model import LEARNED
from .. import find_member, find_model
from ..suitability.model_file import matched, read_learned, warn_of_one_map


def blend_data(blend: Blend) -> dict[str, Any]:
    members = [
        {
            "model": member.spec.name,
            "weight": blend.weights[member.spec.name],
            "parameters": {parameter.name: member.values[parameter] for parameter in member.spec.parameters},
            **({"learned": member.learned.as_data()} if member.learned else {}),
            **({"adapted": member.adapted.as_data()} if member.adapted else {}),
        }
        for member in blend.members
    ]
    rules = {name: weight for name, weight in blend.weights.items() if name in RULES}
    # With its own copy of the prior, the file gives the same maps after that has been trained again.
    prior = next(({"prior": member.adapted.prior.as_data()} for member in blend.members if member.adapted), {})
    return {"members": members, "rules": rules, "curve": blend.curve, "patch_sizes": blend.patch_sizes, **prior}


def read_blend(file: ModelFile, installed: Collection[str], land: Landscape, feedback: Feedback) -> Blend:
    """The file's blend, if its models are `installed` and `land` has the layers that they need."""
    content, members, weights = file.content, [], {}
    with file.reading():
        for entry in content["members"]:
            if entry["model"] not in installed:
                raise UserError(
                    f"{file.name} blends the model {entry['model']}, which is not installed. Add it, or fit again."
                )
            spec = find_member(entry["model"]) if "adapted" in entry else find_model(entry["model"])
            values = spec.defaults.updated(stored_values(entry["parameters"], spec, file.name))
            if isinstance(spec, PatternSpec):
                model = Adapted.from_data(entry["adapted"], Prior.from_data(content["prior"]))
                values[ADAPTED] = replace(
                    model, effects=matched(file, model.effects, _learnable(model, land), land, feedback)
                )
                if spec.own and spec.recent:
                    warn_of_one_map(land, feedback)
            elif spec.fitting is Fitting.LEARNING:
                values[LEARNED] = read_learned(file, entry["learned"], land, feedback)
            members.append(Member(spec, values))
            weights[spec.name] = float(entry["weight"])
        weights.update({rule: float(content["rules"][rule]) for rule in RULES if rule in content["rules"]})
        if PULL in weights and not any(member.adapted for member in members):
            raise ValueError("it has a rule without the models that bring it")
        curve, shares = np.array(content["curve"], np.float64), np.array(list(weights.values()))
        if not (shares >= 0).all() or not 0 < shares.sum() < np.inf:
            raise ValueError("its weights are not positive numbers")
        if not np.isfinite(curve).all() or (np.diff(curve[:, 0], prepend=0) <= 0).any() or curve.shape[1] != 2:
            raise ValueError("its curve does not rise")
        return Blend(members, weights, curve, checked_patch_sizes(content["patch_sizes"]))


def _learnable(model: Adapted, land: Landscape) -> list[str]:
    """The effects that `land` offers, less those of slope and roads if the model leaves them at their usual values."""
    return [name for name in effect_names(land) if name in model.effects or not has_usual_effect(name)]
