import configparser
import json
import re
import shutil
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import pytest
import scipy
from maps import ROOT
from qgis_host import build_zip

from urban_growth.processing.environment import requirements

pytestmark = pytest.mark.slow


def test_the_zip_meets_the_plugin_repositorys_rules(tmp_path):
    path = build_zip(tmp_path)
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        code = "".join(archive.read(name).decode() for name in names if name.endswith(".py"))
    assert path.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"urban_growth"}
    assert {f"urban_growth/{name}" for name in ("metadata.txt", "__init__.py", "LICENSE")} <= set(names)
    assert [
        name for name in names if "/." in name or "__pycache__" in name or name.endswith((".pyc", ".so", ".nbi"))
    ] == []
    assert [word for word in ("shell=True", "import pickle", " exec(", " eval(") if word in code] == []


def test_the_zip_holds_what_the_desktop_needs(tmp_path):
    with zipfile.ZipFile(build_zip(tmp_path)) as archive:
        names = {name.removeprefix("urban_growth/") for name in archive.namelist()}
        metadata = configparser.ConfigParser(interpolation=None)
        metadata.read_string(archive.read("urban_growth/metadata.txt").decode())
    general = metadata["general"]
    assert {general["icon"], "processing/models/green_belt_scenario.model3", "core/report/page.html"} <= names
    assert {"processing/environment/pins/3.12.txt", "processing/environment/index.txt"} <= names
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert [name for name in requirements.REQUIRED if name not in general["about"].lower()] == []


def test_the_installer_asks_for_the_packages_dependencies_but_the_commands():
    listed = re.search(r"^dependencies = \[(.*?)^\]", (ROOT / "pyproject.toml").read_text(), re.S | re.M)[1]
    wanted = [item for item in re.findall('"(.+)"', listed) if not item.startswith(("click", "tqdm"))]
    assert sorted(requirements.specifiers()) == sorted(wanted)


def test_a_package_that_is_too_old_is_lacking(monkeypatch):
    assert requirements.lacking() == {}
    monkeypatch.setitem(requirements.REQUIRED, "scipy", ("1.100", "scipy"))
    assert requirements.lacking() == {"scipy": f"scipy 1.100 or later (not {scipy.__version__})"}


@pytest.mark.parametrize(
    "pattern",
    [
        r"PyQt[56]|\.exec_\(|resources_rc|WidgetWrapper|QRegExp",
        r"\b(Qt|QEvent|QEventLoop|QPainter|QSizePolicy|QComboBox|QDialogButtonBox|QLockFile|Qgis|QgsProcessing"
        r"|QgsUnitTypes|QgsWkbTypes|QgsProcessingParameter\w+)\.(?!SourceType|AlignmentFlag|GeometryType|DistanceUnit)[A-Z]\w*\b(?!\.)",
    ],
    ids=["only in Qt 5", "unscoped enum"],
)
def test_the_code_follows_the_rules_for_qgis_4(pattern):
    files = [ROOT / "plugin.py", *ROOT.glob("processing/**/*.py"), *ROOT.glob("ui/**/*.py")]
    code = {str(file): file.read_text(encoding="utf-8") for file in files}
    assert [(name, found[0]) for name, text in code.items() for found in re.finditer(pattern, text)] == []


def test_updating_a_translation_keeps_the_translators_work(tmp_path):
    file = tmp_path / "urban_growth_de.ts"
    done = {"Runs": "Läufe", "No longer said": "Veraltet"}
    messages = "".join(
        f"<message><source>{a}</source><translation>{b}</translation></message>" for a, b in done.items()
    )
    file.write_text(f"<TS><context><name>UrbanGrowth</name>{messages}</context></TS>", encoding="utf-8")
    subprocess.run([sys.executable, ROOT / "scripts" / "translations.py", "--folder", tmp_path], check=True)
    found = {one.findtext("source"): one.find("translation") for one in ElementTree.parse(file).iter("message")}
    assert (found["Runs"].text, found["Runs"].get("type")) == ("Läufe", None)
    assert found["No longer said"].get("type") == "vanished"
    new = ("km²", "Simulate", "Growth Over Time", "Selected features only", "Baseline against green belt")
    assert {found[text].get("type") for text in new} == {"unfinished"}


@pytest.mark.install
@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_copy_runs_outside_the_checkout(route, demo, work):
    def run(*arguments, **options):
        return subprocess.run(arguments, check=True, stdout=subprocess.PIPE, text=True, **options).stdout

    source = work / "some-checkout"
    shutil.copytree(
        ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist", "demo-output")
    )
    if route == "wheel":
        run(sys.executable, "-m", "build", "--outdir", "dist", source)  # by way of the source distribution
        (package,) = work.glob("dist/*.whl")
    else:
        for step in (["init"], ["add", "."], ["-c", "user.name=test", "-c", "user.email=", "commit", "-m", "test"]):
            run("git", *step, cwd=source)
        package = f"git+{source.as_uri()}"
    run(sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", "site", package)
    shutil.rmtree(source)
    environment = {"PYTHONPATH": str(work / "site"), "HOME": str(work)}
    assert run(sys.executable, "-c", "import urban_growth as u; print(u.__file__)", env=environment).startswith(
        str(work)
    )
    printed = run(
        sys.executable,
        "site/bin/urban-growth",
        "sleuth",
        "--urban",
        demo / "urban_2020.tif",
        "--roads",
        demo / "roads.gpkg",
        "--runs",
        "3",
        "--result",
        "r.tif",
        "--report",
        "r.html",
        "--json",
        env=environment,
    )
    assert json.loads(printed)["built_cells"] > 1000 and (work / "r.html").stat().st_size > 10_000
