"""The calibrate tool."""
