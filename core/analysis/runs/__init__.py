"""What a model's runs built in each step, and the statistics of the city after it."""
