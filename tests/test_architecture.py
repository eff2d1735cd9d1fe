import ast
import configparser
import re
import shutil
import subprocess
import sys

import pytest
from maps import ROOT

import urban_growth

SOURCES = [file for folder in ("core", "processing", "ui") for file in (ROOT / folder).rglob("*.py")] + list(
    ROOT.glob("*.py")
)


def imports(file):
    """Absolute names, ours without the package's."""
    package = file.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from (".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names)


@pytest.mark.parametrize(
    ("files", "forbidden"),
    [
        ("core/", r"qgis|PyQt|osgeo|ui\.|processing\.|cli|api|plugin"),
        ("core/(?!io/)", r"rasterio|geopandas|fiona|pyogrio|shapely"),
        ("core/(models|analysis|calibration|forecasting)/", r"core\.(io|jobs?|report|tools)\b|matplotlib|pyproj"),
        ("core/(io|report)/", r"core\.(jobs|tools)\b"),
        (
            "(ui/|processing/(?!environment/self_test)|cli|api|plugin)",
            r"core\.(io|jobs|models|analysis|calibration|forecasting|report)\b|numba|rasterio|geopandas|PyQt\d",
        ),
        ("(?!processing/worker)", r"urban_growth|pickle"),
    ],
)
def test_imports_point_inward(files, forbidden):
    chosen = [file for file in SOURCES if re.match(files, file.relative_to(ROOT).as_posix())]
    assert chosen
    assert [(file.name, name) for file in chosen for name in imports(file) if re.match(forbidden, name)] == []


def test_declarations_need_only_the_standard_library(tmp_path):
    shutil.copytree(ROOT / "core", tmp_path / "some-folder" / "core", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "__init__.py", tmp_path / "some-folder")
    code = "import importlib; print(len(importlib.import_module('some-folder.core.tools').catalogue()))"
    done = subprocess.run([sys.executable, "-S", "-c", code], cwd=tmp_path, capture_output=True, text=True)
    assert int(done.stdout or 0) >= 3, done.stderr


def test_every_package_is_installed_and_the_versions_agree():
    listed = set(re.findall(r'"urban_growth\.([a-z_.]+)",', (ROOT / "pyproject.toml").read_text()))
    assert listed == {".".join(file.relative_to(ROOT).parts[:-1]) for file in SOURCES} - {""}
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["version"] == urban_growth.__version__
