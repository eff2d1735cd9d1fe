"""The zones tool."""
