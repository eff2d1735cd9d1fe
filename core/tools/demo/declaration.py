"""The demo tool."""

from dataclasses import replace

from ...framework.tool import START, Output, Tool
from ..common.parameters import SEED

OUTPUT_FOLDER = Output("OUTPUT_FOLDER", "Demo region", "folder", "The region's styled layers.", required=True)
TOOL = Tool(
    "demo",
    "Make a demo region",
    START,
    "Write a synthetic region to try the tools on.",
    "Invents a valley of 24 x 18 km with terrain, a river, roads, parks, districts and urban maps of 1990 to 2020, and "
    "for scenarios a planned bypass and a green belt. Its folder also has maps of all land cover, which are not "
    "loaded. It is georeferenced, but describes no real place.",
    "tools.demo.run:run",
    (replace(SEED, help="Another seed gives another region."),),
    (OUTPUT_FOLDER,),
    tags=("sample", "example", "tutorial", "synthetic"),
)
