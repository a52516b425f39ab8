"""The protocol that every device speaks, and the table of addresses."""

from collections.abc import Callable
from contextlib import ExitStack
from typing import NamedTuple

from ..language.numbers import format_number, scan_number
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError

PLOTTER, EXTERNAL_DRIVE, KEYBOARD, TUBE, INTERNAL_DRIVE, DATA, STATUS = 1, 5, 31, 32, 33, 34, 37
TABLET, COMMUNICATIONS, PRINTERS = 8, 40, (41, 51)
# No program can write this address. `#n` stands for DISK + n.
DISK = 256
_HIGHEST_FILE_NUMBER = 9

# Secondary addresses: what the device is to do.
STATE, SAVE, CLOSE, OLD, TYPE, KILL, FOLDER, PRINT, INPUT = 0, 1, 2, 4, 6, 7, 9, 12, 13
READ, WRITE, SIZE, FONT, LIST, DRAW, MOVE, PAGE, HOME = 14, 15, 17, 18, 19, 20, 21, 22, 23
GIN, ROTATION, PAGE_FULL, FIND, MARK, SECRET = 24, 25, 26, 27, 28, 29
# Those that mean something else, or something only, to a drive.
COPY, BINARY_PROGRAM, ERROR, GAMEPAD = 10, 17, 30, 31


class Address(NamedTuple):
    """The `@device,secondary:` of a statement, or the `#file,record:` of a disk file."""

    device: int
    secondary: int | None = None
    # Written with `%`: INPUT uses the delimiters set at address 37.
    alternate: bool = False
    # Of a disk file, as in `#1,record:`.
    record: int | None = None


class Delimiters(NamedTuple):
    """The characters that end a record and a file for INPUT, and one that it skips."""

    record: str = "\r"
    file: str = "\xff"
    ignored: str = ""


# What a talker sends when it has nothing.
NOTHING = b"\xff", True


class NothingSent(Exception):
    """From `receive`: the talker has nothing. INPUT ends, with an empty string if one is next."""


class Device:
    """A device that can do nothing. Each real one overrides what it can do."""

    # Whether what SAVE sends it can be loaded again.
    keeps_programs = False
    # The file that the user has just handed over, for a program to propose.
    offered = 0
    # The secondary addresses at which each `receive` gives the next record, not the same again.
    streams: tuple[int, ...] = (INPUT,)

    def send(self, secondary: int, text: str) -> None:
        """Take the text of PRINT, or of a statement that is a PRINT to `secondary`."""
        raise BasicError(67)

    def receive(self, secondary: int, delimiters: Delimiters) -> str:
        """One record of text."""
        raise BasicError(67)

    def write(self, item: float | str) -> None:
        """Take one number or string from WRITE."""
        raise BasicError(67)

    def read(self) -> float | str:
        """Return the next number or string for READ."""
        raise BasicError(67)

    def listen(self, secondary: int, data: bytes) -> None:
        """Bytes from WBYTE."""
        self.send(secondary, data.decode("latin-1"))

    def talk(self, secondary: int) -> tuple[bytes, bool]:
        """The next bytes for RBYTE, and whether the last of them comes with EOI."""
        try:
            return f"{self.receive(secondary, Delimiters())}\r".encode("latin-1", "replace"), True
        except NothingSent:
            return NOTHING

    def obey(self, command: int) -> None:
        """An interface command from WBYTE, such as 20 to clear or 8 to trigger."""

    def status_byte(self) -> int:
        """The answer to POLL. With 64 in it, the device asks for service."""
        return 0

    def point(self, secondary: int, x: float, y: float) -> None:
        """Move or draw to a point given in GDU."""
        self.send(secondary, f" {format_number(x)} {format_number(y)}\r")

    def readiness(self) -> int:
        """0 if it cannot be used now, 1 if it can only be read, 2 if it takes output."""
        return 2

    def flush(self) -> None:
        """The machine has come to rest: store whatever is held back."""

    def release(self) -> None:
        """The program has ended, or has closed its files."""
        self.flush()

    def close(self) -> None:
        """The machine is being switched off."""
        self.flush()

    def keep_next_secret(self) -> None:
        """SECRET: the next program saved is not to be listed."""

    def program(self) -> tuple[str, str, bool]:
        """For OLD and APPEND: a program's name and text, and whether it is SECRET."""
        raise BasicError(59, "only a tape drive holds programs")

    def save_binary_program(self, data: bytes) -> None:
        """BSAVE: store a binary program, given with its blocks' headers, and close the file."""
        raise BasicError(67)

    def binary_program(self) -> tuple[str, bytes, bool]:
        """For BOLD, BAPPEN and LINK: a program's name and blocks, and whether it is SECRET."""
        raise BasicError(59, "only a tape drive holds programs")

    def characters(self, most: int) -> str:
        """Up to `most` characters of the open ASCII file, line ends and all; none at its end."""
        raise BasicError(67)

    def headers(self) -> list[str]:
        """The lines of TLIST."""
        raise BasicError(67)

    def next_kind(self) -> tuple[int, int]:
        """What TYP gives, and the length of a binary item."""
        raise BasicError(67)


