"""The words to type to save or load a program, for someone whose attempt has just failed."""

import re
from itertools import count

from .cartridge.listing import ListingError
from .machine import Machine

_SECRET = 38
# Only the first three letters of a keyword count on a 4051. LOAD and NEW are other BASICs' words.
_SAVING = re.compile(r' *(?:SAV|MAR|CALL? *"BSAVE")', re.IGNORECASE)
_LOADING = re.compile(r' *(?:OLD|LOAD|RUN *"|CALL? *"BOLD")', re.IGNORECASE)
_FINDING = re.compile(r" *FIN", re.IGNORECASE)
_CLEARING = re.compile(r" *(?:NEW|SCRATCH) *$", re.IGNORECASE)


def _free_file(machine: Machine) -> int | None:
    """The first unused file of the cartridge at address 5, if that can be written."""
    tape = machine.external_drive.cartridge
    if tape is None or tape.protected:
        return None
    return next(n for n in count(1) if n not in tape.files or not tape.files[n].in_use)


def how_to_save(machine: Machine) -> str:
    """A sentence that gives the words that would save the program now."""
    if number := _free_file(machine):
        return f"To save your program, type FIND @5:{number} and then SAVE @5:"
    return "There is no data tape to save on."


def save_and_load_commands(machine: Machine) -> list[tuple[str, str]]:
    """What to type, and what each does."""
    if not (number := _free_file(machine)):
        return []
    return [
        (
            f"FIND @5:{number}  then  SAVE @5:",
            f"Saves it as file {number} of the data tape, which is free.",
        ),
        (f"FIND @5:{number}  then  OLD @5:", "Loads that file."),
    ]


def _how_to_load(machine: Machine) -> str:
    tape = machine.external_drive.cartridge
    files = tape.files if tape else {}
    saved = [n for n, file in files.items() if (file.kind, file.usage) == ("ASCII", "PROG")]
    if saved:
        return (
            f"To load file {saved[-1]} of the data tape, type FIND @5:{saved[-1]} and then OLD @5:"
        )
    return "No program has been saved yet."


def hint_after(machine: Machine, command: str) -> str | None:
    """What to type instead, if this command has just failed on the way to SAVE or OLD."""
    # The error of a program that OLD has started, or of a listing's lines, needs another cure.
    error = machine.error
    if error is None or isinstance(error, ListingError) or getattr(error, "line", None):
        return None
    if _SAVING.match(command) or (_FINDING.match(command) and machine.unsaved):
        return None if getattr(error, "number", 0) == _SECRET else how_to_save(machine)
    if _LOADING.match(command):
        return _how_to_load(machine)
    return "To clear the program, type DELETE ALL." if _CLEARING.match(command) else None
