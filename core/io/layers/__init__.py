"""Rasters and vectors as arrays on one grid."""
