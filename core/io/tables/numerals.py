"""Numbers and years as people write them in a cell."""

from __future__ import annotations

import math
import re

EMPTY = ("", ":", "-", "–", "—", "..", "...", "…", "na", "n/a", "#n/a", "nan", "null", "none")
_FULL_WIDTH = {code + 0xFEE0: code for code in map(ord, "0123456789+-.,")}
_FORMS = {
    mark: re.compile(
        rf"[-+]?(?=[{mark}]?\d)(?:\d*|[1-9]\d{{0,2}}(?:[{group}]\d{{2,3}})*[{group}]\d{{3}})"
        rf"(?:[{mark}]\d*)?(?:[eE][-+]?\d+)?"
    )
    for mark, group in (".,", ",.")
}
_GAPS = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_TIME = r"(?:[ T]\d\d?:\d\d[\d:.+Z]*(?: [AP]M)?)?"
_DATE = re.compile(
    rf"(?:(\d{{4}})[-/.]\d\d?[-/.]\d\d?|\d\d?[-/. ](?:\d\d?|[^\W\d]{{3,9}})[-/. ](\d{{4}})){_TIME}|(\d{{4}}) ?[年년]"
)
_FLAGGED = re.compile(r"([\d:][\d\s.,'’]*?)(?:\s+(?:[bcdefprsuz]|[bdep]{2,3})|\s*(?:\*+|\([a-z]\)|\[\w{1,2}\]|[†‡]))")


def unflagged(text: str) -> str:
    """A cell without the mark that a statistical office puts after a number, as in "11000 p" for provisional."""
    match = _FLAGGED.fullmatch(text)
    return match[1] if match else text


def tidy(text: str) -> str:
    return _GAPS.sub("", text.translate(_FULL_WIDTH).lstrip("'")).replace("−", "-")


def readings(text: str) -> dict[str, float]:
    """The value of a cell under each decimal mark that fits it."""
    text, found = tidy(text), {}
    for mark, group in (".,", ",."):
        if _FORMS[mark].fullmatch(text) and math.isfinite(value := float(text.replace(group, "").replace(mark, "."))):
            found[mark] = value
    return found


def year_of_date(text: str) -> str | None:
    """The year of a whole date, which does not depend on the order of the day and the month."""
    match = _DATE.fullmatch(tidy(text))
    return (match[1] or match[2] or match[3]) if match else None
