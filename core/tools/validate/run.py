"""The validate tool's job."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from ...analysis.validation import Change, Skill
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.layers.probability import require_probability
from ...io.layers.raster import Raster
from ...io.layers.region import Region, UrbanLayer
from ...io.layers.resampling import Resampler
from ...io.layers.urban import output_of
from ...io.layers.value_rules import ValueRule
from ...report import maps
from ...report import skill as figures
from ...report.page import Report
from ..common.outputs import write_raster, write_table

MODEL = "Simulated"


def run(job: Job) -> dict[str, Any]:
    region = Region(job, 70, base="START")
    layers = [region.urban_layers("START")[0], region.urban_layers("OBSERVED")[0], _simulated(job, region)]
    years = [job["START_YEAR"], job["END_YEAR"], job["END_YEAR"]]
    for layer, year, name in zip(layers, years, ("Start year (START_YEAR)", *["End year (END_YEAR)"] * 2)):
        if layer.dates and year is None:
            raise UserError(f"{layer.name} holds the year built, so it shows many dates. Say which in {name}.")
    (start, observed, simulated), valid = region.urban_maps(list(zip(years, layers)), layers[2])
    change = Change(region.grid, valid, start, observed)
    _check(job, layers, change, start, observed)
    _check_origin(region, layers, change)
    job.feedback.progress(0.3)
    new = simulated[change.candidates]
    score, probability = _probability(region, change)
    skill = change.skill(new, score, probability, _kept(job, layers[2], simulated[change.start]))
    skills = {MODEL: skill, **change.naive(allowed=region.landscape(start, valid, None).buildable())}
    job.feedback.progress(0.7)
    job.heading = "Validation"
    outcomes = figures.outcomes(change, new)
    write_raster(job, "OUTPUT", f"Hits and misses of {layers[2].name}", region.grid, outcomes, figures.OUTCOMES)
    rows = {name: numbers(change, one) for name, one in skills.items()}
    write_table(job, "TABLE", ["prediction", *rows[MODEL]], ([name, *row.values()] for name, row in rows.items()))
    if job.wants("REPORT"):
        _report(job, change, skills, outcomes, probability)
    counts = {name: round(rows[MODEL][name]) for name in ("hits", "misses", "false_alarms")}
    returned = {
        **rows[MODEL],
        **counts,
        "naive_figure_of_merit": figures.best_naive(figures.figures_of_merit(skills))[1],
    }
    return {name.upper(): value for name, value in returned.items()}


def numbers(change: Change, skill: Skill) -> dict[str, float]:
    """A prediction's row of a table."""
    coarser = {f"figure_of_merit_{side}x{side}": value for side, value in zip(change.block_sides, skill.by_resolution)}
    del coarser["figure_of_merit_1x1"]
    agreement = skill.agreement
    return {
        "figure_of_merit": agreement.figure_of_merit,
        **asdict(agreement),
        "auc": skill.auc,
        "brier": skill.brier,
        **coarser,
    }


def _simulated(job: Job, region: Region) -> UrbanLayer:
    """Other programs code their results in their own ways, so URBAN_VALUES applies only where it matches something."""
    layer, text = region.layer("SIMULATED"), job["SIMULATED_VALUES"]
    if text is None and isinstance(layer, Raster) and output_of(layer) != "RESULT":
        values, text = Resampler(layer, region.grid).survey().values, job["URBAN_VALUES"]
        if text and not ValueRule(text, "Urban values (URBAN_VALUES)").matches(values).any():
            text = None
        if text is None and values.tolist() == [0, 1, 2]:
            text = "1,2"
            job.feedback.warn(f"In {layer.name}, 1 and 2 are both taken as urban. If not, set Simulated urban values.")
    try:
        return region.urban_layers("SIMULATED", values=text)[0]
    except UserError as error:
        raise UserError(str(error).replace("Urban values (URBAN_", "Simulated urban values (SIMULATED_")) from None


def _kept(job: Job, layer: UrbanLayer, kept: Array) -> Array | None:
    if len(kept) and not kept.any():
        job.feedback.assume(f"{layer.name} holds none of the starting city, so it is read as the new growth alone.")
        return None
    if np.count_nonzero(kept) < 0.9 * len(kept):
        job.feedback.warn(
            f"{np.count_nonzero(~kept):,} of the starting urban cells are not urban in {layer.name}. Check that it "
            "began from this start, and check Simulated urban values."
        )
    return kept


def _check(job: Job, layers: list[UrbanLayer], change: Change, start: Array, observed: Array) -> None:
    first, second, third = layers
    if not change.count:
        raise UserError(
            f"{second.name} has no urban cell that {first.name} lacks, so there is no growth to compare with. Check "
            "that the start is the earlier map, and check Urban values."
        )
    lost = int(np.count_nonzero(start & ~observed))
    if lost:
        job.feedback.warn(
            f"{lost:,} cells are urban in {first.name} but not in {second.name}. The figure of merit counts growth "
            "only. If that is many, check that the start is the earlier map."
        )
    if None not in (second.year, third.year) and second.year != third.year:
        job.feedback.warn(f"{second.name} is dated {second.year} and {third.name} {third.year}. Compare like dates.")


