"""The validate tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance
from ...framework.parameters import Choice, Layer, Text
from ...framework.tool import FINDINGS, FIT, Output, Returned, Tool
from ..common.circumstances import raster_in, vector_in
from ..common.class_parameters import CLASSES, KAPPA, KAPPA_NO_CHANGE
from ..common.parameters import (
    CONFIRMED,
    END_YEAR,
    EXCLUDED,
    EXCLUDED_FIELD,
    EXCLUDED_LINES,
    EXCLUDED_VALUES,
    GRID,
    REPORT,
    START_YEAR,
    URBAN_BAND,
    URBAN_COVER,
    URBAN_FIELD,
    URBAN_NODATA,
    URBAN_VALUES,
)
from ..common.skill import SKILL

START = Layer("START", "Map at the start", "The map that the simulation began from.", required=True, urban=True)
OBSERVED = Layer("OBSERVED", "Observed map", "The real map at the end of the period.", required=True, urban=True)
SIMULATED = Layer(
    "SIMULATED",
    "Simulated map",
    "The simulated map at the same date.",
    required=True,
    urban=True,
    simulated=True,
)
PROBABILITY = Layer(
    "PROBABILITY", "Probability", "Each cell's chance of being built: 0 to 1, or percent.", vector=False
)
SIMULATED_VALUES = Text(
    "SIMULATED_VALUES",
    "Simulated urban values",
    "Which values of the simulated map are urban, if not the same as in the others.",
    advanced=True,
)
SCORE = Choice(
    "SCORE",
    "What to score",
    "Urban growth, or the change among all classes. With auto, all classes if nothing says which are urban.",
    "auto",
    options=("auto", "urban", "classes"),
    advanced=True,
)
URBAN_SCORED = Circumstance("when urban growth is scored, and not all classes", "Give Urban values (URBAN_VALUES)")
CLASSES_SCORED = Circumstance("when all classes are scored", "Set What to score (SCORE) to classes")
OUTPUT = Output(
    "OUTPUT",
    "Hits and misses",
    "raster",
    "0 rightly left open, 1 urban at the start, 2 hit, 3 miss, 4 false alarm, 5 changed to another class.",
)
TABLE = Output("TABLE", "Scores", "table", "A CSV with a row for the model and each naive rule.", by_default=False)
FIGURE_OF_MERIT = Returned("FIGURE_OF_MERIT", "Figure of merit")
NAIVE_FIGURE_OF_MERIT = Returned("NAIVE_FIGURE_OF_MERIT", "Figure of merit of the best naive rule")
HITS = Returned("HITS", "Hits (cells)")
MISSES = Returned("MISSES", "Misses (cells)")
FALSE_ALARMS = Returned("FALSE_ALARMS", "False alarms (cells)")
QUANTITY_DISAGREEMENT = Returned("QUANTITY_DISAGREEMENT", "Quantity disagreement (share of the study area)")
ALLOCATION_DISAGREEMENT = Returned("ALLOCATION_DISAGREEMENT", "Allocation disagreement (share of the study area)")
WRONG_HITS = Returned("WRONG_HITS", "Cells that changed, but to another class than was simulated")
KAPPA_SIMULATION = Returned("KAPPA_SIMULATION", "Kappa-simulation")
AUC = Returned("AUC", "Area under the curve")
BRIER = Returned("BRIER", "Brier score")
TOOL = Tool(
    "validate",
    "Validate a simulated map",
    FIT,
    "Compare a simulated map, from any software, with what really happened.",
    "Maps the hits, misses and false alarms, and gives the figure of merit at several resolutions, quantity and "
    "allocation disagreement, kappa and kappa-simulation. A probability layer adds the TOC curve, AUC, Brier score and "
    "reliability. Four naive rules always stand beside the model: a model that does not beat them has shown no skill. "
    "Maps of several classes are scored over all of them and for each, unless you say which are urban.",
    "tools.validate.run:run",
    (
        START,
        OBSERVED,
        SIMULATED,
        PROBABILITY,
        URBAN_VALUES,
        CLASSES,
        SCORE,
        SIMULATED_VALUES,
        replace(
            START_YEAR,
            help="The date of the start layer. From one that holds the year built, the year to take.",
            advanced=True,
        ),
        replace(
            END_YEAR,
            help="The date of the other two layers. From one that holds the year built, the year to take.",
            advanced=True,
        ),
        replace(
            EXCLUDED,
            help="Land that the simulation could not build on. The naive rules then avoid it too.",
            advanced=True,
        ),
        EXCLUDED_VALUES,
        EXCLUDED_FIELD,
        EXCLUDED_LINES,
        replace(
            URBAN_FIELD,
            parent=START.name,
            needs=(vector_in(START.name) | vector_in(OBSERVED.name) | vector_in(SIMULATED.name),),
        ),
        replace(
            URBAN_BAND,
            help="Which band of the start and the observed raster to read.",
            needs=(raster_in(START.name) | raster_in(OBSERVED.name),),
        ),
        URBAN_COVER,
        URBAN_NODATA,
        *GRID,
        CONFIRMED,
    ),
    (
        OUTPUT,
        TABLE,
        REPORT,
    ),
    (
        FIGURE_OF_MERIT,
        NAIVE_FIGURE_OF_MERIT,
        HITS,
        WRONG_HITS,
        MISSES,
        FALSE_ALARMS,
        QUANTITY_DISAGREEMENT,
        ALLOCATION_DISAGREEMENT,
        KAPPA,
        KAPPA_NO_CHANGE,
        KAPPA_SIMULATION,
        AUC,
        BRIER,
        *SKILL,
        FINDINGS,
    ),
    "Pontius and others (2008), Comparing the input, output, and validation maps for several models of land change. "
    "Pontius and Millones (2011), Death to Kappa. van Vliet, Bregt and Hagen-Zanker (2011), Revisiting Kappa.",
    ("accuracy", "figure of merit", "kappa", "toc", "roc", "skill"),
)
TOOL = TOOL.where(URBAN_SCORED, PROBABILITY, URBAN_VALUES, SIMULATED_VALUES, EXCLUDED, URBAN_COVER).where(
    CLASSES_SCORED, CLASSES
)
