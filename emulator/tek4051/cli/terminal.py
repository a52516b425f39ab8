"""The machine with standard output for a tube."""

import argparse
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..devices.key_script import Step
from ..hints import hint_after
from ..host.signals import ending_on_signals, signals_held
from ..session import Recorder, Session
from .files import cartridges, save_outputs
from .options import equipment, is_paced
from .outcome import Refusal, complain


class Terminal(Recorder):
    """Prints what the tube is sent on standard output, and explanations on standard error."""

    def __init__(self, options: argparse.Namespace) -> None:
        super().__init__(self._print, complain, bool(options.vectors), options.copies)
        self._paced = is_paced(options)
        self._owed = 0.0
        self._echoed = False
        # A run that never started has nothing to save, and must not replace what an earlier did.
        self.started = False

    def _print(self, text: str) -> None:
        if self._echoed:
            self._echoed = text != "\n"
        else:
            sys.stdout.write(text)

    def spend(self, seconds: float) -> None:
        self._owed += seconds * self._paced
        if self._owed > 0.02:
            sys.stdout.flush()
            start = time.monotonic()
            time.sleep(self._owed)
            self._owed -= time.monotonic() - start

    def load(self, session: Session, program: str | None, file: int) -> None:
        """Load a listing, or else a file of the tape, and note whether there is a run to start."""
        if program:
            session.load(Path(program))
            if not session.error and not session.machine.line_numbers:
                raise Refusal(f"{program} holds no program")
        else:
            session.machine.load_file(file)
        self.started = not session.error

    def press(self, session: Session, step: Step, at_keyboard: bool) -> None:
        """Type a line. One that a person typed is on their terminal already."""
        on_screen = at_keyboard and sys.stdin.isatty() and sys.stdout.isatty()
        self._echoed = on_screen and session.machine.waiting != "key" and isinstance(step, str)
        was_answer = session.machine.waiting in ("line", "key")
        session.machine.perform(step)
        if isinstance(step, str) and (hint := hint_after(session.machine, step, was_answer)):
            complain(hint)


@contextmanager
def powered_on(options: argparse.Namespace) -> Iterator[tuple[Session, Terminal]]:
    """However the run ends, the tapes are closed and the files asked for are written."""
    terminal = Terminal(options)
    internal, external = cartridges(options)
    session = Session(internal, recorder=terminal, **equipment(options))
    session.insert(external, external=True)
    session.machine.paced = is_paced(options)
    with ending_on_signals():
        try:
            yield session, terminal
        finally:
            with signals_held():
                try:
                    session.close()
                finally:
                    if terminal.started:
                        save_outputs(options, session.machine, terminal.erased_strokes)
