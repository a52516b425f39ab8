"""The words to type to save or load a program, chosen so that they work and replace nothing."""

import re
from itertools import count

from .cartridge.listing import ListingError
from .machine import Machine
from .opening import menu_is_loaded
from .runtime.errors import BasicError

_PROGRAM_IS_SECRET = 38
# Only the first three letters of a keyword count on a 4051. LOAD and NEW are other BASICs' words.
_SAVING = re.compile(r' *(?:SAVE?|MARK?|CALL? *"BSAVE")', re.I)
_LOADING = re.compile(r' *(?:OLD|LOAD|RUN(?= *")|CALL? *"BOLD")', re.I)
_FINDING = re.compile(r" *FIN", re.I)
_LOOKS_LIKE_BASIC = re.compile(r" *(?:\d+ *[A-Z].*[A-Z=]|OLD|LOAD|SAV|DIR|FIN|LIS|RUN|PRI)", re.I)
_CLEARING = re.compile(r" *(?:NEW|SCRATCH) *$", re.I)


def _name_in(argument: str) -> str:
    """The nearest name that the disk allows to what was typed after SAVE or OLD, or else ""."""
    stem = re.split(r"[/\\]", argument.upper())[-1].partition(".")[0]
    name = re.sub("[^A-Z0-9]", "", stem)[:10]
    return name if name[:1].isalpha() and "@" not in argument else ""


def _free_name(machine: Machine, wanted: str = "") -> str | None:
    """A name that is not taken on the disk, if there is a disk that can be used."""
    if not (disk := machine.disk):
        return None
    stem = wanted or "MINE"
    names = (stem if n == 1 else f"{stem[: 10 - len(str(n))]}{n}" for n in count(1))
    try:
        return next(name for name in names if not disk.volume().holds(disk.name(name)))
    except BasicError:
        return None


def _free_file(machine: Machine) -> int | None:
    """The first unused file of the cartridge at address 5, if that can be written."""
    tape = machine.external_drive.cartridge
    if tape is None or tape.protected:
        return None
    return next(n for n in count(1) if n not in tape.files or not tape.files[n].in_use)


def how_to_save(machine: Machine, wanted: str = "", both_ways: bool = False) -> str:
    """How to save the program on the disk, or failing that on the data tape."""
    name, number = _free_name(machine, wanted), _free_file(machine)
    on_tape = f"type FIND @5:{number} and then SAVE @5:"
    if name and number and both_ways:
        return f'To save your program, type SAVE "{name}". For the data tape instead, {on_tape}'
    if name:
        return f'To save your program, type SAVE "{name}".'
    if number:
        return f"To save your program, {on_tape}"
    return "There is neither a disk nor a data tape to save on."


def _saved_programs(machine: Machine) -> tuple[list[str], list[int]]:
    """Their names on the disk, and their numbers on the data tape."""
    try:
        names = [name for name, _ in machine.disk.programs()] if machine.disk else []
    except BasicError:
        names = []
    tape = machine.external_drive.cartridge
    files = tape.files if tape else {}
    return names, [n for n, file in files.items() if (file.kind, file.usage) == ("ASCII", "PROG")]


def _how_to_load(machine: Machine, wanted: str) -> str:
    names, numbers = _saved_programs(machine)
    ways = []
    if names:
        name = next((name for name in names if name.partition(".")[0] == wanted), names[0])
        ways.append(f'To load {name} from the disk, type OLD "{name}". DIRECTORY lists the disk.')
    if numbers:
        ways.append(f"To load from the data tape, type FIND @5:{numbers[-1]} and then OLD @5:")
    return " ".join(ways) or "There is no saved program to load yet."


def save_and_load_commands(machine: Machine) -> list[tuple[str, str]]:
    """For the help page: what to type, and what each does."""
    names, numbers = _saved_programs(machine)
    commands = []
    if free_name := _free_name(machine):
        name = names[0] if names else free_name
        commands += [
            (f'SAVE "{free_name}"', "Saves the program on the disk, under a name of your choice."),
            (f'OLD "{name}"', "Loads a program from the disk. DIRECTORY lists them."),
        ]
    if free := _free_file(machine):
        number = numbers[-1] if numbers else free
        commands += [
            (
                f"FIND @5:{free}  then  SAVE @5:",
                "Saves the program in a free file of the data tape.",
            ),
            (f"FIND @5:{number}  then  OLD @5:", "Loads a program from the data tape."),
        ]
    return commands


def hint_after(machine: Machine, command: str, was_answer: bool) -> str | None:
    """What to type instead, if a typed line has just failed on the way to SAVE or OLD.

    `was_answer` is whether a program was waiting for the line, so that BASIC never saw it.
    """
    if was_answer:
        if _LOOKS_LIKE_BASIC.match(command) and machine.waiting and menu_is_loaded(machine):
            return "The menu takes only a program's number. Type 0 to leave it for BASIC."
        return None
    error = machine.error
    # A listing's bad lines, an error in a running program and SECRET each need another cure.
    if error is None or isinstance(error, ListingError):
        return None
    if isinstance(error, BasicError) and (error.line or error.number == _PROGRAM_IS_SECRET):
        return None
    if word := _SAVING.match(command):
        return how_to_save(machine, _name_in(command[word.end() :]), both_ways=True)
    if word := _LOADING.match(command):
        return _how_to_load(machine, _name_in(command[word.end() :]))
    if _FINDING.match(command) and machine.unsaved:
        return how_to_save(machine, both_ways=True)
    return "To clear the program, type DELETE ALL." if _CLEARING.match(command) else None
