"""The report of a hindcast."""

from __future__ import annotations

from ...analysis.likeness import FORM
from ...forecasting.hindcast import Standings
from ...framework.job import Job
from ...report import maps
from ...report import skill as figures
from ...report.page import Report
from .declaration import OBSERVED_AMOUNT


def write_report(job: Job, standings: Standings) -> None:
    plan, change, merit, leader = standings.plan, standings.change, standings.merit, standings.leader
    end, km2 = plan.years[-1], change.grid.cell_km2
    rule, naive = figures.best_naive(merit)
    report = Report(job, f"Hindcast of {plan.start_year} to {end}")
    report.key_figures(
        (f"{merit[leader]:.3f}", f"best figure of merit: {leader}"),
        (f"{naive:.3f}", f"best naive rule: {rule.lower()}"),
        (f"{change.count * km2:,.1f} km²", "really built"),
        (f"{(plan.total or 0) * km2:,.1f} km²", "given to every model and rule"),
    )
    told = (
        "Only its amount of growth reached the models." if job[OBSERVED_AMOUNT] else "Nothing of it reached any model."
    )
    verdict = f"{leader} beat the naive rules" if merit[leader] > naive else "No model beat the naive rules"
    report.callout(
        verdict, f"The models were fitted to the maps up to {plan.start_year}. The map of {end} was held back. {told}"
    )
    report.figure(figures.ranking_bars(merit), "Hits / (hits + misses + false alarms) of the most probable cells.")
    report.table(
        ("", "Figure of merit", "AUC", "Brier", "Fit of form", "Seconds"),
        [
            (
                name,
                f"{merit[name]:.3f}",
                round(row["auc"], 3),
                round(row["brier"], 5),
                round(row["form"], 2),
                row["seconds"],
            )
            for name, row in standings.rows.items()
        ],
        "A lower Brier score is better. Fit of form runs from 0 to 1. Seconds include calibration.",
    )
    outcomes = figures.outcomes(change, standings.leaders_cells)
    report.figure(
        maps.raster_map(change.grid, outcomes != 255, [(outcomes, figures.OUTCOMES)]), f"Where {leader} was right."
    )
    report.figure(figures.resolution_and_toc(change, standings.skills), "Near misses count as hits in larger blocks.")
    report.heading("The form of the growth")
    forms = [(name, standings.forms[name]) for name in standings.rows if name in standings.forms]
    report.table(
        ("", *FORM),
        [
            (name, *(f"{share:.0%}" for share in form[:3]), round(form[3], 1))
            for name, form in [("Observed", standings.observed_form), *forms]
        ],
        "Of one run of each model. Fit of form is the overlap of the three shares, times the root of the smaller patch "
        "size over the larger.",
    )
    report.write()
