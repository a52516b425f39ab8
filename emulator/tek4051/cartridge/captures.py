"""Files copied off real tapes one by one, turned into tape files."""

import re
from pathlib import Path

from .binary import looks_binary
from .listing import listing_lines, looks_like_listing, parse_listing
from .members import check_sizes, opened
from .model import Cartridge, CartridgeError, TapeFile, safe_description

_NOT_TAPE_FILES = re.compile(
    r"^\.|\.(md|pdf|png|jpe?g|gif|bmp|zip|docx?|xlsx?|mp4)$", re.IGNORECASE
)
_LEADING_NUMBER = re.compile(r"\W*(\d{1,3})(?!\d)[-_ .]*(.*)", re.ASCII | re.DOTALL)
_LAST_NUMBER = re.compile(r"(?:.*\D)?(\d{1,3})(?!\d)[-_ .]*(\D*)", re.ASCII | re.DOTALL)


def _mended(lines: list[str]) -> list[str]:
    """Rejoin strings in which a capture turned control-J into a line end."""
    mended, index = [], 0
    while index < len(lines):
        broken = lines[index].count('"') % 2 and _is_rejected(lines[index])
        ends = range(index + 2, index + 12) if broken else ()
        end = next((e for e in ends if not _is_rejected("\n".join(lines[index:e]))), index + 1)
        mended.append("\n".join(lines[index:end]))
        index = end
    return mended


def _is_rejected(line: str) -> bool:
    return bool(parse_listing([(1, line)])[1])


def _listing_file(lines: list[str], description: str) -> TapeFile:
    return TapeFile("ASCII", "PROG", description, "".join(f"{line}\r" for line in lines).encode())


def tape_file_from(data: bytes, description: str, as_text: bool = False) -> TapeFile:
    """A listing, ASCII data or binary data, whichever these bytes are."""
    description = safe_description(description)
    if not data:
        return TapeFile(description=description)
    if looks_binary(data) and not as_text:
        return TapeFile("BINARY", "DATA", description, data)
    lines = [line for _, line in listing_lines(data)]
    if not as_text and looks_like_listing(lines):
        return _listing_file(lines, description)
    records = data.replace(b"\r\n", b"\r") if b"\r" in data else data.replace(b"\n", b"\r")
    return TapeFile("ASCII", "DATA", description, records)


def read_captures(source: Path) -> Cartridge:
    """Each file's number is the one its name starts with, or else the last one in its name."""
    cartridge = Cartridge(str(source))
    with opened(source) as members:
        top = min((member.folder for member in members), key=len, default="")
        members = [m for m in members if m.folder == top and not _NOT_TAPE_FILES.search(m.name)]
        check_sizes(str(source), members)
        for member in sorted(
            members, key=lambda m: (not _LEADING_NUMBER.match(m.name), len(m.name))
        ):
            stem = re.sub(r"\.[A-Za-z]{1,4}$", "", member.name)
            found = _LEADING_NUMBER.fullmatch(stem) or _LAST_NUMBER.fullmatch(stem)
            if not found or int(found[1]) == 0:
                cartridge.notes.append(f"{member.name!r} has no file number in its name: left out")
            elif int(found[1]) in cartridge.files:
                cartridge.notes.append(f"{member.name!r} repeats file {int(found[1])}: left out")
            else:
                file = tape_file_from(member.read(), found[2].replace("_", " "))
                lines = file.data.decode().split("\r")[:-1] if file.usage == "PROG" else []
                if (mended := _mended(lines)) != lines:
                    file = _listing_file(mended, file.description)
                    cartridge.notes.append(f"{member.name!r}: rejoined strings split at control-J")
                cartridge.files[int(found[1])] = file
    if not cartridge.files:
        raise CartridgeError(f"{source} holds no numbered files")
    cartridge.files = dict(sorted(cartridge.files.items()))
    return cartridge
