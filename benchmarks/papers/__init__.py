"""Rerun each paper's experiments, and print what was published against what is obtained.

Each model's module has `experiments(pictures)`, which yields Findings and saves its pictures in that folder. It
may also have `on_real_maps(pictures, data)`, which is skipped without the folder of real regions.
"""

from typing import NamedTuple, Optional


class Finding(NamedTuple):
    what: str
    published: str
    obtained: str
    reproduced: Optional[bool]
    """Worked out from the numbers obtained. None for a row that is no test of the paper."""
