"""Tiles as local files: from a mirror's folder, from the cache, or downloaded into it."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from . import formats
from .cache import cache_folder, keep
from .http import LARGEST_BYTES, Client, Span, Unavailable

HEAD_BYTES = 1 << 16
"""Enough for the index of a cloud-optimised tile's blocks."""
Window = Callable[[Any], tuple[tuple[int, int], tuple[int, int]]]
"""From a dataset to the rows and columns that are needed of it."""


@dataclass
class Tile:
    name: str
    """The producer's name of the file."""
    path: Path
    """Where it is, or will be once it is fetched."""
    address: str | None = None
    """Where the rest comes from, if `path` is not ready."""
    size: int = 0
    blocks: list[Span] | None = None
    """The parts that are needed, if that is not the whole file."""
    lacking: list[Span] = field(default_factory=list)
    """What has yet to be downloaded."""

    @property
    def lacking_bytes(self) -> int:
        return sum(end - start for start, end in self.lacking)


class Store:
    """`mirror` is a folder or an address. With one, nothing else is contacted."""

    def __init__(self, mirror: str | None, scratch: Path, feedback: Feedback) -> None:
        self.folder, self.address = _parse_mirror(mirror)
        self.mirrored = mirror is not None
        self.cache, self.client = cache_folder(self.address), Client(feedback, confined=self.mirrored)
        self._scratch, self._feedback = scratch, feedback

    @property
    def where(self) -> str:
        return f"the mirror {self.folder or self.address}" if self.mirrored else "the producer's server"

    @cached_property
    def files(self) -> dict[str, Path]:
        """Those at any depth of the mirror's folder, by name."""
        found: dict[str, Path] = {}
        for folder, _, names in os.walk(self.folder) if self.folder else ():
            self._feedback.check()
            found.update({name: Path(folder, name) for name in names if name not in found})
        return found

    def locate(self, site: str, paths: Sequence[str], window: Window | None) -> Tile | None:
        """Find a tile and what it will cost, or None if it does not exist. Only a `window` is fetched, if possible."""
        name = paths[0].rpartition("/")[2]
        if self.folder:
            path = self.files.get(name) or self.files.get(str(Path(name).with_suffix(".tif")))
            if path:
                formats.check_whole(path, str(path))
            return Tile(name, path) if path else None
        if (self.cache / name).is_file():
            return Tile(name, self.cache / name)
        if self._absent_mark(name).is_file():
            return None
        addresses = [f"{self.address or site}/{path}" for path in dict.fromkeys([name] * self.mirrored + list(paths))]
        for head in self._parts(name).glob("head-*") if window else ():
            _, choice, size = head.name.split("-")
            address = addresses[min(int(choice), len(addresses) - 1)]
            if window and (tile := self._windowed(name, address, head.read_bytes(), int(size), window)):
                return tile
        for index, address in enumerate(addresses):
            if answer := self.client.fetch(address, (0, HEAD_BYTES)):
                formats.check_start(answer.body, address)
                length = answer.size or 0
                if window and answer.partial and (tile := self._windowed(name, address, answer.body, length, window)):
                    keep(self._parts(name) / f"head-{index}-{length}", answer.body)
                    return tile
                return Tile(name, self.cache / name, address, length, lacking=[(0, length)])
        return None

    def _windowed(self, name: str, address: str, head: bytes, size: int, window: Window) -> Tile | None:
        """A scratch file of the tile's size, empty but for its head. None unless that lists every block needed."""
        if size > LARGEST_BYTES:
            return None
        path = self._scratch / name
        with open(path, "wb") as file:
            file.write(head)
            file.truncate(size)
        try:
            with formats.open_tile(path, address) as dataset:
                spans = list(formats.block_spans(dataset, *window(dataset)))
        except Unavailable:
            return None
        blocks = [span for span in spans if span]
        if len(blocks) < len(spans):
            return None
        if any(end > size for _, end in blocks):
            raise formats.damaged(address)
        lacking = [span for span in blocks if not self._part(name, span).is_file()]
        return Tile(name, path, address, size, blocks, lacking)

    def fetch(self, tile: Tile, received: Callable[[int], None]) -> None:
        """Make the tile's `path` ready. `received` is told how many of its lacking bytes have come."""
        if tile.address is None:
            return
        done = 0
        for span in tile.lacking:
            wanted = None if tile.blocks is None else span
            answer = self.client.fetch(tile.address, wanted, received=partial(_offset, received, done))
            if answer is None or (wanted and (not answer.partial or answer.size != tile.size)):
                self.forget(tile)
                raise Unavailable(f"{tile.address} has changed since it was first read. Run the tool again.")
            if wanted:
                keep(self._part(tile.name, span), answer.body)
            else:
                keep(tile.path, answer.body, partial(formats.check_whole, name=tile.address))
            done += span[1] - span[0]
        if tile.blocks:
            with open(tile.path, "r+b") as file:
                for span in tile.blocks:
                    file.seek(span[0])
                    file.write(self._part(tile.name, span).read_bytes())
        tile.address, tile.lacking = None, []

    def forget(self, tile: Tile) -> None:
        """Drop a tile that proved damaged from the cache, so that the next run gets it afresh."""
        if not self.folder:
            shutil.rmtree(self._parts(tile.name), ignore_errors=True)
            with suppress(OSError):
                (self.cache / tile.name).unlink()

    def remember_absent(self, name: str) -> None:
        """Note that a tile does not exist, so that a second run needs no network."""
        if not self.folder:
            keep(self._absent_mark(name), b"")

    def forget_absent(self, name: str) -> None:
        """For a tile that should exist after all, so that the next run asks for it again."""
        with suppress(OSError):
            self._absent_mark(name).unlink()

    def _absent_mark(self, name: str) -> Path:
        return self.cache / f"{name}.absent"

    def _parts(self, name: str) -> Path:
        return self.cache / f"{name}.blocks"

    def _part(self, name: str, span: Span) -> Path:
        return self._parts(name) / f"{span[0]}-{span[1]}"


def _offset(received: Callable[[int], None], done: int, count: int) -> None:
    received(done + count)


def _parse_mirror(mirror: str | None) -> tuple[Path | None, str | None]:
    """Its folder or its address."""
    if mirror is None:
        return None, None
    try:
        parts = urlsplit(mirror)
    except ValueError:
        parts = urlsplit("")
    if parts.scheme in ("http", "https") and parts.hostname:
        if "@" in parts.netloc or parts.query:
            raise UserError(
                "Mirror (MIRROR) holds a user name or a query, which would be recorded in the layers. Give the plain "
                "address, and put any user name and password in your .netrc file."
            )
        return None, mirror.rstrip("/")
    folder = Path(os.path.abspath(url2pathname(parts.path) if parts.scheme == "file" else os.path.expanduser(mirror)))
    if not folder.is_dir():
        raise UserError(f"Mirror (MIRROR): there is no folder {mirror}. Give a folder, or an http or https address.")
    return folder, None
