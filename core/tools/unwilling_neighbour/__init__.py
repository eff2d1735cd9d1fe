"""The unwilling_neighbour tool."""
