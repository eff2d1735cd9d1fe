"""The shipped languages have every text that the code can show, with the same placeholders."""

import re
import runpy
from string import Formatter
from xml.etree import ElementTree

import pytest
from maps import ROOT

from urban_growth.core.tools import built_in

SCRIPT = runpy.run_path(str(ROOT / "scripts" / "translations.py"))


@pytest.fixture(scope="module")
def texts():
    return SCRIPT["all_texts"]()


def marks(text):
    """What a translation must keep: placeholders with their formats, parameters' codes and file patterns."""
    placeholders = [f"{{{name}:{form}}}" for _, name, form, _ in Formatter().parse(text) if name is not None]
    return sorted([*placeholders, *re.findall(r"\([A-Z_]{4,}\)|DRIVERS|\*\.\w+", text)])


@pytest.mark.parametrize("language", ["es", "fr", "pt", "zh"])
def test_no_text_or_placeholder_is_missing(language, texts):
    messages = ElementTree.parse(ROOT / "i18n" / f"urban_growth_{language}.ts").iter("message")
    found = {one.findtext("source"): one.findtext("translation") for one in messages}
    assert [text for text in texts if not found.get(text)] == [], "run `make translations`, and translate these"
    assert [text for text in texts if marks(found[text]) != marks(text)] == []
    assert [text for text in texts if found[text] == text and len(text.split()) > 4] == []


def test_the_texts_include_the_findings_and_every_tool_to_start_with(texts):
    first = [tool for tool in built_in().values() if tool.group == "Start here"]
    assert {item.label for tool in first for item in (*tool.parameters, *tool.outputs)} <= set(texts)
    assert "{layer} excludes nothing in the study area." in texts and "How far to trust this" in texts


def test_a_text_names_a_parameter_by_its_real_label(texts):
    titles = {title for tool in built_in().values() for title in tool.titles.values()}
    named = [(text, code) for text in texts for code in re.findall(r"\([A-Z_]{4,}\)", text)]
    named = [(text, code) for text, code in named if any(title.endswith(code) for title in titles)]
    wrong = [text for text, code in named if not any(one in text for one in titles if one.endswith(code))]
    assert len(named) > 30 and wrong == []
