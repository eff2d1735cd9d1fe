"""The finished part of a sweep's logs, kept in the output folder until the whole is published.

Each JSON line holds some consecutive sets of coefficients. Lines are only appended, and one that does not follow on
from the last is passed over, so neither a kill nor two runs of one sweep can spoil the file.
"""

from __future__ import annotations

import json
import time
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any

from ...framework.errors import UserError
from ..tables.limits import MB, check_nesting

FORMAT = 1
_SECONDS_BETWEEN_LINES = 1.0
_LONGEST_LINE = 500 * MB


class RestartFile:
    """It is named for the hash of its sweep's `inputs`, so another sweep in the same folder leaves it alone."""

    def __init__(self, folder: Path, inputs: str) -> None:
        self.path = folder / f"restart-{inputs[:16]}.jsonl"
        self.others = [path for path in sorted(folder.glob("restart-*.jsonl")) if path != self.path]
        self.done = 0
        """How many sets had been finished, of those read so far."""
        self.best: dict[str, Any] = {}
        """The numbers of the best of them."""
        self._saved, self._saved_at = 0, time.monotonic()
        self._waiting: list[tuple[Mapping[str, str], dict[str, Any]]] = []

    def read(self, names: Collection[str]) -> Iterator[Mapping[str, str]]:
        """The text of the logs `names`, a piece at a time. It brings `done` and `best` up to date."""
        if not self.path.is_file():
            return
        with open(self.path, encoding="utf-8-sig", errors="replace") as file:
            for line in iter(lambda: file.readline(_LONGEST_LINE), ""):
                piece = self._parsed(line)
                if piece.get("first") == self.done and _is_whole(piece, names):
                    self.done = self._saved = self.done + piece["sets"]
                    self.best = piece["best"]
                    yield piece["logs"]

    def _parsed(self, line: str) -> dict[str, Any]:
        check_nesting(self.path.name, line, "Remove it, to start the sweep afresh.")
        try:
            piece = json.loads(line)
        except ValueError:  # cut short by a kill or a full disk
            return {}
        if isinstance(piece, dict) and piece.get("format", FORMAT) != FORMAT:
            raise UserError(f"{self.path.name} is from a newer Urban Growth. Upgrade, or remove it to start afresh.")
        return piece if isinstance(piece, dict) else {}

    def add(self, logs: Mapping[str, str], best: dict[str, Any]) -> None:
        """Record the next set."""
        self._waiting.append((logs, best))
        if time.monotonic() - self._saved_at > _SECONDS_BETWEEN_LINES:
            self.save()

    def save(self) -> None:
        if waiting := self._waiting:
            logs = {name: "".join(texts[name] for texts, _ in waiting) for name in waiting[0][0]}
            piece = {"format": FORMAT, "first": self._saved, "sets": len(waiting), "best": waiting[-1][1], "logs": logs}
            with open(self.path, "a", encoding="ascii", newline="") as file:
                file.write("\n" + json.dumps(piece))
            self._waiting, self._saved = [], self._saved + len(waiting)
        self._saved_at = time.monotonic()


def _is_whole(piece: Mapping[str, Any], names: Collection[str]) -> bool:
    logs, sets = piece.get("logs"), piece.get("sets")
    if not (isinstance(logs, dict) and isinstance(piece.get("best"), dict) and isinstance(sets, int) and sets > 0):
        return False
    return logs.keys() == set(names) and all(isinstance(text, str) and text.isascii() for text in logs.values())
