"""The panel that plays growth over time on the map."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt, QTimer, QUrl

from .animation import SUFFIXES, AnimationExport, frame_milliseconds, frame_years
from .curve import Curve, caption
from .growth_series import GrowthSeries, output_name, read_series
from .language import tr
from .playback import Playback
from .resources import NAME


def _theme(name: str) -> Any:
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def _button(icon: str, text: str, action: Callable[[], None]) -> Any:
    button = widgets.QToolButton(autoRaise=True, icon=_theme(icon), text=text, toolTip=text)
    button.clicked.connect(lambda: action())
    return button


class GrowthPanel(QgsDockWidget):
    """Changes nothing on the map until a year is chosen, and puts it all back when it is closed."""

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Growth Over Time"), iface.mainWindow())
        self.setObjectName("UrbanGrowthPanel")
        self._iface = iface
        self._playback: Playback | None = None
        self.series: GrowthSeries | None = None
        self.exports: list[AnimationExport] = []
        self._timer = QTimer(self, timeout=self._advance)
        self.layers = widgets.QComboBox(minimumContentsLength=12, toolTip=tr("The year-built layer to play"))
        self.layers.setSizeAdjustPolicy(widgets.QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.label, self.curve = widgets.QLabel(wordWrap=True), Curve()
        self.slider = widgets.QSlider(Qt.Orientation.Horizontal, pageStep=5, accessibleName=tr("Year"))
        self.play = _button("temporal_navigation/forward", tr("Play or pause"), self._toggle)
        self.reset = _button("mActionShowAllLayers", tr("Show all years and the other results again"), self.stop)
        self.save = _button("mActionFileSave", tr("Export an animation…"), self.ask_to_export)
        self._lay_out()
        self.layers.currentIndexChanged.connect(self._choose)
        self.slider.valueChanged.connect(self._show)
        self.curve.picked.connect(self.slider.setValue)
        self.closed.connect(self.stop)
        project = QgsProject.instance()
        project.layersAdded.connect(self._add)
        project.layersRemoved.connect(self._drop)
        self._add(list(project.mapLayers().values()))
        self._display()

    def _lay_out(self) -> None:
        self.setWidget(widgets.QWidget())
        column = widgets.QVBoxLayout(self.widget())
        for row in ([self.layers, self.reset, self.save], [self.label], [self.play, self.slider], [self.curve]):
            line = widgets.QHBoxLayout()
            for widget in row:
                line.addWidget(widget)
            column.addLayout(line, int(self.curve in row))

    def remove(self) -> None:
        for export in self.exports:
            export.cancel()
        self.stop()
        QgsProject.instance().layersAdded.disconnect(self._add)
        QgsProject.instance().layersRemoved.disconnect(self._drop)
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def _add(self, layers: list[Any]) -> None:
        """Offer those that hold the year built, and turn to the newest."""
        for layer in layers:
            if output_name(layer) == "YEAR":
                self.layers.addItem(layer.name(), layer.id())
                self.layers.setCurrentIndex(self.layers.count() - 1)
                layer.nameChanged.connect(self._rename)
                layer.dataSourceChanged.connect(self._reread)

    def _drop(self, layer_ids: list[str]) -> None:
        for layer_id in layer_ids:
            self.layers.removeItem(self.layers.findData(layer_id))

    def _rename(self) -> None:
        layer = self.sender()
        self.layers.setItemText(self.layers.findData(layer.id()), layer.name())

    def _reread(self) -> None:
        """Only for the chosen layer, which may be without its file while another gets its own back."""
        if self.sender().id() == self.layers.currentData():
            self._choose()

    def _choose(self) -> None:
        self.stop()
        layer = QgsProject.instance().mapLayer(self.layers.currentData() or "")
        self.series = read_series(layer) if output_name(layer) == "YEAR" else None
        self._playback = Playback(layer) if self.series else None
        self.stop()

    def stop(self) -> None:
        """Put the map back as it was."""
        self._pause()
        if self._playback:
            self._playback.restore()
        if self.series:
            self.slider.blockSignals(True)
            self.slider.setRange(self.series.first, self.series.last)
            self.slider.setValue(self.series.last)
            self.slider.blockSignals(False)
        self._display()

    def _display(self) -> None:
        for control in (self.slider, self.play, self.reset, self.save):
            control.setEnabled(self.series is not None)
        self.curve.display(self.series, self.slider.value())
        if self.series:
            self.label.setText(f"<b>{escape(caption(self.series, self.slider.value()))}</b>")
        elif self.layers.count():
            self.label.setText(tr("Nothing was built in this layer."))
        else:
            self.label.setText(tr("Run a forecast or a simulation with the Year built output, or add such a layer."))

    def _show(self, year: int) -> None:
        if self._playback:
            self._playback.show(year)
            self._display()

    def _pause(self) -> None:
        self._timer.stop()
        self.play.setIcon(_theme("temporal_navigation/forward"))

    def _toggle(self) -> None:
        if self._timer.isActive() or not self.series:
            self._pause()
            return
        if self.slider.value() == self.series.last:
            self.slider.setValue(self.series.first)
        self.play.setIcon(_theme("temporal_navigation/pause"))
        self._timer.start(frame_milliseconds(self.series))

    def _advance(self) -> None:
        """Waits for the map, so that a slow one shows every year."""
        if self.series and not self._iface.mapCanvas().isDrawing():
            year = next((year for year in frame_years(self.series) if year > self.slider.value()), self.series.last)
            self.slider.setValue(year)
            if year == self.series.last:
                self._pause()

    def ask_to_export(self, notes: Sequence[str] = ()) -> None:
        kinds = [tr("Animated GIF (*.gif)"), tr("Animated PNG (*.png)")]
        start = str(Path(QgsProject.instance().homePath() or Path.home(), "growth.gif"))
        path, kind = widgets.QFileDialog.getSaveFileName(self, tr("Export Animation"), start, ";;".join(kinds))
        if path:
            named = Path(path).suffix.lower() in SUFFIXES
            self.export(Path(path if named else path + SUFFIXES[kind == kinds[1]]), notes)

    def export(self, target: Path, notes: Sequence[str] = ()) -> None:
        """Start to write the map as it is framed now, year by year, to a .gif or .png file. `notes` go under it."""
        if not self.series or not self._playback:
            return
        bar = self._iface.messageBar()

        def ended(failure: str | None) -> None:
            link = f'<a href="{escape(QUrl.fromLocalFile(str(target)).toString())}">{escape(target.name)}</a>'
            if failure:
                bar.pushCritical(NAME, escape(failure))
            elif failure is not None:
                bar.pushSuccess(NAME, tr("The animation is in {}.").format(link))

        self.exports = [one for one in self.exports if one.active]
        self.exports.append(
            AnimationExport(self._iface.mapCanvas(), self._playback.layer, self.series, notes, target, ended)
        )
