"""`tek4051 console`: the machine in the terminal."""

import argparse
import signal
import sys

from ..cartridge.listing import Listing
from ..opening import FileContent, Opener
from . import keys
from .options import machine_parser
from .outcome import DONE, complain
from .terminal import powered_on

END_OF_INPUT = "Ctrl-Z and then Return" if sys.platform == "win32" else "Ctrl-D"


def main(arguments: list[str]) -> int:
    """Run the command, and give its exit status."""
    description = "The machine at power-on. Each line of standard input is typed."
    return converse(machine_parser("console", description).parse_args(arguments))


def converse(
    options: argparse.Namespace, start: bool = False, file: FileContent | None = None
) -> int:
    """Type each line of standard input. With `start`, first open `file` and start the machine."""
    with powered_on(options) as (session, terminal):
        machine, busy = session.machine, True
        terminal.script = script = keys.from_standard_input()

        def interrupt(*_: object) -> None:
            if not busy or machine.breaking:
                raise KeyboardInterrupt
            machine.signal_break()

        if sys.stdin and sys.stdin.isatty():
            # At a keyboard, Ctrl-C is BREAK while a program runs.
            signal.signal(signal.SIGINT, interrupt)
        if start:
            opener = Opener(machine)
            if file:
                _open(opener, file)
            terminal.started = True
            opener.start(file)
        busy, terminal.started = False, True
        for step in script:
            busy = True
            terminal.press(session, step, at_keyboard=True)
            busy = False
    return DONE


def _open(opener: Opener, file: FileContent) -> None:
    done = opener.open(file, show_menu=False)
    for note in file.notes:
        complain(note)
    # A program is about to run, which shows well enough that it was loaded.
    if not isinstance(file.content, Listing):
        complain(done)
