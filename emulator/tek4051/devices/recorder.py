"""The operator that keeps a transcript, the strokes of erased pages, and copies."""

from collections.abc import Callable
from itertools import count
from pathlib import Path

from ..runtime.errors import BasicError
from .display_list import Page, Stroke
from .operator import Operator

_MOST_RECORDED_STROKES, _MOST_COPIES = 10_000_000, 1000
# Controls that a terminal would obey are dropped, apart from these harmless ones.
_TRANSCRIBED: dict[int, str | None] = dict.fromkeys([*range(32), *range(127, 160)])
_TRANSCRIBED |= {ord(c): c for c in "\a\b\t\f"} | {ord(c): "\n" for c in "\r\n\x1f"}


def save_page(page: Page, path: str | Path) -> None:
    """Write a page as a PNG or SVG file, according to its name."""
    # Imported late, like all that a run with no picture can start without.
    from .hard_copy import save_picture

    save_picture(page, path)


class Recorder(Operator):
    """Keeps the transcript, or hands it to `write` as it comes."""

    def __init__(
        self,
        write: Callable[[str], object] | None = None,
        explain: Callable[[str], object] | None = None,
        keep_strokes: bool = True,
        copies: str | None = None,
    ) -> None:
        self._copy_folder = copies
        self._copies_made = 0
        self.text: list[str] = []
        self.explanations: list[str] = []
        self.erased_strokes: list[Stroke] = []
        self._write = write or self.text.append
        self._explain = explain or self.explanations.append
        self._keep_strokes = keep_strokes

    def show(self, text: str) -> None:
        self._write(text.translate(_TRANSCRIBED))

    def explain(self, text: str) -> None:
        self._explain(text)

    def erased(self, page: Page) -> None:
        if self._keep_strokes:
            self.erased_strokes += (item for item in page if isinstance(item, Stroke))
            if len(self.erased_strokes) > _MOST_RECORDED_STROKES:
                self._keep_strokes = False
                self.explain(
                    f"over {_MOST_RECORDED_STROKES} strokes: erased ones are no longer kept"
                )

    def copy(self, page: Page) -> None:
        if self._copy_folder is None:
            return
        if self._copies_made == _MOST_COPIES:
            raise BasicError(39, f"a run makes at most {_MOST_COPIES} copies")
        self._copies_made += 1
        names = (Path(self._copy_folder, f"copy-{n:04}.png") for n in count(self._copies_made))
        try:
            save_page(page, next(name for name in names if not name.exists()))
        except OSError as error:
            raise BasicError(69, f"{error.filename}: {error.strerror}") from None
