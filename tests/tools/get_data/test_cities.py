"""A city by its name, and the UN's projection of its people."""

import re
from pathlib import Path

import geopandas
import pytest
import rasterio
from maps import said
from open_data import publish_cities, town_row

import urban_growth
from urban_growth import Feedback
from urban_growth.core.framework.errors import UserError
from urban_growth.core.io.download import cities
from urban_growth.core.io.download.gazetteer import find_city
from urban_growth.core.io.download.store import Store
from urban_growth.core.io.outputs.credits import credits_among

BOOK = "WUP2025-F21-DEGURBA-Cities_Pop.xlsx"


def steady(thousands, rate=0.01):
    return lambda year: round(thousands * (1 + rate) ** (year - 2020), 3)


def own_row(thousands=steady(140)):  # noqa: B008
    return town_row("Villa Peña", "Colombia", -74.5, 4.5, thousands, 77, "CO COL")


WORLD = [
    town_row(name, country, 10 * code, code, steady(thousands, 0), code, iso)
    for code, (name, country, iso, thousands) in enumerate(
        [
            ("Hyderabad", "India", "IN IND", 9190.5),
            ("Hyderabad", "Pakistan", "PK PAK", 1900),
            ("Al-Qahirah (Cairo)", "Egypt", "EG EGY", 25_000),
            ("Łódź", "Poland", "PL POL", 600),
            ("Xi'an", "China", "CN CHN", 7000),
            ("Suzhou", "China", "CN CHN", 5000),
            ("Suzhou", "China", "CN CHN", 500),
            ("Dar es Salaam", "United Republic of Tanzania", "TZ TZA", 7000),
            ("İzmir", "Türkiye", "TR TUR", 3000),
            ("N/A", "Niger", "NE NER", 60),
            ("Gaya", "Niger", "NE NER", 70),
            ("Gaya", "Nigeria", "NG NGA", 80),
            ("New York City", "United States of America", "US USA", 14_000),
            ("Panama City", "Panama", "PA PAN", 1500),
            ("Windhoek", "Namibia", "NA NAM", 400),
        ],
        1,
    )
]


@pytest.fixture
def world(work):
    return cities.read_cities(Store(str(publish_cities(work / "world", WORLD)), work, Feedback()), Feedback())


def get(mirror, **options):
    return urban_growth.get_data(**{"place": "villa pena", "mirror": mirror, "output_folder": "out", **options})


def test_names_as_people_type_them(world):
    typed = {
        "2": [
            "hyderabad, pakistan",
            "HYDERABAD PK",
            "Hyderabad (Pakistan)",
            " Hyderabad ,PAK ",
            "Hyderabad, Pakistan (1,900,000 people)",
        ],
        "3": ["Cairo", "al qahirah", "Al-Qahirah (Cairo), Egypt"],
        "4": ["Lodz", "ŁÓDŹ"],
        "5": ["Xian", "xi’an, china"],
        "7": ["Suzhou, China, 7", "Suzhou, China, 7 (500,000 people, at 7.0° N, 70.0° E)"],
        "8": ["Dar-es-Salaam, Tanzania", "dar es salaam tanzania"],
        "9": ["izmir turkey", "İZMİR, Türkiye"],
        "11": ["Gaya, Niger"],
        "14": ["Panama City", "panama city, panama"],
        "15": ["Windhoek, NA"],
    }
    found = {text: find_city(text, world, "City").code for texts in typed.values() for text in texts}
    assert found == {text: code for code, texts in typed.items() for text in texts}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "Hyderabad",
            "fits 2 cities. Give one of: Hyderabad, India (9,190,000 people); Hyderabad, Pakistan (1,900,000",
        ),
        ("Suzhou, China", "Suzhou, China, 6 (5,000,000 people, at 6.0° N, 60.0° E); Suzhou, China, 7 (500,000"),
        ("Hiderabad, India", "Did you mean Hyderabad, India (9,190,000 people)?"),
        ("Kairo", "Did you mean Al-Qahirah (Cairo), Egypt"),
        ("New York, USA", "Did you mean New York City"),
        ("Cairo, Poland", "Did you mean Al-Qahirah (Cairo), Egypt"),
        ("Cairo, Atlantis", "Did you mean Al-Qahirah (Cairo), Egypt"),
        ("Cairo 4", "Did you mean Al-Qahirah (Cairo), Egypt"),
        ("N/A", "or more. A town"),
        ("東京", "or more. A town"),
        ("?", "or more. A town"),
    ],
)
def test_a_name_that_fits_no_one_city_gets_choices(text, words, world):
    with pytest.raises(UserError, match=re.escape(words)):
        find_city(text, world, "City")


