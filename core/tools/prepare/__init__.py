"""The prepare tool."""
