"""What the tool knows of a layer before it is downloaded, and what it has once it is."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...arrays import Array
from ...framework.tool import Returned
from ...io.download.catalogue import Credit, TileSet
from ...io.outputs.styles import Style
from ...io.outputs.writing import Features

Epochs = Sequence[tuple[TileSet, "int | None"]]
"""Products, each with one of its years if it has several."""


@dataclass(frozen=True)
class Cells:
    values: Array
    style: Style
    year: int | None = None
    in_own_codes: bool = False
    """Whether it keeps its producer's classes, so that the tools are to recognise it as that product."""


@dataclass(frozen=True)
class Rows:
    header: Sequence[str]
    rows: Sequence[Sequence[object]]


@dataclass(frozen=True)
class Made:
    """One file of the folder."""

    file: str
    title: str
    content: Cells | Features | Rows
    credits: Sequence[Credit]
    dates: str
    """When the data was observed, for its credit."""
    returned: Sequence[Returned] = ()


@dataclass(frozen=True)
class Recipe:
    returned: Returned
    make: Callable[[], list[Made]]
    """Its files, from the bottom of the map to its top. There are none if the area holds no such thing."""
    pattern: str
    """That of its files' names."""
    tiles: Callable[[], Epochs] = tuple
    """What it reads of products that come in tiles."""
