"""Alpha bands, pictures, the names of classes and bands, and control points."""

from pathlib import Path

import numpy as np
import pytest
import rasterio
from affine import Affine
from maps import UTM, at, raster, read, said, town, vector
from rasterio.control import GroundControlPoint
from scipy.io import netcdf_file
from shapely.geometry import Point

import urban_growth
from urban_growth import Feedback, UserError
from urban_growth.core.framework.source import Source
from urban_growth.core.io.raster.band import RasterBand
from urban_growth.core.io.raster.pictures import read_whole

pytestmark = pytest.mark.usefixtures("work")
T = town().astype("uint8")
WEST_HALF = np.broadcast_to(np.arange(50) < 25, T.shape).astype("uint8")
COLOURS = np.array([[220, 200, 90], [220, 20, 20], [0, 0, 0]], "uint8")


def opened(path):
    return RasterBand(Source.parse(path), Feedback())


def counted(urban, **options):
    found = urban_growth.prepare(urban=urban, **options)
    return found["urban_cells"], round(100 * found["buildable_km2"])


@pytest.mark.parametrize("value", [1, 24, 255])
def test_a_fourth_map_masks_nothing(value):
    raster(
        "a.tif", np.array([0 * T, T, T | WEST_HALF, T | WEST_HALF]) * np.uint8(value), photometric="RGB", alpha="YES"
    )
    assert counted("a.tif|band=2") == (115, 1885)


def test_a_true_alpha_band_masks():
    raster("a.tif", np.array([T, T, T, 255 * WEST_HALF]), photometric="RGB", alpha="YES")
    assert counted("a.tif|band=2") == (100, 900)


@pytest.mark.parametrize("opacity", [255, 128])
def test_colours_that_share_their_red_are_told_apart(opacity, log):
    raster("a.tif", np.array([*COLOURS[T].transpose(2, 0, 1), opacity * WEST_HALF]), photometric="RGB", alpha="YES")
    with pytest.raises(UserError, match=r"#dc1414 \(100 cells\).*#dcc85a \(900 cells\)"):
        counted("a.tif")
    assert counted("a.tif", urban_values="#dc1414", feedback=log) == (100, 900) and not log.warnings


def test_no_data_in_a_picture_is_all_three_channels():
    palette = np.array([[0, 160, 0], [255, 0, 0], [0, 0, 0]], "uint8")
    raster("a.tif", palette[np.where(WEST_HALF, T, 2)].transpose(2, 0, 1), nodata=0)
    assert counted("a.tif", urban_values="#ff0000") == (100, 900)


def test_a_photograph_is_refused_but_three_maps_are_not_a_picture(log):
    raster("a.tif", np.random.default_rng(1).integers(0, 256, (3, 40, 50), "uint8"))
    with pytest.raises(UserError, match="photograph"):
        counted("a.tif")
    raster("b.tif", np.array([T, WEST_HALF, 1 - T]))
    assert counted("b.tif", feedback=log) == (115, 1885) and said(log.warnings, "3 bands")


def _pam(content):
    Path("a.tif.aux.xml").write_text(f'<PAMDataset><PAMRasterBand band="1">{content}</PAMRasterBand></PAMDataset>')


def _table(fields, rows):
    head = "".join(
        f'<FieldDefn index="{k}"><Name>{name}</Name><Type>{kind}</Type><Usage>0</Usage></FieldDefn>'
        for k, (name, kind) in enumerate(fields)
    )
    body = "".join(f'<Row index="{k}">{"".join(f"<F>{f}</F>" for f in row)}</Row>' for k, row in enumerate(rows))
    _pam(f"<GDALRasterAttributeTable>{head}{body}</GDALRasterAttributeTable>")


def _vat():
    vector("t.shp", [Point(0, 0)] * 2, Value=[2, 1], LABEL1=["Land"] * 2, LABEL3=["Town & port", "Field"])
    Path("t.dbf").rename("a.tif.vat.dbf")


