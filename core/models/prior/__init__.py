"""Ranking cells by the urban pattern round them, with what other cities and the city itself teach."""
