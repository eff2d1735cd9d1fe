"""The sleuth_scenario tool."""
