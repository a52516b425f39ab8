"""Files copied off real tapes one by one, turned into tape files."""

import os
import re
from pathlib import Path

from ..host.text import decode, to_ascii
from ..models import TEK_4051, Model
from .base import Cartridge, CartridgeError, TapeFile, safe_description, whole_records
from .binary import looks_binary
from .line_ends import is_picture, with_returns
from .listing import Tell, ignore, is_binary_program, listing_lines, looks_like_listing
from .members import Member, check_sizes, opened
from .tlist import read_tlist

_NOT_TAPE_FILES = re.compile(
    r"^\.|\.(md|pdf|png|jpe?g|gif|bmp|zip|docx?|xlsx?|mp4|tape)$", re.IGNORECASE
)
# Each gives the number, then the description.
_FLAGS = re.ASCII | re.DOTALL | re.IGNORECASE
_AFTER_FILE = re.compile(r".*?file[-_ .#]*0*(\d{1,3})(?!\d)[-_ .]*(.*)", _FLAGS)
_LEADING = re.compile(r"\W*0*(\d{1,3})(?!\d)[-_ .]*(.*)", _FLAGS)
_ENDING = re.compile(r"(?:.*\D)?(\d{1,3})()", _FLAGS)
_LAST = re.compile(r"(?:.*\D)?(\d{1,3})(?!\d)[-_ .]*(\D*)", _FLAGS)
_HEADER_ROW = rb"[ \x13]*\d{1,3} {2,}(?:ASCII|BINARY) [^\r\n]*[\r\n]+\x13 *[\r\n]*"
# A header fills a record of 256 bytes. Where its row was read first, the capture has the rest.
_HEADER_PADDING = rb"\x13 {212}"
_HEADER_AT_AN_END = re.compile(
    rb"\A(?:%b|%b)|(?<=[\r\n])%b\Z" % (_HEADER_PADDING, _HEADER_ROW, _HEADER_ROW)
)
_HEXADECIMAL = re.compile(rb"(?:[ \x13]*\d{1,3} {2,}BINARY [^\r\n]*+)?([0-9A-Fa-f\s]+)")
_LARGEST_DIRECTORY = 1 << 20


