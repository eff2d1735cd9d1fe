"""Distance-weighted growth."""
