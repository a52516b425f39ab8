"""The machine on a thread of its own, so that the window never waits for BASIC."""

import queue
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Unpack

import numpy as np
from numpy.typing import NDArray

from ..cartridge.base import CartridgeError
from ..cartridge.listing import ListingError
from ..devices.display_list import Item, Page
from ..devices.recorder import Recorder
from ..devices.tube import MOST_STORED
from ..machine import Equipment, Machine
from ..runtime.errors import BasicError
from ..tables import TableError

_PAGES_KEPT = 100
# How long after a program last asked for a key, or moved something, it is taken to be at it still.
_LISTENING_SECONDS, _MOVING_SECONDS = 0.5, 2.0


class Worker(Recorder):
    """Hears the machine on its thread, and leaves what the window needs in plain attributes."""

    def __init__(
        self,
        keep_strokes: bool = False,
        copies: str | None = None,
        **equipment: Unpack[Equipment],
    ) -> None:
        super().__init__(keep_strokes=keep_strokes, copies=copies)
        self.machine = Machine(self, **equipment)
        self.hint = ""
        self.hint_is_error = False
        self.earlier_pages: deque[Page] = deque(maxlen=_PAGES_KEPT)
        self.erasures = self.bells = 0
        self.page_is_full = False
        # Write-through items with the time at which they go, and sounds still to be played.
        self.glimpses: deque[tuple[Sequence[Item], float]] = deque(maxlen=256)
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
        return bool(self._jobs.unfinished_tasks)

    def submit(self, job: Callable[[], object]) -> None:
        self._jobs.put(job)

    def _serve(self) -> None:
        machine = self.machine
        while job := self._jobs.get():
            try:
                job()
                machine.press_late_key()
            except (CartridgeError, TableError, ListingError, BasicError) as error:
                self.explain(str(error))
            except OSError as error:
                self.explain(f"{error.filename}: {error.strerror}")
            except Exception as error:
                # The thread must outlive a fault of ours, or the program in memory is lost.
                self.explain(f"Internal error: {error!r}")
            finally:
                self._listens_until = 0.0
                self.queued += self._pressed()
                self._ease_off()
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
        if self.page_is_full:
            self._turned.set()
        else:
            self.machine.erase()

    def press_key(self, key: int) -> None:
        if self.busy and self.machine.takes_keys:
            self.machine.signal_key(key)
        else:
            self.submit(lambda: self.machine.press_key(key))

    def tell(self, text: str) -> None:
        self.hint, self.hint_is_error = text, False

    def show(self, text: str) -> None:
        pass

    def explain(self, text: str) -> None:
        text = text.replace("use --model 4054", "press MODEL (Ctrl+B), or use --model 4054")
        self.hint, self.hint_is_error = text, True

    def erased(self, page: Page) -> None:
        super().erased(page)
        self.erasures += 1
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
            self._ease_off()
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
        self.glimpses.append((items, time.monotonic() + seconds))
        self.moving()

    def moving(self) -> None:
        if self._moved_at is not None or not self.machine.paced:
            self._moved_at, self.machine.paced = time.monotonic(), True

    @property
    def has_objects_on_show(self) -> bool:
        memory = self.machine.refresh_memory
        return bool(memory and memory.has_visible)

    def _ease_off(self) -> None:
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
