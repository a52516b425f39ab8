"""What the front panel shows at this moment: its lamps, its lit keys and the hint."""

import time

from ..cartridge.flash_drive import FlashDrive
from .controls import Controls
from .dialogs import Dialogs
from .panel import PanelState
from .places import cartridge_name
from .worker import Message, Worker

# How long a key that was pressed, or the I/O lamp, stays lit.
_LIT_SECONDS = 0.15
_PAGE_FULL = "The screen is full, and cannot scroll. Press PAGE (Ctrl+P) or Return to go on."
_POINTING = "Point with the mouse, then press a key or click."
_DIGITISING = "Click to give the point. A digit key stands for that button."
_GAMEPAD = "Gamepad: the arrow keys are the stick, 1 to 4 the buttons, and Space is button 4 too."
_IN_A_PROGRAM = (
    "Esc stops the program. Ctrl+S saves the screen as a picture, and Ctrl+Shift+T saves the text."
    " F12 is for help."
)
WELCOME = "Ctrl+O opens a table, a program or a tape. F12 is for help."


class Status:
    """`shifted` is whether the panel's SHIFT key is latched."""

    def __init__(self, worker: Worker, controls: Controls, dialogs: Dialogs) -> None:
        self._worker, self._controls, self._dialogs = worker, controls, dialogs
        self._machine = worker.machine
        self.shifted = False
        self._pressed_at: dict[str, float] = {}
        self._operations, self._operated_at = 0, -_LIT_SECONDS

    def note_pressed(self, action: str) -> None:
        """Light a key for a moment."""
        self._pressed_at[action] = time.monotonic()

    def hint(self, playing: bool = False) -> tuple[Message, ...]:
        """What stands under the tube. `playing` is whether a program is reading the gamepad."""
        worker, controls = self._worker, self._controls
        if path := self._dialogs.file_being_read:
            return (Message(f"Reading {path.name}. Esc cancels."),)
        if self._dialogs.shown:
            return ()
        if controls.recalled:
            back = controls.recalled[0]
            return (Message(f"Earlier page, {back} back. Page Down or Esc returns."),)
        worker.messages_seen = messages = worker.messages
        alarms = tuple(message for message in messages if message.is_alarm)
        if worker.page_is_full:
            return *alarms, Message(_PAGE_FULL, is_alarm=True)
        if controls.pointing:
            return *alarms, Message(_DIGITISING if self._machine.digitising else _POINTING)
        if playing:
            return *alarms, Message(_GAMEPAD)
        if self._machine.waiting == "interrupt" and not messages:
            return (Message("The program is waiting for a user key (F1 to F10)."),)
        return messages or (Message(self._general_advice()),)

    def _general_advice(self) -> str:
        if not (self._machine.waiting or self._worker.busy):
            return f"BASIC is ready. {WELCOME}"
        return WELCOME if self._worker.report.on_menu else _IN_A_PROGRAM

    def _tape_name(self) -> str:
        cartridge = self._machine.internal_drive.cartridge
        at_5 = self._machine.external_drive.cartridge
        # A Flash Drive's programs change folder at address 5.
        is_card = isinstance(cartridge, FlashDrive) and isinstance(at_5, FlashDrive)
        cartridge = at_5 if is_card else cartridge
        return cartridge_name(cartridge) if cartridge else "none"

    def panel_state(self, playing: bool) -> PanelState:
        """All that the panel is to show."""
        machine, now = self._machine, time.monotonic()
        operations = machine.drive_operations()
        if operations != self._operations:
            self._operations, self._operated_at = operations, now
        pressed = {key for key, when in self._pressed_at.items() if now - when < _LIT_SECONDS}
        lamps = (
            self._worker.busy or machine.waiting is not None,
            now - self._operated_at < _LIT_SECONDS or machine.waiting == "line",
            machine.breaking or "break" in pressed,
        )
        latches = {
            "shift": self.shifted,
            "speed": machine.paced,
            "auto_number": self._controls.numbering,
        }
        down = (pressed - latches.keys()) | {key for key, is_on in latches.items() if is_on}
        return PanelState(
            lamps, frozenset(down), machine.model.name, self._tape_name(), self.hint(playing)
        )
