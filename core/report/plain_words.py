"""A tool's messages as the reader of a report should get them: without file names, paths or parameters' codes."""

from __future__ import annotations

import re
from pathlib import PurePath

from ..framework.job import Job
from ..framework.parameters import File, Layer

_ENDINGS = "tiff?|gpkg|shp|geojson|json|csv|tsv|txt|xlsx|xlsm|ods|zip|gif|png|asc|img|vrt|nc|kml|kmz"
_OTHERS = {
    "DRIVERS": "Further drivers",
    "RESULT": "Result",
    "FUTURE": "One possible future",
    "PROBABILITY": "Probability",
}
"""Those of a forecast, which other tools' messages name too."""


class PlainWords:
    """Call it on any text of the job's report."""

    def __init__(self, job: Job) -> None:
        self._labels = {**_OTHERS, **{name: title.rpartition(" (")[0] for name, title in job.tool.titles.items()}}
        given = (str(item) for p in job.tool.parameters if isinstance(p, (Layer, File)) for item in job.listed(p))
        self._paths = sorted((text for text in given if re.search(r"[/\\]", text)), key=len, reverse=True)
        names = (getattr(item, "name", "") for value in job.settings().values() for item in _items(value))
        self._own = {word for name in (*names, job.settings().get("NAME") or "") for word in re.findall(r"\w+", name)}
        """The words of the user's own names, which stay as they are."""

    def __call__(self, text: object) -> str:
        text = str(text)
        for path in self._paths:
            text = text.replace(path, PurePath(path.replace("\\", "/").split("|")[0]).name)
        text = re.sub(rf"(?<=\w)\.(?:{_ENDINGS})\b", "", text)
        return re.sub(r" \(([A-Z][A-Z_0-9]+)\)|\b([A-Z][A-Z_0-9]{2,})\b", self._label, text)

    def _label(self, found: re.Match[str]) -> str:
        code = found[1] or found[2]
        may_be_a_name = found[2] and (code in self._own or ("_" not in code and code not in _OTHERS))
        if code not in self._labels or may_be_a_name:  # such as a zone called URBAN AREA
            return found[0]
        return "" if found[1] else f"“{self._labels[code]}”"


def _items(value: object) -> tuple[object, ...]:
    return value if isinstance(value, tuple) else (value,)
