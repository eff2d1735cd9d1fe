"""compare from its dialog, with the project's layers."""

from driving import Dialog, add, describe_layers, screenshot
from qgis.utils import iface


def main(layers):
    """`layers` are pairs of a path and a name."""
    dialog = Dialog("urbangrowth:compare", {"PROBABILITIES": [add(path, name).id() for path, name in layers]})
    screenshot("compare-dialog", dialog.dialog)
    before, results = describe_layers(), dialog.run()
    log = dialog.log
    dialog.close()
    iface.mapCanvas().zoomToFullExtent()
    screenshot("compare-layers")
    added = {name: layer for name, layer in describe_layers().items() if name not in before}
    return {"layers": added, "summary": results["SUMMARY"], "log": log}