class Digitiser(Device):
    """A device whose INPUT can wait for the operator to pick a point."""

    def digitises(self, secondary: int) -> bool:
        """Whether an INPUT at this secondary address reads points."""
        return True

    def idle_reading(self) -> str | None:
        """A reading to send at once, with no point picked, if one is due."""
        return None

    def digitise(self, x: float, y: float, button: int) -> str:
        """The reading for a point, which is given in GDU. CR separates its records."""
        raise NotImplementedError


class FileStore(Device):
    """A device with several files open at once."""

    def file(self, number: int, record: int | None = None) -> Device:
        """The open file with this number, positioned at `record` if one is given."""
        raise NotImplementedError


def checked_file_number(number: float) -> int:
    """A disk file's number, rounded. One that is out of range is error 20."""
    if not 1 <= whole(number) <= _HIGHEST_FILE_NUMBER:
        raise BasicError(20, f"disk files are numbered 1 to {_HIGHEST_FILE_NUMBER}")
    return whole(number)


def how_to_attach(device: int) -> str:
    """The end of a sentence that says that there is no device at this address."""
    if device == COMMUNICATIONS:
        return ": it needs the Data Communications Interface (Option 1), which is not emulated"
    if device in PRINTERS:
        return "; --printer FILE attaches a printer"
    if device == PLOTTER:
        return "; --plotter FILE attaches the plotter"
    if device == TABLET:
        return "; --tablet point attaches the tablet"
    return f"; --drive {device}=TAPE attaches a tape drive" if device < KEYBOARD else ""


class ProcessorStatus(Device):
    """Address 37, where a program sets the delimiters and the line ending."""

    def __init__(self) -> None:
        self.delimiters = Delimiters()
        self.line_ending = "\r"

    def send(self, secondary: int, text: str) -> None:
        codes = [whole(number) for number in numbers_in(text)]
        if secondary == STATE and len(codes) == 3:
            record, file, ignored = (chr(code & 0xFF) for code in codes)
            self.delimiters = Delimiters(record, file, ignored if codes[2] < 128 else "")
        elif secondary == PAGE_FULL and codes:
            self.line_ending = "\r\n" if codes[0] else "\r"
        else:
            raise BasicError(67)


class Bus:
    """The machine's devices, by address."""

    def __init__(self, devices: dict[int, Device]) -> None:
        self.status = ProcessorStatus()
        self.devices = devices | {STATUS: self.status}
        # Counts the statements that have addressed a GPIB device.
        self.transfers = 0

    def address(self, sign: str, device: float, secondary: float | None = None) -> Address:
        """Check and round the numbers of an address that was written with `@`, `%` or `#`."""
        number, action = whole(device), None if secondary is None else whole(secondary)
        if sign == "#":
            if DISK not in self.devices:
                raise BasicError(37)
            return Address(DISK + checked_file_number(device), record=action)
        if not 1 <= number <= 255 or number == 35 or not 0 <= (action or 0) <= 32:
            raise BasicError(66)
        return Address(number, action, sign == "%")

    def reach(self, address: Address | None, device: int, secondary: int) -> tuple[Device, int]:
        """The device and the secondary address that a statement means, given its defaults."""
        if address:
            device = address.device
            secondary = secondary if address.secondary is None else address.secondary
        self.transfers += device < KEYBOARD
        if device in self.devices:
            return self.devices[device], secondary
        if address and device > DISK and isinstance(disk := self.devices[DISK], FileStore):
            return disk.file(device - DISK, address.record), secondary
        if hint := how_to_attach(device):
            number = 69 if self.is_absent(device) else 67
            raise BasicError(number, f"there is no device at address {device}{hint}")
        raise BasicError(67)

    def is_absent(self, device: int) -> bool:
        """Whether this is a GPIB address with nothing attached."""
        return device < KEYBOARD and device not in self.devices

    def tell_all(self, action: Callable[[Device], object]) -> None:
        """Do something to every device, even if it fails on one."""
        with ExitStack() as pending:
            for device in self.devices.values():
                pending.callback(action, device)

    def release(self) -> None:
        """Tell every device to close what it has open."""
        self.tell_all(lambda device: device.release())


def numbers_in(text: str, short: bool = False) -> list[float]:
    """The numbers in a text, as INPUT would find them. `short` makes them 48-bit numbers."""
    numbers, position = [], 0
    while scanned := scan_number(text, position, short):
        numbers.append(scanned[0])
        position = scanned[1]
    return numbers


def pairs_in(text: str, short: bool = False) -> list[tuple[float, float]]:
    """The numbers in a text as X,Y pairs. An odd one at the end is dropped."""
    numbers = numbers_in(text, short)
    return list(zip(numbers[::2], numbers[1::2], strict=False))
