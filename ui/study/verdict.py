"""How far to trust a forecast, in a sentence."""

from __future__ import annotations

from ..resources import tr, translatable
from .record import FinishedRun

_SENTENCES = {
    "better": translatable("Tested on your own history, the forecast did better than the best simple rule."),
    "unclear": translatable("The test on your own history does not show that the forecast beats the best simple rule."),
    "worse": translatable("Tested on your own history, the forecast did worse than the best simple rule."),
    "untested": translatable("With one urban map the forecast could not be tested. Add an earlier map to test it."),
}


def verdict(forecast: FinishedRun) -> str:
    """The verdict of the test, with the serious findings that outweigh it."""
    doubts = forecast.serious()
    return " ".join([tr(_SENTENCES[forecast.values["VERDICT"]]), *[tr("But it may mislead.")] * bool(doubts), *doubts])


def other_warnings(forecast: FinishedRun, known: FinishedRun | None = None) -> list[str]:
    """Without the statement of skill, and those that an earlier step has shown."""
    said = [forecast.values.get("STATEMENT"), *(known.warnings if known else ())]
    return [warning for warning in forecast.warnings if warning not in said]
