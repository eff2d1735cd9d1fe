"""Rerun each paper's experiments, and print what was published against what is obtained.

Each model's module has `experiments(pictures)`, which yields Findings and saves its pictures in that folder. It
may also have `on_real_maps(pictures, data)`, which is skipped without the folder of real regions.
"""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from ..measuring import options, print_table

_VERDICTS = {True: "yes", False: "**no**", None: "not a test"}


class Result(NamedTuple):
    what: str
    published: str
    obtained: str
    reproduced: bool | None
    """Worked out from the numbers obtained. None for a row that is no test of the paper."""


def print_findings(model: str, findings: Iterable[Result]) -> None:
    rows = ((*finding[:3], _VERDICTS[finding.reproduced]) for finding in findings)
    print_table([model, "Published", "Obtained", "Reproduced"], rows)


def paper_options(description: str | None) -> ArgumentParser:
    parser = options(description, data=False)
    parser.add_argument("--pictures", type=Path, default=Path("paper-pictures"), help="where to save the pictures")
    return parser
