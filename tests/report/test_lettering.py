import io

import pytest

from urban_growth.core.report import lettering
from urban_growth.core.report.charts import panels


def bars(monkeypatch, families, *names):
    monkeypatch.setattr(lettering, "system_families", lambda: families)
    lettering._fonts_for.cache_clear()
    figure, (ax,) = panels()
    ax.barh(range(len(names)), 1, label=f"First: {names[0]}")
    ax.set_yticks(range(len(names)), names)
    ax.legend()
    found = lettering.make_legible(figure)
    lettering._fonts_for.cache_clear()
    figure.savefig(io.BytesIO(), format="png")
    return found, [text.get_text() for text in (*ax.get_yticklabels(), *ax.get_legend().get_texts())]


@pytest.mark.filterwarnings("error:Glyph")
def test_names_that_no_font_has_are_numbered(monkeypatch):
    found, shown = bars(monkeypatch, [], "朝阳区", "Köln", "강남 구")
    assert shown == ["[1]", "Köln", "[2]", "First: [1]"] and found.key == "Names: [1] 朝阳区; [2] 강남 구."


@pytest.mark.filterwarnings("error:Glyph")
def test_another_font_gives_the_letters(monkeypatch):
    """Of the fonts that come with matplotlib, only STIX has this Japanese letter."""
    assert bars(monkeypatch, ["STIXGeneral"], "の") == ((True, ""), ["の", "First: の"])


def test_other_figures_are_left_alone(monkeypatch):
    assert bars(monkeypatch, [], "Łódź km²", "Юг")[0] == (False, "")
