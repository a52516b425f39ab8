"""What is stored on a page: strokes and runs of characters, in tube points."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

# In the 4051's points. The 4054 has `fineness` of its own to each of them.
WIDTH, HEIGHT = 1024, 788
CELL_WIDTH, CELL_HEIGHT = 14, 22
HOME_Y = 767
GDU_PER_POINT = 0.128


class Cell(NamedTuple):
    """The room that a character takes, and how many make a line."""

    width: int
    height: int
    columns: int


class Stroke(NamedTuple):
    """A straight line, in tube points. It is a dot if its ends are the same."""

    x0: int
    y0: int
    x1: int
    y1: int


class Label(NamedTuple):
    """Dot-matrix characters side by side, from the bottom left corner of the first."""

    x: int
    y: int
    text: str


class Caption(NamedTuple):
    """The same in the 4054's characters, which are drawn as strokes."""

    x: int
    y: int
    text: str
    cell: Cell


class Beam(NamedTuple):
    """How the items that follow it are drawn."""

    bright: bool = False
    focused: bool = True


Item = Stroke | Label | Caption | Beam


class Page(list[Item]):
    """`refreshed` gives what is on show over the stored items."""

    def __init__(self, items: Iterable[Item] = (), fineness: int = 1) -> None:
        super().__init__(items)
        self.fineness = fineness
        self.refreshed: Callable[[], list[Item]] = list

    def copy(self) -> "Page":
        """The page as it looks at this moment."""
        page = Page(self, self.fineness)
        page.refreshed = self.refreshed().copy
        return page
