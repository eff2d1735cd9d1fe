"""The Python and the packages that run the worker: finding, testing and installing them. This works without QGIS."""
