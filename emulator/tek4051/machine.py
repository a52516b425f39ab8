"""A 4050-series machine: processor, tube, keyboard and drives, wired together.

No call waits for the keyboard. Each returns when the machine is idle or wants input, so the
window and a headless run drive it in the same way.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import TypedDict

from .cartridge.base import Cartridge
from .cartridge.listing import ListingError
from .cartridge.mounting import mount
from .cartridge.notices import Notifier
from .devices import bus
from .devices.disk import Disk
from .devices.display_list import Cell, Item, Page
from .devices.drive import Drive
from .devices.external_drive import ExternalDrive
from .devices.key_script import NamedKey, Point, Step, UserKey
from .devices.large_tube import LargeTube
from .devices.operator import Operator
from .devices.plotter import Plotter
from .devices.printer import Printer
from .devices.refresh import PositionedObject, RefreshMemory
from .devices.tablet import Tablet
from .devices.tube import Tube
from .engine.processor import Processor
from .host.text import to_ascii
from .language.lister import list_line, visible
from .language.nodes import Statement
from .language.parser import BasicSyntaxError, parse_line
from .models import TEK_4051, Model
from .packs import standard_packs
from .packs.backpack import Backpack, Pack
from .runtime.errors import BasicError
from .runtime.program import NumberedLine, size_in_bytes
from .runtime.state import HALT, State, Wait
from .statements import handlers
from .statements.editing import release_data
from .statements.parts import Parts

USER_KEYS = 20

Tape = str | Path | Cartridge | None


class Equipment(TypedDict, total=False):
    """What a machine is built with. `Machine` and `Session` take each of these by name."""

    model: Model
    memory: int | None
    devices: Mapping[int, bus.Device]
    packs: Iterable[Pack]
    disk: str | Path | None
    drives: Mapping[int, Tape]
    printer: bool
    tablet: str | None


def mounted(tape: Tape, may_be_new: bool) -> Cartridge | None:
    """The cartridge that a name or path stands for. A cartridge or None is returned as it is."""
    return mount(tape, may_be_new) if isinstance(tape, str | Path) else tape


class Machine:
    """Its equipment is named as `Session` describes."""

    def __init__(
        self,
        operator: Operator,
        memory: int | None = None,
        *,
        model: Model = TEK_4051,
        devices: Mapping[int, bus.Device] | None = None,
        packs: Iterable[Pack] = (),
        disk: str | Path | None = None,
        drives: Mapping[int, Tape] | None = None,
        printer: bool = False,
        tablet: str | None = None,
    ) -> None:
        if not all(1 <= address < bus.KEYBOARD for address in [*(devices or ()), *(drives or ())]):
            raise ValueError(f"a device's address is from 1 to {bus.KEYBOARD - 1}")
        self.operator = operator
        self._memory, self._packs = memory, list(packs)
        # The drives share it, so that a cartridge in two of them is spoken of once.
        notifier = Notifier(operator.explain)
        self.internal_drive = Drive(needs_marking=True, notifier=notifier)
        self.external_drive = ExternalDrive(operator.explain, notifier=notifier)
        self._peripherals: dict[int, bus.Device] = {
            bus.INTERNAL_DRIVE: self.internal_drive,
            bus.EXTERNAL_DRIVE: self.external_drive,
            **(devices or {}),
        }
        self.disk = None if disk == "none" else Disk(Path(disk).absolute() if disk else None)
        self.printer = Printer() if printer else None
        if self.disk:
            self._peripherals[bus.DISK] = self.disk
        if self.printer:
            self._peripherals |= dict.fromkeys(bus.PRINTERS, self.printer)
        if tablet:
            self._peripherals[bus.TABLET] = Tablet(tablet)
        for address, tape in (drives or {}).items():
            if address in self._peripherals:
                raise ValueError(f"address {address} has another device")
            self._peripherals[address] = drive = ExternalDrive(operator.explain, address, notifier)
            drive.insert(mounted(tape, may_be_new=True))
        self._power_on(model)

    def _power_on(self, model: Model) -> None:
        operator, self.model = self.operator, model
        self.state = State(model, self._memory)
        self.tube = LargeTube(operator) if model.fineness > 1 else Tube(operator)
        self.tube.full_is_trapped = partial(self.state.signal, "FULL")
        self.devices = {bus.TUBE: self.tube, **self._peripherals}
        self.bus = bus.Bus(self.devices)
        parts = Parts(self.state, self.bus, self.tube, operator)
        backpack = Backpack([*standard_packs(parts), *self._packs])
        statements = handlers(parts) | {"call": backpack.call}
        self.processor = Processor(self.state, statements, self.tube, operator)
        self.processor.drive_operations = self.drive_operations
        # What stopped the latest action, if anything did.
        self.error: BasicError | BasicSyntaxError | ListingError | None = None

    def become(self, model: Model) -> None:
        """Switch on another model in this one's place, with the same cartridges and devices."""
        self.command("CLOSE")
        self.erase()
        paced = self.paced
        self.processor.close()
        self._power_on(model._replace(short_numbers=self.model.short_numbers))
        self.paced = paced

    @property
    def plotter(self) -> Plotter | None:
        """The plotter, if one is fitted."""
        device = self.devices.get(bus.PLOTTER)
        return device if isinstance(device, Plotter) else None

    def drive_operations(self) -> int:
        """How often the tape drives and the disk have been used."""
        drives = (each for each in self._peripherals.values() if isinstance(each, Drive | Disk))
        return sum(drive.operations for drive in drives)

    def close(self) -> None:
        """Close any open files, and free the code that was generated."""
        self.processor.close()
        self.bus.tell_all(lambda device: device.close())

    @property
    def waiting(self) -> str | None:
        """What a paused statement wants: "line", "key" or "interrupt"."""
        return self.state.wait.wants if self.state.wait else None

    @property
    def digitising(self) -> bool:
        """Whether the key that is awaited is the button of the plotter or the tablet."""
        return bool(self.state.wait and self.state.wait.digitising)

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        """Show any error as the 4051 does, and leave the tapes up to date."""
        self.error = None
        with self._showing_errors():
            yield
            # Keys that the program had switched off take effect once it has ended.
            while self.processor.user_keys and not self.state.wait:
                self.processor.run(self.processor.enter_key(self.processor.user_keys.popleft()))
            while (text := self._queued_line()) is not None:
                self._take(text)
        if not self.state.wait:
            self.tube.close_object()
        for device in self.devices.values():
            with self._showing_errors():
                device.flush()
        self.processor.break_presses = 0

    @contextmanager
    def _showing_errors(self) -> Iterator[None]:
        try:
            try:
                yield
            except RecursionError:
                raise BasicError(39, "a function calls itself") from None
            except MemoryError:
                raise BasicError(39, "this computer has run out of memory") from None
        except BasicError as error:
            self.state.wait, self.state.size_error = None, 0
            self.tube.close_object()
            self.processor.user_keys.clear()
            self.error, error.line = error, self.state.line
            self.state.next_line = self.state.line or self.state.next_line
            self.tube.show(f"\r{error.message}\r")
            self.operator.explain(
                f"Line {error.line}: {error.cause}" if error.line else error.cause
            )
        except ListingError as error:
            self.error = error
            self._show_rejected(error.rejections[0].text, error.rejections[0].column)
            self.operator.explain(str(error))

    def _show_rejected(self, text: str, column: int) -> None:
        self.tube.show(f"\r{' ' * min(column - 1, 56)}\x7f SYNTAX ERROR \r{visible(text)}\r")

    def enter(self, text: str, echo: bool = True) -> None:
        """Type a line and RETURN. POINTER takes its first character as the key pressed."""
        # What a program left in the keyboard's queue begins the line.
        text, self.operator.queued = self.operator.queued + to_ascii(text), ""
        with self._reporting():
            self._take(text, echo)

    def perform(self, step: Step) -> None:
        """Take one step of a key script."""
        match step:
            case UserKey(number):
                self.press_key(number)
            case Point(x, y, button):
                self.point_at(x, y, button)
            case NamedKey("BREAK"):
                self.press_break()
            case NamedKey():
                self.show("\f")
            case _:
                self.enter(step)

    def point_at(self, x: float, y: float, button: int = 1) -> None:
        """Move the joystick and the plotter's pen, and answer an INPUT that awaits a point."""
        self.pointer = (min(x, 130.0), min(y, 100.0))
        if self.plotter:
            self.plotter.move_by_hand(x, y)
        if self.digitising:
            with self._reporting():
                self._resume(f"{x:f},{y:f},{button}")

    def _take(self, text: str, echo: bool = True) -> None:
        wait = self.state.wait
        if wait and wait.wants == "key":
            self._resume(text[:1] or "\r")
            return
        if echo:
            self.tube.show(visible(text) + "\r")
        if wait and wait.wants == "line":
            self._resume(text)
        elif text.strip():
            self.state.wait = None
            self._obey(text)

    def _queued_line(self) -> str | None:
        """The next key or whole line of the keyboard's queue, if the machine can take one."""
        queued = self.operator.queued
        if self.waiting == "key" and queued:
            text, self.operator.queued = queued[0], queued[1:]
        elif self.waiting != "interrupt" and "\r" in queued:
            text, _, self.operator.queued = queued.partition("\r")
        else:
            return None
        return text

    def _resume(self, text: str) -> None:
        state = self.state
        assert state.wait and state.wait.rest
        try:
            state.wait.rest.send(text)
        except StopIteration:
            state.wait = None
        if not state.wait and state.line is not None:
            self.processor.run(state.line + 1)

    def _obey(self, text: str) -> None:
        state = self.state
        state.line = None
        try:
            number, statement = parse_line(text, self.model)
        except BasicSyntaxError as error:
            self.error = error
            self._show_rejected(text, error.column)
            self.operator.explain(f"Column {error.column}: {error.cause}")
            return
        if number is not None:
            self._edit(number, statement)
        elif statement:
            target = self.processor.lines.code(statement)()
            self.processor.raise_size_error()
            if statement.kind == "run":
                self.processor.run(target or 0)
            elif target is not None and target != HALT:
                state.next_line = target

    def _edit(self, number: int, statement: Statement | None) -> None:
        program = self.state.program
        if number == 0:
            raise BasicError(7)
        if program.secret:
            raise BasicError(38)
        if statement:
            self.state.reserve(size_in_bytes(statement))
            program.store(number, statement)
        else:
            program.delete(number, number)
        release_data(self.state, number, number)
        program.edited = True

    def _afresh(self, action: Callable[[], object]) -> None:
        # A key that the last program never took must not run between FIND and OLD.
        self.forget_keys()
        with self._reporting():
            self.state.wait = self.state.line = None
            action()

    def load(self, lines: list[NumberedLine]) -> None:
        """Replace the program, as OLD does."""
        self._afresh(lambda: self.state.load(lines))

    def command(self, *statements: str) -> None:
        """Obey statements without showing them, stopping at the first error."""
        for text in statements:
            self._afresh(partial(self._obey, text))
            if self.error:
                return

    def load_file(self, number: int) -> None:
        """Load a file of the internal tape, ASCII or binary."""
        self.command(f"FIND {number}")
        if not self.error:
            self.command('CALL "BOLD"' if self.internal_drive.holds_binary_program() else "OLD")

    def auto_load(self, number: int = 1) -> None:
        """Load a file of the internal tape and run it."""
        self.load_file(number)
        if not self.error:
            self.command("RUN")

    def step(self) -> None:
        """Run one line, as the STEP key does."""
        self._afresh(lambda: self.processor.run(self.state.next_line, single_step=True))

    def listing(self) -> str:
        """The program as text, with its control characters made visible."""
        return "".join(f"{visible(list_line(*line))}\n" for line in self.state.program.between())

    def line_text(self, number: int) -> str | None:
        """A line as LIST spells it, unless there is none or the program is SECRET."""
        program = self.state.program
        statement = None if program.secret else program.lines.get(number)
        return list_line(number, statement) if statement else None

    @property
    def line_numbers(self) -> list[int]:
        """The program's line numbers, in order."""
        return sorted(self.state.program.lines)

    @property
    def line(self) -> int | None:
        """The line being obeyed, or None for an immediate statement."""
        return self.state.line

    @property
    def unsaved(self) -> bool:
        """Whether the program has lines that were typed and never saved, and can be listed."""
        program = self.state.program
        return program.edited and bool(program.lines) and not program.secret

    def note_saved(self) -> None:
        """Record that the program has no unsaved changes."""
        self.state.program.edited = False

    @property
    def page(self) -> Page:
        """What is stored on the tube."""
        return self.tube.page

    @page.setter
    def page(self, page: Page) -> None:
        self.tube.page = page

    @property
    def beam(self) -> tuple[int, int]:
        """The beam's position, in tube points."""
        return self.tube.x, self.tube.y

    @property
    def cell(self) -> Cell:
        """The size of a character."""
        return self.tube.cell

    def lettered(self, x: int, y: int, text: str) -> Item:
        """Text as the tube would now draw it."""
        return self.tube.lettered(x, y, text)

    @property
    def refresh_memory(self) -> RefreshMemory | None:
        """Option 30's objects, or None on a machine that has no such option."""
        return self.tube.memory if isinstance(self.tube, LargeTube) else None

    def refreshed(self, now: float | None = None) -> list[PositionedObject]:
        """The refresh objects on show at this time of the operator's clock."""
        tube = self.tube
        return tube.memory.frame(now, tube.held_at) if isinstance(tube, LargeTube) else []

    def restore_tube(self) -> None:
        """Undo what the last program left: its font, size, dashes, brightness and objects."""
        self.tube.restore()

    @property
    def flashed(self) -> tuple[int, Item | None]:
        """A count of the characters shown without being stored, and the last of them."""
        return self.tube.flashed

    @property
    def pointer(self) -> tuple[float, float]:
        """Where the joystick is held, in GDU."""
        return self.tube.pointer

    @pointer.setter
    def pointer(self, point: tuple[float, float]) -> None:
        self.tube.pointer = point

    def show(self, text: str) -> None:
        """Put text on the tube without obeying it."""
        self.tube.show(text)

    def erase(self) -> None:
        """Erase the tube, as the PAGE key does."""
        self.tube.erase()

    @property
    def paced(self) -> bool:
        """Whether the operator is told how long the real machine takes over each line."""
        return self.processor.paced

    @paced.setter
    def paced(self, paced: bool) -> None:
        self.processor.paced = paced
        self.state.attention = True

    @property
    def takes_keys(self) -> bool:
        """Whether a user key would interrupt the running program."""
        return self.state.keys_enabled

    def press_late_key(self) -> None:
        """Obey a user key that was signalled just as the program paused."""
        if self.processor.user_keys and self.takes_keys:
            self.press_key(self.processor.user_keys.pop())

    def forget_keys(self) -> None:
        """Drop the user keys that were pressed and not yet served."""
        self.processor.user_keys.clear()

    @property
    def breaking(self) -> bool:
        """Whether BREAK has been pressed and not yet obeyed."""
        return self.processor.break_presses > 0

    def forget_break(self) -> None:
        """Drop a BREAK that was pressed and not yet served."""
        self.processor.break_presses = 0

    def signal_key(self, key: int) -> None:
        """Press a user key while a program runs. Safe from any thread."""
        self.processor.user_keys.append(key)
        self.state.attention = True

    def press_key(self, key: int) -> None:
        """Press a user key while the machine is idle or waiting."""
        if not 1 <= key <= USER_KEYS:
            raise ValueError(f"the user keys are numbered 1 to {USER_KEYS}")
        if 4 * key not in self.state.program.lines:
            return
        self.processor.user_keys.append(key)
        with self._reporting():
            # A key pressed while digitising is taken once the point has been given.
            if self.state.wait and self.state.keys_enabled and not self.digitising:
                self._cut_short(self.state.wait)

    def _cut_short(self, wait: Wait) -> None:
        """A user key ends a WAIT, and an INPUT too: a string is left empty, a number unset."""
        if wait.rest:
            if wait.wants == "line":
                self.tube.show("\r")
            with suppress(StopIteration):
                wait.rest.send("")
        self.state.wait = None
        if self.state.line is not None:
            self.processor.run(self.state.line + 1)

    def signal_break(self) -> None:
        """Press BREAK while a program runs. Safe from any thread."""
        self.operator.queued = ""
        self.processor.break_presses += 1
        self.state.attention = True

    def press_break(self) -> None:
        """Press BREAK while the machine waits."""
        state = self.state
        with self._reporting():
            if self.waiting == "interrupt" and state.line is not None:
                state.wait = None
                self.processor.break_presses = 1
                self.processor.run(state.line + 1)
            elif self.waiting:
                self.processor.abort(state.line)
