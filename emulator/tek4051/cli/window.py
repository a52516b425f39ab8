"""`tek4051`: the window."""

from __future__ import annotations

import argparse
import os
import sys
from contextlib import ExitStack, closing
from functools import partial
from typing import TYPE_CHECKING, NoReturn

from ..cartridge.base import CartridgeError
from ..cartridge.listing import read_listing
from ..host.signals import ending_on_signals, signals_held
from ..runtime.errors import BasicError
from .console import converse
from .files import cartridges, save_outputs
from .options import equipment, is_paced, machine_parser
from .outcome import DONE, FAILED, Refusal, complain

if TYPE_CHECKING:
    from ..window.app import App

_DESCRIPTION = """A Tektronix 4051, 4052 or 4054. With no program, it runs file 1 of the tape.

other commands, each with its own --help:
  tek4051 console    the machine in the terminal
  tek4051 run        run a program with no window
  tek4051 check      name the bad lines of listings
  tek4051 tape       new, list, put, get, import, export, discard
  tek4051 stats      run a statistics routine on your table

tek4051 --version gives the release."""


def main(arguments: list[str]) -> int:
    parser = machine_parser("", _DESCRIPTION)
    parser.add_argument("program", nargs="?", metavar="PROGRAM.bas", help="a listing to run")
    options = parser.parse_args(arguments)
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER")
    has_screen = sys.platform in ("win32", "darwin") or any(map(os.environ.get, screens))
    if has_screen and (status := _open(options)) is not None:
        return status
    complain("tek4051: there is no display, so the machine runs in this terminal. Ctrl-D ends it.")
    return converse(options, start=True)


def _open(options: argparse.Namespace) -> int | None:
    """Gives the exit status, or None if no window could be opened."""
    from ..window.app import App
    from ..window.display import NoDisplay
    from ..window.worker import Worker

    internal, external = cartridges(options)
    worker = Worker(bool(options.vectors), options.copies, **equipment(options))
    machine = worker.machine
    machine.internal_drive.insert(internal)
    machine.external_drive.insert(external)
    if options.program:
        lines = read_listing(options.program, machine.model, complain).whole()
        if not lines:
            raise Refusal(f"{options.program} holds no program")
        machine.load(lines)
    try:
        app = App(worker, options.copies)
    except NoDisplay:
        worker.stop()
        return None
    machine.paced = is_paced(options)
    if app.shelf.latest_unsaved():
        worker.tell("F12 shows the keys. Ctrl+Z brings back the last program you left unsaved.")
    status = DONE

    def end(signal_number: int) -> None:
        nonlocal status
        status, app.running = 128 + signal_number, False

    with ending_on_signals(end), closing(app.display):
        app.display.when_lost(partial(_die_without_display, options, app))
        if options.program:
            worker.submit(lambda: machine.command("RUN"))
        elif internal:
            worker.submit(machine.auto_load)
        try:
            app.run()
        finally:
            _keep_work(options, app)
    return status


def _keep_work(options: argparse.Namespace, app: App) -> None:
    """Each step is taken even if one before it fails."""
    worker = app.worker
    with signals_held(), ExitStack() as steps:
        stopped = worker.stop()
        steps.callback(save_outputs, options, worker.machine, worker.erased_strokes)
        if stopped:
            steps.callback(worker.machine.close)
        try:
            kept = app.shelf.keep_program()
        except OSError as error:
            complain(f"tek4051: {error.strerror}, so here is your unsaved program:")
            print(worker.machine.listing(), flush=True)
        else:
            if kept:
                complain(f"tek4051: your unsaved program was kept as {kept}")


def _die_without_display(options: argparse.Namespace, app: App) -> NoReturn:
    """There is no returning from here: the process is inside Xlib, which would end it."""
    try:
        _keep_work(options, app)
        complain("tek4051: the display was lost")
    except (OSError, BasicError, CartridgeError) as error:
        complain(f"tek4051: {error}")
    finally:
        os._exit(FAILED)
