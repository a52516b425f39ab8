"""PRINT, INPUT, READ and WRITE."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain

from ..devices import bus as addresses
from ..devices.bus import DATA, INTERNAL_DRIVE, KEYBOARD, TABLET, TUBE, Address, Delimiters
from ..devices.external_drive import ExternalDrive
from ..devices.tablet import Tablet
from ..language.nodes import Number, Text
from ..language.numbers import scan_number
from ..runtime.errors import END_OF_FILE, BasicError
from ..runtime.printing import print_items
from ..runtime.state import HALT, Wait
from ..runtime.using import print_using
from ..runtime.variables import Place, Value, all_set
from .parts import Handlers, Parts

# A value, or a function that fetches it, and the separator after it.
Item = tuple[Value | Callable[[], Value], str]


def _fetched(items: list[Item]) -> Iterator[tuple[Value, str]]:
    return ((value() if callable(value) else value, after) for value, after in items)


def _fill(places: Iterable[Place], short: bool) -> Generator[None, str, None]:
    """Take values from records, asking for each record as it is needed."""
    record, position = "", 0
    for place in places:
        if place.is_string:
            place.store(record[position:] or (yield))
            record = ""
            continue
        while not (scanned := scan_number(record, position, short)):
            record, position = (yield), 0
        value, position = scanned
        place.store(value)


def _read(fetch: Callable[[], float | str], places: Iterable[Place]) -> None:
    for place in places:
        item = fetch()
        if isinstance(item, str) != place.is_string:
            raise BasicError(63)
        place.store(item)


class Transfer:
    """The input and output statements. Each `do_` method obeys the statement of its name."""

    def __init__(self, parts: Parts) -> None:
        self._state, self._bus, self._operator = parts.state, parts.bus, parts.operator
        self._tube, self._short = parts.tube, parts.state.model.short_numbers

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        return {
            "print": self.do_print,
            "print_using": self.do_print_using,
            "input": self.do_input,
            "read": self.do_read,
            "restore": self.do_restore,
            "write": self.do_write,
            "mat_print": self.do_print,
            "mat_input": self.do_input,
            "mat_read": self.do_read,
        }

    @contextmanager
    def _output(self, address: Address | None) -> Iterator[Callable[[str], None]]:
        """Collects one statement's text. What came before an error is still sent."""
        device, secondary = self._bus.reach(address, TUBE, addresses.PRINT)
        pieces: list[str] = []
        try:
            yield pieces.append
        finally:
            text = "".join(pieces).replace("\r", self._bus.status.line_ending)
            if text:
                device.send(secondary, text)

    def do_print(self, address: Address | None, items: list[Item]) -> None:
        with self._output(address) as write:
            print_items(write, _fetched(items), self._short)

    def do_print_using(self, address: Address | None, image: int | str, items: list[Item]) -> None:
        if isinstance(image, int):
            statement = self._state.program.lines.get(image)
            if statement is None or statement.kind != "image":
                raise BasicError(51, f"there is no IMAGE at line {image}")
            image = "".join(statement.words[1:])
        with self._output(address) as write:
            print_using(write, image, (value for value, _ in _fetched(items)), self._short)

    def do_input(self, address: Address | None, *targets: Iterator[Place]) -> int | None:
        filling = _fill(chain(*targets), self._short)
        next(filling)
        if address is None or address.device == KEYBOARD:
            self._state.wait = Wait("line", filling)
            return HALT
        if address.device == TABLET and self._bus.is_absent(TABLET) and self._operator.has_tablet():
            self._bus.devices[TABLET] = Tablet()
        if self._state.line is not None and self._bus.is_absent(address.device):
            # The ROM emulator's bus answers for an absent talker with an end of file.
            absent = f"no device at {address.device}{addresses.how_to_attach(address.device)}"
            self._warn_once(self._state.line, f"read nothing: {absent}")
            with suppress(StopIteration):
                filling.send("")
            return None
        device, secondary = self._bus.reach(address, KEYBOARD, addresses.INPUT)
        if isinstance(device, addresses.Digitiser) and device.digitises(secondary):
            waiting = self._digitising(device, filling)
            with suppress(StopIteration):
                next(waiting)
                self._state.wait = Wait("key", waiting, digitising=True)
                return HALT
            return None
        delimiters = self._bus.status.delimiters if address.alternate else Delimiters()
        with suppress(StopIteration), self._end_as_service_request(device):
            try:
                record = device.receive(secondary, delimiters)
                # Anything but a stream is the same record however often it is asked for.
                while scan_number(record) or secondary in device.streams:
                    filling.send(record)
                    record = device.receive(secondary, delimiters)
            except addresses.NothingSent:
                filling.send("")
                return None
            filling.send(record)
            raise BasicError(67, "the device sent no number")
        return None

    @contextmanager
    def _end_as_service_request(self, device: addresses.Device) -> Iterator[None]:
        """A 4924 drive marks the end of a file by SRQ, which ON SRQ takes if no ON EOF does."""
        try:
            yield
        except BasicError as error:
            is_untrapped = error.number == END_OF_FILE and "EOF" not in self._state.traps
            if not (
                is_untrapped and isinstance(device, ExternalDrive) and self._state.signal("SRQ")
            ):
                raise
            device.report_end_of_file()

    def _digitising(
        self, device: addresses.Digitiser, filling: Generator[None, str, None]
    ) -> Generator[None, str, None]:
        """Each answer is "x,y,button", or a key pressed with the joystick at the point."""
        with suppress(StopIteration):
            while True:
                if (reading := device.idle_reading()) is None:
                    *point, button = addresses.numbers_in((yield)) or [1.0]
                    x, y = point or self._tube.pointer
                    reading = device.digitise(x, y, int(button))
                for record in reading.split("\r"):
                    filling.send(record)

    def _warn_once(self, line: int, text: str) -> None:
        # A program may poll its device in a loop.
        if line not in self._state.warned:
            self._state.warned.add(line)
            self._operator.explain(f"Line {line} {text}")

    def do_read(self, address: Address | None, *targets: Iterator[Place]) -> None:
        if address is None or address.device == DATA:
            _read(self._datum, chain(*targets))
            return
        device, _ = self._bus.reach(address, DATA, addresses.READ)
        with self._end_as_service_request(device):
            _read(device.read, chain(*targets))

    def _datum(self) -> float | str:
        program = self._state.program
        start, index = self._state.data_position
        while (line := program.first_from(start)) is not None:
            statement = program.lines[line]
            index = index if line == start else 0
            if statement.kind == "data" and index < len(statement.operands):
                self._state.data_position = (line, index + 1)
                datum = statement.operands[index]
                assert isinstance(datum, Number | Text)
                return datum.value
            start, index = line + 1, 0
        raise BasicError(34)

    def do_restore(self, line: int = 0) -> None:
        program = self._state.program
        if line and program.lines[program.require(line)].kind != "data":
            raise BasicError(34, f"line {line} is not a DATA statement")
        self._state.data_position = (line, 0)

    def do_write(self, address: Address | None, *values: Value) -> None:
        device, _ = self._bus.reach(address, INTERNAL_DRIVE, addresses.WRITE)
        for value in values:
            for item in (
                [value] if isinstance(value, str | float) else all_set(value).ravel().tolist()
            ):
                device.write(item)
