"""The colours that the compare tool's layers and its report share."""

from ...io.outputs import styles

IN_EVERY, IN_SOME = 1, 2


def likely_style(percent: float) -> styles.Style:
    return styles.classes(
        f"Chance of being built of {percent:g}% or more",
        (0, None, "In no scenario"),
        (IN_EVERY, styles.WARM[-1], f"{percent:g}% or more in every scenario"),
        (IN_SOME, styles.ORANGE, f"{percent:g}% or more in only some"),
    )


def agreement_style() -> styles.Style:
    """For runs of all classes."""
    return styles.classes(
        "Change",
        (0, None, "In no scenario"),
        (IN_EVERY, styles.VERMILION, "Alike in every scenario"),
        (IN_SOME, styles.SKY, "Differs between them"),
    )
