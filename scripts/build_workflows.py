"""Write the Graphical Modeler's models in processing/models. Run it with QGIS's Python: make workflows.

Given the names of some, it writes only those.
"""

from __future__ import annotations

import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

import qgis.core as q
from qgis.PyQt.QtCore import QPointF, QSizeF

ROOT = Path(__file__).resolve().parent.parent
Source = q.QgsProcessingModelChildParameterSource
_OPTIONAL = q.QgsProcessingParameterDefinition.Flag.FlagOptional


class Builder:
    """Inputs stand in a column on the left of the designer, the steps beside them, and the outputs on the right."""

    def __init__(self, title: str, description: str) -> None:
        self.model = q.QgsProcessingModelAlgorithm(title, "Urban Growth")
        self._help = {"ALG_DESC": description}
        self._inputs: list[str] = []
        self._steps = self._outputs = 0

    def ask(self, tool: str, *names: str) -> dict[str, Any]:
        """Make these parameters of a tool inputs of the model, as they are."""
        return {name: self.ask_as(tool, name, name) for name in names}

    def ask_as(
        self,
        tool: str,
        parameter: str,
        name: str,
        label: str = "",
        help: str = "",
        required: bool = False,
        default: str = "",
    ) -> Any:
        algorithm = q.QgsApplication.processingRegistry().algorithmById(f"urbangrowth:{tool}")
        definition = algorithm.parameterDefinition(parameter).clone()
        definition.setName(name)
        definition.setDescription(label or definition.description())
        definition.setHelp(help or definition.help())
        definition.setDefaultValue(default or definition.defaultValue())
        if required:
            definition.setFlags(definition.flags() & ~_OPTIONAL)
        self.model.addModelParameter(
            definition, _placed(q.QgsProcessingModelParameter(name), 160, 60 * len(self._inputs))
        )
        self._inputs.append(name)
        self._help[name] = definition.help()
        if default:  # qgis_process passes an omitted input on as empty, and the tool would take its own default
            return Source.fromExpression(f"coalesce(nullif(@{name}, ''), '{default}')")
        return Source.fromModelParameter(name)

    def step(
        self, name: str, tool: str, label: str, inputs: dict[str, Any], outputs: dict[str, tuple[str, str]]
    ) -> None:
        """`outputs` are those that the model offers, each with a word that names its layer, and a label."""
        step = _placed(
            q.QgsProcessingModelChildAlgorithm(f"urbangrowth:{tool}"), 560 + 90 * self._steps, 90 + 250 * self._steps
        )
        self._steps += 1
        step.setChildId(name)
        step.setDescription(label)
        defaults = {  # as the designer stores them, or it would call the model invalid
            definition.name(): Source.fromStaticValue(definition.defaultValue())
            for definition in step.algorithm().parameterDefinitions()
            if not (definition.flags() & _OPTIONAL or definition.isDestination())
        }
        for parameter, sources in {**defaults, **inputs}.items():
            step.addParameterSources(parameter, sources if isinstance(sources, list) else [sources])
        offered = {}
        for output, (word, text) in outputs.items():
            offered[word] = _placed(q.QgsProcessingModelOutput(word, text), 1120, 100 + 80 * self._outputs)
            offered[word].setChildId(name)
            offered[word].setChildOutputName(output)
            self._outputs += 1
        step.setModelOutputs(offered)
        self.model.addChildAlgorithm(step)

    def result(self, step: str, output: str) -> Any:
        """An earlier step's output. If the model offers it too, it may not be skipped: the next step would lack it."""
        child = self.model.childAlgorithm(step)
        for word, offered in child.modelOutputs().items():
            if offered.childOutputName() == output:
                child.modelOutput(word).setMandatory(True)
        return Source.fromChildOutput(step, output)

    def save(self, name: str) -> None:
        self.model.setParameterOrder(self._inputs)
        self.model.setHelpContent(self._help)
        self.model.updateDestinationParameters()
        valid, problems = self.model.validate()
        path = ROOT / "processing" / "models" / f"{name}.model3"
        if not (valid and self.model.toFile(str(path))):
            sys.exit(f"{path} was not written. {problems}")
        print(path)


