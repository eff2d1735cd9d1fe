"""The body of a report names no file, folder or parameter's code. Only its folded record of the run does."""

import html
import re

import numpy as np
from maps import block, raster, vector
from studies import MAPS, SHAPE, line, write_study

import urban_growth
from urban_growth.core.tools import built_in

CODES = {name for tool in built_in().values() for name in tool.titles} - {"CRS", "DEM"}


def body(path):
    page = re.sub(r"(?s)<(details|style|script|svg)\b.*?</\1>", "", path.read_text(encoding="utf-8"))
    return html.unescape(re.sub(r"<[^>]*>", " ", page))


def test_the_reports_of_a_study_with_warnings(work):
    folder = work / "hidden_folder"
    folder.mkdir()
    (folder / "people.csv").write_text("year,population\n2020,50000\n2040,900000\n")
    distance = raster(folder / "distance.tif", np.indices(SHAPE)[1] * 0.3)
    write_study(folder, demand=folder / "people.csv", report=work / "baseline.html")
    changes = {"excluded": distance, "roads": vector(folder / "bypass.gpkg", [line(70)]), "new_area": 2}
    urban_growth.forecast(
        baseline=folder / "study.json", probability=folder / "other.tif", report=work / "scenario.html", **changes
    )
    zones = vector(folder / "wards.gpkg", [block(0, 0, 90, 45)], name=["ALL ZONES"])
    urban_growth.compare(
        probabilities=[folder / "probability.tif", folder / "other.tif"], zones=zones, report=work / "compare.html"
    )
    covers = [raster(folder / f"cover_{year}.tif", (1 + town).astype("uint8")) for year, town in MAPS.items()]
    urban_growth.prepare(urban=covers, urban_values=2, excluded=distance, report=work / "prepare.html")
    urban_growth.land_change(maps=covers, urban_values=2, end_year=2030, report=work / "classes.html")
    bodies = {path.stem: body(path) for path in work.glob("*.html")}
    assert len(bodies) == 5 and "smooth surface" in bodies["scenario"]
    assert "ALL ZONES" in bodies["compare"]
    for name, text in bodies.items():
        assert re.findall(r"hidden_folder|\w+\.(?:tif|csv|gpkg|shp|json)\b", text) == [], name
        assert CODES & set(re.findall(r"\w+", text.replace("ALL ZONES", ""))) == set(), name
