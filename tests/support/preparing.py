"""What `prepare` makes of a layer on the test grid."""

from maps import read

import urban_growth


def prepared(layer, **options):
    """The aligned layer of that name. The urban map is base.tif unless another is given."""
    urban_growth.prepare(**{"urban": "base.tif", "output_folder": "out", **options})
    return read(f"out/{layer}.tif")
