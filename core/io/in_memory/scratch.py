"""Objects to scratch files before a tool runs, and its outputs back to objects."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...framework.errors import UserError
from ...framework.parameters import Layer, Parameter
from ...framework.source import Source
from ..outputs.study_layers import detach
from ..vector.layer import HANDOVER_SUFFIX
from . import raster
from .data_array import rasters_of


def _is(value: object, module: str, *classes: str) -> bool:
    """Whoever has such an object has imported its module."""
    return module in sys.modules and isinstance(value, tuple(getattr(sys.modules[module], name) for name in classes))


def save_layers(parameter: Layer, value: Any, stem: Path, unnamed: str) -> list[Source]:
    """The files' names start with `stem`. Messages call a layer that has no name of its own `unnamed`."""
    if _is(value, "geopandas", "GeoDataFrame", "GeoSeries"):
        path = Path(f"{stem}{HANDOVER_SUFFIX}")
        _save_features(value if hasattr(value, "columns") else value.to_frame("geometry"), path)
        name, crs = value.attrs.get("name", unnamed), value.crs.to_wkt() if value.crs else None
        return [Source(str(path), str(name), crs=crs, origin="a GeoDataFrame")]
    if not isinstance(value, raster.Raster) and not _is(value, "xarray", "DataArray"):
        raise UserError(
            f"{parameter.title} was given a {type(value).__name__}. Give the path of a file, an urban_growth.Raster, "
            "a DataArray or a GeoDataFrame."
        )
    sources = []
    for k, one in enumerate([value] if isinstance(value, raster.Raster) else rasters_of(value, unnamed)):
        path = Path(f"{stem}_{k}.tif")
        raster.save(one, path)
        sources.append(Source(str(path), one.name or unnamed, origin="an array"))
    return sources


def _save_features(frame: Any, path: Path) -> None:
    """As QGIS hands a layer over, which takes any column and any mix of shapes."""
    frame = frame.reset_index(drop=not any(name and name not in frame.columns for name in frame.index.names))
    table = frame.drop(columns=frame.select_dtypes("geometry").columns).astype(object)
    with open(path, "w", encoding="utf-8") as file:
        print(json.dumps([str(name) for name in table.columns]), file=file)
        for shape, row in zip(frame.geometry, table.where(table.notna(), None).to_numpy()):
            print(json.dumps(["" if shape is None else shape.wkb_hex, *row], default=str), file=file)


def save_file(parameter: Parameter, value: Any, stem: Path) -> Path:
    """A table or a model, for a parameter that takes a file of that kind."""
    kinds = getattr(parameter, "filter", "")
    if isinstance(value, Mapping) and "*.json" in kinds:
        stem.with_suffix(".json").write_text(json.dumps(dict(value), default=lambda array: array.tolist()))
        return stem.with_suffix(".json")
    if not (_is(value, "pandas", "DataFrame", "Series") and "*.csv" in kinds):
        other = ", or a DataFrame" * ("*.csv" in kinds) + ", or a model as a dictionary" * ("*.json" in kinds)
        raise UserError(f"{parameter.title} was given a {type(value).__name__}. Give the path of a file{other}.")
    labelled = any(value.index.names) or value.index.dtype.kind not in "iu"
    value.to_csv(stem.with_suffix(".csv"), index=labelled, float_format=_unambiguous)
    return stem.with_suffix(".csv")


def _unambiguous(number: float) -> str:
    """In a table, 1.234 could be over a thousand."""
    return re.sub(r"(\.\d{3})$", r"\g<1>0", str(number))


def load_output(path: Path, titles: Mapping[str, str]) -> Any:
    """A Raster, a GeoDataFrame, a DataFrame, a model's dictionary or text. For a folder, those by file stem."""
    if path.is_dir():
        files = sorted(file for file in path.iterdir() if file.suffix not in (".qml", ".qmd"))
        return {file.stem: load_output(file, titles) for file in files}
    if path.suffix == ".tif":
        return raster.load(path, titles.get(str(path), path.stem))
    if path.suffix == ".gpkg":
        import geopandas

        frame = geopandas.read_file(path)
        frame.attrs["name"] = titles.get(str(path), path.stem)
        return frame
    if path.suffix == ".csv":
        return _load_table(path)
    text = path.read_text(encoding="utf-8")
    if path.suffix != ".json":
        return text
    model = json.loads(text)
    detach(model.get("study"), path.parent)
    return model


def _load_table(path: Path) -> Any:
    """Names such as NA and 007 stay text, and lose the mark that keeps a spreadsheet from running them."""
    import pandas

    frame = pandas.read_csv(path, dtype=str, keep_default_na=False)
    for name, texts in frame.items():
        if texts.str.fullmatch(r"0|-?[1-9]\d{0,17}").all():
            frame[name] = [int(text) for text in texts]
        elif texts.str.fullmatch(r"(?:-?(?:0|[1-9]\d{0,17})(?:\.\d+)?(?:e[-+]\d+)?)?").all():
            frame[name] = [float(text or "nan") for text in texts]
        else:
            frame[name] = texts.str.replace(r"^'(?=[=+\-@\t\r])", "", regex=True)
    return frame
