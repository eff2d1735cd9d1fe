"""What the benchmarks share."""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..core.framework.feedback import Feedback
from ..core.report.page import readable

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


@dataclass(frozen=True)
class Usage:
    seconds: float
    cpu_seconds: float
    megabytes: float


class Quiet(Feedback):
    def show(self, level: str, text: str) -> None:
        """The inputs' faults are known."""


def options(description: str | None, data: bool = True) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    if data:
        parser.add_argument("--data", type=_data_folder, default=str(DATA), help="the folder of real regions")
    return parser


def _data_folder(text: str) -> Path:
    if not Path(text).is_dir():
        print(f"Skipped: there is no real data in {text}. Give its folder with --data.")
        sys.exit()
    return Path(text).resolve()


def cpu_seconds(work: Callable[[], Any], repeats: int = 3) -> float:
    """The least of several timings, which leaves out compiling and other programs' interference."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


# A child's peak memory starts from its parent's, so a small process in between does the measuring.
_METER = """import os, subprocess, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6)
sys.exit(status != 0)"""


def measure(arguments: Sequence[Any], folder: Path | None = None, version: Path | None = None) -> Usage:
    """Run a program to its end. Python keeps its bytecode, as it does for users, and imports ours from `version`."""
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    variables.update({"PYTHONPATH": str(version.resolve())} if version else {})
    words = [sys.executable, "-c", _METER, *map(os.fspath, arguments)]
    done = subprocess.run(words, cwd=folder, env=variables, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{arguments[0]} failed:\n{done.stderr}")
    return Usage(*map(float, done.stdout.split()))


def command(tool: str, version: Path | None = None, /, **arguments: Any) -> Usage:
    """Run one of our tools as a command, or that of another `version`."""
    words = [sys.executable, "-m", "urban_growth", tool]
    for name, value in arguments.items():
        for item in value if isinstance(value, list) else [value]:
            words += ["--" + name.replace("_", "-"), str(item)]
    return measure(words, version=version)


def in_turns(*works: Callable[[], float], rounds: int = 3) -> list[float]:
    """The least time of each. They take turns, so that a slow spell of the machine does not fall on one alone."""
    return [min(times) for times in zip(*([work() for work in works] for _ in range(rounds)))]


def add_baseline(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--baseline", type=Path, help="a folder that holds another version as urban_growth")


def print_table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """As Markdown, a row as soon as it is known."""
    print("\n| " + " | ".join(header) + " |\n|---|" + "--:|" * (len(header) - 1))
    for row in rows:
        print("| " + " | ".join(map(readable, row)) + " |", flush=True)
