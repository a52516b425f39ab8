"""`tek4051`: the window."""

from __future__ import annotations

import argparse
import os
import sys
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

from ..cartridge.base import CartridgeError
from ..cartridge.listing import Listing
from ..host.signals import ending_on_signals, signals_held
from ..opening import CannotOpen, FileContent, read_file
from ..runtime.errors import BasicError
from .console import END_OF_INPUT, converse
from .files import cartridges, save_outputs
from .options import equipment, is_paced, machine_parser
from .outcome import DONE, FAILED, Refusal, complain

if TYPE_CHECKING:
    from ..window.app import App

_DESCRIPTION = """A Tektronix 4051, 4052 or 4054. It runs file 1 of the tape, which is a menu.

other commands, each with its own --help:
  tek4051 console    the machine in the terminal
  tek4051 run        run a program with no window
  tek4051 check      name the bad lines of listings
  tek4051 tape       new, list, put, get, import, export, changes, carry, discard
  tek4051 stats      run a statistics routine on your table

tek4051 --version gives the release."""


def main(arguments: list[str]) -> int:
    """Open the window, or use the terminal if there is no display. Gives the exit status."""
    parser = machine_parser("", _DESCRIPTION)
    parser.add_argument(
        "program",
        nargs="?",
        metavar="FILE",
        help="a table to analyse, a program to run, or a cartridge or Flash Drive to start",
    )
    options = parser.parse_args(arguments)
    file = _read(options) if options.program else None
    if _has_display() and (status := _open_window(options, file)) is not None:
        return status
    complain(
        "tek4051: there is no display, so the machine runs in this terminal."
        f" {END_OF_INPUT} ends it."
    )
    return converse(options, start=True, file=file)


def _has_display() -> bool:
    variables = ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER")
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, variables))


def _read(options: argparse.Namespace) -> FileContent:
    """This comes first, so that a file that cannot be used gets its message and no window."""
    try:
        file = read_file(Path(options.program), equipment(options)["model"])
    except CannotOpen as error:
        raise Refusal(error) from None
    if isinstance(file.content, Listing) and file.content.error:
        raise file.content.error
    return file


def _open_window(options: argparse.Namespace, file: FileContent | None) -> int | None:
    """Gives the exit status, or None if no window could be opened."""
    from ..window.app import App
    from ..window.display import NoDisplay
    from ..window.status import WELCOME
    from ..window.user_files import UserFiles
    from ..window.worker import Worker

    internal, external = cartridges(options)
    worker = Worker(bool(options.vectors), options.copies, **equipment(options))
    machine = worker.machine
    machine.internal_drive.insert(internal)
    machine.external_drive.insert(external)
    try:
        app = App(worker, UserFiles(worker, options.copies))
    except NoDisplay:
        worker.stop()
        return None
    machine.paced = is_paced(options)
    if file:
        app.dialogs.note_opened(Path(options.program), file)
    elif app.files.latest_unsaved():
        worker.tell(f"{WELCOME} Ctrl+Z brings back the last program that you left unsaved.")
    status = DONE

    def end(signal_number: int) -> None:
        nonlocal status
        status, app.running = 128 + signal_number, False

    with ending_on_signals(end), closing(app.display):
        app.display.when_lost(partial(_die_without_display, options, app))
        worker.submit(partial(app.files.start, file))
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
        worker.messages_seen = worker.messages
        steps.callback(_print_late_warnings, app)
        steps.callback(save_outputs, options, worker.machine, worker.erased_strokes)
        if stopped:
            steps.callback(worker.machine.close)
        try:
            kept = app.files.keep_program()
        except OSError as error:
            complain(f"tek4051: {error.strerror}, so here is your unsaved program:")
            print(worker.machine.listing(), flush=True)
        else:
            if kept:
                complain(f"tek4051: your unsaved program was kept as {kept}")


def _print_late_warnings(app: App) -> None:
    """Closing the tapes may bring a warning, which the window can no longer show."""
    for message in app.worker.unseen_alarms():
        complain(message.text)


def _die_without_display(options: argparse.Namespace, app: App) -> NoReturn:
    """There is no returning from here: the process is inside Xlib, which would end it."""
    try:
        _keep_work(options, app)
        complain("tek4051: the display was lost")
    except (OSError, BasicError, CartridgeError) as error:
        complain(f"tek4051: {error}")
    finally:
        os._exit(FAILED)
