"""The models that rank cells by the urban pattern. They serve forecast and hindcast. Standard library only."""

from __future__ import annotations

from dataclasses import dataclass

from ...framework.tool import Fitting, ModelSpec


@dataclass(frozen=True)
class PatternSpec(ModelSpec):
    """With `own` it learns the pattern's effect from this city too, and with `recent` it sees recent growth."""

    own: bool = True
    recent: bool = True
    usual_weight: float = 1.0
    """In a blend, before the test has had its say."""


def _spec(name: str, title: str, own: bool, recent: bool, usual_weight: float) -> PatternSpec:
    return PatternSpec(name, title, None, (), False, 90, 0, Fitting.LEARNING, own, recent, usual_weight)


PRIOR = _spec("prior", "Other cities", own=False, recent=True, usual_weight=0.5)
OWN_HISTORY = _spec("own_history", "Own history", own=True, recent=True, usual_weight=1)
OWN_PATTERN = _spec("own_pattern", "Own pattern", own=True, recent=False, usual_weight=1)
"""Without recent growth, which misleads where a city's growth moves from one side to another."""
PATTERN_SPECS = {spec.name: spec for spec in (PRIOR, OWN_PATTERN, OWN_HISTORY)}
