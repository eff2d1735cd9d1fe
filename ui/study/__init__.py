"""The study panel: a thin view that leads through the tools, from data to a printed comparison."""
