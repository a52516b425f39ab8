"""How a command ends: its exit code, and what it says on standard error."""

import sys
from contextlib import suppress

from ..host.text import for_terminal

DONE, FAILED, WRONG_USAGE, OUT_OF_INPUT, TIMED_OUT = range(5)


class Refusal(Exception):
    """Something the user gave cannot be used. The message says why."""


def complain(text: str) -> None:
    """Write a line on standard error, after all that has been printed so far."""
    with suppress(OSError, RuntimeError):
        sys.stdout.flush()
    # After a hang-up there is nobody to tell, and there is still work to be kept.
    with suppress(OSError):
        print(for_terminal(text), file=sys.stderr)


def say(text: str) -> None:
    """Write a line on standard output, with nothing in it that a terminal would obey."""
    print(for_terminal(text))


def remark(*notes: str) -> None:
    """Write each note on standard error, under the command's name."""
    for note in notes:
        complain(f"tek4051: {note}")
