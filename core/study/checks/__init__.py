"""Checking each layer against its role, and against the city's own history. All tools check through here."""
