"""The public API: a machine with no window, and the transcript of what it showed."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .cartridge.listing import ListingError, listing_lines, parse_listing, read_limited
from .cartridge.model import Cartridge
from .cartridge.mounting import mount
from .cartridge.text import to_ascii
from .devices.display_list import Page, Stroke
from .devices.operator import Operator
from .language.numbers import LARGEST
from .machine import Machine
from .runtime.errors import BasicError

Tape = str | Path | Cartridge | None

_MOST_RECORDED_STROKES, _MOST_COPIES = 10_000_000, 1000
# Controls that a terminal would obey are dropped, apart from these harmless ones.
_TRANSCRIBED: dict[int, str | None] = dict.fromkeys([*range(32), *range(127, 160)])
_TRANSCRIBED |= {ord(c): c for c in "\a\b\t\f"} | {ord(c): "\n" for c in "\r\n\x1f"}


def _save_picture(page: Page, path: str | Path) -> None:
    # Imported late, like all that a run with no picture can start without.
    from .devices.copies import save_picture

    save_picture(page, path)


class Recorder(Operator):
    """Keeps the transcript, or hands it to `write` as it comes."""

    def __init__(
        self,
        write: Callable[[str], object] | None = None,
        explain: Callable[[str], object] | None = None,
        keep_strokes: bool = True,
        copies: str | None = None,
    ) -> None:
        self._copy_folder = copies
        self._copies_made = 0
        self.text: list[str] = []
        self.explanations: list[str] = []
        self.erased_strokes: list[Stroke] = []
        self._write = write or self.text.append
        self._explain = explain or self.explanations.append
        self._keep_strokes = keep_strokes

    def show(self, text: str) -> None:
        self._write(text.translate(_TRANSCRIBED))

    def explain(self, text: str) -> None:
        self._explain(text)

    def erased(self, page: Page) -> None:
        if self._keep_strokes:
            self.erased_strokes += (item for item in page if isinstance(item, Stroke))
            if len(self.erased_strokes) > _MOST_RECORDED_STROKES:
                self._keep_strokes = False
                self.explain(
                    f"over {_MOST_RECORDED_STROKES} strokes: erased ones are no longer kept"
                )

    def copy(self, page: Page) -> None:
        if self._copy_folder is None:
            return
        if self._copies_made == _MOST_COPIES:
            raise BasicError(39, f"a run makes at most {_MOST_COPIES} copies")
        self._copies_made += 1
        names = (Path(self._copy_folder, f"copy-{n:04}.png") for n in count(self._copies_made))
        try:
            _save_picture(page, next(name for name in names if not name.exists()))
        except OSError as error:
            raise BasicError(69, f"{error.filename}: {error.strerror}") from None


class Session:
    """A 4051 at power-on.

    `tape` and `data_tape` are what `--tape` and `--data-tape` take. With no `data_tape`, the
    external drive holds a blank cartridge that lives in memory. A call that keeps the machine
    running for more than `timeout` seconds presses BREAK and raises `TimeoutError`.
    """

    def __init__(
        self,
        tape: Tape = "ges7",
        data_tape: Tape = None,
        *,
        memory: int | None = None,
        plotter: bool = False,
        timeout: float | None = None,
        optimise: bool = True,
        recorder: Recorder | None = None,
    ) -> None:
        self._recorder = recorder or Recorder()
        self._timeout = timeout
        self.machine = Machine(self._recorder, memory, plotter)
        self.machine.processor.optimise = optimise
        self.insert(tape)
        self.insert(Cartridge("blank") if data_tape is None else data_tape, external=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Close any open tape files."""
        self.machine.internal_drive.close()
        self.machine.external_drive.close()

    def insert(self, tape: Tape, *, external: bool = False) -> None:
        """Put a cartridge in a drive, or with None take it out."""
        cartridge = mount(tape, may_be_new=external) if isinstance(tape, str | Path) else tape
        (self.machine.external_drive if external else self.machine.internal_drive).insert(cartridge)

    def _doing(self, action: Callable[..., None], *arguments: object) -> str:
        start, late = len(self._recorder.text), threading.Event()

        def interrupt() -> None:
            late.set()
            self.machine.signal_break()

        timer = threading.Timer(self._timeout, interrupt) if self._timeout else None
        if timer:
            timer.start()
        try:
            action(*arguments)
        finally:
            if timer:
                timer.cancel()
                timer.join()
                self.machine.processor.break_presses = 0
        if late.is_set():
            raise TimeoutError(f"the program was still running after {self._timeout} seconds")
        return "".join(self._recorder.text[start:])

    def type(self, *lines: str) -> str:
        """Type each line and RETURN. Gives what the tube was sent meanwhile."""
        typed = [line for text in lines for line in re.split("\r\n?|\n", text.removesuffix("\n"))]
        return "".join(self._doing(self.machine.enter, line) for line in typed)

    def press_key(self, key: int) -> str:
        """Press user key 1 to 20."""
        return self._doing(self.machine.press_key, key)

    def press_break(self) -> str:
        return self._doing(self.machine.press_break)

    def point(self, x: float, y: float) -> None:
        """Hold the joystick at a point in GDU, for POINTER to read."""
        self.machine.tube.pointer = (float(x), float(y))

    def load(self, listing: str | Path) -> None:
        """Load a listing: a `Path` is read, a string is the text. Raises `ListingError`."""
        data = read_limited(listing) if isinstance(listing, Path) else listing
        lines, rejections = parse_listing(listing_lines(data))
        if rejections:
            raise ListingError(str(listing) if isinstance(listing, Path) else "listing", rejections)
        self.machine.load(lines)

    def run(self, file: int | None = None) -> str:
        """Run the program in memory, or a file of the internal tape, until it ends or waits."""
        if file is None:
            return self._doing(self.machine.command, "RUN")
        return self._doing(self.machine.auto_load, file)

    @property
    def waiting(self) -> bool:
        """Whether a statement is waiting for the keyboard."""
        return self.machine.waiting is not None

    @property
    def error(self) -> Exception | None:
        """The `BasicError`, `BasicSyntaxError` or `ListingError` that stopped the latest action."""
        return self.machine.error

    def __getitem__(self, name: str) -> float | str | NDArray[np.float64]:
        """A variable. An array comes as a copy, with NaN for elements never set."""
        variables, name = self.machine.state.variables, name.upper()
        if name in variables.arrays:
            return variables.arrays[name].cells.copy()
        if name not in variables.numbers and name not in variables.strings:
            raise KeyError(name)
        return variables.strings[name] if name[-1] == "$" else variables.numbers[name]

    def __setitem__(self, name: str, value: str | ArrayLike) -> None:
        variables, name = self.machine.state.variables, name.upper()
        if not re.fullmatch(r"[A-Z]\$" if isinstance(value, str) else "[A-Z][0-9]?", name):
            raise ValueError(f"{name} is not a variable that can hold this value")
        if isinstance(value, str):
            text = to_ascii(value)
            variables.delete(name)
            variables.dimension(name, max(len(text), 72))
            variables.set_string(name, text)
            return
        cells = np.array(value, dtype=np.float64, order="C")
        if cells.ndim > 2 or not cells.size or (np.abs(cells) > LARGEST).any():
            raise ValueError("a variable holds a number, a list or a matrix of finite numbers")
        if not cells.ndim and np.isnan(cells):
            raise ValueError("NaN cannot be given to a variable")
        variables.delete(name)
        variables.replace(name, cells if cells.ndim else float(cells))

    @property
    def transcript(self) -> str:
        """All that the tube was sent. Line ends are newlines and an erase is a form feed."""
        return "".join(self._recorder.text)

    @property
    def strokes(self) -> list[Stroke]:
        """Every stroke drawn, erased pages included, as (x0, y0, x1, y1) in tube points."""
        on_tube = (item for item in self.machine.tube.page if isinstance(item, Stroke))
        return [*self._recorder.erased_strokes, *on_tube]

    def picture(self) -> NDArray[np.uint8]:
        """The tube as an image: rows, columns, then red, green and blue."""
        from .devices.copies import pixels

        return pixels(self.machine.tube.page)

    def screenshot(self, path: str | Path) -> None:
        """Save the tube as PNG, or as SVG if the name ends in `.svg`."""
        _save_picture(self.machine.tube.page, path)
