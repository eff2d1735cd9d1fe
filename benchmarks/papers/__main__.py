"""python -m urban_growth.benchmarks.papers [--model NAME] [--pictures FOLDER] [--data FOLDER]"""

from importlib import import_module
from itertools import chain
from pathlib import Path

from ..measuring import options, print_table
from . import __doc__ as description

MODELS = ("gravity", "dla", "unwilling_neighbour", "heights")
_VERDICTS = {True: "yes", False: "**no**", None: "not a test"}


def main() -> None:
    parser = options(description, data=False)
    parser.add_argument("--model", choices=MODELS, action="append", help="one paper only")
    parser.add_argument("--pictures", type=Path, default=Path("paper-pictures"), help="where to save the pictures")
    data = Path(__file__).resolve().parents[3] / "shared" / "data"
    parser.add_argument("--data", type=Path, default=data, help="the folder of real regions")
    given = parser.parse_args()
    given.pictures.mkdir(parents=True, exist_ok=True)
    for model in given.model or MODELS:
        paper = import_module(f".{model}", __package__)
        findings, real = paper.experiments(given.pictures), hasattr(paper, "on_real_maps")
        if real and given.data.is_dir():
            findings = chain(findings, paper.on_real_maps(given.pictures, given.data.resolve()))
        rows = ((*finding[:3], _VERDICTS[finding.reproduced]) for finding in findings)
        print_table([model, "Published", "Obtained", "Reproduced"], rows)
        if real and not given.data.is_dir():
            print(f"\nSkipped the real maps: there is no real data in {given.data}. Give its folder with --data.")


if __name__ == "__main__":
    main()
