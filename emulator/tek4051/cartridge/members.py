"""A cartridge as named members, in a zip or a folder, with `cartridge.json` beside them."""

import io
import json
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from .base import (
    LARGEST_CARTRIDGE,
    LARGEST_FILE,
    Cartridge,
    CartridgeError,
    TapeFile,
    parse_name,
)

MANIFEST = "cartridge.json"
FORMAT_VERSION = 1
_MOST_MEMBERS = 20_000
_LARGEST_MANIFEST = 4 << 20


class Member(NamedTuple):
    """`path` is relative and uses `/`. It labels the member and is never written to."""

    path: str
    size: int
    read: Callable[[], bytes]

    @property
    def name(self) -> str:
        """The last part of the path."""
        return self.path.rpartition("/")[2]

    @property
    def folder(self) -> str:
        """The path without its last part."""
        return self.path.rpartition("/")[0]


@contextmanager
def opened(source: Path, content: bytes | None = None) -> Iterator[list[Member]]:
    """The members of a zip, or the files of a folder and of the folders directly in it."""
    try:
        if source.is_dir():
            yield _few_enough(source, _folder_members(source))
            return
        if not source.is_file():
            raise CartridgeError(f"{source}: no such tape or folder")
        with zipfile.ZipFile(source if content is None else io.BytesIO(content)) as archive:
            yield _few_enough(source, _zip_members(archive))
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise CartridgeError(f"{source} is damaged or is not a cartridge: {error}") from None
    except OSError as error:
        raise CartridgeError(f"{source} cannot be read: {error.strerror or error}") from None


def _few_enough(source: Path, members: Iterator[Member]) -> list[Member]:
    found = [member for member, _ in zip(members, range(_MOST_MEMBERS + 1), strict=False)]
    if len(found) > _MOST_MEMBERS:
        raise CartridgeError(f"{source} holds more than {_MOST_MEMBERS} files")
    return sorted(found, key=lambda member: member.path)


def _folder_members(folder: Path) -> Iterator[Member]:
    root = folder.resolve()
    for pattern in ("*", "*/*"):
        for path in folder.glob(pattern):
            if path.is_file() and path.resolve().is_relative_to(root):
                yield Member(
                    path.relative_to(folder).as_posix(), path.stat().st_size, path.read_bytes
                )


def _zip_members(archive: zipfile.ZipFile) -> Iterator[Member]:
    for info in archive.infolist():

        def read(info: zipfile.ZipInfo = info) -> bytes:
            if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("only stored and deflated members can be read")
            with archive.open(info) as stream:
                return stream.read(info.file_size + 1)

        parts = info.filename.replace("\\", "/").split("/")
        if parts[0] == "" or ".." in parts or ":" in parts[0][:2]:
            raise ValueError(f"the member {info.filename!r} points outside the zip")
        if not info.is_dir() and parts[0] != "__MACOSX":
            yield Member("/".join(parts), info.file_size, read)


def check_sizes(name: str, members: list[Member]) -> None:
    """Refuse members that would unpack to more than a cartridge holds, before they are read."""
    for member in members:
        if member.size > (_LARGEST_MANIFEST if member.name == MANIFEST else LARGEST_FILE):
            raise CartridgeError(f"{name}: {member.name!r} is too large ({member.size} bytes)")
    if sum(member.size for member in members) > LARGEST_CARTRIDGE:
        raise CartridgeError(f"{name} unpacks to more than {LARGEST_CARTRIDGE >> 20} MB")


def from_members(name: str, members: list[Member]) -> Cartridge:
    """The cartridge that the members of one folder make up."""
    check_sizes(name, [m for m in members if m.name == MANIFEST or parse_name(m.name)])
    cartridge = Cartridge(name)
    chosen: dict[int, Member] = {}
    for member in members:
        named = parse_name(member.name)
        if named is None:
            if member.name != MANIFEST and not member.name.startswith("."):
                cartridge.notes.append(f"{member.name!r} is not named as a tape file: left out")
            continue
        if rival := chosen.get(named.number):
            keep_new = named.stated_size == member.size and named.file.kind != "LAST"
            loser = rival if keep_new else member
            cartridge.notes.append(f"{loser.name!r} repeats file {named.number}: left out")
            if not keep_new:
                continue
        chosen[named.number] = member
        cartridge.files[named.number] = named.file._replace(data=member.read())
    cartridge.files = dict(sorted(cartridge.files.items()))
    cartridge.names = {number: member.name for number, member in chosen.items()}
    for member in members:
        if member.name == MANIFEST:
            _apply_manifest(cartridge, member.read())
    return cartridge


def _apply_manifest(cartridge: Cartridge, text: bytes) -> None:
    try:
        manifest = json.loads(text)
        version = _typed(manifest["format"], int)
        if version > FORMAT_VERSION:
            raise CartridgeError(
                f"{cartridge.name} has format {version}, newer than this tek4051 reads"
                f" ({FORMAT_VERSION}); upgrade tek4051"
            )
        cartridge.protected = _typed(manifest["write_protected"], bool)
        for key, facts in manifest["files"].items():
            if int(key) not in cartridge.files:
                raise CartridgeError(f"{cartridge.name} is damaged: file {int(key)} is missing")
            cartridge.files[int(key)] = cartridge.files[int(key)]._replace(
                marked=_typed(facts["marked"], int), secret=_typed(facts["secret"], bool)
            )
    except (KeyError, TypeError, ValueError, AttributeError, RecursionError):
        raise CartridgeError(f"{cartridge.name} is damaged: {MANIFEST} is not valid") from None


def _typed(value: Any, kind: type[int]) -> Any:
    if type(value) is not kind or value < 0:
        raise TypeError(value)
    return value


def to_members(files: dict[int, TapeFile], protected: bool) -> dict[str, bytes]:
    """The name and the bytes of each member, with the manifest first."""
    manifest = {
        "format": FORMAT_VERSION,
        "write_protected": protected,
        "files": {n: {"marked": file.marked, "secret": file.secret} for n, file in files.items()},
    }
    members = {MANIFEST: json.dumps(manifest, indent=1).encode()}
    return members | {file.header(number): file.data for number, file in files.items()}
