"""What has been released must keep working. Add to the files beside this one, and never change what they hold."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from histories import write_history
from maps import said

import urban_growth
from urban_growth import Feedback
from urban_growth.core.tools import built_in

HERE = Path(__file__).parent
CHECKPOINTED = {"evaluations": 10, "runs": 1, "checkpoint": "sleuth.checkpoint"}


def history():
    """Without a random generator, whose stream a new numpy could change."""
    rows, columns = np.indices((40, 48))
    reach = np.hypot(rows - 18, columns - 21) + (rows * 7 + columns * 13) % 5
    return write_history({2000: reach < 8.3, 2010: reach < 11.3, 2020: reach < 14.3})


def public_names():
    names = {f"urban_growth {name}" for name in dir(urban_growth)}
    for tool in built_in().values():
        for p in tool.parameters:
            names.add(f"{tool.name} {p.name}:{type(p).__name__}" + "*" * p.many + "!" * p.required)
            names.update(f"{tool.name} {p.name}={option}" for option in getattr(p, "options", ()))
        names.update(f"{tool.name} >{output.name}:{output.kind}" for output in tool.outputs)
        names.update(f"{tool.name} >{returned.name}" for returned in tool.returns)
    return names


def test_the_public_names_are_those_recorded():
    lines = [line.split() for line in (HERE / "names.txt").read_text().splitlines() if not line.startswith("#")]
    recorded = {f"{owner} {name}" for owner, *names in lines for name in names}
    optional_now = {f"{name}!" for name in public_names()}
    assert sorted(recorded - public_names() - optional_now) == [], "released names are gone"
    assert sorted(public_names() - recorded) == [], "add these to names.txt"


def test_there_is_a_model_file_of_each_kind():
    kinds = {json.loads(file.read_text())["model"] for file in HERE.glob("*.json")}
    assert kinds == {tool.name for tool in built_in().values() if tool.model} | {"forecast"}


@pytest.mark.parametrize("file", sorted(HERE.glob("*.json")), ids=lambda file: file.stem)
def test_a_model_file_opens_whole(file, work, log):
    content, maps = json.loads(file.read_text()), history()
    learns = content["model"] in ("suitability", "forecast")
    amount = {} if content["model"] == "heights" else {"new_cells": 40}
    tool = getattr(urban_growth, content["model"])
    done = tool(
        urban=maps if learns else maps[-1],
        parameters=file,
        runs=2,
        feedback=log,
        **amount,
        **({"output": "m.json"} if learns else {}),
    )
    assert done["built_cells"] == amount.get("new_cells", done["built_cells"])
    assert all(said(log.assumptions, f"{name}=") for name in content["parameters"])
    if learns:
        own = {"version": 0, "study": 0}
        assert {**json.loads(Path("m.json").read_text()), **own} == {**content, **own}


def test_a_study_opens_as_a_baseline(work):
    """It has a park, and a belt that was added from memory."""
    done = urban_growth.forecast(baseline=HERE / "study" / "forecast_study.json", probability=True)
    chance = np.asarray(done["probability"])
    assert done["built_cells"] == 40 and done["probability"].name.startswith("Belt")
    assert not chance[:3].any() and not chance[:, 40:].any() and chance[3:, :40].all()


def test_a_checkpoint_is_resumed(work):
    shutil.copy(HERE / "sleuth.checkpoint", work)
    messages, feedback = [], Feedback()
    feedback.info = messages.append
    urban_growth.calibrate(urban=history(), feedback=feedback, **CHECKPOINTED)
    trials = len((HERE / "sleuth.checkpoint").read_text().splitlines()) - 1
    assert trials > 5 and said(messages, f"holds {trials} trials")


def test_a_checkpoint_of_a_default_search_on_osm_is_resumed(work):
    """That search is now longer, and begins with the same trials."""
    shutil.copy(HERE / "osm.checkpoint", work)
    rows, columns = np.indices((40, 48))
    reach = np.hypot(rows - 18, columns - 21) + (rows * 7 + columns * 13) % 5
    maps, held = history() + write_history({2024: reach < 16.3}), "DISPERSION=5; BREED=5"
    urban_growth.calibrate(urban=maps, objective="osm", settings=held, runs=1, checkpoint="osm.checkpoint")
    before, after = ((folder / "osm.checkpoint").read_text().splitlines() for folder in (HERE, work))
    trials = [str(json.loads(line)[:3]) for line in after[1:]]
    assert after[: len(before)] == before and len(set(trials)) == len(trials) > 210


def test_a_stopped_sweep_is_restarted(work):
    shutil.copytree(HERE / "sweep", work / "sweep")
    done = urban_growth.sleuth_scenario(scenario="sweep/scenario.town", mode="restart", output_folder="sweep/out")
    (file,) = HERE.glob("sweep/out/restart-*")
    for name, text in json.loads(file.read_text())["logs"].items():
        assert text and text in Path("sweep/out", name).read_text()
    assert len(Path("sweep/out/control_stats.csv").read_text().splitlines()) == 1 + done["combinations"] == 7
