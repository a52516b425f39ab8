"""`python -m benchmarks.archive FOLDER`: how many of the programs there are supported, and run.

A program is supported if every line loads, and each routine and device that it names by a constant
exists here. Each supported program is then run to its end or its first question.
"""

import io
import re
import sys
import zipfile
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from tek4051 import BasicError, Session
from tek4051.cartridge.base import Cartridge
from tek4051.cartridge.listing import Listing, is_binary_program, listing_from
from tek4051.devices.bus import KEYBOARD
from tek4051.language.nodes import Number, Statement, Text
from tek4051.models import MODELS

_FIXED_ADDRESSES = {1, 5, 8, 31, 32, 33, 34, 37, 41, 51}
# Only a tape drive takes these, so an address that one of them names is a drive's.
_TAPE_STATEMENTS = ("find", "mark", "kill", "old", "append", "read", "write")
_SECONDS_TO_RUN = 3
_LARGEST_PROGRAM, _FEWEST_LINES = 200_000, 3
_NO_SUCH_ROUTINE = 32
_WIDEST_MODEL = MODELS["4054"]


def _opened(data: bytes) -> Iterator[bytes]:
    if not data.startswith(b"PK\3\4"):
        yield data
        return
    with zipfile.ZipFile(io.BytesIO(data)) as members:
        for name in members.namelist():
            yield from _opened(members.read(name))


def _may_be_program(data: bytes) -> bool:
    numbered = re.findall(rb"(?:^|[\r\n]) *\d+ +[A-Za-z]", data)
    return len(data) < _LARGEST_PROGRAM and (
        is_binary_program(data) or len(numbered) >= _FEWEST_LINES
    )


def _programs(folder: Path) -> list[bytes]:
    """One of each set of copies that read as the same lines."""
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    files = dict.fromkeys(data for path in paths for data in _opened(path.read_bytes()))
    distinct: dict[object, bytes] = {}
    for data in filter(_may_be_program, files):
        _, lines, rejections = listing_from(data, "", _WIDEST_MODEL)
        if len(lines) >= max(_FEWEST_LINES, len(rejections)):
            distinct.setdefault((tuple(lines), len(rejections)), data)
    return list(distinct.values())


@cache
def _is_fitted(routine: str, model: str) -> bool:
    with Session("none", model=model, timeout=5) as session:
        session["A$"] = routine
        session.type("CALL A$")
        error = session.error
    return not (isinstance(error, BasicError) and error.number == _NO_SUCH_ROUTINE)


def _address_of(statement: Statement) -> int | None:
    address = statement.address
    device = address.operands[0] if address and address.sign != "#" else None
    return int(device.value) if isinstance(device, Number) else None


def _drives(listing: Listing) -> set[int]:
    named = (_address_of(each) for _, each in listing.lines if each.kind in _TAPE_STATEMENTS)
    return {address for address in named if address and address < KEYBOARD} - _FIXED_ADDRESSES


def _unsupported(listing: Listing, model: str) -> set[str]:
    found = {"a rejected line"} if listing.rejections else set()
    attached = {None, *_FIXED_ADDRESSES, *_drives(listing)}
    for _, statement in listing.lines:
        if _address_of(statement) not in attached:
            found.add("another device")
        routine = statement.operands[0] if statement.kind == "call" else None
        if isinstance(routine, Text) and not _is_fitted(routine.value, model):
            found.add("another routine")
    return found


def _outcome(listing: Listing, model: str) -> str:
    """The program has every device, but only blank tapes and a blank disk."""
    drives = {address: Cartridge("blank") for address in _drives(listing)}
    with Session(
        Cartridge("blank"),
        model=model,
        drives=drives,
        plotter=True,
        printer=True,
        tablet="point",
        timeout=_SECONDS_TO_RUN,
    ) as session:
        session.machine.load(listing.lines)
        try:
            session.run()
        except TimeoutError:
            return f"are still running after {_SECONDS_TO_RUN} seconds"
        if isinstance(session.error, BasicError):
            return f"stop with error {session.error.number}"
        return "stop with a bad line" if session.error else "reach their end or first question"


def main(folder: Path) -> None:
    programs = _programs(folder)
    for name, model in MODELS.items():
        listings = [listing_from(data, "", model) for data in programs]
        wants = [_unsupported(listing, name) for listing in listings]
        supported = [listing for listing, want in zip(listings, wants, strict=True) if not want]
        share = len(supported) / len(programs)
        print(f"{name}: {len(supported)} of {len(programs)} are supported ({share:.1%})")
        for cause, count in Counter(cause for want in wants for cause in want).most_common():
            print(f"  {count} have {cause}")
        print("  Of those supported:")
        for outcome, count in Counter(_outcome(each, name) for each in supported).most_common():
            print(f"    {count} {outcome}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
