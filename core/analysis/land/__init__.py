"""Expected growth summed over zones and other kinds of land."""
