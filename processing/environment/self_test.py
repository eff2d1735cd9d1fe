"""Whether the packages work together. That they import shows little. This runs in the worker, never in QGIS."""

from __future__ import annotations

import io
import math
import tempfile
from importlib import import_module
from pathlib import Path

from .requirements import REQUIRED

_UTM, _EAST, _NORTH, _LONGITUDE = "EPSG:32633", 500_000, 5_000_000, 15
"""A place on a zone's central meridian, whose longitude is therefore known."""


def broken() -> dict[str, str]:
    """The first package that fails, as a message names it."""
    with tempfile.TemporaryDirectory() as scratch:
        for name, (_, module) in REQUIRED.items():
            try:
                import_module(module)
                if name in _TRIALS and not _TRIALS[name](Path(scratch)):
                    raise ValueError("it gave a wrong result")
            except Exception as error:
                cause = (str(error).strip() or type(error).__name__).splitlines()[0]
                return {name: f"a working {name} ({cause})"}
    return {}


def _raster(folder: Path) -> bool:
    import numpy as np
    import rasterio
    from rasterio.vrt import WarpedVRT

    place = {"crs": _UTM, "transform": rasterio.Affine(100, 0, _EAST - 400, 0, -100, _NORTH)}
    with rasterio.open(folder / "a.tif", "w", "GTiff", 8, 8, 1, dtype="uint8", compress="deflate", **place) as file:
        file.write(np.full((8, 8), 7, np.uint8), 1)
    with rasterio.open(folder / "a.tif") as file, WarpedVRT(file, crs="EPSG:4326") as warped:
        return bool(warped.read(1).max() == 7 and warped.bounds.left < _LONGITUDE < warped.bounds.right)


def _vector(folder: Path) -> bool:
    import geopandas
    from shapely.geometry import box

    square = box(_EAST, _NORTH, _EAST + 100, _NORTH + 100)
    geopandas.GeoDataFrame({"name": ["é"]}, geometry=[square], crs=_UTM).to_file(folder / "a.gpkg", driver="GPKG")
    frame = geopandas.read_file(folder / "a.gpkg").to_crs(4326)
    return frame["name"][0] == "é" and math.isclose(frame.total_bounds[0], _LONGITUDE)


def _kernel(folder: Path) -> bool:
    import numba
    import numpy as np

    return bool(numba.njit(nogil=True)(lambda values: values[1] * values[2])(np.arange(1.0, 4)) == 6)


def _learner(folder: Path) -> bool:
    import numpy as np
    from sklearn.ensemble import HistGradientBoostingClassifier
    from sklearn.linear_model import LogisticRegression

    x = np.linspace(-1, 1, 100)[:, None]
    learners = (LogisticRegression(), HistGradientBoostingClassifier(max_iter=3))
    return all(learner.fit(x, x[:, 0] > 0).predict([[-0.9], [0.9]]).tolist() == [False, True] for learner in learners)


def _figure(folder: Path) -> bool:
    from matplotlib.figure import Figure

    figure, picture = Figure((2, 2)), io.BytesIO()
    figure.subplots().imshow([[0, 1], [1, 0]])
    figure.savefig(picture, format="png")
    return picture.getvalue().startswith(b"\x89PNG")


_TRIALS = {"numba": _kernel, "rasterio": _raster, "geopandas": _vector, "scikit-learn": _learner, "matplotlib": _figure}
