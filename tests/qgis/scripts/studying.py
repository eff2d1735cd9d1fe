"""Make a baseline from the project's layers, and a scenario from its model file alone, both in the dialog."""

import shutil
from pathlib import Path

import qgis.core as q
from driving import Dialog, add, screenshot


def main(folder, belt):
    urban = [add(str(path), path.stem) for path in sorted(Path(folder).glob("town_*.tif"))]
    uses = add(f"{folder}/uses.gpkg", "Uses")
    uses.setSubsetString("use = 'park'")
    scratch = q.QgsVectorLayer(f"Polygon?crs={uses.crs().authid()}", "Drawn belt", "memory")
    feature = q.QgsFeature()
    feature.setGeometry(q.QgsGeometry.fromWkt(belt))
    scratch.dataProvider().addFeatures([feature])
    q.QgsProject.instance().addMapLayer(scratch)
    temporary = shutil.copy(f"{folder}/../wish.tif", q.QgsProcessingUtils.generateTempFilename("OUTPUT.tif"))
    runs = {
        "base": {"URBAN": [one.id() for one in urban], "EXCLUDED": [uses.id()], "NEW_AREA": 3, "SEED": 5},
        "belt": {"BASELINE": f"{folder}/base.json", "EXCLUDED": [scratch.id()], "INCENTIVES": [temporary]},
    }
    logs = {}
    for name, inputs in runs.items():
        files = {"OUTPUT": f"{folder}/{name}.json", "PROBABILITY": f"{folder}/{name}.tif", "REPORT": None}
        dialog = Dialog("urbangrowth:forecast", {**inputs, **files})
        screenshot(f"study_{name}")
        dialog.run()
        logs[name] = dialog.log
        dialog.close()
    screenshot("study")
    return {"logs": logs, "information": q.QgsRasterLayer(f"{folder}/belt.tif").htmlMetadata()}
