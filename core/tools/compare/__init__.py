"""The compare tool."""
