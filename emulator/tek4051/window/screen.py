"""One frame of the tube: the stored picture, and over it all that is not stored."""

import time
from collections.abc import Sequence
from typing import NamedTuple

import pygame

from ..devices.display_list import Beam, Item
from ..devices.hard_copy import REFRESH, Colour
from ..devices.refresh import PositionedObject
from . import cursors
from .controls import Controls
from .phosphor import Phosphor
from .sprites import Sprites
from .worker import Worker

_CURSOR, _TYPING, _WRITE_THROUGH = (70, 190, 105), (110, 235, 140), (225, 255, 230)
_BLINK_SECONDS, _FLASH_SECONDS = 0.53, 0.15
# About as long as the eye holds a flash, so that a picture drawn again and again looks steady.
_AFTERIMAGE_SECONDS = 0.04


class _Unstored(NamedTuple):
    cursor: list[Item | PositionedObject] = []
    typing: list[Item] = []
    write_through: list[Item] = []
    objects: list[PositionedObject] = []


class Screen:
    """The part of the window that is the tube."""

    def __init__(self, surface: pygame.Surface, worker: Worker, controls: Controls) -> None:
        self._surface, self._worker, self._controls = surface, worker, controls
        self._machine = worker.machine
        self._erasures = worker.erasures
        self._flashed, self._flashed_at = self._machine.flashed, -_FLASH_SECONDS
        # Each write-through item, and when it goes.
        self._lit_until: dict[Item, float] = {}
        self._shown: _Unstored | None = None
        self._fit(self._machine.model.fineness)

    def _fit(self, fineness: int) -> None:
        width, height = self._surface.get_size()
        self.phosphor = Phosphor((max(width, 1), max(height, 1)), fineness)
        self._sprites = Sprites(self.phosphor.painter)

    def forget(self) -> None:
        """Something else has been drawn on the surface."""
        self._shown = None

    def _write_through(self, now: float) -> list[Item]:
        self._lit_until = {item: until for item, until in self._lit_until.items() if until > now}
        while self._worker.write_through:
            items, until = self._worker.write_through.popleft()
            self._lit_until |= dict.fromkeys(items, until + _AFTERIMAGE_SECONDS)
        return list(self._lit_until)

    def _unstored(self, typed_at: float) -> _Unstored:
        machine, worker, controls = self._machine, self._worker, self._controls
        now = time.monotonic()
        blink = (now - typed_at) / _BLINK_SECONDS % 2 < 1
        if machine.flashed != self._flashed:
            self._flashed, self._flashed_at = machine.flashed, now
        flashed = self._flashed[1]
        typing = [flashed] if flashed and now < self._flashed_at + _FLASH_SECONDS else []
        write_through = self._write_through(now)
        if controls.recalled:
            return _Unstored()
        cursor: list[Item | PositionedObject] = []
        if worker.page_is_full:
            cursor = cursors.page_full_mark(machine, blink)
        elif controls.pointing and machine.refresh_memory:
            cursor += cursors.pointer(machine)
        elif controls.pointing:
            typing = cursors.pointer(machine)
        elif not worker.busy:
            typing += cursors.typing(machine, controls.editor)
            cursor = cursors.cursor(machine, controls.editor, blink)
        return _Unstored(cursor, typing, write_through, machine.refreshed(now))

    def draw(self, typed_at: float) -> bool:
        """Paint the surface, unless it would look just as it does."""
        page = self._controls.page
        if page.fineness != self.phosphor.painter.fineness:
            self._fit(page.fineness)
        if self._erasures != self._worker.erasures:
            self._erasures = self._worker.erasures
            self.phosphor.flash()
        over = self._unstored(typed_at)
        if over == self._shown and self.phosphor.is_settled(page):
            return False
        self._shown = over
        self.phosphor.render(self._surface, page, beam=not self._controls.recalled)
        own_cursors = [item for item in over.cursor if isinstance(item, PositionedObject)]
        self._sprites.paint(self._surface, over.objects + own_cursors)
        cursor_colour = REFRESH if page.fineness > 1 else _CURSOR
        layers: list[tuple[Sequence[Item | PositionedObject], Colour]] = [
            (over.typing, _TYPING),
            (over.cursor, cursor_colour),
            (over.write_through, _WRITE_THROUGH),
        ]
        for items, colour in layers:
            for item in items:
                if not isinstance(item, Beam | PositionedObject):
                    self.phosphor.painter.paint(self._surface, item, colour)
        return True
