"""Choosing a vector layer's features by a field and its values, and asking where those are missing."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ..raster.band import RasterBand
from ..raster.value_rules import ValueRule
from ..tables.table import key
from .layer import TAG_FIELDS, Vector

_NUMBERS = re.compile(r"(?:[-–−+<>=≥≤.\s\d]|(?<=\d)[eE](?=[-+]?\d))*\d\.?")
_CLASS_NAME = re.compile(r"class|klasse|code|cover|use|uso|zon|typ|tipo|categ|label|legend|^(dn|value|lc|lulc|item.*)$")
_NOT_CLASS_NAME = re.compile(r"(^|_)(f|o|g|object)?id(_|$)|area|leng|perim|shape_|date|year|^pop|^(km2|ha)$")


@dataclass(frozen=True)
class ClassOptions:
    """What messages call the two options that choose classes: the field, and the values."""

    field: str
    values: str


URBAN = ClassOptions("Urban class field (URBAN_FIELD)", "Urban values (URBAN_VALUES)")
ROAD = ClassOptions("Road class field (ROAD_FIELD)", "Road values (ROAD_VALUES)")
EXCLUDED = ClassOptions("Excluded class field (EXCLUDED_FIELD)", "Excluded values (EXCLUDED_VALUES)")


def fields_of(vector: Vector, given: str | None) -> list[str]:
    """The layer's fields among those that the user named in `given`, a list with commas between the names."""
    if not given:
        return []
    if whole := vector.find(given):
        return [whole]
    return [field for name in re.split("[,;|]", given) if name.strip() and (field := vector.find(name))]


def own_fields(given: str | None, layers: Sequence[object]) -> list[str | None]:
    """For each layer, the fields that it is read by: all that are `given`, or its own if there is one for each.

    Those are separated by |, or have names that differ only in their digits, as in code_2012,code_2018.
    """
    parts = [part.strip() for part in re.split("[|]" if "|" in (given or "") else "[,;]", given or "")]
    each = len(parts) == len(layers) > 1 and (
        "|" in (given or "") or len({re.sub(r"\d+", "", part.lower()) for part in parts}) == 1
    )
    return [
        parts[k] if each and isinstance(layer, Vector) and len(layer) and fields_of(layer, parts[k]) else given
        for k, layer in enumerate(layers)
    ]


def check_field(vectors: Sequence[Vector], given: str | None, options: ClassOptions) -> None:
    """Raise UserError unless one of the layers has a field that `given` names."""
    filled = [vector for vector in vectors if len(vector)]
    if given and filled and not any(fields_of(vector, given) for vector in filled):
        raise UserError(
            f"{filled[0].name} has no field {given}. Set {options.field} to one of its fields: "
            f"{', '.join(filled[0].fields) or 'it has none'}."
        )


def listed(texts: Sequence[str], most: int = 12) -> str:
    """The commonest values as a sorted list for a message, with a count of the rest."""
    counts = Counter(text for text in texts if text)
    shown = sorted((text for text, _ in counts.most_common(most)), key=lambda text: (_rank(text), text))
    rest = f" and {len(counts) - most:,} more" if len(counts) > most else ""
    return ", ".join(f'"{text[:70]}"' if "," in text else text[:70] for text in shown) + rest or "nothing"


def _rank(text: str) -> float:
    return math.inf if math.isnan(number := _number(text)) else number


def _number(text: str) -> float:
    try:
        return float(re.sub(r"^(-?\d+),(\d\d?)$", r"\1.\2", {"True": "1", "False": "0"}.get(text, text)))
    except ValueError:
        return math.nan


def class_fields(vector: Vector, strict: bool = False) -> list[str]:
    """The fields that may hold classes, likeliest first. With `strict`, only those whose name or repeats say so."""
    scores = {}
    for field in vector.fields:
        name, named = key(field), bool(_CLASS_NAME.search(key(field)))
        if name in TAG_FIELDS or (_NOT_CLASS_NAME.search(name) and not named):
            continue
        texts = vector.texts(field)
        distinct = len(set(texts))
        repeats = distinct <= 0.8 * len(texts)
        if 1 < distinct <= 300 and (named or repeats or not strict):
            scores[field] = 2 * named + repeats
    return sorted(scores, key=lambda field: -scores[field])


def describe_fields(vector: Vector, fields: Sequence[str]) -> str:
    return "; ".join(f"{field} ({listed(vector.texts(field), 6)})" for field in fields[:5])


def which_field(vector: Vector, values: str, options: ClassOptions) -> UserError:
    """The error that asks which field is meant, for values that come without one. It lists the likely fields."""
    likely = class_fields(vector) or vector.fields
    likely.sort(key=lambda field: not match(vector.texts(field), values, options)[0].any())
    if not likely:
        return UserError(f"{options.values} is {values}, but {vector.name} has no fields. Leave it empty to use all.")
    return UserError(
        f"{options.values} is {values}, but {vector.name} is a vector layer. Say which field holds those values in "
        f"{options.field}. Likely fields: {describe_fields(vector, likely)}."
    )


