"""Printing to a stream whose code page lacks some of our characters."""

from __future__ import annotations

import codecs
import sys
import unicodedata

_HANDLER = "urban_growth.spell"
_PLAIN = {
    "\N{DEGREE SIGN}": " deg",
    "\N{PLUS-MINUS SIGN}": "+/-",
    "\N{MULTIPLICATION SIGN}": "x",
    "\N{MINUS SIGN}": "-",
    "\N{EN DASH}": "-",
    "\N{EM DASH}": "-",
    "\N{LESS-THAN OR EQUAL TO}": "<=",
    "\N{GREATER-THAN OR EQUAL TO}": ">=",
    "\N{LEFT SINGLE QUOTATION MARK}": "'",
    "\N{RIGHT SINGLE QUOTATION MARK}": "'",
    "\N{LEFT DOUBLE QUOTATION MARK}": '"',
    "\N{RIGHT DOUBLE QUOTATION MARK}": '"',
}


def spell_what_cannot_be_printed() -> None:
    """Make standard output and error write km2 for km² where they must, and never fail on a character."""
    codecs.register_error(_HANDLER, _handle)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors=_HANDLER)


def _handle(error: UnicodeError) -> tuple[str | bytes, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    if "\udc80" <= character <= "\udcff" and not error.encoding.startswith(("utf-16", "utf-32")):
        return bytes([ord(character) - 0xDC00]), error.start + 1  # a byte of a file's name, given back as it came
    return _spelt(character), error.start + 1


def _spelt(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    bare = "".join(part for part in unicodedata.normalize("NFKD", character) if not unicodedata.combining(part))
    if bare.isascii():
        return bare
    words = unicodedata.name(bare[0], "").split()
    if words[:1] == ["GREEK"] and "LETTER" in words:
        name = words[-1].lower().replace("lamda", "lambda")
        return name.title() if "CAPITAL" in words else name
    return character.encode("ascii", "backslashreplace").decode()
