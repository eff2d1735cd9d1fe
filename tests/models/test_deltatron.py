"""The Deltatron kernel against a slow, literal version of its rules, and against the reference program."""

import random

import numpy as np
import pytest
from maps import read_rows
from oracle import demo_city, gif, oracle_values, z_scores
from PIL import Image

from urban_growth import Plan
from urban_growth.core.compute.randomness import run_seed
from urban_growth.core.landscape import Landscape
from urban_growth.core.models.sleuth.land_cover import (
    FIXED,
    FREE,
    URBAN,
    CoverClass,
    CoverState,
    CoverVotes,
    LandCover,
    SleuthWithCover,
    fmatch,
)
from urban_growth.core.models.sleuth.model import Sleuth
from urban_growth.core.models.sleuth.parameters import SPEC

RING = [(-1, -1), (0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0)]
ROLES = (URBAN, FREE, FREE, FREE, FIXED)
VALUES = SPEC.defaults.updated({"DISPERSION": 10, "SPREAD": 30, "CRITICAL_SLOPE": 50})


def classes(roles=ROLES):
    return [CoverClass(code, str(code), role) for code, role in enumerate(roles)]


def small_region(shape=(11, 14)):
    """Noise, so that every rule meets borders, fixed cells and no data."""
    rng = np.random.default_rng(3)
    first = rng.choice(6, shape, p=(0.02, 0.45, 0.25, 0.15, 0.1, 0.03)).astype(np.uint8)
    second = np.where(rng.random(shape) < 0.6, rng.choice([0, 2, 3], shape, p=(0.1, 0.7, 0.2)), first).astype(np.uint8)
    urban = np.zeros(shape, bool)
    urban[1:3, 1:3] = True
    open_land = Landscape.of(urban)
    slope = (rng.integers(0, 6, shape) + 2 * second).astype(np.float32)
    return Landscape(open_land.grid, open_land.valid, urban, slope), LandCover(classes(), first, second)


def growing(land, cover, steps, since=0):
    land, values = cover.attach(land, VALUES, cover.first, since)
    return SleuthWithCover(land).grower(values, Plan(2000, steps))


class LiteralDeltatron:
    def __init__(self, land, cover, seed):
        self.rules, self.slope, self.draw = cover.transitions(land), land.slope, random.Random(seed)
        self.map = {cell: 0 if land.urban[cell] else int(value) for cell, value in np.ndenumerate(cover.first)}
        self.age = dict.fromkeys(self.map, 0)
        self.cells = list(self.map)

    def step(self, cell):
        down, across = self.draw.choice(RING)
        return cell[0] + down, cell[1] + across

    def free(self, cell):
        return cell in self.map and self.map[cell] in (1, 2, 3)

    def passes(self, old, new):
        return self.draw.random() < self.rules.chance[old, new]

    def convert(self, cell, target):
        if self.free(cell):
            self.map[cell], self.age[cell] = target, 1

    def seed(self, before):
        start = self.draw.choice([cell for cell in self.cells if self.free(cell)])
        one, other = self.draw.sample((1, 2, 3), 2)
        distance = abs(self.rules.slope - self.slope[start])
        target, cursor = one if distance[one] < distance[other] else other, start
        if self.passes(before[start], target):
            self.convert(start, target)
            for _ in range(30):
                cursor = self.step(start if self.draw.random() < 1 / 8 else cursor)
                if cursor in before and self.passes(before[cursor], target):
                    self.convert(cursor, target)
                    cursor = self.step(cursor)
                    self.convert(cursor, target)

    def spread(self, cell):
        ages = [self.age.get((cell[0] + down, cell[1] + across)) for down, across in RING]
        if None not in ages and ages.count(2) >= self.draw.choice((1, 2)):
            for neighbour in (self.step(cell) for _ in range(16)):
                if self.free(neighbour) and self.age[neighbour] == 2:
                    if self.passes(self.map[cell], self.map[neighbour]):
                        self.convert(cell, self.map[neighbour])
                    break

    def year(self, gained):
        self.map.update({self.cells[cell]: 0 for cell in gained})
        before = dict(self.map)
        for _ in gained:
            self.seed(before)
        for cell in self.cells:
            if self.age[cell] == 0 and self.free(cell):
                self.spread(cell)
        self.age = {cell: (age + 1) % 6 if age else 0 for cell, age in self.age.items()}


@pytest.mark.slow
def test_each_cell_ends_as_under_the_literal_rules():
    land, cover = small_region()
    grow, fast, slow = growing(land, cover, 9), [], []
    for k in range(500):
        run, literal = grow(run_seed(1, k)), LiteralDeltatron(land, cover, k)
        for gained in np.split(run.cells, run.ends[:-1]):
            literal.year(gained)
        fast.append(run.state.classes)
        slow.append(list(literal.map.values()))
    difference = (np.array(fast)[..., None] == np.arange(6)) * 1.0 - (np.array(slow)[..., None] == np.arange(6))
    assert np.abs(difference).mean() > 0.02
    for sample in (difference, difference.sum(axis=1)):
        assert (np.abs(sample.mean(axis=0)) <= 4.5 * sample.std(axis=0, ddof=1) / np.sqrt(len(sample))).all()


