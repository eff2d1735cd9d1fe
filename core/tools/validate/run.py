"""The validate tool's job."""

from __future__ import annotations

from ...analysis.scores.naive import NO_CHANGE, best_naive
from ...analysis.scores.validation import ObservedChange, figures_of_merit
from ...framework.job import Job
from ...framework.parameters import Parameter
from ...framework.tool import Returns
from ...io.region import UrbanLayer
from ...report import skill as figures
from ..common.class_parameters import KAPPA, KAPPA_NO_CHANGE
from ..common.cover_region import CoverRegion
from ..common.outputs import skill_numbers, write_raster, write_table
from ..common.parameters import END_YEAR, REPORT, START_YEAR
from ..common.region import JobRegion
from . import declaration as tool
from .classes import has_classes, score_classes
from .reading import check_maps, kept_cells, read_layers, read_scores
from .report import MODEL, write_report


def run(job: Job) -> Returns:
    region = JobRegion(job, 70, base=tool.START)
    classes = has_classes(job, region)
    job.settle(tool.URBAN_SCORED, not classes)
    job.settle(tool.CLASSES_SCORED, classes)
    if classes:
        return score_classes(job, CoverRegion(job, 40, base=tool.START, margin=0))
    years = job[START_YEAR], job[END_YEAR], job[END_YEAR]
    opened = [region.opened(parameter)[0] for parameter in (tool.START, tool.OBSERVED, tool.SIMULATED)]
    layers = read_layers(region, opened, job[START_YEAR], job[END_YEAR], job[tool.SIMULATED_VALUES])
    for layer, date, year in zip(layers, (START_YEAR, END_YEAR, END_YEAR), years):
        if year is not None and not layer.dates:
            _check_date(job, layer, date, year)
    (start, observed, simulated), valid = region.urban_maps(list(zip(years, layers)), growth_only=layers[2])
    change = ObservedChange(region.grid, valid, start, observed)
    check_maps(region, layers, change, observed)
    job.feedback.progress(0.3)
    new = simulated[change.candidates]
    score, probability = read_scores(region, region.raster(tool.PROBABILITY), change)
    skill = change.skill(new, score, probability, kept_cells(layers[2], simulated[change.start], job.feedback))
    job.feedback.accepted = [layer.name for layer in region.layers.excluded]  # they bear only on the naive rules
    skills = {MODEL: skill, **change.naive(allowed=region.study().around(start, valid, None, layers[0]).buildable())}
    job.feedback.progress(0.7)
    job.heading = "Validation"
    outcomes = figures.outcomes(change, new)
    write_raster(job, tool.OUTPUT, f"Hits and misses of {layers[2].name}", region.grid, outcomes, figures.OUTCOMES)
    lead = change.lead(skill, skills)
    rows = ([name, *change.row(one, lead if one is skill else None).values()] for name, one in skills.items())
    write_table(job, tool.TABLE, ["prediction", *change.row(skill, lead)], rows)
    if job.wants(REPORT):
        write_report(job, change, skills, lead, outcomes, probability)
    agreement = skill.agreement
    return {
        **skill_numbers(agreement.figure_of_merit, lead),
        tool.FIGURE_OF_MERIT: agreement.figure_of_merit,
        tool.NAIVE_FIGURE_OF_MERIT: best_naive(figures_of_merit(skills))[1],
        tool.HITS: round(agreement.hits),
        tool.WRONG_HITS: 0,
        tool.MISSES: round(agreement.misses),
        tool.FALSE_ALARMS: round(agreement.false_alarms),
        tool.QUANTITY_DISAGREEMENT: agreement.quantity_disagreement,
        tool.ALLOCATION_DISAGREEMENT: agreement.allocation_disagreement,
        KAPPA: agreement.kappa,
        KAPPA_NO_CHANGE: skills[NO_CHANGE].agreement.kappa,
        tool.KAPPA_SIMULATION: agreement.kappa_simulation,
        tool.AUC: skill.auc,
        tool.BRIER: skill.brier,
    }


def _check_date(job: Job, layer: UrbanLayer, date: Parameter, year: int) -> None:
    """A map of one date has no year to choose, so the year that was given can only agree with it or not."""
    if layer.year is None:
        job.feedback.assume(f"{layer.name} shows one date, which is taken to be {year}.")
    elif layer.year != year:
        job.feedback.warn(
            f"{date.title} is {year}, but has no effect on {layer.name}, which shows only {layer.year}. Give the map "
            f"of {year}, or correct {date.name}."
        )
