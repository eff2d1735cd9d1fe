"""Diffusion-limited aggregation."""
