"""python -m urban_growth.benchmarks.papers [--model NAME] [--pictures FOLDER] [--data FOLDER]"""

from importlib import import_module
from itertools import chain
from pathlib import Path

from ..measuring import DATA
from . import __doc__ as description
from . import paper_options, print_findings

MODELS = ("gravity", "dla", "unwilling_neighbour", "heights")


def main() -> None:
    parser = paper_options(description)
    parser.add_argument("--model", choices=MODELS, action="append", help="one paper only")
    parser.add_argument("--data", type=Path, default=DATA, help="the folder of real regions")
    given = parser.parse_args()
    given.pictures.mkdir(parents=True, exist_ok=True)
    for model in given.model or MODELS:
        paper = import_module(f".{model}", __package__)
        findings, real = paper.experiments(given.pictures), hasattr(paper, "on_real_maps")
        if real and given.data.is_dir():
            findings = chain(findings, paper.on_real_maps(given.pictures, given.data.resolve()))
        print_findings(model, findings)
        if real and not given.data.is_dir():
            print(f"\nSkipped the real maps: there is no real data in {given.data}. Give its folder with --data.")


if __name__ == "__main__":
    main()
