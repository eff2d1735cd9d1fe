"""The sleuth tool."""
