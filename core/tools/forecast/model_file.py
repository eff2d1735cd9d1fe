"""A blend as its model file holds it."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np

from ...forecasting.blend import RULES, Blend
from ...forecasting.members import Member
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.tool import Fitting
from ...io.outputs.model_file import ModelFile, stored_values
from ...landscape import Landscape
from ...models.suitability.learned import checked_patch_sizes
from ...models.suitability.model import LEARNED
from .. import find_model
from ..suitability.model_file import read_learned


def blend_data(blend: Blend) -> dict[str, Any]:
    members = [
        {
            "model": member.spec.name,
            "weight": blend.weights[member.spec.name],
            "parameters": {parameter.name: member.values[parameter] for parameter in member.spec.parameters},
            **({"learned": member.learned.as_data()} if member.learned else {}),
        }
        for member in blend.members
    ]
    rules = {name: weight for name, weight in blend.weights.items() if name in RULES}
    return {"members": members, "rules": rules, "curve": blend.curve, "patch_sizes": blend.patch_sizes}


def read_blend(file: ModelFile, installed: Collection[str], land: Landscape, feedback: Feedback) -> Blend:
    """The file's blend, if its models are `installed` and `land` has the layers that they need."""
    content, members, weights = file.content, [], {}
    with file.reading():
        for entry in content["members"]:
            if entry["model"] not in installed:
                raise UserError(
                    f"{file.name} blends the model {entry['model']}, which is not installed. Add it, or fit again."
                )
            spec = find_model(entry["model"])
            values = spec.defaults.updated(stored_values(entry["parameters"], spec, file.name))
            if spec.fitting is Fitting.LEARNING:
                values[LEARNED] = read_learned(file, entry["learned"], land, feedback)
            members.append(Member(spec, values))
            weights[spec.name] = float(entry["weight"])
        weights.update({rule: float(content["rules"][rule]) for rule in RULES if rule in content["rules"]})
        curve, shares = np.array(content["curve"], np.float64), np.array(list(weights.values()))
        if not (shares >= 0).all() or not 0 < shares.sum() < np.inf:
            raise ValueError("its weights are not positive numbers")
        if not np.isfinite(curve).all() or (np.diff(curve[:, 0], prepend=0) <= 0).any() or curve.shape[1] != 2:
            raise ValueError("its curve does not rise")
        return Blend(members, weights, curve, checked_patch_sizes(content["patch_sizes"]))
