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

from .parameters import Text
from .phrases import Phrase, joined, listed_with_and, restored, wording_of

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
        """This fault in the layer of that name. The `values` fill the templates, and `km2` is the land concerned.

        Any value that is in words must be a `Phrase`, so that the finding can be translated whole.
        """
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

    def _filled(self, template: str) -> Phrase:
        return Phrase(template, **{**self.values, "layer": self.layer})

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
            "wording": wording_of(self.evidence),
        }


class Message(str):
    """The text of a warning or a stop for a finding. Its `parts` let a front end word it anew, and offer a remedy."""

    parts: dict[str, Any]

    @classmethod
    def of(cls, finding: Finding, evidence: str, remedy: str) -> Message:
        made = cls(f"{evidence} {remedy}".strip())
        about = {"kind": finding.concern.kind, "layer": str(finding.layer)}
        made.parts = {**about, "evidence": wording_of(evidence), "remedy": wording_of(remedy)}
        return made


def parts_of(text: str) -> dict[str, Any] | None:
    """Those of a finding's message. Any other phrase is all evidence, and of no kind. Plain text has none."""
    if isinstance(text, Phrase):
        return {"kind": "", "layer": "", "evidence": wording_of(text), "remedy": wording_of(joined())}
    return text.parts if isinstance(text, Message) else None


def options_in(text: str) -> list[str]:
    """The parameters that a message names, as in "Label (NAME)"."""
    return re.findall(r"\(([A-Z_]+)\)", text)


def names_layer(text: str, layer: str) -> bool:
    """Whether a list of layers, as CONFIRMED takes it, has this one. It may be there as its file, or as *."""
    entry = rf"\*|([^,;|]*[/\\])?{re.escape(layer)}(\.\w+)?"
    return re.search(rf"(^|[,;|])\s*({entry})\s*($|[,;|])", text, re.IGNORECASE) is not None


def likewise(findings: Sequence[Finding]) -> str:
    """A sentence that names the other layers with the same fault as the first of these, or nothing."""
    names = list(dict.fromkeys(one.layer for one in findings))[1:]
    most = _MOST_NAMED - 1 if len(names) > _MOST_NAMED else None
    return Phrase("The same goes for {layers}.", layers=listed_with_and(names, most)) if names else ""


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


def evidence_of(data: Mapping[str, Any]) -> str:
    """That of a finding as `as_data` gave it. It is plain English if that has no wording, or a damaged one."""
    try:
        return restored(data["wording"]) or str(data["evidence"])
    except (KeyError, TypeError, ValueError, AttributeError):
        return str(data["evidence"])
