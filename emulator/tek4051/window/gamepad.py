"""The Flash Drive's gamepad: a real one, or keys that stand in while a program is reading it."""

import time
from contextlib import suppress

import pygame

from ..devices.external_drive import ExternalDrive
from ..devices.gamepad import Gamepad

_BUTTONS = {pygame.K_1}, {pygame.K_2}, {pygame.K_3}, {pygame.K_4, pygame.K_SPACE}
_KEYS = {pygame.K_LEFT, pygame.K_RIGHT, pygame.K_UP, pygame.K_DOWN}.union(*_BUTTONS)
_SECONDS_IN_USE, _DEAD_ZONE = 1.5, 0.12


class GamepadInput:
    """In each frame call `note_reads`, then `note_event` for each event, then `send`."""

    def __init__(self, drive: ExternalDrive) -> None:
        self._drive = drive
        self._reads, self._read_at = drive.gamepad_reads, -_SECONDS_IN_USE
        self._held: set[int] = set()
        # Keys pressed since the program last looked, which count even if they were let go.
        self._tapped: set[int] = set()
        self._stick: pygame.joystick.JoystickType | None = None

    @property
    def in_use(self) -> bool:
        """Whether a program has read the gamepad lately."""
        return time.monotonic() < self._read_at + _SECONDS_IN_USE

    def note_event(self, event: pygame.event.Event) -> None:
        """Follow the keys that stand in for the gamepad, and a real one being plugged in."""
        if event.type == pygame.KEYDOWN and event.key in _KEYS and self.in_use:
            self._held.add(event.key)
            self._tapped.add(event.key)
        elif event.type == pygame.KEYUP:
            self._held.discard(event.key)
        elif event.type in (pygame.JOYDEVICEADDED, pygame.JOYDEVICEREMOVED):
            with suppress(pygame.error):
                self._stick = pygame.joystick.Joystick(0) if pygame.joystick.get_count() else None

    def note_reads(self) -> None:
        """Note whether the program has read the gamepad."""
        if self._reads != self._drive.gamepad_reads:
            self._reads, self._read_at = self._drive.gamepad_reads, time.monotonic()
            self._tapped.clear()
            if not pygame.joystick.get_init():
                with suppress(pygame.error):
                    pygame.joystick.init()

    def send(self) -> None:
        """Give the drive the position of the stick and the buttons."""
        down = self._held | self._tapped
        x = float((pygame.K_RIGHT in down) - (pygame.K_LEFT in down))
        y = float((pygame.K_UP in down) - (pygame.K_DOWN in down))
        held = [bool(keys & down) for keys in _BUTTONS]
        if stick := self._stick:
            with suppress(pygame.error):
                across, downward = (stick.get_axis(axis) for axis in (0, 1))
                x += across * (abs(across) > _DEAD_ZONE)
                y -= downward * (abs(downward) > _DEAD_ZONE)
            with suppress(pygame.error):
                hat = stick.get_hat(0)
                x, y = x + hat[0], y + hat[1]
            for index in range(min(stick.get_numbuttons(), len(held))):
                held[index] |= bool(stick.get_button(index))
        self._drive.gamepad = Gamepad(x, y, (held[0], held[1], held[2], held[3]))
