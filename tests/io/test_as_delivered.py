"""Files in the shapes in which their producers deliver them. Cells are hectares."""

import shutil
import zipfile
from pathlib import Path

import numpy as np
import pytest
import rasterio
from affine import Affine
from maps import TRANSFORM, block, raster, said, town, vector

import urban_growth
from urban_growth import UserError
from urban_growth.core.framework.source import Source
from urban_growth.core.io.themes.recognition import named_year

pytestmark = pytest.mark.usefixtures("work")
T = town()
ROW, COLUMN = np.indices(T.shape)
OLD, NEW, FIELDS = block(10, 10, 20, 20), block(20, 10, 25, 20), block(0, 30, 40, 50)


def areas(**given):
    """The urban hectares at each date."""
    done = urban_growth.prepare(**{"cell_size": 100, **given})
    return {
        int(year): round(100 * float(km2), -1) for year, km2 in (pair.split(":") for pair in done["areas"].split(","))
    }


def excluded(layer, **more):
    """The open hectares that a layer excludes."""
    left = urban_growth.prepare(urban=raster("town_2020.tif", T), excluded=layer, **more)["buildable_km2"]
    return round((~T).sum() - left * 100, -1)


@pytest.mark.parametrize(
    ("source", "year"),
    [
        (Source.parse("clc2018_de.gpkg|layername=clc12_de"), 2012),
        (Source.parse("clc2018_de.gpkg|layername=status_2006"), 2006),
        (Source.parse("clc2018_de.gpkg|layername=polygons"), 2018),
        (Source("copy.jsonl", "clc2018_de — clc12_de", origin="/gis/clc2018_de.gpkg|layername=clc12_de"), 2012),
        (Source("copy.jsonl", "My town 2010", origin="/gis/town.gpkg|layername=urban_2006"), 2010),
        (Source.parse("MCD12Q1.A2015001.h18v04.061.2022161151234.tif"), 2015),
        (Source.parse("MCD12Q1.061_LC_Type1_doy2019001_aid0001.tif"), 2019),
        (Source.parse("classified_19990714.tif"), 1999),
        (Source.parse("parcel_20451399.tif"), None),
        (Source.parse("cover_2005/hdr.adf"), 2005),
        (Source.parse({"path": "/gis/cover_2005/w001001.adf", "name": "w001001"}), 2005),
    ],
)
def test_the_year_of_a_name(source, year):
    assert named_year(source) == year


def test_the_day_of_an_export_does_not_date_excluded_land(log):
    assert excluded(raster("parks_20261105.tif", COLUMN < 5), feedback=log) == 200 and not said(
        log.assumptions, "2026."
    )


@pytest.mark.parametrize("fields", ["use_2012|use_2018", "use_2012, use_2018"])
@pytest.mark.parametrize("copies", [1, 2])
def test_a_field_for_each_date(fields, copies):
    file = vector("change.gpkg", [OLD, NEW, FIELDS], use_2012=[1, 2, 2], use_2018=[1, 1, 2])
    assert areas(urban=[file] * copies, years="2012,2018", urban_field=fields, urban_values="1") == {
        2012: 100,
        2018: 150,
    }


def test_a_field_for_each_excluded_layer():
    shapes = [block(0, 0, 5, 10), block(30, 0, 40, 10)]
    layers = [vector(f"{name}.gpkg", shapes, risk=[1, 0], status=[0, 1]) for name in "ab"]
    assert excluded(layers, excluded_field="risk|status", excluded_values="1|0") == 50


def test_specks_do_not_hide_that_a_map_was_clipped(log):
    inside = np.hypot(ROW - 20, COLUMN - 24) < 19
    cover = np.select([~inside, T, ROW < 6], [0, 1, 3], 2)
    cover[32, 12:36:2] = 0
    given = {"urban": raster("cover_2020.tif", cover), "urban_values": "1"}
    urban_growth.prepare(**given, feedback=log)
    assert said(log.warnings, "as if it was clipped", "URBAN_NODATA")
    assert urban_growth.prepare(**given, urban_nodata="outside")["buildable_km2"] == pytest.approx(
        (cover > 1).sum() / 100, rel=0.002
    )


@pytest.mark.parametrize("names", [["R1", "R2", "CB", "FP"], ["Residential", "Industrial", "Centre", "Flood plain"]])
def test_a_dissolved_zoning_plan_is_a_map_of_all_land(names, log):
    zones = vector("plan.gpkg", [block(0, 10 * k, 36, 10 * k + 10) for k in range(4)], NAME=names)
    excluded(zones, feedback=log)
    assert len(log.warnings) == 1 and said(log.warnings, "map of all land", "EXCLUDED_FIELD", "NAME")
    assert excluded(zones, excluded_field="NAME", excluded_values=names[0]) == 360


