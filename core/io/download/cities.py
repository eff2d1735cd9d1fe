"""The UN's table of the world's cities: where each is, and its people in each year."""

from __future__ import annotations

import hashlib
import io
import re
import zipfile
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ..tables.table import Header, find_table
from . import catalogue as known
from .cache import keep
from .http import Unavailable
from .store import Store

_NEEDED = {"city_name": "City_Name", "location": "Location", "longitude": "PWCent_Longitude"}
_NEEDED["latitude"] = "PWCent_Latitude"
_ALIASES = {
    **dict.fromkeys(("city", "name", "urban_agglomeration"), "city_name"),
    **dict.fromkeys(("country", "country_or_area"), "location"),
    **dict.fromkeys(("pwcent_longitude", "lon"), "longitude"),
    **dict.fromkeys(("pwcent_latitude", "lat"), "latitude"),
}
_TEXTS = ("city_name", "location", "iso2_code", "iso3_code", "city_code")
_MOST_PEOPLE = 2e8
"""A city with more shows that the table is not in thousands."""


@dataclass(frozen=True)
class ListedCity:
    name: str
    country: str
    iso2: str
    iso3: str
    code: str
    """The UN's number for it, which tells namesakes in one country apart."""
    longitude: float
    latitude: float
    years: Array
    people: Array
    """In each of the `years`, which are those in which it counts as a city."""

    def __str__(self) -> str:
        return f"{self.name}, {self.country}"

    def people_in(self, year: int) -> float:
        """Outside its years, those of the nearest."""
        return float(np.interp(year, self.years, self.people))


def read_cities(store: Store, feedback: Feedback) -> list[ListedCity]:
    """Every city of the table, which is downloaded once. The workbook is slow to read, so its columns are kept too."""
    tile = store.locate(known.CITIES_SITE, [known.CITIES_FILE], None)
    if tile is None:
        raise Unavailable(
            f"The UN's table of cities, {known.CITIES_FILE}, is not in {store.where}. Download it from "
            f"{known.CITIES_SITE} into a folder, and give that as Mirror (MIRROR)."
        )
    if tile.lacking_bytes:
        feedback.info(f"Downloading the UN's table of cities, {tile.lacking_bytes / 1e6:,.1f} MB.")
    store.fetch(tile, lambda count: None)
    kept = store.cache / f"cities-{hashlib.sha256(tile.path.read_bytes()).hexdigest()[:12]}.npz"
    with suppress(OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile), np.load(kept) as columns:
        return _cities(**{name: columns[name] for name in ("texts", "places", "years", "people")})
    feedback.info("Reading the UN's table of cities, which is slow only the first time.")
    try:
        columns = _columns(tile.path)
    except UserError as error:
        store.forget(tile)
        raise Unavailable(
            f"{error} The UN's table of cities should have the columns {', '.join(_NEEDED.values())}, and one for "
            "each year, in thousands. Without it, give the city's boundary or an extent."
        ) from None
    content = io.BytesIO()
    np.savez_compressed(content, **columns)
    with suppress(UserError):  # a folder of files needs no cache that can be written
        keep(kept, content.getvalue())
    return _cities(**columns)


def _year_columns(columns: list[str]) -> list[str]:
    return sorted(name for name in columns if re.fullmatch(r"(19|20|21)\d\d", name))


def _columns(path: Path) -> dict[str, Any]:
    header = Header(
        "names cities, their places and years",
        [lambda columns, _: set(_NEEDED) <= set(columns) and len(_year_columns(columns)) > 1],
        _ALIASES,
    )
    table = replace(find_table(str(path), header), decimal_mark=".")
    table = table.only([k for k, text in enumerate(table.cells("latitude")) if text])
    years = _year_columns(table.columns)
    people = 1000 * np.array([table.numbers(year, blanks=True) for year in years]).T
    if not 0 < np.nanmax(people, initial=0) < _MOST_PEOPLE:
        raise UserError(f"The numbers in {path.name} cannot be thousands of people.")
    return {
        "texts": np.array([table.cells(name) if name in table.columns else [""] * len(table) for name in _TEXTS]).T,
        "places": np.array([table.numbers(name) for name in ("longitude", "latitude")]).T,
        "years": np.array(years, int),
        "people": np.rint(people),
    }


def _cities(texts: Array, places: Array, years: Array, people: Array) -> list[ListedCity]:
    return [
        ListedCity(name, country, iso2, iso3, code, longitude, latitude, years[listed], own[listed])
        for (name, country, iso2, iso3, code), (longitude, latitude), own, listed in zip(
            texts.tolist(), places.tolist(), people, people > 0
        )
        if listed.any()
    ]
