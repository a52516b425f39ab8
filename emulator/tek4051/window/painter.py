"""Items of the display list as pixels, at the window's scale."""

from typing import Any

import pygame

from ..devices.display_list import (
    CELL_HEIGHT,
    CELL_WIDTH,
    GDU_PER_POINT,
    HEIGHT,
    WIDTH,
    Caption,
    Cell,
    Label,
    Stroke,
)
from ..devices.font import DOT_PITCH, dots_of, paths_of
from ..devices.hard_copy import MARGIN, Colour

Drawn = Stroke | Label | Caption
Point = tuple[float, float]

_DOT_CELL = Cell(CELL_WIDTH, CELL_HEIGHT, 72)
_GLYPH_POINTS, _DESCENT, _OVERSAMPLING = (12, 20), 3, 8


class Painter:
    """Paints a tube that is `width` pixels wide, with `fineness` points to each of the 4051's."""

    def __init__(self, width: int, fineness: int) -> None:
        self.fineness = fineness
        # Pixels to one of the 4051's points, and to one of this tube's.
        self.scale = width / (WIDTH + 2 * MARGIN)
        self.pitch = self.scale / fineness
        self._left, self._bottom = MARGIN * self.scale, (HEIGHT + MARGIN) * self.scale
        self._line_width = round(self.scale if fineness == 1 else 0.75 * self.scale)
        self._glyphs: dict[tuple[str, Cell, Colour], pygame.Surface] = {}

    def pixel(self, x: float, y: float) -> Point:
        """The pixel at a point of the tube."""
        return self._left + x * self.pitch, self._bottom - y * self.pitch

    def gdu(self, pixel: Point) -> Point:
        """The place of a pixel, in graphic display units."""
        unit = GDU_PER_POINT / self.scale
        return (pixel[0] - self._left) * unit, (self._bottom - pixel[1]) * unit

    def extent(self, item: Drawn) -> tuple[int, int, int, int]:
        """Two opposite corners, in points."""
        if isinstance(item, Stroke):
            return item
        width, height, _ = item.cell if isinstance(item, Caption) else _DOT_CELL
        return item.x, item.y - height // 4, item.x + width * len(item.text), item.y + height

    def paint(
        self, surface: pygame.Surface, item: Drawn, colour: Colour, shift: Point = (0, 0)
    ) -> pygame.Rect:
        """`shift` is in pixels."""
        left, bottom, pitch = self._left + shift[0], self._bottom + shift[1], self.pitch
        if isinstance(item, Stroke):
            x0, y0, x1, y1 = item
            start = left + x0 * pitch, bottom - y0 * pitch
            end = left + x1 * pitch, bottom - y1 * pitch
            if start == end:
                return pygame.draw.circle(surface, colour, start, max(self.scale, 1))
            if self._line_width < 2:
                return pygame.draw.aaline(surface, colour, start, end)
            return pygame.draw.line(surface, colour, start, end, self._line_width)
        if isinstance(item, Caption):
            cell, x, y = item.cell, item.x, item.y + item.cell.height * 0.8
        else:
            cell, x, y = _DOT_CELL, item.x - 1, item.y + _GLYPH_POINTS[1] - _DESCENT
        left, top, step = left + x * pitch, round(bottom - y * pitch), cell.width * pitch
        blits: list[Any] = [
            (
                self._glyph(c, cell, colour),
                (round(left + i * step), top),
                None,
                pygame.BLEND_RGB_MAX,
            )
            for i, c in enumerate(item.text)
        ]
        surface.blits(blits, False)
        return pygame.Rect(left, top, step * len(blits) + 2, cell.height * pitch + 2)

    def _glyph(self, character: str, cell: Cell, colour: Colour) -> pygame.Surface:
        key = character, cell, colour
        if key not in self._glyphs:
            points = _GLYPH_POINTS if cell is _DOT_CELL else cell[:2]
            width, height = (max(round(side * self.pitch), 1) for side in points)
            if cell is _DOT_CELL:
                large = _in_dots(character, colour)
            else:
                large = self._in_strokes(character, cell, colour, (width, height))
            self._glyphs[key] = pygame.transform.smoothscale(large, (width, height))
        return self._glyphs[key]

    def _in_strokes(
        self, character: str, cell: Cell, colour: Colour, size: tuple[int, int]
    ) -> pygame.Surface:
        large = pygame.Surface([side * _OVERSAMPLING for side in size], depth=32)
        pitch, weight = self.pitch * _OVERSAMPLING, max(self._line_width, 1) * _OVERSAMPLING + 1
        for path in paths_of(character, cell):
            # Corners lie in the middle of pixels, or small letters would blur.
            corners = [
                [(at * pitch // _OVERSAMPLING + 0.5) * _OVERSAMPLING for at in (x, top)]
                for x, y in path
                for top in [cell.height * 0.8 - y]
            ]
            pygame.draw.lines(large, colour, False, corners, weight)
            for corner in corners:
                pygame.draw.circle(large, colour, corner, weight / 2)
        return large


def _in_dots(character: str, colour: Colour) -> pygame.Surface:
    width, height = _GLYPH_POINTS
    large = pygame.Surface((width * _OVERSAMPLING, height * _OVERSAMPLING), depth=32)
    for x, y in dots_of(character):
        centre = (x + 1 + DOT_PITCH / 2, height - _DESCENT - y - DOT_PITCH / 2)
        pygame.draw.circle(large, colour, [c * _OVERSAMPLING for c in centre], 1.1 * _OVERSAMPLING)
    return large