def _check_origin(region: Region, layers: list[UrbanLayer], change: Change) -> None:
    """Our own results say what they are, and what they started from."""
    first, second, third = layers
    if second.simulated:
        region.feedback.warn(f"{second.name} is a simulated map, but is given as the observed one. Check the two.")
    if third.simulated:
        given = int(np.count_nonzero(region.surface(region.layer("SIMULATED"), "nearest")[change.candidates] == 1))
        if given > 0.02 * change.count:
            region.feedback.warn(
                f"{third.name} began with {given:,} urban cells that {first.name} lacks. Unless an earlier step "
                "simulated those, its scores are too good: give the map that it started from as the start."
            )


def _probability(region: Region, change: Change) -> tuple[Array | None, Array | None]:
    """The candidates' scores, and the same as probabilities if they can be that."""
    layer = region.layer("PROBABILITY")
    if layer is None:
        return None, None
    ranks_only = output_of(layer) in ("SUITABILITY", "POTENTIAL")
    if not ranks_only:
        require_probability(layer, "Probability (PROBABILITY)")
    surface = region.surface(layer, "nearest")
    score = surface[change.candidates]
    missing = np.isnan(score)
    if missing.all():
        raise UserError(f"{layer.name} has no data on the land that was open at the start. Check its extent and CRS.")
    gap = change.candidates & np.isnan(surface)
    region.warn_uncovered(layer.name, gap, change.candidates, "They count as the least likely.")
    low, high = score[~missing].min(), score[~missing].max()
    score[missing] = min(low, 0)
    if ranks_only:
        region.feedback.assume(f"{layer.name} is no probability, so it only ranks cells, and there is no Brier score.")
        return score, None
    if low < 0 or high > 100:
        region.feedback.warn(
            f"{layer.name} runs from {low:g} to {high:g}, so it is no probability. It is used to rank cells, and there "
            "is no Brier score. Rescale it to 0 to 1 for one."
        )
        return score, None
    if high > 1.001:
        region.feedback.assume(f"{layer.name} reaches {high:g}, so it is read as percent.")
        return score, score / np.float32(100)
    return score, score


def _report(job: Job, change: Change, skills: dict[str, Skill], outcomes: Array, probability: Array | None) -> None:
    own, (rule, naive) = skills[MODEL].agreement, figures.best_naive(figures.figures_of_merit(skills))
    report = Report(job, "Validation of a simulated map")
    report.key_figures(
        (f"{own.figure_of_merit:.3f}", "figure of merit"),
        (f"{naive:.3f}", f"best naive rule: {rule.lower()}"),
        (f"{own.hits / change.count:.0%}", "of real growth was hit"),
        (f"{(own.hits + own.false_alarms) / change.count:.0%}", "of the real amount was simulated"),
    )
    verdict = "beats every naive rule" if own.figure_of_merit > naive else "does not beat the best naive rule"
    report.callout(
        f"The simulation {verdict}",
        "The figure of merit is hits / (hits + misses + false alarms): 1 is perfect. The naive rules are given the "
        "observed amount of growth. If the model was calibrated on the observed map, this measures fit and not skill.",
    )
    report.figure(maps.raster_map(change.grid, outcomes != 255, [(outcomes, figures.OUTCOMES)]), "Where it was right.")
    report.heading("Beside the naive rules")
    report.table(
        (
            "",
            "Figure of merit",
            "Hits",
            "Misses",
            "False alarms",
            "Quantity",
            "Allocation",
            "Kappa",
            "Kappa-sim.",
            "AUC",
            "Brier",
        ),
        [
            (
                name,
                f"{a.figure_of_merit:.3f}",
                round(a.hits),
                round(a.misses),
                round(a.false_alarms),
                f"{a.quantity_disagreement:.2%}",
                f"{a.allocation_disagreement:.2%}",
                round(a.kappa, 3),
                round(a.kappa_simulation, 3) + 0.0,
                round(skill.auc, 3),
                round(skill.brier, 5),
            )
            for name, skill in skills.items()
            for a in [skill.agreement]
        ],
        "Quantity and allocation are the shares of the study area that disagree. Kappa is high even with no change, "
        "which kappa-simulation corrects. A lower Brier score is better; a naive rule's is that of its 0/1 map.",
    )
    report.figure(figures.resolution_and_toc(change, skills), "Near misses count as hits in larger blocks.")
    if probability is not None:
        report.heading("Do the probabilities mean what they say?")
        report.figure(figures.reliability_plot(probability, change.built), "Points on the diagonal are calibrated.")
    report.write()
