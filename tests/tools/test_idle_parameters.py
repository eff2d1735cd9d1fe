"""What was given and cannot apply is reported, and the same thing where it does apply is not."""

import json
import re
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from maps import at, block, raster, said, town, vector
from shapely.geometry import LineString

import urban_growth
from urban_growth import Feedback, UserError
from urban_growth.core.framework.errors import Cancelled
from urban_growth.core.framework.job import run_tool
from urban_growth.core.tools import find_tool

MODEL = """
from urban_growth import Number, Switch, WeightedModel

BONUS = Switch("BONUS", "Bonus")


class Own(WeightedModel):
    name = "own"
    parameters = (
        Number("USED", "Used", "", 1),
        Number("FORGOTTEN", "Forgotten", "", 1),
        BONUS,
        Number("FACTOR", "Factor", "", 2).only(BONUS.among(True)),
    )

    def weights(self, urban, values, year):
        return values["USED"] + values["FACTOR"] * values["BONUS"] * (self.land.roads_in(year) > 0)
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("idle")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        for step, year in enumerate((2000, 2010, 2020)):
            urban = town()
            urban[20 : 20 + 2 * step, 12:22] = True
            raster(f"u_{year}.tif", urban)
        rows = np.indices(urban.shape)[0]
        raster("built.tif", np.where(urban, 2000 + 10 * (rows > 15), 0))
        raster("dem.tif", rows.astype("float32"))
        raster("floors.tif", urban * 4)
        raster("mask.tif", rows == 30)
        raster("chance.tif", np.where(urban, np.nan, rows / 100).astype("float32"), nodata=np.nan)
        raster("plain.tif", urban, transform=None, crs=None)
        vector("shapes.gpkg", [block(10, 12, 20, 22)], year=[2000], floors=[3], inertia=[10], use=["housing"])
        vector("wide.gpkg", [block(0, 0, 40, 50)])
        vector("named.gpkg", [block(0, 0, 40, 50)], name=["All"], inertia=[10])
        vector("lines.gpkg", [LineString([at(9.5, 1), at(9.5, 45)])], year=[2010], lanes=[2])
        Path("demand.csv").write_text("year,new_cells\n2030,5\n")
        Path("wells.csv").write_text("x,y\n{},{}\n".format(*at(2.5, 2.5)))
        Path("uses.csv").write_text("use,demand\nhousing,1\n")
        Path("one.csv").write_text("use,neighbour,level,xi\nhousing,housing,2,1\n")
        Path("all.csv").write_text("use,neighbour,level,xi\nhousing,housing,all,1\n")
        for name, values in {"on": {"SELF_MODIFICATION": True}, "off": {"BOOM": 2, "ROAD_GRAVITY": 9}}.items():
            Path(f"{name}.json").write_text(json.dumps({"format": 1, "model": "sleuth", "parameters": values}))
        Path("models").mkdir()
        Path("models/own.py").write_text(MODEL)
        urban_growth.gravity(urban="u_2020.tif", new_cells=30, runs=1, result="result.tif", year="when.tif")
    return folder


@pytest.fixture(autouse=True)
def there(folder, monkeypatch):
    monkeypatch.chdir(folder)
    monkeypatch.setenv("URBAN_GROWTH_MODELS", str(folder / "models"))


class Brake(Feedback):
    """Stops a job when its long work begins."""

    def show(self, level, text):
        if re.match(r"Running (?!Own)|Calibrating|Hindcasting|Learning|Fitting|Testing|.* are swept", text):
            raise Cancelled(text)


def arguments(text):
    pairs = (word.split("=", 1) for word in text.split())
    return {name: value.split("+") for name, value in pairs}


def run(tool, text, **options):
    """`text` is like "URBAN=a.tif+b.tif RUNS=2"."""
    found, feedback = find_tool(tool), Brake()
    given = {name: values[0] if len(values) == 1 else values for name, values in arguments(text).items()}
    with suppress(Cancelled):
        run_tool(found, given, feedback, **options)
    return feedback


def idle(tool, text):
    """The names that are reported."""
    heads = [text.partition(": ")[0] for text in run(tool, text).warnings if " only " in text]
    heads = [head for head in heads if head.endswith(("no effect", "not written"))]
    return sorted(name for head in heads for name in re.findall(r"\(([A-Z_]+)\)", head))


U, V, ALL = "URBAN=u_2020.tif", "URBAN=shapes.gpkg", "URBAN=u_2000.tif+u_2010.tif+u_2020.tif"
H, ZONES = "HEIGHTS=floors.tif", "ZONES=wide.gpkg PROBABILITY=chance.tif"
CASES = [
    # The tool, what is given in both jobs, what is reported, and what makes the same apply.
    ("prepare", U, "DEM_UNIT=feet", "DEM=dem.tif"),
    ("prepare", f"{U} SLOPE=dem.tif", "DEM=dem.tif DEM_UNIT=feet", "SLOPE="),
    ("prepare", f"{U} DEM=dem.tif", "SLOPE_UNIT=degrees", "DEM= SLOPE=dem.tif"),
    ("prepare", V, "URBAN_BAND=1 URBAN_NODATA=open", U),
    ("prepare", U, "URBAN_YEAR_FIELD=year", V),
    ("prepare", U, "URBAN_COVER=30", "CELL_SIZE=200"),
    ("prepare", U, "URBAN_COVER=30", V),
    ("prepare", U, "ROAD_WEIGHT_FIELD=lanes", "ROADS=lines.gpkg"),
    ("prepare", f"{U} ROADS=mask.tif", "ROAD_WEIGHT_FIELD=lanes ROAD_YEAR_FIELD=year", "ROADS=mask.tif+lines.gpkg"),
    ("prepare", U, "EXCLUDED_VALUES=1", "EXCLUDED=mask.tif"),
    (
        "prepare",
        f"{U} EXCLUDED=mask.tif EXCLUDED_VALUES=1",
        "EXCLUDED_FIELD=lanes",
        "EXCLUDED=lines.gpkg EXCLUDED_VALUES=2",
    ),
    ("prepare", f"{U} EXCLUDED=shapes.gpkg", "EXCLUDED_LINES=line", "EXCLUDED=lines.gpkg"),
    ("prepare", "URBAN=plain.tif", "CRS=EPSG:32618", U),
    ("gravity", "", "CRS=EPSG:32618 URBAN_VALUES=1", U),
    ("gravity", U, "SIZE=50", "URBAN="),
    ("gravity", U, "START_YEAR=2010", "END_YEAR=2030"),
    ("gravity", U, "START_YEAR=2000", "URBAN=built.tif"),
    ("gravity", f"{V} ROADS=lines.gpkg", "ROAD_YEARS=2030", "START_YEAR=2020"),
    ("gravity", U, "DEMAND_UNIT=cells TABLE_ENCODING=gbk", "DEMAND=demand.csv"),
    ("gravity", "", "TABLE_ENCODING=gbk", f"{U} EXCLUDED=wells.csv"),
    ("gravity", U, "SLOPE_RESISTANCE=9 CRITICAL_SLOPE=9", "DEM=dem.tif"),
    ("gravity", f"{U} ROADS=lines.gpkg ROAD_ATTRACTION=0", "ROAD_REACH=90", "ROAD_ATTRACTION=1"),
    ("dla", U, "CIRCLE=off", "URBAN= NEW_CELLS=9"),
    ("sleuth", U, "BOOM=1.5", "SELF_MODIFICATION=on"),
    ("sleuth", f"{U} PARAMETERS=off.json", "BUST=0.5", "PARAMETERS=on.json"),
    ("sleuth", U, "ROAD_GRAVITY=50", "ROADS=lines.gpkg"),
    ("unwilling_neighbour", "SIZE=27 EXAMPLE=on", "XI=2 EPSILON=0.1", "EXAMPLE=off"),
    ("unwilling_neighbour", "SIZE=27 CLASSES=uses.csv INTERACTIONS=one.csv", "LEVELS=2", "INTERACTIONS=all.csv"),
    ("unwilling_neighbour", "SIZE=27", "ROAD_REACH=90", f"SIZE= {U} ROADS=lines.gpkg"),
    ("unwilling_neighbour", "CLASSES=uses.csv START_USES=u_2020.tif", "USE_FIELD=use", "START_USES=shapes.gpkg"),
    ("heights", H, "HEIGHT_FIELD=floors", "HEIGHTS=shapes.gpkg"),
    ("heights", "HEIGHTS=shapes.gpkg", "HEIGHT_NODATA=open", H),
    ("heights", H, "FLOOR_HEIGHT=4", "HEIGHT_UNIT=metres"),
    ("heights", "", "FLOOR_HEIGHT=4 EXCEED_FLOORS=3", "BUILDINGS=b.gpkg EXCEEDANCE=e.tif"),
    ("heights", H, "COVERAGE=10", "HEIGHTS="),
    ("heights", "", "MEAN_THRESHOLD=3", "RULE=mean_height"),
    ("heights", f"{H} INERTIA_LAYER=named.gpkg", "INERTIA=9", "INERTIA_LAYER=shapes.gpkg"),
    ("heights", f"{H} ZONING=floors.tif", "ZONING_FIELD=floors", "ZONING=shapes.gpkg"),
    ("height_profile", H, "RUNS=2 SEED=3 SIZE=20", "SWEEP=noise,inertia"),
    ("height_profile", "", "CELL_SIZE=50 TABLE=t.csv", H),
    ("calibrate", f"{ALL} SEARCH=grid", "EVALUATIONS=20", "SEARCH=evolutionary"),
    ("calibrate", f"{H} MODEL=heights", f"{ALL} OBJECTIVE=lee_sallee ROADS=lines.gpkg", "HEIGHTS= MODEL=sleuth"),
    ("calibrate", f"{ALL} MODEL=dla SETTINGS=STICKING=0.5", "EVALUATIONS=20", "SETTINGS="),
    ("hindcast", f"{ALL} MODELS=forecast", "RUNS=5", "MODELS=forecast+gravity"),
    ("hindcast", f"{ALL} MODELS=gravity SLOPE=dem.tif", "DRIVERS=dem.tif DEM=dem.tif", "MODELS=forecast"),
    ("clusters", U, "SMALLEST_POLYGON=1", "POLYGONS=p.gpkg"),
    ("clusters", U, "COMPARE=separate", ALL),
    ("clusters", U, "GROWTH=g.tif", "URBAN=result.tif"),
    ("clusters", "URBAN=result.tif", "PERIODS=3", "ARRIVAL=when.tif"),
    ("clusters", "URBAN=when.tif", "URBAN_VALUES=1", U),
    ("clusters", V, "URBAN_BAND=1", "URBAN=shapes.gpkg+u_2020.tif COMPARE=separate"),
    ("fractal", U, "ACCOUNTS=a.csv", ALL),
    ("zones", ZONES, "DIFFERENCE=d.tif", "OTHER=chance.tif"),
    ("zones", ZONES, "MERGE=on", "ZONES=named.gpkg"),
    ("zones", f"{ZONES} URBAN=result.tif", "URBAN_VALUES=1", U),
    ("own", f"{U} RUNS=1 ROADS=lines.gpkg", "FACTOR=3", "BONUS=on"),
]


@pytest.mark.parametrize(("tool", "both", "reported", "cure"), CASES)
def test_it_is_reported_just_when_it_cannot_apply(tool, both, reported, cure):
    assert idle(tool, f"{both} {reported}") == sorted(arguments(reported))
    assert idle(tool, f"{both} {reported} {cure}") == []


def test_a_warning_names_the_parameter_the_cause_and_the_remedy():
    assert run("prepare", f"{U} DEM_UNIT=feet").warnings == [
        "Elevation unit (DEM_UNIT) has no effect: it applies only with Elevation (DEM). Give that, or leave DEM_UNIT "
        "unset."
    ]


def test_a_model_files_values_are_not_the_users():
    assert run("sleuth", f"{U} PARAMETERS=off.json").warnings == []


def test_an_output_that_only_a_dialog_asked_for_is_no_warning():
    assert not said(run("zones", f"{ZONES} DIFFERENCE=d.tif", unasked=["DIFFERENCE"]).warnings, "DIFFERENCE")


def test_a_swept_parameter_takes_no_value():
    assert idle("height_profile", "NOISE=5 COVERAGE=5") == ["NOISE"]


def test_settings_are_held_to_the_models_conditions():
    assert said(run("calibrate", f"{ALL} SETTINGS=BOOM=1..2").warnings, "SETTINGS", "BOOM has no effect", "SELF_MOD")
    assert said(run("calibrate", f"{ALL} SETTINGS=CRITICAL_SLOPE=9").warnings, "CRITICAL_SLOPE has no effect", "(DEM)")
    assert (
        run("calibrate", f"{ALL} DEM=dem.tif SETTINGS=BOOM=1..2;SELF_MODIFICATION=on;CRITICAL_SLOPE=9").warnings == []
    )


def test_what_a_users_model_never_reads_is_reported():
    assert idle("own", f"{U} RUNS=1 USED=3 FORGOTTEN=3 DEM=dem.tif ROADS=lines.gpkg") == ["DEM", "FORGOTTEN"]


@pytest.mark.parametrize(
    "tool", ["dla", "forecast", "gravity", "heights", "own", "sleuth", "suitability", "unwilling_neighbour"]
)
def test_two_amounts_are_refused(tool):
    for other in ["NEW_AREA=1", "DEMAND=demand.csv"] + ["ITERATIONS=2"] * (tool == "gravity"):
        with pytest.raises(UserError, match="each state the amount"):
            run(tool, f"{U} NEW_CELLS=5 {other}")


@pytest.mark.parametrize("tool", ["dla", "gravity", "heights", "own", "unwilling_neighbour"])
def test_a_layer_on_a_blank_grid_is_refused(tool):
    for name in ["ROADS", "EXCLUDED"] + ["SLOPE", "AREA"] * (tool != "heights") + ["SOURCE"] * (tool == "dla"):
        with pytest.raises(UserError, match=rf"\({name}\) needs Urban land"):
            run(tool, f"{name}=mask.tif")


@pytest.mark.parametrize(
    ("tool", "both", "name", "value"),
    [
        *(("calibrate", ALL, name, "dem.tif") for name in ("DRIVERS", "LAND_COVER", "HEIGHTS")),
        ("heights", "END_YEAR=2030", "PERIODS", 3),
        ("unwilling_neighbour", "CLASSES=uses.csv", "EXAMPLE", "on"),
        ("unwilling_neighbour", "", "INTERACTIONS", "one.csv"),
        ("unwilling_neighbour", "", "START_USES", "mask.tif"),
    ],
)
def test_what_belongs_to_another_setting_is_refused(tool, both, name, value):
    with pytest.raises(UserError, match=rf"\({name}\)"):
        run(tool, f"{both} {name}={value}")


def test_a_joining_distance_within_a_cell_is_reported():
    assert said(run("clusters", f"{U} DISTANCE=50").warnings, "Joining distance", "bridges no open cell")


def test_a_year_that_a_map_of_one_date_does_not_show_is_reported():
    maps = "START=u_2000.tif OBSERVED=u_2020.tif SIMULATED=u_2020.tif"
    assert run("validate", f"{maps} START_YEAR=2000 END_YEAR=2020").warnings == []
    warnings = run("validate", f"{maps} START_YEAR=2005 END_YEAR=2015").warnings
    assert said(warnings, "(START_YEAR)", "no effect on u_2000") and said(warnings, "(END_YEAR)", "no effect on u_2020")
