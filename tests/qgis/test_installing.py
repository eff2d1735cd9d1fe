"""A QGIS whose own Python has no numba."""

import subprocess
import sys
from pathlib import Path

import pytest
from maps import ROOT, raster, town
from package_index import index_behind_a_proxy
from qgis_host import SYSTEM_PATH, Qgis

from urban_growth.core.tools import catalogue
from urban_growth.processing.environment import pins

pytestmark = pytest.mark.qgis


@pytest.fixture(scope="module")
def without_numba(real_qgis, tmp_path_factory):
    """Variables that swap each folder of packages for one that links to all of it but numba and llvmlite."""
    folder, swaps = tmp_path_factory.mktemp("site"), {}
    code = "import sys; print(*filter(None, sys.path), sep='\\n')"
    paths = subprocess.run(["python3", "-c", code], env={"PATH": SYSTEM_PATH}, capture_output=True, text=True).stdout
    for index, site in enumerate(path for path in paths.splitlines() if Path(path, "numba").is_dir()):
        swaps[site] = str(folder / str(index))
        Path(swaps[site]).mkdir()
        for entry in Path(site).iterdir():
            if not entry.name.startswith(("numba", "llvmlite")):
                Path(swaps[site], entry.name).symlink_to(entry)
    (folder / "sitecustomize.py").write_text(f"import sys\nsys.path[:] = [{swaps}.get(p, p) for p in sys.path]\n")
    return {"PYTHONPATH": str(folder)}


@pytest.fixture(scope="module")
def lacking(without_numba, tmp_path_factory):
    return Qgis(tmp_path_factory.mktemp("lacking"), **without_numba)


def test_a_tool_says_what_is_missing_and_what_to_run(lacking, work):
    done = lacking.attempt("demo", OUTPUT_FOLDER=work / "demo")
    said = done.stdout + done.stderr
    assert done.returncode == 1 and "Traceback" not in said and not (work / "demo").exists()
    assert "that QGIS lacks: numba" in said and "qgis_process run urbangrowth:install_packages" in said


def test_a_failed_installation_says_what_to_do_and_leaves_nothing(lacking, work):
    with index_behind_a_proxy(work) as (index, _):
        attempts = {
            "holds every wheel that": lacking.varied(PIP_NO_INDEX=1, PIP_FIND_LINKS=work).attempt("install_packages"),
            "there is no folder of wheels": lacking.attempt("install_packages", WHEELS=work / "absent"),
            "Check the network, and the proxy": lacking.varied(PIP_INDEX_URL=index).attempt("install_packages"),
        }
    for advice, done in attempts.items():
        said = done.stdout + done.stderr
        assert done.returncode == 1 and "Traceback" not in said and advice in said
    assert list((lacking.profile / "urban_growth").iterdir()) == []


def test_packages_that_import_and_do_not_work_are_found_in_the_background(qgis, work):
    (work / "sitecustomize.py").write_text("import rasterio\nrasterio.open = None\n")
    python = work / "python"
    python.write_text(f'#!/bin/sh\nPYTHONPATH="{work}" exec "{sys.executable}" "$@"\n')
    python.chmod(0o755)
    seen = Qgis(work / "qgis", URBAN_GROWTH_PYTHON=str(python)).desktop("broken_packages.py")
    assert "a working rasterio ('NoneType' object is not callable)" in seen["offer"]
    assert "Repair the Python that URBAN_GROWTH_PYTHON names" in seen["log"] and "Traceback" not in seen["log"]


@pytest.mark.install
def test_from_the_zip_to_a_first_run_in_the_desktop_behind_a_proxy(without_numba, wheels, work):
    code = "import sys; print(*sys.version_info[:2], sep='.', end='')"
    version = subprocess.run(["python3", "-c", code], env={"PATH": SYSTEM_PATH}, capture_output=True, text=True).stdout
    with index_behind_a_proxy(wheels(pins.FOLDER / f"{version}.txt")) as (index, proxy):
        variables = {"URBAN_GROWTH_MODELS": str(ROOT / "examples"), "PIP_INDEX_URL": index, **without_numba}
        qgis = Qgis(work / "clean", install=False, **variables)
        with open(qgis.profile / "QGIS" / "QGIS3.ini", "a") as settings:
            settings.write(proxy)
        seen = qgis.desktop("installing.py", zip_file=qgis.zip, town=raster(work / "town.tif", town()))
    assert seen["before"] == [] and set(seen["listed"]) > set(catalogue())
    assert len(seen["offer"]) == 1 and seen["offer"][0].startswith(
        "The tools need Python packages that QGIS lacks: numba"
    )
    assert "Install Python Packages" in seen["error"] and "Traceback" not in seen["error"]
    assert seen["unasked"] == [] and seen["cancelled"] == ["Cancelled. Nothing was installed.", []]
    assert seen["status"].startswith("The tools are ready"), seen["log"]
    assert len(seen["progress"]) > 5 and seen["progress"] == sorted(seen["progress"])
    assert not any("lacks" in message for message in seen["after"] + seen["last"])
    assert "infill" in set(seen["models"]) - set(seen["listed"])
    assert seen["built"] == seen["built_again"] == 30 and seen["imported"] == []
    assert (
        seen["loaded"] == seen["reloaded"] == {"algorithms": len(seen["models"]), "menus": 1, "buttons": 2, "panels": 1}
    )
    assert set(seen["unloaded"].values()) == {0}