def tape_file_from(
    data: bytes,
    description: str,
    as_text: bool = False,
    model: Model = TEK_4051,
    tell: Tell = ignore,
) -> TapeFile:
    """A listing, a binary program, ASCII data or binary data, whichever these bytes are."""
    description = safe_description(description)
    if not data:
        return TapeFile(description=description)
    if not as_text:
        if is_binary_program(data):
            return TapeFile("BINARY", "PROG", description, data)
        if looks_binary(data):
            return TapeFile("BINARY", "DATA", description, data)
        repaired: list[str] = []
        lines = [line for _, line in listing_lines(data, model, repaired.append)]
        if looks_like_listing(lines, model):
            for note in repaired:
                tell(note)
            text = "".join(f"{line}\r" for line in lines)
            return TapeFile("ASCII", "PROG", description, text.encode())
    if data.startswith((b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff")):
        data = to_ascii(decode(data)).encode()
    if not is_picture(data):
        data = with_returns(data)
        # A bare LF among CRs is control-J, unless the last line ends in one too.
        data = data.replace(b"\n", b"\r") if data.endswith(b"\n") else data
    return TapeFile("ASCII", "DATA", description, data)


def read_captures(source: Path, model: Model = TEK_4051) -> Cartridge:
    """The files with numbers in their names, laid out as a TLIST among them says."""
    cartridge = Cartridge(str(source))
    with opened(source) as members:
        top = min((member.folder for member in members), key=len, default="")
        members = [m for m in members if m.folder == top and not _NOT_TAPE_FILES.search(m.name)]
        check_sizes(str(source), members)
        layout, members = _take_directory(members, cartridge.notes)
        end = next((number for number in layout if layout[number].kind == "LAST"), None)
        for number, member, description in _numbered(members, end, cartridge.notes):
            notes: list[str] = []
            file = _captured(member.read(), description, model, notes.append)
            cartridge.files[number] = _as_listed(file, layout.get(number), notes.append)
            cartridge.notes += (f"{member.name!r}: {note}" for note in notes)
    if not cartridge.files:
        raise CartridgeError(f"{source} holds no numbered files")
    _complete(cartridge, layout)
    return cartridge


def _take_directory(
    members: list[Member], notes: list[str]
) -> tuple[dict[int, TapeFile], list[Member]]:
    """The fullest TLIST, and the members that are not one."""
    directories = {}
    for member in members:
        named_so = "tlist" in member.name.lower().replace("-", "").replace(" ", "")
        numbered = _AFTER_FILE.match(member.name) or _LEADING.match(member.name)
        if member.size < _LARGEST_DIRECTORY and (named_so or not numbered):
            if layout := read_tlist(member.read()):
                directories[member] = layout
            elif not numbered and member.name.lower().startswith("tlist"):
                notes.append(f"{member.name!r} is not a TLIST that can be read: left out")
                directories[member] = {}
    chosen = max(directories, key=lambda member: len(directories[member]), default=None)
    if chosen and directories[chosen]:
        notes.append(f"{chosen.name!r} gives the tape's layout")
    return directories[chosen] if chosen else {}, [m for m in members if m not in directories]


def _numbered(
    members: list[Member], end: int | None, notes: list[str]
) -> list[tuple[int, Member, str]]:
    """Each file's number follows FILE, or starts its name, or follows what the names share."""
    stems = {member: re.sub(r"\.[A-Za-z]{1,4}$", "", member.name) for member in members}
    with_digits = [stem for stem in stems.values() if re.search(r"\d", stem)]
    shared = os.path.commonprefix(with_digits).rstrip("0123456789") if with_digits[1:] else ""
    after_shared = re.compile(re.escape(shared) + _LEADING.pattern, _FLAGS)

    def told_apart(rule: re.Pattern[str]) -> int:
        return len({int(found[1]) for stem in stems.values() if (found := rule.fullmatch(stem))})

    plain = sorted([_LEADING, _AFTER_FILE, after_shared], key=told_apart, reverse=True)
    # Among files that are plainly numbered, a number in the middle is a model or a version.
    rules = [*plain, _ENDING if told_apart(plain[0]) * 4 >= len(with_digits) * 3 else _LAST]
    candidates = []
    for member, stem in stems.items():
        rank, found = next(
            ((rank, found) for rank, rule in enumerate(rules) if (found := rule.fullmatch(stem))),
            (0, None),
        )
        if found and int(found[1]) and not (end and rank == len(plain) and int(found[1]) >= end):
            candidates.append((rank, len(member.name), member, found))
        else:
            notes.append(f"{member.name!r} has no file number in its name: left out")
    chosen: dict[int, tuple[int, Member, str]] = {}
    for _, _, member, found in sorted(candidates, key=lambda candidate: candidate[:2]):
        if (number := int(found[1])) in chosen:
            notes.append(f"{member.name!r} repeats file {number}: left out")
        else:
            chosen[number] = number, member, found[2].replace("_", " ")
    return [chosen[number] for number in sorted(chosen)]


def _captured(data: bytes, description: str, model: Model, tell: Tell) -> TapeFile:
    if found := _HEXADECIMAL.fullmatch(data):
        digits = b"".join(found[1].split()).decode()
        raw = bytes.fromhex(digits[: len(digits) & ~1])
        if looks_binary(raw) or is_binary_program(raw):
            tell("read as binary, written out in hexadecimal")
            data = raw
    file = tape_file_from(data, description, model=model, tell=tell)
    if (file.kind, file.usage) == ("ASCII", "DATA"):
        bare, headers = _HEADER_AT_AN_END.subn(b"", file.data)
        if headers:
            tell("left out the tape's header")
            return file._replace(data=bare)
    return file


def _as_listed(file: TapeFile, listed: TapeFile | None, tell: Tell) -> TapeFile:
    if listed is None or listed.kind == "LAST":
        return file
    # What cannot be read as a program stays SECRET, and is kept as it came.
    secret = listed.secret and (file.kind, file.usage) == ("ASCII", "DATA")
    if secret:
        tell("SECRET, and captured in cipher, so it cannot be loaded")
    elif listed.kind == "BINARY" and (file.kind, file.usage) == ("ASCII", "DATA"):
        tell("BINARY in the TLIST, but not whole binary data: kept as text")
    if file.usage == "DATA" and file.kind == listed.kind and listed.usage:
        file = file._replace(usage=listed.usage)
    return file._replace(
        description=file.description or listed.description,
        marked=listed.marked and max(listed.marked, whole_records(len(file.data))),
        secret=secret,
    )


def _complete(cartridge: Cartridge, layout: dict[int, TapeFile]) -> None:
    """Add the files that were not captured, and the LAST one."""
    files = cartridge.files
    absent = {n: file for n, file in layout.items() if n not in files and file.kind != "LAST"}
    if lost := [str(number) for number, file in absent.items() if file.in_use]:
        cartridge.notes.append(f"in the TLIST but not here, so NEW: file {', '.join(lost)}")
    files |= {number: TapeFile(marked=file.marked) for number, file in absent.items()}
    ends = [number for number, file in layout.items() if file.kind == "LAST"]
    files[max([max(files) + 1, *ends])] = TapeFile("LAST")
    cartridge.files = dict(sorted(files.items()))
