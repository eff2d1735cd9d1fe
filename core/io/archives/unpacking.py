"""Listing an archive, and copying members of it into a scratch folder, within limits."""

from __future__ import annotations

import gzip
import io
import os
import re
import shutil
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any, Callable

from ...framework.errors import UserError
from ...framework.feedback import Feedback

MOST_MEMBERS = 20_000
MOST_BYTES = 50 * 10**9
ALWAYS_ALLOWED_BYTES = 10**9
MOST_RATIO = 200
"""How many times its own size an archive may unpack to, once that is past ALWAYS_ALLOWED_BYTES."""
ENDING = re.compile(r"\.(zip|tar|tgz|tar\.gz|gz)$", re.IGNORECASE)
_LARGEST_INDEX = 8 * 2**20
_CHUNK = 2**20
_REMEDY = "If you trust it, unpack it yourself and give the file that you need."
_DAMAGE = (zipfile.BadZipFile, tarfile.TarError, gzip.BadGzipFile, zlib.error, EOFError, ValueError, RecursionError)


@dataclass(frozen=True)
class ArchiveMember:
    path: PurePosixPath
    """Its path in the archive: relative, and without any part that could lead out of a folder."""
    size: int
    """Its unpacked bytes as the archive declares them, and 0 if it does not."""
    open: Callable[[], Any]


class _Metered(io.BufferedIOBase):
    """A file that limits reads, as zipfile and tarfile read an index or header whole, however long it claims to be."""

    def __init__(self, file: Any, refuse: Callable[[], UserError]) -> None:
        self._file, self._refuse = file, refuse
        self.allowance: float = 0
        """How many more bytes may be read."""

    def read(self, size: int | None = -1) -> bytes:
        self.allowance -= max(size or 0, 0)
        if (size or 0) > _LARGEST_INDEX or self.allowance < 0:
            raise self._refuse()
        return bytes(self._file.read(min(size, _LARGEST_INDEX) if size is not None and size >= 0 else _LARGEST_INDEX))

    def seek(self, offset: int, whence: int = 0) -> int:
        return int(self._file.seek(offset, whence))

    def tell(self) -> int:
        return int(self._file.tell())

    def seekable(self) -> bool:
        return True


class Unpacker:
    """Lists and unpacks one archive and those inside it, which share its limits.

    Its files stay open until `files` is closed.
    """

    def __init__(self, path: Path, files: ExitStack, feedback: Feedback) -> None:
        self.name, self._files, self._feedback = path.name, files, feedback
        self._limit = min(max(MOST_RATIO * path.stat().st_size, ALWAYS_ALLOWED_BYTES), MOST_BYTES)
        self._members = self._written = 0

    def _too_many(self) -> UserError:
        return UserError(
            f"{self.name} lists more files than the limit of {MOST_MEMBERS:,}, or their names take too much room. "
            + _REMEDY
        )

    def _check_size(self, size: int) -> None:
        if size > self._limit:
            raise UserError(
                f"{self.name} unpacks to more than its limit of {self._limit / 1e9:.3g} GB. An archive may unpack to "
                f"{ALWAYS_ALLOWED_BYTES / 1e9:g} GB, or to {MOST_RATIO} times its size up to {MOST_BYTES / 1e9:g} GB. "
                + _REMEDY
            )

    def _count(self) -> None:
        self._members += 1
        if self._members > MOST_MEMBERS:
            raise self._too_many()

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except UserError:
            raise
        except (*_DAMAGE, NotImplementedError) as error:
            raise UserError(
                f"{self.name} cannot be unpacked: it is truncated, damaged or no archive. Download it again. ({error})"
            ) from None
        except OSError as error:
            raise UserError(f"{self.name} cannot be unpacked ({error.strerror or error}). {_REMEDY}") from None

    def members(self, path: Path) -> list[ArchiveMember]:
        """The plain files of an archive. Links and devices are left out."""
        with self._reading():
            raw: Any = self._files.enter_context(path.open("rb"))
            head = raw.read(2)
            raw.seek(0)
            if head == b"\x1f\x8b":  # by content, as browsers unpack a download and keep its name
                raw = self._files.enter_context(gzip.GzipFile(fileobj=raw))
            is_tar = raw.read(262)[257:] == b"ustar" or path.name.lower().endswith((".tar", ".tgz", ".tar.gz"))
            raw.seek(0)
            if path.suffix.lower() == ".gz" and not is_tar:
                return [ArchiveMember(_safe(path.stem), 0, lambda: raw)]
            file = _Metered(raw, self._too_many)
            file.allowance = 2048 * MOST_MEMBERS
            found = list(self._tar(file) if is_tar and head != b"PK" else self._zip(file))
            file.allowance = float("inf")
        return [one for one in found if one.path.name[:2] not in ("", "._") and "__MACOSX" not in one.path.parts]

    def _zip(self, file: Any) -> Iterator[ArchiveMember]:
        archive = self._files.enter_context(zipfile.ZipFile(file))
        for entry in archive.infolist():
            self._count()
            if not entry.filename.endswith(("/", "\\")) and entry.external_attr >> 28 != 0o12:
                yield ArchiveMember(_safe(entry.filename), entry.file_size, partial(self._open_zipped, archive, entry))

    def _open_zipped(self, archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Any:
        # Python does not bound the memory that other methods of compression take.
        if entry.flag_bits & 1 or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise UserError(f"{self.name} has a password, or an unusual kind of compression. {_REMEDY}")
        return archive.open(entry)

    def _tar(self, file: Any) -> Iterator[ArchiveMember]:
        archive, total = self._files.enter_context(tarfile.TarFile(fileobj=file)), 0
        for entry in archive:
            self._feedback.check()
            self._count()
            total += max(entry.size, 0)
            self._check_size(total)  # the next header lies behind this member
            if entry.isreg():
                yield ArchiveMember(_safe(entry.name), entry.size, partial(archive.extractfile, entry))

    def unpack(self, members: list[ArchiveMember], folder: Path) -> None:
        """Write each member at its path under `folder`."""
        declared = sum(member.size for member in members)
        self._check_size(self._written + declared)
        if declared > (free := shutil.disk_usage(folder).free):
            raise UserError(
                f"{self.name} unpacks to {declared / 1e9:.3g} GB, and the temporary folder has {free / 1e9:.3g} GB "
                "free. Unpack it on another disk, and give the file that you need."
            )
        for member in members:
            with self._reading():
                target = folder / member.path
                target.parent.mkdir(parents=True, exist_ok=True)
                with member.open() as packed, target.open("wb") as file:
                    while chunk := packed.read(_CHUNK):
                        self._feedback.check()
                        self._written += len(chunk)
                        self._check_size(self._written)
                        file.write(chunk)


def _safe(name: str) -> PurePosixPath:
    parts = [re.sub(r'[\x00-\x1f:*?"<>|]', "_", part).rstrip(". ") for part in re.split(r"[/\\]", name)]
    devices = r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?" if os.name == "nt" else ""
    kept = [f"_{part}" if re.fullmatch(devices, part, re.IGNORECASE) else part for part in parts if part]
    return PurePosixPath(*kept[-32:])
