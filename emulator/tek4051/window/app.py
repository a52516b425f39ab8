"""The window's loop: events in, a frame out when something has changed."""

import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pygame

from ..cartridge.base import CartridgeError
from ..runtime.graphics import HEIGHT, WIDTH
from . import pad, panel
from .canvas import Canvas
from .controls import Controls
from .display import Display
from .keys import ONCE_A_PRESS, action_for
from .phosphor import Phosphor
from .screen import Screen
from .sheets import TapeChooser, draw_help
from .shelf import Shelf, kind_of
from .speaker import Speaker, square_wave
from .worker import Worker

_FRAME_SECONDS, _IDLE_SECONDS, _GLINT_SECONDS = 1 / 60, 1 / 30, 0.15
_PAD_ACTIONS = {"left", "right", "older", "newer"}
_PAD_CHARACTERS = {f"type {character}" for character in "1234 "}


class App:
    def __init__(self, worker: Worker, copies: str | None = None) -> None:
        self.display = Display()
        self.worker = worker
        self.shelf = Shelf(worker, copies)
        self.controls = Controls(worker, self.shelf)
        self.running = True
        self.frames = 0
        self.helping = False
        self.chooser: TapeChooser | None = None
        self._machine = worker.machine
        self._shifted = False
        # When each thing that shows only for a moment last happened, and its count then.
        self._glints: dict[str, tuple[float, int]] = {}
        self._speaker, self._bells = Speaker(), worker.bells
        self._pad = pad.Pad(worker.machine.external_drive)
        # The key that is down, if it was the last to be pressed.
        self._held: int | None = None
        self._typed_at = time.monotonic()
        self._actions: dict[str, Callable[[], object]] = {
            **self.controls.actions,
            "help": partial(setattr, self, "helping", True),
            "quit": partial(setattr, self, "running", False),
            "shift": lambda: setattr(self, "_shifted", not self._shifted),
            "tapes": self._open_chooser,
            "full_screen": self.display.toggle_full_screen,
            "paste": lambda: self.controls.paste(self.display.clipboard()),
        }
        self._lay_out()

    def _lay_out(self) -> None:
        self.canvas = Canvas(self.display.surface)
        area = self.canvas.rect(panel.TUBE_BOX).clip(self.display.surface.get_rect())
        self.tube_surface = self.display.surface.subsurface(area)
        self._screen = Screen(self.tube_surface, self.worker, self.controls)
        self._panel_shown: panel.PanelState | None = None
        self._hint_lines: list[str] = []
        self._stale = True
        panel.draw_cabinet(self.canvas)

    @property
    def phosphor(self) -> Phosphor:
        return self._screen.phosphor

    def run(self) -> None:
        # Each pygame call gives the BASIC thread a turn; short turns keep frames on time.
        previous = sys.getswitchinterval()
        sys.setswitchinterval(0.0003)
        try:
            due = time.monotonic()
            while self.running:
                lively = self.tick() or self.worker.busy or time.monotonic() < self._typed_at + 1
                lively = lively or self.worker.has_objects_on_show
                now = time.monotonic()
                due = max(due + (_FRAME_SECONDS if lively else _IDLE_SECONDS), now - _FRAME_SECONDS)
                time.sleep(max(due - now, 0))
        finally:
            sys.setswitchinterval(previous)

    def tick(self) -> bool:
        """Handle the events that have come, and draw a frame if one is needed."""
        self._pad.look()
        for event in pygame.event.get():
            self._pad.notice(event)
            try:
                self._handle(event)
            except CartridgeError as error:
                self.worker.explain(str(error))
            except OSError as error:
                self.worker.explain(f"{error.filename}: {error.strerror}")
        self._pad.report()
        self.controls.pass_keys_on()
        self._sound()
        return self._draw()

    def _sound(self) -> None:
        worker = self.worker
        if self._bells != worker.bells:
            self._bells = worker.bells
            self._speaker.ring()
        sounds = [worker.sounds.popleft() for _ in range(len(worker.sounds))]
        if worker.silenced:
            worker.silenced = False
            self._speaker.hush()
        else:
            self._speaker.play([square_wave(sound) for sound in sounds])

    def _handle(self, event: pygame.event.Event) -> None:
        if event.type in (pygame.QUIT, pygame.WINDOWCLOSE):
            self.running = False
        elif event.type in (pygame.WINDOWSIZECHANGED, pygame.WINDOWEXPOSED):
            self._stale = True
            if self.display.resized():
                self._lay_out()
        elif event.type == pygame.TEXTINPUT:
            self._act(f"type {event.text}")
        elif event.type == pygame.KEYDOWN:
            repeated, self._held = event.key == self._held, event.key
            if (action := action_for(event)) and not (repeated and action in ONCE_A_PRESS):
                self._act(action)
        elif event.type == pygame.KEYUP and event.key == self._held:
            self._held = None
        elif event.type == pygame.MOUSEMOTION:
            self._point(self.display.pixel(event.pos))
        elif event.type == pygame.MOUSEBUTTONDOWN and event.button == pygame.BUTTON_LEFT:
            self._click(self.display.pixel(event.pos))
        elif event.type == pygame.MOUSEWHEEL and self.chooser:
            self.chooser.move(-3 * event.y)
            self._stale = True
        elif event.type == pygame.DROPFILE:
            self._drop(Path(event.file))
        elif event.type == pygame.DROPTEXT:
            self.controls.paste(event.text)

    @property
    def _playing(self) -> bool:
        """Whether a running program is reading the gamepad."""
        covered = self.helping or self.chooser or self.worker.page_is_full
        return self._pad.in_use and self.worker.busy and not covered

    def _act(self, action: str) -> None:
        is_button = action in _PAD_CHARACTERS and not self.worker.listening
        if self._playing and (action in _PAD_ACTIONS or is_button):
            return
        self._typed_at, self._stale = time.monotonic(), True
        self._glints[action] = (self._typed_at, 0)
        name, _, argument = action.partition(" ")
        if name in ("quit", "full_screen") or not (self.helping or self.chooser):
            if name == "type":
                self.controls.type(argument)
            elif name == "key":
                self.worker.press_key(int(argument))
                self._shifted = False
            else:
                self._actions[name]()
        elif self.chooser:
            self._steer(self.chooser, name)
        else:
            self.helping = False

    def _open_chooser(self) -> None:
        drives = {
            "in the data drive": self._machine.external_drive,
            "in the drive": self._machine.internal_drive,
        }
        places = {d.cartridge.name: place for place, d in drives.items() if d.cartridge}
        self.chooser = TapeChooser(self.shelf.cartridges(), places)

    def _steer(self, chooser: TapeChooser, action: str) -> None:
        if action in ("left", "right"):
            chooser.choose(1 if action == "right" else -1)
        elif rows := {"older": -1, "newer": 1, "earlier": -26, "later": 26}.get(action):
            chooser.move(rows)
        elif action in ("enter", "break", "tapes"):
            self.chooser = None
            if action == "enter":
                self.controls.run_file(chooser.program, chooser.cartridge)

    def _point(self, pixel: tuple[float, float]) -> bool:
        left, top = self.tube_surface.get_abs_offset()
        x, y = self.phosphor.painter.gdu((pixel[0] - left, pixel[1] - top))
        on_tube = self.canvas.rect(panel.TUBE_BOX).collidepoint(pixel)
        if on_tube:
            self._machine.pointer = (min(max(x, 0), WIDTH), min(max(y, 0), HEIGHT))
        return bool(on_tube)

    def _click(self, pixel: tuple[float, float]) -> None:
        self._stale = True
        shifted = self._shifted or bool(pygame.key.get_mods() & pygame.KMOD_SHIFT)
        if action := panel.key_at(self.canvas, pixel, shifted):
            self._act(action)
        elif self.chooser:
            if self.chooser.click(self.canvas, pixel):
                self._act("enter")
        elif self.helping:
            self.helping = False
        elif self._point(pixel) and (self.controls.pointing or self.worker.listening):
            self.controls.type(" ")

    def _drop(self, path: Path) -> None:
        self.helping, self.chooser, self._stale = False, None, True
        kind = kind_of(path)
        if kind == "table":
            self.worker.submit(partial(self.shelf.store_table, path))
        else:
            job = self.shelf.insert_dropped if kind == "tape" else self.shelf.load_listing
            self.controls.instead(partial(job, path))

    def _lately(self, name: str, count: int) -> bool:
        """Whether a counter has moved within the last moment."""
        now = time.monotonic()
        when, seen = self._glints.setdefault(name, (0.0, count))
        if seen != count:
            self._glints[name] = (when, seen) = (now, count)
        return now - when < _GLINT_SECONDS

    def _hint(self) -> tuple[str, bool]:
        if self.controls.recalled:
            return (
                f"Earlier page, {self.controls.recalled[0]} back. Page Down or Esc returns.",
                False,
            )
        if self.worker.page_is_full:
            return (
                "The screen is full, and cannot scroll. Press PAGE (Ctrl+P) or Return to go on.",
                True,
            )
        if self.controls.pointing:
            return "Point with the mouse, then press a key or click.", False
        if self._playing:
            return pad.ADVICE, False
        if self._machine.waiting == "interrupt" and not self.worker.hint:
            return "The program is waiting for a user key (F1 to F10).", False
        text = self.worker.hint or "F12 shows the keys."
        return text[0].upper() + text[1:] if " " in text[:12] else text, self.worker.hint_is_error

    def _panel_state(self) -> panel.PanelState:
        machine, now = self._machine, time.monotonic()
        drives = machine.internal_drive, machine.external_drive
        in_out = self._lately("tape", sum(drive.operations for drive in drives))
        busy = self.worker.busy or machine.waiting is not None
        lamps = busy, in_out or machine.waiting == "line", machine.breaking
        down = {name for name, (when, _) in self._glints.items() if now - when < _GLINT_SECONDS}
        latched = {
            "shift": self._shifted,
            "speed": machine.paced,
            "auto_number": self.controls.numbering,
        }
        keys = {name for name in down if not name.startswith("type")} - latched.keys()
        tape = Path(drives[0].cartridge.name).name if drives[0].cartridge else "none"
        lamps = (*lamps[:2], lamps[2] or "break" in down)
        shown = frozenset(keys | {name for name, on in latched.items() if on})
        return panel.PanelState(lamps, shown, machine.model.name, tape, *self._hint())

    def _draw(self) -> bool:
        state, drawn, self._stale = self._panel_state(), self._stale, False
        if not self._panel_shown or state.hint != self._panel_shown.hint:
            if len(self._hint_lines) > panel.LINES_UNDER_THE_TUBE:
                panel.draw_cabinet(self.canvas)
                drawn = True
            self._hint_lines = panel.hint_lines(self.canvas, state.hint)
        if drawn:
            self._screen.forget()
        if not (self.chooser or self.helping):
            drawn = self._screen.draw(self._typed_at)
        elif drawn:
            (self.chooser.draw if self.chooser else draw_help)(self.canvas)
        changed, self._panel_shown = state != self._panel_shown, state
        if changed:
            panel.draw_panel(self.canvas, state)
        if changed or (drawn and len(self._hint_lines) > panel.LINES_UNDER_THE_TUBE):
            panel.draw_hint(self.canvas, self._hint_lines, state.is_alarm)
        drawn |= changed
        if drawn:
            self.display.present()
            self.frames += 1
        return drawn