@pytest.mark.parametrize("shape", [(3, 3), (3, 40), (40, 3), (11, 14)])
def test_growth_is_unchanged_and_only_free_cells_change_class(shape):
    land, cover = small_region(shape)
    grow, plain = growing(land, cover, 12), Sleuth(land).grower(VALUES, Plan(2000, 12))
    for seed in range(20):
        run = grow(seed)
        assert np.array_equal(run.cells, plain(seed).cells)
        urban, start, end = land.urban.flatten(), cover.first.ravel(), run.state.classes
        urban[run.cells] = True
        assert np.array_equal(end == 0, urban | (start == 0))
        assert np.array_equal(end[~urban & (start > 3)], start[~urban & (start > 3)])
        assert (end[start <= 3] <= 3).all()
        assert np.array_equal(run.state.counts[-1], np.bincount(end, minlength=6)[:5])


def test_the_kernels_work_lists_change_nothing_on_a_grid_that_needs_several():
    """A year here has more seeds than one batch, and the board several blocks. Each part of the map is alike."""
    shape = (240, 150)
    first = np.ones(shape, np.uint8)
    second = first + (np.indices(shape)[1] % 4 == 0).astype(np.uint8)
    land, cover = Landscape.of(np.zeros(shape, bool)), LandCover(classes(), first, second)
    land, values = cover.attach(land, VALUES.updated({"DISPERSION": 100, "BREED": 100}), first)
    grow = SleuthWithCover(land).grower(values, Plan(2000, 4))
    runs = [grow(seed) for seed in range(40)]
    assert min(np.diff(runs[0].ends, prepend=0)) > 256
    changed = np.array([(run.state.classes.reshape(shape)[20:-20] == 2).reshape(5, -1).mean(axis=1) for run in runs])
    assert changed.mean() > 0.01
    assert (abs(changed.mean(axis=0) - changed.mean()) < 4.5 * changed.std() / 40**0.5).all()


def test_cover_waits_for_the_date_of_its_first_map():
    land, cover = small_region()

    def changed(since):
        ends = [growing(land, cover, 5, since)(seed).state.classes for seed in range(20)]
        return sum(np.count_nonzero((end != cover.first.ravel()) & (end != 0)) for end in ends)

    assert changed(2006) == 0 < changed(2005)


def test_a_map_with_no_free_cell_left_ends():
    land, cover = small_region()
    run = growing(land, LandCover(classes(), np.full_like(cover.first, 4), cover.second), 5)(1)
    assert len(run.cells) and set(run.state.classes) == {0, 4}


def test_the_most_frequent_class_and_its_uncertainty():
    votes = CoverVotes(3, (1, 3), 3)
    for row in ([0, 1, 2], [0, 2, 1], [0, 2, 0]):
        votes.add(CoverState(None, np.array(row, np.uint8), None))
    assert [values.tolist() for values in votes.winners()] == [[[0, 2, 0]], [[0, 34, 67]]]


@pytest.fixture(scope="module")
def sample(shared):
    maps = [np.array(Image.open(gif(shared, f"landuse.{year}")).convert("L")) for year in (1930, 1990)]
    return demo_city(shared)[0], LandCover(classes((FIXED, URBAN, FREE, FREE, FREE, FIXED, FREE, FREE)), *maps)


def test_transitions_of_the_sample(shared, sample):
    land, cover = sample
    rows = read_rows(shared / "models/sleuth-oracle/transitions.csv")
    assert cover.changes().tolist() == [[int(row[f"to_{k}"]) for k in range(8)] for row in rows]
    assert cover.transitions(land).slope[:8] == pytest.approx([float(row["mean_slope_1990"]) for row in rows])


def test_land_cover_agrees_with_the_patched_reference(shared, sample):
    land, cover = sample
    land, values = cover.attach(land, oracle_values(shared, "landuse")[0], cover.first, 1930)
    grow = SleuthWithCover(land).grower(values, Plan(1930, 60))
    states = [grow(run_seed(1, k)).state for k in range(200)]
    samples = {(1990, "fmatch"): [fmatch(land, state) for state in states]}
    for year in (1950, 1970, 1990):
        samples.update({(year, f"class_{k}"): [state.counts[year - 1931, k] for state in states] for k in range(8)})
    scores = z_scores(shared, "landuse", {key: (np.mean(x), np.std(x, ddof=1)) for key, x in samples.items()}, 200)
    assert len(scores) == 25
    assert {key: z for key, z in scores.items() if not abs(z) < 4.5} == {}
