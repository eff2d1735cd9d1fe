"""The validate tool."""
