"""SLEUTH's sample city, tiled to any size, for us and for a peer program."""

from __future__ import annotations

import re
import shutil
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image

YEARS = (1930, 1950, 1970, 1990)
COEFFICIENTS = ("DIFFUSION", "BREED", "SPREAD", "SLOPE", "ROAD")


def grey(data: Path, layer: str) -> Any:
    return np.array(Image.open(data / "demo_city/Input/demo200" / f"demo200.{layer}.gif").convert("L"))


def write_inputs(data: Path, folder: Path, tiles: int) -> dict[str, Any]:
    """Write the GIFs into `folder`, and return them as a tool's arguments."""
    dated = [f"{kind}.{year}" for kind in ("urban", "roads") for year in YEARS]
    for layer in (*dated, "slope", "excluded", "hillshade.water", "landuse.1930", "landuse.1990"):
        target = folder / f"demo200.{layer}.gif"
        if tiles == 1:
            shutil.copyfile(data / "demo_city/Input/demo200" / target.name, target)
        else:
            Image.fromarray(np.tile(grey(data, layer), (tiles, tiles))).save(target, optimize=False, interlace=False)
    layers = {kind: [folder / f"demo200.{kind}.{year}.gif" for year in YEARS] for kind in ("urban", "roads")}
    return {**layers, "slope": folder / "demo200.slope.gif", "excluded": folder / "demo200.excluded.gif"}


def write_scenario(data: Path, folder: Path, runs: int, sweep: tuple[int, int, int], land_cover: bool = False) -> Path:
    """The stock calibration scenario, without logs or self-modification, over one range throughout."""
    text = (data / "demo_city/Scenarios/scenario.demo200_calibrate").read_text()
    settings = {
        "INPUT_DIR": "./",
        "OUTPUT_DIR": "./out/",
        "WHIRLGIF_BINARY": "",
        **({} if land_cover else {"LANDUSE_DATA": ""}),
        "MONTE_CARLO_ITERATIONS": runs,
        "NUM_WORKING_GRIDS": 6,
        "CRITICAL_SLOPE": 21,
        "CRITICAL_LOW": -1,
        "CRITICAL_HIGH": 1000,
        "ECHO(YES/NO)": "no",
        "LOGGING(YES/NO)": "no",
        **{
            f"CALIBRATION_{name}_{end}": value
            for name in COEFFICIENTS
            for end, value in zip(("START", "STEP", "STOP"), sweep)
        },
    }
    for key, value in settings.items():
        text = re.sub(rf"(?m)^{re.escape(key)}=.*\n", f"{key}={value}\n" if value != "" else "", text)
    (folder / "out").mkdir(exist_ok=True)
    (folder / "scenario").write_text(text + "\nAUX_DIFFUSION_MULT=-1\nAUX_DIFFUSION_COEFF=-1\nAUX_BREED_COEFF=-1\n")
    return folder / "scenario"
