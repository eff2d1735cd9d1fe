"""How runs are made: compiling, random streams, ensembles, threads and Dask."""
