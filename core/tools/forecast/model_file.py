"""Reading a forecast's fitted model from its model file."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np

from ...forecasting.field import checked_mix
from ...forecasting.members import Member
from ...forecasting.odds import OddsModel
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...io.outputs.model_file import ModelFile, stored_values
from ...landscape import Landscape
from .. import find_member
from ..common.stored_layers import StoredLayers


def read_model(file: ModelFile, installed: Collection[str], land: Landscape, feedback: Feedback) -> OddsModel:
    """The file's model, if its members are `installed` and `land` has the layers that they need."""
    content, check = file.content, StoredLayers(file.name, land, feedback)

    def member_of(entry: Any) -> Member:
        spec = find_member(entry["model"])
        values = spec.defaults.updated(stored_values(entry["parameters"], spec, file.name))
        return Member.class_of(spec).from_data(spec, values, entry, check)

    with file.reading():
        weights = {entry["model"]: float(entry["weight"]) for entry in content["members"]}
        for name in set(weights) - set(installed):
            raise UserError(f"{file.name} uses the model {name}, which is not installed. Add it, or fit again.")
        if float(content["format"]) < OddsModel.file_format:
            from .released_blend import ReleasedBlend

            model: OddsModel = ReleasedBlend.from_data(content, weights, member_of, check)
        else:
            mix = None if content["mix"] is None else checked_mix(content["mix"])
            model = OddsModel([member_of(entry) for entry in content["members"]], weights, mix)
        shares = np.array(list(model.weights.values()))
        if not (shares >= 0).all() or not 0 < shares.sum() < np.inf:
            raise ValueError("its weights are not positive numbers")
        return model
