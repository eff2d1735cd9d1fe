from xml.etree import ElementTree

import numpy as np
from maps import raster, read

import urban_growth
from urban_growth.core.io.outputs import styles
from urban_growth.core.io.outputs.qml import raster_qml


def items(text):
    return [item.attrib for item in ElementTree.fromstring(text).iter() if item.tag in ("item", "range")]


def test_each_number_in_a_legend_gets_the_captions_unit_once():
    labels = ("Over 2 less", "None", "1 to 2 km²", "Over 2")
    style = styles.steps("Change (km²)", (-2, 1, 2, 3), styles.BLUES, labels)
    assert [item["label"] for item in items(raster_qml(style))] == [
        "Over 2 km² less",
        "None",
        "1 to 2 km²",
        "Over 2 km²",
    ]


def test_a_higher_chance_is_darker_whatever_lies_under_it():
    none, *drawn = items(raster_qml(styles.probability()))
    greys = [np.dot(list(bytes.fromhex(item["color"][1:])), (0.3, 0.59, 0.11)) for item in drawn]
    assert none["alpha"] == "0" and {item["alpha"] for item in drawn} == {"255"} and (np.diff(greys) < -15).all()


def test_the_heights_layers_have_ramps_of_their_own_in_floors(work):
    start = raster("h.tif", np.array([[1, 0, 7], [0, 30, 0]], np.int16))
    files = {"floors": "f.tif", "mean_floors": "m.tif", "exceedance": "e.tif", "buildings": "b.gpkg"}
    urban_growth.heights(heights=start, runs=2, **files)
    floors, mean, chance, buildings = (items((work / f"{name}.qml").read_text(encoding="utf-8")) for name in "fmeb")
    assert all("floor" in item["label"] for item in [*floors[1:], *mean[1:], *buildings])
    assert all("%" in item["label"] for item in chance)
    colours = [item["color"] for legend in (floors, mean, chance) for item in legend[1:]]
    assert len(set(colours)) == len(colours) and float(mean[-2]["value"]) < read("m.tif").max()
