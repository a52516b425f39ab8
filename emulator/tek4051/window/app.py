"""The window's loop: events in, a frame out when something has changed."""

import sys
import time
from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pygame

from ..cartridge.base import CartridgeError
from ..runtime.graphics import HEIGHT, WIDTH
from . import panel
from .canvas import Canvas, Pixel
from .controls import Controls
from .dialogs import Dialogs
from .display import Display
from .file_dialog import FileDialog
from .gamepad import GamepadInput
from .keys import ONCE_A_PRESS, action_for
from .phosphor import Phosphor
from .screen import Screen
from .speaker import Speaker, square_wave
from .status import Status
from .user_files import UserFiles
from .worker import Message, Worker, describe

_FRAME_SECONDS, _IDLE_SECONDS = 1 / 60, 1 / 30
_ROWS_A_WHEEL_STEP = 3
_GAMEPAD_ACTIONS = {"left", "right", "up", "down"}
_GAMEPAD_CHARACTERS = {f"type {character}" for character in "1234 "}
# These wait while a file is being opened, so that what is typed ahead meets the right program.
_INPUT_EVENTS = {
    pygame.KEYDOWN,
    pygame.KEYUP,
    pygame.TEXTINPUT,
    pygame.MOUSEBUTTONDOWN,
    pygame.DROPFILE,
    pygame.DROPTEXT,
}


