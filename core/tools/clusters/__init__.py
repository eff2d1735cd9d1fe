"""The clusters tool."""
