"""What every test says of a prediction, in the same plain words and the same measure."""

from __future__ import annotations

from collections.abc import Sequence

from ..analysis.scores.bootstrap import BETTER, DRAWS, LEVEL, UNCLEAR, WORSE, Lead
from ..analysis.scores.naive import NO_CHANGE
from ..analysis.scores.validation import placed_share
from ..framework.conditions import listing
from ..framework.findings import Finding, Weight
from ..framework.phrases import area_text
from ..land_change.scoring import ClassScores
from ..study.checks.demand import UNMET
from .page import Report

PLACED = "of the new cells in the right place"
_VERDICTS = {
    BETTER: "{} beat the naive rules",
    UNCLEAR: "{} cannot be told from a rule of thumb",
    WORSE: "{} did worse than the best naive rule",
}
_TERMS = {
    "Naive rules": "Build on the cells nearest to urban land; on those with the most urban land in the 9 x 9 square "
    "round them; or at random.",
    "In the right place": "Twice the hits, over the cells predicted plus the cells really built. If those two amounts "
    "are equal, it is the share of the real growth that was predicted cell for cell.",
    "Interval": f"The map is cut into blocks, which are drawn again {DRAWS:,} times with replacement, alike for the "
    "prediction and the rules. It shows how much of the result is the luck of where growth fell. It does not cover "
    "other periods, or errors in the maps.",
    "Near misses": "Within a block, a miss and a false alarm count as a hit. Any prediction improves in larger blocks, "
    "so this shows at what scale to read the map, and is no evidence of skill.",
    "Figure of merit": "Hits / (hits + misses + false alarms), as the literature reports it. A figure F is a share of "
    "2F / (1 + F) in the right place.",
    "Brier score": "The mean squared difference between each open cell's probability and what happened (1 or 0). Lower "
    "is better. A rule that only picks cells scores badly, so compare with random allocation, whose probability is the "
    "same everywhere.",
    "Log-loss explained": "How much better the chances were than one chance everywhere, from 0% for no better to 100% "
    "for certainty that came true. Unlike the share in the right place, it also punishes being too sure.",
    "AUC": "The chance that a cell which was built is ranked above one that stayed open: 0.5 is random and 1 perfect. "
    "Remote and excluded land is easy to rank, and raises it.",
    "Total operating characteristic": "The hits against the cells chosen, as ever less likely cells are added.",
    "Quantity, allocation": "The shares of the study area that are wrong for the amount of growth, and for its place.",
    "Kappa": "Agreement of the whole maps beyond chance. It is high even with no change; kappa-simulation is not.",
    "Fit of form": "From 0 to 1: the overlap of one run's shares of infill, edge and leapfrog growth with the real "
    "ones, times the root of the smaller mean patch size over the larger.",
}
BY_RULE = "People are spread over the land by rule. This is no demographic forecast."


def verdict_of(subject: str, verdict: str) -> str:
    return _VERDICTS[verdict].format(subject)


def despite(findings: Sequence[Finding]) -> str:
    """What must stand beside any verdict: a demand that was not met, and the layers that are in serious doubt."""
    unmet = [one for one in findings if one.concern.kind == UNMET.kind]
    doubted = list(dict.fromkeys(one.layer for one in findings if one.weight is Weight.SERIOUS and one not in unmet))
    sentences = [
        one.evidence
        if "people" in one.values
        else f"Note that {area_text(one.values['km2'])} of the demand could not be met."
        for one in unmet
    ]
    if doubted:
        sentences.append(f"There is serious doubt about {listing(doubted, 'and')}, which no test can make up for.")
    return " ".join(sentences)


def percent(figure_of_merit: float) -> str:
    return f"{placed_share(figure_of_merit):.1%}"


def comparison(figure: float, rule: str, naive: float, lead: Lead | None) -> str:
    """Sentences that set a figure of merit beside that of the best naive `rule`. They start in lower case."""
    own = f" ({LEVEL:.0%} interval {lead.placed_low:.1%} to {lead.placed_high:.1%})" if lead and lead.judged else ""
    text = f"it put {percent(figure)} {PLACED}{own}. The best naive rule ({rule.lower()}) placed {percent(naive)}."
    return f"{text} {difference(lead)}" if lead else text


def class_comparison(scores: ClassScores) -> str:
    """As `comparison`, for a map of several classes. Kappa stands beside that of no change."""
    own, (rule, naive), lead = scores.own, scores.best_rule, scores.lead
    interval = f" ({LEVEL:.0%} interval {lead.placed_low:.1%} to {lead.placed_high:.1%})" * lead.judged
    return (
        f"it put {own.placed:.1%} of the change in the right place and class{interval}. The best naive rule "
        f"({rule.lower()}) placed {naive.placed:.1%}. {difference(lead)} Its kappa was {own.kappa:.3f}, and that of no "
        f"change {scores.agreements[NO_CHANGE].kappa:.3f}."
    )


def difference(lead: Lead) -> str:
    if not lead.judged:
        return "The growth lay in too few separate places to tell a real difference from luck."
    return f"The difference is {100 * lead.points:+.1f} points, with a {LEVEL:.0%} interval of {span(lead)}."


def span(lead: Lead) -> str:
    """The interval of a lead in points, with enough decimals to show on which side of 0 each end lies."""
    if not lead.judged:
        return "n/a"
    ends = [100 * end for end in (lead.low, lead.high)]
    return " to ".join(f"{end:+.1f}" if abs(end) >= 0.05 or not end else f"{end:+.1g}" for end in ends)


def block_side(metres: float | None) -> str:
    if metres is None:
        return "none"
    return f"{metres:,.0f} m" if metres < 1000 else f"{metres / 1000:.2g} km"


def near_misses(metres: float | None) -> str:
    if metres is None:
        return "Even with near misses counted, it was not more right than wrong in the largest blocks tried."
    return f"With near misses counted, it was more right than wrong in blocks of {block_side(metres)}."


def held_back(layers: Sequence[str]) -> str:
    """A sentence that names the layers which a test left out, or nothing if there are none."""
    return f"Dated after the test's start, and so left out of it: {', '.join(layers)}." if layers else ""


def unchecked(layers: Sequence[str], figure: float, lead: Lead, without: bool = True) -> str:
    """What to say of undated `layers`. `figure` and `lead` are those of a second test, `without` them or with them."""
    against = f", a lead of {span(lead)} points over the best naive rule" if lead.judged else ""
    return (
        f"These layers have no date, so it cannot be checked that they do not show later growth: {', '.join(layers)}. "
        f"{'Without' if without else 'The figures above are without them. With'} them it placed {percent(figure)}"
        f"{against}. The verdict is the lower of the two tests'. A layer with a year needs no second test."
    )


def explain(report: Report, *terms: str) -> None:
    """A glossary of the terms that every test uses, and of these."""
    shown = ("Naive rules", "In the right place", "Interval", "Near misses", "Figure of merit", *terms)
    report.table(("Term", "Meaning"), [(term, _TERMS[term]) for term in shown])


def explain_classes(report: Report) -> None:
    """A glossary for a test of several classes."""
    terms = {
        "Nearest class": "Each transition takes the cells with the most of its new class in the 9 x 9 round them.",
        "Rightly placed": "Twice the hits, over the cells that changed plus those that were simulated to change.",
        "Figure of merit": "Hits / (hits + wrong class + misses + false alarms).",
    }
    report.table(("Term", "Meaning"), [*terms.items(), *((term, _TERMS[term]) for term in ("Kappa", "Interval"))])