@pytest.mark.parametrize("years", [None, "2000,2020"])
def test_a_year_built_file_for_each_town_is_one_history(years, log):
    east = [block(10, 60, 20, 70), block(20, 60, 22, 70)]
    files = [
        vector("west.gpkg", [OLD, NEW], built=[2000, 2020]),
        vector("east.shp", east, to_crs=4326, BUILT=[2000, 2020]),
    ]
    assert areas(urban=files, urban_year_field="built", years=years, feedback=log) == {2000: 200, 2020: 270}
    assert not log.warnings


def test_each_town_may_have_its_own_field():
    files = [vector("west.gpkg", [OLD], built=[2000]), vector("east.gpkg", [NEW], bouwjaar=[2020])]
    assert areas(urban=files, urban_year_field="built|bouwjaar") == {2000: 100, 2020: 150}


def test_editions_of_one_register_stay_apart():
    kept = [OLD, block(0, 0, 2, 10)]
    first = vector("first.gpkg", [*kept, block(30, 10, 31, 20)], built=[1990, 1995, 1995])
    second = vector("second.gpkg", [*kept, NEW], built=[1990, 1995, 2015])
    assert areas(urban=[first, second], urban_year_field="built", years="2000,2020") == {2000: 130, 2020: 170}


def test_vacant_lots_are_asked_about(log):
    given = {"urban": vector("lots.gpkg", [OLD, NEW, FIELDS], built=[2000, 2020, 0]), "urban_year_field": "built"}
    areas(**given, feedback=log)
    assert said(log.warnings, "always built", "8 km²", "(URBAN_FIELD) to built", "(URBAN_VALUES) to >0")
    assert areas(**given, urban_field="built", urban_values=">0") == {2000: 100, 2020: 150}


def test_gml_that_is_named_xml_in_an_archive():
    for name, shape, year in (("a", OLD, 2000), ("b", NEW, 2020)):
        shutil.move(vector(f"{name}.gml", [shape], built=[year]), f"{name}.xml")
    for archive, names in (("one.zip", "a"), ("both.zip", "ab")):
        with zipfile.ZipFile(archive, "w") as file:
            for name in names:
                file.write(f"{name}.xml")
    assert areas(urban="one.zip", urban_year_field="built") == {2000: 100}
    with pytest.raises(UserError, match=r"Choose from a, b.*The name \* takes all"):
        areas(urban="both.zip", urban_year_field="built")
    assert areas(urban="both.zip|layername=*", urban_year_field="built") == {2000: 100, 2020: 150}


def test_all_the_layers_of_a_file():
    vector("reserves.gpkg", [block(0, 0, 40, 5)], layer="west")
    vector("reserves.gpkg", [block(0, 45, 40, 50)], layer="east", to_crs=4326)
    assert excluded("reserves.gpkg|layername=*") == 400


