"""Model files: JSON that names a model and holds its parameters."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .... import __version__
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.tool import ModelSpec
from ...framework.values import Values
from ...grid import Grid
from ...landscape import Landscape
from ..tables.limits import MB, check_nesting
from ..tables.table import key
from ..tables.text import read_text

FORMAT, LATEST_FORMAT = 1, 2
"""Only a forecast that was fitted as one model of the odds has the later format."""
MOST_BYTES = 10 * MB


@dataclass(frozen=True)
class ModelFile:
    """`content` is the JSON as read, of which only the format, the model and the parameters have been checked."""

    name: str
    content: dict[str, Any]

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Turns any fault in the content's structure into one message."""
        try:
            yield
        except UserError:
            raise
        except (ValueError, TypeError, LookupError, AttributeError, OverflowError) as error:
            cause = f"it lacks {error}" if isinstance(error, KeyError) else error
            raise UserError(f"{self.name} is damaged: {cause}. Restore it, or fit the model again.") from None

    def fitted_elsewhere(self, grid: Grid) -> bool:
        centre, (west, south, east, north) = self.content.get("centre"), grid.bounds
        if not (isinstance(centre, list) and len(centre) == 2 and all(isinstance(x, (int, float)) for x in centre)):
            return False
        return not (west <= centre[0] <= east and south <= centre[1] <= north)

    def warn_of_other_setting(self, land: Landscape, feedback: Feedback) -> None:
        name, content, size, here = self.name, self.content, self.content.get("cell_size"), setting_of(land)
        if isinstance(size, (int, float)) and not 0.9 < size / land.grid.cell_size < 1.1:
            feedback.warn(
                f"{name} was fitted on cells of {size:.4g} m, and these are {land.grid.cell_size:.4g} m. Parameters "
                "do not carry over between cell sizes: set Cell size, or calibrate again."
            )
        if self.fitted_elsewhere(land.grid):
            feedback.warn(f"{name} was fitted to another place or in another CRS, and may not suit this one.")
        for layer in ("slope", "roads") if isinstance(content.get("layers"), list) else ():
            if layer in here["layers"] and layer not in content["layers"]:
                feedback.warn(
                    f"{name} was fitted without {layer}, so that layer's effect here is a guess. Fit again with it."
                )
            elif layer in content["layers"] and layer not in here["layers"]:
                feedback.warn(f"{name} was fitted with {layer}, which this run lacks. Give that layer again.")


def read_model_file(path: str, model: str) -> ModelFile:
    """A file that must be for `model`."""
    name = Path(path).name
    text = read_text(path, most_bytes=MOST_BYTES).text
    check_nesting(name, text, "Choose a model file written by calibrate.")
    try:
        content = json.loads(text)
    except json.JSONDecodeError as error:
        raise UserError(
            f"{name} is not valid JSON at line {error.lineno} ({error.msg}). Correct it, or calibrate again."
        ) from None
    except ValueError:
        raise UserError(f"{name} holds a number too long to read. Correct it, or calibrate again.") from None
    if (
        not isinstance(content, dict)
        or not re.fullmatch(r"\d+(\.0)?", str(content.get("format")))
        or not content.get("model")
    ):
        raise UserError(
            f"{name} is not a model file: it lacks a format number or a model. Choose one written by calibrate."
        )
    if float(content["format"]) > LATEST_FORMAT:
        raise UserError(f"{name} has format {content['format']}, from a newer Urban Growth. Upgrade to open it.")
    if key(str(content["model"])) != key(model):
        raise UserError(f"{name} is a model file for {content['model']}, not {model}. Use it with that tool.")
    if not isinstance(content.setdefault("parameters", {}), dict):
        raise UserError(f"The parameters in {name} are not names with values. Correct them, or calibrate again.")
    return ModelFile(name, content)


def stored_values(stored: dict[str, Any], spec: ModelSpec, name: str) -> Values:
    """The parameters of the file `name`, checked against the model's declaration."""
    declared = {parameter.name: parameter for parameter in spec.parameters}
    values = Values()
    for given, value in stored.items():
        parameter = declared.get(given.strip().upper())
        if parameter is None:
            raise UserError(f"{name} sets {given}, which {spec.name} does not have. Use only: {', '.join(declared)}.")
        if value in (None, "", []) and parameter.default is not None:
            raise UserError(f"In {name}, {given} has no value. Give it one, or remove it.")
        try:
            values[parameter] = parameter.check(value)
        except UserError as error:
            raise UserError(f"In {name}: {error}") from None
    return values


def setting_of(land: Landscape) -> dict[str, Any]:
    """What a model file records of where it was fitted."""
    west, south, east, north = land.grid.bounds
    layers = ["slope"] * (land.slope is not None) + ["roads"] * bool(land.roads)
    return {
        "cell_size": round(land.grid.cell_size, 3),
        "centre": [round((west + east) / 2), round((south + north) / 2)],
        "layers": layers,
    }


def save_model_file(path: Path, model: str, parameters: Mapping[str, Any], **more: Any) -> None:
    """Write a model file. `more` are further entries, such as those of `setting_of`, and may set its format."""
    content = {"format": FORMAT, "model": model, "version": __version__, "parameters": parameters, **more}
    text = json.dumps(content, indent=2, default=_plain)
    text = re.sub(r"\[\n([-+.\de,\s]+)\]", lambda row: f"[{' '.join(row[1].split())}]", text)  # numbers on one line
    path.write_text(text + "\n", encoding="utf-8")


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else str(value)
