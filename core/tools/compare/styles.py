"""The colours that the compare tool's layers and its report share."""

from ...io.outputs import styles

_SIZES = ("2 to 10 points", "10 to 30 points", "Over 30 points")
_ENDS = [limit + 1e-6 for limit in (0.02, 0.1, 0.3)]  # a difference of Float32 values may pass a limit by round-off
DIFFERENCE_STYLE = styles.steps(
    "Chance of being built, against the baseline (percentage points)",
    [*(-end for end in _ENDS[::-1]), *_ENDS, 1],
    styles.DIVERGING,
    [*(f"{size} lower" for size in _SIZES[::-1]), "Within 2 points", *(f"{size} higher" for size in _SIZES)],
)
IN_EVERY, IN_SOME = 1, 2


def likely_style(percent: float) -> styles.Style:
    return styles.classes(
        f"Chance of being built of {percent:g}% or more",
        (0, None, "In no scenario"),
        (IN_EVERY, styles.WARM[-1], f"{percent:g}% or more in every scenario"),
        (IN_SOME, styles.ORANGE, f"{percent:g}% or more in only some"),
    )
