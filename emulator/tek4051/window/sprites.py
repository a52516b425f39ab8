"""Refresh objects, painted over the stored picture in every frame.

An object of many strokes is painted once and then only copied, so moving it costs the same
however much it holds.
"""

import pygame

from ..devices.display_list import Beam, Item
from ..devices.hard_copy import REFRESH
from ..devices.refresh import PositionedObject, on_tube
from .painter import Painter

_FEWEST_ITEMS, _MOST_PIXELS_KEPT, _BORDER = 24, 30_000_000, 4

# The shape (held so that its id stays its own), its picture, and the pixel of its top left.
_Sprite = tuple[tuple[Item, ...], pygame.Surface, tuple[float, float]]


class Sprites:
    """Keeps the pictures of the objects that were painted most recently."""

    def __init__(self, painter: Painter) -> None:
        self._painter = painter
        self._kept: dict[int, _Sprite] = {}
        self._pixels = 0

    def paint(self, target: pygame.Surface, objects: list[PositionedObject]) -> None:
        """Paint each object where it is now."""
        pitch = self._painter.pitch
        for placed in objects:
            shape, dx, dy = placed
            if len(shape) >= _FEWEST_ITEMS and (sprite := self._sprite(shape, target)):
                _, picture, (left, top) = sprite
                corner = round(left + dx * pitch), round(top - dy * pitch)
                target.blit(picture, corner, special_flags=pygame.BLEND_RGB_MAX)
                continue
            for item in on_tube([placed]):
                if not isinstance(item, Beam):
                    self._painter.paint(target, item, REFRESH)

    def _sprite(self, shape: tuple[Item, ...], target: pygame.Surface) -> _Sprite | None:
        """None for a shape much larger than the tube."""
        sprite = self._kept.pop(id(shape), None)
        if not sprite:
            if not (sprite := self._painted(shape, target)):
                return None
            self._pixels += _area(sprite[1])
        while self._pixels > _MOST_PIXELS_KEPT and self._kept:
            self._pixels -= _area(self._kept.pop(next(iter(self._kept)))[1])
        self._kept[id(shape)] = sprite
        return sprite

    def _painted(self, shape: tuple[Item, ...], target: pygame.Surface) -> _Sprite | None:
        painter, items = self._painter, [item for item in shape if not isinstance(item, Beam)]
        if not items:
            return None
        x0, y0, x1, y1 = zip(*map(painter.extent, items), strict=True)
        left, top = (int(at) - _BORDER for at in painter.pixel(min(x0 + x1), max(y0 + y1)))
        right, bottom = (int(at) + _BORDER for at in painter.pixel(max(x0 + x1), min(y0 + y1)))
        if (right - left) * (bottom - top) > 3 * _area(target):
            return None
        picture = pygame.Surface((right - left, bottom - top), depth=32)
        for item in items:
            painter.paint(picture, item, REFRESH, (-left, -top))
        return shape, picture, (left, top)


def _area(surface: pygame.Surface) -> int:
    return surface.get_width() * surface.get_height()