TOWN = "Town &amp; port"
LEGENDS = {
    "categories": lambda: _pam(
        f"<CategoryNames><Category/><Category>Field</Category><Category>{TOWN}</Category></CategoryNames>"
    ),
    "table": lambda: _table([("Value", 0), ("Colour", 2), ("Cover", 2)], [(2, "red", TOWN), (1, "tan", "Field")]),
    "table by row": lambda: _table([("Histogram", 1), ("Class_Names", 2)], [(0, ""), (9, "Field"), (9, TOWN)]),
    "vat": _vat,
    "paletted style": lambda: Path("a.qml").write_text(
        f'<qgis><paletteEntry label="0" value="0"/><paletteEntry value="1" label="Field"/>'
        f'<paletteEntry label="{TOWN}" color="#ff0000" value="2"/></qgis>'
    ),
    "exact ramp": lambda: Path("a.qml").write_text(
        f'<colorrampshader colorRampType="EXACT"><item value="1" label="Field"/><item value="2" label="{TOWN}"/>'
        "</colorrampshader>"
    ),
}


@pytest.mark.parametrize("kind", LEGENDS)
def test_class_names(kind):
    raster("a.tif", T + 1)
    LEGENDS[kind]()
    assert opened("a.tif").class_names == {1: "Field", 2: "Town & port"}


def netcdf(variables, units, steps, calendar="standard"):
    with netcdf_file("a.nc", "w") as file:
        axes = {"time": (steps, units), "lat": (10 + np.arange(40) / 1e3, "degrees_north")}
        for name, (values, unit) in {**axes, "lon": (20 + np.arange(50) / 1e3, "degrees_east")}.items():
            file.createDimension(name, len(values))
            axis = file.createVariable(name, "d", (name,))
            axis[:], axis.units = values, unit
        file.variables["time"].calendar = calendar
        file.createDimension("two", 2)
        file.createVariable("time_bnds", "d", ("time", "two"))[:] = 0
        for number, name in enumerate(variables, 1):
            file.createVariable(name, "h", ("time", "lat", "lon"))[:] = number * T[::-1]


@pytest.mark.parametrize(
    ("units", "steps", "calendar", "names"),
    [
        ("days since 1970-01-01 00:00:00", [10957, 14791], "standard", ["2000-01-01", "2010-07-01"]),
        ("days since 1900-1-1", [36500, 40150], "noleap", ["2000", "2010"]),
        ("years since 1990-01-01", [10, 20], "standard", ["2000", "2010"]),
        ("year", [2000, 2010], "standard", ["2000", "2010"]),
    ],
)
def test_a_time_axis_names_the_bands(units, steps, calendar, names):
    netcdf(["built"], units, steps, calendar)
    found = opened("a.nc")
    assert found.band_names == names and found.crs.is_geographic and (read_whole(found) == T).all()


def test_one_of_several_variables_is_chosen_by_name():
    netcdf(["built", "quality"], "year", [2000, 2010])
    with pytest.raises(UserError, match=r"Choose from built, quality, as in .*layername=built"):
        counted("a.nc")
    assert read_whole(opened("a.nc|layername=quality")).max() == 2


def test_no_data_from_qgis_is_in_scaled_values():
    with rasterio.open(raster("a.tif", np.where(T, 30, np.where(WEST_HALF, 16, 2)).astype("int16")), "r+") as dataset:
        dataset.scales, dataset.offsets = [0.5], [1]
    source = {"path": "a.tif", "name": "a", "nodata": [[2, 2]]}
    assert counted(source, urban_values="16") == (115, 900)
    assert counted({**source, "nodata": [[9, 9]]}, urban_values="16") == (115, 985)


@pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")
@pytest.mark.parametrize("bend", [0, 0.004])
def test_control_points_place_a_raster(bend, log):
    def lowered(column):
        return bend * (column - 25) ** 2

    places = [(row, column) for row in (0, 20, 40) for column in (0, 25, 50)]
    points = [GroundControlPoint(row, column, *at(row + lowered(column), column)) for row, column in places]
    stripe = np.zeros((40, 50), "uint8")
    stripe[10:13] = 1
    raster("a_2010.tif", stripe, None, UTM, gcps=points)
    raster("b_2000.tif", np.zeros((20, 50), "uint8"), Affine(100, 0, at(5, 0)[0], 0, -100, at(5, 0)[1]))
    urban_growth.prepare(urban=["b_2000.tif", "a_2010.tif"], output_folder="out", feedback=log)
    rows = np.arange(5, 25)[:, None] + 0.5 - lowered(np.arange(50) + 0.5)
    assert (read("out/urban_2010.tif") == ((rows >= 10) & (rows < 13))).all()
    assert said(log.assumptions, "9 ground control points") and not said(log.warnings, "georeference")