@pytest.mark.parametrize("packed", [False, True])
def test_the_folders_of_a_kml_file_are_one_layer(packed):
    import geopandas

    folders = ""
    for name, shape in (("West", block(0, 0, 40, 5)), ("East", block(0, 45, 40, 50))):
        ring = " ".join(f"{x},{y}" for x, y in geopandas.GeoSeries([shape], crs=32618).to_crs(4326)[0].exterior.coords)
        edge = f"<LinearRing><coordinates>{ring}</coordinates></LinearRing>"
        polygon = f"<Polygon><outerBoundaryIs>{edge}</outerBoundaryIs></Polygon>"
        folders += f"<Folder><name>{name}</name><Placemark>{polygon}</Placemark></Folder>"
    Path("doc.kml").write_text(f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>')
    with zipfile.ZipFile("reserves.kmz", "w") as file:
        file.write("doc.kml")
    assert excluded("reserves.kmz" if packed else "doc.kml") == 400


@pytest.mark.parametrize(
    ("name", "urban", "water", "other", "year"),
    [
        ("MCD12Q1.A2019001.h12v04.061", 13, 17, 12, 2019),
        ("CLCD_v01_2015_albert_hubei", 8, 5, 1, 2015),
        ("18T_2021", 7, 1, 11, 2021),
        ("peru_coverage_2018", 24, 33, 15, 2018),
        ("EMC_BUILT_S_E2015_GLOBE_R2025A_54009_100_V1_0", 4000, 0, 300, 2015),
    ],
)
def test_products(name, urban, water, other, year):
    done = urban_growth.prepare(urban=raster(f"{name}.tif", np.select([T, COLUMN < 5], [urban, water], other)))
    assert done["urban_cells"] == T.sum() and done["areas"].startswith(f"{year}:")
    assert done["buildable_km2"] == pytest.approx(((~T).sum() - 200 * bool(water)) / 100, rel=0.002)


@pytest.mark.parametrize("name", ["30m_2020", "20m_2020"])
def test_a_cell_size_is_no_zone_of_esri(name):
    with pytest.raises(UserError, match="Say which of them are urban"):
        urban_growth.prepare(urban=raster(f"{name}.tif", np.select([T, COLUMN < 5], [7, 1], 3)))


def test_the_half_years_of_wsf_tracker():
    steps = np.select([ROW < 2, ROW < 4, ROW < 6, ROW < 8], [1, 2, 3, 20], 0)
    assert areas(urban=raster("Town_WSFtracker_20160701-20260101.tif", steps)) == {2016: 200, 2017: 300, 2025: 400}


def test_wsf_tracker_in_each_form_that_users_hold(log):
    steps = np.select([ROW < 2, ROW < 4, ROW < 6, ROW < 8, ROW < 10], [1, 2, 3, 18, 19], 0)
    whole = {2016: 200, 2017: 300, 2024: 400}
    assert areas(urban=raster("Town_WSFtracker_20160701-20250701.tif", steps), feedback=log) == whole
    assert said(log.assumptions, "ends in July 2025") and log.warnings == []
    assert areas(urban=raster("town_wsf_tracker.tif", np.where(steps, 2016 + steps / 2, 0).astype("float32"))) == whole
    tiles = [
        raster(
            f"WSFtracker_20160701-20250701_{x}_4.tif",
            steps[:, at : at + 25],
            Affine(100, 0, TRANSFORM.c + 100 * at, 0, -100, TRANSFORM.f),
        )
        for x, at in ((-76, 0), (-74, 25))
    ]
    assert areas(urban=tiles) == whole
    bands = np.array([(steps > 0) & (steps <= step) for step in range(1, 21)], np.uint8)
    yearly = {2016: 200, **dict.fromkeys(range(2017, 2024), 300), 2024: 400, 2025: 500}
    assert areas(urban=raster("Town_WSFtracker_20160701-20260101.tif", bands)) == yearly
    with rasterio.open(raster("named_wsf_tracker.tif", bands), "r+") as file:
        file.descriptions = [f"{2016 + step // 2}0{7 if step % 2 else 1}01" for step in range(1, 21)]
    assert areas(urban="named_wsf_tracker.tif") == yearly
    Path("World_WSF_20160701-20260101.zarr").mkdir()
    with pytest.raises(UserError, match="Give a GeoTIFF of your city"):
        areas(urban="World_WSF_20160701-20260101.zarr")


def test_two_products_are_not_spliced(log):
    older = raster("WSFevolution.tif", np.select([ROW < 4, ROW < 9], [1985, 2015], 0).astype("uint16"))
    newer = raster("Town_WSFtracker_20160701-20260101.tif", np.select([ROW < 7, ROW < 10], [1, 20], 0))
    with pytest.raises(UserError, match="is a whole history, 1985 to 2015, so give it alone"):
        areas(urban=[older, newer])
    areas(urban=[older, newer], years="2015,2025", feedback=log)
    assert said(log.serious(), "is WSF Tracker, and WSFevolution is WSF Evolution")


def test_a_crs_that_was_named_needs_no_warning(log):
    files = [raster(f"bare_{year}.tif", cells, crs=None) for year, cells in ((2000, T & (ROW > 11)), (2010, T))]
    urban_growth.prepare(urban=files, crs="EPSG:32618", feedback=log)
    assert not log.warnings


@pytest.mark.parametrize("name", ["belt; v2.gpkg", "belt; v2.geojson", "Belt!.shp", "Urgent!/belt.gpkg", "50% #1.gpkg"])
def test_any_name_opens_and_can_be_written(name):
    Path(name).parent.mkdir(exist_ok=True)
    vector(f"plain{Path(name).suffix}", [block(0, 0, 40, 5)], name=["West"])
    for file in Path().glob("plain.*"):
        file.rename(Path(name).with_suffix(file.suffix))
    assert excluded(name) == 200
    urban_growth.gravity(urban="town_2020.tif", new_cells=20, runs=2, probability="chance.tif")
    written = Path(name).with_name(f"zones of {Path(name).name}")
    urban_growth.zones(probability="chance.tif", zones=name, polygons=written)
    assert excluded(written) == 200
