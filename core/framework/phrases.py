"""Sentences that can be said again in another language. Standard library only.

A `Phrase` is English text that remembers its template and values. The core logs it as it is, and QGIS fills the
translated template instead. So a template must be a literal, and no value may hold English that is not a Phrase itself.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from numbers import Integral, Real
from string import Formatter
from typing import Any

Wording = Any
"""A phrase as JSON can hold it: plain text, or its template and values under "say" and "with"."""


def area_text(km2: float) -> str:
    """An area to three figures or the whole km², with its unit."""
    decimals = next((k for k in range(7) if km2 >= 99.95 / 10**k), 6 * (km2 > 0))
    text = f"{km2:,.{decimals}f}"
    return f"{text.rstrip('0').rstrip('.') if decimals else text} km²"


def fill(template: str, values: Mapping[str, Any], digits: Callable[[str], str] = str) -> str:
    """The template with its values. One whose name ends in km2 is an area. `digits` rewrites each English number."""
    parts = []
    for text, name, form, _ in Formatter().parse(template):
        value = "" if name is None else values[name]
        if isinstance(value, Real):
            value = digits(area_text(float(value)) if (name or "").endswith("km2") else format(value, form or ""))
        parts += [text, str(value)]
    return "".join(parts)


class Phrase(str):
    template: str
    values: Mapping[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Phrase:
        used = {name: values[name] for _, name, _, _ in Formatter().parse(template) if name is not None}
        made = super().__new__(cls, fill(template, used))
        made.template, made.values = template, used
        return made

    def __reduce__(self) -> tuple[Any, ...]:
        return restored, (wording_of(self),)


def wording_of(value: Any) -> Wording:
    """Of a phrase, or of one of its values."""
    if isinstance(value, Phrase):
        return {"say": value.template, "with": {name: wording_of(one) for name, one in value.values.items()}}
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value)
    return str(value)


def restored(wording: Wording) -> Any:
    """The phrase, or the value, that `wording_of` was given."""
    if not isinstance(wording, dict):
        return wording
    return Phrase(wording["say"], **{name: restored(one) for name, one in wording["with"].items()})


def reworded(
    wording: Wording, translate: Callable[[str], str], digits: Callable[[str], str], names: Mapping[str, str]
) -> Any:
    """A phrase in another language and notation. A value that is among the `names` gives way to its entry there."""
    if not isinstance(wording, dict):
        return names.get(wording, wording) if isinstance(wording, str) else wording
    values = {name: reworded(one, translate, digits, names) for name, one in wording["with"].items()}
    is_list = re.fullmatch(r"(\{_\d+\}(, )?)+", template := wording["say"])
    return fill(template.replace(", ", translate(", ")) if is_list else translate(template), values, digits)


def joined(*parts: str, between: str = " ") -> Phrase:
    """Those of the parts that say anything, one after another."""
    named = {f"_{k}": part for k, part in enumerate(parts) if part}
    return Phrase(between.join(f"{{{name}}}" for name in named), **named)


def listed_with_and(parts: Sequence[str], most: int | None = None) -> str:
    """Like "a, b and c". Of more than `most` parts, the last are only counted."""
    if most is not None and len(parts) > most:
        return Phrase("{some} and {count:,} more", some=joined(*parts[:most], between=", "), count=len(parts) - most)
    *others, last = parts
    return Phrase("{some} and {last}", some=joined(*others, between=", "), last=last) if others else last


def sentences_in(template: str) -> list[str]:
    return [part for part in re.split(r"(?<=\.) (?=[A-Z{])", template) if part]


def sentences(text: str) -> Iterator[str]:
    """Each sentence of some advice. One that is only a value may hold several of its own."""
    if not isinstance(text, Phrase):
        yield from sentences_in(text)
        return
    parts = text.template.split() if re.fullmatch(r"(\{\w+\} ?)*", text.template) else sentences_in(text.template)
    for part in parts:
        alone = re.fullmatch(r"\{(\w+)\}", part)
        yield from sentences(text.values[alone[1]]) if alone else [Phrase(part, **text.values)]


def without_codes(text: str) -> str:
    """A message for a reader who sees labels alone: "Years (YEARS)" becomes "Years"."""
    return re.sub(r" ?[(（][A-Z]{3,}(?:_[A-Z0-9]+)*[)）]", "", text)
