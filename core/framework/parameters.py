"""The kinds of parameter that a tool or model declares. Standard library only."""

from __future__ import annotations

import math
import os
import re
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Optional, TypeVar, cast

from .conditions import Condition, HasValue, listing
from .errors import UserError
from .source import Source
from .values import Key, Value

# A parameter's value is optional just if its declaration has no default.
if TYPE_CHECKING:
    from typing_extensions import TypeVar as DefaultedTypeVar

    _Text = DefaultedTypeVar("_Text", str, Optional[str], default=Optional[str])
    _Float = DefaultedTypeVar("_Float", float, Optional[float], default=Optional[float])
    _Int = DefaultedTypeVar("_Int", int, Optional[int], default=Optional[int])
else:
    _Text, _Float, _Int = map(TypeVar, ("_Text", "_Float", "_Int"))

_COORDINATE = r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*"
EXTENT_TEXT = re.compile(",".join([_COORDINATE] * 4) + r"(?:\[(.*)\]\s*)?", re.DOTALL)
"""An extent as QGIS writes it: xmin,xmax,ymin,ymax [CRS]."""

_NONE: Any = None
_Self = TypeVar("_Self", bound="Parameter")


@dataclass(frozen=True)
class Parameter(Key[Value]):
    """Declared once, for the dialog, the command, the Python function, the checks and the manual."""

    label: str
    help: str = ""
    default: Value = _NONE
    required: bool = False
    advanced: bool = False
    many: bool = False
    needs: tuple[Condition, ...] = field(default=(), compare=False)
    """All must be met for it to have an effect. If it is given and one is not, the job warns."""

    def only(self: _Self, *conditions: Condition) -> _Self:
        """The parameter with these further conditions."""
        return replace(self, needs=(*self.needs, *conditions))

    def among(self, *values: Any) -> Condition:
        """The condition that this parameter has one of these values."""
        verb = "includes" if self.many else "is"
        return HasValue(self.name, values, f"{verb} {listing(map(self.describe, values))}")

    def other_than(self, *values: Any) -> Condition:
        verb = "includes more than" if self.many else "is not"
        return HasValue(self.name, values, f"{verb} {listing(map(self.describe, values))}", wanted=False)

    def differs(self, value: Any) -> bool:
        """Whether a checked value counts as given. A default does not, because dialogs send every one."""
        return set(value) != set(cast(Any, self.default) or ()) if self.many else value != self.default

    def check(self, value: Any) -> Any:
        """The value in its proper type, or the default; a tuple if the parameter takes many."""
        given = list(value) if isinstance(value, (list, tuple)) else [value]
        given = [item for item in given if not (item is None or (isinstance(item, str) and not item.strip()))]
        if not given:
            if self.required and self.default is None:
                raise UserError(f"{self.title} is missing. {self.help}")
            return tuple(cast(Any, self.default) or ()) if self.many else self.default
        if self.many:
            return tuple(self.convert(item) for item in given)
        return self.convert(given[0] if len(given) == 1 else self.join(given))

    def join(self, values: list[Any]) -> Any:
        raise UserError(f"{self.title} takes one value, but {len(values)} were given. Keep one of them.")

    def convert(self, value: Any) -> Any:
        return str(value).strip()

    def describe(self, value: Any) -> str:
        """A value as people read it."""
        if isinstance(value, tuple):
            return ", ".join(self.describe(item) for item in value)
        if isinstance(value, bool):
            return "on" if value else "off"
        return f"{value:.10g}" if isinstance(value, float) else str(value)

    @property
    def title(self) -> str:
        return f"{self.label} ({self.name})"

    @property
    def caption(self) -> str:
        """The label in a dialog or table."""
        return self.label

    @property
    def explanation(self) -> str:
        return f"{self.caption}. {self.help}".strip()


@dataclass(frozen=True)
class Text(Parameter[_Text]):
    """Free text. Several values given for one are joined with commas."""

    def join(self, values: list[Any]) -> Any:
        return ",".join(map(str, values))


@dataclass(frozen=True)
class Crs(Parameter[Optional[str]]):
    """A coordinate reference system, as an authority code, WKT or a PROJ string."""


@dataclass(frozen=True)
class Extent(Text[Optional[str]]):
    """A rectangle on the map, as `EXTENT_TEXT`."""


