"""The command's output on consoles and pipes that are not UTF-8."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from maps import raster, town

from urban_growth.core.tools import catalogue

pytestmark = pytest.mark.slow

EVERY_HELP = """
import sys
from urban_growth.cli import main

for name in sys.argv[1:]:
    main([name, "--help"], standalone_mode=False)
"""


def printed(code_page, *words):
    environment = {**os.environ, "PYTHONIOENCODING": code_page}
    return subprocess.run([sys.executable, *words], env=environment, capture_output=True, encoding=code_page)


@pytest.mark.parametrize(("code_page", "area"), [("cp1252", "km²"), ("cp866", "km2"), ("cp932", "km2")])
def test_every_help_is_spelt_out(code_page, area):
    done = printed(code_page, "-c", EVERY_HELP, *catalogue())
    assert done.returncode == 0, done.stderr
    assert area in done.stdout and "\\u" not in done.stdout and "\\x" not in done.stdout


def test_results_and_errors_are_printed_and_json_is_exact(work):
    name = "β² 北.csv"
    words = ["-m", "urban_growth", "sleuth", "--runs", "1", "--statistics", name, "--urban"]
    done = printed("cp866", *words, raster("town_2000.tif", town()))
    assert done.returncode == 0 and "beta2 \\u5317.csv" in done.stdout, done.stderr
    assert Path(json.loads(printed("cp866", *words, "town_2000.tif", "--json").stdout)["statistics"]).name == name
    assert "Error: Bogota was not found" in printed("cp866", *words, "Bogotá.tif").stderr
