"""The hindcast tool."""
