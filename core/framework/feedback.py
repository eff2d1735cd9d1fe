"""Progress, messages and cancelling, for every front end."""

from __future__ import annotations

import logging
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace

from .errors import Cancelled, UserError
from .findings import Finding, Message, Weight, by_kind, likewise, names_layer, options_in
from .phrases import Phrase, joined, sentences

_LOG = logging.getLogger("urban_growth")


class Feedback:
    """Keeps a job's findings, warnings and assumptions for its report, and logs them.

    A front end overrides `show` and `show_progress`. Any thread may call `cancel`.
    """

    options: Collection[str] | None = None
    """The names of the running tool's parameters."""
    confirmed = ""
    """The layers that the user has confirmed, as CONFIRMED lists them."""
    accepted: Collection[str] = ()
    """The names of the layers on which no finding stops the run, such as those that an earlier run accepted."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        self.assumptions: list[str] = []
        self.findings: list[Finding] = []
        """What is wrong with the data. The messages of the findings are among the warnings and assumptions too."""
        self._unsaid: list[Finding] = []
        self.cancelled = False
        self._span = (0.0, 1.0)
        self._shown = 0.0
        self._muted = False

    def show(self, level: str, text: str) -> None:
        """Present a message whose level is "info" or "warning"."""
        _LOG.log(logging.WARNING if level == "warning" else logging.INFO, "%s", text)

    def show_progress(self, fraction: float) -> None:
        """Present the share of the whole job that is done."""

    def cancel(self) -> None:
        self.cancelled = True

    def info(self, text: str) -> None:
        self.show("info", text)

    def assume(self, text: str) -> None:
        """Record a decision made on the user's behalf."""
        if text not in self.assumptions and not self._muted:
            self.assumptions.append(text)
            self.show("info", text)

    def warn(self, text: str) -> None:
        if text not in self.warnings and not self._muted:
            self.warnings.append(text)
            self.show("warning", text)

    def find(self, finding: Finding | None) -> None:
        """Record a finding, if there is one. It raises UserError for nonsense, and `announce` warns of the others."""
        if finding is None or self._muted:
            return
        confirmed = finding.concern.confirmable and names_layer(self.confirmed, finding.layer)
        most = Weight.TRIFLE if confirmed else Weight.SERIOUS if finding.layer in self.accepted else Weight.NONSENSE
        finding = replace(finding, weight=min(finding.weight, most))
        if finding.weight is Weight.NONSENSE:
            raise UserError(self._worded([finding]))
        if finding in self.findings:
            return
        self.findings.append(finding)
        if finding.weight is Weight.TRIFLE:
            self.assume(finding.evidence + " That is confirmed." * confirmed)
        else:
            self._unsaid.append(finding)

    def announce(self) -> None:
        """Give one warning for each kind of finding since the last call. Any progress calls it."""
        unsaid, self._unsaid = self._unsaid, []
        for alike in by_kind(unsaid):
            if (text := self._worded(alike)) not in self.warnings:
                self.warnings.append(text)
                self.show("warning", text)
            for finding in alike[1:]:
                self.info(finding.evidence)

    def _worded(self, alike: list[Finding]) -> Message:
        first = alike[0]
        confirm = Phrase("If it is right as it is, add {layer} to Confirmed layers (CONFIRMED).", layer=first.layer)
        remedies = map(self.remedy, [*sentences(first.remedy), *[confirm] * first.concern.confirmable])
        return Message.of(first, joined(first.evidence, likewise(alike)), joined(*remedies))

    def serious(self) -> list[str]:
        """The evidence of each kind of serious finding, for the head of a page."""
        kinds = by_kind(one for one in self.findings if one.weight is Weight.SERIOUS)
        return [f"{alike[0].evidence} {likewise(alike)}".strip() for alike in kinds]

    @property
    def listening(self) -> bool:
        """False while it is muted, when checks can be spared."""
        return not self._muted

    def remedy(self, *choices: str) -> str:
        """The first advice whose options, written as "Label (NAME)", the running tool has; else nothing."""
        for text in choices:
            if self.options is None or all(name in self.options for name in options_in(text)):
                return text
        return ""

    @contextmanager
    def muted(self) -> Iterator[None]:
        """For reading again what has already been reported on."""
        self._muted = True
        try:
            yield
        finally:
            self._muted = False

    def check(self) -> None:
        """Raise Cancelled if the user asked to stop."""
        if self.cancelled:
            raise Cancelled("Cancelled.")

    def progress(self, fraction: float) -> None:
        """Report the share of the current stage that is done. The bar never moves back."""
        self.check()
        self.announce()
        low, high = self._span
        overall = low + (high - low) * min(fraction, 1.0)
        if overall >= self._shown + 0.002 or overall == 1 > self._shown:
            self._shown = overall
            self.show_progress(overall)

    @contextmanager
    def stage(self, start: float, end: float) -> Iterator[None]:
        """Give a block the part `start` to `end` of the current stage's progress."""
        low, high = outer = self._span
        self._span = (low + (high - low) * start, low + (high - low) * end)
        try:
            yield
            self.progress(1)
        finally:
            self._span = outer
