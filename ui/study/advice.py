"""The tools' warnings and refusals in the panel, each with the controls that settle it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from ...core.framework.findings import CONFIRMED, options_in
from ...core.framework.phrases import restored, without_codes
from ..language import said, tr, translatable
from ..names import capitalised, stated_names
from .options import key_for, option_control
from .proposing import ROLES, give_role, kind_of
from .record import FinishedRun, layer_of
from .session import Session
from .widgets import Note, button, clear, column_of

_DRIVER, _OFF, _TURNED = ("DRIVERS", ""), ("",), ("ALLOWED", "EXCLUDED", "AREA", "")
_OTHER_ROLES = {
    **dict.fromkeys(("excludes_the_town", "excludes_everything", "excludes_where_towns_grow"), _TURNED),
    **dict.fromkeys(("surface_as_mask", "surface_as_roads", "roads_everywhere", "people_unlike_the_town"), _DRIVER),
    **dict.fromkeys(("heights_unreal", "heights_scaled", "not_slopes", "people_not_in_town"), _DRIVER),
    **dict.fromkeys(("roads_are_solid", "roads_named_otherwise", "densities_are_a_mask"), ("EXCLUDED", "")),
    "not_heights": ("SLOPE", "SLOPE_DEGREES", *_DRIVER),
    "slopes_unreal": ("DEM", "SLOPE", *_DRIVER),
    "area_in_scraps": ("EXCLUDED", ""),
    "densities_are_todays": ("POPULATION", ""),
}
"""For each kind of finding, the roles that its layer may have been meant for. Any layer can be left out."""
CLASSES, AMOUNT = "classes", "amount"
"""The panel's own controls, to which a message can lead."""
_LEADS = {CLASSES: translatable("Check the Classes and Years"), AMOUNT: translatable("Change the Amount")}
_ABOUT_AMOUNT = (
    "demand_unmet",
    "people_need_more_than_is_open",
    "demand_far_from_trend",
    "people_differ_from_table",
    "new_land_thinly_peopled",
)


class Notice(NamedTuple):
    """A message as the panel shows it. One that is no finding has no `kind`."""

    text: str
    english: str
    kind: str = ""
    layer: str = ""

    @property
    def confirmable(self) -> bool:
        return CONFIRMED.name in options_in(self.english)


def notice(text: str, findings: Mapping[str, Any]) -> Notice:
    """From a tool's message, and the parts of those of its messages that are findings."""
    if not (parts := findings.get(text)):
        return Notice(without_codes(text), text)
    remedy = parts["remedy"]  # the panel has its own way to confirm a layer
    kept = {name: "" if CONFIRMED.name in restored(one) else one for name, one in remedy["with"].items()}
    worded = without_codes(said(parts["evidence"], {**remedy, "with": kept}, names=stated_names()))
    worded = capitalised(worded) if parts["layer"] in stated_names() else worded
    return Notice(
        worded.replace("DRIVERS", tr("“{}”").format(tr("Driver"))).strip(), parts["text"], parts["kind"], parts["layer"]
    )


def notices(run: FinishedRun | None, known: FinishedRun | None = None) -> list[Notice]:
    """A run's warnings, without its statement of skill and those that an earlier step has shown."""
    if run is None:
        return []
    shown = [run.values.get("STATEMENT"), *(one.english for one in notices(known))]
    return [one for one in (notice(text, run.findings) for text in run.warnings) if one.english not in shown]


def failure_of(session: Session) -> list[Notice]:
    return [notice(session.failure, session.failure_findings)] * bool(session.failure)


def owner_of(message: Notice, layer_ids: Iterable[str]) -> str | None:
    """The id of the layer that a message is about: that of its finding, or else the first that it names."""
    names = {key: layer_of(key).name() for key in layer_ids if layer_of(key)}
    found = {key: re.search(rf"(?<!\w){re.escape(name)}(?!\w)", message.english) for key, name in names.items() if name}
    places = [(names[key] != message.layer, match.start(), -match.end(), key) for key, match in found.items() if match]
    return min(places)[-1] if places else None


class Advice(Note):
    """Messages, and under them their controls. `confirming` adds one to confirm a layer, where no other is at hand."""

    def __init__(self, session: Session, confirming: bool = True) -> None:
        super().__init__()
        self._session, self._confirming = session, confirming
        self._controls = column_of(self.below)
        self._shown: list[Notice] = []

    def offer(self, messages: Iterable[Notice], first: Iterable[str] = ()) -> None:
        """`first` are the panel's own sentences, which need no control."""
        messages = list(messages)
        self.display([*first, *(one.text for one in messages)])
        if messages != self._shown:
            self._shown = messages
            clear(self._controls)
            made = {key: make for one in messages for key, make in self._remedies(one)}
            for make in made.values():
                self._controls.addWidget(make())

    def _remedies(self, message: Notice) -> Iterator[tuple[Any, Any]]:
        """What makes each control, by something that tells it from the others."""
        session, study, options = self._session, self._session.study, options_in(message.english)
        changes = [key for one in study.scenarios for key in one.changes]
        key = owner_of(message, [*(key for key, role in study.roles.items() if role), *changes])
        layer, role = layer_of(key), study.roles.get(key or "")
        if message.kind in _ABOUT_AMOUNT or {"NEW_AREA", "DEMAND", "HOUSEHOLD_SIZE", "END_YEAR"} & set(options):
            yield AMOUNT, partial(button, tr(_LEADS[AMOUNT]), partial(session.led.emit, AMOUNT))
        if role == "URBAN" and {"URBAN_VALUES", "YEARS", "CLASSES"} & set(options):
            yield CLASSES, partial(button, tr(_LEADS[CLASSES]), partial(session.led.emit, CLASSES))
        for other in _OTHER_ROLES.get(message.kind, _OFF) if role and message.kind else ():
            if key and other != role and (not other or kind_of(layer) in ROLES[other][1]):
                text = tr("Use {layer} as: {use}") if other else tr("Do Not Use {layer}")
                text = text.format(layer=_short(layer.name()), use=tr(ROLES[other][0]) if other else "")
                yield (key, other), partial(button, text, partial(self._give, key, other))
        options = [] if role == "ALLOWED" else options  # the role is its rule
        for name in filter(None, (key_for(option, key) for option in options)):
            yield name, partial(option_control, session, name, layer)
        if self._confirming and key and message.confirmable:
            text = tr("{layer} Is Right as It Is").format(layer=_short(layer.name()))
            yield key, partial(button, text, partial(session.confirm, key, True))

    def _give(self, key: str, role: str) -> None:
        give_role(self._session.study, key, role)
        self._session.edited()


def _short(name: str) -> str:
    """For a button, which cannot wrap, and takes & as a mark."""
    return (name if len(name) <= 16 else f"{name[:7]}…{name[-7:]}").replace("&", "&&")
