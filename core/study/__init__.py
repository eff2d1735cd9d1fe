"""A study's layers, each with one date, and the landscape that they show as of any year."""
