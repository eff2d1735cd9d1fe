"""People and homes: the land that they need, where they come to live, and the figures that a plan is judged by."""
