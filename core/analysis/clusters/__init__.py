"""The sizes and growth of urban clusters, after Rybski, García Cantú Ros and Kropp (2013)."""
