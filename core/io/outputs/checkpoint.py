"""A calibration's finished trials, as JSON lines after a line that says whose they are."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from ...calibration.trials import TrialKey
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...landscape import History, Landscape
from ..tables.limits import MB, check_bytes, check_nesting

FORMAT = 1
MOST_BYTES = 1000 * MB
_LONGEST_LINE = MB
_REMEDY = "Remove it, or choose another Checkpoint file."
_KIND = "urban-growth checkpoint"


def fingerprint(land: Landscape, history: History | None, settings: object) -> str:
    """Of the aligned cells and not the files, so that inputs may be moved or renamed."""
    years = [year for year, _ in land.roads], history.years if history else ()
    digest = hashlib.sha256(json.dumps([settings, years, land.grid.shape, f"{land.grid.cell_size:.6g}"]).encode())
    arrays: Iterable[Array | None] = (
        land.valid,
        land.urban,
        land.slope,
        land.resistance,
        *(weight for _, weight in land.roads),
        *(history.maps if history else ()),
        *(land.layers[name] for name in sorted(land.layers)),
    )
    for array in arrays:
        digest.update(b"none" if array is None else np.ascontiguousarray(array).data)
    return digest.hexdigest()


class Checkpoint:
    """A file that the user `chose` is refused if it is another calibration's. One that we named is then replaced."""

    def __init__(self, path: Path, inputs: str, chosen: bool, feedback: Feedback) -> None:
        self.path = path
        self.known: dict[TrialKey, Array] = {}
        self._header = {"kind": _KIND, "format": FORMAT, "inputs": inputs}
        self._length = 0
        """How much of the file is whole lines of this calibration."""
        if path.is_dir():
            raise UserError(f"Checkpoint (CHECKPOINT) is the folder {path}. Give a file name.")
        if path.exists() and path.stat().st_size:
            check_bytes(path.name, path.stat().st_size, MOST_BYTES, _REMEDY)
            with open(path, "rb") as file:
                self._resume(iter(lambda: file.readline(_LONGEST_LINE), b""), chosen, feedback)

    def _resume(self, lines: Iterator[bytes], chosen: bool, feedback: Feedback) -> None:
        path, first = self.path, next(lines)
        header = self._parsed(first)
        if not isinstance(header, dict) or header.get("kind") != _KIND:
            raise UserError(f"{path} is not a checkpoint, and would be overwritten. Choose another Checkpoint file.")
        if header.get("format") != FORMAT:
            raise UserError(f"{path.name} is a checkpoint from a newer Urban Growth. Upgrade, or remove the file.")
        if header.get("inputs") == self._header["inputs"]:
            self._length = len(first)
            self._read(lines)
            feedback.info(f"Resuming from {path.name}, which holds {len(self.known):,} trials.")
        elif chosen:
            raise UserError(
                f"{path.name} is the checkpoint of a calibration with other layers or settings. Use those again, or "
                "remove the file or choose another to start afresh."
            )
        else:
            feedback.warn(
                f"{path.name} is from other layers or settings, so it is not used. Calibration starts afresh."
            )

    def _read(self, lines: Iterator[bytes]) -> None:
        for line in lines:
            trial = self._parsed(line)
            try:
                point, seeds, runs, mean = trial
                self.known[tuple(point), seeds, runs] = np.array(mean, np.float64)
            except (TypeError, ValueError, OverflowError):  # cut short by a kill or a full disk
                break
            self._length += len(line)

    def add(self, key: TrialKey, mean: Array) -> None:
        trial = [*key, [None if value != value else value for value in mean.tolist()]]
        text = "".join(json.dumps(line) + "\n" for line in ([trial] if self._length else [self._header, trial]))
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with open(self.path, "ab") as file:
                file.truncate(self._length)
                self._length += file.write(text.encode())
        except OSError as error:
            raise UserError(
                f"The checkpoint {self.path} cannot be written ({error.strerror}). Choose another Checkpoint file."
            ) from None

    def _parsed(self, line: bytes) -> Any:
        text = line.decode("utf-8-sig", "replace")
        check_nesting(self.path.name, text, _REMEDY)
        try:
            return json.loads(text) if text.endswith("\n") else None
        except ValueError:
            return None
