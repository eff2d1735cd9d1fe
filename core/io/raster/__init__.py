"""Opening rasters, telling what their values mean, and resampling them to the working grid."""
