"""Open data from its producers or a mirror. Only the get_data tool uses this, and only `http` the network."""
