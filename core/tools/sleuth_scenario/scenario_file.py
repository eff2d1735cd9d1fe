"""SLEUTH's scenario files: `KEY=value` lines and `#` comments. Nothing in one is ever run."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.parameters import Integer, Number, Parameter, Switch
from ...framework.values import Values
from ...io.tables.limits import MB
from ...io.tables.text import read_text
from ...models.sleuth import parameters as sleuth
from ...models.sleuth.land_cover import FIXED, FREE, URBAN, CoverClass

_Value = TypeVar("_Value")

COEFFICIENTS = ("DIFFUSION", "BREED", "SPREAD", "SLOPE", "ROAD")
LOG_SWITCHES = {"avg.log": "WRITE_AVG_FILE", "std_dev.log": "WRITE_STD_DEV_FILE", "coeff.log": "WRITE_COEFF_FILE"}
_CONSTANTS = (
    replace(sleuth.CRITICAL_SLOPE, maximum=1e6),
    replace(sleuth.CRITICAL_LOW, minimum=None),
    replace(sleuth.CRITICAL_HIGH, minimum=None),
    sleuth.BOOM,
    sleuth.BUST,
    sleuth.SLOPE_SENSITIVITY,
    sleuth.ROAD_GRAV_SENSITIVITY,
)
_AUXILIARY = (
    Number(sleuth.AUX_DIFFUSION_MULT.name, "", default=-1, maximum=10),
    Number(sleuth.AUX_DIFFUSION_COEFF.name, "", default=-1, minimum=-100, maximum=1e4),
    Number(sleuth.AUX_BREED_COEFF.name, "", default=-1, minimum=-100, maximum=1e4),
)
_PATHS = ("INPUT_DIR", "URBAN_DATA", "ROAD_DATA", "LANDUSE_DATA", "EXCLUDED_DATA", "SLOPE_DATA", "BACKGROUND_DATA")
_USED = (
    *_PATHS,
    *(key.name for key in (*_CONSTANTS, *_AUXILIARY)),
    *LOG_SWITCHES.values(),
    *(f"CALIBRATION_{name}_{end}" for name in COEFFICIENTS for end in ("START", "STEP", "STOP")),
    *(f"PREDICTION_{name}_BEST_FIT" for name in COEFFICIENTS),
    "PREDICTION_START_DATE",
    "PREDICTION_STOP_DATE",
    "RANDOM_SEED",
    "MONTE_CARLO_ITERATIONS",
    "LANDUSE_CLASS",
    "VIEW_GROWTH_TYPES",
)
_IGNORED = re.compile(
    r"(WRITE_|LOG|ECHO|VIEW_).*|.*_(COLOR|PRINT_WINDOW)|OUTPUT_DIR|WHIRLGIF_BINARY|ANIMATION|NUM_WORKING_GRIDS"
)
_ROLES = {"URB": URBAN, "EXC": FIXED, "UNC": FIXED, "": FREE}


@dataclass(frozen=True)
class ScenarioLine:
    """What follows the = on one line."""

    text: str
    place: str
    """The file and line, for messages."""


class ScenarioFile:
    """Keys are held in capitals and without a suffix such as (YES/NO). A value is checked when it is asked for."""

    def __init__(self, path: str, feedback: Feedback) -> None:
        self.path, self.name, self.feedback = Path(path).absolute(), Path(path).name, feedback
        self._entries: dict[str, list[ScenarioLine]] = {}
        stray = []
        content, guessed = read_text(path, most_bytes=MB)
        for number, line in enumerate(content.split("\n"), 1):
            line = re.sub("[\u200b\ufeff]", "", line).strip()
            if match := re.fullmatch(r"(\w+)\s*(?:\([^=]*\))?\s*=(.*)", line):
                key = match[1].upper()
                text = re.split(r"\s#" if key in _PATHS else "#", match[2])[0].strip().strip("\"'“”").strip()
                self._entries.setdefault(key, []).append(ScenarioLine(text, f"{self.name}, line {number}"))
                if key in _USED and guessed & set(text):
                    guessed = frozenset()
                    feedback.warn(
                        f"{self.name} is not UTF-8, and is read as Windows-1252. If {text!r} looks wrong, save it as "
                        "UTF-8."
                    )
            elif line and not line.startswith("#"):
                stray.append((number, line))
        if not self.all("URBAN_DATA"):
            raise UserError(f"{self.name} has no URBAN_DATA= line, so it is not a SLEUTH scenario file. Choose one.")
        for number, line in stray:
            if re.split(r"\W", line)[0].upper() in _USED:
                raise UserError(f"{self.name}, line {number}: {line!r} has no = after its key. Write KEY=value.")
            feedback.warn(f"{self.name}, line {number} is neither KEY=value nor a # comment, and is ignored: {line}")
        self._name_ignored_keys()

    def _name_ignored_keys(self) -> None:
        unused = [key for key in self._entries if key not in _USED]
        if ignored := [key for key in unused if _IGNORED.fullmatch(key)]:
            self.feedback.assume(
                f"These keys of {self.name} do not affect results, and are ignored: {', '.join(ignored)}."
            )
        for key in (key for key in unused if key not in ignored):
            guess = "".join(f" Did you mean {close}?" for close in difflib.get_close_matches(key, _USED, 1, 0.8))
            self.feedback.warn(f"{self._entries[key][0].place}: the key {key} is not known, and is ignored.{guess}")

    def all(self, key: str) -> list[ScenarioLine]:
        return [entry for entry in self._entries.get(key, []) if entry.text]

    def one(self, key: str) -> ScenarioLine | None:
        """The last, with a warning if the key has several values."""
        entries = self.all(key)
        if len({entry.text for entry in entries}) > 1:
            self.feedback.warn(
                f"{entries[-1].place}: {key} is set again. This last value, {entries[-1].text}, is used."
            )
        return entries[-1] if entries else None

    def _value(self, key: Parameter[_Value | None]) -> _Value:
        """The file's value, checked as `key` declares, or else its default."""
        entry = self.one(key.name)
        value = replace(key, label=f"{entry.place}: the value").convert(entry.text) if entry else key.default
        if value is None:
            raise UserError(f"{self.name} does not set {key.name}, which this mode needs. Add a line {key.name}=value.")
        return value

    def _value_or_assumed(self, key: Parameter[_Value]) -> _Value:
        if not self.all(key.name):
            self.feedback.assume(f"{self.name} does not set {key.name}, so it is {key.default:g}.")
        return self._value(key)

    def _whole(self, key: str, high: float = 100) -> int:
        value = self._value(Number(key, "", minimum=0, maximum=high))
        if value % 1:
            self.feedback.warn(f"{key} is {value:g}. As in SLEUTH, only its whole part, {math.floor(value)}, is used.")
        return math.floor(value)

    def switch(self, key: str, default: bool) -> bool:
        return self._value(Switch(key, "", default=default))

    def seed(self) -> int:
        return self._value_or_assumed(Integer("RANDOM_SEED", "", default=1))

    def runs(self) -> int:
        return self._value(Integer("MONTE_CARLO_ITERATIONS", "", minimum=1, maximum=100_000))

    def year(self, key: str) -> int:
        return self._value(Integer(key, "", minimum=0, maximum=9999))

    def constants(self) -> Values:
        """The model's values but for the five coefficients. Self-modification has no off switch."""
        values = sleuth.SPEC.defaults.having(sleuth.RULES, "reference").having(sleuth.SELF_MODIFICATION, True)
        for key in _CONSTANTS:
            values[key] = self._value_or_assumed(key)
        for key in _AUXILIARY:
            values[key] = self._value(key)
            if self.all(key.name):
                self.feedback.info(f"SLEUTH-3r's {key.name} is {values[key]:g}.")
        return values

    def coefficients(self, mode: str) -> list[Sequence[int]]:
        """The starting values to try, for each of the five."""
        if mode == "calibrate":
            return [self._sweep(f"CALIBRATION_{name}") for name in COEFFICIENTS]
        key = "PREDICTION_{}_BEST_FIT" if mode == "predict" else "CALIBRATION_{}_START"
        return [[self._whole(key.format(name))] for name in COEFFICIENTS]

    def _sweep(self, key: str) -> range:
        start, stop = self._whole(f"{key}_START"), self._whole(f"{key}_STOP")
        if start > stop:
            raise UserError(f"In {self.name}, {key}_START is {start}, above its STOP, {stop}. Exchange the two.")
        step = 1 if start == stop else self._whole(f"{key}_STEP", math.inf)
        if not step:
            raise UserError(f"In {self.name}, {key}_STEP is 0, so {start} never reaches {stop}. Make it 1 or more.")
        return range(start, stop + 1, step)

    def cover_classes(self) -> list[CoverClass]:
        classes: dict[int, CoverClass] = {}
        for entry in self.all("LANDUSE_CLASS"):
            item = _cover_class(entry)
            if classes.setdefault(item.code, item) is not item:
                raise UserError(f"{entry.place}: grey level {item.code} already has a LANDUSE_CLASS. Keep one.")
        roles = [item.role for item in classes.values()]
        if URBAN not in roles or roles.count(FREE) < 2 or len(roles) > 255:
            raise UserError(
                f"{self.name} has {len(roles)} LANDUSE_CLASS lines, {roles.count(URBAN)} tagged URB and "
                f"{roles.count(FREE)} with no tag. Land use needs one tagged URB, two or more with no tag, and at most "
                "255 in all. Correct them, or remove LANDUSE_DATA."
            )
        return list(classes.values())


def _cover_class(entry: ScenarioLine) -> CoverClass:
    code, name, tag, *colour = [part.strip() for part in entry.text.split(",")] + ["", ""]
    if not (code.isdecimal() and int(code) < 256 and tag.upper() in _ROLES):
        raise UserError(
            f"{entry.place}: LANDUSE_CLASS is {entry.text!r}. Write a grey level from 0 to 255, a name, then URB, EXC, "
            "UNC or nothing, and a colour, like 1, Urban, URB, 0X8b2323."
        )
    return CoverClass(int(code), name or f"Class {code}", _ROLES[tag.upper()], _colour(list(filter(None, colour))))


def _colour(parts: list[str]) -> str | None:
    """From 0Xrrggbb, or from red, green and blue. Anything else leaves the choice to the map's style."""
    if len(parts) == 1 and re.fullmatch(r"0[xX][\da-fA-F]{1,6}", parts[0]):
        return f"#{int(parts[0], 16):06x}"
    if len(parts) == 3 and all(part.isdecimal() and int(part) < 256 for part in parts):
        return "#" + bytes(map(int, parts)).hex()
    return None
