"""What is stored on a page: strokes and runs of characters, in tube points."""

from typing import NamedTuple

WIDTH, HEIGHT = 1024, 788
CELL_WIDTH, CELL_HEIGHT = 14, 22
HOME_Y = 767
GDU_PER_POINT = 0.128


class Stroke(NamedTuple):
    x0: int
    y0: int
    x1: int
    y1: int


class Label(NamedTuple):
    """Characters side by side, from the bottom left corner of the first."""

    x: int
    y: int
    text: str


Page = list[Stroke | Label]
