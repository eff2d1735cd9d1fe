"""Progress, messages and cancelling, for every front end."""

from __future__ import annotations

import logging
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager

from .errors import Cancelled

_LOG = logging.getLogger("urban_growth")


class Feedback:
    """Keeps a job's warnings and assumptions for its report, and logs them.

    A front end overrides `show` and `show_progress`. Any thread may call `cancel`.
    """

    options: Collection[str] | None = None
    """The names of the running tool's parameters."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        self.assumptions: list[str] = []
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

    def remedy(self, *choices: str) -> str:
        """The first advice whose options, written as "Label (NAME)", the running tool has; else nothing."""
        for text in choices:
            if self.options is None or all(name in self.options for name in re.findall(r"\(([A-Z_]+)\)", text)):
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
