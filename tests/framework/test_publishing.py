"""Replacing a set of outputs whole or not at all, and clearing what a kill left."""

import os
import stat
import subprocess
import sys
import time
from pathlib import Path

import pytest
from maps import raster, read, town

import urban_growth
from urban_growth import UserError
from urban_growth.core.framework import stages
from urban_growth.core.framework.publishing import clear_leftovers
from urban_growth.core.framework.stages import Stage

EARLIER = {name: f"earlier {name}" for name in ("a/one.csv", "a/one.csv.aux.xml", "b/two.csv")}
NEW = {name: f"new {name}" for name in ("a/one.csv", "a/three.csv", "b/two.csv")}
MOVES = len(EARLIER) + len(NEW)
PUBLISHER = """
import os, sys
from urban_growth.core.framework.staging import Staging
from urban_growth.core.framework.tool import Output

names, moves, replace = sys.argv[2:], [], os.replace


def replace_then_die(source, destination):
    replace(source, destination)
    moves.append(source)
    if len(moves) == int(sys.argv[1]):
        os._exit(9)


os.replace = replace_then_die
outputs = {f"OUT{k}": name for k, name in enumerate(names)}
with Staging([Output(key, key, "table") for key in outputs], outputs, print) as staging:
    for key, name in outputs.items():
        staging.path(key).write_text(f"new {name}")
    print("staged", flush=True)
    sys.stdin.read()
    staging.publish()
"""


def contents(pattern="*/*"):
    return {path.as_posix(): path.read_text() for path in Path().glob(pattern) if path.is_file()}


def hidden():
    return list(Path().rglob(".urban-growth-*"))


def publisher(dies_after):
    words = [sys.executable, "-c", PUBLISHER, str(dies_after), *NEW]
    return subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def kill_while_publishing(moves):
    with publisher(moves) as process:
        process.communicate()
    assert process.returncode == 9


def age(folder, days):
    for path in (*folder.iterdir(), folder):
        os.utime(path, (time.time() - days * 86_400,) * 2)


@pytest.fixture
def earlier(work):
    for name, text in EARLIER.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text)


@pytest.fixture
def urban(work):
    return raster("town_2000.tif", town())


@pytest.fixture
def lock(monkeypatch):
    """Open a file as another program would. Windows then refuses to rename it, and other systems are made to."""
    held, replace = [], os.replace

    def refusing(source, destination):
        if {Path(source).resolve(), Path(destination).resolve()} & {Path(file.name).resolve() for file in held}:
            raise PermissionError(13, "Access is denied")
        replace(source, destination)

    if os.name != "nt":
        monkeypatch.setattr(os, "replace", refusing)
    yield lambda name: held.append(Path(name).open("rb"))  # noqa: SIM115
    for file in held:
        file.close()


@pytest.mark.parametrize("locked", ["a/p.tif", "a/r.tif.ovr", "b/s.csv"])
def test_a_locked_file_is_named_and_both_sets_survive(urban, lock, locked):
    outputs = {"probability": "a/p.tif", "result": "a/r.tif", "statistics": "b/s.csv"}
    urban_growth.sleuth(urban=urban, runs=2, **outputs)
    Path("a/r.tif.ovr").write_text("pyramids")
    before = {path: path.read_bytes() for path in Path().glob("*/*")}
    lock(locked)
    with pytest.raises(UserError) as raised:
        urban_growth.sleuth(urban=urban, runs=2, end_year=2060, year="a/y.tif", **outputs)
    assert {path: path.read_bytes() for path in Path().glob("*/*") if path.is_file()} == before
    maps, tables = (Path(folder, "urban-growth-new-outputs-1").absolute() for folder in "ab")
    assert all(str(path) in str(raised.value) for path in (Path(locked).absolute(), maps, tables))
    assert read(maps / "y.tif").max() > 2050 and "2060" in (tables / "s.csv").read_text()
    assert len(os.listdir(maps)) == 6 and hidden() == []


def test_a_folder_in_an_outputs_place_is_not_deleted(work):
    Path("demo/dem.tif").mkdir(parents=True)
    Path("demo/dem.tif/mine").write_text("mine")
    with pytest.raises(UserError, match=r"dem\.tif cannot be replaced \(it is a folder\)"):
        urban_growth.demo(output_folder="demo")
    assert Path("demo/dem.tif/mine").read_text() == "mine"


@pytest.mark.parametrize("folder", ["a", "b"])
@pytest.mark.parametrize("moves", range(1, MOVES + 1))
def test_a_kill_while_publishing_is_put_right_from_either_folder(earlier, work, moves, folder):
    kill_while_publishing(moves)
    warnings = []
    clear_leftovers(work / folder, warnings.append)
    assert contents() == (NEW if moves == MOVES else EARLIER) and hidden() == []
    if moves < MOVES:
        assert sorted(contents("*/urban-growth-new-outputs-1/*").values()) == sorted(NEW.values())
        assert "urban-growth-new-outputs-1" in warnings[0]


def test_a_rollback_does_not_undo_later_work(earlier, work):
    kill_while_publishing(len(EARLIER) + 1)
    Path("a/one.csv").write_text("written since")
    clear_leftovers(work / "a", print)
    assert Path("a/one.csv").read_text() == "written since" and hidden() == []
    assert sorted(contents("*/urban-growth-old-outputs-1/*").values()) == sorted(EARLIER.values())


def test_a_rollback_that_is_blocked_waits_for_a_later_run(earlier, work, lock):
    kill_while_publishing(len(EARLIER) + 1)
    lock("a/one.csv")
    clear_leftovers(work / "a", print)
    assert sorted(contents("*/.urban-growth-*/old/*").values()) == sorted(EARLIER.values())


def test_a_live_runs_stage_is_left_alone_however_old(earlier, work):
    with publisher(0) as process:
        assert process.stdout.readline() == "staged\n"
        for stage in hidden():
            age(stage, 30)
        clear_leftovers(work / "a", print)
        process.communicate()
    assert process.returncode == 0 and contents() == NEW and hidden() == []


def test_a_stage_is_cleared_though_its_process_number_is_in_use(urban, work):
    Stage.create(work).release()
    assert hidden()
    urban_growth.sleuth(urban=urban, runs=1, statistics="s.csv")
    assert hidden() == []


def test_stages_of_other_hosts_and_of_the_first_release_are_cleared_once_old(work, monkeypatch):
    with monkeypatch.context() as elsewhere:
        elsewhere.setattr(stages, "_HERE", ".urban-growth-abcdef-")
        Stage.create(work).release()
    for name in (f"{stages._HERE}{os.getpid()}-k3j2h1g0", ".urban-growth-k3j2h1g0"):
        Path(name).mkdir()
        Path(name, "2030.png").touch()
    for days, left in ((2, 3), (8, 0)):
        for stage in hidden():
            age(stage, days)
        clear_leftovers(work, print)
        assert len(hidden()) == left


@pytest.mark.skipif(os.name == "nt", reason="the mode stands in for Windows' access list")
def test_a_stage_is_as_open_as_any_new_folder(work):
    stage = Stage.create(work)
    Path("plain").mkdir()
    assert len({stat.S_IMODE(path.stat().st_mode) for path in (stage.path, stage.new, Path("plain"))}) == 1
    stage.remove()
