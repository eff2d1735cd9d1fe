"""Writing XML. Python's own package for it also parses, which the plugin site's security scan does not allow."""

from __future__ import annotations

import re
from html import escape


class Element:
    def __init__(self, tag: str, /, **attributes: object) -> None:
        self.tag, self.attributes = tag, attributes
        self.content = ""
        """The text of an element without children."""
        self._children: list[Element] = []

    def add(self, tag: str, /, **attributes: object) -> Element:
        """Append a child, and return it."""
        self._children.append(Element(tag, **attributes))
        return self._children[-1]

    def text(self, indent: str = "") -> str:
        opening = f"{indent}<{self.tag}" + "".join(f' {key}="{_quoted(one)}"' for key, one in self.attributes.items())
        if not self._children:
            return f"{opening}>{_quoted(self.content)}</{self.tag}>\n" if self.content else f"{opening} />\n"
        children = "".join(child.text(f"{indent}  ") for child in self._children)
        return f"{opening}>\n{children}{indent}</{self.tag}>\n"


def _quoted(value: object) -> str:
    """Control characters, which XML cannot hold, become spaces."""
    return escape(re.sub(r"[\x00-\x1f]", " ", str(value)), quote=False).replace('"', "&quot;")
