"""Other land-change programs on the regions of several classes, to set beside land_change.py.

The last map is held back. A peer learns from the two maps before it and from the region's elevation, slope and
distances, and sets its own amounts. Each figure is of one run with a fixed seed.

Run this file in the peer's environment: one with landschaft and scikit-learn for plus and dinamica, and QGIS's Python
for molusce.
"""

from __future__ import annotations

import argparse
import sys
import time
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

DATA = Path(__file__).resolve().parents[2] / "shared" / "data" / "land_cover"
DRIVERS = ("dem.tif", "driver_slope.tif", "driver_*_distance.tif")
SMALL = ("mass_suburb", "nakuru", "santana", "dongguan")  # MOLUSCE is too slow for the others
SEED = 1

# "near" adds the distance to each of so many of the commonest classes, from the map at the start of each interval.
SETTINGS: dict[str, dict[str, dict[str, Any]]] = {
    # The default of 5,000 iterations takes minutes on a small region whose demand cannot be met.
    "plus": {
        "default": {"max_iter": 200},
        "near": {"near": 8, "leaf": 20, "window": 5, "max_iter": 200},
        "near-quick": {"near": 8, "leaf": 20, "window": 5, "max_iter": 100, "decay": 0.5, "sample": 10_000},
    },
    "dinamica": {
        "default": {},
        "near": {"near": 8},
        "near-pruned": {"near": 8, "prune_factor": 2},
    },
    # The dialog's defaults, but for a tenth of its 1,000 epochs.
    "molusce": {
        "default": {"mode": "Random", "samples": 1000, "epochs": 100, "rate": 0.1},
        "stratified": {"mode": "Stratified", "samples": 2000, "epochs": 50, "rate": 0.01},
    },
}


@dataclass(frozen=True)
class Study:
    """All that a peer may see. Cells without a value are NaN."""

    earlier: np.ndarray
    before: np.ndarray
    drivers: dict[str, np.ndarray]
    years_learned: int
    years_ahead: int
    grid: Path


def read(path: Path) -> np.ndarray:
    if find_spec("rasterio"):
        import rasterio

        with rasterio.open(path) as raster:
            values, nodata = raster.read(1), raster.nodata
    else:
        from osgeo import gdal

        raster = gdal.Open(str(path))
        values, nodata = raster.ReadAsArray(), raster.GetRasterBand(1).GetNoDataValue()
    return np.where(values == nodata, np.nan, values.astype(float))


def drivers_at(study: Study, cover: np.ndarray, near: int) -> dict[str, np.ndarray]:
    from landschaft import simulate

    codes, counts = np.unique(study.earlier[~np.isnan(study.earlier)], return_counts=True)
    distances = {f"near_{code:g}": simulate.distance_to(code)(cover) for code in codes[np.argsort(-counts)[:near]]}
    return {**study.drivers, **distances} or no_driver(cover)


def no_driver(cover: np.ndarray) -> dict[str, np.ndarray]:
    """Every peer needs a driver that varies, and a chessboard tells it nothing."""
    return {"chessboard": np.indices(cover.shape).sum(axis=0) % 2.0}


def chain(study: Study) -> Any:
    """landschaft's Markov chain over the held-back interval as one step, unscaled if it finds no yearly rates."""
    from landschaft import simulate

    yearly = simulate.Markov.from_maps(study.earlier, study.before, steps=study.years_learned)
    rates = yearly.single.to_numpy()
    if study.years_ahead != study.years_learned:
        try:
            scaled = np.linalg.matrix_power(yearly.multi.to_numpy(), study.years_ahead)
        except ValueError as error:
            print(f"The amounts are not scaled: {error}", file=sys.stderr)
        else:
            rates = np.where(rates > 0, scaled.clip(0), 0)  # a root has negative and unseen transitions
    return simulate.Markov(rates / rates.sum(axis=1, keepdims=True), yearly.classes)


def plus(study: Study, near: int = 0, leaf: int = 1, **more: Any) -> np.ndarray:
    from landschaft import simulate
    from sklearn.ensemble import RandomForestClassifier

    forest = RandomForestClassifier(50, min_samples_leaf=leaf, random_state=SEED, n_jobs=1)
    drivers = drivers_at(study, study.earlier, near)
    model = simulate.presets.plus(
        study.earlier, study.before, drivers, estimator=forest, demand=chain(study), seed=SEED, **more
    )
    return model.run(study.before, drivers_at(study, study.before, near), seed=SEED).maps.values[-1]


def dinamica(study: Study, near: int = 0, **more: Any) -> np.ndarray:
    from landschaft import simulate

    model = simulate.presets.dinamica(study.earlier, study.before, drivers_at(study, study.earlier, near), **more)
    model.demand = chain(study)
    return model.run(study.before, drivers_at(study, study.before, near), seed=SEED).maps.values[-1]


