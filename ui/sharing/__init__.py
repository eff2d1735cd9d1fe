"""Pages, their maps and their PDF, and the frames of an animation."""
