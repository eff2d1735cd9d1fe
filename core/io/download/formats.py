"""Whether a tile's file is what it should be, and where in it a window lies."""

from __future__ import annotations

import math
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal

import rasterio
from rasterio.errors import NotGeoreferencedWarning, RasterioError

from .http import Span, Unavailable

AGAIN = "Try again later, or download it by hand into a mirror."
_SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+", b"PK\3\4")


def damaged(name: str) -> Unavailable:
    return Unavailable(f"{name} is truncated or damaged. {AGAIN}")


def refuse_page(start: bytes, name: str) -> None:
    if start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        raise Unavailable(
            f"{name} is a web page and not data: an error page, or a network's page for signing in. {AGAIN}"
        )


def check_start(start: bytes, name: str) -> None:
    refuse_page(start, name)
    if not start.startswith(_SIGNATURES):
        raise damaged(name)


def open_tile(path: Path, name: str) -> Any:
    """A GeoTIFF, or the one in a ZIP. No other format is tried, as some can point to further files and hosts."""
    try:
        with open(path, "rb") as file:
            check_start(file.read(256), name)
        place = str(path)
        if path.suffix == ".zip":
            with zipfile.ZipFile(path) as archive:
                member = next(one for one in archive.namelist() if one.lower().endswith(".tif"))
            place = f"/vsizip/{{{path.as_posix()}}}/{member}"
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", NotGeoreferencedWarning)
            dataset = rasterio.open(place, driver="GTiff")
    except (RasterioError, OSError, zipfile.BadZipFile, StopIteration):
        raise damaged(name) from None
    if dataset.crs is None or dataset.transform.is_identity:
        dataset.close()
        raise damaged(name)
    return dataset


def check_whole(path: Path, name: str) -> None:
    """A ZIP or a workbook must match its checksums, and a GeoTIFF must hold every block that it lists."""
    with open(path, "rb") as file:
        check_start(file.read(256), name)
    if path.suffix != ".xlsx":
        with open_tile(path, name) as dataset:
            spans = block_spans(dataset, (0, dataset.height), (0, dataset.width)) if path.suffix == ".tif" else ()
            whole = max((span[1] for span in spans if span), default=0) <= path.stat().st_size
    if path.suffix != ".tif":
        try:
            with zipfile.ZipFile(path) as archive:
                whole = archive.testzip() is None
        except (zipfile.BadZipFile, zlib.error, EOFError):
            whole = False
    if not whole:
        raise damaged(name)


def index_bytes(dataset: Any) -> int:
    """How far into a cloud-optimised file its index of blocks can reach, with that of its overviews."""
    height, width = dataset.block_shapes[0]
    return 16_384 + 22 * math.ceil(dataset.height / height) * math.ceil(dataset.width / width)


def indexed_at_start(head: bytes) -> bool:
    """Whether a TIFF's first directory lies within this start of it, and not after its blocks."""
    order: Literal["little", "big"] = "little" if head.startswith(b"II") else "big"
    return int.from_bytes(head[8:16] if b"+" in head[2:4] else head[4:8], order) < len(head)


def may_be_sparse(dataset: Any) -> bool:
    """Whether a block that the start of the file does not list is empty. In another layout it may be listed later."""
    return bool(dataset.tags(ns="IMAGE_STRUCTURE").get("LAYOUT") == "COG")


def block_spans(dataset: Any, rows: tuple[int, int], columns: tuple[int, int]) -> Iterator[Span | None]:
    """The bytes of each block under a window; None for a block that the file does not list."""
    height, width = dataset.block_shapes[0]
    for y in range(rows[0] // height, (rows[1] - 1) // height + 1):
        for x in range(columns[0] // width, (columns[1] - 1) // width + 1):
            start, size = (dataset.get_tag_item(f"BLOCK_{tag}_{x}_{y}", "TIFF", bidx=1) for tag in ("OFFSET", "SIZE"))
            yield (int(start), int(start) + int(size)) if start and size else None
