"""What a run finds wrong with its data, as data. Standard library only.

A `Concern` is one kind of fault, with its weight and its wording. A `Finding` is that fault in one layer.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

from .conditions import listing
from .parameters import Text

CONFIRMED: Text[str | None] = Text(
    "CONFIRMED",
    "Confirmed layers",
    "The names of layers that are right as they are, though the checks doubt them, with commas between; * for all. "
    "What is found in them then goes only to the log.",
    advanced=True,
)
_MOST_NAMED = 5


class Weight(IntEnum):
    """How much a finding matters, and so what becomes of it."""

    TRIFLE = 0
    """It is a line in the log."""
    WARNING = 1
    SERIOUS = 2
    """It is a warning that also heads the report and the printed page."""
    NONSENSE = 3
    """It stops the run."""


@dataclass(frozen=True)
class Concern:
    """A kind of fault in the data."""

    kind: str
    weight: Weight
    evidence: str
    """What was seen, as a template that names the {layer}. It reads well without the remedy, as on a printed page."""
    remedy: str = ""
    """What to do, as a template. The first option that it names, as in "Label (NAME)", settles the finding."""
    confirmable: bool = True
    """Whether the layer may be right as it is, so that the user can confirm it."""

    def of(self, layer: str, weight: Weight | None = None, **values: Any) -> Finding:
        """This fault in the layer of that name. The `values` fill the templates, and `km2` is the land concerned."""
        return Finding(self, layer, self.weight if weight is None else weight, values)


@dataclass(frozen=True)
class Finding:
    concern: Concern
    layer: str
    weight: Weight
    values: Mapping[str, Any] = field(hash=False)

    @property
    def evidence(self) -> str:
        return self._filled(self.concern.evidence)

    @property
    def remedy(self) -> str:
        return self._filled(self.concern.remedy)

    def _filled(self, template: str) -> str:
        areas = {name: area_text(value) for name, value in self.values.items() if name.endswith("km2")}
        return template.format_map({**self.values, **areas, "layer": self.layer})

    def as_data(self) -> dict[str, Any]:
        options = options_in(self.remedy) + [CONFIRMED.name] * self.concern.confirmable
        return {
            "kind": self.concern.kind,
            "weight": self.weight.name.lower(),
            "layer": self.layer,
            "km2": self.values.get("km2"),
            "option": next(iter(options), None),
            "evidence": self.evidence,
            "remedy": self.remedy,
        }


def options_in(text: str) -> list[str]:
    """The parameters that a message names, as in "Label (NAME)"."""
    return re.findall(r"\(([A-Z_]+)\)", text)


def area_text(km2: float) -> str:
    """An area to three figures or the whole km², with its unit."""
    decimals = next((k for k in range(7) if km2 >= 99.95 / 10**k), 6 * (km2 > 0))
    text = f"{km2:,.{decimals}f}"
    return f"{text.rstrip('0').rstrip('.') if decimals else text} km²"


def names_layer(text: str, layer: str) -> bool:
    """Whether a list of layers, as CONFIRMED takes it, has this one. It may be there as its file, or as *."""
    entry = rf"\*|([^,;|]*[/\\])?{re.escape(layer)}(\.\w+)?"
    return re.search(rf"(^|[,;|])\s*({entry})\s*($|[,;|])", text, re.IGNORECASE) is not None


def likewise(findings: Sequence[Finding]) -> str:
    """A sentence that names the other layers with the same fault as the first of these, or nothing."""
    names = list(dict.fromkeys(one.layer for one in findings))[1:]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1} more"]
    return f"The same goes for {listing(names, 'and')}." if names else ""


def by_kind(findings: Iterable[Finding]) -> list[list[Finding]]:
    """The findings of each kind that the same options settle, with the weightiest first."""
    kinds: dict[tuple[str, ...], list[Finding]] = {}
    for finding in sorted(findings, key=lambda one: -one.weight):
        kinds.setdefault((finding.concern.kind, *options_in(finding.remedy)), []).append(finding)
    return list(kinds.values())


def as_json(findings: Iterable[Finding]) -> str:
    return json.dumps([finding.as_data() for finding in findings], ensure_ascii=False)


def serious_in(text: str | None) -> list[dict[str, Any]]:
    """The serious findings in what `as_json` wrote. Anything else holds none."""
    try:
        return [one for one in json.loads(text or "[]") if one["weight"] == "serious" and one["evidence"].strip()]
    except (ValueError, TypeError, KeyError, AttributeError):
        return []
