"""Measures of building heights, after Benguigui, Czamanski and Roth (2008)."""
