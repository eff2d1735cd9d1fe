"""The installer without QGIS, so that it can run under any Python, Windows' too."""

import json
import os
import platform
import re
import shutil
import subprocess
import sys
import tarfile
from dataclasses import replace
from pathlib import Path

import pytest
from maps import ROOT

from urban_growth.processing.environment import installer, interpreter, pins, requirements, self_test, sources, uv
from urban_growth.processing.environment.child import Child, Task
from urban_growth.processing.environment.host import Failure
from urban_growth.processing.environment.interpreter import VERSION, Python, worker_python

pytestmark = pytest.mark.slow

OWN = pins.Pins.read(pins.FOLDER / f"{VERSION}.txt")
PYTHONS = [f"3.{minor}" for minor in range(9, 16)]


class Log:
    def __init__(self):
        self.said, self.progress = [], []
        self.pushInfo = self.setProgressText = self.said.append
        self.setProgress = self.progress.append

    def isCanceled(self):
        return False


@pytest.fixture
def home(tmp_path, monkeypatch):
    """The plugin's folder, in a QGIS whose numba does not load."""
    (tmp_path / "qgis").mkdir()
    (tmp_path / "qgis" / "numba.py").write_text("raise ImportError('built for another numpy')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "qgis"))
    monkeypatch.setenv("UV_PYTHON_INSTALL_MIRROR", tmp_path.as_uri())
    monkeypatch.delenv("URBAN_GROWTH_PYTHON", raising=False)
    (tmp_path / "a profile é").mkdir()
    return tmp_path / "a profile é"


def repair(home, folder):
    log = Log()
    return installer.repair(home, {}, lambda: sources.Folder(folder), log), log


@pytest.mark.parametrize("system", pins.WHEEL_TAGS)
@pytest.mark.parametrize("python", [*PYTHONS, "3.99"])
def test_every_python_on_every_platform_has_a_set_of_pins(python, system):
    (first, standalone), *_ = pins.routes(python, system)
    assert set(requirements.REQUIRED) <= set(first.lines) and 100 < first.megabytes[system] < 400
    assert standalone == (system.startswith("macos") or python == "3.99" or (python, system) == ("3.9", "linux-arm64"))
    assert first.python == (pins.STANDALONE if standalone else python)


def test_the_pins_are_exact_and_hashed_and_name_no_host():
    for one in pins.all_pins():
        assert all(re.fullmatch(r"\S+==[\w.]+( --hash=sha256:\w{64})+", line) for line in one.lines.values())
        assert "/" not in one.file.read_text(encoding="utf-8")
    assert len({one.version("uv") for one in pins.all_pins()}) == 1


@pytest.mark.install
@pytest.mark.skipif(bool(os.environ.get("URBAN_GROWTH_TEST_WHEELS")), reason="there is no package index here")
def test_the_pinned_wheels_exist_on_every_platform():
    done = subprocess.run([sys.executable, ROOT / "scripts" / "pins.py", "check"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert all(system in done.stdout for system in pins.WHEEL_TAGS)


def test_uv_is_not_held_to_the_certificates_of_osgeo4w(monkeypatch, tmp_path):
    """With either variable, it would distrust the system's authorities."""
    monkeypatch.setenv("OSGEO4W_ROOT", str(tmp_path / "QGIS"))
    monkeypatch.setenv("SSL_CERT_DIR", str(tmp_path / "QGIS" / "apps" / "openssl" / "certs"))
    program = uv.Uv.__new__(uv.Uv)
    program._source, program._scratch, program._feedback, program._program = (
        sources.Folder(tmp_path),
        tmp_path,
        Log(),
        "",
    )
    script = "import os; print([name for name in os.environ if name.startswith('SSL_CERT')])"
    monkeypatch.setattr(uv, "Child", lambda _, *more: Child([sys.executable, "-c", script], *more))
    for bundle, kept in (("QGIS/bin/curl-ca-bundle.crt", []), ("QGIS own/company.pem", ["SSL_CERT_FILE"])):
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / bundle))
        assert list(program.run(Python("python"))) == [str(kept)]


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows looks for DLLs")
def test_sqlite_is_found_where_osgeo4w_keeps_it(tmp_path):
    import _sqlite3

    (tmp_path / "bin").mkdir()
    shutil.copy(_sqlite3.__file__, tmp_path)
    shutil.copy(Path(_sqlite3.__file__).with_name("sqlite3.dll"), tmp_path / "bin")
    script = "from urban_growth.core.framework.process import set_up_process as go; go(); import sqlite3"
    for root, code in (("", 1), (str(tmp_path), 0)):
        variables = {**os.environ, "PYTHONPATH": str(tmp_path), "OSGEO4W_ROOT": root}
        assert subprocess.run([sys.executable, "-c", script], env=variables, capture_output=True).returncode == code


def test_the_worker_inherits_nothing_harmful(monkeypatch):
    always = ["PYTHONEXECUTABLE", "PYTHONSTARTUP", "MPLBACKEND"]
    from_qgis = ["PYTHONHOME", "PYTHONPATH", "PROJ_LIB", "PROJ_DATA", "GDAL_DATA", "GDAL_DRIVER_PATH"]
    libraries, others = ["LD_LIBRARY_PATH", "DYLD_FRAMEWORK_PATH"], ["URBAN_GROWTH_MODELS", "HTTPS_PROXY"]
    for name in always + from_qgis + libraries + others:
        monkeypatch.setenv(name, "set")

    def inherited(**kind):
        return {name for name, value in Python("python", **kind).variables().items() if value == "set"}

    assert inherited() == {*from_qgis, *libraries, *others}
    assert inherited(private=True) == {*libraries, *others}
    assert inherited(private=True, standalone=True) == set(others)


@pytest.mark.parametrize(
    ("target", "package"),
    [
        ("rasterio.vrt.WarpedVRT", "rasterio"),
        ("geopandas.GeoDataFrame.to_file", "geopandas"),
        ("numba.njit", "numba"),
        ("sklearn.linear_model.LogisticRegression.fit", "scikit-learn"),
        ("matplotlib.figure.Figure.savefig", "matplotlib"),
    ],
)
def test_the_self_test_names_a_package_that_imports_and_does_not_work(target, package, monkeypatch):
    assert self_test.broken() == {}
    monkeypatch.setattr(target, None)
    assert self_test.broken() == {package: f"a working {package} ('NoneType' object is not callable)"}


def test_pips_settings_are_read_without_pip(tmp_path, monkeypatch):
    (tmp_path / "pip.ini").write_text("[global]\nindex-url = http://127.0.0.1/a%20b\n[install]\nno_index = yes\n")
    monkeypatch.setenv("PIP_CONFIG_FILE", str(tmp_path / "pip.ini"))
    monkeypatch.setenv("PIP_FIND_LINKS", tmp_path.as_uri())
    for name in ("PIP_INDEX_URL", "UV_DEFAULT_INDEX", "PIP_NO_INDEX"):
        monkeypatch.delenv(name, raising=False)
    assert sources.index_address(sources.pip_settings()) == "http://127.0.0.1/a%20b"
    assert sources.offline_folder("", sources.pip_settings()) == sources.Folder(tmp_path.resolve())
    assert sources.offline_folder("", {"find-links": str(tmp_path)}) is None


def test_a_broken_folder_of_the_first_release_goes_if_qgis_own_packages_work(home, monkeypatch):
    monkeypatch.delenv("PYTHONPATH")
    (home.parent / "qgis").rename(home / f"packages-{VERSION}")
    assert list(installer.find_lacking(worker_python(home), Log())) == ["numba"]
    assert repair(home, home)[0] == []
    assert worker_python(home).folder is None and [one.name for one in home.iterdir()] == ["compiled"]


@pytest.mark.install
def test_a_private_environment_is_installed_from_a_folder_of_wheels(home, wheels, monkeypatch):
    for leftover in (f"packages-{VERSION}", "environment-3", "unfinished"):
        (home / leftover / "something").mkdir(parents=True)
    monkeypatch.setenv("PROJ_DATA", str(home))
    installed, log = repair(home, wheels(OWN.file))
    python = worker_python(home)
    assert f"numba {OWN.version('numba')}" in installed and log.progress == sorted(log.progress)
    assert {one.name for one in home.iterdir()} == {python.folder.name, "compiled"}
    assert Task(python, "survey", stamp=installer.stamp_in(home)).outcome(Log()) == {"lacking": {}, "warm": True}
    code = "import sys, json; print(json.dumps([one for one in sys.path if 'packages' in one or 'qgis' in one]))"
    seen = subprocess.run([python.executable, "-c", code], env=python.variables(), capture_output=True, check=True)
    assert [Path(one) for one in json.loads(seen.stdout)] == [Path(python.package_folders()[-1])]
    shutil.rmtree(Path(python.package_folders()[-1], "llvmlite"))
    with pytest.raises(Failure, match=r"a working numba \(No module named 'llvmlite'\).*Install Python Packages"):
        Task(python, "run", tool="demo", arguments={"OUTPUT_FOLDER": str(home / "demo")}, fatal=[]).outcome(Log())
    configuration = python.folder / "venv" / "pyvenv.cfg"
    configuration.write_text(configuration.read_text(encoding="utf-8").replace("home = ", "home = gone"), "utf-8")
    assert worker_python(home).folder is None


@pytest.mark.install
@pytest.mark.parametrize("package", ["uv", "affine"])
def test_a_wheel_that_is_not_the_tested_one_is_refused(package, home, wheels, tmp_path):
    folder = Path(shutil.copytree(wheels(OWN.file), tmp_path / "wheels"))
    (wheel,) = folder.glob(f"{package}-*")
    content = wheel.read_bytes()
    wheel.write_bytes(content[:-2] + b"\x01\x00x")  # still a sound archive, but with a comment
    with pytest.raises(Failure, match=r"(?s)Nothing was installed.*(not the one that was tested|Hash mismatch)"):
        repair(home, folder)
    assert list(home.iterdir()) == []


@pytest.mark.install
@pytest.mark.skipif(sys.platform != "linux", reason="the stand-in for a standalone Python is a shell script")
def test_a_standalone_python_is_used_where_qgis_own_does_not_run(home, wheels, tmp_path, monkeypatch):
    """uv's list of downloads has one entry, an archive in the mirror folder that leads to the tests' Python."""
    base, tree = Path(os.path.realpath(sys.executable)), tmp_path / "python"
    (tree / "bin").mkdir(parents=True)
    (tree / "lib" / f"python{VERSION}").mkdir(parents=True)
    (tree / "lib" / f"python{VERSION}" / "_sysconfigdata__linux.py").write_text(
        "# system configuration generated and used by the sysconfig module\nbuild_time_vars = {}\n"
    )
    (tree / "bin" / f"python{VERSION}").write_text(f'#!/bin/sh\nexec "{base}" "$@"\n')
    (tree / "bin" / f"python{VERSION}").chmod(0o755)
    (tmp_path / "1").mkdir()
    with tarfile.open(tmp_path / "1" / "python.tar.gz", "w:gz") as archive:
        archive.add(tree, "python")
    entry = {"name": "cpython", "arch": {"family": platform.machine(), "variant": None}, "os": "linux", "libc": "gnu"}
    mirrored = "https://github.com/astral-sh/python-build-standalone/releases/download"  # uv swaps it for the mirror
    entry.update(zip(("major", "minor", "patch"), sys.version_info), url=f"{mirrored}/1/python.tar.gz")
    (tmp_path / "downloads.json").write_text(json.dumps({"python": {**entry, "prerelease": "", "variant": None}}))
    monkeypatch.setenv("UV_PYTHON_DOWNLOADS_JSON_URL", str(tmp_path / "downloads.json"))
    monkeypatch.setattr(pins, "STANDALONE", VERSION)
    monkeypatch.setattr(installer, "qgis_python", lambda: replace(interpreter.qgis_python(), executable="/bin/false"))
    _, log = repair(home, wheels(OWN.file))
    assert any(line.startswith("QGIS's Python failed") for line in log.said)
    assert worker_python(home).standalone
