"""The heights tool."""
