"""What programs have written to a Flash Drive. The card itself is never changed.

Each folder's changes are a `.tape` in the data folder, named by a hash of the folder's path. A
`.json` beside it records their origin: that path, and a digest of each file of the card that a
change replaced. The origin serves only to explain and to find changes. Release 1.1 wrote none,
and if it is missing or damaged, the changes apply just the same.
"""

import hashlib
import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..host.atomic import locked, remove_temporary_files, replace_file
from ..host.folders import data_folder
from ..host.reading import read_limited
from .base import CartridgeError, TapeFile, safe_description
from .journal import Journal
from .tape_file import TapeCartridge

# Among the changes, a file that has gone. No NEW file is otherwise SECRET.
REMOVED = TapeFile("NEW", "", "removed", secret=True)


class Origin(NamedTuple):
    """The card's zip or folder, the folder within it, and the card's files by their digests."""

    card: Path
    folder: str
    digests: dict[int, str]


def digests_of(files: Mapping[int, TapeFile]) -> dict[int, str]:
    """A short digest of each file's contents."""
    return {number: hashlib.sha256(file.data).hexdigest()[:16] for number, file in files.items()}


def _store() -> Path:
    return Path(data_folder(), "flash-drives")


def _path_hash(place: Path) -> str:
    return hashlib.sha256(os.fsencode(place)).hexdigest()[:16]


class StoredChanges(NamedTuple):
    """The place of one folder's changes. There may be none there yet."""

    tape: Path

    @classmethod
    def of_folder(cls, place: Path, label: str) -> "StoredChanges":
        """`place` is the folder's resolved path, which is the same however it was reached."""
        return cls(_store() / f"{safe_description(label)}-{_path_hash(place)}.tape")

    @property
    def label(self) -> str:
        """The folder's name, cut to 16 characters."""
        return self.tape.stem.rpartition("-")[0]

    def belongs_to(self, place: Path) -> bool:
        """Whether these are the changes to the folder at this resolved path."""
        return self.tape.stem.endswith(_path_hash(place))

    def is_empty(self) -> bool:
        """Whether every change has been undone again. Damaged changes may still hold something."""
        with suppress(CartridgeError):
            return not TapeCartridge(self.tape).files
        return False

    def origin(self) -> Origin | None:
        """What was recorded with the changes, if it can be read."""
        with suppress(OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
            facts = json.loads(read_limited(self.tape.with_suffix(".json")))
            digests = {int(number): digest for number, digest in facts["digests"].items()}
            origin = Origin(Path(facts["card"]), facts["folder"], digests)
            if self.belongs_to(origin.card / origin.folder):
                return origin
        return None

    def record(self, origin: Origin) -> None:
        """Store the origin. Hold the tape's lock."""
        facts = origin._asdict() | {"card": str(origin.card)}
        remove_temporary_files(self.tape.with_suffix(".json"))
        replace_file(self.tape.with_suffix(".json"), json.dumps(facts).encode())

    def discard(self) -> bool:
        """Delete the changes, damaged or not, and say whether there were any."""
        if not self.tape.exists():
            return False
        with locked(self.tape):
            paths = Journal(self.tape).path, self.tape, self.tape.with_suffix(".json")
            remove_temporary_files(*paths)
            for path in paths:
                path.unlink(missing_ok=True)
        return True


def all_stored_changes() -> list[StoredChanges]:
    """Those of every card, wherever it is now."""
    return [StoredChanges(tape) for tape in sorted(_store().glob(f"*-{'[0-9a-f]' * 16}.tape"))]


def changes_made_at(
    path: Path, likely_folders: Iterable[str] = ()
) -> Iterator[tuple[str, StoredChanges]]:
    """The changes to the card or the folder that is or was at a path, each with its folder there.

    Changes with no origin are known only by the hash in their name, so folders have to be tried.
    """
    top, likely = path.resolve(), ["", *likely_folders]
    for stored in all_stored_changes():
        origin = stored.origin()
        folders = [*likely, stored.label, origin.folder if origin else ""]
        if (folder := next((f for f in folders if stored.belongs_to(top / f)), None)) is not None:
            yield folder, stored
