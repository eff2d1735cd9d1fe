"""The fractal tool."""
