"""The unwilling-neighbour field."""
