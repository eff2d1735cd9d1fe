"""The fractal form of a city, after Batty, Longley and Fotheringham (1989)."""
