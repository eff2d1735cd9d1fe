"""The sleuth_scenario tool."""

from ...framework.parameters import Choice, File
from ...framework.tool import SIMULATE, Output, Returned, Tool
from ..common.parameters import SCHEDULER, WORKERS

SCENARIO = File(
    "SCENARIO",
    "Scenario file",
    "A SLEUTH scenario file. Its INPUT_DIR is taken from the file's own folder.",
    required=True,
)
MODE = Choice(
    "MODE",
    "Mode",
    "With test, the START coefficients grow the first urban map to the last. With calibrate, every combination "
    "from START to STOP is scored, and restart finishes such a sweep that was stopped, in its own Output folder. With "
    "predict, the BEST_FIT coefficients run to PREDICTION_STOP_DATE.",
    "test",
    options=("test", "calibrate", "predict", "restart"),
)
OUTPUT_FOLDER = Output(
    "OUTPUT_FOLDER",
    "Output folder",
    "folder",
    "The logs that the file asks for and, from test and predict, styled maps. It replaces OUTPUT_DIR.",
    required=True,
)
COMBINATIONS = Returned("COMBINATIONS", "Sets of coefficients that were run")
BEST = Returned("BEST", "The set with the highest OSM: diffusion, breed, spread, slope, road", text=True)
BEST_FIT = Returned("BEST_FIT", "That set in the last year, after self-modification", text=True)
OSM = Returned("OSM", "Its OSM")
PRODUCT = Returned("PRODUCT", "Its Product")
BUILT_CELLS = Returned("BUILT_CELLS", "New urban cells in the mean run of a test or prediction")
TOOL = Tool(
    "sleuth_scenario",
    "Run a SLEUTH scenario file",
    SIMULATE,
    "Run an existing SLEUTH study from its scenario file and GIFs, unchanged.",
    "Reads the scenario files of SLEUTH 3.0 and SLEUTH-3r, with or without land use, and writes their logs in the same "
    "layout, with styled maps. It names the keys that it ignores, runs no program that the file names, and writes only "
    "to the output folder. For a new study, Forecast needs no GIFs and no scenario file.",
    "tools.sleuth_scenario.run:run",
    (SCENARIO, MODE, WORKERS, SCHEDULER),
    (OUTPUT_FOLDER,),
    (COMBINATIONS, BEST, BEST_FIT, OSM, PRODUCT, BUILT_CELLS),
    "Clarke, Hoppen and Gaydos (1997), A self-modifying cellular automaton model of historical urbanization in the "
    "San Francisco Bay area. Jantz and others (2010), SLEUTH-3r.",
    ("sleuth", "gigalopolis", "gif", "deltatron", "land use", "legacy", "control_stats"),
)
