"""Warning of parameters that were given and have no effect, and of outputs that were asked for and cannot be made."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from .conditions import Circumstance, Condition, Facts, listing
from .feedback import Feedback
from .parameters import File, Parameter
from .tool import Output, Tool
from .values import Values


class Relevance:
    """Holds a job to its tool's conditions, before the run and again whenever more is known."""

    def __init__(self, tool: Tool, values: Values, wanted: Collection[str], feedback: Feedback) -> None:
        self._tool, self._feedback = tool, feedback
        given = [p for p in tool.parameters if p.differs(values[p])]
        pending = any(isinstance(p, File) and p.sets_parameters for p in given)
        self._facts = Facts({*(p.name for p in given), *wanted}, {} if pending else dict(values.items()))
        self._unreported = set(self._facts.given)
        self.unasked: Collection[str] = ()
        """The outputs that a dialog asks for by itself. One that cannot be made is no mistake of the user's."""

    def given(self, parameter: Parameter) -> bool:
        return parameter.name in self._facts.given

    def check(self) -> None:
        """Report each parameter and output once, by the first of its conditions that is not met."""
        tool, titles = self._tool, self._tool.titles
        parameters = self._unmet([p for p in tool.parameters if p.name in self._unreported], self._facts)
        for condition, idle in parameters.items():
            self._feedback.warn(_no_effect(idle, condition, titles))
            self._unreported -= {parameter.name for parameter in idle}
        for output in tool.outputs:
            for condition in self._unmet([output] * (output.name in self._unreported), self._facts):
                text = f"{output.title} is not written: it can be made only {condition.when(titles)}."
                if output.name in self.unasked:
                    self._feedback.info(text)
                else:
                    self._feedback.warn(f"{text} {condition.remedy}, or leave this output out.")
                self._unreported.remove(output.name)

    def settle(self, circumstance: Circumstance, true: bool, final: bool = True) -> None:
        """One that was true of any part of the job stays so. It is false only once the `final` part has been seen."""
        if true or final:
            self._facts.found[circumstance] = true or self._facts.found.get(circumstance, False)
            self.check()

    def supplied(self, values: Values, replaced: Collection[str]) -> None:
        """A model file has set the parameters `replaced`, so those are not the user's. `values` are all, as of now."""
        self._facts.values = dict(values.items())
        self._unreported -= set(replaced)
        self.check()

    def check_within(self, text: Parameter, chosen: Sequence[Parameter], values: Mapping[str, Any]) -> None:
        """For a model's parameters that are `chosen` in a `text`. `values` are those of the model that stay fixed."""
        tool = replace(self._tool, parameters=(*self._tool.parameters, *chosen))
        facts = replace(self._facts, values={**self._facts.values, **values})
        titles = {**{name: name for name in values}, **tool.titles}
        for parameter in chosen:
            conditions = (condition.within(titles, ()) for condition in parameter.needs)
            if unmet := next((c for c in conditions if isinstance(c, Condition) and not c.met(facts)), None):
                self._feedback.warn(
                    f"In {text.title}, {parameter.name} has no effect: it applies only {unmet.when(titles)}. "
                    f"{unmet.remedy}, or leave {parameter.name} out."
                )

    def _unmet(self, items: Iterable[Parameter | Output], facts: Facts) -> dict[Condition, list[Any]]:
        unmet: dict[Condition, list[Any]] = {}
        for item in items:
            if condition := next((one for one in self._tool.conditions(item) if not one.met(facts)), None):
                unmet.setdefault(condition, []).append(item)
        return unmet


def _no_effect(idle: Sequence[Parameter], condition: Condition, titles: Mapping[str, str]) -> str:
    verbs = "has no effect: it applies" if len(idle) == 1 else "have no effect: they apply"
    return (
        f"{listing((parameter.title for parameter in idle), 'and')} {verbs} only {condition.when(titles)}. "
        f"{condition.remedy}, or leave {listing((parameter.name for parameter in idle), 'and')} unset."
    )
