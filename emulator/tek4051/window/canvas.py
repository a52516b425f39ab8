"""Drawing the cabinet in its own units, at whatever size the window has."""

from bisect import bisect_right
from functools import lru_cache

import pygame

CABINET_SIZE = (1356, 896)

Box = tuple[float, float, float, float]
Colour = tuple[int, int, int]
Pixel = tuple[float, float]

CASE, INK, FAINT = (38, 42, 46), (232, 228, 214), (158, 162, 160)
ALARM, GREEN = (255, 190, 110), (120, 255, 150)
PAPER, KEY_CAP, SELECTED = (24, 28, 31), (72, 78, 84), (44, 100, 74)
_LONGEST_LINE = 300


def _drawable(text: str) -> str:
    """Text with nothing in it that the font would refuse, such as the odd bytes of a file name."""
    return "".join(c if c.isprintable() and c <= "\uffff" else "?" for c in text[:_LONGEST_LINE])


class Canvas:
    """The cabinet, as large as fits, in the middle of a surface."""

    def __init__(self, surface: pygame.Surface) -> None:
        self.surface = surface
        width, height = surface.get_size()
        self.scale = max(min(width / CABINET_SIZE[0], height / CABINET_SIZE[1]), 0.01)
        self._left = (width - CABINET_SIZE[0] * self.scale) / 2
        self._top = (height - CABINET_SIZE[1] * self.scale) / 2
        self._font = lru_cache(
            lambda size: pygame.font.Font(None, max(round(size * self.scale), 1))
        )

    def rect(self, box: Box) -> pygame.Rect:
        """A box as pixels of the surface."""
        x, y, width, height = (round(part * self.scale) for part in box)
        return pygame.Rect(round(self._left) + x, round(self._top) + y, width, height)

    def fill(self, box: Box, colour: Colour, rounding: float = 6) -> None:
        """Paint a box with rounded corners."""
        radius = round(rounding * self.scale)
        pygame.draw.rect(self.surface, colour, self.rect(box), border_radius=radius)

    def width(self, text: str, size: int) -> float:
        """How wide a line would be, in the cabinet's units."""
        return self._font(size).size(_drawable(text))[0] / self.scale

    def fitted(self, text: str, width: float, size: int) -> str:
        """A line with as much of its middle left out as it takes to fit."""
        if len(text) <= _LONGEST_LINE and self.width(text, size) <= width:
            return text

        def shortened(kept: int) -> str:
            return f"{text[: kept // 3]}...{text[len(text) - kept + kept // 3 :]}"

        lengths = range(min(len(text), _LONGEST_LINE - 3))
        fitting = bisect_right(lengths, width, key=lambda kept: self.width(shortened(kept), size))
        return shortened(max(fitting - 1, 0))

    def write(
        self, text: str, x: float, y: float, size: int, colour: Colour = INK, centred: bool = False
    ) -> None:
        """One line, with its middle at height y."""
        text = _drawable(text)
        # pygame refuses to draw text that has no width.
        if text.strip() and self.width(text, size):
            image, anchor = self._font(size).render(text, True, colour), self.rect((x, y, 0, 0))
            place = {"center" if centred else "midleft": anchor.topleft}
            self.surface.blit(image, image.get_rect(**place))

    def wrapped(self, text: str, width: float, size: int) -> list[str]:
        """Text broken into lines between its words."""
        lines = [""]
        for word in text[:3000].split():
            longer = f"{lines[-1]} {word}".strip()
            if lines[-1] and self.width(longer, size) > width:
                lines.append(word)
            else:
                lines[-1] = longer
        return lines
