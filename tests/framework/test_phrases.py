import json
import pickle

import pytest

from urban_growth import Feedback, UserError
from urban_growth.core.framework.findings import Concern, Weight, evidence_of, parts_of
from urban_growth.core.framework.phrases import Phrase, joined, listed_with_and, reworded, wording_of

GERMAN = {
    "{layer} holds {held} on {km2}.": "Auf {km2} enthält {layer} {held}.",
    "{count:,} values": "{count:,} Werte",
    "Check it.": "Prüfen.",
    "{some} and {last}": "{some} und {last}",
    ", ": "; ",
}
ODD = Concern("odd", Weight.NONSENSE, "{layer} holds {held} on {km2}.", "Check it. Set Other (OTHER).", False)


def in_german(wording, names=None):
    digits = str.maketrans(",.", ".,")
    return reworded(
        json.loads(json.dumps(wording)),
        lambda text: GERMAN.get(text, text),
        lambda text: text.translate(digits),
        names or {},
    )


def test_a_finding_is_said_again_whole_while_the_users_text_stays_as_it_is():
    feedback, finding = Feedback(), ODD.of("a {b}, 1.5", held=Phrase("{count:,} values", count=1200), km2=2.5)
    feedback.options = []
    with pytest.raises(UserError, match=r"^a \{b\}, 1.5 holds 1,200 values on 2.5 km². Check it.$") as stop:
        feedback.find(finding)
    parts = parts_of(stop.value.args[0])
    assert in_german(parts["evidence"]) == "Auf 2,5 km² enthält a {b}, 1.5 1.200 Werte."
    assert in_german(parts["remedy"]) == "Prüfen."
    assert "enthält die Karte 1.200" in in_german(finding.as_data()["wording"], {"a {b}, 1.5": "die Karte"})


def test_a_list_takes_the_languages_own_separator():
    assert in_german(wording_of(listed_with_and(["a, b", "c", "d"]))) == "a, b; c und d"


def test_a_phrase_reaches_another_process_with_its_parts():
    phrase = joined(Phrase("{count:,} values", count=1200), "", "plain")
    copy = pickle.loads(pickle.dumps(phrase))
    assert copy == "1,200 values plain" and wording_of(copy) == wording_of(phrase)


@pytest.mark.parametrize("wording", [{}, {"wording": {"say": "{a}", "with": {}}}, {"wording": None}])
def test_a_stored_finding_without_a_sound_wording_keeps_its_english(wording):
    assert evidence_of({"evidence": "As it was.", **wording}) == "As it was."
