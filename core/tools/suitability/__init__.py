"""The suitability tool."""
