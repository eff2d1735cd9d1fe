"""The worker process, run as a script: one JSON request in, and a JSON line out for each message.

It never imports QGIS. A request is the name of one of `TASKS`, and its arguments.
"""

from __future__ import annotations

import importlib.util
import json
import os
import sys
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any, Callable

Send = Callable[[str, Any], None]


def load_package() -> None:
    """Import the plugin as `urban_growth` whatever its folder is called, since users' models import it so."""
    root = Path(__file__).resolve().parent.parent
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != root / "processing"]
    spec: Any = importlib.util.spec_from_file_location("urban_growth", root / "__init__.py")
    sys.modules["urban_growth"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["urban_growth"])


def end_with_parent() -> None:
    """QGIS holds our standard input open, so its end means that QGIS has gone."""
    if sys.platform == "win32":  # a thread that waits to read would stall the loading of libraries, so it only peeks
        import _winapi
        import msvcrt

        with suppress(OSError):
            while True:
                _winapi.PeekNamedPipe(msvcrt.get_osfhandle(0))
                time.sleep(0.5)
    else:
        while os.read(0, 1024):
            pass
    os._exit(1)


def _with_parts(text: str) -> Any:
    """The text, with any parts from which QGIS can word it in the user's language."""
    from urban_growth.core.framework.findings import parts_of

    return {"text": text, **parts} if (parts := parts_of(text)) else str(text)


def run(send: Send, tool: str, arguments: dict[str, Any], fatal: list[str], **options: Any) -> Any:
    """Run a tool. The model files in `fatal` are known to stop Python, and are not read. `options` are run_tool's."""
    from urban_growth.core.framework.errors import UserError
    from urban_growth.core.framework.feedback import Feedback
    from urban_growth.core.framework.job import run_tool
    from urban_growth.core.tools import custom, find_tool

    class Relay(Feedback):
        def show(self, level: str, text: str) -> None:
            send(level, _with_parts(text))

        def show_progress(self, fraction: float) -> None:
            send("progress", 100 * fraction)

    os.environ[custom.SKIPPED] = os.pathsep.join(fatal)
    found = find_tool(tool)
    if found is None:
        raise UserError(f"The model {tool} no longer loads. Choose Plugins > Urban Growth > Reload My Models.")
    os.environ.update(options.pop("network", {}))
    tempfile.tempdir = options.pop("scratch", None)  # QGIS removes it, even after a kill
    return asdict(run_tool(found, arguments, Relay(), **options))


def declare_models(send: Send, fatal: list[str]) -> Any:
    """The user's own models. Each file is named before it is read, so QGIS knows which one stopped us."""
    from urban_growth.core.tools import built_in, custom

    os.environ[custom.SKIPPED] = os.pathsep.join(fatal)
    files = custom.model_files()
    for file in files:
        send("reading", str(file))
        custom.discover(built_in(), [file])
    send("reading", None)
    tools, problems = custom.discover(built_in(), files)
    return {"models": [custom.declaration_of(tool) for tool in tools], "problems": problems}


def survey(send: Send, stamp: str) -> Any:
    """What can be told without importing any package."""
    from urban_growth.processing.environment import requirements, warm_up

    return {"lacking": requirements.lacking(), "warm": warm_up.is_warm(Path(stamp))}


def prepare(send: Send, stamp: str | None, gently: bool = False) -> Any:
    """Run the self-test and, with a `stamp`, compile the kernels. `gently` gives way to the user's own work."""
    from urban_growth.core.framework.feedback import Feedback
    from urban_growth.processing.environment import requirements, self_test, warm_up

    class Bar(Feedback):
        def show(self, level: str, text: str) -> None:
            """What is said of the made-up region is of no use to anybody."""

        def show_progress(self, fraction: float) -> None:
            send("progress", 25 + 75 * fraction)

    if gently and hasattr(os, "nice"):
        os.nice(10)
    lacking = requirements.lacking() or self_test.broken()
    if stamp and not lacking and not warm_up.is_warm(Path(stamp)):
        send("progress", 25)
        warm_up.warm_up(Path(stamp), Bar())
    return {"lacking": lacking, "for_downloads": requirements.lacking_for_downloads()}


def animate(send: Send, frames: list[str], target: str, milliseconds: int) -> Any:
    """Join pictures into a GIF or an animated PNG, which rests on the last. Pillow comes with matplotlib."""
    from PIL import Image

    first, last = (Image.open(frames[k]).convert("RGB") for k in (0, -1))
    both = Image.new("RGB", (first.width, 2 * first.height))
    both.paste(first)
    both.paste(last, (0, first.height))
    palette = both.quantize(255, Image.Quantize.MAXCOVERAGE)  # one for all the frames, or they would flicker
    pictures = [
        Image.open(frame).convert("RGB").quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames
    ]
    durations = [milliseconds] * (len(frames) - 1) + [2000]
    pictures[0].save(target, save_all=True, append_images=pictures[1:], duration=durations, loop=0)
    return target


TASKS: dict[str, Callable[..., Any]] = {task.__name__: task for task in (run, declare_models, survey, prepare, animate)}


def answer(send: Send, task: str, arguments: dict[str, Any]) -> tuple[str, Any]:
    from urban_growth.core.framework.errors import UserError
    from urban_growth.core.framework.process import set_up_process
    from urban_growth.processing.environment import requirements, self_test

    set_up_process()
    lacking = {} if task in ("survey", "prepare") else requirements.lacking()
    if lacking:
        return "lacking", lacking
    try:
        return "outcome", TASKS[task](send, **arguments)
    except UserError as error:
        return "error", _with_parts(error.args[0] if len(error.args) == 1 else str(error))
    except Exception:
        lacking = self_test.broken()
        if not lacking:
            raise
        return "lacking", lacking


def main() -> None:
    channel = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)  # whatever else prints must not reach the channel
    lock = threading.Lock()

    def send(kind: str, content: Any) -> None:
        with lock:
            print(json.dumps([kind, content]), file=channel, flush=True)

    task, arguments = json.loads(sys.stdin.readline())
    threading.Thread(target=end_with_parent, daemon=True).start()
    load_package()
    send(*answer(send, task, arguments))
    os._exit(0)  # without waiting for abandoned runs, or for libraries to tidy up


if __name__ == "__main__":
    main()