def _placed(component: Any, x: float, y: float) -> Any:
    component.setPosition(QPointF(x, 50 + y))
    component.setSize(QSizeF(260, 30))
    return component


def calibrate_simulate_validate() -> Builder:
    model = Builder(
        "Calibrate, simulate, validate",
        "Fits SLEUTH to the maps of the past, grows the last of them to the date of a later map that the fit never "
        "saw, and scores the result against that map and four naive rules.",
    )
    past = "Two or more dates. Leave out the map to test against."
    history = model.ask_as("calibrate", "URBAN", "URBAN", "Urban land to fit to", past, required=True)
    years = model.ask("calibrate", "YEARS")
    start = model.ask_as("validate", "START", "START", help="Usually the last of the maps to fit to.")
    start_year = model.ask("sleuth", "START_YEAR")
    observed = model.ask_as("validate", "OBSERVED", "OBSERVED", "Later map to test against")
    end = model.ask_as("sleuth", "END_YEAR", "END_YEAR", "Year of the later map", "The simulation ends then.", True)
    reading = model.ask("calibrate", "URBAN_VALUES", "EXCLUDED", "CELL_SIZE")
    land = {**reading, **model.ask("calibrate", "DEM", "ROADS")}
    period = {**start_year, "END_YEAR": end}
    fitting = {**land, **years, "URBAN": history, **model.ask("calibrate", "EVALUATIONS")}
    model.step("calibrate", "calibrate", "Calibrate SLEUTH", fitting, {"OUTPUT": ("Model", "Model file")})
    growing = {**land, **period, "URBAN": start, "PARAMETERS": model.result("calibrate", "OUTPUT")}
    model.step(
        "simulate",
        "sleuth",
        "Simulate",
        {**growing, **model.ask("sleuth", "RUNS")},
        {"PROBABILITY": ("Simulated", "Simulated probability")},
    )
    maps = {
        "START": start,
        "OBSERVED": observed,
        "SIMULATED": model.result("simulate", "RESULT"),
        "PROBABILITY": model.result("simulate", "PROBABILITY"),
    }
    scores = {"OUTPUT": ("Test", "Hits and misses"), "TABLE": ("Scores", "Scores"), "REPORT": ("Report", "Report")}
    model.step("validate", "validate", "Validate", {**reading, **period, **maps}, scores)
    return model


def _history(model: Builder) -> dict[str, Any]:
    """What a baseline cannot do without."""
    urban = model.ask_as("forecast", "URBAN", "URBAN", required=True)
    return {"URBAN": urban, **model.ask("forecast", "YEARS", "URBAN_VALUES", "END_YEAR")}


def green_belt_scenario() -> Builder:
    model = Builder(
        "Baseline against green belt",
        "Forecasts growth twice, without and with a green belt, and compares the two by zone. The scenario takes the "
        "baseline's model file, so nothing is fitted again and only the green belt differs.",
    )
    study = _history(model)
    belt = model.ask_as("forecast", "EXCLUDED", "GREEN_BELT", "Green belt", "Excluded in the scenario only.", True)
    zones = model.ask("zones", "ZONES", "ZONE_FIELD")
    study.update(model.ask("forecast", "DEM", "ROADS", "EXCLUDED", "NEW_AREA", "CELL_SIZE"))
    model.step(
        "baseline",
        "forecast",
        "Baseline forecast",
        {**study, "NAME": Source.fromStaticValue("Baseline")},
        {"PROBABILITY": ("Baseline", "Baseline probability"), "REPORT": ("Report", "Report on the baseline")},
    )
    model.step(
        "scenario",
        "forecast",
        "Forecast with the green belt",
        {
            "NAME": Source.fromStaticValue("Green belt"),
            "BASELINE": model.result("baseline", "OUTPUT"),
            "EXCLUDED": belt,
        },
        {"PROBABILITY": ("Scenario", "Probability with the green belt")},
    )
    maps = {
        "PROBABILITY": model.result("baseline", "PROBABILITY"),
        "OTHER": model.result("scenario", "PROBABILITY"),
        "URBAN": model.result("baseline", "RESULT"),
    }
    results = {
        "POLYGONS": ("Compared", "Zones with growth"),
        "DIFFERENCE": ("Difference", "Difference"),
        "TABLE": ("Table", "Table by zone"),
        "REPORT": ("Report", "Report on the comparison"),
    }
    model.step("compare", "zones", "Compare by zone", {**zones, **maps}, results)
    return model


