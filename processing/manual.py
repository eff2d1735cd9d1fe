"""Where the manual's pages are. The ZIP holds them in help/, and so does a checkout after `make manual`."""

from __future__ import annotations

from pathlib import Path
from urllib.parse import quote

FOLDER = Path(__file__).resolve().parent.parent / "help"


def page_url(page: str, anchor: str = "") -> str | None:
    """The file:// address of a page such as "tools" or "models/sleuth"; None if no manual with it was built."""
    file = FOLDER / f"{page}.html"
    return file.as_uri() + (f"#{quote(anchor)}" if anchor else "") if file.is_file() else None
