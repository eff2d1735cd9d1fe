"""A model of the odds of being built: fitting it, testing it, and meeting a demand. Arrays in, arrays out."""
