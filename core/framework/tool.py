"""What a tool and a growth model declare. Standard library only, so that the toolbox lists without numba."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import Enum, auto
from importlib import import_module
from typing import TYPE_CHECKING, Any, Callable, TypeVar, Union, cast

from .conditions import Condition, Named
from .parameters import Field, Layer, Numeric, Parameter
from .values import Values

if TYPE_CHECKING:
    from ..models.protocol import Model

_Parameter = TypeVar("_Parameter", bound=Parameter)
_Needs = tuple[Condition, ...]

GROUPS = START, PREPARE, SIMULATE, FIT, MEASURE = ("Start here", "Prepare", "Simulate", "Fit and test", "Measure")


@dataclass(frozen=True)
class Output:
    """A file or folder that a tool can write."""

    name: str
    label: str
    kind: str
    """One of raster, vector, table, report, model or folder."""
    help: str = ""
    by_default: bool = True
    """Whether a dialog asks for it unless told otherwise."""
    required: bool = False
    needs: tuple[Condition, ...] = field(default=(), compare=False)
    """All must be met for it to be made. If it is asked for and one is not, the job warns."""

    def only(self, *conditions: Condition) -> Output:
        """The output with these further conditions."""
        return replace(self, needs=(*self.needs, *conditions))

    @property
    def title(self) -> str:
        return f"{self.label} ({self.name})"

    @property
    def advanced(self) -> bool:
        """Whether a dialog has it under Advanced."""
        return not (self.by_default or self.required)

    def member(self, file: str) -> Output:
        """A file in this folder."""
        return replace(self, name=f"{self.name}/{file}")


@dataclass(frozen=True)
class Returned:
    """A number or word that a tool returns, for scripts and the modeler."""

    name: str
    label: str
    text: bool = False
    layer: str = ""
    """If it is the path of a map layer in a folder output, raster or vector."""


FINDINGS = Returned("FINDINGS", "What was found wrong with the data, as a JSON list", text=True)
"""A job returns it by itself, for each tool that declares it."""
Returns = dict[Returned, Union[float, str, None]]
"""What a tool's run gives back. A number that it leaves out, or that is NaN, could not be measured."""


class Fitting(Enum):
    """How a model can be fitted, which is all that calibrate, forecast and hindcast ask of it."""

    SEARCH = auto()
    """By comparing its runs with dated urban maps, which suits any growth model."""
    LIKELIHOOD = auto()
    """Its chance of growth is the gravity potential, so GAMMA and a ranking of the cells need no runs."""
    LEARNING = auto()
    """It learns from dated urban maps, land cover and further drivers, and has nothing to search."""
    HISTOGRAM = auto()
    """By comparing its runs with the distribution of building heights."""


@dataclass(frozen=True)
class ModelSpec:
    """A growth model as simulation, calibration and model files see it."""

    name: str
    title: str
    implementation: Any
    """The `Model` subclass, or its place as "module:Class" under `core`."""
    parameters: tuple[Parameter, ...]
    paced: bool = False
    """Whether the model sets its own amount of growth per year, and so needs no demand."""
    bytes_per_cell: int = 40
    """Peak memory that the runs share, inputs and outputs included."""
    bytes_per_cell_and_worker: int = 24
    fitting: Fitting = Fitting.SEARCH
    member: str = "forecasting.ranking_members:SimulatedMember"
    """The place under `core` of the class that fits it for a forecast, and gives its log-odds."""

    def load(self) -> type[Model]:
        return resolve(self.implementation)

    @property
    def defaults(self) -> Values:
        return Values({parameter.name: parameter.default for parameter in self.parameters})

    @property
    def searched(self) -> tuple[Numeric, ...]:
        return tuple(p for p in self.parameters if isinstance(p, Numeric) and p.search)


@dataclass(frozen=True)
class Tool:
    """One algorithm of the toolbox, one command and one Python function."""

    name: str
    title: str
    group: str
    summary: str
    help: str
    job: str
    """The function that does the work, as "module:function" under `core`. It takes a Job, and returns `returns`."""
    parameters: tuple[Parameter, ...]
    outputs: tuple[Output, ...]
    returns: tuple[Returned, ...] = ()
    citation: str = ""
    tags: tuple[str, ...] = ()
    model: ModelSpec | None = None
    online: bool = False
    """Whether it downloads, and so needs QGIS's proxy."""

    def own(self, shared: _Parameter) -> _Parameter:
        """This tool's version of a shared parameter, whose label, default or options may differ."""
        return cast(_Parameter, next(parameter for parameter in self.parameters if parameter.name == shared.name))

    @property
    def titles(self) -> dict[str, str]:
        """What messages call each parameter and output, by name."""
        return {**{p.name: p.title for p in self.parameters}, **{o.name: o.title for o in self.outputs}}

    def reads_fields(self, layer: Layer) -> bool:
        """Whether the layer's attributes matter. A field of one urban map applies to all of them."""
        alike = {p.name for p in self.parameters if isinstance(p, Layer) and p.urban and layer.urban}
        return any(isinstance(p, Field) and p.parent in (layer.name, *alike) for p in self.parameters)

    def conditions(self, item: Parameter | Output) -> tuple[Condition, ...]:
        """Those of a parameter or output that a job can fail. One about what this tool lacks is left out."""
        names, required = self.titles, [p.name for p in self.parameters if p.required]
        answers = (condition.within(names, required) for condition in item.needs)
        return tuple(answer for answer in answers if isinstance(answer, Condition))

    def where(self, condition: Condition, *parameters: Named) -> Tool:
        """The tool, in which these parameters need this `condition` before any of their own."""
        return self._needing(parameters, lambda needs: (condition, *needs))

    def or_where(self, condition: Condition, *parameters: Named) -> Tool:
        """The tool, in which this `condition` will do instead of those that these parameters have."""
        return self._needing(parameters, lambda needs: tuple(need | condition for need in needs))

    def _needing(self, chosen: tuple[Named, ...], change: Callable[[_Needs], _Needs]) -> Tool:
        names = {parameter.name for parameter in chosen}
        changed = (replace(p, needs=change(p.needs)) if p.name in names else p for p in self.parameters)
        return replace(self, parameters=tuple(changed))


def resolve(reference: Any) -> Any:
    """Import "module:name" from under `core`. Anything but text is returned as it is."""
    if not isinstance(reference, str):
        return reference
    module, name = reference.split(":")
    return getattr(import_module(f"..{module}", __package__), name)
