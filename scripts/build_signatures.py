"""Write signatures.pyi, from which editors and type checkers learn the tools: python scripts/build_signatures.py."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

from urban_growth.api import signature
from urban_growth.core.framework.tool import Tool
from urban_growth.core.tools import built_in

TARGET = Path(__file__).resolve().parent.parent / "signatures.pyi"
_OPENING = '''"""Written by `make reference` from the tools' declarations."""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Protocol

from pyproj import CRS
from typing_extensions import TypeAlias

from .core.framework.feedback import Feedback
from .core.io.in_memory.raster import Raster

class _Labelled(Protocol):
    """A DataArray, a GeoDataFrame or a DataFrame."""

    @property
    def attrs(self) -> Mapping[Any, Any]: ...

LayerLike: TypeAlias = str | PathLike[str] | Raster | _Labelled
FileLike: TypeAlias = str | PathLike[str] | _Labelled | Mapping[str, Any]
CrsLike: TypeAlias = str | int | CRS
TextLike: TypeAlias = str | PathLike[str] | float | Sequence[str | float]
Destination: TypeAlias = str | PathLike[str] | bool
'''


def _function(tool: Tool) -> str:
    keywords = [
        f"{one.name}: {one.annotation}" + ("" if one.default is one.empty else f" = {one.default!r}")
        for one in signature(tool).parameters.values()
    ]
    return f'def {tool.name}(*, {", ".join(keywords)}) -> dict[str, Any]:\n    """{tool.summary}"""\n'


def stub() -> str:
    tools = built_in()
    text = "\n".join([_OPENING, f"__all__ = {sorted(tools)}\n", *map(_function, tools.values())])
    command = [sys.executable, "-m", "ruff", "format", "--stdin-filename", str(TARGET)]
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True).stdout


if __name__ == "__main__":
    TARGET.write_text(stub(), encoding="utf-8")
