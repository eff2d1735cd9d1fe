"""Every dialog, in a QGIS set to a language for which the test makes a translation of three texts."""

import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from maps import ROOT, raster, read, town

from urban_growth.core.framework.parameters import Layer
from urban_growth.core.tools import catalogue

pytestmark = pytest.mark.qgis

GERMAN = {"Make a demo region": "Beispielregion", "Growth Over Time": "Wachstum über die Zeit", "km²": "qkm"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("dialogs")


@pytest.fixture(scope="module")
def seen(qgis, folder):
    texts = folder / "urban_growth_de.ts"
    subprocess.run([sys.executable, ROOT / "scripts" / "translations.py", "--folder", folder, "de"], check=True)
    tree = ElementTree.parse(texts)
    for message in tree.iter("message"):
        message.find("translation").text = GERMAN.get(message.findtext("source"))
    tree.write(qgis.plugin / "i18n" / texts.name, encoding="utf-8")
    return qgis.desktop("dialogs.py", options=["--lang", "de"], town=raster(folder / "town.tif", town()), folder=folder)


@pytest.mark.parametrize("tool", catalogue().values(), ids=lambda tool: tool.name)
def test_an_untouched_dialog_gives_the_declared_defaults_and_explains_them(seen, tool):
    dialog = seen["tools"][tool.name]
    assert dialog["icon"] and tool.citation in dialog["help"]
    assert [item.name for item in (*tool.parameters, *tool.outputs) if item.help not in dialog["help"]] == []
    settings = [p for p in tool.parameters if not isinstance(p, Layer) and not p.required]
    for values in (dialog["values"], dialog["batch"]):
        assert {p.name: p.check(values.get(p.name)) for p in settings} == {p.name: p.check(None) for p in settings}


@pytest.mark.parametrize("tool", catalogue().values(), ids=lambda tool: tool.name)
def test_a_dialog_shows_little_at_first_and_the_study_area_among_it(seen, tool):
    inputs, outputs = ([item.name for item in items if not item.advanced] for items in (tool.parameters, tool.outputs))
    assert sorted(seen["tools"][tool.name]["first"]) == sorted(inputs + outputs)
    assert len(inputs) <= 14 and len(outputs) <= 6
    assert ("AREA" in inputs) == ("AREA" in tool.titles)


def test_fields_are_offered_from_the_layers_and_a_typed_name_is_kept(seen):
    assert seen["fields"] == {
        "raster": [],
        "several": ["floors", "use", "owner"],
        "one": ["floors", "use"],
        "typed": "floors,levels",
        "picked": "floors",
        "listed": ["use", "owner"],
    }


def test_help_opens_the_tools_part_of_the_manual(seen, qgis):
    page = qgis.plugin / "help" / "tools.html"
    if not page.is_file():
        pytest.skip("This ZIP was built without the manual")
    for name in catalogue():
        assert seen["tools"][name]["page"] == f"{page.resolve().as_uri()}#{name}"
        assert f'id="{name}"' in page.read_text(encoding="utf-8")


def test_a_batch_runs_each_row_into_a_group_of_its_own(seen, folder):
    assert seen["complaints"] == []
    assert np.count_nonzero(read(folder / "90.tif") == 2) > np.count_nonzero(read(folder / "10.tif") == 2)
    assert seen["groups"] == {name: ["SLEUTH result 2040"] for name in ("SLEUTH 2020-2040", "SLEUTH 2020-2040 (2)")}


def test_a_translation_reaches_the_declarations_and_the_menu(seen):
    assert seen["tools"]["demo"]["title"] == "Beispielregion" and "Wachstum über die Zeit" in seen["menu"]
    assert "New urban area (qkm)" in seen["tools"]["sleuth"]["help"]
