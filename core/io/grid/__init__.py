"""Choosing the working grid, and telling where on Earth each layer lies."""
