"""The report of a hindcast."""

from __future__ import annotations

from ...analysis.scores.likeness import FORM
from ...analysis.scores.naive import best_naive
from ...forecasting.hindcast import Standings
from ...framework.job import Job
from ...report import maps
from ...report import skill as figures
from ...report import statements as say
from ...report.page import Report
from .declaration import OBSERVED_AMOUNT


def write_report(job: Job, standings: Standings, notes: str) -> None:
    """`notes` say what else bears on how far the test can be trusted."""
    plan, change, merit, leader = standings.plan, standings.change, standings.merit, standings.leader
    end, km2, bare = plan.years[-1], change.grid.cell_km2, standings.bare
    # The opening gives the figures of the test that the verdict comes from.
    lower = bare if bare and standings.verdicts[leader] != standings.leads[leader].verdict else standings
    side = change.right_from(lower.skills[leader])
    report = Report(job, f"Hindcast of {plan.start_year} to {end}")
    report.key_figures(
        (say.percent(lower.merit[leader]), f"{say.PLACED}, by {leader}"),
        (say.block_side(side), "blocks in which it was more right than wrong"),
        (f"{change.count * km2:,.1f} km²", "really built"),
        (f"{(plan.total or 0) * km2:,.1f} km²", "asked of each model, and of each rule that builds"),
    )
    told = "only its amount of growth reached the models" if job[OBSERVED_AMOUNT] else "the amount came from the trend"
    report.callout(
        say.verdict_of(leader, standings.verdicts[leader]),
        f"The models were fitted to the maps up to {plan.start_year}. The map of {end} was held back, and {told}. "
        f"{leader} did best of the models: "
        f"{say.comparison(lower.merit[leader], *best_naive(lower.merit), lower.leads[leader])} "
        f"{say.near_misses(side)} {notes}".strip(),
    )
    widened = " The intervals are widened for picking the best of several models." * (len(standings.leads) > 1)
    report.figure(figures.ranking_bars(merit, standings.leads), f"Of each model's most probable cells.{widened}")
    report.table(
        (
            "",
            "In the right place",
            "Lead over the best naive rule (points)",
            *["Lead without undated layers"] * bool(bare),
            "Verdict",
        ),
        [
            (
                name,
                say.percent(merit[name]),
                *(say.span(test.leads[name]) for test in (standings, bare) if test),
                standings.verdicts[name],
            )
            for name in standings.rows
            if name in standings.leads
        ],
    )
    outcomes = figures.outcomes(change, standings.leaders_cells)
    report.figure(
        maps.raster_map(change.grid, outcomes != 255, [(outcomes, figures.OUTCOMES)]), f"Where {leader} was right."
    )
    report.heading("The form of the growth")
    forms = [(name, standings.forms[name]) for name in standings.rows if name in standings.forms]
    report.table(
        ("", *FORM),
        [
            (name, *(f"{share:.0%}" for share in form[:3]), round(form[3], 1))
            for name, form in [("Observed", standings.observed_form), *forms]
        ],
        "Of one run of each model.",
    )
    report.heading("Technical details")
    report.table(
        ("", "Figure of merit", "AUC", "Brier score", "Fit of form", "Seconds"),
        [
            (name, f"{merit[name]:.3f}", round(skill.auc, 3), round(skill.brier, 5), row["form"], row["seconds"])
            for (name, skill), row in zip(standings.skills.items(), standings.rows.values())
        ],
        "Seconds include calibration.",
    )
    report.figure(figures.resolution_and_toc(change, standings.skills), "Near misses count as hits in larger blocks.")
    say.explain(report, "AUC", "Brier score", "Fit of form", "Total operating characteristic")
    report.write()
