"""Whether a long forecast is better grown in two steps than in one, on each region's last two intervals.

In two steps, a part of the amount is built by the middle date, and the odds are found again on that map. The middle map
is the likeliest cells, or else each of several drawn futures, whose chances are then averaged.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.special import expit

from ..core.analysis.scores.naive import top_share
from ..core.analysis.scores.validation import explained_share
from ..core.arrays import Array, best
from ..core.compute.randomness import run_seed
from ..core.forecasting.field import Chances, RandomField
from ..core.forecasting.form import usual_mix
from ..core.forecasting.odds import latest
from ..core.landscape import History
from ..core.models.allocation import shift_to
from ..core.models.prior.adapting import adapt
from ..core.models.prior.parameters import OWN_HISTORY
from .measuring import Quiet, options, print_table
from .regions import RealRegion, places

_WAYS, _FUTURES = ("One step", "By the likeliest cells", "By drawn futures"), 6


def scores(place: RealRegion) -> Array:
    """A row for each of the _WAYS: the share of the log-loss explained, and that of new cells in the right place."""
    land, history = place.load()
    known, (first, middle, end) = history[:-2], history.years[-3:]
    model, free = adapt(OWN_HISTORY, land, known, 1, Quiet()), latest(land, known).buildable()
    built = history.maps[-1][free]
    count = int(built.sum())
    early = count * (middle - first) // (end - first)

    def chances(maps: History, amount: int) -> Array:
        start, chance = latest(land, maps), np.zeros(free.shape, np.float32)
        logits = model.logits(start, first + 1, cells := np.flatnonzero(start.buildable()), Quiet())
        chance.ravel()[cells] = expit(logits + shift_to(amount, logits))
        return chance

    def going_on(new: Array) -> Array:
        """The chances in the second step, if the first builds the `new` cells."""
        urban = known.maps[-1].copy()
        urban.ravel()[new] = True
        return chances(History((*known.years, middle), (*known.maps, urban)), count - early)

    halfway, field = chances(known, early), RandomField(usual_mix(latest(land, known)), free.shape, 1)
    likeliest, drawn = best(np.flatnonzero(free), halfway[free], early), Chances(halfway)
    second = going_on(likeliest)
    second.ravel()[likeliest] = halfway.ravel()[likeliest]  # a likeliest cell is not sure to be built
    later = np.mean([going_on(drawn.draw(field, run_seed(1, k))) for k in range(_FUTURES)], axis=0)
    found = []
    for chance in (chances(known, count), halfway + (1 - halfway) * second, halfway + later):
        logits = np.log((own := chance[free].clip(1e-9, 1 - 1e-6)) / (1 - own))
        own = expit(logits + shift_to(count, logits))
        found.append([explained_share(own, built), top_share(own, count)[built].mean()])
    return np.array(found)


def main() -> None:
    regions, found = places(options(__doc__).parse_args().data).values(), list[Array]()

    def rows() -> Iterator[list[object]]:
        for place in (place for place in regions if len(place.years) > 3):
            found.append(scores(place))
            yield [place.name, *found[-1].T.ravel().round(3)]
        yield ["Mean", *np.mean(found, axis=0).T.ravel().round(3)]

    print_table(["Region", *(f"{what}: {way}" for what in ("Explained", "Placed") for way in _WAYS)], rows())


if __name__ == "__main__":
    main()
