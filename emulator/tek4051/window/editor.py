"""The line being typed. It reaches the tube, where nothing can be rubbed out, only at RETURN."""

from collections import deque

from ..language.parser import LONGEST_LINE


class LineEditor:
    """The text, the place of the cursor in it, and the lines typed before."""

    def __init__(self) -> None:
        self.text = ""
        self.cursor = 0
        self._history: deque[str] = deque(maxlen=500)
        self._back = 0
        self._draft = ""

    def replace(self, text: str) -> None:
        """Start again with this text, and the cursor at its end."""
        self.text, self.cursor = text, len(text)

    def insert(self, text: str) -> None:
        """Add text at the cursor, as far as the longest line allows."""
        text = text[: max(LONGEST_LINE - len(self.text), 0)]
        self.text = self.text[: self.cursor] + text + self.text[self.cursor :]
        self.cursor += len(text)

    def move(self, steps: int) -> None:
        """Move the cursor to the right, or with a negative number to the left."""
        self.cursor = max(0, min(self.cursor + steps, len(self.text)))

    def delete(self) -> None:
        """Remove the character at the cursor."""
        self.text = self.text[: self.cursor] + self.text[self.cursor + 1 :]

    def rub_out(self) -> None:
        """Remove the character before the cursor."""
        if self.cursor:
            self.move(-1)
            self.delete()

    def expand(self) -> None:
        """Open a gap of one space at the cursor."""
        self.insert(" ")
        self.move(-1)

    def compress(self) -> None:
        """Remove the spaces at the cursor."""
        self.text = self.text[: self.cursor] + self.text[self.cursor :].lstrip(" ")

    def browse(self, steps_back: int) -> None:
        """Go through the lines typed before, and back to the one that was being typed."""
        if not self._back:
            self._draft = self.text
        self._back = max(0, min(self._back + steps_back, len(self._history)))
        self.replace(self._history[-self._back] if self._back else self._draft)

    def take(self) -> str:
        """Give the line, add it to the history, and start an empty one."""
        text, self._back = self.text, 0
        if text.strip() and (not self._history or self._history[-1] != text):
            self._history.append(text)
        self.replace("")
        return text
