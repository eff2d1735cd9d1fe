"""The demo tool."""
