"""Putting a tool together from the shared inputs and outputs, and choosing what its dialog shows first."""

from __future__ import annotations

from dataclasses import replace

from ...framework.conditions import absent, given
from ...framework.parameters import File, Layer, Parameter
from ...framework.tool import SIMULATE, ModelSpec, Output, Returned, Tool
from . import circumstances
from .parameters import (
    AMOUNT,
    BLANK_SIZE,
    COMPUTING,
    CONFIRMED,
    CRS,
    DEMAND,
    END_YEAR,
    GRID,
    GROWTH,
    LAND,
    MAPS,
    NEW_AREA,
    PARAMETERS,
    REPORT,
    ROAD_YEAR_FIELD,
    ROAD_YEARS,
    RUNS,
    START_YEAR,
    TABLE_ENCODING,
    TABLES,
    URBAN,
    URBAN_DETAILS,
    URBAN_VALUES,
)


def advanced(*parameters: Parameter) -> tuple[Parameter, ...]:
    return tuple(replace(parameter, advanced=True) for parameter in parameters)


def showing(tool: Tool, *first: Parameter) -> Tool:
    """The tool, whose dialog shows these parameters first and has all the others under Advanced."""
    names = {parameter.name for parameter in first}
    return replace(tool, parameters=tuple(replace(p, advanced=p.name not in names) for p in tool.parameters))


def tucking(tool: Tool, *seldom: Parameter) -> Tool:
    """The tool, whose dialog has these parameters under Advanced too."""
    names = {parameter.name for parameter in seldom}
    return showing(tool, *(p for p in tool.parameters if not p.advanced and p.name not in names))


def simulation_tool(
    model: ModelSpec,
    summary: str,
    help: str,
    citation: str = "",
    tags: tuple[str, ...] = (),
    job: str = "tools.common.simulation:simulate",
    parameters: tuple[Parameter, ...] = (),
    outputs: tuple[Output, ...] = (),
    returns: tuple[Returned, ...] = (),
    blank_size: int | None = None,
    runs: int = RUNS.default,
    places: tuple[Layer, ...] = (),
) -> Tool:
    """A model with the shared inputs and outputs, and its own `parameters`, `outputs` and `returns` beside them.

    With a `blank_size` it also runs without an urban layer: on a blank grid, unless one of `places` is given.
    """
    urban: tuple[Parameter, ...] = (URBAN,)
    if blank_size is not None:
        blank = f"{URBAN.help} Without one, the model grows on a blank grid."
        urban = (replace(URBAN, required=False, help=blank), replace(BLANK_SIZE, default=blank_size or None))
    end_year = (
        replace(END_YEAR, help="The last year to simulate. By default, 20 years on.") if model.paced else END_YEAR
    )
    inputs = (
        *urban,
        URBAN_VALUES,
        START_YEAR,
        end_year,
        *(advanced(*AMOUNT) if model.paced else (NEW_AREA, *advanced(*AMOUNT[1:]))),
        *model.parameters,
        *parameters,
        PARAMETERS,
        *LAND,
        replace(RUNS, default=runs, advanced=True),
        *URBAN_DETAILS,
        *GRID,
        CONFIRMED,
        *COMPUTING,
    )
    tool = Tool(
        model.name,
        model.title,
        SIMULATE,
        summary,
        help,
        job,
        inputs,
        (*MAPS, *outputs, REPORT),
        (*GROWTH, *returns),
        citation,
        ("simulate", *tags),
        model,
    )
    tables = [parameter for parameter in inputs if isinstance(parameter, File) and parameter.filter == TABLES]
    if others := [table for table in tables if table.name != DEMAND.name]:
        tool = tool.or_where(given(*others), TABLE_ENCODING)
    tool = tool.where(absent(URBAN, *places), BLANK_SIZE).where(given(URBAN, *places), CRS)
    if not model.paced:
        tool = tool.where(given(END_YEAR, DEMAND) | circumstances.YEAR_MATTERS, START_YEAR)
    return tool.where(circumstances.YEAR_KNOWN, ROAD_YEARS, ROAD_YEAR_FIELD)
