"""Scoring a simulated map over all its classes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...analysis.scores.naive import NO_CHANGE
from ...compute.computing import Computing
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.phrases import Phrase
from ...framework.tool import Returns
from ...io.raster.band import RasterBand
from ...io.raster.resampling import Resampler
from ...io.raster.value_rules import class_codes
from ...io.themes.recognition import product_of
from ...io.themes.urban import holds_years, output_of
from ...io.themes.urban_stack import at, rules_for
from ...land_change.scoring import ObservedTransitions
from ...land_change.series import CoverSeries
from ...land_change.windows import NONE
from ...report import classes as shown
from ...report import statements as say
from ...report.page import Report
from ...study.checks.cover import check_series
from ..common.class_parameters import CLASSES, KAPPA, KAPPA_NO_CHANGE
from ..common.cover_region import CoverRegion
from ..common.outputs import write_raster, write_table
from ..common.parameters import END_YEAR, REPORT, START_YEAR, URBAN_VALUES
from ..common.region import JobRegion
from ..common.skill import LEAD_HIGH, LEAD_LOW, PLACED, VERDICT
from . import declaration as tool
from .report import MODEL


def has_classes(job: Job, region: JobRegion) -> bool:
    """Whether to score all classes: if that is asked for, or if nothing says which of several are urban."""
    if job[tool.SCORE] != "auto":
        return job[tool.SCORE] == "classes"
    start, simulated = region.opened(tool.START)[0], region.opened(tool.SIMULATED)[0]
    if job[URBAN_VALUES] or job[tool.SIMULATED_VALUES]:
        return False
    if job[CLASSES] or output_of(simulated) == "LAND_COVER":
        return True
    if not isinstance(start, RasterBand) or "RESULT" in (output_of(start), output_of(simulated)):
        return False
    survey = Resampler(start, region.grid).survey()
    codes = class_codes(survey) - {0, -9999, 255}
    return len(codes) > 1 and not (survey.continuous or holds_years(survey) or product_of(start, survey))


def score_classes(job: Job, region: CoverRegion) -> Returns:
    feedback, years = job.feedback, (job[START_YEAR], job[END_YEAR], job[END_YEAR])
    opened = [region.opened(parameter)[0] for parameter in (tool.START, tool.OBSERVED, tool.SIMULATED)]
    options = rules_for(replace(region.options.urban, values=None), opened, "maps")
    layers = [at(region.as_urban(layer, own), year) for layer, own, year in zip(opened, options, years)]
    dated = [(year or layer.year or 0, layer) for year, layer in zip(years, layers)]
    (first, _), (second, _), (third, _) = dated
    if first >= second > 0:
        raise UserError(
            f"{layers[0].name} is of {first}, and {layers[1].name} of {second}. Give the earlier map as the start, or "
            f"their years in {START_YEAR.title} and {END_YEAR.title}."
        )
    if second and third and second != third:
        feedback.warn(f"{layers[1].name} is dated {second} and {layers[2].name} {third}. Compare like dates.")
    classes, maps = region.read_classes(dated)
    valid = np.logical_and.reduce([cover != NONE for cover in maps])
    for layer, cover in zip(layers, maps):
        region.warn_uncovered(
            layer.name, (maps[0] != NONE) & (cover == NONE), maps[0] != NONE, Phrase("They are not scored.")
        )
    start, observed, simulated = (np.where(valid, cover, np.uint8(NONE)) for cover in maps)
    if not (start != observed).any():
        raise UserError(
            f"No cell changes from {layers[0].name} to {layers[1].name}, so there is nothing to score. Check them."
        )
    series = CoverSeries(region.grid, tuple(classes), (dated[0][0], dated[1][0]), (start, observed))
    for other, cover in zip(layers[1:], (observed, simulated)):
        for finding in check_series(replace(series, maps=(start, cover)), [layers[0].name, other.name]):
            feedback.find(finding)
    feedback.assume(f"All classes are scored. For urban growth alone, give {URBAN_VALUES.title}.")
    computing, real = Computing(1, None, None, feedback), ObservedTransitions(series, start, observed)
    with feedback.stage(0.2, 0.5):
        by_rule = real.by_rule(computing, valid)
    with feedback.stage(0.5, 0.7):
        (found,) = real.scores({MODEL: simulated}, by_rule, computing)
    scores, overall = {None if k is None else classes[k].code: one for k, one in found.items()}, found[None]
    job.heading = "Validation"
    write_raster(
        job,
        tool.OUTPUT,
        f"Hits and misses of {layers[2].name}",
        region.grid,
        shown.outcomes(start, observed, simulated),
        shown.OUTCOMES,
    )
    write_table(job, tool.TABLE, shown.SCORES_HEADER, shown.score_rows(classes, scores))
    own = overall.own
    feedback.info(f"Against the observed map, {say.class_comparison(overall)}")
    if job.wants(REPORT):
        report, changed = Report(job, "Validation of a simulated map"), own.hits + own.wrong_hits
        report.key_figures(
            (f"{own.placed:.1%}", "of the change in the right place and class"),
            (f"{own.kappa:.3f}", f"kappa, against {overall.agreements[NO_CHANGE].kappa:.3f} for no change"),
            (f"{(changed + own.false_alarms) / (changed + own.misses):.0%}", "of the real amount was simulated"),
        )
        report.callout(
            say.verdict_of("The simulation", overall.lead.verdict),
            f"Against the observed map, {say.class_comparison(overall)} The rules are given the observed amount of "
            "each transition, so a wrong amount counts against the simulation alone. If the model was calibrated on "
            "the observed map, this measures fit and not skill.",
        )
        shown.describe_maps(report, series, start, observed, simulated, "")
        shown.describe_scores(report, classes, scores)
        report.write()
    return {
        tool.FIGURE_OF_MERIT: own.figure_of_merit,
        tool.NAIVE_FIGURE_OF_MERIT: overall.best_rule[1].figure_of_merit,
        tool.HITS: own.hits,
        tool.WRONG_HITS: own.wrong_hits,
        tool.MISSES: own.misses,
        tool.FALSE_ALARMS: own.false_alarms,
        tool.QUANTITY_DISAGREEMENT: own.quantity_disagreement,
        tool.ALLOCATION_DISAGREEMENT: own.allocation_disagreement,
        KAPPA: own.kappa,
        KAPPA_NO_CHANGE: overall.agreements[NO_CHANGE].kappa,
        tool.KAPPA_SIMULATION: own.kappa_simulation,
        VERDICT: overall.lead.verdict,
        PLACED: own.placed,
        LEAD_LOW: overall.lead.low,
        LEAD_HIGH: overall.lead.high,
    }
