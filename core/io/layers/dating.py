"""Which year each layer shows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...framework.errors import UserError


def parse_years(text: str, label: str, gaps: bool = False) -> list[Any]:
    """Text such as "1990, 2000" as a list. With `gaps`, an empty entry or a dash is None."""
    years: list[int | None] = []
    for word in re.split(r"\s*[,;]\s*|\s+", text.strip() if gaps else text.strip(",; ")):
        if gaps and word in ("", "-"):
            years.append(None)
        elif re.fullmatch(r"\d{1,4}(\.0*)?", word):
            years.append(int(float(word)))
        else:
            raise UserError(f"{label} holds {word!r}, which is not a year. Write it like 1990,2000,2010.")
    return years


def date_layers(layers: Sequence[Any], text: str | None, until: int | None = None) -> list[tuple[int, Any]]:
    """Year and layer of each urban map, oldest first, up to `until`. One year-built layer gives several maps."""
    years = parse_years(text, "Years (YEARS)") if text else None
    if len(layers) == 1 and layers[0].dates:
        dates = layers[0].dates
        years = years or _spread(dates if until is None else [*(year for year in dates if year < until), until])
        layers = [layers[0]] * len(years)
    elif years is None:
        years = [layer.year for layer in layers]
        if None in years:
            raise UserError(
                f"The year of {layers[years.index(None)].name} is not known. Give Years (YEARS), like 1990,2000,2010, "
                "or put the year in each layer's name. For polygons that each have a date, give Year-built field."
            )
    if len(years) != len(layers):
        raise UserError(f"Years (YEARS) lists {len(years)} years for {len(layers)} urban layers. Give one for each.")
    dated = sorted(zip(years, layers), key=lambda pair: pair[0])
    for (year, one), (next_year, other) in zip(dated, dated[1:]):
        if year == next_year:
            raise UserError(f"{one.name} and {other.name} are both dated {year}. Give each its own in Years (YEARS).")
    if until is not None and until not in years:
        raise UserError(
            f"Start year (START_YEAR) is {until}, and the urban maps are of {', '.join(map(str, sorted(years)))}. "
            "Choose one of those, or clear it to start from the last."
        )
    return [pair for pair in dated if until is None or pair[0] <= until]


def _spread(dates: Sequence[int], most: int = 12) -> list[int]:
    """All the dates of a year-built layer, or of very many, every fifth year back from the last."""
    if len(dates) <= most:
        return list(dates)
    return sorted(range(dates[-1], dates[0] - 1, -5 if dates[-1] - dates[0] >= 20 else -2)[: most // 2 + 1])
