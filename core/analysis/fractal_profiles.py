"""The place from which the manual of version 0.3 imports `two_point`, kept so that users' scripts go on working."""

from .fractal.profiles import two_point

__all__ = ["two_point"]
