import ast
import configparser
import functools
import graphlib
import re
import shutil
import subprocess
import sys
from collections import Counter

import pytest
from maps import ROOT

import urban_growth
from urban_growth.core.tools import built_in

SOURCES = [file for folder in ("core", "processing", "ui") for file in (ROOT / folder).rglob("*.py")] + list(
    ROOT.glob("*.py")
)


@functools.cache
def tree(file):
    return ast.parse(file.read_text(encoding="utf-8"))


@functools.cache
def imports(file):
    return list(_imports(file))


def _imports(file):
    """Absolute names, ours without the package's. Those that only a type checker follows are left out."""
    package = file.relative_to(ROOT).parts[:-1]
    body = [node for node in tree(file).body if getattr(getattr(node, "test", None), "id", "") != "TYPE_CHECKING"]
    for node in ast.walk(ast.Module(body, [])):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from (".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names)


SHARED_WITH_FRONT_ENDS = r"in_memory|outputs\.styles|themes\.(products|recognition|role_words)|raster\.value_rules"
SCIENCE = "models|analysis|calibration|forecasting|land_change|housing"


@pytest.mark.parametrize(
    ("files", "forbidden"),
    [
        ("core/", r"qgis|PyQt|osgeo|ui\.|processing\.|cli|api|plugin"),
        ("core/(?!io/)", r"rasterio|geopandas|fiona|pyogrio|shapely"),
        ("core/(?!tools/)", r"core\.tools\b"),
        (f"core/({SCIENCE}|compute|io|study)/", r"core\.framework\.(job|staging)\b|core\.report\b|matplotlib"),
        (f"core/({SCIENCE}|compute)/", r"core\.(io|study)\b|pyproj"),
        ("core/(?!(models|tools)/suitability/|forecasting/ranking_members|tools/calibrate/)", r".*\.suitability\."),
        ("core/tools/common/", r"core\.tools\.(?!common|find_model)"),
        (
            "(ui/|processing/(?!environment/self_test)|cli|api|plugin)",
            rf"core\.({SCIENCE}|compute|report|study|io\.(?!{SHARED_WITH_FRONT_ENDS}))"
            r"|numba|rasterio|geopandas|PyQt\d",
        ),
        (
            "(?!core/io/download/http)",
            r"requests|urllib3|httpx|aiohttp|http\.|ftplib|urllib\.request\.(?!url2pathname)",
        ),
        ("(?!core/io/download/|core/tools/get_data/)", r"core\.io\.download"),
        ("(?!processing/worker)", r"urban_growth|pickle"),
    ],
)
def test_imports_point_inward(files, forbidden):
    chosen = [file for file in SOURCES if re.match(files, file.relative_to(ROOT).as_posix())]
    assert chosen
    assert [(file.name, name) for file in chosen for name in imports(file) if re.match(forbidden, name)] == []


def dependencies():
    """Our modules that each of ours imports, at its top or in a function."""
    files = {".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): file for file in SOURCES}
    return {
        module: {name if name in files else name.rpartition(".")[0] for name in imports(file)} & set(files) - {module}
        for module, file in files.items()
    }


def test_no_modules_import_each_other():
    order = list(graphlib.TopologicalSorter(dependencies()).static_order())
    assert order.index("core.compute.executors") < order.index("core.compute.dask_cluster")


def test_what_the_panel_takes_from_the_core_needs_only_numpy():
    modules = "urban_growth.core.io.raster.value_rules, urban_growth.core.io.themes.recognition"
    code = f"import sys, {modules}; print(*{{name.partition('.')[0] for name in sys.modules}})"
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert "numpy" in loaded and not loaded & {"rasterio", "pyproj", "shapely", "geopandas", "scipy", "numba", "affine"}


def test_no_tools_import_each_other():
    folders = {}
    for module, needs in dependencies().items():
        owner, *others = (re.match(r"(?:core\.tools\.(\w+)\.)?", name)[1] for name in (module, *needs))
        if owner:
            folders.setdefault(owner, set()).update(set(others) - {owner, None})
    assert next(graphlib.TopologicalSorter(folders).static_order()) == "common"


def test_no_two_classes_share_a_name():
    names = Counter(node.name for file in SOURCES for node in ast.walk(tree(file)) if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_each_tool_is_one_folder():
    tools = built_in()
    folders = {file.parent.name for file in (ROOT / "core" / "tools").glob("*/__init__.py")}
    assert folders == {*tools, "common"}
    assert {tool.job.partition(":")[0] for tool in tools.values()} == {f"tools.{name}.run" for name in tools}
    assert {file.stem for file in (ROOT / "core").glob("*.py")} == {"__init__", "arrays", "grid", "landscape"}


def test_nothing_is_looked_up_by_a_name_in_capitals_and_no_model_is_asked_for_its_name():
    tools = built_in().values()
    declared = {item.name for tool in tools for item in (*tool.parameters, *tool.outputs, *tool.returns)}
    models = {tool.name for tool in tools if tool.model}
    found = []
    for file in (ROOT / "core").rglob("*.py"):
        own = set(file.relative_to(ROOT).parts)
        for node in ast.walk(tree(file)):
            if isinstance(node, ast.Subscript) and re.fullmatch(r"(self\.)?(job|values)", ast.unparse(node.value)):
                found += [(file, node.lineno)] * (getattr(node.slice, "value", None) in declared)
            elif isinstance(node, ast.Compare):
                texts = {one.value for one in (node.left, *node.comparators) if isinstance(one, ast.Constant)}
                found += [(file, node.lineno)] * bool(texts & (models - own))
    assert found == []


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
