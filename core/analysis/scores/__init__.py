"""How well a simulated map matches the observed one, beside the naive rules."""
