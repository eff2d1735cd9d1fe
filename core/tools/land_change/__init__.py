"""The land_change tool."""
