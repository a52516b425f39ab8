"""Files on their way to a cartridge. One that cannot be stored waits here until it can."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..cartridge.base import Cartridge, CartridgeError, Conflict, TapeFile
from ..cartridge.tape_file import rescue
from ..runtime.errors import BasicError


@dataclass
class _Waiting:
    file: TapeFile
    seen: TapeFile | None
    # Why it was not stored, once that has been reported.
    failure: str = ""


class WriteQueue:
    """The files that a drive has closed and not yet stored."""

    def __init__(self) -> None:
        self._waiting: dict[tuple[Cartridge, int], _Waiting] = {}

    def add(self, cartridge: Cartridge, number: int, file: TapeFile, seen: TapeFile | None) -> None:
        """`seen` is what the file is to replace."""
        earlier = self._waiting.get((cartridge, number))
        self._waiting[cartridge, number] = _Waiting(file, earlier.seen if earlier else seen)

    def latest(self, cartridge: Cartridge, number: int) -> TapeFile | None:
        """A file as the program last wrote it, whether or not it has been stored."""
        waiting = self._waiting.get((cartridge, number))
        return waiting.file if waiting else cartridge.files.get(number)

    def drop(self, cartridge: Cartridge, numbers: Iterable[int]) -> None:
        """Forget the waiting versions of these files."""
        for number in numbers:
            self._waiting.pop((cartridge, number), None)

    def store(self, insist: bool = False) -> None:
        """Try them all. A failure that was reported before is an error again only with `insist`."""
        news = []
        for (cartridge, number), waiting in list(self._waiting.items()):
            try:
                cartridge.change({number: waiting.file}, {number: waiting.seen})
            except Conflict as conflict:
                news.append(str(conflict))
            except CartridgeError as error:
                if insist or not waiting.failure:
                    news.append(f"{error}. File {number} is kept, and CLOSE tries again")
                waiting.failure = str(error)
                continue
            del self._waiting[cartridge, number]
        if news:
            raise BasicError(54, news[-1])

    def store_or_rescue(self) -> None:
        """There will be no other chance: save what is left elsewhere, and say so."""
        try:
            self.store(insist=True)
        except BasicError:
            if not self._waiting:
                raise
            cartridges = dict.fromkeys(cartridge for cartridge, _ in self._waiting)
            raise BasicError(54, "\n".join(map(self._give_up, cartridges))) from None

    def _give_up(self, cartridge: Cartridge) -> str:
        left = {n: waiting for (owner, n), waiting in self._waiting.items() if owner is cartridge}
        path = rescue({number: left[number].file for number in sorted(left)})
        numbers = ", ".join(map(str, left))
        return (
            (f"file {numbers} was" if len(left) == 1 else f"files {numbers} were")
            + f" never stored: {left[max(left)].failure}. "
            + (f"A copy is in {path}" if path else "There was no room for a copy elsewhere")
        )
