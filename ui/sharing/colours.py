"""The colours of the brief and the animation. Those on one map differ in lightness, so they also work in grey."""

COUNTRY, TOWN, NEW = "#fdfcf7", "#989898", "#a31621"
CHANCES = ("#fee79d", "#fbb968", "#dd4c16", "#7a0f1e")
"""From the least likely to the most."""
LESS, MORE = ("#2f7ab5", "#d3e7f5"), ("#f9b566", "#7a0f1e")
"""A scenario's difference from the baseline, from the lowest to the highest."""
CLOSED, EXPOSED = "#9db8c6", "#d3e7f5"
BUILT_CLASSES = ("#7a0f1e", "#b3263c", "#4a0812")
OTHER_CLASSES = ("#faf6e0", "#dbe3a4", "#e3bd78", "#b59ac9", "#8d8d6b", "#6b5b95")
WATER, FOREST = "#3d8fd1", "#3a6f45"
INK, SOFT_INK, RULE = "#222222", "#555555", "#bbbbbb"