@dataclass(frozen=True)
class Field(Parameter[Optional[str]]):
    """The name of an attribute of the vector layers in the parameter `parent`."""

    parent: str = ""
    listed: bool = False
    """Whether to use QGIS's own list of fields, which crashes QGIS 3.22 unless the parent is one vector layer."""


@dataclass(frozen=True)
class Numeric(Parameter[Value]):
    """What `Number` and `Integer` have in common."""

    minimum: float | None = None
    maximum: float | None = None
    unit: str = ""
    search: tuple[float, float] | None = None
    """The range that calibration tries. Without one the parameter is held fixed."""

    def convert(self, value: Any) -> Any:
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if not math.isfinite(number):
            raise UserError(f"{self.title} is {value!r}, which is not a number. Write it like 12 or 0.5.")
        low = -math.inf if self.minimum is None else self.minimum
        high = math.inf if self.maximum is None else self.maximum
        if not low <= number <= high:
            limits = [f"at least {low:.10g}"] * (low > -math.inf) + [f"at most {high:.10g}"] * (high < math.inf)
            raise UserError(f"{self.title} is {number:.10g}. Make it {' and '.join(limits)}.")
        return number

    @property
    def caption(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label


@dataclass(frozen=True)
class Number(Numeric[_Float]):
    """Any finite number within its limits."""


if TYPE_CHECKING:
    _Whole = Numeric
else:
    _Whole = Number  # for users' own `isinstance`; mypy cannot narrow a base class's float to an int


@dataclass(frozen=True)
class Integer(_Whole[_Int]):
    """A whole number within its limits."""

    def convert(self, value: Any) -> Any:
        number = super().convert(value)
        if not number.is_integer():
            raise UserError(f"{self.title} is {number:g}. Make it a whole number.")
        return int(number)


@dataclass(frozen=True)
class Switch(Parameter[bool]):
    """On or off."""

    default: bool = False

    def convert(self, value: Any) -> Any:
        word = str(value).strip().lower()
        if word not in ("true", "1", "yes", "on", "false", "0", "no", "off"):
            raise UserError(f"{self.title} is {value!r}. Make it true or false.")
        return word in ("true", "1", "yes", "on")


@dataclass(frozen=True)
class Choice(Parameter[str]):
    """One of `options`, or with `many` several."""

    default: Any = None
    options: tuple[str, ...] = ()

    def check(self, value: Any) -> Any:
        if self.many and value is not None:
            given = value if isinstance(value, (list, tuple)) else [value]
            value = list(dict.fromkeys(part.strip() for item in given for part in str(item).split(",")))
        return super().check(value)

    def convert(self, value: Any) -> Any:
        for option in self.options:
            if option.lower().replace("-", "_") == str(value).strip().lower().replace("-", "_"):
                return option
        raise UserError(f"{self.title} is {value!r}. Choose one of: {', '.join(self.options)}.")


@dataclass(frozen=True)
class File(Parameter[Optional[str]]):
    """The path of a file that exists. `filter` is for a dialog."""

    filter: str = "All files (*)"
    sets_parameters: bool = False
    """Whether it may replace other parameters' values, so that conditions on those must wait until it is read."""

    def convert(self, value: Any) -> Any:
        path = os.path.expanduser(str(value))
        if not os.path.isfile(path):
            raise UserError(f"{self.title}: there is no file {path}. Check the path.")
        return path


@dataclass(frozen=True)
class Layer(Parameter[Optional[Source]]):
    """A map layer of the kinds that are allowed."""

    raster: bool = True
    vector: bool = True
    urban: bool = False
    """Whether it is read as an urban map, by Urban values and the like."""
    simulated: bool = False
    """Whether it is an urban map that a model made, which need not have the others' bands or colours."""
    classes: bool = False
    """Whether a raster's values are classes, so that a picture's colours can be."""

    def join(self, values: list[Any]) -> Any:
        """Several files may be the tiles of one raster, which is checked when they are opened."""
        if not self.raster:
            return super().join(values)
        tiles = tuple(map(Source.parse, values))
        return Source(tiles[0].path, tiles[0].name, tiles=tiles)

    def convert(self, value: Any) -> Any:
        return Source.parse(value)


@dataclass(frozen=True)
class Place(Layer):
    """A polygon layer, or an extent, whose text is then the source's path. A dialog offers only the layer."""

    raster: bool = False

    def convert(self, value: Any) -> Any:
        if isinstance(value, str) and EXTENT_TEXT.fullmatch(value):
            return Source(value, "the extent")
        return super().convert(value)