def compare_scenarios() -> Builder:
    model = Builder(
        "Baseline and two scenarios",
        "Forecasts a baseline, adds each scenario's protected land, roads and incentives to it, and compares the "
        "three. Nothing is fitted again, so the runs differ only by what you add.",
    )
    study = {**_history(model), **model.ask("forecast", "DEM", "ROADS", "EXCLUDED", "NEW_AREA", "CELL_SIZE")}
    results = {"PROBABILITY": ("Baseline", "Baseline probability"), "REPORT": ("Report", "Report on the baseline")}
    model.step("baseline", "forecast", "Baseline", {**study, "NAME": Source.fromStaticValue("Baseline")}, results)
    levers = {
        "EXCLUDED": ("more protected land", "Such as a green belt. It is added to the baseline's excluded land."),
        "ROADS": ("new roads", "They are added to the baseline's roads."),
        "ROAD_PULL": ("pull of new roads", ""),
        "INCENTIVES": ("incentives", ""),
        "INCENTIVE_STRENGTH": ("incentive strength", ""),
    }
    for step in ("first", "second"):
        prefix, title = step.upper(), f"{step.capitalize()} scenario"
        inputs = {"NAME": model.ask_as("forecast", "NAME", f"{prefix}_NAME", f"{title}: name")}
        for name, (label, help) in levers.items():
            inputs[name] = model.ask_as("forecast", name, f"{prefix}_{name}", f"{title}: {label}", help)
        inputs["BASELINE"] = model.result("baseline", "OUTPUT")
        model.step(step, "forecast", title, inputs, {"PROBABILITY": (step.capitalize(), f"{title}'s probability")})
    inputs = model.ask("compare", "ZONES", "ZONE_FIELD", "EXPOSURE", "LAND_COVER")
    inputs["PROBABILITIES"] = [model.result(step, "PROBABILITY") for step in ("baseline", "first", "second")]
    results = {
        "DIFFERENCES": ("Differences", "Difference maps"),
        "LIKELY": ("Likely", "Likely in every scenario"),
        "TABLE": ("Table", "Table"),
        "REPORT": ("Report", "Report on the comparison"),
    }
    model.step("compare", "compare", "Compare scenarios", inputs, results)
    return model


def land_change_scenario() -> Builder:
    model = Builder(
        "Land cover: baseline and scenario",
        "Forecasts every class of land cover twice, as the past goes on and with your transitions, totals or frozen "
        "land, and compares the two. Nothing is fitted again, so the runs differ only by what you add.",
    )
    study = {"MAPS": model.ask_as("land_change", "MAPS", "MAPS", required=True)}
    study.update(model.ask("land_change", "YEARS", "URBAN_VALUES", "CLASSES", "END_YEAR", "DEM", "ROADS", "DRIVERS"))
    study.update(model.ask("land_change", "CARBON", "CELL_SIZE"), NAME=Source.fromStaticValue("Baseline"))
    results = {"RESULT": ("Baseline", "Baseline's likeliest map"), "REPORT": ("Report", "Report on the baseline")}
    model.step("baseline", "land_change", "Baseline", study, results)
    changes = {"NAME": "name", "TRANSITIONS": "transitions", "DEMAND": "totals by class", "FROZEN": "frozen land"}
    inputs = {name: model.ask_as("land_change", name, name, f"Scenario: {label}") for name, label in changes.items()}
    inputs["BASELINE"] = model.result("baseline", "OUTPUT")
    model.step("scenario", "land_change", "Scenario", inputs, {"RESULT": ("Scenario", "Scenario's likeliest map")})
    inputs = model.ask("compare", "ZONES", "ZONE_FIELD")
    inputs["PROBABILITIES"] = [model.result(step, "RESULT") for step in ("baseline", "scenario")]
    results = {"TABLE": ("Table", "Table"), "REPORT": ("Report", "Report on the comparison")}
    model.step("compare", "compare", "Compare scenarios", inputs, results)
    return model


