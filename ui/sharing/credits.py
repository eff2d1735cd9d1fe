"""Whose data a page or an animation shows."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..growth_series import recorded_credits


def layer_credits(layers: Iterable[Any]) -> list[str]:
    """The rights and licences in the layers' metadata, and those of the data behind a result, each once."""
    found: dict[str, str] = {}
    for layer in layers:
        rights = "; ".join(filter(None, layer.metadata().rights())) or layer.attribution()
        licences = ", ".join(one for one in layer.metadata().licenses() if one not in rights)
        found[rights or licences] = f"{rights} ({licences})" if rights and licences else rights or licences
        for credit in recorded_credits(layer):
            found.setdefault(credit, credit)
    return list(filter(None, found.values()))
