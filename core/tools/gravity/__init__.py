"""The gravity tool."""
