"""The Binary Program Loader (R05): SAVE, OLD and APPEND in the machine's own tokens, and LINK.

The firmware makes room before it reads, so a file of the wrong kind costs the lines that it was
to replace. A damaged file is found out first, and costs nothing.
"""

from collections.abc import Callable, Sequence

from ..cartridge.listing import Listing, parse_listing
from ..devices import bus
from ..language.binary_program import DamagedProgram, encode_program, listing_of
from ..language.nodes import LAST_LINE, Function
from ..language.token_writer import NoToken
from ..language.tokens import INFERRED
from ..models import MODELS
from ..runtime.arguments import Argument
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from ..runtime.program import NumberedLine, size_in_bytes
from ..statements.editing import append
from ..statements.parts import Parts
from .backpack import Jump, Pack

_BAD_LINE, _BAD_FILE = 14, 55


class _AfterLoading(BasicError):
    """Met when the line that called has gone, so that the message names no place."""

    @property
    def message(self) -> str:
        headline, _, rest = super().message.partition(" IN ")
        return headline + rest[rest.index(" - ") :]


class _InItsLine(BasicError):
    """Names the place, which OLD's error of this number does not."""

    @property
    def message(self) -> str:
        place = "IMMEDIATE LINE" if self.line is None else f"LINE {self.line}"
        return super().message.replace(" - ", f" IN {place} - ")


def _wholes(arguments: Sequence[Argument], error: BasicError) -> list[int]:
    if any(argument.is_string or argument.cells is not None for argument in arguments):
        raise error
    try:
        numbers = [whole(float(argument.value)) for argument in arguments]
    except BasicError:
        raise error from None
    if not all(0 <= number <= LAST_LINE for number in numbers):
        raise error
    return numbers


def _address_and_lines(arguments: Sequence[Argument]) -> tuple[Sequence[Argument], list[int]]:
    """What stands before a semicolon is the address."""
    split = max((i for i, argument in enumerate(arguments) if argument.separator == ";"), default=0)
    error = BasicError(_BAD_LINE, 'a line number is needed, as in CALL "LINK",5;100')
    if not arguments:
        raise error
    return arguments[:split], _wholes(arguments[split:], error)


class _Loader:
    def __init__(self, parts: Parts) -> None:
        self._state, self._bus, self._operator = parts.state, parts.bus, parts.operator
        self._program = parts.state.program

    def _device(self, address: Sequence[Argument]) -> bus.Device:
        error = BasicError(_BAD_FILE, 'the address is a drive\'s number, as in CALL "BOLD",5')
        numbers = _wholes(address, error) or [bus.INTERNAL_DRIVE]
        on_bus = 0 < numbers[0] < bus.KEYBOARD or numbers[0] == bus.INTERNAL_DRIVE
        if not on_bus or max(numbers[1:], default=0) > 32 or len(numbers) > 2:
            raise error
        if any(argument.separator != "," for argument in address):
            raise error
        return self._bus.reach(None, numbers[0], 0)[0]

    def _fetch(self, device: bus.Device, make_room: Callable[[], object]) -> tuple[Listing, bool]:
        try:
            name, data, secret = device.binary_program()
        except BasicError:
            make_room()
            raise
        try:
            rows = list(enumerate(listing_of(data, exact=True), 1))
            listing = Listing(name, *parse_listing(rows, self._state.model))
            for row, text in ((line.row, line.text) for line in listing.rejections):
                if all(parse_listing([(row, text)], model)[1] for model in MODELS.values()):
                    raise DamagedProgram(f"line {text.partition(' ')[0]} is no statement")
        except DamagedProgram as error:
            raise _AfterLoading(_BAD_FILE, f"{name} is damaged: {error}") from None
        return listing, secret

    def save(self, *address: Argument) -> None:
        if not self._program.lines:
            raise _InItsLine(59, "there is no program to save")
        device = self._device(address)
        if self._program.secret:
            raise BasicError(38)
        try:
            data = encode_program(self._program.between())
        except NoToken as error:
            raise BasicError(_BAD_FILE, f"{error}; SAVE takes any program") from None
        device.save_binary_program(data)
        self._program.edited &= not device.keeps_programs
        nodes = (node for statement in self._program.lines.values() for node in statement.nodes())
        for word in sorted({n.name for n in nodes if isinstance(n, Function)} & set(INFERRED)):
            self._operator.explain(f"the token of {word} is a guess, which a real 4054 may refuse")

    def old(self, *address: Argument) -> Jump:
        device = self._device(address)
        try:
            listing, secret = self._fetch(device, lambda: None)
        except BasicError as error:
            if error.number != _BAD_FILE or isinstance(error, _AfterLoading):
                raise
            self._state.load([])
            raise _AfterLoading(_BAD_FILE, error.cause) from None
        self._state.load(listing.lines)
        self._program.secret = secret
        listing.whole()
        return Jump(0)

    def _replace_program(self, lines: Sequence[NumberedLine] = ()) -> None:
        """Variables and settings stay. Whatever pointed into the old lines goes with them."""
        state = self._state
        self._program.replace([])
        self._program.secret = self._program.edited = False
        state.stack.frames.clear()
        state.functions.clear()
        state.traps.clear()
        state.data_position, state.next_line = (0, 0), 0
        state.reserve(sum(size_in_bytes(statement) for _, statement in lines))
        self._program.replace(lines)

    def link(self, *arguments: Argument) -> Jump:
        address, (*_, line) = _address_and_lines(arguments)
        if not line:
            raise BasicError(_BAD_LINE, "line numbers start at 1")
        listing, secret = self._fetch(self._device(address), self._replace_program)
        self._replace_program(listing.lines)
        self._program.secret = secret
        listing.whole()
        if line not in self._program.lines:
            raise _AfterLoading(51, f"{listing.source} has no line {line}")
        return Jump(line)

    def append(self, *arguments: Argument) -> None:
        address, numbers = _address_and_lines(arguments)
        target, *step = numbers[-2:]
        if target not in self._program.lines:
            raise BasicError(15, f"BAPPEN needs a line {target} to replace")
        listing, secret = self._fetch(
            self._device(address), lambda: self._program.delete(target, target)
        )
        append(self._state, listing.lines, target, *step)
        self._program.secret |= secret
        listing.whole()


def routines(parts: Parts) -> Pack:
    """The pack's routines, by the names that CALL takes."""
    loader = _Loader(parts)
    return {"BSAVE": loader.save, "BOLD": loader.old, "BAPPEN": loader.append, "LINK": loader.link}