def match(texts: Sequence[str], values: str, options: ClassOptions) -> tuple[Array, dict[str, bool]]:
    """Which texts the user's `values` mean, and for each of its terms whether it matched any.

    A term is a text that the field holds, in any case; else a number, range or threshold; or * for any value.
    """
    if re.search(r"[<>≥≤]=?\s*-?\d+,\d", values):
        ValueRule(values, options.values)  # refuses the ambiguous comma
    distinct = sorted(set(texts) - {""})
    numbers = np.array([_number(text) for text in distinct])
    exact: dict[str, set[str]] = {}
    loose: dict[str, set[str]] = {}
    for text in distinct:
        exact.setdefault(text.casefold(), set()).add(text)
        loose.setdefault(key(text), set()).add(text)

    def named(term: str) -> set[str]:
        term = term.strip().strip("\"'“”")
        return exact.get(term.casefold()) or (loose.get(key(term), set()) if re.search(r"[^\W\d]", term) else set())

    def meant(term: str) -> set[str]:
        if term == "*":
            return set(distinct)
        if _NUMBERS.fullmatch(term) and not re.search(r"\.\d*\.", term):
            same = named(term)
            if same and (re.match(r"0\d|.*\.\d*0$", term) or math.isnan(_number(term))):
                return same  # codes such as 01 and 1.10 are not 1 and 1.1 where the field has them as written
            if same and "." in term:
                return same
            return {text for text, hit in zip(distinct, ValueRule(term, options.values).matches(numbers)) if hit}
        words = [named(word) for word in term.split()]
        return named(term) or (set().union(*words) if all(words) else set())

    pieces, terms = re.split("([,;])", values), {}
    start = 0
    while start < len(pieces):  # a name may hold commas, so the longest run that is one comes first
        end = next((end for end in range(len(pieces), start + 1, -2) if named("".join(pieces[start:end]))), start + 1)
        if term := "".join(pieces[start:end]).strip().strip("\"'“”"):
            terms[term] = meant(term)
        start = end + 1
    wanted = set().union(*terms.values())
    return np.array([text in wanted for text in texts], bool), {term: bool(found) for term, found in terms.items()}


class Chooser:
    """Chooses features by their values, layer after layer. `finish` then reports values that matched in none."""

    def __init__(self, options: ClassOptions) -> None:
        self._options = options
        self._matched: dict[str, bool] = {}
        self._seen: list[tuple[Vector, list[str], str, bool]] = []

    def choose(self, vector: Vector, fields: list[str], values: str | None) -> Array:
        """bool: the features that have one of the values in one of the fields."""
        if not values:
            raise UserError(
                f"{self._options.field} is set, and {self.holdings(vector, fields)}. Say which of them are meant in "
                f"{self._options.values}."
            )
        chosen = np.zeros(len(vector), bool)
        for field in fields:
            found, terms = match(vector.texts(field), values, self._options)
            chosen |= found
            self._matched.update({term: hit or self._matched.get(term, False) for term, hit in terms.items()})
        self._seen.append((vector, fields, values, bool(chosen.any())))
        if chosen.any():
            vector.feedback.assume(
                f"{int(chosen.sum()):,} of the {len(vector):,} features of {vector.name} are used: those whose "
                f"{' or '.join(fields)} is {values}."
            )
        return chosen

    @staticmethod
    def holdings(vector: Vector, fields: list[str]) -> str:
        where = " near the study area" if vector.windowed else ""
        texts = [text for field in fields for text in vector.texts(field)]
        return f"the field {' or '.join(fields)} of {vector.name} holds{where} {listed(texts, 30)}"

    def finish(self, needed: bool = True) -> None:
        """Warn of the layers and values that matched nothing. With `needed`, choosing nothing at all is an error."""
        label, any_found = self._options.values, any(found for *_, found in self._seen)
        for vector, fields, values, found in self._seen:
            if not found:
                others = [f for f in class_fields(vector) if match(vector.texts(f), values, self._options)[0].any()]
                remedy = f"set {self._options.field} to {others[0]}" if others else "check the field"
                text = (
                    f"No feature of {vector.name} matches {label}, {values}: {self.holdings(vector, fields)}. Choose "
                    f"among those, or {remedy}."
                )
                if needed and not any_found:
                    raise UserError(text)
                vector.feedback.warn(text)
        if any_found and (idle := [term for term, hit in self._matched.items() if not hit]):
            vector, fields, _, _ = self._seen[0]
            vector.feedback.warn(f"In {label}, {', '.join(idle)} matches nothing: {self.holdings(vector, fields)}.")


def raster_rule(
    raster: RasterBand, values: str, names: Mapping[float, str], options: ClassOptions, shared: bool
) -> ValueRule | None:
    """Parse `values` as a raster's rule; None if empty. `shared` says that they were given for other layers too."""
    try:
        return ValueRule(values, options.values, names) if values else None
    except UserError as error:
        hint = " For several layers, give a part each, separated by |, and empty where none is needed." * shared
        raise UserError(f"For {raster.name}, {error}{hint}") from None


def parts_for_layers(text: str | None, is_raster: Sequence[bool], options: ClassOptions) -> tuple[list[str], bool]:
    """Each layer's values, from one rule for all or parts separated by |; and whether each layer got its own part.

    There may be a part for each layer, or for each raster, which leaves the vector layers with none.
    """
    parts = [part.strip() for part in (text or "").split("|")]
    if len(parts) == 1:
        return parts * len(is_raster), False
    if len(parts) == len(is_raster):
        return parts, True
    if len(parts) == sum(is_raster):
        return [parts.pop(0) if raster else "" for raster in is_raster], True
    count = f"{len(is_raster)} rasters" if all(is_raster) else f"{len(is_raster)} layers"
    raise UserError(
        f"{options.values.split(' (')[0]} has {len(parts)} parts for {count}. In {options.values}, give one, or one "
        "for each, leaving it empty for a layer that needs none."
    )
