"""The current results as text: all that the program has printed, over however many pages."""

from collections import deque
from collections.abc import Callable

from ..devices.display_list import CELL_HEIGHT, CELL_WIDTH, HOME_Y, Caption, Label, Page, Stroke

_MOST_PAGES = 10_000
# How far outside a picture's strokes its lettering may stand: in characters across, and in lines.
_MARGIN_COLUMNS, _MARGIN_LINES = 12, 2
_PAGE_PROMPT = "Press RETURN to go on."


def _cell_size(text: Label | Caption) -> tuple[int, int]:
    return text.cell[:2] if isinstance(text, Caption) else (CELL_WIDTH, CELL_HEIGHT)


def _without_picture_lettering(page: Page, start: int) -> list[Label | Caption]:
    """A picture's lettering is text that was placed with MOVE, among or just around its strokes.

    Printed text stands on the grid of lines and columns, where a MOVE seldom lands.
    """
    items = page[start:]
    texts = [item for item in items if isinstance(item, Label | Caption)]
    strokes = [item for item in items if isinstance(item, Stroke)] if texts else []
    if not strokes:
        return texts
    x0, y0, x1, y1 = zip(*strokes, strict=True)
    left, right, bottom, top = min(x0 + x1), max(x0 + x1), min(y0 + y1), max(y0 + y1)
    home_y = (HOME_Y + 1) * page.fineness - 1

    def is_lettering(text: Label | Caption) -> bool:
        width, height = _cell_size(text)
        on_grid = text.x % width == 0 and (home_y - text.y) % height == 0
        across, up = _MARGIN_COLUMNS * width, _MARGIN_LINES * height
        near = left - across <= text.x <= right + across and bottom - up <= text.y <= top + up
        return near and not on_grid

    return [text for text in texts if not is_lettering(text)]


def page_text(page: Page, start: int = 0) -> str:
    """The text of a page from its item `start` on, spaced as it is on the tube."""
    lines: list[list[str]] = []
    last_y = None
    for text in _without_picture_lettering(page, start):
        width, height = _cell_size(text)
        if text.y != last_y:
            # A gap of any height becomes one empty line.
            gap = last_y is not None and last_y - text.y >= 2 * height
            lines += [[], []] if gap else [[]]
            last_y = text.y
        line, first = lines[-1], round(text.x / width)
        line += " " * (first + len(text.text) - len(line))
        for column, character in enumerate(text.text, first):
            # Where characters are overstruck, as in underlining, the first one counts.
            if line[column] == " " and character.isprintable():
                line[column] = character
    rows = ("".join(line).rstrip() for line in lines)
    return "\n".join(row for row in rows if row.strip() != _PAGE_PROMPT).strip("\n")


class Report:
    """The pages since a program was started.

    A statistics menu is no part of any report. While it is on show, the last report is still the
    current one, since every statistics program ends by going back to the menu.
    """

    def __init__(self, menu_is_loaded: Callable[[], bool]) -> None:
        self._menu_is_loaded = menu_is_loaded
        self._erased_pages: deque[str] = deque(maxlen=_MOST_PAGES)
        # The first item of the page on the tube that belongs to the report.
        self._start = 0
        self._page_is_blank = True
        self._ended = False
        self.on_menu = False

    def restart(self, start: int) -> None:
        """Begin a new report at this item of the page on the tube."""
        self._erased_pages.clear()
        self._start, self._ended, self.on_menu = start, False, False

    def end(self) -> None:
        """The next page that is not a menu begins a new report."""
        self._ended = True

    def note_text(self) -> None:
        """Call this when the tube is sent text, to learn which program is writing the page."""
        if self._page_is_blank:
            self._page_is_blank, self.on_menu = False, self._menu_is_loaded()
            if self.on_menu:
                self.end()
            elif self._ended:
                self.restart(0)

    def note_erased(self, page: Page) -> None:
        """Add a page that has left the tube."""
        if not self.on_menu and (text := page_text(page, self._start)):
            self._erased_pages.append(text)
        self._start, self._page_is_blank = 0, True

    def text(self, page: Page) -> str:
        """The whole report, given the page that is on the tube now."""
        pages = list(self._erased_pages)
        if len(pages) == _MOST_PAGES:
            pages.insert(0, f"(Only the last {_MOST_PAGES} pages were kept.)")
        if not self.on_menu and (text := page_text(page, self._start)):
            pages.append(text)
        return "\n\n".join(pages) + "\n" if pages else ""
