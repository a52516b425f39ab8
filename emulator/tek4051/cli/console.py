"""`tek4051 console`: the machine in the terminal."""

import argparse
import signal
import sys

from .options import machine_parser
from .outcome import DONE
from .standard_input import typed_lines
from .terminal import powered_on


def main(arguments: list[str]) -> int:
    description = "The machine at power-on. Each line of standard input is typed."
    return converse(machine_parser("console", description).parse_args(arguments))


def converse(options: argparse.Namespace, start: bool = False) -> int:
    """With `start`, first run the listing named in the options, or file 1 of the tape."""
    with powered_on(options) as (session, terminal):
        machine, busy = session.machine, True

        def interrupt(*_: object) -> None:
            if not busy or machine.breaking:
                raise KeyboardInterrupt
            machine.signal_break()

        if sys.stdin and sys.stdin.isatty():
            # At a keyboard, Ctrl-C is BREAK while a program runs.
            signal.signal(signal.SIGINT, interrupt)
        if start and (options.program or machine.internal_drive.cartridge):
            terminal.load(session, options.program, 1)
            if terminal.started:
                session.run()
        busy, terminal.started = False, True
        for line in typed_lines():
            busy = True
            terminal.press(session, line, at_keyboard=True)
            busy = False
    return DONE
