"""One self-contained HTML page. Everything put on it is escaped."""

from __future__ import annotations

import base64
import io
import math
import warnings
from collections.abc import Iterable, Sequence
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from ... import __version__
from ..framework.job import Job
from ..framework.parameters import File, Layer
from ..framework.tool import Output
from ..io.outputs.credits import credits_among
from ..io.outputs.writing import save_table
from .plain_words import PlainWords

_PRINT_DPI = 300


class Report:
    """Blocks appear in the order added, followed by the job's warnings, credits and assumptions.

    Files and parameters' codes are named only in the technical record at the foot, which is folded away.

    A block that is given the name of a `file` is also written in the output `folder`, if that is wanted.
    """

    def __init__(self, job: Job, title: str, folder: Output | None = None) -> None:
        self.job, self.title = job, title
        self._folder = folder if folder and job.wants(folder) else None
        self._blocks: list[dict[str, Any]] = []
        self._later: list[dict[str, Any]] = []

    def put_off(self, heading: str) -> None:
        """Move what has been added so far under `heading`, after whatever is added next."""
        self._later, self._blocks = [{"kind": "heading", "text": heading}, *self._blocks, *self._later], []

    def heading(self, text: str) -> None:
        self._blocks.append({"kind": "heading", "text": text})

    def paragraph(self, text: str, file: str = "") -> None:
        if file and self._folder:
            self.job.path(self._folder.member(f"{file}.txt")).write_text(f"{text}\n", encoding="utf-8")
        self._blocks.append({"kind": "paragraph", "text": text})

    def callout(self, title: str, text: str) -> None:
        self._blocks.append({"kind": "callout", "title": title, "text": text})

    def key_figures(self, *figures: tuple[str, str]) -> None:
        """Each a value and what it is."""
        self._blocks.append({"kind": "key_figures", "figures": figures})

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[object]],
        caption: str = "",
        numbers: bool = False,
        file: str = "",
    ) -> None:
        """Text stays as it is, and numbers are rounded for reading: so pass a year as text.

        With `numbers`, every column but the first is aligned as numbers are, however long its text.
        """
        rows = list(rows)
        self.save_table(file, header, rows)
        cells = [[readable(value) for value in row] for row in rows]
        words = [k == 0 or (not numbers and any(len(row[k]) > 14 for row in cells)) for k in range(len(header))]
        self._blocks.append({"kind": "table", "header": header, "rows": cells, "words": words, "text": caption})

    def save_table(self, file: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Write a table in the folder alone, with its numbers unrounded."""
        if file and self._folder:
            save_table(self.job.path(self._folder.member(f"{file}.csv")), header, rows)

    def figure(self, figure: Any, caption: str, file: str = "") -> None:
        """Add a matplotlib figure."""
        from .lettering import make_legible

        self.job.feedback.check()
        picture = io.BytesIO()
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            lettering = make_legible(figure)
            room = "tight" if lettering.changed else None  # other scripts are wider than the layout expects
            figure.savefig(picture, format="png", bbox_inches=room, pil_kwargs={"compress_level": 3})
            if file and self._folder:
                figure.savefig(
                    self.job.path(self._folder.member(f"{file}.png")),
                    dpi=_PRINT_DPI,
                    bbox_inches=room,
                    pil_kwargs={"compress_level": 3},
                )
        caption = f"{caption} {lettering.key}".strip()
        self._blocks.append({"kind": "figure", "png": base64.b64encode(picture.getvalue()).decode(), "text": caption})

    def write(self) -> None:
        from jinja2 import Environment, FileSystemLoader, StrictUndefined

        job, settings = self.job, self.job.settings()
        inputs, parameters = [], []
        for p in job.tool.parameters:
            if isinstance(p, (Layer, File)):
                inputs += [(p.label, getattr(item, "name", Path(str(item)).name), str(item)) for item in job.listed(p)]
            elif p.name in settings:
                parameters.append((p.caption, p.name, p.describe(settings[p.name])))
        job.feedback.announce()
        loader = FileSystemLoader(Path(__file__).parent)
        environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)
        environment.filters["plain"] = PlainWords(job)
        page = environment.get_template("page.html").render(
            title=self.title,
            blocks=self._blocks + self._later,
            tool=job.tool,
            inputs=inputs,
            credits=credits_among(settings.values()),
            parameters=parameters,
            serious=job.feedback.serious(),
            warnings=job.feedback.warnings,
            assumptions=job.feedback.assumptions,
            version=__version__,
        )
        (output,) = [output for output in job.tool.outputs if output.kind == "report"]
        if job.wants(output):
            job.path(output).write_text(page, encoding="utf-8", errors="replace")


def readable(value: object) -> str:
    """A number rounded for a table, or any other value as text."""
    if isinstance(value, Integral):
        return f"{value:,}"
    if isinstance(value, Real):
        number = float(value)
        return "n/a" if not math.isfinite(number) else f"{number:,.0f}" if abs(number) >= 1000 else f"{number:.4g}"
    return "n/a" if value is None else str(value)