def get_data_and_forecast() -> Builder:
    model = Builder(
        "Get data and forecast",
        "Downloads open data for an area and forecasts its growth, with the terrain and the main roads, and with water "
        "and protected land excluded. Give a boundary or an extent, and an end year.",
    )
    place = model.ask("get_data", "AREA", "EXTENT", "HISTORY")
    end = model.ask_as("forecast", "END_YEAR", "END_YEAR", required=True)
    wanted = Source.fromStaticValue(["urban", "dem", "water", "roads", "protected"])
    inputs = {**place, **model.ask("get_data", "MIRROR", "OVERPASS"), "LAYERS": wanted}
    model.step("data", "get_data", "Get data", inputs, {"OUTPUT_FOLDER": ("Data", "Data folder")})
    _forecast_from_data(model, {"END_YEAR": end}, {})
    return model


def city_to_forecast() -> Builder:
    model = Builder(
        "From a city's name to a forecast",
        "Downloads open data for a city, and forecasts the land and homes that its people will need by the UN's "
        "projection, which ends in 2050. Give its name and an end year.",
    )
    inputs = {"PLACE": model.ask_as("get_data", "PLACE", "PLACE", required=True)}
    end = model.ask_as("forecast", "END_YEAR", "END_YEAR", required=True)
    inputs["HISTORY"] = model.ask_as("get_data", "HISTORY", "HISTORY", default="esri")
    people = model.ask("forecast", "HOUSEHOLD_SIZE", "INFILL_SHARE")
    inputs.update(model.ask("get_data", "MARGIN", "MIRROR", "OVERPASS"))
    model.step("data", "get_data", "Get data", inputs, {"OUTPUT_FOLDER": ("Data", "Data folder")})
    people.update(DEMAND=model.result("data", "PROJECTION"), POPULATION=model.result("data", "POPULATION"))
    _forecast_from_data(model, {**people, "END_YEAR": end}, {"PEOPLE": ("People", "People")})
    return model


def _forecast_from_data(model: Builder, inputs: dict[str, Any], more: dict[str, tuple[str, str]]) -> None:
    """The step that forecasts from the layers of the step "data". It has these further `inputs`, and `more` outputs."""
    layers = {name: model.result("data", name) for name in ("URBAN", "DEM", "ROADS")}
    layers["EXCLUDED"] = [model.result("data", name) for name in ("WATER", "PROTECTED")]
    results = {
        "PROBABILITY": ("Probability", "Probability"),
        "RESULT": ("Result", "Result"),
        **more,
        "OUTPUT": ("Model", "Model file"),
        "REPORT": ("Report", "Report"),
    }
    model.step("forecast", "forecast", "Forecast", {**layers, **inputs}, results)


def main() -> None:
    sys.path.insert(0, str(ROOT.parent))
    with tempfile.TemporaryDirectory() as profile:
        application = q.QgsApplication([], False, profile)
        application.initQgis()
        provider = import_module(f"{ROOT.name}.processing.provider").Provider()
        provider.register()
        scenarios = (green_belt_scenario, compare_scenarios, land_change_scenario)
        for build in (calibrate_simulate_validate, *scenarios, get_data_and_forecast, city_to_forecast):
            if build.__name__ in sys.argv[1:] or not sys.argv[1:]:
                build().save(build.__name__)
        application.exitQgis()


if __name__ == "__main__":
    main()
