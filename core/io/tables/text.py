"""From the bytes of a text file to its letters."""

from __future__ import annotations

import codecs
import re
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from .limits import MOST_BYTES, MOST_ROWS, check_bytes, check_shape

ENCODING = "Encoding of tables (TABLE_ENCODING)"
CODE_PAGES = (
    *(f"windows-{page}" for page in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258)),
    *("gb18030", "cp932", "cp949", "cp950", "cp874", "euc-jp", "koi8-r", "koi8-u", "cp866", "cp850", "cp852"),
    *("iso-8859-2", "iso-8859-5", "iso-8859-7", "iso-8859-15", "mac-roman", "mac-cyrillic", "mac-latin2"),
)
"""Those in which spreadsheets and statistical offices save tables."""
_EXTENDED = {"shift_jis": "cp932", "gb2312": "gb18030", "gbk": "gb18030", "euc_kr": "cp949", "big5": "cp950"}
"""Windows writes the second, which has more letters, under the name of the first."""
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


class DecodedText(NamedTuple):
    text: str
    """With plain line ends."""
    guessed: frozenset[str]
    """The letters that come from bytes which are not Unicode, and were taken for Windows-1252."""


def read_text(
    path: str, feedback: Feedback | None = None, encoding: str | None = None, most_bytes: int = MOST_BYTES
) -> DecodedText:
    """A file in UTF-8, UTF-16 or UTF-32, with or without a mark; else in `encoding`; else in Windows-1252."""
    name, codec = Path(path).name, _codec(encoding) if encoding else None
    check_bytes(name, Path(path).stat().st_size, most_bytes)
    data = Path(path).read_bytes()
    check_shape(name, rows=sum(1 for _ in islice(re.finditer(rb'[^\s,;|"\0][^\r\n]*', data), MOST_ROWS + 1)))
    unicode = _unicode_form(data)
    if unicode and codec and not codec.startswith(unicode[:6]) and feedback:
        feedback.warn(f"{name} is {unicode.upper()}, so {ENCODING} does not apply to it.")
    try:
        text = data.decode(unicode or codec or "utf-8", "strict" if codec or unicode else "surrogateescape")
    except UnicodeError as error:
        if unicode == "utf-8":
            text = data.decode(unicode, "surrogateescape")
        elif unicode:
            text = "\0."
        else:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise UserError(f"{name}, line {line}: this is not {encoding}. Correct {ENCODING}.") from None
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    if "\0" in text:
        raise UserError(f"{name} is not a text file, or is cut short. Save it again as text (a table as CSV).")
    # Each byte that is not UTF-8 is read on its own, so that one stray byte spoils nothing else.
    guessed = frozenset() if text.isascii() else frozenset(new for old, new in _WESTERN.items() if chr(old) in text)
    return DecodedText(re.sub(r"\r+\n?", "\n", text.translate(_WESTERN) if guessed else text), guessed)


def ask_for_encoding(feedback: Feedback | None) -> str:
    """What to do about a text that is not UTF-8, to end a sentence."""
    option = f"give its code page in {ENCODING}, like windows-1251, gbk or shift_jis, or "
    return f"{feedback.remedy(option) if feedback else option}save it as UTF-8"


def _unicode_form(data: bytes) -> str | None:
    """The form of Unicode that the bytes show. Plain ASCII shows none."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    filled = data.rstrip(b"\0")
    if filled.count(0) > len(filled) / 4:
        return "utf-16-le" if filled[1::2].count(0) > filled[::2].count(0) else "utf-16-be"
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8"
    try:
        return "utf-8" if len(data.decode("utf-8")) < len(data) else None
    except UnicodeDecodeError:
        return None


def _codec(encoding: str) -> str:
    for spelling in (
        encoding.strip(),
        re.sub(r"(?i)^(windows|win|ansi|cp|ibm)?[-_ ]*(?=\d+$)", "cp", encoding.strip()),
    ):
        try:
            "a".encode(spelling)
        except (LookupError, ValueError):
            continue
        name = codecs.lookup(spelling).name
        return _EXTENDED.get(name, name)
    raise UserError(f"{ENCODING} is {encoding!r}, which is not known. Give one like windows-1251, gbk or shift_jis.")
