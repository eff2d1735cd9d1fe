"""Printing a study, and what its animation shares with the print."""
