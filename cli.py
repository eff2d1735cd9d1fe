"""The ``urban-growth`` command, made from the tools' declarations."""

from __future__ import annotations

import json
import os
import signal
import sys
from typing import Any

import click

from . import __version__
from .core.framework import parameters as declared
from .core.framework.errors import UserError
from .core.framework.feedback import Feedback
from .core.framework.job import run_tool
from .core.framework.process import set_up_process
from .core.framework.spelling import spell_what_cannot_be_printed
from .core.framework.tool import FINDINGS, GROUPS, Tool
from .core.tools import all_tools, find_tool, model_problems

_METAVARS = {
    declared.Layer: "LAYER",
    declared.Place: "LAYER|EXTENT",
    declared.Extent: "EXTENT",
    declared.File: "FILE",
    declared.Integer: "INTEGER",
    declared.Number: "NUMBER",
}


class _Terminal(Feedback):
    """Messages and a progress bar on standard error."""

    def __init__(self, quiet: bool) -> None:
        super().__init__()
        self.quiet = quiet
        self._bar: Any = None
        if not quiet and sys.stderr.isatty():
            from tqdm import tqdm

            self._bar = tqdm(total=100, leave=False, file=sys.stderr, bar_format="{l_bar}{bar}| {elapsed}")

    def show(self, level: str, text: str) -> None:
        if level == "warning" or not self.quiet:
            write = print if self._bar is None else self._bar.write
            write(f"Warning: {text}" if level == "warning" else text, file=sys.stderr)

    def show_progress(self, fraction: float) -> None:
        if self._bar is not None:
            self._bar.update(100 * fraction - self._bar.n)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def _flag(name: str) -> str:
    return "--" + name.lower().replace("_", "-")


def _option(parameter: declared.Parameter) -> click.Option:
    """Values stay text here: the declaration checks them, so every front end gives the same messages."""
    flag = _flag(parameter.name)
    text = parameter.explanation
    if parameter.required:
        text += "  [required]"
    elif parameter.default not in (None, ()):
        text += f"  [default: {parameter.describe(parameter.default)}]"
    if isinstance(parameter, declared.Switch):
        return click.Option([f"{flag}/--no-{flag[2:]}"], default=None, help=text)
    if isinstance(parameter, declared.Choice):
        metavar = "[" + "|".join(parameter.options) + "]"
    else:
        metavar = _METAVARS.get(type(parameter), "TEXT")
    if parameter.many:
        text += "  [repeat for several]"
    return click.Option([flag], multiple=True, metavar=metavar, help=text)


class _Command(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Repeats an option for each word that follows it, so that `--urban city_*.tif` works."""
        flags = {option.opts[0] for option in self.params if getattr(option, "multiple", False)}
        spelt: list[str] = []
        for word in args:
            if not word.startswith("-") and len(spelt) > 1 and spelt[-2] in flags:
                spelt.append(spelt[-2])
            spelt.append(word)
        return super().parse_args(ctx, spelt)


def _command(tool: Tool) -> click.Command:
    def run(as_json: bool, quiet: bool, **options: Any) -> None:
        terminal = _Terminal(quiet)
        try:
            outcome = run_tool(tool, {key.upper(): value for key, value in options.items()}, terminal)
        except UserError as error:
            raise click.ClickException(str(error)) from None
        except KeyboardInterrupt:
            terminal.close()
            print("Cancelled.", file=sys.stderr, flush=True)
            os._exit(130)  # without waiting for other threads to notice
        finally:
            terminal.close()
        values = {key.lower(): value for key, value in outcome.values.items()}
        if as_json:
            click.echo(json.dumps(values))
            return
        for key, value in values.items():
            if value is not None and key != FINDINGS.name.lower():  # they have been shown as warnings
                digits = "" if not isinstance(value, float) else ".6g" if abs(value) < 999_999 else ".0f"
                click.echo(f"{key}: {value:{digits}}")

    options: list[click.Parameter] = [_option(p) for p in sorted(tool.parameters, key=lambda p: p.advanced)]
    options += [click.Option([_flag(o.name)], metavar="PATH", help=f"Output. {o.help}") for o in tool.outputs]
    options += [
        click.Option(["--json", "as_json"], is_flag=True, help="Print the outputs as one JSON object."),
        click.Option(["--quiet"], is_flag=True, help="Show warnings and errors only."),
    ]
    return _Command(
        _flag(tool.name)[2:], params=options, callback=run, help=f"{tool.summary}\n\n{tool.help}", epilog=tool.citation
    )


class _Tools(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        spell_what_cannot_be_printed()  # before the arguments are read, which may print the help
        return super().main(*args, **kwargs)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [_flag(name)[2:] for name in all_tools()]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        tool = find_tool(cmd_name.replace("-", "_"))
        if tool is None:
            _report_problems()
        return _command(tool) if tool else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        tools = all_tools().values()
        for group in GROUPS:
            rows = [(_flag(tool.name)[2:], tool.summary) for tool in tools if tool.group == group]
            if rows:
                with formatter.section(group):
                    formatter.write_dl(rows)
        _report_problems()


def _report_problems() -> None:
    for problem in model_problems():
        click.echo(f"Warning: {problem}", err=True)


@click.group(cls=_Tools, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="urban-growth")
def main() -> None:
    """Simulate, calibrate and validate urban growth on real maps."""
    set_up_process()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that a stopped run removes its unfinished files
