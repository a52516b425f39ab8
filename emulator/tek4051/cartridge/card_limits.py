"""What a real GPIB Flash Drive could not serve."""

from collections.abc import Iterator

from .base import HIGHEST_ON_A_CARD, TapeFile
from .notices import file_numbers

_LONGEST_LINE, _LONGEST_NAME, _LONGEST_FOLDER_NAME = 72, 45, 10
# Where a real tape's header has SECRET: the sixth place of the description.
_SECRET_COLUMN = 25


def card_warnings(folder_name: str, files: dict[int, TapeFile]) -> Iterator[str]:
    """Each reason why a folder of these files would not work on a real card."""
    if len(folder_name) > _LONGEST_FOLDER_NAME:
        yield f"a folder's name has at most {_LONGEST_FOLDER_NAME} characters: rename it"
    if not any(file.kind == "LAST" for file in files.values()):
        yield "there is no LAST file, so the drive's directory programs would never end"
    if beyond := [number for number in files if number > HIGHEST_ON_A_CARD]:
        yield f"numbers go up to {HIGHEST_ON_A_CARD}, so {file_numbers(beyond)} cannot be found"
    for number, file in files.items():
        yield from (f"file {number} {warning}" for warning in _of_file(file.header(number), file))


def _of_file(name: str, file: TapeFile) -> Iterator[str]:
    if len(name) > _LONGEST_NAME:
        yield f"has a name of over {_LONGEST_NAME} characters"
    if file.secret:
        yield "is SECRET, which the drive knows nothing of"
    if file.kind == "BINARY" and file.usage not in ("PROG", "DATA"):
        yield "is BINARY but neither PROG nor DATA, and would be read as text"
    if file.kind != "BINARY" and name[_SECRET_COLUMN] == "S":
        yield f"would be taken for SECRET: {file.description!r} has a capital S in sixth place"
    if file.kind == "ASCII" and b"\n" in file.data and b"\r" not in file.data:
        yield "has no CR to end its lines"
    elif (file.kind, file.usage) == ("ASCII", "PROG"):
        lines = (line.lstrip(b"\n") for line in file.data.split(b"\r"))
        if long := [line for line in lines if len(line) > _LONGEST_LINE]:
            start = long[0][:12].decode("latin-1")
            count = "1 line" if len(long) == 1 else f"{len(long)} lines"
            yield (
                f"has {count} of over {_LONGEST_LINE} characters,"
                f" and would load only as far as {start!r}"
            )
