"""The shared outputs and options, through sleuth."""

import inspect
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import rasterio
from maps import command, raster, read, said, statistics, town

import urban_growth
from urban_growth import Cancelled, Feedback, UserError

ALL = {"probability": "p.tif", "result": "r.tif", "year": "y.tif", "growth_type": "g.tif", "statistics": "s.csv"}


@pytest.fixture
def urban(work):
    values = town().astype("uint8")
    values[:, 45:] = 255
    return raster("town_2000.tif", values, nodata=255)


def test_the_outputs_mean_what_they_say(urban):
    numbers = urban_growth.sleuth(urban=urban, end_year=2030, runs=40, **ALL)
    chance, result, year, kind = (read(ALL[name]) for name in ("probability", "result", "year", "growth_type"))
    new = result == 2
    assert ((result == 1) == town()).all() and (result[:, 45:] == 255).all()
    assert ((chance == -9999) == np.isin(result, (1, 255))).all()
    assert chance[chance >= 0].sum() == pytest.approx(numbers["built_cells"], rel=1e-5)
    assert new.sum() == round(numbers["built_cells"]) and chance[new].min() >= chance[result == 0].max()
    assert (((year >= 2001) & (year <= 2030)) == new).all() and (np.isin(kind, (1, 2, 3, 4)) == new).all()
    table = statistics("s.csv")
    assert table[2000, "area"] == (115, 0)
    assert table[2030, "area_km2"][0] == pytest.approx(1.15 + numbers["built_km2"])
    with rasterio.open("p.tif") as dataset:
        assert dataset.profile["tiled"] and dataset.profile["compress"] == "deflate"
    assert len(ElementTree.parse("r.qml").findall(".//paletteEntry")) == 3


def test_a_small_growth_is_not_reported_as_none(urban):
    urban_growth.gravity(urban=urban, new_cells=3, runs=1, report="r.html")
    page = Path("r.html").read_text(encoding="utf-8")
    assert "+0.03 km²" in page and "two standard deviations" not in page


def test_one_run_is_the_result_and_its_years_match_the_statistics(urban):
    urban_growth.sleuth(urban=urban, end_year=2010, runs=1, **ALL)
    assert ((read("p.tif") == 1) == (read("r.tif") == 2)).all()
    years, table = read("y.tif"), statistics("s.csv")
    assert [115 + ((years > 0) & (years <= y)).sum() for y in range(2000, 2011)] == [
        table[y, "area"][0] for y in range(2000, 2011)
    ]


def test_files_depend_on_the_seed_and_not_on_the_workers(urban):
    def files(**options):
        urban_growth.sleuth(urban=urban, runs=37, **ALL, **options)
        return [Path(name).read_bytes() for name in ALL.values()]

    assert files(workers=1) == files(workers=2) == files(workers=5)
    assert files(seed=2)[-1] != files()[-1]


def test_a_rasters_tags_repeat_it(urban):
    urban_growth.sleuth(urban=urban, runs=5, seed=77, spread=33, probability="a.tif")
    with rasterio.open("a.tif") as dataset:
        stored = json.loads(dataset.tags()["URBAN_GROWTH_PARAMETERS"])
    urban_growth.sleuth(**{key.lower(): value for key, value in stored.items()}, probability="b.tif")
    assert (read("a.tif") == read("b.tif")).all()


def test_a_result_starts_the_next_step(urban):
    urban_growth.sleuth(urban=urban, end_year=2010, runs=3, result="a.tif")
    urban_growth.sleuth(urban="a.tif", end_year=2020, runs=3, result="b.tif", statistics="s.csv")
    assert (np.isin(read("a.tif"), (1, 2)) == (read("b.tif") == 1)).all()
    assert ((read("a.tif") == 255) == (read("b.tif") == 255)).all()
    assert min(statistics("s.csv"))[0] == 2010


def test_a_model_file_supplies_the_parameters(urban, log):
    Path("m.json").write_text('{"format": 1, "model": "sleuth", "parameters": {"SPREAD": 70}}', encoding="utf-8-sig")
    from_file = urban_growth.sleuth(urban=urban, runs=3, parameters="m.json", spread=1, feedback=log)
    assert from_file == urban_growth.sleuth(urban=urban, runs=3, spread=70)
    assert said(log.assumptions, "m.json", "SPREAD=70") and said(log.warnings, "replaces", "SPREAD")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"format": 99, "model": "sleuth"}', "newer Urban Growth"),
        ('{"format": 1, "model": "gravity"}', "for gravity, not sleuth"),
        ('{"format": 1, "model": "sleuth", "parameters": {"SPREAD": 700}}', "In m.json.*at most 100"),
        ('{"format": 1, "model": "sleuth", "parameters": {"SPRED": 7}}', "sets SPRED"),
        ('{"format": 1,', "not valid JSON"),
        ("[]", "not a model file"),
    ],
)
def test_a_bad_model_file_is_refused(urban, content, message):
    Path("m.json").write_text(content)
    with pytest.raises(UserError, match=message):
        urban_growth.sleuth(urban=urban, parameters="m.json")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"end_year": 1990}, "not after the start, 2000"),
        ({"spread": 101}, r"Spread \(SPREAD\) is 101"),
        ({"runs": 2.5}, "whole number"),
        ({"breed": "nan"}, "not a number"),
        ({"rules": "mine"}, "reference, published"),
        ({"end_yaer": 2020}, "Did you mean end_year"),
        ({"new_cells": 5, "new_area": 1}, "Keep one"),
        ({"result": "town_2000.tif"}, "also an input"),
        ({"result": "a.tif", "year": "./a.tif"}, "its own name"),
        ({"result": "town_2000.tif/a.tif"}, "cannot be written"),
        ({"result": "a.png"}, "End its name in .tif"),
    ],
)
def test_bad_options_get_one_message_and_write_nothing(urban, options, message):
    with pytest.raises(UserError, match=message):
        urban_growth.sleuth(urban=urban, probability="p.tif", **options)
    assert os.listdir() == [urban]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no file names with these characters")
