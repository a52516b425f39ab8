"""Statements that show, load or change the program."""

from collections.abc import Callable
from typing import NamedTuple

from ..cartridge.listing import ListingError
from ..cartridge.parse_cache import parse_program
from ..devices import bus as addresses
from ..devices.bus import INTERNAL_DRIVE, TUBE, Address
from ..devices.disk import reset_disk
from ..language.lister import list_line, visible
from ..language.nodes import LAST_LINE
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from ..runtime.program import NumberedLine, size_in_bytes
from ..runtime.state import HALT, State
from .parts import Handlers, Parts


class Fetched(NamedTuple):
    """A program from a tape or the disk. Its good lines are loaded even if some were rejected."""

    lines: list[NumberedLine]
    secret: bool
    rejected: ListingError | None


def release_data(state: State, first: int, last: int) -> None:
    """These lines are going. If READ was in one of them, it starts again from the first DATA."""
    if first <= state.data_position[0] <= last:
        state.data_position = (0, 0)


def append(state: State, lines: list[NumberedLine], target: int, step: int | None = None) -> None:
    """Insert lines in place of line `target`, as APPEND does, even while the program runs."""
    state.reserve(sum(size_in_bytes(statement) for _, statement in lines))
    release_data(state, target, target)
    state.follow(state.program.append(target, step, lines))


class Editing:
    """The editing statements. Each `do_` method obeys the statement of its name."""

    def __init__(self, parts: Parts) -> None:
        self._state, self._bus, self._operator = parts.state, parts.bus, parts.operator
        self._program = parts.state.program

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        return {
            "list": self.do_list,
            "save": self.do_save,
            "secret": self.do_secret,
            "old": self.do_old,
            "append": self.do_append,
            "renumber": self.do_renumber,
            "delete_lines": self.do_delete_lines,
            "delete_all": self.do_delete_all,
        }

    def program_text(self, span: tuple[int, ...]) -> list[str]:
        """The lines for LIST or SAVE. A SECRET program is error 38."""
        if self._program.secret:
            raise BasicError(38)
        lines = self._program.between(span[0], span[-1]) if span else self._program.between()
        return [list_line(number, statement) for number, statement in lines]

    def do_list(self, address: Address | None, *span: int) -> None:
        device, secondary = self._bus.reach(address, TUBE, addresses.LIST)
        ending = self._bus.status.line_ending
        device.send(
            secondary, "".join(visible(line) + ending for line in self.program_text(span)) + ending
        )

    def do_save(self, address: Address | None, *span: int) -> None:
        device, secondary = self._bus.reach(address, INTERNAL_DRIVE, addresses.SAVE)
        device.send(secondary, "".join(line + "\r" for line in self.program_text(span)) + "\r")
        if device.keeps_programs and not span:
            self._program.edited = False

    def do_secret(self, address: Address | None) -> None:
        if address:
            device, secondary = self._bus.reach(address, INTERNAL_DRIVE, addresses.SECRET)
            device.send(secondary, "\r")
            return
        for device in self._bus.devices.values():
            device.keep_next_secret()

    def _fetch(self, address: Address | None) -> Fetched:
        device, _ = self._bus.reach(address, INTERNAL_DRIVE, addresses.OLD)
        name, text, secret = device.program()
        lines, rejections = parse_program(name, text, self._state.model, self._operator.explain)
        if not lines:
            raise BasicError(59, f"{name} holds no program")
        return Fetched(lines, secret, ListingError(name, rejections) if rejections else None)

    def do_old(self, address: Address | None) -> int:
        return self.load(self._fetch(address))

    def load(self, program: Fetched) -> int:
        """Finish an OLD. The good lines are kept before any bad one is reported."""
        lines, secret, rejected = program
        self._state.load(lines)
        self._program.secret = secret
        if rejected:
            raise rejected
        return 0

    def do_append(self, address: Address | None, target: int, step: float | None = None) -> None:
        self.insert(lambda: self._fetch(address), target, step)

    def insert(self, fetch: Callable[[], Fetched], target: int, step: float | None = None) -> None:
        """Finish an APPEND. The file is read only once the target line is known to exist."""
        if target not in self._program.lines:
            raise BasicError(15, f"APPEND needs a line {target} to replace")
        lines, secret, rejected = fetch()
        append(self._state, lines, target, None if step is None else whole(step))
        self._program.secret |= secret
        if rejected:
            raise rejected

    def do_renumber(self, start: float = 100.0, step: float = 10.0, first: int = 100) -> None:
        self._state.follow(self._program.renumber(whole(start), whole(step), first))

    def do_delete_lines(self, *span: int) -> None:
        release_data(self._state, span[0], span[-1])
        self._program.delete(span[0], min(span[-1], LAST_LINE))

    def do_delete_all(self) -> int:
        self._state.load([])
        reset_disk(self._bus)
        return HALT
