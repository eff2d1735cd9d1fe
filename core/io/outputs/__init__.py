"""The files that tools write, and those of them that are read again."""
