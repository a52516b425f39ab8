"""What the user must hear about a cartridge's side files: its journal, or its stored changes."""

from collections.abc import Callable, Hashable, Iterable
from pathlib import Path
from typing import NamedTuple, Protocol


class Notice(NamedTuple):
    """One line for the user. Of the notices on one subject, only the first is reported.

    A writer gives one with no text about its own work, so that it is not reported as news when
    it is met again in another drive.
    """

    subject: Hashable
    text: str = ""


class HasNotices(Protocol):
    """A cartridge. Its class cannot be named here, because it imports this module."""

    def take_notices(self) -> list[Notice]:
        """Return the notices that the user has not yet been given."""


class Notifier:
    """Reports each subject once, whichever cartridge or drive brings it up."""

    def __init__(self, report: Callable[[str], object]) -> None:
        self._report = report
        self._subjects: set[Hashable] = set()

    def report(self, cartridge: HasNotices) -> None:
        """Take a cartridge's notices, and pass on those that are news."""
        for subject, text in cartridge.take_notices():
            if subject not in self._subjects:
                self._subjects.add(subject)
                if text:
                    self._report(text)


def file_numbers(numbers: Iterable[int]) -> str:
    """Name some tape files briefly, as in "file 2" or "files 2-6, 9"."""
    ordered = sorted(numbers)
    runs: list[list[int]] = []
    for number in ordered:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    shown = ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs[:6])
    if rest := sum(map(len, runs[6:])):
        shown += f" and {rest} more"
    return f"file {shown}" if len(ordered) == 1 else f"files {shown}"


def tape_command(*words: str | Path) -> str:
    """A `tek4051 tape` command to copy. Double quotes suit both cmd and the POSIX shells."""
    plain = (str(word) for word in words)
    quoted = (f'"{word}"' if set(word) & set(" &'();") else word for word in plain)
    return f"`tek4051 tape {' '.join(quoted)}`"
