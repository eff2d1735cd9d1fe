"""The forecast tool."""
