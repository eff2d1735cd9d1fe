"""From an area to a forecast and its report, in real QGIS."""

import json

import pytest
from maps import read
from open_data import City, publish_cities, serving, town_row
from qgis_host import Qgis

pytestmark = pytest.mark.qgis


def publish_all(city, work):
    mirror = city.publish_cover(city.publish(work / "mirror"), ["18N"])
    return publish_cities(
        mirror, [town_row("Villa Peña", "Colombia", -74.5, 4.5, lambda year: 140 + 2 * (year - 2020))]
    )


def test_an_area_in_and_a_forecast_out_through_qgis_proxy(qgis, work):
    """The mirror's own server has stopped, so only the proxy can give its files."""
    city = City(-74.5, 4.5)
    folder = city.publish(work / "mirror", range(1975, 2021, 5))
    (folder / "protected.json").unlink()  # the forecast must do without a layer that failed
    own = Qgis(work / "qgis", URBAN_GROWTH_CACHE=str(work / "cache"))
    python = qgis.environment.get("URBAN_GROWTH_PYTHON")
    own = own.varied(URBAN_GROWTH_PYTHON=python) if python else own
    with serving(folder) as proxy:
        with serving(folder) as stopped, open(own.profile / "QGIS" / "QGIS3.ini", "a") as settings:
            settings.write("[proxy]\nproxyEnabled=true\nproxyType=HttpProxy\nproxyHost=127.0.0.1\n")
            settings.write(f"proxyPort={proxy.server_port}\n")
        outputs = {"data:Data": "data", "forecast:Probability": "p.tif", "forecast:Report": "report.html"}
        own.run(
            "get_data_and_forecast",
            AREA=city.extent(),
            HISTORY="ghsl",
            END_YEAR=2040,
            MIRROR=stopped.address,
            **{name: work / file for name, file in outputs.items()},
        )
    assert proxy.asked and all(request.path.startswith(stopped.address) for request in proxy.asked)
    page = (work / "report.html").read_text(encoding="utf-8")
    assert all(
        words in page for words in ("Joint Research Centre", "OpenStreetMap contributors", "WorldCover", "Airbus")
    )
    assert read("p.tif").max() > 0.5 and (work / "data" / "credits.txt").is_file()


def test_the_dialog_loads_styled_layers_and_the_panel_goes_from_a_name_to_people(qgis, work):
    city = City(-74.5, 4.5)
    ring = [[-74.52, 4.48], [-74.48, 4.48], [-74.48, 4.52], [-74.52, 4.48]]
    (work / "city.geojson").write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    own = qgis.varied(URBAN_GROWTH_CACHE=work / "cache")
    seen = own.desktop("getting_data.py", work=work, mirror=publish_all(city, work), extent=city.extent())
    assert seen["verdict"].startswith("With 40,000 more people") and seen["questions"] == {}
    assert sorted(seen["roles"].values()) == ["DEM", "EXCLUDED", "EXCLUDED", "POPULATION", "ROADS", "URBAN"]
    assert len(seen["layers"]) == 6 and all("Licence: " in rights for _, rights in seen["layers"].values())
    assert seen["layers"]["Year built"][0] == "singlebandpseudocolor"
    assert seen["widths"] == pytest.approx({"dialog": 13_320, "rectangle": 13_320, "boundary": 10_440}, abs=90)


def test_from_a_name_to_a_forecast_in_people(qgis, work):
    city = City(-74.5, 4.5)
    mirror = publish_all(city, work)
    outputs = {"data:Data": "data", "forecast:Result": "r.tif", "forecast:People": "people.tif"}
    qgis.varied(URBAN_GROWTH_CACHE=str(work / "cache")).run(
        "city_to_forecast",
        PLACE="villa pena, colombia",
        END_YEAR=2040,
        HOUSEHOLD_SIZE=4,
        MIRROR=mirror,
        **{name: work / file for name, file in {**outputs, "forecast:Report": "report.html"}.items()},
    )
    page = (work / "report.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("2024 to 2040", "32,000", "8,000", "United Nations", "Impact Observatory"))
    at_start, at_end = (read(file) for file in ("data/population_2020.tif", "people.tif"))
    assert at_end[at_end > 0].sum(dtype=float) - at_start.sum(dtype=float) == pytest.approx(32_000, rel=0.001)
    assert (read("r.tif") == 2).any() and (work / "data" / "area.gpkg").is_file()
