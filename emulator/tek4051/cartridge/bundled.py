"""The cartridges that ship with tek4051, assembled from `tapes/` and `basic_programs/`."""

import re
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from .base import Cartridge, TapeFile

_PACKAGE = Path(__file__).resolve().parents[1]
# A checkout keeps the two folders at its top; a wheel carries them inside the package.
_ROOT = _PACKAGE.parents[1] if _PACKAGE.parent.name == "emulator" else _PACKAGE / "bundled"
_LISTINGS = _ROOT / "basic_programs"

# The listings are spelled as LIST spells them, so there is no need to start the parser.
_NOT_CODE = re.compile(r'REM.*|"[^"]*"')
_TARGETS = re.compile(r"(?:GO TO|GOSUB|THEN|OF) ([\d,]+)$")
_NEVER_GOES_ON = re.compile(r"\d+ (RETURN|END|GO TO \d+|OLD.*)$")


def bundled_names() -> list[str]:
    """The names that `--tape` takes in place of a path."""
    return sorted(path.stem for path in (_ROOT / "tapes").glob("*.toml"))


@cache
def declaration(name: str) -> dict[str, Any]:
    """A bundled tape's TOML: its files, and any routines that `stats` runs."""
    import tomllib

    return tomllib.loads((_ROOT / "tapes" / f"{name}.toml").read_text(encoding="utf-8"))


def _numbered(listing: str) -> dict[int, str]:
    return {int(line.partition(" ")[0]): line for line in listing.splitlines()}


def with_subroutines(program: str, subroutines: str) -> str:
    """A program, joined with those lines of the subroutines that it can reach.

    A REM takes memory from the data, so the subroutines keep only their headings: those REMs
    that are jumped to, as far as the first colon.
    """
    own, shared = _numbered(program), _numbered(subroutines)
    lines = dict(sorted((shared | own).items()))
    following = dict(pairwise(lines))
    reached, targets, pending = set(), set(), list(own)
    while pending:
        if (number := pending.pop()) in reached:
            continue
        reached.add(number)
        code = _NOT_CODE.sub("", lines[number])
        if jump := _TARGETS.search(code):
            named = list(map(int, jump[1].split(",")))
            targets.update(named)
            pending += named
        if number in shared and not _NEVER_GOES_ON.match(code):
            pending.append(following[number])
    joined = []
    for number in sorted(reached):
        if number in own or not lines[number].startswith(f"{number} REM"):
            joined.append(lines[number])
        elif number in targets:
            joined.append(lines[number].partition(":")[0])
    return "\n".join(joined) + "\n"


class BundledCartridge(Cartridge):
    """Assembled when a drive first looks at it, so that runs which never do start sooner."""

    def __init__(self, name: str) -> None:
        super().__init__(name, protected=True)

    def reload(self) -> None:
        if self.files:
            return
        tape, files = declaration(self.name), {}
        subroutines = "".join(
            (_LISTINGS / name).read_text(encoding="ascii") for name in tape.get("subroutines", ())
        )
        for number, entry in tape["files"].items():
            if not entry:
                files[int(number)] = TapeFile()
                continue
            if "listing" in entry:
                usage, text = "PROG", (_LISTINGS / entry["listing"]).read_text(encoding="ascii")
                text = with_subroutines(text, subroutines) if subroutines else text
            else:
                usage, text = "DATA", (_ROOT / "tapes" / entry["data"]).read_text(encoding="ascii")
            data = text.replace("\n", "\r").encode()
            files[int(number)] = TapeFile("ASCII", usage, entry["title"], data)
        self.files = files | {max(files) + 1: TapeFile("LAST")}
