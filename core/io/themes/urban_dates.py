"""Which year each layer shows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from typing import Any

from ...framework.errors import UserError
from ..raster.band import RasterBand
from .recognition import ask_for_dates, named_products
from .urban import output_of
from .urban_stack import UrbanLayer, UrbanSource, UrbanStack, at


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


def given_years(text: str | None) -> list[int]:
    return parse_years(text, "Years (YEARS)") if text else []


def date_layers(
    layers: Sequence[UrbanSource], text: str | None, until: int | None = None
) -> list[tuple[int, UrbanLayer]]:
    """Year and layer of each urban map, oldest first, up to `until`. A year-built layer or a stack gives several.

    Projections are left out, unless the years in `text` or `until` ask for them.
    """
    years, first = given_years(text), layers[0]
    if len(layers) == 1 and first.dates:
        dated = [(year, first) for year in years or _chosen_dates(first, until)]
    elif not years:
        dated = [(year, layer) for layer in layers for year in _own_dates(layer)]
        dated = dated if until is not None else _without_projections(dated)
    elif len(years) == len(layers):
        dated = list(zip(years, layers))
    else:
        raise UserError(f"Years (YEARS) lists {len(years)} years for {len(layers)} urban layers. Give one for each.")
    dated.sort(key=lambda pair: pair[0])
    for (year, one), (next_year, other) in zip(dated, dated[1:]):
        if year == next_year:
            raise UserError(f"{one.name} and {other.name} are both dated {year}. Give each its own in Years (YEARS).")
    if until is not None and until not in dict(dated):
        raise UserError(
            f"Start year (START_YEAR) is {until}, and the urban maps are of {', '.join(map(str, dict(dated)))}. "
            "Choose one of those, or clear it to start from the last."
        )
    return [(year, at(layer, year)) for year, layer in dated if until is None or year <= until]


def latest_year(layer: UrbanSource) -> int | None:
    """The year that a layer stands for when the user names none: its own, or its last that is no projection."""
    if not layer.dates and layer.year is None:
        return None
    return _without_projections([(year, layer) for year in layer.dates or _own_dates(layer)])[-1][0]


def _own_dates(layer: UrbanSource) -> list[int]:
    if isinstance(layer, UrbanStack):
        return layer.dates
    if layer.dates:
        raise UserError(
            f"{layer.name} is a whole history, {layer.dates[0]} to {layer.dates[-1]}, so give it alone. Maps of "
            "another product, such as WSF Evolution beside WSF Tracker, count urban land in another way, and the step "
            "between them would look like growth or loss. If the layers were made alike, give a year for each in "
            "Years (YEARS)."
        )
    if layer.year is None:
        raise UserError(
            f"The year of {layer.name} is not known. Give Years (YEARS), like 1990,2000,2010, "
            "or put the year in each layer's name. For polygons that each have a date, give Year-built field."
        )
    return [layer.year]


def _chosen_dates(layer: UrbanSource, until: int | None) -> list[int]:
    if until is None:
        dates = [year for year, _ in _without_projections([(year, layer) for year in layer.dates])]
    else:
        dates = [*(year for year in layer.dates if year < until), until]
    spread = _spread(dates)
    if isinstance(layer, UrbanStack) and not set(spread) <= set(dates):
        return dates[:: -(len(dates) // 7 + 1)]
    return spread


def _spread(dates: Sequence[int], most: int = 12) -> list[int]:
    """Thin a layer's dates: all if there are few, or else every fifth or second year back from the last."""
    if len(dates) <= most:
        return list(dates)
    return sorted(range(dates[-1], dates[0] - 1, -5 if dates[-1] - dates[0] >= 20 else -2)[: most // 2 + 1])


def _is_projection(year: int, source: UrbanSource) -> bool:
    """Whether a layer's map of a year is a projection. Our outputs never count, as the user knows what they are."""
    layer, dates = source.layer, source.dates
    if output_of(layer):
        return False
    firsts = [date.today().year + 1]
    products = named_products(layer.source, layer if isinstance(layer, RasterBand) else None)
    firsts += [product.projected_from for product in products if product.projected_from]
    if dates[-2:] == [2025, 2030] and not any(epoch % 5 for epoch in dates):
        firsts.append(2025)  # GHSL's epochs, under whatever name
    return year >= min(firsts)


def _without_projections(dated: list[tuple[int, UrbanSource]]) -> list[tuple[int, UrbanSource]]:
    """Drop the projections with a warning, but keep them if all are, as there is then nothing else to go on."""
    projected = [pair for pair in dated if _is_projection(*pair)]
    observed = [pair for pair in dated if pair not in projected]
    if projected:
        years = ", ".join(map(str, sorted({year for year, _ in projected})))
        names = ", ".join(dict.fromkeys(layer.name for _, layer in projected))
        outcome = (
            f"That is left out, and the last date is {max(year for year, _ in observed)}"
            if observed
            else "It is used all the same, as there is no other date"
        )
        feedback = dated[0][1].layer.feedback
        feedback.warn(
            f"What {names} shows for {years} cannot have been observed: dates after today, and GHSL's 2025 and 2030, "
            f"are projections. {outcome}. {ask_for_dates(feedback)}".strip()
        )
    return observed or dated
