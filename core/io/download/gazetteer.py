"""Finding a city by the name that a user typed, whatever its case, accents and punctuation."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator, Sequence

from ...framework.errors import UserError
from ..tables.choosing import folded
from .catalogue import CITIES_YEAR
from .cities import ListedCity

_MOST_LISTED, _MOST_SUGGESTED = 12, 5
_UNNAMED = "N/A"
_LETTERS = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ı": "i", "ħ": "h", "æ": "ae", "œ": "oe", "þ": "th"})
"""Those that Unicode does not write as a plain letter with an accent."""
_EVERYDAY = {
    "GBR": "uk;britain;great britain;england;scotland;wales",
    "USA": "united states;america",
    "RUS": "russia",
    "TUR": "turkey",
    "KOR": "south korea",
    "PRK": "north korea",
    "COD": "drc;dr congo",
    "CIV": "ivory coast",
    "LAO": "laos",
    "SYR": "syria",
    "CZE": "czech republic",
    "ARE": "uae",
    "BRA": "brasil",
}
"""Names of countries that are not within the UN's own, by their ISO codes."""


def _words(text: str) -> list[str]:
    """Apostrophes part no words, so that Xi'an is Xian."""
    return folded(re.sub(r"['’‘`ʻʼʿ]", "", text)).translate(_LETTERS).split("_")


def _spelling(text: str) -> str:
    return "".join(_words(text))


def _spellings(name: str) -> set[str]:
    """A name whole, and each of those within it, as in "Al-Qahirah (Cairo)". The UN leaves some cities unnamed."""
    return set() if name == _UNNAMED else {_spelling(part) for part in (name, *re.split(r"[][()/;,]", name))} - {""}


def _in_country(cities: Sequence[ListedCity], text: str) -> list[ListedCity]:
    """The cities of the country that has this name or code, or else of those with these words in their names."""
    wanted, words = _spelling(text), f" {' '.join(_words(text))} "
    countries = {(city.country, city.iso2, city.iso3) for city in cities}
    exact = {
        name
        for name, *codes in countries
        if wanted in map(_spelling, (name, name.partition("(")[0], *codes, *_EVERYDAY.get(codes[1], "").split(";")))
    }
    found = exact or {name for name, *_ in countries if words in f" {' '.join(_words(name))} "}
    return [city for city in cities if city.country in found] if wanted else []


def _readings(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part the text into a city and its country, the longest city first."""
    cuts = [cut.start() for cut in re.finditer(r"[,;(，（\s]+", text)]
    return ((text[:cut], text[cut:]) for cut in reversed(cuts))


def find_city(text: str, cities: Sequence[ListedCity], title: str) -> ListedCity:
    """The one city that is meant by "City", "City, Country" or "City, Country, Code".

    It raises UserError, which names the parameter by its `title`, with the matches or with some near misses.
    """
    text = re.sub(r" \([\d,]+ people\b.*", "", text)  # as it follows a suggestion
    named: dict[str, list[ListedCity]] = {}
    for city in cities:
        for spelling in _spellings(city.name):
            named.setdefault(spelling, []).append(city)
    rest, code = re.fullmatch(r"(?s)(.*?)[,;\s]*(\d*)", text.strip()).groups()  # type: ignore[union-attr]
    found, name, nearby = named.get(_spelling(text), []), text, list(cities)
    if not found and code:
        found = [city for city in cities if city.code == code and _spelling(rest).startswith((*_spellings(city.name),))]
    for city_text, country_text in () if found else _readings(text):
        if within := {id(city): city for city in _in_country(cities, country_text)}:
            name, nearby = city_text, list(within.values())
            if found := [city for city in named.get(_spelling(name), []) if id(city) in within]:
                break
    if len(found) == 1:
        return found[0]
    if found:
        raise UserError(f"{title} is {text!r}, which fits {len(found)} cities. Give one of: {_listed(found, named)}.")
    name = name.partition(",")[0]
    similar = named.get(_spelling(name)) or _similar(name, nearby) or _similar(name, cities)
    guess = f" Did you mean {_listed(similar, named)}?" if similar else ""
    raise UserError(
        f"{title} is {text!r}, which is not in the UN's table of the cities of 50,000 people or more.{guess} A town "
        "is listed under its official or local name, or that of a larger one into which it has grown. For any other "
        "place, give its boundary or an extent."
    )


def _similar(text: str, cities: Sequence[ListedCity]) -> list[ListedCity]:
    """The largest cities that have these words in their names, and then those that are spelt most nearly so."""
    wanted, words = _spelling(text), f" {' '.join(_words(text))} "
    matcher = difflib.SequenceMatcher(None, "", wanted, False)
    scored: list[tuple[float, float, int, ListedCity]] = []
    for city in cities if wanted else ():
        score = 0.9 * (city.name != _UNNAMED and words in f" {' '.join(_words(city.name))} ")
        for spelling in _spellings(city.name):
            matcher.set_seq1(spelling)
            score = max(score, matcher.ratio() if matcher.quick_ratio() > 0.7 else 0)
        if score > 0.7:
            scored.append((-round(score, 1), -city.people_in(CITIES_YEAR), len(scored), city))
    return [city for *_, city in sorted(scored)[:_MOST_SUGGESTED]]


def _listed(cities: Sequence[ListedCity], named: dict[str, list[ListedCity]]) -> str:
    """The largest first, each as it can be typed. Namesakes in one country get their codes and where they are."""
    entries = []
    for city in sorted(cities, key=lambda one: -one.people_in(CITIES_YEAR))[:_MOST_LISTED]:
        people = f"{float(f'{city.people_in(CITIES_YEAR):.3g}'):,.0f} people"
        if sum(one.country == city.country for one in named.get(_spelling(city.name), ())) > 1:
            north, east = city.latitude, city.longitude
            at = f"{abs(north):.1f}° {'NS'[north < 0]}, {abs(east):.1f}° {'EW'[east < 0]}"
            entries.append(f"{city}, {city.code} ({people}, at {at})")
        else:
            entries.append(f"{city} ({people})")
    return "; ".join(entries) + f"; and {len(cities) - _MOST_LISTED} smaller ones" * (len(cities) > _MOST_LISTED)
