"""The look of the tube: stored light and its glow, the bright beam, and the flash of an erase.

Stored items are painted once, a few milliseconds' worth each frame, so that a frame costs the
same however much is on the page.
"""

import time
from collections import deque

import pygame

from ..devices.display_list import Beam, Page, Stroke
from ..devices.hard_copy import BRIGHT, GLASS, PHOSPHOR
from .painter import Drawn, Painter

_STORED = (96, 232, 128)
_FADING = [(240, 255, 240), (200, 255, 210), (165, 255, 180), PHOSPHOR]
_FADE_SECONDS, _FLASH_SECONDS, _PAINT_SECONDS = 0.4, 0.3, 0.004
_GLOW_SPREAD, _GLOW_SECONDS = 5, 0.15
_FADE_PAINT_SECONDS, _BATCH, _FAR_BEHIND = 0.0015, 8, 500


class Phosphor:
    """Keeps the picture of one page, and adds to it as the page grows."""

    def __init__(self, size: tuple[int, int], fineness: int = 1) -> None:
        self.painter = Painter(size[0], fineness)
        self._scale = self.painter.scale
        self._core, self._lit, self._flood = (pygame.Surface(size, depth=32) for _ in range(3))
        self._recent: deque[tuple[float, Drawn]] = deque(maxlen=60)
        self._flashed_at = -_FLASH_SECONDS
        self._start(Page())

    def _start(self, page: Page) -> None:
        self._page, self._painted, self._beam = page, 0, Beam()
        self._without_glow: pygame.Rect | None = None
        self._glowed_at = 0.0
        self._core.fill(0)
        self._lit.fill(GLASS)
        self._recent.clear()

    def flash(self) -> None:
        """Start the flash of an erase."""
        self._flashed_at = time.monotonic()

    def is_settled(self, page: Page) -> bool:
        """Whether another frame would look just like the last."""
        caught_up = page is self._page and self._painted == len(page)
        return caught_up and not self._recent and not self._without_glow and self._flashed_at < 0

    def render(self, target: pygame.Surface, page: Page, beam: bool = True) -> None:
        """Paint one frame. With `beam`, the newest items are still bright."""
        if page is not self._page:
            self._start(page)
        now = time.monotonic()
        self._catch_up(now)
        target.blit(self._lit, (0, 0))
        while self._recent and (not beam or now - self._recent[0][0] >= _FADE_SECONDS):
            self._recent.popleft()
        self._paint_fading(target, now)
        if self._recent and now - self._recent[-1][0] < 0.1:
            last = self._recent[-1][1]
            x0, y0, x1, y1 = self.painter.extent(last)
            end = (x1, y1) if isinstance(last, Stroke) else (x1 - (y1 - y0) / 3, (y0 + y1) / 2)
            pygame.draw.circle(target, _FADING[0], self.painter.pixel(*end), 3 * self._scale)
        strength = 1 - (now - self._flashed_at) / _FLASH_SECONDS
        if strength > 0:
            self._flood.fill([int(part * 0.7 * strength**2) for part in _STORED])
            target.blit(self._flood, (0, 0), special_flags=pygame.BLEND_RGB_ADD)
        else:
            self._flashed_at = -_FLASH_SECONDS

    def _paint_fading(self, target: pygame.Surface, now: float) -> None:
        """The newest first, for long strokes are slow to paint and a fast program draws many."""
        deadline = time.monotonic() + _FADE_PAINT_SECONDS
        for painted, (born, item) in enumerate(reversed(self._recent)):
            if painted >= _BATCH and time.monotonic() > deadline:
                break
            colour = _FADING[int((now - born) / _FADE_SECONDS * len(_FADING))]
            self.painter.paint(target, item, colour)

    def _catch_up(self, now: float) -> None:
        touched, fresh = [], []
        # The next glow brings the rest to light, so a flood of strokes is painted only once.
        shows_at_once = len(self._page) - self._painted < _FAR_BEHIND
        while batch := self._page[self._painted : self._painted + _BATCH]:
            for item in batch:
                if isinstance(item, Beam):
                    self._beam = item
                    continue
                colour = BRIGHT if self._beam.bright else _STORED
                # A beam out of focus draws a wider line.
                wide = isinstance(item, Stroke) and not self._beam.focused
                for shift in [(0.0, 0.0), (0.3, 0.3)] if wide else [(0.0, 0.0)]:
                    if shows_at_once:
                        self.painter.paint(self._lit, item, colour, shift)
                    touched.append(self.painter.paint(self._core, item, colour, shift))
                fresh.append(item)
            self._painted += len(batch)
            if time.monotonic() > now + _PAINT_SECONDS:
                break
        if touched:
            self._recent.extend((now, item) for item in fresh[-60:])
            self._without_glow = (self._without_glow or touched[0]).unionall(touched)
        # Spreading the glow is the slowest step, and the eye does not miss it for a moment.
        if self._without_glow and now > self._glowed_at + _GLOW_SECONDS:
            self._add_glow(self._without_glow)
            self._without_glow, self._glowed_at = None, now

    def _add_glow(self, area: pygame.Rect) -> None:
        spread, whole = max(round(_GLOW_SPREAD * self._scale), 2), self._core.get_rect()
        inner = area.inflate(4 * spread, 4 * spread).clip(whole)
        outer = inner.inflate(4 * spread, 4 * spread).clip(whole)
        if min(outer.size) < 2 * spread:
            return
        small = pygame.transform.smoothscale(
            self._core.subsurface(outer), (outer.w // spread, outer.h // spread)
        )
        small.fill((120, 120, 120), special_flags=pygame.BLEND_RGB_MULT)
        small.fill(GLASS, special_flags=pygame.BLEND_RGB_ADD)
        glow = pygame.transform.smoothscale(small, outer.size)
        self._lit.blit(glow, inner, inner.move(-outer.x, -outer.y))
        self._lit.blit(self._core, inner, inner, special_flags=pygame.BLEND_RGB_ADD)
