"""The 4051: processor, tube, keyboard and drives, wired together.

No call waits for the keyboard. Each returns when the machine is idle or wants input, so the
window and a headless run drive it in the same way.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from .cartridge.listing import ListingError
from .cartridge.text import to_ascii
from .devices import bus
from .devices.drive import Drive
from .devices.operator import Operator
from .devices.plotter import Plotter
from .devices.tube import Tube
from .language.lister import list_line, visible
from .language.nodes import Statement
from .language.parser import BasicSyntaxError, parse_line
from .processor import Processor
from .runtime.errors import BasicError
from .runtime.program import NumberedLine, size_in_bytes
from .runtime.state import HALT, State, Wait
from .statements import handlers

USER_KEYS = 20


class Machine:
    def __init__(
        self, operator: Operator, memory: int | None = None, plotter: bool = False
    ) -> None:
        self.operator = operator
        self.state = State(memory)
        self.tube = Tube(operator)
        self.internal_drive = Drive(needs_marking=True)
        self.external_drive = Drive(needs_marking=False)
        self.plotter = Plotter() if plotter else None
        devices: dict[int, bus.Device] = {
            bus.TUBE: self.tube,
            bus.INTERNAL_DRIVE: self.internal_drive,
            bus.EXTERNAL_DRIVE: self.external_drive,
        }
        if self.plotter:
            devices[bus.PLOTTER] = self.plotter
        statements = handlers(self.state, bus.Bus(devices), self.tube, operator)
        self.processor = Processor(self.state, statements, self.tube, operator)
        # What stopped the latest action, if anything did.
        self.error: BasicError | BasicSyntaxError | ListingError | None = None

    @property
    def waiting(self) -> str | None:
        """What a paused statement wants: "line", "key" or "interrupt"."""
        return self.state.wait.wants if self.state.wait else None

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        """Show any error as the 4051 does, and leave the tapes up to date."""
        self.error = None
        with self._showing_errors():
            yield
            # Keys that the program had switched off take effect once it has ended.
            while self.processor.user_keys and not self.state.wait:
                self.processor.run(self.processor.enter_key(self.processor.user_keys.popleft()))
        for drive in self.internal_drive, self.external_drive:
            with self._showing_errors():
                drive.flush()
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
        text = to_ascii(text)
        with self._reporting():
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
            number, statement = parse_line(text)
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
        program.edited = True

    def _afresh(self, action: Callable[[], object]) -> None:
        with self._reporting():
            self.state.wait = self.state.line = None
            action()

    def load(self, lines: list[NumberedLine]) -> None:
        self._afresh(lambda: self.state.load(lines))

    def command(self, *statements: str) -> None:
        """Obey statements without showing them, stopping at the first error."""
        for text in statements:
            self._afresh(partial(self._obey, text))
            if self.error:
                return

    def auto_load(self, number: int = 1) -> None:
        """Load a file of the internal tape and run it."""
        self.command(f"FIND {number}", "OLD", "RUN")

    def step(self) -> None:
        self._afresh(lambda: self.processor.run(self.state.next_line, single_step=True))

    def listing(self) -> str:
        return "".join(f"{visible(list_line(*line))}\n" for line in self.state.program.between())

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
            if self.state.wait and self.state.keys_enabled:
                self._cut_short(self.state.wait)

    def _cut_short(self, wait: Wait) -> None:
        """A user key ends a WAIT, and an INPUT too: a string is left empty, a number unset."""
        if wait.rest:
            self.tube.show("\r" * (wait.wants == "line"))
            with suppress(StopIteration):
                wait.rest.send("")
        self.state.wait = None
        if self.state.line is not None:
            self.processor.run(self.state.line + 1)

    def signal_break(self) -> None:
        """Press BREAK while a program runs. Safe from any thread."""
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
