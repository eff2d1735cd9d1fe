"""The colours on one map of the brief differ in lightness, which holds in grey and for colour-blind readers."""

import runpy
from itertools import combinations

import numpy as np
import pytest
from maps import ROOT
from matplotlib.colors import to_rgb

COLOURS = runpy.run_path(str(ROOT / "ui" / "sharing" / "colours.py"))


def lightness(colour):
    """CIE's L*, from 0 to 100."""
    channels = np.array(to_rgb(colour))
    linear = np.where(channels > 0.04045, ((channels + 0.055) / 1.055) ** 2.4, channels / 12.92)
    return 116 * (linear @ [0.2126, 0.7152, 0.0722]) ** (1 / 3) - 16


@pytest.mark.parametrize(
    "shown",
    [
        (*COLOURS["CHANCES"], COLOURS["CLOSED"]),
        (*COLOURS["LESS"], *COLOURS["MORE"]),
        [COLOURS[name] for name in ("NEW", "CLOSED", "EXPOSED")],
    ],
)
def test_any_two_are_told_apart_in_grey(shown):
    together = map(lightness, [*shown, COLOURS["TOWN"], COLOURS["COUNTRY"]])
    assert min(abs(one - other) for one, other in combinations(together, 2)) > 6


def test_a_higher_chance_is_darker():
    assert (np.diff([lightness(one) for one in (COLOURS["COUNTRY"], *COLOURS["CHANCES"])]) < 0).all()
