"""The ways in which a tool stops early without being at fault."""

import traceback


class UserError(ValueError):
    """Something that the user can put right. The message names the input, the cause and the remedy."""


class Cancelled(Exception):
    """The user asked the tool to stop."""


def fault_in(error: BaseException, file: str) -> str:
    """An exception from a user's code in one line, with the last place in `file` that it passed."""
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
    text = str(error).strip().rstrip(".")
    if not lines and type(error) in (ValueError, UserError):
        return text
    return f"{type(error).__name__}: {text}" + (f" (line {lines[-1]})" if lines else "")
