"""One list of classes for maps whose own lists may differ, merged, named and coloured as the user's table says."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...land_change.series import MOST_CLASSES, MapClass
from ...land_change.windows import NONE
from ..outputs import styles
from ..raster.value_rules import ValueRule
from ..tables.choosing import folded
from ..tables.classes import ClassRow
from ..vector.classes import URBAN
from .cover import HeldClass
from .zones import told_apart

_NO_DATA = re.compile("no_?data|outside|ignored?")
_COLOURS = (
    ("water|river|lake|sea|ocean|agua|eau", "#3f7fbf"),
    ("wetland|marsh|swamp|mangrove", "#6fb7b0"),
    ("forest|tree|wood|bosque|floresta|foret", "#2e7d3c"),
    ("grass|pasture|meadow|shrub|range|savanna|vegetation", "#a6c86e"),
    ("crop|agri|farm|arable|rice|cultiv", "#efd780"),
    ("bare|barren|sand|rock|not_built|other", "#cfc4b4"),
)
_URBAN_COLOURS = ("#f3b1a3", "#ec7a64", "#c4281b", "#7f1710", "#9e4a7c", "#d9531e", "#5a2a3c", "#e0508f")
_OTHER_COLOURS = (
    styles.GREEN,
    styles.YELLOW,
    styles.BLUE,
    styles.ORANGE,
    styles.SKY,
    styles.PURPLE,
    "#8c6d46",
    "#6a51a3",
)


@dataclass
class _Draft:
    code: int | None
    name: str = ""
    colour: str | None = None
    urban: bool = False
    values: dict[int, int] = field(default_factory=dict)
    """Those that stand for it, each with the latest year in which it does."""
    stated: bool = False
    """Whether it comes from the user's table."""


def one_legend(
    held: Sequence[Sequence[HeldClass]],
    years: Sequence[int],
    rows: Sequence[ClassRow],
    unread: Sequence[str | None],
    feedback: Feedback,
) -> tuple[list[MapClass], list[Array]]:
    """The classes, and for each map the number among those of each class that it has `held`, or NONE.

    `unread` has each map's urban values, if they are to be found among the merged classes' names.
    """
    drafts: dict[object, _Draft] = {}
    latest = {folded(one.name): one.code for one in held[-1] if one.name}
    keys: list[list[object]] = [[] for _ in held]
    for k in reversed(range(len(held))):  # the latest map's names and colours come first
        for one in held[k]:
            row = next((row for row in rows if row.takes(one.code, one.name, years[k])), None)
            if row and _NO_DATA.fullmatch(folded(row.name)):
                keys[k].append(None)
                continue
            code = latest.get(folded(one.name), one.code) if _is_unique(one.name, held[k], held[-1]) else one.code
            if not row and code != one.code and one.code is not None:
                feedback.assume(f"By its name, the class {one.code} of {years[k]} is the class {code} of {years[-1]}.")
            keys[k].append(row.key if row and row.key else code if code is not None else folded(one.name))
            draft = drafts.setdefault(keys[k][-1], _Draft(None if row and row.key else code))
            if row:
                draft.code, draft.stated = draft.code if row.code is None else row.code, True
                draft.name, draft.colour = draft.name or row.name, draft.colour or row.colour
            draft.name, draft.colour = draft.name or one.name, draft.colour or one.colour
            draft.urban |= one.urban
            if one.code is not None:
                draft.values.setdefault(one.code, years[k])
    if len(drafts) > MOST_CLASSES:
        raise UserError(
            f"The maps hold {len(drafts)} classes. Merge them into {MOST_CLASSES} or fewer with Classes (CLASSES)."
        )
    _give_codes(list(drafts.values()), feedback)
    for text in set(filter(None, unread)):
        names = {draft.code or 0: draft.name for draft in drafts.values() if draft.name}
        rule = ValueRule(text, URBAN.values, names)  # type: ignore[arg-type]
        for draft in drafts.values():
            draft.urban |= bool(rule.matches(np.array(draft.code)))
    order = sorted(drafts, key=lambda key: drafts[key].code or 0)
    numbers = {key: k for k, key in enumerate(order)}
    return _finished([drafts[key] for key in order]), [
        np.array([numbers.get(key, NONE) for key in own], np.uint8) for own in keys
    ]


def _is_unique(name: str, *maps: Sequence[HeldClass]) -> bool:
    return bool(name) and all(sum(folded(one.name) == folded(name) for one in own) == 1 for own in maps)


def _give_codes(drafts: list[_Draft], feedback: Feedback) -> None:
    """A merged class takes the latest and lowest of its values that is free, or else the lowest free number."""
    taken: dict[int, _Draft] = {}
    for draft in (one for one in drafts if one.code is not None):
        if (other := taken.setdefault(draft.code or 0, draft)) is not draft:
            raise UserError(
                f"The code {draft.code} would stand for both {other.name or 'a class of the maps'} and "
                f"{draft.name or 'a class of the maps'}. List both in Classes (CLASSES), each with its own code."
            )
    for draft in sorted((one for one in drafts if one.code is None), key=_latest_first):
        own = sorted(draft.values, key=lambda value: (-draft.values[value], value))
        draft.code = next(code for code in [*own, *range(1, 2 * len(drafts) + 2)] if code not in taken)
        taken[draft.code] = draft
        if list(draft.values) != [draft.code]:
            feedback.assume(f"The class {draft.name} has the code {draft.code}.")


def _latest_first(draft: _Draft) -> tuple[int, str]:
    return -max(draft.values.values(), default=-1), draft.name


def _finished(drafts: list[_Draft]) -> list[MapClass]:
    """With a name and a colour of its own for each."""
    used = [draft.colour for draft in drafts if draft.colour]
    towns = _URBAN_COLOURS[2 * (sum(one.urban for one in drafts) == 1) :]  # codes mostly rise with density
    for draft in (one for one in drafts if not one.colour):
        named = [colour for words, colour in _COLOURS if re.search(f"(?<![a-z])(?:{words})", folded(draft.name))]
        usual = towns if draft.urban else named[:1] or _OTHER_COLOURS
        shades = (
            styles.blend(colour, end, share)
            for share in (0, 0.35, 0.6, 0.18, 0.48)
            for colour in usual
            for end in ("#000000", "#ffffff")
        )
        draft.colour = next((shade for shade in shades if shade not in used), styles.GREY)
        used.append(draft.colour)
    names = told_apart(
        one.name or ("Urban" if one.urban and sum(d.urban for d in drafts) == 1 else f"Class {one.code}")
        for one in drafts
    )
    return [
        MapClass(one.code or 0, name, one.colour or styles.GREY, one.urban, tuple(sorted(one.values)))
        for one, name in zip(drafts, names)
    ]
