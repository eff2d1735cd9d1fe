"""The worker's protocol, spoken as QGIS speaks it: one JSON line in, and a JSON line out for each message."""

import json
import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from maps import ROOT, raster, read

import urban_growth

pytestmark = pytest.mark.slow

WORKER = ROOT / "processing" / "worker.py"
MODEL = """
import os
from urban_growth import WeightedModel
print("noise from Python")
os.write(1, b"noise from a library\\n")
class Noisy(WeightedModel):
    name = "noisy"
    def weights(self, urban, values, year): ...
"""


@contextmanager
def started(task, arguments, **variables):
    """Standard input stays open, as in QGIS. Standard error goes to errors.txt."""
    with open("errors.txt", "wb") as errors:
        process = subprocess.Popen(
            [sys.executable, str(WORKER)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=errors,
            env={**os.environ, **variables},
            encoding="utf-8",
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    with process:
        try:
            print(json.dumps([task, arguments]), file=process.stdin, flush=True)
            yield process
        finally:
            process.kill()


def ask(task, arguments, **variables):
    """All the messages, each a kind and its content."""
    with started(task, arguments, **variables) as process:
        messages = [json.loads(line) for line in process.stdout]
        assert process.wait() == 0, Path("errors.txt").read_text(errors="replace")
    return messages


def sleuth(**arguments):
    return {"tool": "sleuth", "arguments": {name.upper(): value for name, value in arguments.items()}, "fatal": []}


@pytest.fixture
def urban(work):
    cells = np.zeros((40, 40), bool)
    cells[15:25, 15:25] = True
    return raster("urban_2000.tif", cells)


def test_a_run_reports_its_progress_and_ends_with_what_python_gives(urban):
    *messages, (kind, outcome) = ask("run", sleuth(urban=urban, runs=3, result="worker.tif", report="r.html"))
    direct = urban_growth.sleuth(urban=urban, runs=3, result="direct.tif")
    assert kind == "outcome" and outcome["values"]["BUILT_CELLS"] == direct["built_cells"]
    assert np.array_equal(read("worker.tif"), read("direct.tif"))
    assert [Path(path).name for path in outcome["titles"]] == ["worker.tif"]
    progress = [content for kind, content in messages if kind == "progress"]
    assert progress == sorted(progress) and progress[-1] == 100
    assert any(kind == "info" and "The start year is 2000" in content for kind, content in messages)


def test_names_in_any_script_pass_through_a_legacy_code_page(urban, work):
    folder = work / "Łódź 東京 γ"
    folder.mkdir()
    source, result = Path(urban).rename(folder / "città_2000.tif"), folder / "résultat.tif"
    request = sleuth(urban=str(source), runs=1, result=str(result), report=str(folder / "отчёт.html"))
    kind, outcome = ask("run", request, PYTHONIOENCODING="cp437")[-1]
    assert kind == "outcome" and Path(outcome["values"]["RESULT"]) == result and read(result).any()
    assert "città_2000" in (folder / "отчёт.html").read_text(encoding="utf-8")


def test_bad_input_ends_in_a_message(work):
    kind, message = ask("run", sleuth(urban="nowhere.tif"))[-1]
    assert kind == "error" and "nowhere was not found" in message
    kind, message = ask("run", {"tool": "gone", "arguments": {}, "fatal": []})[-1]
    assert kind == "error" and "gone no longer loads" in message


def test_models_are_named_before_they_are_read_and_what_they_print_stays_off_the_channel(work):
    noisy, fatal = work / "noisy.py", work / "fatal.py"
    noisy.write_text(MODEL)
    fatal.write_text("import os\nos._exit(7)\n")
    with started("declare_models", {"fatal": []}, URBAN_GROWTH_MODELS=str(work)) as process:
        assert [json.loads(line) for line in process.stdout] == [["reading", str(fatal)]]
        assert process.wait() == 7
    *messages, (kind, outcome) = ask("declare_models", {"fatal": [str(fatal)]}, URBAN_GROWTH_MODELS=str(work))
    assert messages == [["reading", str(noisy)], ["reading", None]]
    assert kind == "outcome" and outcome["problems"] == [] and len(outcome["models"]) == 1
    assert "noise from a library" in Path("errors.txt").read_text()


def test_a_run_ends_when_qgis_has_gone(urban):
    Path("r.tif").write_text("earlier")
    with started("run", sleuth(urban=urban, runs=100_000, end_year=3000, result="r.tif")) as process:
        next(line for line in process.stdout if "Running" in line)
        process.stdin.close()
        process.stdout.close()
        assert process.wait(120) != 0
    assert Path("r.tif").read_text() == "earlier"


def test_a_worker_that_has_nothing_to_say_ends_with_qgis_too(work):
    (work / "endless.py").write_text("import time\ntime.sleep(3600)\n")
    with started("declare_models", {"fatal": []}, URBAN_GROWTH_MODELS=str(work)) as process:
        assert json.loads(process.stdout.readline())[0] == "reading"
        process.stdin.close()
        process.stdout.close()
        assert process.wait(30) != 0
