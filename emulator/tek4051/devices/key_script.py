"""A key script: lines to type, among them lines such as <KEY 3> that work a key instead."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from threading import Thread
from typing import NamedTuple, Self

_NUMBER = r"(\d+\.?\d*)"
_KEY = re.compile(r"<KEY ([1-9]|1\d|20)(?: AFTER (\d{1,12}))?>", re.ASCII)
_POINT = re.compile(rf"<POINT {_NUMBER}, ?{_NUMBER}(?:, ?(\d))?>", re.ASCII)


@dataclass(eq=False)
class UserKey:
    """`after` is a number of lines to let run first, or None to wait until the program spins."""

    number: int
    after: int | None


class Point(NamedTuple):
    """`<POINT x,y,button>`: a position in GDU for the joystick, plotter or tablet."""

    x: float
    y: float
    button: int


class NamedKey(NamedTuple):
    """BREAK or PAGE."""

    name: str


# A string is a line to type.
Step = str | UserKey | Point | NamedKey


def step_of(line: str) -> Step:
    """What one line of a script does. A line that names no key is text to type."""
    text = line.strip().upper()
    if key := _KEY.fullmatch(text):
        return UserKey(int(key[1]), None if key[2] is None else int(key[2]))
    if point := _POINT.fullmatch(text):
        return Point(float(point[1]), float(point[2]), int(point[3] or 1))
    return NamedKey(text[1:-1]) if text in ("<BREAK>", "<PAGE>") else line


class KeyScript:
    """An iterator of steps, which a running program can look ahead in.

    Lines that come from a pipe or a terminal may not have been written yet. For those, `patience`
    is how many seconds to wait for the next before the program is let run on.
    """

    def __init__(self, lines: Iterable[str], patience: float | None = None) -> None:
        self._steps = map(step_of, lines)
        self._patience = patience
        # Empty, or the next step alone. None stands for the end of the script.
        self._ahead: list[Step | None] = []
        self._arriving: SimpleQueue[Step | Exception | None] | None = None

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Step:
        if (step := self.peek()) is None:
            raise StopIteration
        self._ahead.clear()
        return step

    def peek(self) -> Step | None:
        """The next step, however long it takes to come."""
        while self._arriving:
            # In short waits, since on Windows a signal cannot interrupt a long one.
            self._collect(0.1)
        if not self._ahead:
            self._ahead.append(next(self._steps, None))
        return self._ahead[0]

    def next_key(self, on_arrival: Callable[[], object]) -> UserKey | None:
        """The next step, if it is a user key. One that comes late calls `on_arrival`."""
        if self._arriving:
            self._collect(0)
        elif not self._ahead and self._patience is not None:
            self._arriving = SimpleQueue()
            Thread(target=self._read, args=(self._arriving, on_arrival), daemon=True).start()
            self._collect(self._patience)
        step = None if self._arriving else self.peek()
        return step if isinstance(step, UserKey) else None

    def _read(
        self, arriving: "SimpleQueue[Step | Exception | None]", on_arrival: Callable[[], object]
    ) -> None:
        try:
            arriving.put(next(self._steps, None))
        except Exception as error:
            arriving.put(error)
        on_arrival()

    def _collect(self, seconds: float) -> None:
        assert self._arriving
        with suppress(Empty):
            step = self._arriving.get(timeout=seconds)
            self._arriving = None
            if isinstance(step, Exception):
                raise step
            self._ahead.append(step)
