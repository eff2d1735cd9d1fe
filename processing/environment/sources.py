"""Where wheels come from: a folder, or the package index that pip would use."""

from __future__ import annotations

import configparser
import os
import re
import subprocess  # nosec B404
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from html import unescape
from pathlib import Path
from typing import Callable
from urllib.parse import urljoin, urlsplit
from urllib.request import url2pathname

from .host import Failure, tr
from .interpreter import qgis_python

CERTIFICATE_VARIABLES = ("SSL_CERT_FILE", "SSL_CERT_DIR")
DEFAULT_INDEX = Path(__file__).with_name("index.txt")
"""Only the ZIP has this file. It holds the address that pip uses by default, for a QGIS that has no pip to ask."""


@dataclass(frozen=True)
class Folder:
    """Wheels that the user brought. Nothing is downloaded."""

    path: Path

    def files(self, package: str) -> list[str]:
        return [str(file) for file in sorted(self.path.glob(f"{package}-*.whl"))]

    def read(self, file: str) -> bytes:
        return Path(file).read_bytes()

    def uv_options(self) -> list[str]:
        return ["--offline", "--no-index", "--find-links", str(self.path)]

    def uv_variables(self) -> dict[str, str]:
        return {"UV_PYTHON_INSTALL_MIRROR": self.path.as_uri()}


@dataclass(frozen=True)
class Index:
    address: str
    read: Callable[[str], bytes]
    """Downloads an address, or raises OSError."""
    network: dict[str, str] = field(default_factory=dict)
    """The variables that tell uv of proxies and certificates."""

    def files(self, package: str) -> list[str]:
        page = f"{self.address.rstrip('/')}/{package}/"
        links = re.findall(r"""href=["']([^"'#]+)""", self.read(page).decode(errors="replace"))
        return [urljoin(page, unescape(link)) for link in links]

    def uv_options(self) -> list[str]:
        return []

    def uv_variables(self) -> dict[str, str]:
        return {**self.network, "UV_DEFAULT_INDEX": self.address}  # an option would show its password to other users


def pip_settings() -> dict[str, str]:
    """Those of pip's files and variables, by the names of its options. pip itself need not be installed."""
    home, get = Path(os.path.expanduser("~")), os.environ.get
    if os.name == "nt":
        files = [Path(folder, "pip", "pip.ini") for folder in (get("PROGRAMDATA", ""), home, get("APPDATA", ""))]
    else:
        folders = [Path("/etc/xdg/pip"), Path("/etc"), home / ".pip"]
        folders += [Path(get("XDG_CONFIG_HOME") or home / ".config", "pip")]
        folders += [home / "Library" / "Application Support" / "pip"] * (sys.platform == "darwin")
        files = [Path(folder, "pip.conf") for folder in folders]
    parser, named = configparser.ConfigParser(interpolation=None, strict=False), get("PIP_CONFIG_FILE", "")
    for file in [] if named == os.devnull else [*files, Path(named)]:
        with suppress(configparser.Error, ValueError):
            parser.read(file, encoding="utf-8-sig")
    settings = [item for section in ("global", "install") if section in parser for item in parser[section].items()]
    settings += [(name[4:].lower(), value) for name, value in os.environ.items() if name.startswith("PIP_")]
    return {name.replace("_", "-"): value.strip() for name, value in settings if value.strip()}


def own_certificates() -> dict[str, str]:
    """Those of SSL_CERT_FILE and SSL_CERT_DIR that the user set. With either, uv distrusts the system's authorities.

    OSGeo4W always points both into its own folder, where the authority of a proxy that inspects TLS is not.
    """
    root = os.environ.get("OSGEO4W_ROOT")
    named = {name: os.environ[name] for name in CERTIFICATE_VARIABLES if os.environ.get(name)}
    return {
        name: path
        for name, path in named.items()
        if not (root and Path(root).resolve() in Path(path).resolve().parents)
    }


def offline_folder(named: str, settings: dict[str, str]) -> Folder | None:
    """The folder that the user `named`, or that pip is told to use instead of any index."""
    if not named and settings.get("no-index", "0").lower() in ("0", "false", "no", "off"):
        return None
    place = named or settings.get("find-links", "")
    path = Path(url2pathname(urlsplit(place).path) if place.startswith("file:") else os.path.expanduser(place))
    if not place or not path.is_dir():
        text = tr("Nothing was installed, as there is no folder of wheels at “{}”. Choose the folder that holds them.")
        raise Failure(text.format(place))
    return Folder(path.resolve())


def index_address(settings: dict[str, str]) -> str:
    address = os.environ.get("UV_DEFAULT_INDEX") or settings.get("index-url")
    if not address and DEFAULT_INDEX.exists():
        address = DEFAULT_INDEX.read_text(encoding="utf-8").strip()
    address = address or default_index_of_pip(qgis_python().executable)
    if not address:
        raise Failure(
            tr(
                "Nothing was installed, as this copy of the plugin knows no package index and there is no pip to ask. "
                "Install the plugin from the ZIP that `make plugin` builds, or set PIP_INDEX_URL."
            )
        )
    return address


def default_index_of_pip(python: str) -> str:
    """As its help states it, without anybody's own settings. Empty if that Python has no pip."""
    try:
        done = subprocess.run(  # nosec B603 # a list of our own arguments, and no shell
            [python, "-m", "pip", "--isolated", "download", "--help"],
            env={**os.environ, "PIP_CONFIG_FILE": os.devnull, "COLUMNS": "500", "NO_COLOR": "1"},
            capture_output=True,
            timeout=60,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except (OSError, subprocess.TimeoutExpired):
        return ""
    found = re.search(r"--index-url.*?\(default:?\s+(https://[^\s)]+)", done.stdout.decode(errors="replace"), re.S)
    return found[1] if found else ""