def test_users_text_stays_text_in_the_report(work):
    urban = raster("<img src=x> $\\bad$ & é 2000.tif", town())
    urban_growth.sleuth(urban=urban, runs=2, report="r.html")
    page = Path("r.html").read_text(encoding="utf-8")
    assert "&lt;img src=x&gt;" in page and "<img src=x" not in page
    assert set(re.findall(r'src="(\w+):', page)) == {"data"}


def test_cancelling_keeps_the_earlier_output(urban):
    class Impatient(Feedback):
        def show_progress(self, fraction):
            if fraction > 0.3:
                self.cancel()

    Path("r.tif").write_text("earlier")
    with pytest.raises(Cancelled):
        urban_growth.sleuth(urban=urban, runs=2000, result="r.tif", feedback=Impatient())
    assert Path("r.tif").read_text() == "earlier" and sorted(os.listdir()) == ["r.tif", urban]


@pytest.mark.parametrize(
    "how",
    [
        pytest.param("interrupt", marks=pytest.mark.skipif(os.name == "nt", reason="Windows has no SIGINT to send")),
        "kill",
    ],
)
def test_a_killed_run_keeps_the_earlier_output_and_is_tidied(urban, how):
    Path("r.tif").write_text("earlier")
    arguments = ["sleuth", "--urban", urban, "--runs", "100000", "--end-year", "3000", "--result", "r.tif"]
    with subprocess.Popen(
        [sys.executable, "-m", "urban_growth", *arguments], stderr=subprocess.PIPE, text=True
    ) as process:
        next(line for line in process.stderr if line.startswith("Running"))
        time.sleep(0.2)
        if how == "kill":
            process.kill()
        else:
            process.send_signal(signal.SIGTERM if signal.getsignal(signal.SIGINT) == signal.SIG_IGN else signal.SIGINT)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode != 0 and Path("r.tif").read_text() == "earlier"
    urban_growth.sleuth(urban=urban, runs=1, statistics="s.csv")
    assert sorted(os.listdir()) == ["r.tif", "s.csv", urban]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no limit on a process's files to stand in for a full disk")
@pytest.mark.slow
def test_a_full_disk_keeps_every_earlier_output(urban):
    import resource

    urban_growth.sleuth(urban=urban, runs=2, result="r.tif", report="r.html")
    before = {name: Path(name).read_bytes() for name in os.listdir()}
    done = command(
        "sleuth",
        "--urban",
        urban,
        "--seed",
        9,
        "--runs",
        2,
        "--result",
        "r.tif",
        "--report",
        "r.html",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)),
    )
    assert done.returncode == 1 and "no room on the disk" in done.stderr and "Traceback" not in done.stderr
    assert {name: Path(name).read_bytes() for name in os.listdir()} == before


def test_the_command_prints_one_json_object_and_matches_python(urban):
    done = command(
        "sleuth",
        "--urban",
        urban,
        "--runs",
        3,
        "--no-self-modification",
        "--rules",
        "published",
        "--result",
        "r.tif",
        "--json",
    )
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout) == urban_growth.sleuth(urban=urban, runs=3, rules="published", result="r.tif")
    assert "The start year is 2000" in done.stderr


def test_the_command_fails_without_a_traceback(work):
    done = command("sleuth", "--urban", "nowhere.tif", "--json")
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr.splitlines()[-1].startswith("Error: nowhere was not found") and "Traceback" not in done.stderr


def test_help_comes_from_the_declaration(work):
    assert "--slope-resistance" in command("sleuth", "--help").stdout
    assert inspect.signature(urban_growth.sleuth).parameters["critical_slope"].default == 21


@pytest.mark.slow
def test_compilation_is_announced_once_and_survives_restarts(work):
    Path("callee.py").write_text("from urban_growth.core.compute.jit import kernel\n@kernel\ndef inner(): return 1\n")
    Path("caller.py").write_text(
        "from urban_growth.core.compute.jit import kernel, announce_compilation\nfrom urban_growth import Feedback\n"
        "from callee import inner\n@kernel\ndef outer(): return inner()\n"
        "log = Feedback(); log.show = print\nwith announce_compilation(log): print(outer())\n"
    )

    def start():
        return subprocess.run([sys.executable, "-B", "-c", "import caller"], capture_output=True, text=True).stdout

    assert start().count("Compiling") == 1
    assert start() == "1\n"
    Path("callee.py").write_text(Path("callee.py").read_text().replace("1", "2"))
    assert start().endswith("2\n")


def test_another_numba_does_not_share_the_compiled_code(monkeypatch):
    from urban_growth.core.compute import jit, randomness

    monkeypatch.setattr(jit, "_KEYS", dict(jit._KEYS))
    keys = []
    for version in ("0.56.4", "0.68.1", "0.56.4"):
        jit._KEYS.clear()
        monkeypatch.setattr(jit.numba, "__version__", version)
        keys.append(jit._cache_key(randomness.__name__))
    assert keys[0] == keys[2] != keys[1]
