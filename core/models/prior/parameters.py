"""The models that rank cells by the urban pattern. They serve forecast and hindcast. Standard library only."""

from __future__ import annotations

from dataclasses import dataclass

from ...framework.tool import Fitting, ModelSpec


@dataclass(frozen=True)
class PatternSpec(ModelSpec):
    """With `own` it learns the pattern's effect from this city too, and with `recent` it sees recent growth."""

    own: bool = True
    recent: bool = True


def _spec(name: str, title: str, own: bool, recent: bool) -> PatternSpec:
    member = "forecasting.members:PatternMember"
    return PatternSpec(name, title, None, (), False, 90, 0, Fitting.LEARNING, member, own, recent)


PRIOR = _spec("prior", "Other cities", own=False, recent=True)
OWN_HISTORY = _spec("own_history", "Own history", own=True, recent=True)
OWN_PATTERN = _spec("own_pattern", "Own pattern", own=True, recent=False)
"""Without recent growth, which misleads where a city's growth moves from one side to another."""
PATTERN_SPECS = {spec.name: spec for spec in (PRIOR, OWN_PATTERN, OWN_HISTORY)}
