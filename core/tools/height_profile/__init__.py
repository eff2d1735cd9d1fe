"""The height_profile tool."""
