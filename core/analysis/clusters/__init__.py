"""The sizes and growth of urban clusters, after Rybski, García Cantú Ros and Kropp (2013)."""

from .sizes import percolation, without_largest, zipf_likelihood

__all__ = ["percolation", "without_largest", "zipf_likelihood"]  # the manual of version 0.3 imports these from here
