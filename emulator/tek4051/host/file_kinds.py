"""Telling a BASIC listing from other files, by its contents and without parsing it."""

import re
from collections.abc import Sequence

from .text import decode

# How each statement of any model starts. A test holds this list to the grammar.
_KEYWORD_STARTS = """
    APP ASS AXI BLI BRI CAL CHA CLO COP CRE CUR DAS DAT DEF DEL DIM DIR DRA END FIN FIX FON FOR FUZ
    GIN GOS HOM IF IMA INI INP KIL LET LIS MAR MAT MOV NEX OFF OLD ON OPE PAG POI POL PRI RAP RBY
    RCL RDE RDR REA REM REN RES RET RIN RMO ROP ROT RRE RUN SAV SCA SEC SET STO STP TLI UNI VIE VIS
    WAI WBY WIN WRI
""".split()
_ASSIGNMENT = r"[A-Z][0-9$]? *(?:[(\[{].{0,200}[)\]}] *)?="
# Left to `re` to compile when it is first needed, which most runs never do.
_PROGRAM_LINE = rf"(?i)[\0- ]*\d{{1,5}}\s*(?:{'|'.join(_KEYWORD_STARTS)}|GO *TO|{_ASSIGNMENT})"
JOURNAL = "a cartridge's journal"
_SIGNATURES = {
    "a cartridge": rb"PK\x03\x04.{26}cartridge\.json",
    "a zip file": rb"PK\x03\x04|PK\x05\x06",
    JOURNAL: rb"tek4051 journal ",
    "a picture": rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|BM.{4}\0{4}",
    "a PDF document": rb"%PDF-",
}
# The header of a block, then the start of a tokenised line. No text starts as a full block does.
_BINARY_PROGRAM = re.compile(rb"@\xfd|@.\0..\x08.{7}", re.DOTALL)


def is_binary_program(data: bytes) -> bool:
    """Whether the bytes are a program as BSAVE writes it, whole or damaged."""
    return bool(_BINARY_PROGRAM.match(data))


def format_name(data: bytes) -> str | None:
    """What a file is, such as "a picture", if it starts with a well-known signature."""
    return next((name for name, start in _SIGNATURES.items() if re.match(start, data, re.S)), None)


def first_lines(data: bytes, most_bytes: int = 1 << 16) -> list[str]:
    """The lines at the start of a file that are not blank."""
    return [line for line in re.split("[\r\n]", decode(data[:most_bytes])) if line.strip()]


def share_of_basic(lines: Sequence[str]) -> float:
    """The share of the lines that start as program lines do: a number, then a statement.

    The rest of each line may be wrong, so a listing with mistakes still scores close to 1.
    """
    matches = re.compile(_PROGRAM_LINE).match
    return sum(bool(matches(line)) for line in lines) / max(len(lines), 1)