def molusce(study: Study, mode: str, samples: int, epochs: int, rate: float) -> np.ndarray:
    from molusce.algorithms.dataprovider import Raster
    from molusce.algorithms.models.area_analysis.manager import AreaAnalyst
    from molusce.algorithms.models.crosstabs.manager import CrossTableManager
    from molusce.algorithms.models.mlp.manager import MlpManager
    from molusce.algorithms.models.simulator.sim import Simulator

    def raster(values: np.ndarray) -> Any:
        made = Raster()
        made.create([np.ma.array(np.nan_to_num(values), mask=np.isnan(values))], grid)
        return made

    np.random.seed(SEED)
    grid = Raster(study.grid).getGeodata()
    earlier, before = raster(study.earlier), raster(study.before)
    factors = [raster(one) for one in (study.drivers or no_driver(study.before)).values()]
    changes, model = AreaAnalyst(earlier, before).getChangeMap(), MlpManager(ns=1)
    model.createMlp(earlier, factors, changes, [10])
    model.setTrainingData(earlier, factors, changes, mode=mode, samples=samples)
    model.train(epochs, valPercent=20, lrate=rate, momentum=0.05)
    simulator = Simulator(before, factors, model, CrossTableManager(earlier, before))
    simulator.setIterationCount(max(1, round(study.years_ahead / study.years_learned)))  # whole intervals only
    simulator.simN()
    return simulator.getState().getBand(1).astype(float).filled(np.nan)


def scores(before: np.ndarray, after: np.ndarray, result: np.ndarray) -> str:
    merit = ((after != before) & (result == after)).sum() / ((after != before) | (result != before)).sum()
    chance = sum((after == code).mean() * (result == code).mean() for code in np.unique(after))
    kappa = ((result == after).mean() - chance) / (1 - chance)
    return f"{merit:.4f} | {kappa:.3f} | {(result != before).sum():,} | {(after != before).sum():,}"


def report(folder: Path, peer: str, settings: list[str]) -> None:
    paths = sorted(folder.glob("cover_*.tif"))
    maps, years = [read(path) for path in paths], [int(path.stem[-4:]) for path in paths]
    valid, (earlier, before, after) = ~np.isnan(maps).any(axis=0), maps[-3:]
    # The peers need the same classes at both dates. The cells of any other are hidden, and scored as unchanged.
    shared = np.intersect1d(earlier[valid], before[valid])
    shown = valid & np.isin(earlier, shared) & np.isin(before, shared)
    drivers = {path.stem: read(path) for pattern in DRIVERS for path in sorted(folder.glob(pattern))}
    covers = [np.where(shown, one, np.nan) for one in (earlier, before)]
    study = Study(covers[0], covers[1], drivers, years[-2] - years[-3], years[-1] - years[-2], paths[-2])
    for name in settings:
        start = time.process_time()
        result = PEERS[peer](study, **SETTINGS[peer][name])
        seconds = time.process_time() - start
        figures = scores(before[valid], after[valid], np.where(shown, result, before)[valid])
        print(f"| {folder.name} | {peer} | {name} | {figures} | {seconds:.1f} |", flush=True)


PEERS: dict[str, Any] = {"plus": plus, "dinamica": dinamica, "molusce": molusce}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("regions", nargs="*", metavar="REGION")
    parser.add_argument("--peer", choices=PEERS, required=True)
    parser.add_argument("--setting", action="append", help="run only this setting; may be repeated")
    parser.add_argument("--molusce", type=Path, metavar="FOLDER", help="the plugin's folder, named molusce")
    parser.add_argument("--data", type=Path, default=DATA, metavar="FOLDER", help="the folder of land-cover regions")
    given = parser.parse_args()
    found = sorted({path.parent.name for path in given.data.glob("*/cover_*.tif")})
    if not found:
        print(f"Skipped: there are no land-cover regions in {given.data}. Give their folder with --data.")
        return
    regions = given.regions or [name for name in found if given.peer != "molusce" or name in SMALL]
    settings = given.setting or list(SETTINGS[given.peer])
    for names, known in ((regions, found), (settings, SETTINGS[given.peer])):
        if unknown := set(names) - set(known):
            parser.error(f"{', '.join(sorted(unknown))}: choose from {', '.join(known)}")
    if given.molusce:
        sys.path.insert(0, str(given.molusce.resolve().parent))
    print("| Region | Peer | Setting | Figure of merit | Kappa | Changed cells | Really changed | CPU seconds |")
    print("|---|---|---|--:|--:|--:|--:|--:|")
    for name in regions:
        report(given.data / name, given.peer, settings)


if __name__ == "__main__":
    main()
