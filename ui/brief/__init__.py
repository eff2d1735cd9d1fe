"""The brief: a study's findings on a few pages, for readers who are not modellers."""
