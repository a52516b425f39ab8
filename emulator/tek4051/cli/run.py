"""`tek4051 run`: one program, headless."""

import argparse
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ..devices.key_script import KeyScript
from ..session import Session
from . import keys
from .options import machine_parser, seconds
from .outcome import DONE, FAILED, OUT_OF_INPUT, TIMED_OUT, complain
from .terminal import Terminal, powered_on


class _TimeUp(BaseException):
    pass


def main(arguments: list[str]) -> int:
    """Run the command, and return its exit code."""
    parser = machine_parser("run", "Run a listing or a tape file with no window.")
    parser.add_argument("program", nargs="?", metavar="PROGRAM.bas")
    parser.add_argument("--file", type=int, metavar="N", help="the tape file to run (default: 1)")
    parser.add_argument("--keys", metavar="FILE", help="lines to type (default: standard input)")
    parser.add_argument("--timeout", type=seconds, metavar="S", help="give up after S seconds")
    options = parser.parse_args(arguments)
    if options.program and options.file is not None:
        parser.error("give a listing or --file, not both")
    script = keys.from_file(options.keys) if options.keys else keys.from_standard_input()
    with powered_on(options) as (session, terminal):
        try:
            with _limited(options.timeout):
                return _run(options, session, terminal, script)
        except _TimeUp:
            line = session.machine.line
            complain(f"tek4051: timed out after {options.timeout:g} seconds, near line {line}")
            return TIMED_OUT


def _run(
    options: argparse.Namespace, session: Session, terminal: Terminal, script: KeyScript
) -> int:
    terminal.script = script
    terminal.load(session, options.program, 1 if options.file is None else options.file)
    if terminal.started:
        session.run()
    while session.waiting:
        step = next(script, None)
        if step is None:
            complain(f"tek4051: input ran out while line {session.machine.line} was waiting")
            return OUT_OF_INPUT
        if session.machine.waiting != "interrupt" or not isinstance(step, str):
            terminal.press(session, step, at_keyboard=not options.keys)
        else:
            complain(f"tek4051: WAIT needs a line such as <KEY 1>; skipped {step[:40]!r}")
    return FAILED if session.error else DONE


@contextmanager
def _limited(limit: float | None) -> Iterator[None]:
    """Raise in the main thread when time is up, even if it is waiting for input."""
    if limit is None:
        yield
        return

    def expire(*_: object) -> None:
        raise _TimeUp

    number = getattr(signal, "SIGALRM", signal.SIGABRT)
    previous = signal.signal(number, expire)
    if hasattr(signal, "pthread_kill"):
        timer = threading.Timer(limit, signal.pthread_kill, (threading.get_ident(), number))
    else:
        timer = threading.Timer(limit, signal.raise_signal, (number,))
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()
        signal.signal(number, previous)
