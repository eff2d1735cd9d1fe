"""Finding the layer that is meant in a ZIP or other archive, and unpacking it safely."""
