"""The get_data tool."""
