"""uv, which makes environments and installs pinned wheels without pip. It is one program, taken from its own wheel."""

from __future__ import annotations

import hashlib
import io
import os
import re
import zipfile
from collections import deque
from collections.abc import Iterator
from pathlib import Path

from .child import Child
from .host import Failure, Progress, tr
from .interpreter import Python
from .pins import WHEEL_TAGS, Pins, this_platform
from .sources import CERTIFICATE_VARIABLES, Folder, Index, own_certificates

_KEPT = ("UV_PYTHON_INSTALL_MIRROR", "UV_PYTHON_DOWNLOADS_JSON_URL", "UV_HTTP_TIMEOUT", "UV_INSECURE_HOST")
"""The user's other settings for uv are for the user's own projects."""


class Uv:
    def __init__(self, pins: Pins, source: Folder | Index, scratch: Path, feedback: Progress) -> None:
        self._source, self._scratch, self._feedback = source, scratch, feedback
        self._program = scratch / ("uv.exe" if os.name == "nt" else "uv")
        with zipfile.ZipFile(io.BytesIO(_wheel(pins, source))) as wheel:
            (member,) = [name for name in wheel.namelist() if name.endswith(f"/scripts/{self._program.name}")]
            self._program.write_bytes(wheel.read(member))
        self._program.chmod(0o700)

    def run(self, python: Python, *arguments: str, **variables: str) -> Iterator[str]:
        """Its lines of output. It works on `python`, and leaves nothing outside the scratch folder but its product."""
        inherited = {
            name: value
            for name, value in python.variables().items()
            if not name.startswith(("UV_", *CERTIFICATE_VARIABLES))
        }
        inherited.update(own_certificates())
        inherited.update(self._source.uv_variables())
        inherited.update({name: os.environ[name] for name in _KEPT if name in os.environ})
        inherited.update(dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(self._scratch)))
        options = ["--no-config", "--system-certs", "--color", "never", "--cache-dir", str(self._scratch / "cache")]
        child = Child([str(self._program), *options, *arguments], {**inherited, **variables}, self._scratch)
        last: deque[str] = deque(maxlen=8)
        for line in filter(None, map(str.strip, child.lines(self._feedback))):
            last.append(line)
            yield line
        if child.process.returncode:
            raise Failure("\n".join(line for line in last if not line.startswith("Download")))


def _wheel(pins: Pins, source: Folder | Index) -> bytes:
    name = rf"uv-{re.escape(pins.version('uv'))}-py3-none-{WHEEL_TAGS[this_platform()]}[\w.]*\.whl"
    files = [file for file in source.files("uv") if re.search(name, file)]
    if not files:
        raise Failure(tr("The wheel of uv {} for this system was not found.").format(pins.version("uv")))
    content = source.read(files[0])
    if hashlib.sha256(content).hexdigest() not in pins.hashes("uv"):
        raise Failure(tr("The wheel of uv is damaged, or is not the one that was tested."))
    return content
