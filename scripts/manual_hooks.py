"""Makes MkDocs read the pages as a code host does, so that they can be written once for both."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

_FENCE = re.compile(r"(^```.*?^```)", re.S | re.M)


def on_page_markdown(markdown: str, **_: Any) -> str:
    """Python-Markdown nests a list only at four spaces."""
    parts = _FENCE.split(markdown)
    parts[::2] = [re.sub(r"^ {2,3}(?=- )", "    ", prose, flags=re.M) for prose in parts[::2]]
    return "".join(parts)


def on_page_content(html: str, **_: Any) -> str:
    """It also keeps the backslash that guards a bar in a table's code."""
    return re.sub(r"<td.*?</td>", lambda cell: cell[0].replace("\\|", "|"), html, flags=re.S)


def on_post_build(config: Any) -> None:
    """A site map serves only search engines, and the plugin repository takes no compressed files."""
    for file in Path(config.site_dir).glob("sitemap.xml*"):
        file.unlink()