def test_from_a_name_to_a_forecast_in_people(mirror, log):
    done = get(publish_cities(mirror, [*WORLD, own_row()]), feedback=log)
    with rasterio.open(done["urban"]) as file:
        square = geopandas.read_file(done["square"])
        assert list(square.total_bounds) == list(file.bounds) and square.area[0] / 1e6 == pytest.approx(15**2, rel=0.01)
    centre = square.centroid.to_crs(4326)[0]
    assert (centre.x, centre.y) == pytest.approx((-74.5, 4.5), abs=3e-4) and log.warnings == []
    given = {"urban": done["urban"], "demand": done["projection"], "population": done["population"]}
    result = urban_growth.forecast(**given, end_year=2040, cell_size=90, report="r.html")
    assert result["new_people"] == pytest.approx(140_000 * (1.01**20 - 1.01**-5), abs=2)
    assert "for Villa Peña, Colombia. © 2025 United Nations" in Path("r.html").read_text(encoding="utf-8")


def test_the_table_is_downloaded_and_read_once(producers, mirror, monkeypatch):
    publish_cities(mirror, [own_row()])
    assert get(None, layers="projection", output_folder=True)["projection"]["population"][45] == 140_000
    assert {one.path for one in producers.asked} == {f"/wup/assets/Download/Cities/{BOOK}"}
    producers.asked.clear()
    monkeypatch.setattr(cities, "find_table", None)
    assert get(None, layers="projection")["projection"] and producers.asked == []


@pytest.mark.parametrize(
    ("rows", "options", "words"),
    [
        (
            [own_row(lambda year: steady(140)(year) * (1 + 0.1 * min(max(year - 2030, 0), 5)))],
            {},
            "by +58% from 2030 to 2035",
        ),
        ([own_row(), town_row("Beside", "Colombia", -74.47, 4.5, steady(90))], {}, "the area holds Beside"),
        ([own_row(steady(900))], {"area": "-74.56,-74.44,4.44,4.56"}, "The area had 141,"),
        ([own_row()], {"area": "-74.49,-74.44,4.44,4.56"}, "The centre of Villa Peña, Colombia is outside"),
        ([own_row()], {"area": "-74.51,-74.49,4.49,4.51", "layers": "urban,projection"}, "is about 2 km a side"),
    ],
)
def test_a_doubt_is_a_warning_that_reaches_the_forecast(rows, options, words, mirror, log):
    done, later = get(publish_cities(mirror, rows), feedback=log, **options), Feedback()
    urban_growth.gravity(
        urban=done["urban"], demand=done["projection"], end_year=2016, cell_size=90, runs=1, feedback=later
    )
    assert said(log.warnings, words) and said(later.warnings, words)


def test_fast_but_steady_growth_is_no_jump_and_an_area_finds_its_own_city(city, mirror, log):
    rows = [own_row(steady(140, 0.06)), town_row("Hamlet", "Colombia", -74.47, 4.5, steady(20)), *WORLD]
    get(publish_cities(mirror, rows), place=None, area=city.extent(), layers="projection", feedback=log)
    assert log.warnings == [] and said(log.assumptions, "that of Villa Peña, Colombia, the largest")


def test_a_series_that_lacks_the_start_is_left_out(mirror, log):
    done = get(publish_cities(mirror, [own_row(lambda year: 140 if year >= 2030 else None)]), feedback=log)
    assert done["urban"] and not done["projection"] and said(log.warnings, "only from 2030 to 2050")


def test_a_series_that_ends_early_and_a_table_of_an_earlier_run_are_warned_of(city, mirror, log):
    publish_cities(mirror, [*WORLD, own_row(lambda year: 140 if year <= 2034 else None)])
    assert get(mirror, feedback=log)["projection"] and said(log.warnings, "only until 2034, and not 2050")
    get(mirror, layers="urban", feedback=log)
    assert said(log.warnings, "was not asked for. An earlier run left projection.csv")


def test_numbers_that_are_stored_as_text_are_in_thousands_too(work):
    book = publish_cities(work / "text", [own_row(lambda year: "51.976")])
    (found,) = cities.read_cities(Store(str(book), work, Feedback()), Feedback())
    assert found.people_in(2020) == 51_976


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_the_credit_survives_a_spreadsheet(encoding, mirror):
    table = Path(get(publish_cities(mirror, [own_row()]), layers="projection")["projection"])
    (credit,) = credits_among([str(table)])
    table.write_text(table.read_text("utf-8-sig"), encoding)
    assert "©" in credit and credits_among([str(table)]) == [credit]


def test_a_table_that_is_not_what_it_should_be(mirror):
    with pytest.raises(UserError, match=f"{BOOK}, is not in the mirror"):
        get(mirror)
    publish_cities(mirror, [["Lima", 1, 2]], header=["Town", "2020", "2025"])
    with pytest.raises(UserError, match="should have the columns City_Name, Location, PWCent_Longitude"):
        get(mirror)
    publish_cities(mirror, [own_row(steady(1e6))])
    with pytest.raises(UserError, match="cannot be thousands"):
        get(mirror)
    for content, words in (((mirror / BOOK).read_bytes()[:-30], "truncated"), (b"<html>Sign in", "web page")):
        (mirror / BOOK).write_bytes(content)
        with pytest.raises(UserError, match=words):
            get(mirror)
    assert not Path("out").exists()
