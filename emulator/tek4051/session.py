"""The public API: a machine with no window, and the transcript of what it showed."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Self

from .cartridge.base import Cartridge
from .cartridge.listing import listing_from, read_listing
from .cartridge.mounting import companion
from .devices import bus
from .devices.display_list import Stroke
from .devices.key_script import KeyScript
from .devices.plotter import Plotter
from .devices.recorder import Recorder, save_page
from .host.text import to_ascii
from .language.numbers import LARGEST
from .machine import Machine, Tape, mounted
from .models import Model, model_named
from .packs.backpack import Pack
from .runtime.cells import np

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

__all__ = ["Recorder", "Session"]

ARITHMETICS = ("double", "4051")
_MOST_SHOWN = 20_000


def with_arithmetic(model: Model, arithmetic: str | int | None) -> Model:
    """The model with the arithmetic that `--arithmetic` names."""
    if arithmetic is None:
        return model
    if str(arithmetic) not in ARITHMETICS:
        raise ValueError(f"arithmetic is {' or '.join(map(repr, ARITHMETICS))}, not {arithmetic!r}")
    return model._replace(short_numbers=str(arithmetic) == "4051")


def _split(texts: Iterable[str]) -> list[str]:
    return [line for text in texts for line in re.split("\r\n?|\n", text.removesuffix("\n"))]


class Session:
    """A 4051 at power-on.

    `tape` and `data_tape` are what `--tape` and `--data-tape` take. With no `data_tape`, the
    external drive holds the same Flash Drive as the internal one, or else a blank cartridge that
    lives in memory. `drives` puts more tapes on the bus, by address.

    `disk` is the folder that stands for the 4907 disk, or "none". Without it, the disk is a blank
    one that is thrown away at the end. `plotter` and `printer` attach those devices, and `tablet`
    attaches the tablet in its "point" or "stream" mode.

    `devices` go on the bus by address, and each of `packs` maps the names that CALL takes to
    functions. A call that keeps the machine running for more than `timeout` seconds presses BREAK
    and raises `TimeoutError`.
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
        model: Model | str | int = "4051",
        arithmetic: str | int | None = None,
        devices: Mapping[int, bus.Device] | None = None,
        packs: Iterable[Pack] = (),
        disk: str | Path | None = None,
        drives: Mapping[int, Tape] | None = None,
        printer: bool = False,
        tablet: str | None = None,
    ) -> None:
        self._recorder = recorder or Recorder()
        self._timeout = timeout
        model = with_arithmetic(model_named(model), arithmetic)
        fitted: dict[int, bus.Device] = {bus.PLOTTER: Plotter()} if plotter else {}
        fitted.update(devices or {})
        self.machine = Machine(
            self._recorder,
            memory,
            model=model,
            devices=fitted,
            packs=packs,
            disk=disk,
            drives=drives,
            printer=printer,
            tablet=tablet,
        )
        self.machine.processor.optimise = optimise and not model.short_numbers
        self.insert(tape)
        if data_tape is None:
            data_tape = companion(self.machine.internal_drive.cartridge) or Cartridge("blank")
        self.insert(data_tape, external=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Close any open files on the tapes and the disk."""
        self.machine.close()

    def insert(self, tape: Tape, *, external: bool = False) -> None:
        """Put a cartridge in a drive, or with None take it out."""
        cartridge = mounted(tape, may_be_new=external)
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
                self.machine.forget_break()
        if late.is_set():
            raise TimeoutError(f"the program was still running after {self._timeout} seconds")
        return "".join(self._recorder.text[start:])

    def type(self, *lines: str) -> str:
        """Type each line and RETURN. Gives what the tube was sent meanwhile."""
        return "".join(self._doing(self.machine.enter, line) for line in _split(lines))

    def play(self, *lines: str) -> str:
        """Play a key script, which can hold lines such as <KEY 3>. Gives what was printed."""
        self._recorder.script = script = KeyScript(_split(lines))
        try:
            return "".join(self._doing(self.machine.perform, step) for step in script)
        finally:
            self._recorder.script = None

    def press_key(self, key: int) -> str:
        """Press user key 1 to 20."""
        return self._doing(self.machine.press_key, key)

    def press_break(self) -> str:
        """Press BREAK, and return what was printed."""
        return self._doing(self.machine.press_break)

    def point(self, x: float, y: float) -> None:
        """Hold the joystick at a point in GDU. A plotter or tablet that awaits a point takes it."""
        self._doing(self.machine.point_at, float(x), float(y))

    def load(self, listing: str | Path) -> None:
        """Load a listing: a `Path` is read, a string is the text. Raises `ListingError`."""
        model, tell = self.machine.model, self._recorder.explain
        if isinstance(listing, Path):
            self.machine.load(read_listing(listing, model, tell).whole())
        else:
            self.machine.load(listing_from(listing, "listing", model, tell).whole())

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
    def explanations(self) -> list[str]:
        """What the command line would have written to standard error, such as an error's cause."""
        return list(self._recorder.explanations)

    @property
    def printout(self) -> str:
        """All that the printer was sent."""
        return self.machine.printer.text if self.machine.printer else ""

    @property
    def strokes(self) -> list[Stroke]:
        """Every stroke drawn, erased pages included, as (x0, y0, x1, y1) in tube points."""
        on_tube = (item for item in self.machine.page if isinstance(item, Stroke))
        return [*self._recorder.erased_strokes, *on_tube]

    def picture(self) -> NDArray[np.uint8]:
        """The tube as an image: rows, columns, then red, green and blue."""
        from .devices.hard_copy import pixels

        return pixels(self.machine.page)

    def screenshot(self, path: str | Path) -> None:
        """Save the tube as PNG, or as SVG if the name ends in `.svg`."""
        save_page(self.machine.page, path)

    def _repr_html_(self) -> str:
        """In Jupyter: the tube, with the end of the transcript folded away under it."""
        import base64
        import html

        from .devices.hard_copy import png

        image = base64.b64encode(png(self.machine.page)).decode()
        text = html.escape(self.transcript[-_MOST_SHOWN:].replace("\f", "\n"))
        return (
            f'<img alt="The tube" width="700" src="data:image/png;base64,{image}">'
            f"<details><summary>Transcript</summary><pre>{text}</pre></details>"
        )