class App:
    """The window of a machine. Raises `NoDisplay` if there is no screen to open it on."""

    def __init__(self, worker: Worker, files: UserFiles | None = None) -> None:
        self.display = Display()
        self.worker = worker
        self.files = files or UserFiles(worker)
        self.controls = Controls(worker, self.files)
        self.dialogs = dialogs = Dialogs(worker, self.files, self.controls, self.display)
        self.running = True
        self.frames = 0
        self._machine = worker.machine
        self._speaker, self._bells = Speaker(), worker.bells
        self._gamepad = GamepadInput(worker.machine.external_drive)
        self.status = Status(worker, self.controls, dialogs)
        self._waiting_events: deque[pygame.event.Event] = deque()
        # The key that is down, if it was the last to be pressed.
        self._held: int | None = None
        self._pressed_in_dialog = False
        self._typed_at = time.monotonic()
        # These work even while a dialog covers the tube.
        self._window_actions: dict[str, Callable[[], object]] = {
            "quit": partial(setattr, self, "running", False),
            "full_screen": self.display.toggle_full_screen,
            "shift": lambda: setattr(self.status, "shifted", not self.status.shifted),
            "paste": lambda: self._paste(self.display.clipboard()),
            "help": dialogs.toggle_help,
            "open": dialogs.toggle_open,
            "save_program": dialogs.show_save_program,
            "save_text": dialogs.show_save_text,
            "copy_text": dialogs.copy_text,
        }
        self._lay_out()

    def _lay_out(self) -> None:
        self.canvas = Canvas(self.display.surface)
        area = self.canvas.rect(panel.TUBE_BOX).clip(self.display.surface.get_rect())
        self.tube_surface = self.display.surface.subsurface(area)
        self._screen = Screen(self.tube_surface, self.worker, self.controls)
        self._panel_shown: panel.PanelState | None = None
        self._hint_lines: list[Message] = []
        self._stale = True
        panel.draw_cabinet(self.canvas)

    @property
    def phosphor(self) -> Phosphor:
        """The stored picture."""
        return self._screen.phosphor

    @property
    def busy(self) -> bool:
        """Whether anything that the user has asked for is still under way."""
        return self.worker.busy or self.dialogs.is_opening or bool(self._waiting_events)

    def run(self) -> None:
        """Handle events and draw frames until the window is closed."""
        # Each pygame call gives the BASIC thread a turn; short turns keep frames on time.
        previous = sys.getswitchinterval()
        sys.setswitchinterval(0.0003)
        try:
            due = time.monotonic()
            while self.running:
                active = self.tick() or self.busy or time.monotonic() < self._typed_at + 1
                active = active or self.worker.has_objects_on_show
                now = time.monotonic()
                due = max(due + (_FRAME_SECONDS if active else _IDLE_SECONDS), now - _FRAME_SECONDS)
                time.sleep(max(due - now, 0))
        finally:
            sys.setswitchinterval(previous)

    def tick(self) -> bool:
        """Handle the events that have come, and draw a frame if one is needed."""
        self._gamepad.note_reads()
        self._stale |= self.dialogs.update()
        while self._waiting_events and not self.dialogs.is_opening:
            self._handle(self._waiting_events.popleft())
        for event in pygame.event.get():
            self._gamepad.note_event(event)
            if event.type in _INPUT_EVENTS and (self.dialogs.is_opening or self._waiting_events):
                self._postpone(event)
            else:
                self._handle(event)
        self._gamepad.send()
        self.controls.pass_keys_on()
        self._sound()
        return self._draw()

    def _postpone(self, event: pygame.event.Event) -> None:
        action = action_for(event) if event.type == pygame.KEYDOWN else None
        if action in ("break", "quit"):
            self._waiting_events.clear()
            self._held = None
            self.dialogs.cancel_opening()
            self.running &= action != "quit"
        else:
            self._waiting_events.append(event)

    def _sound(self) -> None:
        worker = self.worker
        if self._bells != worker.bells:
            self._bells = worker.bells
            self._speaker.ring()
        sounds = [worker.sounds.popleft() for _ in range(len(worker.sounds))]
        if worker.silenced:
            worker.silenced = False
            self._speaker.silence()
        else:
            self._speaker.play([square_wave(sound) for sound in sounds])

    def _handle(self, event: pygame.event.Event) -> None:
        try:
            self._dispatch(event)
        except (CartridgeError, OSError) as error:
            self.dialogs.refuse(describe(error))
        self._stale |= self.dialogs.update()

    def _dispatch(self, event: pygame.event.Event) -> None:
        dialog = self.dialogs.shown if isinstance(self.dialogs.shown, FileDialog) else None
        if event.type in (pygame.QUIT, pygame.WINDOWCLOSE):
            self.running = False
        elif event.type in (pygame.WINDOWSIZECHANGED, pygame.WINDOWEXPOSED):
            self._stale = True
            if self.display.resized():
                self._lay_out()
        elif event.type == pygame.TEXTINPUT:
            self._act(f"type {event.text}")
        elif event.type == pygame.KEYDOWN:
            self._key_down(event, dialog)
        elif event.type == pygame.KEYUP and event.key == self._held:
            self._held = None
        elif event.type == pygame.MOUSEMOTION and dialog and event.buttons[0]:
            dialog.drag(self.canvas, self.display.pixel(event.pos))
            self._stale = True
        elif event.type == pygame.MOUSEMOTION:
            self._point(self.display.pixel(event.pos))
        elif event.type == pygame.MOUSEBUTTONDOWN and event.button == pygame.BUTTON_LEFT:
            self._click(self.display.pixel(event.pos))
        elif event.type == pygame.MOUSEWHEEL and dialog:
            dialog.scroll(-_ROWS_A_WHEEL_STEP * event.y)
            self._stale = True
        elif event.type == pygame.DROPFILE:
            self.dialogs.close()
            self.dialogs.open_path(Path(event.file))
            self._stale = True
        elif event.type == pygame.DROPTEXT:
            self._paste(event.text)

    def _key_down(self, event: pygame.event.Event, dialog: FileDialog | None) -> None:
        action = action_for(event)
        is_repeat, self._held = event.key == self._held, event.key
        if not is_repeat:
            self._pressed_in_dialog = dialog is not None
        # A held key must not go on to open the next list's first file, or climb out of a folder.
        leaves_list = action in ("enter", "break") or (
            action == "rub_out" and not (dialog and dialog.text)
        )
        only_once = action in ONCE_A_PRESS or (self._pressed_in_dialog and leaves_list)
        if action and not (is_repeat and only_once):
            self._act(action)

    def _paste(self, text: str) -> None:
        self._stale = True
        if self.dialogs.shown:
            self.dialogs.shown.act("type", text.strip())
        else:
            self.controls.paste(text)

    @property
    def _playing(self) -> bool:
        """Whether a running program is reading the gamepad."""
        covered = self.dialogs.shown or self.worker.page_is_full
        return self._gamepad.in_use and self.worker.busy and not covered

    def _act(self, action: str) -> None:
        is_button = action in _GAMEPAD_CHARACTERS and not self.worker.listening
        if self._playing and (action in _GAMEPAD_ACTIONS or is_button):
            return
        self._typed_at, self._stale = time.monotonic(), True
        name, _, argument = action.partition(" ")
        if name != "type":
            self.status.note_pressed(action)
        if name in self._window_actions:
            self._window_actions[name]()
        elif self.dialogs.shown:
            self.dialogs.shown.act(name, argument)
        elif name == "type":
            self.controls.type(argument)
        elif name == "key":
            self.worker.press_key(int(argument))
            self.status.shifted = False
        elif name in self.controls.actions:
            self.controls.actions[name]()

    def _point(self, pixel: Pixel) -> bool:
        left, top = self.tube_surface.get_abs_offset()
        x, y = self.phosphor.painter.gdu((pixel[0] - left, pixel[1] - top))
        on_tube = self.canvas.rect(panel.TUBE_BOX).collidepoint(pixel)
        if on_tube:
            self._machine.pointer = (min(max(x, 0), WIDTH), min(max(y, 0), HEIGHT))
        return bool(on_tube)

    def _click(self, pixel: Pixel) -> None:
        self._stale = True
        shifted = self.status.shifted or bool(pygame.key.get_mods() & pygame.KMOD_SHIFT)
        if action := panel.key_at(self.canvas, pixel, shifted):
            self._act(action)
        elif isinstance(dialog := self.dialogs.shown, FileDialog):
            if action := dialog.click(self.canvas, pixel):
                self._act(action)
        elif dialog:
            self.dialogs.close()
        elif self._point(pixel):
            self.controls.click()

    def _draw(self) -> bool:
        state, drawn, self._stale = self.status.panel_state(self._playing), self._stale, False
        if not self._panel_shown or state.hint != self._panel_shown.hint:
            # A long hint covers the foot of the tube, which must be uncovered.
            if len(self._hint_lines) > panel.LINES_UNDER_THE_TUBE:
                panel.draw_cabinet(self.canvas)
                drawn = True
            self._hint_lines = panel.hint_lines(self.canvas, state.hint)
        if drawn:
            self._screen.forget()
        if not self.dialogs.shown:
            drawn = self._screen.draw(self._typed_at)
        elif drawn:
            self.dialogs.shown.draw(self.canvas)
        changed, self._panel_shown = state != self._panel_shown, state
        if changed:
            panel.draw_panel(self.canvas, state)
        if changed or (drawn and len(self._hint_lines) > panel.LINES_UNDER_THE_TUBE):
            panel.draw_hint(self.canvas, self._hint_lines)
        drawn |= changed
        if drawn:
            self.display.present()
            self.frames += 1
        return drawn
