"""The machine on a thread of its own, so that the window never waits for BASIC."""

import queue
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple, Unpack

import numpy as np
from numpy.typing import NDArray

from ..cartridge.base import CartridgeError
from ..cartridge.listing import ListingError
from ..devices.display_list import Item, Page
from ..devices.recorder import Recorder
from ..devices.tube import MOST_STORED
from ..machine import Equipment, Machine
from ..opening import CannotOpen, menu_is_loaded
from ..runtime.errors import BasicError
from .report import Report

_PAGES_KEPT, _MOST_MESSAGES = 100, 6
# How long after a program last asked for a key, or moved something, it is taken to be at it still.
_LISTENING_SECONDS, _MOVING_SECONDS = 0.5, 2.0


class Message(NamedTuple):
    """Something for the line under the tube."""

    text: str
    is_alarm: bool = False


def describe(error: BaseException) -> str:
    """An exception in words for the user."""
    if isinstance(error, CartridgeError | CannotOpen | ListingError | BasicError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else str(error)
    if isinstance(error, MemoryError):
        return "This computer has run out of memory."
    return f"Internal error: {error!r}"


class Worker(Recorder):
    """The machine's operator. It leaves what the window needs in plain attributes."""

    def __init__(
        self,
        keep_strokes: bool = False,
        copies: str | None = None,
        **equipment: Unpack[Equipment],
    ) -> None:
        super().__init__(keep_strokes=keep_strokes, copies=copies)
        self.machine = Machine(self, **equipment)
        # All that has been said since the user last asked for something.
        self.messages: tuple[Message, ...] = ()
        # Those that were on the screen when it was last drawn.
        self.messages_seen: tuple[Message, ...] = ()
        self.report = Report(partial(menu_is_loaded, self.machine))
        self.earlier_pages: deque[Page] = deque(maxlen=_PAGES_KEPT)
        self.erasures = self.bells = 0
        self.page_is_full = False
        # Write-through items with the time at which they go, and sounds still to be played.
        self.write_through: deque[tuple[Sequence[Item], float]] = deque(maxlen=256)
        self.sounds: deque[NDArray[np.float64]] = deque(maxlen=4096)
        self.silenced = False

        self._keys: queue.SimpleQueue[str] = queue.SimpleQueue()
        self._listens_until = 0.0
        # When something last moved, if that alone is why the machine keeps its real pace.
        self._moved_at: float | None = None
        self._turned = threading.Event()
        self._jobs: queue.Queue[Callable[[], object] | None] = queue.Queue()
        self._due = 0.0
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    @property
    def busy(self) -> bool:
        """Whether a job is running or waiting to run."""
        return bool(self._jobs.unfinished_tasks)

    def submit(self, job: Callable[[], object]) -> None:
        """Have the machine's thread do this, after the jobs that it already has."""
        self._jobs.put(job)

    def _serve(self) -> None:
        machine = self.machine
        while job := self._jobs.get():
            try:
                job()
                machine.press_late_key()
            except Exception as error:
                # The thread must outlive even a fault of ours, or the program in memory is lost.
                self.explain(describe(error))
            finally:
                self._listens_until = 0.0
                self.queued += self._pressed()
                self._resume_full_speed()
                self._jobs.task_done()

    def interrupt(self) -> None:
        """BREAK: forget what was typed ahead, and stop what is running."""
        with suppress(queue.Empty):
            while self._jobs.get_nowait():
                self._jobs.task_done()
        self.machine.forget_keys()
        self._pressed()
        self.silenced = True
        if self.busy:
            self.machine.signal_break()
            self._turned.set()
        else:
            self.submit(self.machine.press_break)

    def stop(self) -> bool:
        """End the thread. False if a long statement is still under way."""
        # Stopping a program prints a message, which may even turn the page.
        page, erased = self.machine.page.copy(), len(self.erased_strokes)
        self.interrupt()
        self._jobs.put(None)
        deadline = time.monotonic() + 5
        while self._thread.is_alive() and time.monotonic() < deadline:
            self._thread.join(0.05)
            self.machine.signal_break()
            self._turned.set()
        self.machine.page = page
        del self.erased_strokes[erased:]
        return not self._thread.is_alive()

    def turn_page(self) -> None:
        """PAGE: erase the tube, and let a program that has filled it go on."""
        if self.page_is_full:
            self._turned.set()
        else:
            self.machine.erase()

    def press_key(self, key: int) -> None:
        """Press a user key, whether or not a program is running."""
        if self.busy and self.machine.takes_keys:
            self.machine.signal_key(key)
        else:
            self.submit(lambda: self.machine.press_key(key))

    def tell(self, text: str) -> None:
        """Add a message to those under the tube."""
        self._add(Message(text))

    def _add(self, message: Message) -> None:
        if message.text and message not in self.messages:
            self.messages = (*self.messages, message)[-_MOST_MESSAGES:]

    def unseen_alarms(self) -> tuple[Message, ...]:
        """The errors and warnings that came while a dialog was open, or too lately to be drawn."""
        return tuple(m for m in self.messages if m.is_alarm and m not in self.messages_seen)

    def clear_messages(self) -> None:
        """Call this when the user asks for something new.

        An alarm stays until it has been seen, since a cartridge gives each of its warnings once.
        """
        self.messages, self.messages_seen = self.unseen_alarms(), ()

    def has_tablet(self) -> bool:
        """The mouse stands in for one."""
        return True

    def show(self, text: str) -> None:
        self.report.note_text()

    def explain(self, text: str) -> None:
        text = text.replace("use --model 4054", "press MODEL (Ctrl+B), or use --model 4054")
        # A message that starts with a file's name keeps its spelling.
        first_word = text.partition(" ")[0]
        text = text[0].upper() + text[1:] if first_word.isalpha() else text
        # All that the machine explains is an error or a warning, except where SAVE put a file.
        self._add(Message(text, is_alarm=not text.startswith("Saved as ")))

    def erased(self, page: Page) -> None:
        super().erased(page)
        self.erasures += 1
        self.report.note_erased(page)
        self._keep(page)

    def _keep(self, page: Page) -> None:
        if page:
            self.earlier_pages.append(page)
        while sum(map(len, list(self.earlier_pages))) > MOST_STORED:
            self.earlier_pages.popleft()

    def copy(self, page: Page) -> None:
        super().copy(page)
        self._keep(page.copy())
        self.tell("The program made a copy. Page Up shows it, and Ctrl+S saves it.")

    def bell(self) -> None:
        self.bells += 1
        self.spend(0.15)

    def page_full(self) -> None:
        self._turned.clear()
        if not self.machine.breaking:
            self.page_is_full = True
            self._turned.wait()
            self.page_is_full = False

    @property
    def interrupted(self) -> bool:
        return self.machine.breaking

    def clock(self) -> float:
        """The machine's own time: short waits are saved up, and short delays made good."""
        now = time.monotonic()
        return self._due if self._due > now - 0.05 else now

    def spend(self, seconds: float) -> None:
        if self._moved_at is not None:
            self._resume_full_speed()
        if self.machine.paced and threading.current_thread() is self._thread:
            self.pause(seconds)

    def pause(self, seconds: float) -> None:
        self._due = self.clock() + max(seconds, 0)
        while (left := self._due - time.monotonic()) > 0.005:
            if self.interrupted:
                self._due = 0.0
            else:
                time.sleep(min(left, 0.02))

    def glimpse(self, items: Sequence[Item], seconds: float) -> None:
        self.write_through.append((items, time.monotonic() + seconds))
        self.moving()

    def moving(self) -> None:
        if self._moved_at is not None or not self.machine.paced:
            self._moved_at, self.machine.paced = time.monotonic(), True

    @property
    def has_objects_on_show(self) -> bool:
        """Whether any refresh object is visible."""
        memory = self.machine.refresh_memory
        return bool(memory and memory.has_visible)

    def _resume_full_speed(self) -> None:
        """Go back to full speed once nothing moves any more."""
        if self._moved_at is None or time.monotonic() < self._moved_at + _MOVING_SECONDS:
            return
        if self.has_objects_on_show:
            self._moved_at = time.monotonic()
        else:
            self._moved_at, self.machine.paced = None, False

    def toggle_speed(self) -> bool:
        """Say whether the machine is now to keep its real pace all the time."""
        self.machine.paced = self._moved_at is not None or not self.machine.paced
        self._moved_at = None
        return self.machine.paced

    def sound(self, half_periods: Iterable[float]) -> None:
        flips = np.fromiter(half_periods, dtype=np.float64)
        self.sounds.append(flips)
        self.pause(float(flips.sum()))

    @property
    def listening(self) -> bool:
        """Whether a running program is asking for keys as they are pressed."""
        return time.monotonic() < self._listens_until

    def press(self, keys: str) -> None:
        """Give keys to a program that is `listening`."""
        self._keys.put(keys)

    def _pressed(self) -> str:
        keys = ""
        with suppress(queue.Empty):
            while True:
                keys += self._keys.get_nowait()
        return keys

    def typed(self, seconds: float) -> str:
        deadline = self.clock() + seconds
        self._listens_until = deadline + _LISTENING_SECONDS
        while self._keys.empty() and not self.interrupted and self.clock() < deadline:
            self.pause(min(deadline - self.clock(), 0.01) + 1e-9)
        return self._pressed()
