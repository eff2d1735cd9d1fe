"""The dla tool."""
