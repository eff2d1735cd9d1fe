"""Tiles as local files: from a mirror's folder, from the cache, or downloaded into it."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit
from urllib.request import url2pathname

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from . import formats
from .cache import cache_folder, keep
from .http import LARGEST_BYTES, Client, Span, Unavailable

HEAD_BYTES = 1 << 16
"""Enough for the index of most cloud-optimised tiles' blocks."""
_MOST_AT_ONCE, _MOST_BETWEEN = 1 << 22, 64
"""Blocks that lie this few bytes apart are asked for together."""
Window = Callable[[Any], tuple[tuple[int, int], tuple[int, int]]]
"""From a dataset to the rows and columns that are needed of it."""


@dataclass
class Tile:
    name: str
    """The producer's name of the file."""
    path: Path
    """Where it is, or will be once it is fetched. A tile of `blocks` is there only while it is `opened`."""
    address: str = ""
    """Where what it lacks comes from."""
    size: int = 0
    blocks: list[Span] | None = None
    """The parts that are needed, if that is not the whole file."""
    lacking: list[Span] = field(default_factory=list)
    """What has yet to be downloaded."""
    head: bytes = b""
    """The start of the file, if only its `blocks` are needed."""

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
                    keep(self._parts(name) / f"head-{index}-{length}", tile.head)
                    return tile
                return Tile(name, self.cache / name, address, length, lacking=[(0, length)])
        return None

    def _windowed(self, name: str, address: str, head: bytes, size: int, window: Window) -> Tile | None:
        """The tile with the blocks that are needed of it. None unless the start of the file lists them all."""
        if size > LARGEST_BYTES:
            return None
        tile = Tile(name, self._scratch / name, address, size, [], head=head)
        try:
            with self.opened(tile) as dataset:
                reach, sparse = min(formats.index_bytes(dataset), size), formats.may_be_sparse(dataset)
                spans = list(formats.block_spans(dataset, *window(dataset))) if reach <= len(head) else []
        except Unavailable:  # its georeference may stand behind a long index
            reach, sparse, spans = min(_MOST_AT_ONCE, size) * formats.indexed_at_start(head), False, [None]
        if len(head) < reach:
            longer = self.client.fetch(address, (0, reach))
            whole = longer and longer.partial and longer.size == size
            return self._windowed(name, address, longer.body, size, window) if longer and whole else None
        blocks = [span for span in spans if span]
        if len(blocks) < len(spans) and not sparse:
            return None
        if any(end > size for _, end in blocks):
            raise formats.damaged(address)
        tile.blocks, tile.lacking = blocks, sorted({span for span in blocks if not self._part(name, span).is_file()})
        return tile

    def fetch(self, tile: Tile, received: Callable[[int], None]) -> None:
        """Download what the tile lacks. `received` is told how many of those bytes have come."""
        done = 0
        for spans in _runs(tile.lacking):
            wanted = None if tile.blocks is None else (spans[0][0], spans[-1][1])
            answer = self.client.fetch(tile.address, wanted, received=partial(_offset, received, done))
            if answer is None or (wanted and (not answer.partial or answer.size != tile.size)):
                self.forget(tile)
                raise Unavailable(f"{tile.address} has changed since it was first read. Run the tool again.")
            for start, end in spans:
                if wanted:
                    keep(self._part(tile.name, (start, end)), answer.body[start - wanted[0] : end - wanted[0]])
                else:
                    keep(tile.path, answer.body, partial(formats.check_whole, name=tile.address))
                done += end - start
        tile.lacking = []

    @contextmanager
    def opened(self, tile: Tile) -> Iterator[Any]:
        """The dataset of a fetched tile. Its blocks go into a file of its full size, which Windows really fills."""
        try:
            if tile.blocks is not None:
                with open(tile.path, "wb") as file:
                    file.write(tile.head)
                    file.truncate(tile.size)
                    for span in tile.blocks:
                        file.seek(span[0])
                        file.write(self._part(tile.name, span).read_bytes())
            with formats.open_tile(tile.path, tile.name) as dataset:
                yield dataset
        finally:
            if tile.blocks is not None:
                tile.path.unlink(missing_ok=True)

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


def _runs(spans: Sequence[Span]) -> list[list[Span]]:
    """The spans, which rise, in the groups that one request can fetch."""
    runs: list[list[Span]] = []
    for start, end in spans:
        if runs and 0 <= start - runs[-1][-1][1] <= _MOST_BETWEEN and end - runs[-1][0][0] <= _MOST_AT_ONCE:
            runs[-1].append((start, end))
        else:
            runs.append([(start, end)])
    return runs


def _offset(received: Callable[[int], None], done: int, count: int) -> None:
    received(done + count)


def plain_address(text: str, title: str) -> str | None:
    """The http or https address that the parameter of this `title` holds, or None if it holds something else."""
    parts = _split(text)
    if parts.scheme not in ("http", "https") or not parts.hostname:
        return None
    if "@" in parts.netloc or parts.query:
        raise UserError(
            f"{title} holds a user name or a query, which would be recorded in the layers. Give the plain address, "
            "and put any user name and password in your .netrc file."
        )
    return text.rstrip("/")


def _split(text: str) -> SplitResult:
    try:
        return urlsplit(text)
    except ValueError:
        return urlsplit("")


def _parse_mirror(mirror: str | None) -> tuple[Path | None, str | None]:
    """Its folder or its address."""
    if mirror is None:
        return None, None
    if address := plain_address(mirror, "Mirror (MIRROR)"):
        return None, address
    parts = _split(mirror)
    folder = Path(os.path.abspath(url2pathname(parts.path) if parts.scheme == "file" else os.path.expanduser(mirror)))
    if not folder.is_dir():
        raise UserError(f"Mirror (MIRROR): there is no folder {mirror}. Give a folder, or an http or https address.")
    return folder, None
