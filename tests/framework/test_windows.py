"""What only Windows does: refusing to replace an open file, and printing to a pipe in a legacy code page."""

import json
import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from maps import command, raster, read, town

import urban_growth

pytestmark = pytest.mark.skipif(os.name != "nt", reason="only Windows locks open files and has these code pages")

OUTPUTS = {"probability": "p.tif", "result": "r.tif", "statistics": "s.csv"}
OPENERS = {"r.tif": "__import__('rasterio').open", "s.csv": "open"}


@pytest.fixture
def urban(work):
    return raster("town_2000.tif", town())


@contextmanager
def held_open(name):
    """By another process: a raster through GDAL, as QGIS holds it."""
    code = f"file = {OPENERS[name]}({name!r}); print('open', flush=True); __import__('sys').stdin.read()"
    with subprocess.Popen([sys.executable, "-c", code], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        assert holder.stdout.readline().strip() == b"open"
        yield


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


@pytest.mark.parametrize("locked", OPENERS)
def test_an_open_output_is_named_and_both_sets_survive(urban, locked):
    urban_growth.sleuth(urban=urban, runs=2, **OUTPUTS)
    before = files()
    options = [word for name, path in OUTPUTS.items() for word in (f"--{name}", path)]
    with held_open(locked):
        done = command("sleuth", "--urban", urban, "--runs", 2, "--seed", 9, *options)
    assert done.returncode == 1 and f"{locked} cannot be replaced" in done.stderr and "Traceback" not in done.stderr
    assert files() == before
    (kept,) = [path for path in Path().iterdir() if path.is_dir()]
    assert kept.name in done.stderr and set(os.listdir(kept)) == set(before) - {urban}
    urban_growth.sleuth(urban=urban, runs=2, seed=9, **OUTPUTS)
    assert np.array_equal(read("r.tif"), read(kept / "r.tif")) and files()["r.tif"] != before["r.tif"]


def test_a_run_leaves_none_of_its_files_open(demo, work):
    layers = [work / name for name in ("urban_2020.tif", "dem.tif", "roads.gpkg")]
    for path in layers:
        path.write_bytes((demo / path.name).read_bytes())
    urban_growth.sleuth(**dict(zip(("urban", "dem", "roads"), layers)), runs=1, report="r.html", **OUTPUTS)
    for path in list(work.iterdir()):
        path.unlink()


def test_the_command_prints_to_a_pipe_in_the_systems_code_page(urban, monkeypatch):
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    monkeypatch.setenv("PYTHONUTF8", "0")
    name = "γ 北.csv"
    words = ["sleuth", "--urban", urban, "--runs", 1, "--statistics", name]
    done = command(*words, encoding="mbcs")
    assert done.returncode == 0 and ".csv" in done.stdout and Path(name).exists(), done.stderr
    assert Path(json.loads(command(*words, "--json", encoding="mbcs").stdout)["statistics"]).name == name
    assert command("gravity", "--help", encoding="mbcs").returncode == 0
